import { expect } from 'chai'
import fc from 'fast-check'
import ts from 'typescript'
import { HIDDEN } from '../../../lib/diagrams/runtime/protocol'
import { createWorld, expressions } from './expressions'
import { execute, HEADER, rewritten, transformed, transpile } from '../harness'

const SEED = Number(process.env.SEED ?? 20261221)
const SCALE = Number(process.env.SCALE ?? 1)

const lineNow = () => /<anonymous>:(\d+):/.exec(new Error().stack!)?.[1] ?? ''

/** Everything that a program can be seen to do. It returns a function, which may be async or a generator. */
async function observe(code: string) {
  const { log, show, variables } = createWorld(lineNow)
  const { calls, result: run } = execute(code, variables)
  let ticks = 0
  const ticking = (async () => {
    while (ticks < 20) log.push(`tick ${await ticks++}`)
  })()
  try {
    const outcome = run.call(variables.self, 'argument')
    if (outcome instanceof Promise) await outcome
    else if (outcome) {
      for (let step = outcome.next(); !step.done; step = outcome.next(variables.b)) log.push(show(step.value))
    }
  } catch (error: any) {
    log.push(error.name)
  }
  await ticking
  return { behaviour: { log, values: calls.map(({ value }) => show(value)) }, calls, show }
}

function behavesAlike(
  programs: fc.Arbitrary<string>,
  numRuns: number,
  prepare = (code: string) => code,
  change: (code: string) => string = transformed,
) {
  let finished = 0
  const property = fc.asyncProperty(programs, async program => {
    const before = prepare(`${HEADER} return ${program}`)
    const after = change(before)
    expect(after).not.to.equal(before)
    const plain = await observe(before)
    const recorded = await observe(after)
    expect(recorded.behaviour).to.deep.equal(plain.behaviour)
    for (const { recording } of recorded.calls) expect(recording.diagram(recorded.show)).not.to.be.empty
    if (recorded.calls.length > 0) finished++
  })
  return fc.assert(property, { seed: SEED, numRuns: numRuns * SCALE }).then(() => {
    expect(finished, 'programs that did not throw').to.be.above(numRuns / 3)
  })
}

describe('transformed code does what the original does', () => {
  it('in must', () =>
    behavesAlike(
      expressions().map(text => `function () { must(${text}); a() }`),
      500,
    ))

  it('in a predicate', () =>
    behavesAlike(
      fc.oneof(
        expressions().map(text => `function () { it(b).has(x => ${text}); a() }`),
        expressions().map(text => `function () { it(b).has(x => { if (!n) return 0; return(${text})}); a() }`),
      ),
      300,
    ))

  it('across await', () =>
    behavesAlike(
      expressions('await').map(text => `async function () { await (async () => must(${text}))(); a() }`),
      250,
    ))

  it('across yield', () =>
    behavesAlike(
      expressions('yield').map(text => `function* () { 'use strict'; must(${text}); a() }`),
      250,
    ))

  it('after TypeScript has compiled it for an old target', () =>
    behavesAlike(
      expressions('await').map(text => `async function () { must(${text}); a() }`),
      80,
      code => transpile(code, { target: ts.ScriptTarget.ES2016 }),
      rewritten,
    ))
})

describe('a diagram of compiled code', () => {
  async function labelsOf(code: string) {
    const { calls, show } = await observe(code)
    const { outline, values } = calls.at(-1)?.recording ?? { outline: ['', 0, []] }
    return outline[2].flatMap((offset: number, slot: number) =>
      offset !== HIDDEN && slot in values ? `${offset} ${show(values[slot])}` : [],
    )
  }

  it('shows no value that the diagram of the original code does not show in the same place', async () => {
    let labels = 0
    const property = fc.asyncProperty(expressions('await'), async text => {
      const code = `${HEADER} return async function () { must(${text}) }`
      const typed = await labelsOf(transformed(code))
      const compiled = await labelsOf(rewritten(transpile(code, { target: ts.ScriptTarget.ES2016 })))
      fc.pre(typed.length > 0)
      // After an optional call, it is the original code that shows fewer links.
      const isAlsoTyped = (label: string) => typed.some((other: string) => parseInt(other) === parseInt(label))
      expect(typed).to.include.members(text.includes('?.(') ? compiled.filter(isAlsoTyped) : compiled)
      labels += compiled.length
    })
    await fc.assert(property, { seed: SEED, numRuns: 60 * SCALE })
    expect(labels).to.be.above(100)
  })
})
