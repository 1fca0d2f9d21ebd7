// What checks, and the adjectives made from them, demand of their arguments.
import { misuse, needs } from '../core'
import { adjectiveOf } from '../compare/adjective'
import { elementsOf } from '../values/elements'
import { isCollection, isDate, isObject } from '../values/kinds'
import { scaleOf } from './sorting'
import { isTag } from './tags'

/** What `contains` looks for in text. */
export type Needle = string | number | RegExp

/** The first argument, which may be `undefined` but not left out. */
export function expectValue(args: readonly unknown[]): unknown {
  if (args.length === 0 || isTag(args[0])) throw misuse('needs an expected value as its first argument.')
  return args[0]
}

export function expectEntries(given: unknown): ArrayLike<unknown> {
  if (!isCollection(given)) throw needs('an array or another collection', given)
  return elementsOf(given)
}

/** Ends the refusal of an expected value that is empty. */
export const IF_EMPTY_IS_MEANT = 'For a generated value that may be empty, add AllowingEmpty.'

export function expectSomeEntries(given: unknown, allowsEmpty: boolean): ArrayLike<unknown> {
  const entries = expectEntries(given)
  if (entries.length > 0 || allowsEmpty) return entries
  throw misuse(`was given an empty list, which would check nothing. Use is(Empty) for emptiness. ${IF_EMPTY_IS_MEANT}`)
}

/** A bound that some subject could be compared with. */
export function expectBound<Bound>(bound: Bound): Bound {
  const isValue = isObject(bound) ? adjectiveOf(bound) === undefined && !isTag(bound) : scaleOf(bound) !== undefined
  if (!isValue || Number.isNaN(isDate(bound) ? bound.getTime() : bound)) throw needs('a value to compare with', bound)
  return bound
}
