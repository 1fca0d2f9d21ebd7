import { Comparer } from '../../compare/comparer'
import type { Rules } from '../../compare/rules'
import { type It, misuse, needs, placeOf, silence } from '../../core'
import { elementsOf } from '../../values/elements'
import { isCollection, isNativePromise } from '../../values/kinds'
import type { Verdict } from '../../values/adjective'
import { isTag, rulesOf } from '../../vocabulary/tags'

/** The first argument, which may be `undefined` but not left out. */
export function expectValue(args: readonly unknown[]): unknown {
  if (args.length === 0 || isTag(args[0])) throw misuse('needs an expected value as its first argument.')
  return args[0]
}

export function expectEntries(given: unknown): ArrayLike<unknown> {
  if (!isCollection(given)) throw needs('an array or another collection', given)
  return elementsOf(given)
}

export function expectSomeEntries(given: unknown): ArrayLike<unknown> {
  const entries = expectEntries(given)
  if (entries.length === 0)
    throw misuse('was given an empty list, which would check nothing. Use is(Empty) for emptiness.')
  return entries
}

export const comparerFor = (tags: readonly unknown[], base?: Rules): Comparer => new Comparer(rulesOf(tags, base))

/** A mismatch that may be due to a value that could not be read proves nothing. */
export const verdictFrom = (comparer: Comparer, holds: boolean): Verdict =>
  holds || comparer.unreadable === undefined ? holds : undefined

export function isUnawaited(it: It): boolean {
  const { parent, value } = placeOf(it)
  return parent === undefined && typeof value === 'object' && isNativePromise(value)
}

/** Refuses a check that would pass on any promise, and so on one whose `await` was forgotten. */
export function refuseUnawaited(it: It): void {
  if (!isUnawaited(it)) return
  silence(it.content)
  throw misuse('was called on a promise. Did you forget to await the subject? To check what it gives, use resolves.')
}
