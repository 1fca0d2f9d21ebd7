import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { type Runner, RUNNERS, runSpecs } from './support/runners'

/** For each runner, how to install fake timers and how to advance them. */
const CLOCKS: [Runner, string, string][] = [
  [
    RUNNERS.mocha,
    `const clock = (await import('${pathToFileURL(require.resolve('sinon'))}')).default.useFakeTimers()`,
    'clock.tickAsync(ms)',
  ],
  [RUNNERS.jest, 'jest.useFakeTimers()', 'jest.advanceTimersByTimeAsync(ms)'],
  [RUNNERS.jsdom, 'jest.useFakeTimers()', 'jest.advanceTimersByTime(ms)'],
  [RUNNERS.vitest, "const { vi } = await import('vitest'); vi.useFakeTimers()", 'vi.advanceTimersByTimeAsync(ms)'],
  [RUNNERS.node, "const { mock } = await import('node:test'); mock.timers.enable()", 'mock.timers.tick(ms)'],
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

const hour = 3600000
const ringing = ms => {
  let rang = false
  new Promise(resolve => setTimeout(resolve, ms)).then(() => (rang = true))
  return () => rang
}

test('waits for an hour of fake time', () =>
  mustSatisfy(ringing(hour), it => it.eventually(rang => rang.is(true), { timeout: hour, interval: 60000, advance })))

test('watches for an hour of fake time', () =>
  mustSatisfy(ringing(hour + 1), it => it.consistently(rang => rang.is(false), { duration: hour, interval: 60000, advance })))

test('sees a change in the last fake millisecond', () =>
  mustSatisfy(ringing(200), it => it.consistently(rang => rang.is(false), { advance })))

test('refuses to watch a clock that stands still', () =>
  mustSatisfy(ringing(1), it => it.consistently(rang => rang.is(false))))
`

describe('fake timers', () => {
  for (const [runner, fake, tick] of CLOCKS) {
    const load = `const { mustSatisfy } = ${runner.family === 'jest' ? 'require' : 'await import'}('must-satisfy')`

    for (const [when, steps] of Object.entries({ before: [fake, load], after: [load, fake] })) {
      // The mock of node:test also replaces node:timers, and keeps the real ones to itself.
      if (runner === RUNNERS.node && when === 'before') continue
      it(`let polling run on real or on fake time under ${runner.name}, when installed ${when} the library loads`, () => {
        const source = [
          "import { test } from 'node:test'",
          'const realDate = new Date(5)',
          ...steps,
          `const advance = ms => ${tick}`,
          TESTS,
        ].join(';\n')
        const { passed, failed, output } = runSpecs(runner, { clock: source })
        expect({ passed, failed }, output).to.deep.equal({ passed: 4, failed: 3 })
        expect(output).to.include('fake timers are installed')
        expect(output).to.include('the fake clock had moved on by 200 ms').and.include('would hold by accident')
      })
    }
  }
})
