import { accidentalError } from './accidental-error'
import type { Call, Inspection, Slip } from './call'
import { emptyPattern } from './empty-pattern'
import { impossibleMatch } from './impossible-match'
import { misplacedKey } from './misplaced-key'
import { privateState } from './private-state'
import { promiseOrFunction } from './promise-or-function'

export { ambiguousMethod } from './ambiguous-method'
export { withOwnComparisons } from './private-state'
export type { Call, Slip } from './call'

const INSPECTIONS: readonly Inspection[] = [
  privateState,
  promiseOrFunction,
  impossibleMatch,
  misplacedKey,
  accidentalError,
  emptyPattern,
]

const OPPOSITES = new Map([
  ['isNot', 'is'],
  ['isNotOfType', 'isOfType'],
  ['isNotEqualTo', 'isEqualTo'],
  ['isNotSameAs', 'isSameAs'],
  ['doesntContain', 'contains'],
  ['doesntContainKey', 'containsKey'],
  ['containsNoneOf', 'containsAnyOf'],
  ['isDisjointFrom', 'containsAnyOf'],
])

/** Most checks compare one defined primitive with another, and no inspection has anything to say of those. */
const isSimple = ({ place: { value }, args: [first] }: Call): boolean =>
  value !== undefined && Object(value) !== value && Object(first) !== first

/** The slip in a call that has held, if there is one. */
export function findSlip(written: Call): Slip | undefined {
  if (isSimple(written)) return undefined
  const opposite = OPPOSITES.get(written.name)
  const call = opposite === undefined ? written : { ...written, name: opposite, negated: !written.negated }
  for (const inspect of INSPECTIONS) {
    try {
      const slip = inspect(call)
      if (slip !== undefined) return slip
    } catch {
      // A part that the check itself did not read may throw, or be too large. That proves no slip.
    }
  }
  return undefined
}
