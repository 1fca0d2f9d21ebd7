import { adjectiveOf, RuntimeAdjective } from './adjective'
import { keysOf } from '../values/fields'
import { isObject } from '../values/kinds'
import { PLAIN, profileOf } from '../values/profile'
import { brandOf } from './pairing/classes'
import { customEquality } from './custom'
import { MapEntry } from './pairing/pairing'

// What the comparer's recursive path has to know of a value before it may skip the general one.

/** `Object.keys` makes a string of every index, which is the slower way for all but short arrays. */
export const countKeys = (array: unknown[]): number =>
  (array.length < 8 ? Object.keys(array) : Object.values(array)).length

/** Whether an object is `{}` and nothing more. */
export const isEmptyObject = (value: object): boolean =>
  Object.getPrototypeOf(value) === Object.prototype &&
  Object.getOwnPropertyNames(value).length === 0 &&
  brandOf(value) === '[object Object]'

/** Whether instances with keys are compared by those alone. */
export function comparesByKeys(value: object): boolean {
  const profile = profileOf(value)
  const ordinary =
    profile === PLAIN || (profile.kind === 'instance' && !profile.hasPrivateFields && profile.library === undefined)
  return (
    ordinary && !(value instanceof RuntimeAdjective || value instanceof MapEntry) && customEquality(value) === undefined
  )
}

/** The keys that a partial object asks of another object, or none if the pair is no such case. */
export function fieldsAskedFor(actual: unknown, expected: unknown): PropertyKey[] {
  if (!isObject(actual) || actual instanceof RuntimeAdjective) return []
  return isObject(expected) && profileOf(expected) === PLAIN && adjectiveOf(expected) === undefined
    ? keysOf(expected)
    : []
}
