import { AsyncLocalStorage } from 'node:async_hooks'
import { type TestRun, Tracker } from './tracker'

/** What the plugin uses of a mocha test. */
interface Test {
  readonly title: string
  readonly pending: boolean
  readonly state?: string
  run(done: (error?: unknown) => void): void
}

/** The `this` of a mocha hook. */
interface HookContext {
  readonly currentTest: Test
  readonly test: { readonly parent: { afterAll(title: string, hook: () => void): unknown } }
}

const storage = new AsyncLocalStorage<TestRun | undefined>()
const tracker = new Tracker(() => storage.getStore())

tracker.install()
tracker.reportLateErrorAtExit()

/**
 * A hook that throws aborts the run, and after the hooks the test has been counted as passed. So the verdict is
 * changed on its way from the test to the runner, where retries see it too.
 */
function runTracked(this: Test, done: (error?: unknown) => void): void {
  let hasPassed = false
  const run: TestRun = { name: this.title, isDecided: () => !hasPassed || this.state === 'failed' }
  const conclude = (thrown: unknown): void => {
    hasPassed = !thrown && !this.pending
    tracker.caught(thrown)
    void tracker.end(run, error => {
      // Mocha takes one error, which may be a timeout that ours explains.
      if (thrown && error) Reflect.set(Object(thrown), 'cause', Reflect.get(Object(thrown), 'cause') ?? error)
      storage.run(undefined, done, thrown || error)
    })
  }
  tracker.begin(run)
  storage.run(run, () => (Object.getPrototypeOf(this) as Test).run.call(this, conclude))
}

/** The root hooks that mocha finds with `--require must-satisfy/mocha`. */
export const mochaHooks = {
  beforeAll(this: HookContext): void {
    // Added now, it runs after the user's hooks, which its exception would otherwise skip.
    this.test.parent.afterAll('must-satisfy', () => tracker.throwLateError())
  },
  beforeEach(this: HookContext): void {
    this.currentTest.run = runTracked
  },
}
