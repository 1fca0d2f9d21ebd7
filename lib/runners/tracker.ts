import {
  afterRealTime,
  atExit,
  configureDefaults,
  installed,
  misuseAt,
  type Plugin,
  print,
  settings,
} from '../internal'
import { Exceptions } from './exceptions'
import { errorFor, type Problem } from './problems'
import { TestRecord } from './test-record'

/** One run of one test, as its runner sees it. */
export interface TestRun {
  readonly name: string
  /** Whether the test has failed, was skipped or is meant to fail, so that the runner needs no further reason. */
  readonly isDecided: () => boolean
  /** Adds one to the runner's count for `expect.assertions`. */
  readonly countAssertion?: () => void
}

const NO_CHECK =
  'The test ran no check of must-satisfy, and configure({ requireChecks: true }) asks for one. Add a check, or skip the test.'

function throwIfAny(error: Error | undefined): void {
  if (error !== undefined) throw error
}

/** What the four plugins share: it ties each check to its test, and finds what a test has left unheard. */
export class Tracker implements Plugin {
  private readonly exceptions = new Exceptions()
  private readonly records = new WeakMap<TestRun, TestRecord>()
  private readonly running = new Set<TestRun>()
  /** The tests that have run checks after their end. */
  private readonly overdue = new Set<TestRun>()

  /** `runOfCaller` gives the test that started the running code, where the async context tells. */
  constructor(
    private readonly runOfCaller: () => TestRun | undefined,
    readonly snapshotMode: Plugin['snapshotMode'] = () => undefined,
  ) {}

  /** Makes this the plugin of every copy of the library, and turns strict mode on. Returns the undoing. */
  install(): () => void {
    const previous = installed.plugin
    const restoreSettings = configureDefaults({ strict: true, colors: 'auto' })
    installed.plugin = this
    return () => {
      installed.plugin = previous
      restoreSettings()
    }
  }

  begin(run: TestRun): void {
    this.records.set(run, new TestRecord(this.exceptions, run.countAssertion))
    this.running.add(run)
  }

  currentTest(): TestRecord | undefined {
    const { running, records } = this
    const run = this.runOfCaller()
    if (run !== undefined && running.has(run)) return records.get(run)
    // Such as a check in a server that a hook or an earlier test has started. It is done for one of the running tests.
    for (const each of running) (records.get(each) as TestRecord).hasChecked = true
    if (run === undefined) return running.size === 1 ? records.get([...running][0]) : undefined
    this.overdue.add(run)
    return records.get(run)
  }

  caught(error: unknown): void {
    this.exceptions.markCaught(error)
  }

  /** Ends a test, and hands `then` the error that it should fail with. It returns a promise only if it has to wait. */
  end(run: TestRun, then: (error: Error | undefined) => void): Promise<void> | void {
    const record = this.records.get(run)
    if (record === undefined || !this.running.has(run)) return then(undefined)
    const conclude = (): void => {
      const isDecided = run.isDecided()
      const problems = record.takeProblems(isDecided)
      if (!isDecided && !record.hasChecked && settings().requireChecks) problems.push({ error: misuseAt(NO_CHECK, {}) })
      problems.push(...record.end(!isDecided && problems.length === 0))
      this.running.delete(run)
      // What a failed attempt does later must not count against a retry that passes.
      if (isDecided) this.records.delete(run)
      if (this.running.size === 0) this.exceptions.stopWatching()
      then(errorFor(problems))
    }
    return record.isUnsettled ? new Promise<void>(resolve => afterRealTime(0, resolve)).then(conclude) : conclude()
  }

  /** `end`, for a hook that fails its test by throwing or rejecting. */
  finish(run: TestRun): Promise<void> | void {
    return this.end(run, throwIfAny)
  }

  /** The error for what has gone wrong in tests after they had passed. */
  takeLateError(): Error | undefined {
    const problems = [...this.overdue].flatMap(run => {
      const note = settings().phrases.failedLate(print(run.name))
      const late = run.isDecided() ? [] : (this.records.get(run)?.takeProblems(false) ?? [])
      return late.map((problem): Problem => ({ ...problem, note: problem.error ? note : `${problem.note}\n${note}` }))
    })
    this.overdue.clear()
    this.exceptions.stopWatching()
    return errorFor(problems)
  }

  /** For the last hook of a file or a run. */
  throwLateError(): void {
    throwIfAny(this.takeLateError())
  }

  /** For a runner whose process lives on after its last hook. */
  reportLateErrorAtExit(): void {
    atExit(() => {
      const error = this.takeLateError()
      if (error !== undefined) console.error(error.stack)
      return error !== undefined
    })
  }
}
