import { afterAll, afterEach, beforeEach, expect } from '@jest/globals'
import { type TestRun, Tracker } from './tracker'

/** What the plugin uses of a test of jest-circus. An entry of `errors` is an error, or a list that starts with one. */
interface Test {
  readonly name: string
  readonly errors: readonly unknown[]
  readonly failing?: boolean
  readonly concurrent?: boolean
}

const stateKey = Object.getOwnPropertySymbols(globalThis).find(key => key.description === 'JEST_STATE_SYMBOL')

/** Before Jest followed the async context, it knew only the latest test to start, which concurrent ones are not. */
function currentTest(): Test | undefined {
  const { currentTestIdentity } = expect.getState() as { currentTestIdentity?: () => Test | undefined }
  if (currentTestIdentity !== undefined) return currentTestIdentity()
  const test: Test | null | undefined = stateKey && Reflect.get(globalThis, stateKey).currentlyRunningTest
  return test && !test.concurrent ? test : undefined
}

function countAssertion(): void {
  expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 })
}

const runs = new WeakMap<Test, TestRun>()
const currentRun = (): TestRun | undefined => runs.get(currentTest() as Test)
const tracker = new Tracker(currentRun)

tracker.install()

beforeEach(() => {
  const test = currentTest()
  if (test === undefined) return
  const run = { name: test.name, isDecided: () => test.errors.length > 0 || test.failing === true, countAssertion }
  runs.set(test, run)
  tracker.begin(run)
})

afterEach(async () => {
  for (const error of currentTest()?.errors.flat() ?? []) tracker.caught(error)
  const run = currentRun()
  if (run !== undefined) await tracker.finish(run)
})

afterAll(() => tracker.throwLateError())
