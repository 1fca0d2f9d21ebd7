import { adjectiveOf } from '../../compare/adjective'
import { printThrown } from '../../report/print'
import { isError } from '../../values/kinds'
import { partsOf, pathText, valueAt } from '../parts'
import { ignoresContent, isClass } from '../promise-or-function'
import type { Audit } from './weakness'

const takesNothing = (value: unknown): boolean => typeof value === 'function' && value.length === 0 && !isClass(value)

/** A field that is expected to be `Truthy`, and that is a method. */
export const anyFunction: Audit = ({ asks, negated, args: [expected], place }) => {
  if (negated || (asks !== 'fields' && asks !== 'equality' && asks !== 'equivalence')) return undefined
  const part = partsOf(expected).find(
    ({ value, keys }) => keys.length > 0 && ignoresContent(value) && takesNothing(valueAt(place.value, keys)),
  )
  const advice = "Call it and check the result. If the function itself is meant, expect ofType('function')."
  return (
    part && { kind: 'anything-would-do', complaint: `holds for every function at ${pathText(part.keys)}. ${advice}` }
  )
}

/** Tests use a bare `throws()` on purpose to see that something cannot be called. */
const comesFromTypo = ({ name, message }: Error, isBare: boolean): boolean =>
  name === 'ReferenceError' || (!isBare && name === 'TypeError' && / is not a (?:function|constructor)\b/.test(message))

const fitsEveryError = (expected: unknown): boolean =>
  typeof expected === 'function' ? expected.name === 'Error' : adjectiveOf(expected)?.traits.universal === true

/** A `throws` or `rejects` that any error satisfies, and that caught what a misspelt name throws. */
export const anyException: Audit = ({ asks, args, caught }) => {
  if (asks !== 'error' || !args.every(fitsEveryError) || !isError(caught) || !comesFromTypo(caught, args.length === 0))
    return undefined
  const advice = 'Look for a misspelt name, and expect the class or the message of the right error.'
  return {
    kind: 'anything-would-do',
    complaint: `takes any error, and caught ${printThrown(caught)}. ${advice}`,
    unless: 'followed',
  }
}
