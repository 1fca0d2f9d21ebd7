import { accidentalError } from './accidental-error'
import { firstFinding, type HeldCheck, type Inspection, type Slip } from './inspection'
import { emptyPattern } from './empty-pattern'
import { impossibleMatch } from './impossible-match'
import { misplacedKey } from './misplaced-key'
import { privateState } from './private-state'
import { promiseOrFunction } from './promise-or-function'

export type { HeldCheck, Slip } from './inspection'

const INSPECTIONS: readonly Inspection[] = [
  privateState,
  promiseOrFunction,
  impossibleMatch,
  misplacedKey,
  accidentalError,
  emptyPattern,
]

const isPrimitive = (value: unknown): boolean =>
  value === null || (typeof value !== 'object' && typeof value !== 'function')

/** Most checks compare one defined primitive with another, and no inspection has anything to say of those. */
export const mayHaveSlip = (subject: unknown, expected: unknown): boolean =>
  subject === undefined || !isPrimitive(subject) || !isPrimitive(expected)

/** The slip in a check that has held, if there is one. */
export const findSlip = (check: HeldCheck): Slip | undefined => firstFinding(INSPECTIONS, check)
