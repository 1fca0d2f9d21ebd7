import { AsyncLocalStorage } from 'node:async_hooks'
import * as vitest from 'vitest'
import { type ExpectState, snapshotModeOf } from './expect-state'
import type { Outcome } from './test-record'
import { type TestRun, Tracker, warnOfAbsence } from './tracker'

type Task = vitest.RunnerTestCase

const storage = new AsyncLocalStorage<TestRun>()
const tracker = new Tracker(currentRun, () => snapshotModeOf(vitest.expect.getState()))

const currentFile = (): string | undefined => vitest.expect.getState().testPath

/** The spec file whose hooks are ours, once its tests have ended. */
let endedFile: string | undefined

/** Without isolation, Vitest may load this module only for a worker's first file, and hooks last for one file. */
function currentRun(): TestRun | undefined {
  const run = storage.getStore()
  if (run === undefined && endedFile !== undefined && endedFile !== currentFile()) {
    endedFile = undefined
    warnOfAbsence('vitest', 'isolation, or else Vitest 2.1 or later and an entry of its own in setupFiles')
  }
  return run
}

function outcomeOf({ result, fails }: Task): Outcome {
  if (fails === true) return 'decided'
  if (result?.state === 'pass') return 'passed'
  const hasTimedOut = result?.state === 'fail' && result.errors?.at(-1)?.message?.startsWith('Test timed out')
  return hasTimedOut ? 'timed out' : 'decided'
}

function begin(task: Task): TestRun {
  const { context } = task
  const shared: ExpectState = vitest.expect.getState()
  const run: TestRun = {
    name: task.name,
    outcome: () => outcomeOf(task),
    countAssertion() {
      // Vitest goes by the test's own `expect` once that has been read, so reading it here would change the count.
      const state = Reflect.get(context, '_local') ? context.expect.getState() : shared
      state.assertionCalls++
    },
  }
  tracker.begin(run)
  return run
}

async function around(runTest: () => Promise<void>, { task }: vitest.TestContext): Promise<void> {
  const run = begin(task)
  await storage.run(run, runTest)
  await tracker.finish(run)
}

const open = new Map<Task, TestRun>()

/** Without `aroundEach`, a check belongs to a test only while no other test runs. */
async function before({ task, onTestFinished }: vitest.TestContext): Promise<void> {
  // Vitest 1 tells of no end between the attempts at a test, nor after a test that skips itself.
  for (const [earlier, run] of open) if (earlier === task || earlier.mode === 'skip') await finish(earlier, run)
  const run = begin(task)
  open.set(task, run)
  onTestFinished(() => finish(task, run))
}

function finish(task: Task, run: TestRun): Promise<void> | void {
  open.delete(task)
  return tracker.finish(run)
}

const has = (name: keyof typeof vitest): boolean => name in vitest

tracker.install()

if (!has('onTestFinished')) warnOfAbsence('vitest', 'Vitest 1.3 or later')
else {
  // Vitest has had aroundEach since 4.1.
  if (has('aroundEach')) vitest.aroundEach(around)
  else vitest.beforeEach(before)
  vitest.afterAll(() => {
    endedFile = currentFile()
    tracker.throwLateError()
  })
}
