import type { AssertionError } from '../report/assertion-error'
import { buildReport } from '../report/report'
import { capture } from '../report/stack'
import { isNativePromise } from '../values/kinds'
import type { Place } from '../values/place'
import { UsageError } from '../values/usage-error'

import { type AnyBlock, finish, start, track } from './blocks'
import { Chain, LIVE } from './chain'
import { placeMisuse, silence } from './misuse'
import { BlockEnd, type Ledger, type Scope } from './scope'
import { guard } from './watched'

/** The public function that a block was given to. Stacks start at its caller. */
export interface Door {
  readonly name: string
  readonly boundary: (...args: never[]) => unknown
}

/** What each report was made from, for a block that has to catch it because it could not gather it. */
const ledgers = new WeakMap<object, Ledger>()

function reportOf(ledger: Ledger, thrown?: { error: unknown }): AssertionError {
  const error = buildReport(ledger, thrown)
  if (thrown === undefined) ledgers.set(error, ledger)
  return error
}

/** Hands the end of a block on: to the block around it, or else as the one error. */
function conclude(scope: Scope, place: Place | undefined): void {
  const { parent, ledger } = scope
  if (parent === undefined) {
    if (ledger.failed > 0) throw reportOf(ledger)
  } else if (place !== undefined) {
    // The caller's variable has been narrowed for the code that follows.
    parent.unsure ||= scope.unsure
    if (scope.cutShort) throw new BlockEnd(parent)
  }
}

/** What to throw for a block's exception. */
export const escalate = ({ parent, ledger }: Scope, error: unknown): unknown =>
  parent === undefined && ledger.failed > 0 ? reportOf(ledger, { error }) : error

/** A block that was not carried across its awaits gets the failures of a `mustSatisfy` after them as an exception. */
function adopt(scope: Scope, error: unknown): boolean {
  const stray = scope.carried ? undefined : ledgers.get(error as object)
  if (stray === undefined) return false
  const { ledger } = scope
  for (const judgement of stray.judgements) {
    judgement.clues = [...scope.clues, ...judgement.clues]
    ledger.addFailure(judgement)
  }
  ledger.failed += stray.failed - stray.judgements.length
  for (const [root, call] of stray.calls ?? []) ledger.addCall(root, call)
  if (scope.parent !== undefined) scope.parent.checks++
  return true
}

export function noteCall({ ledger }: Scope, place: Place | undefined, door: Door): void {
  if (place !== undefined && ledger.reported) ledger.addCall(place, { trace: capture(door.boundary), entry: door.name })
}

async function finishLater(scope: Scope, place: Place | undefined, promise: PromiseLike<unknown>): Promise<void> {
  try {
    await finish(scope, promise)
  } catch (error) {
    if (!adopt(scope, error)) throw escalate(scope, error)
  }
  conclude(scope, place)
}

/** Runs the block of a `mustSatisfy`, `must` or `group`, the last of which has no subject. */
export function enter(
  scope: Scope,
  place: Place | undefined,
  block: AnyBlock,
  carried: boolean,
  door: Door,
): Promise<unknown> | void {
  const { ledger, parent } = scope
  const kept = ledger.judgements.length
  let promise: PromiseLike<unknown> | void
  try {
    promise = start(scope, block, place && new Chain(scope, place, LIVE), carried)
  } catch (error) {
    if (ledger.judgements.length > kept) noteCall(scope, place, door)
    if (error instanceof UsageError) placeMisuse(error, door.boundary)
    silenceSubject(place, error)
    throw escalate(scope, error)
  }
  if (promise === undefined) {
    if (ledger.failed === 0) return
    if (ledger.judgements.length > kept) noteCall(scope, place, door)
    return conclude(scope, place)
  }
  const trace = capture(door.boundary)
  if (place !== undefined) ledger.addCall(place, { trace, entry: door.name })
  const finished = finishLater(scope, place, promise)
  return parent === undefined ? guard(finished, trace) : track(parent, finished)
}

function silenceSubject(place: Place | undefined, error: unknown): void {
  if (error instanceof UsageError && isNativePromise(place?.value)) silence(place.value)
}
