import { createHook, executionAsyncResource } from 'node:async_hooks'
import { countFor, type Plan } from './node-plan'
import type { Outcome } from './test-record'
import { type TestRun, Tracker, warnOfAbsence } from './tracker'

/** What the plugin uses of a test's context. */
interface Context {
  readonly name: string
  readonly signal: AbortSignal
  readonly passed?: boolean
  readonly error?: (Error & { readonly failureType?: string }) | null
  diagnostic(message: string): void
  after(hook: () => unknown): void
}

/** The async resource that Node makes for a test, a suite or a hook. It has the same signal as its context. */
interface Test {
  readonly signal: AbortSignal
  readonly parent?: Test | null
  readonly plan?: Plan | null
  readonly skipped?: boolean
}

/** The second is for a test that waits for something that can no longer happen. */
const HANGS = ['testTimeoutFailure', 'cancelledByParent']

/**
 * For each promise, timer and other async resource, the test that made it. No hook runs around a test's function, so
 * AsyncLocalStorage cannot tell.
 */
const owners = new WeakMap<object, Test>()
/** A test has no signal yet when it is announced, so it waits here to be listed in `tests`. */
const announced: Test[] = []
const tests = new WeakMap<AbortSignal, Test>()
const runs = new WeakMap<AbortSignal, TestRun>()

const runOf = (test: Pick<Test, 'signal'> | null | undefined): TestRun | undefined => runs.get(test?.signal as never)

const tracker = new Tracker(
  () => runOf(owners.get(executionAsyncResource())),
  () => (process.execArgv.includes('--test-update-snapshots') ? 'update' : undefined),
)

function outcomeOf({ passed, error }: Context, test: Test | undefined): Outcome {
  if (HANGS.includes(error?.failureType ?? '')) return 'timed out'
  return passed === false || error || test?.skipped ? 'decided' : 'passed'
}

function begin(context: Context): void {
  for (const each of announced.splice(0)) tests.set(each.signal, each)
  const test = tests.get(context.signal)
  const run: TestRun = {
    name: context.name,
    parent: runOf(test?.parent),
    outcome: () => outcomeOf(context, test),
    countAssertion: () => test?.plan && countFor(test.plan),
  }
  runs.set(context.signal, run)
  tracker.begin(run)
  // Our last hook does not run if the test is cancelled, if it skips itself on Node 20, or if an earlier hook throws.
  context.signal.addEventListener('abort', () => void end(context))
}

function end(context: Context): Promise<void> | void {
  tracker.caught(context.error)
  return tracker.end(runOf(context) as TestRun, error => {
    if (error === undefined) return
    if (!context.error && !context.signal.aborted) throw error
    // A test keeps only its first error.
    context.diagnostic(String(error.stack))
  })
}

function start(): void {
  const { afterEach, beforeEach } = process.getBuiltinModule('node:test')
  tracker.install()
  tracker.reportLateErrorAtExit()
  beforeEach(context => begin(context as Context))
  // A hook that throws skips those after it, and the user's may await a check. So the test ends in a last hook.
  afterEach(context => (context as Context).after(() => end(context as Context)))
}

/**
 * A test's threads and child processes may inherit `--import`, and a hook would make each print a test report of its
 * own. So the plugin starts only when a test, a suite or a hook is made. The root test comes before those.
 */
function followResources(): void {
  const isInUse = (Reflect.get(process, 'moduleLoadList') as string[]).includes('NativeModule test')
  let testsBeforeStart = isInUse ? 0 : 2
  createHook({
    init(_id, type, _trigger, resource) {
      const owner = type === 'Test' ? (resource as Test) : owners.get(executionAsyncResource())
      if (owner !== undefined) owners.set(resource, owner)
      if (type !== 'Test') return
      if (--testsBeforeStart === 0) start()
      announced.push(resource as Test)
    },
  }).enable()
  if (isInUse) start()
}

if (process.versions.bun ?? process.versions.deno) warnOfAbsence('node-test', 'Node')
else followResources()
