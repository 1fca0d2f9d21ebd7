import { AsyncLocalStorage } from 'node:async_hooks'
import { createRequire } from 'node:module'
import { UsageError } from '../index'
import { atExit } from '../internal'
import { isReport } from './exceptions'
import { stackOf } from './problems'
import type { Outcome } from './test-record'
import { type TestRun, Tracker, warnOfAbsence } from './tracker'

/** What the plugin uses of a mocha test. */
interface Test {
  readonly title: string
  readonly pending: boolean
  readonly state?: string
  run(done: (error?: unknown) => void): void
  /** Ends the running test. Mocha calls it with an uncaught exception, once it has cleared the timeout. */
  callback(error?: unknown): void
  resetTimeout(): void
}

/** The `this` of a mocha hook. */
interface HookContext {
  readonly currentTest: Test
  readonly test: { readonly parent: { afterAll(title: string, hook: () => void): unknown } }
}

const storage = new AsyncLocalStorage<TestRun | undefined>()
/** `unknown` until mocha has called our hooks, or a check has run before that. */
let hooks: 'unknown' | 'missed' | 'called' = 'unknown'

const tracker = new Tracker(() => {
  if (hooks === 'unknown') hooks = 'missed'
  return storage.getStore()
})

const isTimeout = (thrown: unknown): thrown is Error =>
  thrown instanceof Error && /^Timeout of \d+ms exceeded/.test(thrown.message)

/** Mocha takes one error. Ours goes into a timeout's message, since mocha has not always printed a `cause`. */
function merged(thrown: unknown, ours: Error): unknown {
  if (!isTimeout(thrown)) {
    Reflect.set(Object(thrown), 'cause', Reflect.get(Object(thrown), 'cause') ?? ours)
    return thrown
  }
  thrown.message += `\n\n${ours.message}`
  thrown.stack = stackOf(thrown, { error: ours })
  return thrown
}

/**
 * A hook that throws aborts the run, and after the hooks the test has been counted as passed. So the verdict is
 * changed on its way from the test to the runner, where retries see it too.
 */
function runTracked(this: Test, done: (error?: unknown) => void): void {
  let outcome: Outcome = 'passed'
  const run: TestRun = {
    name: this.title,
    outcome: () => (outcome === 'passed' && (this.pending || this.state === 'failed') ? 'decided' : outcome),
  }
  const conclude = (thrown: unknown): void => {
    if (thrown) outcome = isTimeout(thrown) ? 'timed out' : 'decided'
    tracker.caught(thrown)
    void tracker.end(run, error =>
      storage.run(undefined, done, thrown && error ? merged(thrown, error) : thrown || error),
    )
  }
  tracker.begin(run)
  storage.run(run, () => (Object.getPrototypeOf(this) as Test).run.call(this, conclude))
  shieldFromLateFailures(this)
}

/** The uncaught failures of tests that had ended. */
const lateFailures = new WeakSet<object>()

/** Mocha is told next, and lays the failure on whatever runs. So the failure names its own test. */
function noteLateFailure(error: unknown): void {
  const run = storage.getStore()
  if (run === undefined || tracker.isRunning(run) || !(isReport(error) || error instanceof UsageError)) return
  lateFailures.add(error)
  tracker.nameTestIn(error, run)
}

/** Mocha would end a waiting test with the late failure of another, and then crash when the first goes on. */
function shieldFromLateFailures(test: Test): void {
  const { callback } = test
  test.callback = error => {
    if (!lateFailures.has(error as object)) return callback(error)
    tracker.takeOver(error as Error)
    test.resetTimeout()
  }
}

/** The root hooks that mocha finds with `--require must-satisfy/mocha`. */
export const mochaHooks = {
  beforeAll(this: HookContext): void {
    hooks = 'called'
    process.on('uncaughtExceptionMonitor', noteLateFailure)
    // Added now, it runs after the user's hooks, which its exception would otherwise skip.
    this.test.parent.afterAll('must-satisfy', () => {
      process.off('uncaughtExceptionMonitor', noteLateFailure)
      tracker.throwLateError()
    })
  },
  beforeEach(this: HookContext): void {
    this.currentTest.run = runTracked
  },
}

/** Root hooks came with mocha 8, and only a file that is loaded before mocha sets its globals can give them. */
function isOutOfReach(): boolean {
  if ('describe' in globalThis || 'suite' in globalThis) return true
  try {
    return parseInt(createRequire(process.argv[1])('mocha/package.json').version) < 8
  } catch {
    return false
  }
}

const warn = (): void => warnOfAbsence('mocha', 'mocha 8 or later, and to be loaded with --require must-satisfy/mocha')

tracker.install()
tracker.reportLateErrorAtExit()
if (isOutOfReach()) warn()
else {
  // As with Node's own --require, which looks the same at this point.
  atExit(() => {
    if (hooks === 'missed') warn()
    return false
  })
}
