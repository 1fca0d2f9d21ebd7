import { unmatchedIn } from '../../compare/unordered/matching'
import { findElements, findEntries, indexesOf, match, subsequence } from '../../compare/unordered/search'
import {
  checkWith,
  type Context,
  defineBuiltIn,
  followUpOf,
  type It,
  misuse,
  oppositeOf,
  withFollowUp,
} from '../../core'
import type { Explanation, Writer } from '../../report/judgement'
import { linesWith } from '../../report/print'
import { indent } from '../../report/text'
import { isCollection, isMap } from '../../values/kinds'
import { adjectiveOf } from '../../compare/adjective'
import { expectEntries, expectSomeEntries, expectValue } from '../../vocabulary/arguments'
import type { ElementLines } from './element-lines'
import { entriesText, fitting, judgeAllOf, judgeSameOrder, leftOverOutcome, Search } from './search'
import type { EntriesOrWider, EntryOrWider, Value } from '../../core/types/wider'
import {
  containClaim,
  enoughFor,
  type EqualityTag,
  fitsCounts,
  hasTag,
  InTheSameOrder,
  rulesOf,
  splitCounts,
  splitEmptiness,
  type Tag,
} from '../../vocabulary/tags'

/** The contains family. Elements compare as in `isEqualTo`, whose tags apply. */
export interface Membership<E> {
  /**
   * An element fits the entry, or as many do as the counts say.
   *
   * @example it.contains(Negative, atMost(2))
   */
  contains<Path extends string = never, const Given extends Value = never>(
    entry: EntryOrWider<E, Given, Path>,
    ...tags: (Tag<'count'> | EqualityTag<E, Path>)[]
  ): this
  /**
   * No element fits the entry.
   *
   * @example it.doesntContain(null)
   */
  doesntContain<Path extends string = never, const Given extends Value = never>(
    entry: EntryOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
  /**
   * Each entry fits some element. One element may serve several entries; no entries is a `UsageError`.
   *
   * @example it.containsAllOf(['gift', 'express'])
   */
  containsAllOf<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: (Tag<'emptiness'> | EqualityTag<E, Path>)[]
  ): this
  /**
   * At least one entry fits some element.
   *
   * @example it.containsAnyOf(['admin', 'owner'])
   */
  containsAnyOf<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: (Tag<'emptiness'> | EqualityTag<E, Path>)[]
  ): this
  /**
   * No entry fits any element.
   *
   * @example it.containsNoneOf([null, Negative])
   */
  containsNoneOf<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: (Tag<'emptiness'> | EqualityTag<E, Path>)[]
  ): this
  /**
   * Each entry fits some element and each element some entry: order and duplicates do not count.
   *
   * @example it.containsOnly(['read', 'write'])
   */
  containsOnly<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
  /**
   * Elements and entries pair up one to one, in any order: `[1, 2]` fits `[Positive, 1]`.
   *
   * @example it.containsExactly(['gift', 'express']).and(InTheSameOrder)
   */
  containsExactly<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this & OrderContext
  /**
   * The entries fit elements in this order, with gaps allowed.
   *
   * @example it.containsInOrder(['start', 'end'])
   */
  containsInOrder<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
}

/** What may follow `containsExactly`. */
export interface OrderContext {
  /**
   * The elements are also in the order of the entries. Only `containsExactly` offers it.
   *
   * @example it.containsExactly([1, 2]).and(InTheSameOrder)
   */
  and(order: Tag<'order'>): this
}

declare module '../../index' {
  interface Contexts<T> {
    sequel: { subject: never; context: OrderContext }
  }
}

type Values = ArrayLike<unknown>
export type Members = Context<Iterable<unknown> & object>

/** Nothing but a pair can fit a map's element, so a negated search for a key would always hold. */
function expectPairs(it: It, entries: Values): void {
  const canFit = (entry: unknown): boolean =>
    adjectiveOf(entry) !== undefined || (Array.isArray(entry) && entry.length === 2)
  if (isMap(it.content) && !Array.from(entries).every(canFit)) {
    throw misuse('looks for [key, value] pairs in a map. For a key use containsKey, and for a value, values().')
  }
}

