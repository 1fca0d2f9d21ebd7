import { afterAll, afterEach, beforeEach, expect } from '@jest/globals'
import { type TestRun, Tracker } from './tracker'

/** What the plugin uses of a test of jest-circus. An entry of `errors` is an error, or a list that starts with one. */
interface Test {
  readonly name: string
  readonly errors: unknown[]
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
const tracker = new Tracker(() => runs.get(currentTest() as Test))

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
