// A check that another package has called, as waitFor and fast-check do, throws to that package so that it can try again.
// Its failure leaves the block's ledger, and returns to it when the block ends, unless it has been settled by then.
import { buildReport } from '../report/report'
import { causeChain } from '../report/thrown'
import { packageCallOf } from '../source/packages'
import type { Trace } from '../source/stack'
import { type Ledger, MAX_KEPT } from './ledger'
import { currentTest, installed, type TestListener } from './plugin'
import type { Scope } from './scope'

const MAX_CAUSES = 10

interface ThrownFailure {
  /** The line of the check, and the package that called it. */
  readonly site: string
  /** The ledger that it was taken from. */
  readonly owner: Ledger
  readonly test: TestListener | undefined
  readonly failures: Ledger
  readonly report: Error
}

/** For each site in each open block, the last failure that was thrown to a package. */
let unsettled: readonly ThrownFailure[] = []

function settle(isSettled: (failure: ThrownFailure) => boolean): void {
  unsettled = unsettled.filter(failure => !isSettled(failure))
}

/** Whether a check that holds has to call `noteRetryHeld`, which costs a stack trace. */
export const isRetrying = (): boolean => unsettled.length > 0

/** Whether the scope's latest failures could leave its ledger. Past the kept ones, the block fails in any case. */
export const mayThrowToPackage = ({ ledger }: Scope, count: number): boolean =>
  count > 0 && ledger.isReported && (ledger.failed <= MAX_KEPT || ledger.failed === count)

/** Throws the scope's latest failures, `count` of them, if the trace shows that a package called their check. */
export function throwToPackage(scope: Scope, count: number, trace: Trace): void {
  const site = mayThrowToPackage(scope, count) ? packageCallOf(trace) : undefined
  if (site === undefined) return
  const failures = scope.takeFailures(count)
  const report = buildReport(failures)
  settle(earlier => earlier.site === site && earlier.owner === scope.ledger)
  unsettled = [...unsettled, { site, owner: scope.ledger, test: currentTest(), failures, report }]
  throw report
}

/**
 * Settles the failure of a check that has now held. A retry may come with no block around it, as when a
 * MutationObserver starts it, and then it has no ledger to give.
 */
export function noteRetryHeld(ledger: Ledger | undefined, trace: Trace): void {
  const [site, test] = [packageCallOf(trace), currentTest()]
  settle(failure => failure.site === site && (ledger === undefined ? failure.test === test : failure.owner === ledger))
}

/** Settles the failure that an exception is, or was caused by. */
export function noteCameBack(error: unknown): void {
  if (!isRetrying()) return
  const errors = causeChain(error, MAX_CAUSES)
  settle(({ report }) => errors.includes(report))
}

/** A check has caught an exception. If that is a failure of ours, it was not swallowed. */
export function noteCaught(error: unknown): void {
  noteCameBack(error)
  installed.plugin?.caught(error)
}

/** The failures that were thrown out of a ledger and that nothing has settled. */
export const unsettledIn = (ledger: Ledger): Ledger[] =>
  unsettled.filter(({ owner }) => owner === ledger).map(({ failures }) => failures)

/** At the end of an outermost block: what a package has swallowed fails the block after all. */
export function takeBackUnsettled(scope: Scope): void {
  for (const failures of unsettledIn(scope.ledger)) scope.addFailuresOf(failures)
  settle(({ owner }) => owner === scope.ledger)
}
