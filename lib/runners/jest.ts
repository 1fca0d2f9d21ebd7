import { afterAll, afterEach, beforeEach, expect } from '@jest/globals'
import { snapshotModeOf } from './expect-state'
import { type TestRun, Tracker } from './tracker'

/** What the plugin uses of a test of jest-circus. An entry of `errors` is an error, or a list that starts with one. */
interface Test {
  readonly name: string
  readonly errors: unknown[]
  readonly failing?: boolean
  readonly concurrent?: boolean
}

/** What Jest tells of the test that the running code belongs to. Older versions have only the name of a concurrent one. */
interface State {
  readonly currentTestIdentity?: () => Test | undefined
  readonly currentConcurrentTestName?: () => string | undefined
}

const stateKey = Object.getOwnPropertySymbols(globalThis).find(key => key.description === 'JEST_STATE_SYMBOL')

/** Stands for the concurrent tests of an older Jest, whose checks must not count for the test that runs beside them. */
const UNTRACKED: TestRun = { name: '', isDecided: () => true }

/** For Jest 29, whose hooks are not told their test. A concurrent one has started long before its hooks. */
function latestTest(): Test | undefined {
  const test: Test | null | undefined = stateKey && Reflect.get(globalThis, stateKey).currentlyRunningTest
  return test && !test.concurrent ? test : undefined
}

/** The running test that is not concurrent. */
let serial: Test | undefined

function currentRun(): TestRun | undefined {
  const { currentTestIdentity, currentConcurrentTestName } = expect.getState() as State
  if (currentTestIdentity !== undefined) return runs.get(currentTestIdentity() as Test)
  const name = currentConcurrentTestName?.()
  return name === undefined || (serial && name.endsWith(serial.name)) ? runs.get(serial as Test) : UNTRACKED
}

function countAssertion(): void {
  expect.getState().assertionCalls++
}

const runs = new WeakMap<Test, TestRun>()
const tracker = new Tracker(currentRun, () => snapshotModeOf(expect.getState()))
const uninstall = tracker.install()

function begin(test: Test | undefined): void {
  if (test === undefined) return
  const run = { name: test.name, isDecided: () => test.errors.length > 0 || test.failing === true, countAssertion }
  runs.set(test, run)
  if (!test.concurrent) serial = test
  tracker.begin(run)
}

function end(test: Test | undefined): Promise<void> | void {
  const run = runs.get(test as Test)
  if (test === undefined || run === undefined) return
  if (test === serial) serial = undefined
  for (const error of test.errors.flat()) tracker.caught(error)
  return tracker.end(run, error => error && test.errors.push(error))
}

/** A test whose hook has failed is done without having run. After the file, Jest warns of any use of its `expect`. */
function onEvent({ name, test }: { name: string; test?: Test }): Promise<void> | void {
  if (name === 'test_fn_start') begin(test)
  else if (name === 'run_finish') uninstall()
  else if (name === 'test_fn_success' || name === 'test_fn_failure' || name === 'test_done') return end(test)
}

// The list that addEventHandler of jest-circus adds to. That package may be out of reach from here.
const eventHandlers: unknown[] | undefined = Reflect.get(globalThis, Symbol.for('EVENT_HANDLERS'))

// Events also come for concurrent tests, around which Jest runs no hooks. Jest 29 has only the hooks.
if (eventHandlers !== undefined) eventHandlers.push(onEvent)
else {
  beforeEach(() => begin(latestTest()))
  afterEach(() => end(latestTest()))
}
afterAll(() => tracker.throwLateError())
