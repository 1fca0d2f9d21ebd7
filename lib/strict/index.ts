import { accidentalError } from './accidental-error'
import type { HeldCheck, Inspection, Slip } from './inspection'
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

export const isPrimitive = (value: unknown): boolean =>
  value === null || (typeof value !== 'object' && typeof value !== 'function')

/** Most checks compare one defined primitive with another, and no inspection has anything to say of those. */
export const mayHaveSlip = (subject: unknown, expected: unknown): boolean =>
  subject === undefined || !isPrimitive(subject) || !isPrimitive(expected)

/** The slip in a check that has held, if there is one. */
export function findSlip(check: HeldCheck): Slip | undefined {
  for (const inspect of INSPECTIONS) {
    try {
      const slip = inspect(check)
      if (slip !== undefined) return slip
    } catch {
      // A part that the check itself did not read may throw, or be too large. That proves no slip.
    }
  }
  return undefined
}