export const membership = {
  contains: checkWith({ arity: Infinity, asks: 'element' }, (it: Members, ...args: unknown[]): void => {
    const entry = expectValue(args)
    expectPairs(it, [entry])
    const { counts, others } = splitCounts(args.slice(1))
    const search = new Search(it, others)
    const { comparer, elements } = search
    const { length } = indexesOf(comparer, elements, entry, enoughFor(counts))
    const explain = ({ phrases, not, actual, print }: Writer, lines: ElementLines): Explanation => {
      const found = length === 0 ? [] : indexesOf(comparer, elements, entry)
      return {
        claim: containClaim(not, print(entry), counts),
        but: counts && phrases.occurred(found.length, actual),
        details: found.length === 0 ? lines.nearestMisses(entry) : lines.at('found', found),
      }
    }
    search.judge(fitsCounts(length, counts), explain, counts !== undefined && counts.most < Infinity)
  }),
  doesntContain: checkWith({ arity: Infinity, opposite: 'contains' }, (it: Members, ...args: unknown[]): void => {
    rulesOf(args.slice(1))
    it.not.contains(...(args as [unknown]))
  }),
  containsAllOf: checkWith(
    { arity: Infinity, asks: 'all elements' },
    (it: Members, given: unknown, ...tags: unknown[]): void => {
      const { allowsEmpty, others } = splitEmptiness(tags)
      judgeAllOf(it, 'containAllOf', expectSomeEntries(given, allowsEmpty), others)
    },
  ),
  containsAnyOf: checkWith(
    { arity: Infinity, asks: 'any element' },
    (it: Members, given: unknown, ...tags: unknown[]): void => {
      const { allowsEmpty, others } = splitEmptiness(tags)
      const entries = expectSomeEntries(given, allowsEmpty)
      expectPairs(it, entries)
      const search = new Search(it, others)
      const found = fitting(search, entries)
      search.judge(found.length > 0, ({ phrases, not, print }, lines) => ({
        claim: phrases.containAnyOf(not, found.length === 0 ? print(entries) : entriesText(entries)),
        details: lines.at('found', found),
      }))
    },
  ),
  containsNoneOf: oppositeOf('containsAnyOf'),
  containsOnly: checkWith(
    { arity: Infinity, asks: 'all elements' },
    (it: Members, given: unknown, ...tags: unknown[]): void => {
      const entries = expectEntries(given)
      const search = new Search(it, tags)
      const missing = unmatchedIn(findEntries(search.comparer, search.elements, entries))
      const unexpected = unmatchedIn(findElements(search.comparer, search.elements, entries))
      search.judge(missing.length + unexpected.length === 0, ({ phrases, not }, lines) => ({
        claim: phrases.containOnly(not, entriesText(entries)),
        details: [
          ...lines.missing(entries, missing, unexpected.length),
          ...lines.at('unexpected', unexpected, missing.length),
        ],
        ...leftOverOutcome(search, lines, entries, [missing, unexpected]),
      }))
    },
  ),
  containsExactly: checkWith(
    { arity: Infinity, asks: 'all elements' },
    (it: Members, given: unknown, ...tags: unknown[]): It => {
      const entries = expectEntries(given)
      const search = new Search(it, tags)
      const matching = match(search.comparer, search.elements, entries)
      const holds = search.elements.length === entries.length && !matching.elementOf.includes(-1)
      search.judge(holds, ({ phrases, not }, lines) => ({
        claim: phrases.containExactly(not, entriesText(entries)),
        details: lines.leftOver(entries, matching),
        ...leftOverOutcome(search, lines, entries, [matching.elementOf, matching.entryOf].map(unmatchedIn)),
      }))
      return withFollowUp(it, same => judgeSameOrder(same, entries, search))
    },
  ),
  containsInOrder: checkWith({ arity: Infinity }, (it: Members, given: unknown, ...tags: unknown[]): void => {
    const entries = expectEntries(given)
    const search = new Search(it, tags)
    const found = subsequence(search.comparer, search.elements, entries)
    search.judge(found.length === entries.length, ({ phrases, not }, lines) => {
      const claim = phrases.containInOrder(not, entriesText(entries))
      if (found.length === entries.length) return { claim, details: lines.at('found', found) }
      const entry = entries[found.length]
      const earlier = indexesOf(search.comparer, search.elements, entry)
      if (earlier.length === 0) return { claim, details: lines.missing(entries, [found.length]) }
      return {
        claim,
        details: [
          ...linesWith(entry, text => phrases.notFoundAfter(text, `[${found.at(-1)}]`)),
          ...indent(lines.at('found', earlier)),
        ],
      }
    })
  }),
}

defineBuiltIn('sequel', isCollection, {
  and: (it: It, order: unknown) => {
    hasTag([order], InTheSameOrder)
    const followUp = followUpOf(it)
    if (followUp === undefined) throw misuse('can only follow containsExactly, and not a negated one.')
    followUp(it)
  },
})
