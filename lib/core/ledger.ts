import type { Judgement } from '../report/judgement'
import type { EntryCall, FailedBlock } from '../report/report'
import type { Place } from '../values/place'
import type { Scope } from './scope'

/** Failures past this many are only counted. */
export const MAX_KEPT = 100

/** A failed check, and the run of a block in which it failed. */
export interface KeptFailure {
  readonly judgement: Judgement
  readonly scope: Scope
}

/**
 * What a ledger's failures are for: the test's `report`; one `attempt` of `eventually`, which is reported if it is the
 * last; or only a `verdict`, as for a negation or for one element in `some`.
 */
export type Purpose = 'report' | 'attempt' | 'verdict'

const NONE: readonly KeptFailure[] = []

/** The failures of an outermost block and those inside it. A block that only gives a verdict has its own. */
export class Ledger implements FailedBlock {
  failed = 0
  kept: readonly KeptFailure[] = NONE
  /** Whether some check did not apply, which no negation can turn into a pass. */
  inapplicable = false
  /** Under a negation, the checks that held: they are what the report will be about. */
  held: Judgement[] | undefined = undefined
  /** The call that each root subject came from, which is where its name is written. */
  calls: Map<Place, EntryCall> | undefined = undefined

  constructor(readonly purpose: Purpose) {}

  /** Whether it puts its failures into words at once, and notes where they happened. */
  get isReported(): boolean {
    return this.purpose !== 'verdict'
  }

  get judgements(): Judgement[] {
    return this.kept.map(({ judgement }) => judgement)
  }

  addHeld(judgement: Judgement): void {
    if (this.held !== undefined && this.held.length < MAX_KEPT) this.held.push(judgement)
  }

  addCall(place: Place, call: EntryCall): void {
    this.calls ??= new Map()
    this.calls.set(place.lineage()[0], call)
  }
}
