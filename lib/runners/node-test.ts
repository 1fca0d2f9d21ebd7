import { createHook, executionAsyncResource } from 'node:async_hooks'
import { afterEach, beforeEach } from 'node:test'
import { isMainThread } from 'node:worker_threads'
import { type TestRun, Tracker } from './tracker'

/** What the plugin uses of a test's context. */
interface Context {
  readonly name: string
  readonly signal: AbortSignal
  readonly passed?: boolean
  readonly error?: unknown
  diagnostic(message: string): void
}

/** The process that has loaded the plugin, for those that it forks. */
const OWNER = 'MUST_SATISFY_TEST_PROCESS'

/**
 * For each promise, timer and other async resource, the test that made it. No hook runs around a test's function, so
 * AsyncLocalStorage cannot tell. A test is a resource itself, and has the same signal as its context.
 */
const tests = new WeakMap<object, { readonly signal?: AbortSignal }>()
const runs = new WeakMap<AbortSignal, TestRun>()
/** The tests that have begun, and for which no afterEach has come yet. */
const open = new Set<Context>()
const tracker = new Tracker(
  () => runs.get(tests.get(executionAsyncResource())?.signal as AbortSignal),
  () => (process.execArgv.includes('--test-update-snapshots') ? 'update' : undefined),
)

function followResources(): void {
  createHook({
    init(_id, type, _trigger, resource) {
      const test = type === 'Test' ? resource : tests.get(executionAsyncResource())
      if (test !== undefined) tests.set(resource, test)
    },
  }).enable()
}

function begin(context: Context): void {
  // On Node 20, no afterEach follows a test that skips itself. The signal is aborted however a test ends.
  for (const earlier of open) if (earlier.signal.aborted) void end(earlier, true)
  const run = { name: context.name, isDecided: () => context.passed === false || Boolean(context.error) }
  runs.set(context.signal, run)
  tracker.begin(run)
  open.add(context)
}

function end(context: Context, isOver: boolean): Promise<void> | void {
  open.delete(context)
  tracker.caught(context.error)
  return tracker.end(runs.get(context.signal) as TestRun, error => {
    if (error === undefined || isOver) return
    if (!context.error) throw error
    // A test keeps only its first error.
    context.diagnostic(String(error.stack))
  })
}

// A test's threads and forks inherit --import. With hooks, they would print a test report of their own.
if (isMainThread && !(process.send !== undefined && process.env[OWNER] === String(process.ppid))) {
  process.env[OWNER] = String(process.pid)
  tracker.install()
  tracker.reportLateErrorAtExit()
  followResources()
  beforeEach(context => begin(context as Context))
  afterEach(context => end(context as Context, false))
}
