import { SourceMap } from 'node:module'
import { compileFunction } from 'node:vm'
import { expect } from 'chai'
import fc from 'fast-check'
import { transform } from '../../../lib/diagrams/transform'
import { HEADER } from '../harness'
import { createWorld, expressions } from './expressions'

const FILE = '/my project/columns.js'
const library = { must: () => undefined }

describe('the positions in a stack trace of transformed code, read through its source map', () => {
  it('are those of the original for every call in a generated expression', () => {
    let calls = 0
    const logOf = (code: string, map?: SourceMap) => {
      const positionNow = () => {
        calls++
        const [, line, column] = /columns\.js:(\d+):(\d+)/.exec(new Error().stack!)!.map(text => Number(text) - 1)
        const entry = map?.findEntry(line, column) as { originalLine: number; originalColumn: number } | undefined
        return entry ? `${entry.originalLine}:${entry.originalColumn}` : `${line}:${column}`
      }
      const { log, variables } = createWorld(positionNow)
      const scope = { require: () => library, ...variables }
      try {
        compileFunction(code, Object.keys(scope), { filename: FILE })(...Object.values(scope))
      } catch (error: any) {
        log.push(error.name)
      }
      return log
    }
    const property = fc.property(expressions(), text => {
      const code = `${HEADER} must(${text}); a()`
      const output = transform(code, FILE, { source: FILE })!
      expect(logOf(output.code, new SourceMap(output.map as any))).to.deep.equal(logOf(code))
    })
    fc.assert(property, { seed: Number(process.env.SEED ?? 20261221), numRuns: 300 * Number(process.env.SCALE ?? 1) })
    expect(calls).to.be.above(500)
  })
})
