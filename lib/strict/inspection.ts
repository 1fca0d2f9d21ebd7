import type { Comparer } from '../compare/comparer'
import type { Place } from '../values/place'
import type { Question } from './question'

/** A call of a built-in check that has held. A negative check is given as the negation of its opposite. */
export interface HeldCheck {
  /** The method as it was written, for messages. */
  readonly name: string
  readonly asks: Question | undefined
  readonly negated: boolean
  readonly args: readonly unknown[]
  /** The subject, and the way to it. */
  readonly place: Place
  /** What it searches: a collection's elements, or a spy's calls. */
  readonly elements: () => readonly unknown[]
  /** What it compared values with, if it did. */
  readonly comparer: Comparer | undefined
  /** What it caught, if it asks for an error. */
  readonly caught: unknown
}

/** Why a check is almost surely a mistake. */
export interface Slip {
  /** Words that follow the method's name, and that end by saying how to write the call if it was meant. */
  readonly complaint: string
  /** Set if it is no slip once a further check follows: one on the same subject, or one on the step's result. */
  readonly unlessFollowed?: 'subject' | 'result'
}

/** Looks at a check for one kind of slip. */
export type Inspection = (check: HeldCheck) => Slip | undefined

/** What the first of some inspections to find anything has found. It never throws. */
export function firstFinding<Finding>(
  inspections: readonly ((check: HeldCheck) => Finding | undefined)[],
  check: HeldCheck,
): Finding | undefined {
  for (const inspect of inspections) {
    try {
      const finding = inspect(check)
      if (finding !== undefined) return finding
    } catch {
      // A part that the check itself did not read may throw, or be too large. That proves nothing.
    }
  }
  return undefined
}
