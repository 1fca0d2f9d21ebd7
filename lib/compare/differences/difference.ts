import type { Outcome, RuntimeAdjective } from '../adjective'
import type { Place } from '../../values/place'
import type { Reason } from '../pairing/pairing'
import type { Misplaced } from './lists'

export interface Difference {
  /**
   * A `Reason` if both sides have a value here. `missing` and `unexpected` are for a key or a list's position;
   * `missingMember` and `unexpectedMember` for what has no position, and then the place is that of the container.
   * `order` is for two lists of the same elements.
   */
  readonly kind: Reason | 'missing' | 'unexpected' | 'missingMember' | 'unexpectedMember' | 'unreadable' | 'order'
  readonly place: Place
  readonly actual: unknown
  readonly expected: unknown
  /** Of `adjective`: the one that the expected value stands for, and what it said. */
  readonly adjective?: RuntimeAdjective
  readonly outcome?: Outcome
  /** What reading threw. A side that is known to throw has a `Thrown` as its value. */
  readonly error?: unknown
  /** Of an unreadable field: the side that does not have it. */
  readonly lacking?: 'actual' | 'expected'
  /** Of a missing element or an unexpected member: its position among the actual ones. */
  readonly position?: number
  /** Of `order`: the elements that are out of place. */
  readonly moves?: readonly Misplaced[]
  /** Of `class`: whether the parts were compared too, so that their differences follow. */
  readonly isOpened?: boolean
}

export interface Differences {
  /** The place of the compared value, where every difference's place starts. */
  readonly root: Place
  readonly listed: readonly Difference[]
  /** How many were found. The search stops at a budget, and then there may be more. */
  readonly count: number
  readonly complete: boolean
}
