import type { HeldCheck } from '../inspection'

export type WeaknessKind =
  'near-miss' | 'nothing-on-either-side' | 'nothing-to-judge' | 'anything-would-do' | 'loose-bound'

/** Why a check that held could hardly have failed. Unlike a slip, it may be meant, so it is listed and never refused. */
export interface Weakness {
  readonly kind: WeaknessKind
  /** Words that follow the method's name, and that end by saying what to do. */
  readonly complaint: string
  /** What clears the check, if its source shows it: a further check on its result, or a literal `undefined`. */
  readonly unless?: 'followed' | 'written out'
}

/** Looks at a check for one kind of weakness. */
export type Audit = (check: HeldCheck) => Weakness | undefined
