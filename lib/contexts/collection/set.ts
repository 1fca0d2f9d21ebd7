import { unmatchedIn } from '../../compare/unordered/matching'
import { findElements } from '../../compare/unordered/search'
import { checkWith, defineBuiltIn, type It } from '../../core'
import { isSet } from '../../values/kinds'
import { expectEntries } from '../../vocabulary/arguments'
import type { ElementOf } from './collection'
import { fitting, judgeAllOf, Search } from './search'
import type { EntriesOrWider, Value } from '../../core/types/wider'
import type { EqualityTag } from '../../vocabulary/tags'

/** What sets share with lists. */
export interface SubsetChecks<E> {
  /**
   * Every element fits one of the entries. Duplicates do not count, and an empty collection is a subset of any.
   *
   * @example it.isSubsetOf(['read', 'write', 'admin'])
   */
  isSubsetOf<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
}

export interface SetChecks<E> extends SubsetChecks<E> {
  /**
   * Every entry fits one of the elements.
   *
   * @example it.isSupersetOf(['read'])
   */
  isSupersetOf<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
  /**
   * No element fits any of the entries.
   *
   * @example it.isDisjointFrom(banned)
   */
  isDisjointFrom<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
}

/**
 * Checks on a set, besides those of every collection. Elements compare by content, not by identity.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface SetContext<E> extends SetChecks<E> {}

declare module '../../index' {
  interface Contexts<T> {
    set: { subject: ReadonlySet<unknown>; context: SetContext<ElementOf<T>> }
  }
}

export const isSubsetOf = checkWith({ arity: Infinity }, (it: It, given: unknown, ...tags: unknown[]): void => {
  const entries = expectEntries(given)
  const search = new Search(it, tags)
  const outside = unmatchedIn(findElements(search.comparer, search.elements, entries))
  search.judge(outside.length === 0, ({ phrases, not, print }, lines) => ({
    claim: phrases.beSubsetOf(not, print(entries)),
    details: lines.at('unexpected', outside),
  }))
})

defineBuiltIn('set', isSet, {
  isSubsetOf,
  isSupersetOf: checkWith({ arity: Infinity, asks: 'all elements' }, (it, given, ...tags) =>
    judgeAllOf(it, 'beSupersetOf', expectEntries(given), tags),
  ),
  isDisjointFrom: checkWith({ arity: Infinity, opposite: 'containsAnyOf' }, (it, given, ...tags) => {
    const entries = expectEntries(given)
    const search = new Search(it, tags)
    const shared = fitting(search, entries)
    search.judge(
      shared.length === 0,
      ({ phrases, not, print }, lines) => ({
        claim: phrases.beDisjointFrom(not, print(entries)),
        details: lines.at('found', shared),
      }),
      true,
    )
  }),
})
