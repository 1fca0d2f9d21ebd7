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
import { errorFor, type Problem, stackOf } from './problems'
import { type Outcome, TestRecord } from './test-record'

/** One run of one test, as its runner sees it. */
export interface TestRun {
  readonly name: string
  /** The test that this is a subtest of. */
  readonly parent?: TestRun | undefined
  /** What the runner thinks of the test. It is asked only once the test has ended. */
  readonly outcome: () => Outcome
  /** Adds one to the runner's count for `expect.assertions` or `t.plan`. */
  readonly countAssertion?: () => void
}

const NO_CHECK =
  'The test ran no check of must-satisfy, and configure({ requireChecks: true }) asks for one. Add a check, or skip the test.'

function throwIfAny(error: Error | undefined): void {
  if (error !== undefined) throw error
}

/** Says that a plugin cannot do its work. A runner may hide what goes through `console`. */
export function warnOfAbsence(runner: string, need: string): void {
  const loss = 'Without it, a test can pass although a check has failed or was not awaited.'
  process.stderr.write(`must-satisfy/${runner} is not watching these tests: it needs ${need}. ${loss}\n`)
}

function late(problem: Problem, { name }: TestRun): Problem {
  const note = settings().phrases.failedLate(print(name))
  return { ...problem, note: problem.error ? note : `${problem.note}\n${note}` }
}

/** What the four plugins share: it ties each check to its test, and finds what a test has left unheard. */
export class Tracker implements Plugin {
  private readonly exceptions = new Exceptions()
  private readonly records = new WeakMap<TestRun, TestRecord>()
  private readonly running = new Map<TestRun, TestRecord>()
  /** The tests that have run checks after their end. */
  private readonly overdue = new Set<TestRun>()
  private readonly lateProblems: Problem[] = []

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
    const record = new TestRecord(this.exceptions, run.countAssertion)
    this.records.set(run, record)
    this.running.set(run, record)
    // Each subtest has to run a check of its own, and its parent may leave all checks to them.
    const parent = run.parent && this.running.get(run.parent)
    if (parent !== undefined) parent.hasChecked = true
  }

  isRunning(run: TestRun): boolean {
    return this.running.has(run)
  }

  currentTest(): TestRecord | undefined {
    const run = this.runOfCaller()
    return (run && this.running.get(run)) ?? this.testOfStrayCheck(run)
  }

  /** Such as a check in a server that a hook or an earlier test has started. It is done for one of the running tests. */
  private testOfStrayCheck(endedRun: TestRun | undefined): TestRecord | undefined {
    const { running } = this
    for (const record of running.values()) record.hasChecked = true
    if (endedRun !== undefined) {
      this.overdue.add(endedRun)
      return this.records.get(endedRun)
    }
    if (running.size === 1) return running.values().next().value
    const runs = [...running.keys()]
    const innermost = runs.filter(run => !runs.some(other => other.parent === run))
    return innermost.length === 1 ? running.get(innermost[0]) : undefined
  }

  caught(error: unknown): void {
    this.exceptions.markCaught(error)
  }

  /** Ends a test, and hands `then` the error that it should fail with. It returns a promise only if it has to wait. */
  end(run: TestRun, then: (error: Error | undefined) => void): Promise<void> | void {
    const record = this.running.get(run)
    if (record === undefined) return then(undefined)
    const conclude = (): void => {
      const outcome = run.outcome()
      const hasPassed = outcome === 'passed'
      const problems = record.takeProblems(outcome)
      if (hasPassed && !record.hasChecked && settings().requireChecks) problems.push({ error: misuseAt(NO_CHECK, {}) })
      problems.push(...record.end(hasPassed && problems.length === 0))
      this.running.delete(run)
      // What a failed attempt does later must not count against a retry that passes.
      if (!hasPassed) this.records.delete(run)
      if (this.running.size === 0) this.exceptions.stopWatching()
      then(errorFor(problems))
    }
    if (!record.isUnsettled || run.outcome() === 'timed out') return conclude()
    return new Promise<void>(resolve => afterRealTime(0, resolve)).then(conclude)
  }

  /** `end`, for a hook that fails its test by throwing or rejecting. */
  finish(run: TestRun): Promise<void> | void {
    return this.end(run, throwIfAny)
  }

  /** Writes into an uncaught exception which test it has outlived. */
  nameTestIn(error: Error, run: TestRun): void {
    this.caught(error)
    const message = `${error.message}\n\n${late({ error }, run).note}`
    Object.assign(error, { stack: stackOf({ name: error.name, message }, { error }), message })
  }

  /** Keeps an uncaught exception for the last hook, where the runner would lay it on another test. */
  takeOver(error: Error): void {
    this.lateProblems.push({ error })
  }

  /** The error for what has gone wrong in tests after they had ended. */
  takeLateError(): Error | undefined {
    const unheard = [...this.overdue].flatMap(run => {
      const problems = run.outcome() === 'passed' ? this.records.get(run)?.takeProblems('passed') : undefined
      return problems?.map(problem => late(problem, run)) ?? []
    })
    this.overdue.clear()
    this.exceptions.stopWatching()
    return errorFor([...this.lateProblems.splice(0), ...unheard])
  }

  /** For the last hook of a file or a run. */
  throwLateError(): void {
    throwIfAny(this.takeLateError())
  }

  /** For a runner whose process lives on after its last hook. A test with no time limit may hang until then. */
  reportLateErrorAtExit(): void {
    atExit(() => {
      const ofHungTests = errorFor([...this.running.values()].flatMap(record => record.takeProblems('timed out')))
      const errors = [this.takeLateError(), ofHungTests].filter(error => error !== undefined)
      for (const { stack } of errors) console.error(stack)
      return errors.length > 0
    })
  }
}
