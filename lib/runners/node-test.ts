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
const tracker = new Tracker(() => runs.get(tests.get(executionAsyncResource())?.signal as AbortSignal))

function followResources(): void {
  createHook({
    init(_id, type, _trigger, resource) {
      const test = type === 'Test' ? resource : tests.get(executionAsyncResource())
      if (test !== undefined) tests.set(resource, test)
    },
  }).enable()
}

function begin(context: Context): void {
  const run = { name: context.name, isDecided: () => context.passed === false || Boolean(context.error) }
  runs.set(context.signal, run)
  tracker.begin(run)
  // On Node 20, no afterEach follows a test that skips itself. The signal is aborted however a test ends.
  context.signal.addEventListener('abort', () => void tracker.end(run, error => tell(context, error)))
}

/** A test keeps only its first error, so a further one is printed below it. */
function tell(context: Context, error: Error | undefined): void {
  if (error !== undefined && context.error) context.diagnostic(String(error.stack))
}

function end(context: Context): Promise<void> | void {
  const run = runs.get(context.signal) as TestRun
  tracker.caught(context.error)
  return context.error ? tracker.end(run, error => tell(context, error)) : tracker.finish(run)
}

// A test's threads and forks inherit --import. With hooks, they would print a test report of their own.
if (isMainThread && !(process.send !== undefined && process.env[OWNER] === String(process.ppid))) {
  process.env[OWNER] = String(process.pid)
  tracker.install()
  tracker.reportLateErrorAtExit()
  followResources()
  beforeEach(context => begin(context as Context))
  afterEach(context => end(context as Context))
}
