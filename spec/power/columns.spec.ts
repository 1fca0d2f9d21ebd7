import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import { expect } from 'chai'
import fc from 'fast-check'
import { correctColumns, noteTable } from '../../lib/power/columns'
import { compile } from '../../lib/power/compile'
import { createWorld, expressions } from './expressions'
import { HEADER } from './harness'

const FILE = '/my project/columns.js'
const library = { must: () => undefined, it: (subject: unknown) => ({ has: (test: any) => test(subject) }) }

function run(code: string, variables = {}, filename = FILE) {
  const scope = { require: () => library, ...variables }
  return compileFunction(code, Object.keys(scope), { filename })(...Object.values(scope))
}

function prepare(code: string) {
  const output = compile({ code }, FILE, { positions: 'table', checksSyntax: true })!
  noteTable(FILE, output)
  correctColumns()
  return output
}

describe('the columns in a stack trace of transformed code', () => {
  const { prepareStackTrace } = Error
  const LATER = `${HEADER}\r\nmust(1 < 2); return (function later() { return new Error().stack })()`

  beforeEach(() => void (Error.prepareStackTrace = (_, sites) => sites.join('\n')))
  afterEach(() => {
    Error.prepareStackTrace = prepareStackTrace
    noteTable(FILE, undefined)
  })

  it('are those that were typed, for a path or a URL', () => {
    for (const name of [FILE, `${pathToFileURL(FILE).href}?again`]) {
      expect(run(prepare(LATER), {}, name).split('\n').slice(0, 2)).to.deep.equal([
        `later (${name}:2:48)`,
        `${name}:2:68`,
      ])
    }
  })

  it('reach a formatter that asks the call sites', () => {
    Error.prepareStackTrace = (_, [site]) => [site.getFunctionName(), site.getLineNumber(), site.getColumnNumber()]
    expect(run(prepare(LATER))).to.deep.equal(['later', 2, 48])
  })

  it('are corrected once, although a later formatter calls the earlier one', () => {
    const code = prepare(LATER)
    const earlier = Error.prepareStackTrace
    Error.prepareStackTrace = (error, sites) => earlier(error, sites)
    correctColumns()
    expect(run(code)).to.include(`later (${FILE}:2:48)`)
  })

  it('are left alone in other code of the same name, and in frames that are made up', () => {
    prepare(LATER)
    expect(run(`\n${' '.repeat(200)}return new Error().stack`)).to.include(`${FILE}:2:208`)
    expect(Error.prepareStackTrace(new Error(), ['made up' as any])).to.equal('made up')
  })

  it('are those of the original for every call in a generated expression', () => {
    let calls = 0
    const positionNow = () => (calls++, /columns\.js:(\d+:\d+)/.exec(new Error().stack!)![1])
    const logOf = (code: string) => {
      const { log, variables } = createWorld(positionNow)
      try {
        run(code, variables)
      } catch (error: any) {
        log.push(error.name)
      }
      return log
    }
    const property = fc.property(expressions(), text => {
      const code = `${HEADER} must(${text}); a()`
      noteTable(FILE, undefined)
      const typed = logOf(code)
      expect(logOf(prepare(code))).to.deep.equal(typed)
    })
    fc.assert(property, { seed: Number(process.env.SEED ?? 20261221), numRuns: 300 * Number(process.env.SCALE ?? 1) })
    expect(calls).to.be.above(500)
  })
})
