import type { AssertionError } from '../index'
import {
  type AsyncCheck,
  locationOf,
  refusalsOf,
  settings,
  type TestListener,
  type UnfinishedChains,
} from '../internal'
import type { Exceptions } from './exceptions'
import type { Problem } from './problems'

/** A copy of the library has a class of its own for its reports. */
const isReport = (error: unknown): error is AssertionError =>
  Reflect.get(Object(error), 'name') === 'AssertionError' && 'failures' in Object(error)

/** What the checks of one test have done that its runner cannot see. It goes on listening after the test has ended. */
export class TestRecord implements TestListener {
  readonly unfinished: UnfinishedChains = new Map()
  hasChecked = false
  private readonly running = new Set<AsyncCheck>()
  /** The async checks that have failed, with what they threw. */
  private readonly rejected = new Map<AsyncCheck, unknown>()
  /** The reports that have been thrown, by the site of their check. */
  private readonly thrown = new Map<string | undefined, Error[]>()
  /** Those of them whose check has held since, as in a retry loop. */
  private retried: Error[] = []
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

  held(site: () => string | undefined): void {
    // A context of assertThat may have been made before the test.
    if (!this.hasChecked) this.asserted(undefined)
    if (this.thrown.size === 0) return
    const key = site()
    this.retried = this.retried.concat(this.thrown.get(key) ?? [])
    this.thrown.delete(key)
  }

  failed(error: Error, site: string | undefined): void {
    this.hasChecked = true
    if (!this.thrown.get(site)?.push(error)) this.thrown.set(site, [error])
    this.exceptions.watchRejections()
  }

  started(check: AsyncCheck): void {
    this.hasChecked = true
    this.running.add(check)
    const site = (): string | undefined => locationOf(check.trace)
    check.verdict.then(
      () => this.running.delete(check) && this.held(site),
      (error: unknown) => {
        // One that is no longer listed has been reported as still running.
        if (!this.running.delete(check)) return
        this.rejected.set(check, error)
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
    return this.running.size + this.retried.length > 0
  }

  /** The problems so far, which are then forgotten. A test that has failed anyway has only those that may explain why. */
  takeProblems(hasFailed: boolean): Problem[] {
    if (!this.isUnsettled && this.rejected.size + this.thrown.size + this.unfinished.size === 0) return []
    const { phrases } = settings()
    const unawaited = new Set([...this.rejected].flatMap(([check, error]) => (check.isAwaited() ? [] : [error])))
    const problems: Problem[] = [...unawaited].map(error => ({ error, note: phrases.failedUnawaited }))
    if (!hasFailed) {
      const running = new Set([...this.running].map(check => check.trace))
      problems.push(
        ...this.swallowed().flatMap(error => (unawaited.has(error) ? [] : { error, note: phrases.swallowed })),
        ...[...running].map(trace => ({ note: phrases.stillRunning, trace })),
        ...refusalsOf(this.unfinished).map(error => ({ error })),
      )
    }
    for (const list of [this.running, this.rejected, this.thrown, this.unfinished]) list.clear()
    this.retried = []
    return problems
  }

  /** A retry loop that gives up throws its last failure, so catching that one accounts for all of its site. */
  private swallowed(): Error[] {
    const { exceptions } = this
    const last = [...this.thrown.values()].map(errors => errors[errors.length - 1])
    const lost = [...this.retried, ...[...this.thrown.values()].flat()].filter(error => exceptions.wasUnhandled(error))
    return [...new Set([...lost, ...last])].filter(error => !exceptions.wasCaught(error))
  }
}
