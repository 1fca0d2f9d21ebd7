import { afterAll, afterEach, beforeEach, expect } from '@jest/globals'
import { isObject } from '../internal'
import { isReport } from './exceptions'
import { type ExpectState, snapshotModeOf } from './expect-state'
import { stackOf } from './problems'
import type { Outcome } from './test-record'
import { type TestRun, Tracker, warnOfAbsence } from './tracker'

type TestFunction = (this: unknown, ...args: unknown[]) => unknown

/** What the plugin uses of a test of jest-circus. An entry of `errors` is an error, or a list that starts with one. */
interface Test {
  readonly name: string
  fn: TestFunction
  errors: unknown[]
  readonly failing?: boolean
  readonly concurrent?: boolean
}

/** What Jest tells of the test that the running code belongs to. Older versions have only the name of a concurrent one. */
interface State extends ExpectState {
  readonly currentTestIdentity?: () => Test | undefined
  readonly currentConcurrentTestName?: () => string | undefined
}

const circusKey = Object.getOwnPropertySymbols(globalThis).find(key => key.description === 'JEST_STATE_SYMBOL')

/** Stands for the concurrent tests of an older Jest, whose checks must not count for the test that runs beside them. */
const UNTRACKED: TestRun = { name: '', outcome: () => 'decided' }

/** For Jest 28 and 29, whose hooks are not told their test. A concurrent one has started long before its hooks. */
function latestTest(): Test | undefined {
  const test: Test | null | undefined = circusKey && Reflect.get(globalThis, circusKey).currentlyRunningTest
  return test && !test.concurrent ? test : undefined
}

/** Jest keeps one such object for a file. Asking for it reads a global, which is slow in Jest's sandbox. */
let state: State | undefined
const stateOf = (): State => (state ??= expect.getState() as State)

/** The running test that is not concurrent. */
let serial: Test | undefined

function currentRun(): TestRun | undefined {
  const { currentTestIdentity, currentConcurrentTestName } = stateOf()
  if (currentTestIdentity !== undefined) return runs.get(currentTestIdentity() as Test)
  const name = currentConcurrentTestName?.()
  return name === undefined || (serial && name.endsWith(serial.name)) ? runs.get(serial as Test) : UNTRACKED
}

const runs = new WeakMap<Test, TestRun>()
const tracker = new Tracker(currentRun, () => snapshotModeOf(stateOf()))

function countAssertion(): void {
  stateOf().assertionCalls++
}

/** Jest's timeout is a text, and not an error. */
const isTimeout = (error: unknown): boolean => typeof error === 'string' && error.startsWith('Exceeded timeout')

function outcomeOf({ errors, failing }: Test): Outcome {
  if (errors.length === 0) return failing ? 'decided' : 'passed'
  return errors.flat().some(isTimeout) ? 'timed out' : 'decided'
}

/** By its shape, since `jest.resetModules` makes a second copy of the library. */
const isContext = (value: unknown): boolean => isObject(value) && 'content' in value && 'isEqualTo' in value

/** Jest fails a test that returns anything but a promise, as `() => assertThat(sum).isEqualTo(3)` does. */
function droppingContext(test: TestFunction): TestFunction {
  // Async functions and generators have a tag. Jest tells a generator by that, and a `done` callback by the length.
  if (Symbol.toStringTag in test) return test
  function dropContext(this: unknown, ...args: unknown[]): unknown {
    const result = test.apply(this, args)
    return isContext(result) ? undefined : result
  }
  return test.length === 0 ? dropContext : Object.defineProperty(dropContext, 'length', { value: test.length })
}

/** Jest heads every error named AssertionError with a call of node:assert. A plain error is printed as it is. */
function withoutHeading(entry: unknown): unknown {
  const [error] = [entry].flat()
  if (!isReport(error)) return entry
  const plain = new Error(error.message)
  // Jest prints the stack, which lacks what has been added to the message since, such as Testing Library's page.
  plain.stack = stackOf(plain, { error })
  return plain
}

function begin(test: Test | undefined): void {
  if (test === undefined) return
  if (!runs.has(test)) test.fn = droppingContext(test.fn)
  const run = { name: test.name, outcome: () => outcomeOf(test), countAssertion }
  runs.set(test, run)
  if (!test.concurrent) serial = test
  tracker.begin(run)
}

function end(test: Test | undefined): Promise<void> | void {
  if (test === undefined) return
  if (test === serial) serial = undefined
  for (const error of test.errors.flat()) tracker.caught(error)
  return tracker.end(runs.get(test) ?? UNTRACKED, error => {
    if (error !== undefined) test.errors.push(error)
    test.errors = test.errors.map(withoutHeading)
  })
}

interface Event {
  readonly name: string
  readonly test?: Test
}

function onEvent({ name, test }: Event): Promise<void> | void {
  if (name === 'test_fn_start') begin(test)
  else if (name === 'test_fn_success' || name === 'test_fn_failure') return end(test)
}

/** This event also comes for a test whose hook has failed. Jest words the errors then, so our handler goes first. */
const beforeEvent = ({ name, test }: Event): Promise<void> | void => (name === 'test_done' ? end(test) : undefined)

// The list that addEventHandler of jest-circus adds to. That package may be out of reach from here.
const eventHandlers: unknown[] | undefined = Reflect.get(globalThis, Symbol.for('EVENT_HANDLERS'))

if (eventHandlers === undefined && circusKey === undefined) {
  warnOfAbsence('jest', "Jest's default test runner, jest-circus, and to be listed in setupFilesAfterEnv")
} else {
  const uninstall = tracker.install()
  // Events also come for concurrent tests, around which Jest runs no hooks. Before Jest 30 there are only the hooks.
  if (eventHandlers === undefined) {
    beforeEach(() => begin(latestTest()))
    afterEach(() => end(latestTest()))
  } else {
    eventHandlers.unshift(beforeEvent)
    // After the file, Jest warns of any use of its `expect`.
    eventHandlers.push(onEvent, ({ name }: Event) => name === 'run_finish' && uninstall())
  }
  afterAll(() => tracker.throwLateError())
}
