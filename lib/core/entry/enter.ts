// The way into and out of a call that the user makes: mustSatisfy, must, group, or one call after assertThat.
import { AssertionError } from '../../report/assertion-error'
import { buildReport } from '../../report/report'
import { dropOwnFrames } from '../../report/thrown'
import { capture, locationOf, type Trace } from '../../source/stack'
import { isNativePromise } from '../../values/kinds'
import type { Place } from '../../values/place'
import { UsageError } from '../../values/usage-error'
import { currentScope, running } from '../async/ambient'
import { guard } from '../async/guard'
import { type AnyBlock, finish, start, track } from '../blocks'
import { Chain } from '../chain'
import { Ledger, MAX_KEPT } from '../ledger'
import { placeMisuse, silence } from '../misuse'
import { currentTest } from '../plugin'
import { isRetrying, noteCaught, noteRetryHeld, throwToPackage, unsettledIn } from '../retries'
import { BlockEnd, Scope, type ScopeKind } from '../scope'

/** The function that the user called. Stacks start at the caller of `boundary`. */
export interface Entry {
  readonly name: string
  readonly boundary: (...args: never[]) => unknown
}

/** A scope inside the open block, or else an outermost one. */
export function joiningScope(kind: ScopeKind): Scope {
  const parent = currentScope()
  if (parent !== undefined) return parent.child(kind)
  running.outermostCalls = (running.outermostCalls + 1) & 0xfffffff
  return new Scope(kind, new Ledger('report'))
}

/** Whether the code that is running in a scope is that of a method, and not the user's block. */
export const isInImplementation = (scope: Scope | undefined): boolean => scope !== undefined && scope.depth > 0

/** Runs the block of a `mustSatisfy`, `must` or `group`. A group has no subject. */
export function enter(
  scope: Scope,
  place: Place | undefined,
  block: AnyBlock,
  isCarried: boolean,
  entry: Entry,
): Promise<unknown> | void {
  if (place !== undefined && !isInImplementation(scope.parent)) currentTest()?.asserted(place.value)
  let promise: PromiseLike<unknown> | void
  try {
    promise = start(scope, block, place && new Chain(scope, place, 'live'), isCarried)
  } catch (error) {
    return leaveByException(scope, place, entry, error)
  }
  return promise === undefined ? leave(scope, place, entry) : leaveLater(scope, place, entry, promise)
}

/** After a block has returned: an outermost one throws its report, and an inner one leaves its failures to its parent. */
export function leave(scope: Scope, place: Place | undefined, entry: Entry): void {
  if (scope.failed === 0) noteHeld(scope, entry)
  else if (scope.parent === undefined) {
    const trace = noteCall(scope, place, entry)
    const report = reportOf(scope.ledger)
    tellTest(report, trace)
    throw report
  } else if (isFailureKept(scope)) throwToPackage(scope, scope.failed, noteCall(scope, place, entry))
  if (scope.narrowing !== 'sound') passNarrowingOn(scope, place)
}

/** After a block has thrown. */
export function leaveByException(scope: Scope, place: Place | undefined, entry: Entry, error: unknown): never {
  if (error instanceof UsageError) {
    placeMisuse(error, entry.boundary)
    silenceSubject(place)
  }
  const trace = isFailureKept(scope) ? noteCall(scope, place, entry) : undefined
  const thrown = errorToThrow(scope, error)
  if (scope.parent === undefined && thrown instanceof AssertionError) tellTest(thrown, trace ?? capture(entry.boundary))
  throw thrown
}

/** After a block has returned a promise. The result is that of the user's call. */
export function leaveLater(
  scope: Scope,
  place: Place | undefined,
  entry: Entry,
  promise: PromiseLike<unknown>,
): Promise<unknown> {
  const trace = noteCall(scope, place, entry)
  const finished = finishLater(scope, place, trace, promise)
  return scope.parent === undefined ? guard(finished, trace, () => reportSoFar(scope)) : track(scope.parent, finished)
}

