import { keysOf } from '../values/fields'
import { isPlain } from '../values/kinds'
import type { Inspection } from './inspection'
import { partsOf, pathText } from './parts'

const allowsEmpty = (tag: unknown): boolean => Object(tag).name === 'AllowingEmpty'

/** A `{}` inside `hasFields`, and so inside `withFields`. It looks like "is empty", and fits every object. */
export const emptyPattern: Inspection = ({ asks, negated, args: [fields, ...tags] }) => {
  if (negated || asks !== 'fields' || tags.some(allowsEmpty)) return undefined
  const part = partsOf(fields).find(({ value }) => isPlain(value) && keysOf(value).length === 0)
  const advice =
    "Expect Empty for an empty object, or ofType('object') for any object. For generated fields, add AllowingEmpty."
  return part && { complaint: `was given {} at ${pathText(part.keys)}, which every object fits. ${advice}` }
}
