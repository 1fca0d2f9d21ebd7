import { expect } from 'chai'
import { type Runner, RUNNERS, runSpecs } from './support/runners'

const CLOCKS: [Runner, string][] = [
  [RUNNERS.jest, 'jest.useFakeTimers()'],
  [RUNNERS.jsdom, 'jest.useFakeTimers()'],
  [RUNNERS.vitest, "(await import('vitest')).vi.useFakeTimers()"],
  [RUNNERS.node, "(await import('node:test')).mock.timers.enable()"],
]

const TESTS = `
test('polls on real time', () => {
  let calls = 0
  return mustSatisfy(() => ++calls, it => it.eventually(count => count.isEqualTo(3), { timeout: 4000 }))
})

test("takes a fake clock's dates for dates", () => {
  mustSatisfy(new Date(5), it => it.isEqualTo(realDate).isNotEqualTo(new Date(6)).isBefore(new Date(7)))
})

test('gives up on real time', () => {
  let rang = false
  setTimeout(() => (rang = true), 1)
  return mustSatisfy(() => rang, it => it.eventually(value => value.is(true), { timeout: 60 }))
})
`

describe('fake timers', () => {
  for (const [runner, fake] of CLOCKS) {
    const load = `const { mustSatisfy } = ${runner.family === 'jest' ? 'require' : 'await import'}('must-satisfy')`

    for (const [when, steps] of Object.entries({ before: [fake, load], after: [load, fake] })) {
      // The mock of node:test also replaces node:timers, and keeps the real ones to itself.
      if (runner === RUNNERS.node && when === 'before') continue
      it(`do not stop eventually under ${runner.name}, when installed ${when} the library loads`, () => {
        const source = ["import { test } from 'node:test'", 'const realDate = new Date(5)', ...steps, TESTS].join(';\n')
        const { passed, failed, output } = runSpecs(runner, { clock: source })
        expect({ passed, failed }, output).to.deep.equal({ passed: 2, failed: 1 })
        expect(output).to.include('fake timers are installed')
      })
    }
  }
})