async function finishLater(
  scope: Scope,
  place: Place | undefined,
  trace: Trace,
  promise: PromiseLike<unknown>,
): Promise<unknown> {
  const isCarried = scope.state === 'carried'
  let result: unknown
  try {
    result = await finish(scope, promise)
  } catch (error) {
    if (isCarried || !mergeThrownReport(scope, error)) throw errorToThrow(scope, error)
  }
  if (scope.failed === 0) {
    if (isRetrying()) noteRetryHeld(scope.parent?.ledger, trace)
  } else if (scope.parent === undefined) throw reportOf(scope.ledger)
  else if (!scope.parent.isAbandoned) throwToPackage(scope, scope.failed, trace)
  passNarrowingOn(scope, place)
  return scope.kind === 'call' ? result : undefined
}

/** A failure of this check may have been thrown earlier, to a loop that has now tried again. */
function noteHeld(scope: Scope, { boundary }: Entry): void {
  if (isRetrying()) noteRetryHeld(scope.parent?.ledger, capture(boundary))
  if (scope.ledger.purpose === 'report') currentTest()?.held(() => locationOf(capture(boundary)))
}

function tellTest(report: Error, trace: Trace): void {
  currentTest()?.failed(report, locationOf(trace))
}

/** Whether the scope has a failure that a report will show. */
const isFailureKept = ({ failed, ledger }: Scope): boolean =>
  failed > 0 && ledger.isReported && ledger.failed - failed < MAX_KEPT

/** Notes where the subject was given, so that a report can read its name there. */
export function noteCall(scope: Scope, place: Place | undefined, { name, boundary }: Entry): Trace {
  const trace = scope.trace ?? capture(boundary)
  if (place !== undefined) scope.ledger.addCall(place, { trace, entry: name })
  return trace
}

/** `mustSatisfy` and `must` have narrowed the caller's variable for the code that follows. */
function passNarrowingOn({ kind, parent, narrowing }: Scope, place: Place | undefined): void {
  if (parent === undefined || place === undefined || kind === 'call') return
  if (narrowing === 'failed') throw new BlockEnd(parent)
  if (narrowing === 'doubtful') parent.narrowing = narrowing
}

/** The failures behind each report, so that a block which catches the report can add them to its own. */
const ledgers = new WeakMap<object, Ledger>()

function reportOf(ledger: Ledger): AssertionError {
  const report = buildReport(ledger)
  ledgers.set(report, ledger)
  return report
}

/** What has failed in a block that is still running, for a test that times out. */
function reportSoFar({ ledger }: Scope): AssertionError | undefined {
  const all = new Scope('block', new Ledger('report'))
  for (const failures of [ledger, ...unsettledIn(ledger)]) all.addFailuresOf(failures)
  return all.failed === 0 ? undefined : buildReport(all.ledger)
}

/** What to throw when a block has thrown: a report if checks have failed before, and else the exception itself. */
export function errorToThrow({ parent, ledger }: Scope, error: unknown): unknown {
  if (parent !== undefined) return error
  if (ledger.failed === 0) {
    dropOwnFrames(error)
    return error
  }
  noteCaught(error)
  return buildReport(ledger, { error })
}

/**
 * Without AsyncLocalStorage, a `mustSatisfy` after an `await` cannot join its block, and throws a report of its own.
 * This adds that report's failures to the block, and returns whether the exception was such a report.
 */
function mergeThrownReport(scope: Scope, error: unknown): boolean {
  const inner = ledgers.get(error as object)
  if (inner === undefined) return false
  noteCaught(error)
  for (const judgement of inner.judgements) judgement.clues = [...scope.clues, ...judgement.clues]
  scope.addFailuresOf(inner)
  if (scope.parent !== undefined) scope.parent.checks++
  return true
}

/** After a misuse nobody will await a subject that is a promise, and its rejection would be a second error. */
export function silenceSubject(place: Place | undefined): void {
  if (isNativePromise(place?.value)) silence(place.value)
}
