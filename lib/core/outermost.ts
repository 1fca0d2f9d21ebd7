import type { AssertionError } from '../report/assertion-error'
import { buildReport } from '../report/report'
import { dropOwnFrames } from '../report/thrown'
import { capture, locationOf } from '../source/stack'
import { isNativePromise } from '../values/kinds'
import type { Place } from '../values/place'
import { UsageError } from '../values/usage-error'
import { currentScope, running } from './async/ambient'
import { type AnyBlock, finish, start, track } from './blocks'
import { Chain, LIVE } from './chain'
import { placeMisuse, silence } from './misuse'
import { currentTest, noteCaught } from './plugin'
import { BlockEnd, Ledger, Scope } from './scope'
import { guard } from './async/guard'

/** The public function that a block was given to. Stacks start at its caller. */
export interface PublicFunction {
  readonly name: string
  readonly boundary: (...args: never[]) => unknown
}

/** A scope inside the open block, or else one of its own. */
export function joiningScope(): Scope {
  const parent = currentScope()
  if (parent === undefined) running.outermostCalls = (running.outermostCalls + 1) & 0xfffffff
  return new Scope(parent?.ledger ?? new Ledger(true), parent)
}

/** The failures behind each report, so that a block which catches the report can add them to its own. */
const ledgers = new WeakMap<object, Ledger>()

function reportOf(ledger: Ledger, thrown?: { error: unknown }): AssertionError {
  const error = buildReport(ledger, thrown)
  if (thrown === undefined) ledgers.set(error, ledger)
  else noteCaught(thrown.error)
  return error
}

/** After a block: the outermost one throws its report, and an inner one passes a failed narrowing on to its parent. */
function conclude(scope: Scope, place: Place | undefined): void {
  const { parent, ledger } = scope
  if (parent === undefined) {
    if (ledger.failed > 0) throw reportOf(ledger)
  } else if (place !== undefined && !scope.isOneCall) {
    // The caller's variable has been narrowed for the code that follows.
    parent.narrowingMayHaveFailed ||= scope.narrowingMayHaveFailed
    if (scope.cutShort) throw new BlockEnd(parent)
  }
}

/** What to throw when a block has thrown: a report if checks have failed before, and else the exception itself. */
export function errorToThrow({ parent, ledger }: Scope, error: unknown): unknown {
  if (parent !== undefined) return error
  if (ledger.failed > 0) return reportOf(ledger, { error })
  dropOwnFrames(error)
  return error
}

/**
 * Without AsyncLocalStorage, a `mustSatisfy` after an `await` cannot join its block, and throws a report of its own.
 * This adds that report's failures to the block, and returns whether the exception was such a report.
 */
function mergeThrownReport(scope: Scope, error: unknown): boolean {
  const inner = scope.carried ? undefined : ledgers.get(error as object)
  if (inner === undefined) return false
  noteCaught(error)
  const { ledger } = scope
  for (const judgement of inner.judgements) {
    judgement.clues = [...scope.clues, ...judgement.clues]
    ledger.addFailure(judgement)
  }
  ledger.failed += inner.failed - inner.judgements.length
  for (const [root, call] of inner.calls ?? []) ledger.addCall(root, call)
  if (scope.parent !== undefined) scope.parent.checks++
  return true
}

export function noteCall({ ledger }: Scope, place: Place | undefined, via: PublicFunction): void {
  if (place !== undefined && ledger.reported)
    ledger.addCall(place.lineage()[0], { trace: capture(via.boundary), entry: via.name })
}

async function finishLater(scope: Scope, place: Place | undefined, promise: PromiseLike<unknown>): Promise<unknown> {
  let result: unknown
  try {
    result = await finish(scope, promise)
  } catch (error) {
    if (!mergeThrownReport(scope, error)) throw errorToThrow(scope, error)
  }
  conclude(scope, place)
  return scope.isOneCall ? result : undefined
}

/** Runs the block of a `mustSatisfy`, `must` or `group`, or one call after `assertThat`. A group has no subject. */
export function enter(
  scope: Scope,
  place: Place | undefined,
  block: AnyBlock,
  carried: boolean,
  via: PublicFunction,
): Promise<unknown> | void {
  const test = currentTest()
  if (test === undefined) return runBlock(scope, place, block, carried, via)
  if (place !== undefined && !scope.isOneCall && !isInImplementation(scope.parent)) test.asserted(place.value)
  if (scope.parent !== undefined) return runBlock(scope, place, block, carried, via)
  const site = (): string | undefined => locationOf(capture(via.boundary))
  try {
    // The guard tells the test of a promise.
    return runBlock(scope, place, block, carried, via) ?? test.held(site)
  } catch (error) {
    if (scope.ledger.failed > 0) test.failed(error as Error, site())
    throw error
  }
}

/** Whether the code that is running in a scope is that of a method, and not the user's block. */
export const isInImplementation = (scope: Scope | undefined): boolean => scope !== undefined && scope.depth > 0

function runBlock(
  scope: Scope,
  place: Place | undefined,
  block: AnyBlock,
  carried: boolean,
  via: PublicFunction,
): Promise<unknown> | void {
  const { ledger, parent } = scope
  const kept = ledger.judgements.length
  let promise: PromiseLike<unknown> | void
  try {
    promise = start(scope, block, place && new Chain(scope, place, LIVE), carried)
  } catch (error) {
    if (ledger.judgements.length > kept) noteCall(scope, place, via)
    if (error instanceof UsageError) {
      placeMisuse(error, via.boundary)
      silenceSubject(place)
    }
    throw errorToThrow(scope, error)
  }
  if (promise === undefined) {
    if (ledger.failed === 0) return
    if (ledger.judgements.length > kept) noteCall(scope, place, via)
    return conclude(scope, place)
  }
  const trace = capture(via.boundary)
  if (place !== undefined) ledger.addCall(place.lineage()[0], { trace, entry: via.name })
  const finished = finishLater(scope, place, promise)
  return parent === undefined ? guard(finished, trace) : track(parent, finished)
}

/** After a misuse nobody will await a subject that is a promise, and its rejection would be a second error. */
export function silenceSubject(place: Place | undefined): void {
  if (isNativePromise(place?.value)) silence(place.value)
}
