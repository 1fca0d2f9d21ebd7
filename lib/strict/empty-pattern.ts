import { keysOf } from '../values/anatomy'
import { adjectiveOf } from '../values/adjective'
import { isPlain } from '../values/kinds'
import type { Inspection } from './call'
import { type Part, partsOf, pathText } from './parts'

const isEmpty = ({ value, keys }: Part): boolean => keys.length > 0 && isPlain(value) && keysOf(value).length === 0

/** The patterns that a value hands to `withFields`, at any depth. */
function patternsIn(expected: unknown): unknown[] {
  return partsOf(expected).flatMap(({ value }) => {
    const fields = adjectiveOf(value)?.traits.fields
    return fields === undefined ? [] : [fields, ...patternsIn(fields)]
  })
}

/** A `{}` inside `hasFields` or `withFields`, which looks like "is empty" and fits every object. */
export const emptyPattern: Inspection = ({ name, negated, args: [first] }) => {
  if (negated) return undefined
  const patterns = [...(name === 'hasFields' ? [first] : []), ...patternsIn(first)]
  const part = patterns.flatMap(partsOf).find(isEmpty)
  const advice = "Expect Empty for an empty object, or ofType('object') for any object."
  return part && { complaint: `was given {} at ${pathText(part.keys)}, which every object fits. ${advice}` }
}
