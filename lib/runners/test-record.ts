import {
  type AsyncCheck,
  locationOf,
  refusalsOf,
  settings,
  type TestListener,
  type UnfinishedChains,
} from '../internal'
import { type Exceptions, isReport } from './exceptions'
import type { Problem } from './problems'

/** A test is `decided` if it has failed, was skipped or is meant to fail, so that its runner needs no further reason. */
export type Outcome = 'passed' | 'decided' | 'timed out'

/** The `file:line:column` of a check, where the stack tells it. */
type Site = string | undefined

/** What the checks of one test have done that its runner cannot see. It goes on listening after the test has ended. */
export class TestRecord implements TestListener {
  readonly unfinished: UnfinishedChains = new Map()
  hasChecked = false
  private readonly running = new Set<AsyncCheck>()
  /** The async checks that failed before anything awaited them, with what they threw. */
  private readonly rejected = new Map<AsyncCheck, unknown>()
  /** The latest report of each check that has not held since. A retry loop may throw thousands, and each holds its subject. */
  private readonly thrown = new Map<Site, Error>()
  /** The reports that have become unhandled rejections. No retry loop was behind those, so they count in any case. */
  private readonly unhandled = new Map<Site, Error>()
  /** Whether a check has held after it had failed. */
  private hasRecovered = false
  private readonly callbacks: ((hasPassed: boolean) => void)[] = []
  /** Nothing until the test has ended. */
  private hasPassed: boolean | undefined

  constructor(
    private readonly exceptions: Exceptions,
    private readonly countAssertion: (() => void) | undefined,
  ) {}

  asserted(subject: unknown): void {
    this.hasChecked = true
    this.countAssertion?.()
    if (this.thrown.size > 0) this.exceptions.markCaught(subject)
  }

  held(site: () => Site): void {
    // A context of assertThat may have been made before the test.
    if (!this.hasChecked) this.asserted(undefined)
    if (this.thrown.size === 0) return
    // Asking for the site is slow, so a failure that is accounted for should not make every later check do it.
    for (const [key, error] of this.thrown) if (this.exceptions.wasCaught(error)) this.thrown.delete(key)
    if (this.thrown.size > 0 && this.thrown.delete(site())) this.hasRecovered = true
  }

  failed(error: Error, site: Site): void {
    this.hasChecked = true
    this.thrown.set(site, error)
    this.exceptions.onUnhandled(error, () => this.unhandled.set(site, error))
  }

  started(check: AsyncCheck): void {
    this.hasChecked = true
    this.running.add(check)
    const site = (): Site => locationOf(check.trace)
    check.verdict.then(
      () => this.running.delete(check) && this.held(site),
      (error: unknown) => {
        // One that is no longer listed has been reported as still running.
        if (!this.running.delete(check)) return
        if (!check.isAwaited()) this.rejected.set(check, error)
        if (isReport(error)) this.failed(error, site())
      },
    )
  }

  onEnd(callback: (hasPassed: boolean) => void): void {
    if (this.hasPassed === undefined) this.callbacks.push(callback)
    else callback(this.hasPassed)
  }

  /** Tells those who wait for the end of the test, and returns what they have thrown. */
  end(hasPassed: boolean): Problem[] {
    this.hasPassed = hasPassed
    return this.callbacks.splice(0).flatMap(callback => {
      try {
        callback(hasPassed)
        return []
      } catch (error) {
        return { error }
      }
    })
  }

  /** Whether one turn of the event loop may still tell more: a verdict, or that a rejection was unhandled. */
  get isUnsettled(): boolean {
    return this.running.size > 0 || this.hasRecovered
  }

  /** The problems so far, which are then forgotten. A test that has failed anyway has only those that may explain why. */
  takeProblems(outcome: Outcome): Problem[] {
    const { running, rejected, thrown, unhandled, unfinished } = this
    this.hasRecovered = false
    if (running.size + rejected.size + thrown.size + unhandled.size + unfinished.size === 0) return []
    const { phrases } = settings()
    const unawaited = new Set([...rejected].flatMap(([check, error]) => (check.isAwaited() ? [] : [error])))
    const unheard = [...new Set([...unhandled.values(), ...thrown.values()])].filter(
      error => !unawaited.has(error) && !this.exceptions.wasCaught(error),
    )
    const problems: Problem[] = [...unawaited].map(error => ({ error, note: phrases.failedUnawaited }))
    if (outcome === 'timed out') {
      // The promises that `then` has made from a check are listed too, with the same trace.
      const gathered = new Map([...running].flatMap(check => (check.failuresSoFar ? [[check.trace, check]] : [])))
      const errors = [...unheard, ...[...gathered.values()].flatMap(check => check.failuresSoFar?.() ?? [])]
      problems.push(...errors.map(error => ({ error, note: phrases.failedBeforeTimeout })))
    } else if (outcome === 'passed') {
      const traces = new Set([...running].map(check => check.trace))
      problems.push(
        ...unheard.map(error => ({ error, note: phrases.swallowed })),
        ...[...traces].map(trace => ({ note: phrases.stillRunning, trace })),
        ...refusalsOf(unfinished).map(error => ({ error })),
      )
    }
    for (const list of [running, rejected, thrown, unhandled, unfinished]) list.clear()
    return problems
  }
}
