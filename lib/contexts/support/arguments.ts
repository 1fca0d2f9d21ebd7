import { Comparer } from '../../compare/comparer'
import type { Rules } from '../../compare/rules'
import { type It, misuse, placeOf, silence } from '../../core'
import { isNativePromise } from '../../values/kinds'
import type { Verdict } from '../../compare/adjective'
import { rulesOf } from '../../vocabulary/tags'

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
