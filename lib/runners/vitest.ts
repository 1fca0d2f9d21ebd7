import { AsyncLocalStorage } from 'node:async_hooks'
import * as vitest from 'vitest'
import { snapshotModeOf } from './expect-state'
import { type TestRun, Tracker } from './tracker'

const storage = new AsyncLocalStorage<TestRun>()
const tracker = new Tracker(
  () => storage.getStore(),
  () => snapshotModeOf(vitest.expect.getState()),
)

tracker.install()

function begin(task: vitest.RunnerTestCase): TestRun {
  const { context } = task
  const run: TestRun = {
    name: task.name,
    isDecided: () => task.result?.state !== 'pass' || task.fails === true,
    countAssertion() {
      // Vitest goes by the test's own `expect` once that has been read, so reading it here would change the count.
      const expect = Reflect.get(context, '_local') ? context.expect : vitest.expect
      expect.getState().assertionCalls++
    },
  }
  tracker.begin(run)
  return run
}

// Vitest has had aroundEach since 4.1. Without it, a check belongs to a test only while no other test runs.
if ('aroundEach' in vitest) {
  vitest.aroundEach(async (runTest, { task }) => {
    const run = begin(task)
    await storage.run(run, runTest)
    await tracker.finish(run)
  })
} else {
  ;(vitest as Pick<typeof import('vitest'), 'beforeEach'>).beforeEach(({ task, onTestFinished }) => {
    const run = begin(task)
    onTestFinished(() => tracker.finish(run))
  })
}

vitest.afterAll(() => tracker.throwLateError())
