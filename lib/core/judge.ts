import type { Comparer } from '../compare/comparer'
import { type Explain, Judgement } from '../report/judgement'
import type { Verdict } from '../compare/adjective'
import type { Place } from '../values/place'
import { UsageError } from '../values/usage-error'
import { type Chain, chainOf, type It } from './chain'
import { expectVerdict } from './misuse'
import type { Scope } from './scope'
import { markUsed } from './unfinished'

export function record(scope: Scope, place: Place, verdict: Verdict, explain: Explain, negated = false): void {
  scope.checks++
  const { ledger } = scope
  if (verdict === true && ledger.held === undefined) return
  const judgement = new Judgement(place, explain, scope.clues, negated)
  if (verdict === true) return ledger.addHeld(judgement)
  if (verdict === undefined) ledger.inapplicable = true
  judgement.trace = scope.trace
  scope.addFailure(judgement)
}

/**
 * Gives a verdict on the subject, for an extension that needs more than `check`: details, words from the phrase
 * table, or `undefined` for "does not apply", which fails negated or not. `explain` runs only for a report.
 *
 * @example
 * const { balance } = it.content
 * judge(it, balance === 0, ({ not, print }) => ({
 *   claim: `${not}be settled`,
 *   but: `but had a balance of ${print(balance)}`,
 * }))
 */
export function judge<Self extends It>(it: Self, verdict: boolean | undefined, explain: Explain): Self {
  const { _scope, _place, _state } = chainOf(it)
  if (verdict !== true && verdict !== undefined) expectVerdict(verdict, 'The verdict given to judge')
  if (typeof explain !== 'function') throw new UsageError('judge needs a function that explains the verdict.')
  markUsed(_place)
  if (_state === 'live') record(_scope, _place, verdict, explain)
  return it
}

/** Counts a check that has held, without the cost of `judge`. If a negation needs its words, it returns false instead. */
export function passes(it: It): boolean {
  const scope = (it as Chain)._scope
  return scope.ledger.held === undefined && ++scope.checks > 0
}

/** Whether the check that is running decides a negation, which will need words for why it held. */
export const isUnderNegation = (it: It): boolean => chainOf(it)._scope.ledger.held !== undefined

/** Whether a failure here may be no failure of the test: under a negation, for a candidate, or in `eventually`. */
export function isTrial(it: It): boolean {
  return chainOf(it)._scope.ledger.purpose !== 'report'
}

/** Tells the inspections which comparer the running check finds values equal with. */
export function noteComparer(it: It, comparer: Comparer): Comparer {
  const { notes } = (it as Chain)._scope
  if (notes !== undefined) notes.comparer = comparer
  return comparer
}

/** Tells the inspections what the running check has caught. */
export function noteError(it: It, error: unknown): void {
  const { notes } = (it as Chain)._scope
  if (notes !== undefined) notes.caught = error
}

/** Tells the inspections that the running check judges another value than its subject. */
export function notePlace(it: It, place: Place): void {
  const { notes } = (it as Chain)._scope
  if (notes !== undefined) notes.place = place
}
