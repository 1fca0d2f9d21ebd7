import { keysOf } from '../values/fields'
import { isPlain } from '../values/kinds'
import type { Inspection } from './call'
import { partsOf, pathText } from './parts'

/** A `{}` inside `hasFields`, and so inside `withFields`. It looks like "is empty", and fits every object. */
export const emptyPattern: Inspection = ({ name, negated, args: [fields] }) => {
  if (negated || name !== 'hasFields') return undefined
  const part = partsOf(fields).find(({ value }) => isPlain(value) && keysOf(value).length === 0)
  const advice = "Expect Empty for an empty object, or ofType('object') for any object."
  return part && { complaint: `was given {} at ${pathText(part.keys)}, which every object fits. ${advice}` }
}
