import { afterAll, afterEach, beforeEach, expect } from '@jest/globals'
import { type TestRun, Tracker } from './tracker'

/** What the plugin uses of a test of jest-circus. An entry of `errors` is an error, or a list that starts with one. */
interface Test {
  readonly name: string
  readonly errors: unknown[]
  readonly failing?: boolean
  readonly concurrent?: boolean
}

/** What Jest tells of the test that the running code belongs to. Jest 29 has only the name of a concurrent one. */
interface State {
  readonly currentTestIdentity?: () => Test | undefined
  readonly currentConcurrentTestName?: () => string | undefined
}

const stateKey = Object.getOwnPropertySymbols(globalThis).find(key => key.description === 'JEST_STATE_SYMBOL')

/** Stands for the concurrent tests of an older Jest, whose checks must not count for the test that runs beside them. */
const UNTRACKED: TestRun = { name: '', isDecided: () => true }

function currentTest(): Test | undefined {
  const { currentTestIdentity } = expect.getState() as State
  if (currentTestIdentity !== undefined) return currentTestIdentity()
  const latest: Test | null | undefined = stateKey && Reflect.get(globalThis, stateKey).currentlyRunningTest
  return latest && !latest.concurrent ? latest : undefined
}

function currentRun(): TestRun | undefined {
  const { currentTestIdentity, currentConcurrentTestName } = expect.getState() as State
  const isUntracked = currentTestIdentity === undefined && currentConcurrentTestName?.() !== undefined
  return isUntracked ? UNTRACKED : runs.get(currentTest() as Test)
}

function countAssertion(): void {
  expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 })
}

const runs = new WeakMap<Test, TestRun>()
const tracker = new Tracker(currentRun)

function begin(test: Test | undefined): void {
  if (test === undefined) return
  const run = { name: test.name, isDecided: () => test.errors.length > 0 || test.failing === true, countAssertion }
  runs.set(test, run)
  tracker.begin(run)
}

async function end(test: Test | undefined): Promise<void> {
  const run = runs.get(test as Test)
  for (const error of test?.errors.flat() ?? []) tracker.caught(error)
  if (run !== undefined) await tracker.finish(run)
}

/** Jest runs no hooks around a concurrent test, but it has events for one. */
function onEvent({ name, test }: { name: string; test?: Test }): Promise<unknown> | void {
  if (test?.concurrent !== true) return
  if (name === 'test_fn_start') begin(test)
  if (name === 'test_fn_success' || name === 'test_fn_failure') return end(test).catch(error => test.errors.push(error))
}

tracker.install()
beforeEach(() => begin(currentTest()))
afterEach(() => end(currentTest()))
afterAll(() => tracker.throwLateError())
// The list that addEventHandler of jest-circus adds to, since Jest 30. That package may be out of reach from here.
Reflect.get(globalThis, Symbol.for('EVENT_HANDLERS'))?.push(onEvent)
