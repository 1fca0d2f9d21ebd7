import type { Place } from '../values/place'

/** A call of a built-in method that has held. A negative method is given as the negation of its opposite. */
export interface Call {
  readonly name: string
  readonly negated: boolean
  readonly args: readonly unknown[]
  /** The subject, and the way to it. */
  readonly place: Place
  /** What a step has moved the chain to. */
  readonly result: unknown
  /** What another step, one without arguments, gives for the same subject. */
  readonly valueOfStep: (name: string) => unknown
}

/** Why a call is almost surely a mistake. */
export interface Slip {
  /** Words that follow the method's name, and that end by saying how to write the call if it was meant. */
  readonly complaint: string
  /** Set if it is no slip once a further check follows: one on the same subject, or one on the step's result. */
  readonly unlessFollowed?: 'subject' | 'result'
}

/** Looks at a call for one kind of slip. */
export type Inspection = (call: Call) => Slip | undefined
