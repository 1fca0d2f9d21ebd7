import { Comparer } from '../../compare/comparer'
import { forWholeValues } from '../../compare/rules'
import { unmatchedIn } from '../../compare/unordered/matching'
import { findElements, findEntries, indexesOf, match, runLength, subsequence } from '../../compare/unordered/search'
import { type Context, defineContext, type It, judge, misuse, followUpOf, withFollowUp } from '../../core'
import { explainMismatch, rulesText, sidesOf } from '../../report/comparison'
import type { Explanation, Writer } from '../../report/judgement'
import { linesWith, printIfShort } from '../../report/print'
import { settings } from '../../report/settings'
import { indent } from '../../report/text'
import { elementsOf } from '../../values/elements'
import { isCollection, isMap } from '../../values/kinds'
import { adjectiveOf } from '../../values/adjective'
import { expectEntries, expectSomeEntries, expectValue, verdictFrom } from '../support/arguments'
import { ElementLines } from './element-lines'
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
    ...tags: EqualityTag<E, Path>[]
  ): this
  /**
   * At least one entry fits some element.
   *
   * @example it.containsAnyOf(['admin', 'owner'])
   */
  containsAnyOf<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
  /**
   * No entry fits any element.
   *
   * @example it.containsNoneOf([null, Negative])
   */
  containsNoneOf<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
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
type Members = Context<Iterable<unknown> & object>

/** A search for entries among the subject's elements, under some tags. */
export class Search {
  readonly elements: Values
  readonly comparer: Comparer

  constructor(
    private readonly it: It,
    tags: readonly unknown[],
    earlier?: Search,
  ) {
    // The pairs of a map are made for the search, so `ByIdentity` can only mean what is in them.
    this.comparer = earlier?.comparer ?? new Comparer(isMap(it.content) ? forWholeValues(rulesOf(tags)) : rulesOf(tags))
    this.elements = earlier?.elements ?? elementsOf(it.content as Iterable<unknown>)
  }

  /** `onAbsence` says that holding rests on some elements not fitting, which an unreadable one leaves open. */
  judge(holds: boolean, explain: (writer: Writer, lines: ElementLines) => Explanation, onAbsence = false): void {
    const { comparer, elements } = this
    const verdict = onAbsence && comparer.unreadable !== undefined ? undefined : verdictFrom(comparer, holds)
    judge(this.it, verdict, writer => {
      const lines = new ElementLines(comparer, elements)
      const { claim, details = [], ...rest } = explain(writer, lines)
      const cause = comparer.unreadable?.error
      return {
        ...rest,
        cause,
        claim: claim + rulesText(comparer.cursor.rules),
        details: [...details, ...lines.unreadable()],
      }
    })
  }
}

/** The entries for a claim whose details name those at fault. */
const entriesText = (entries: Values): string =>
  printIfShort(entries, 80) ?? settings().phrases.theEntries(entries.length)

/** What to add to a claim and its details where entries are missing or elements unexpected. */
function leftOverOutcome(
  { elements }: Search,
  lines: ElementLines,
  entries: Values,
  [missing, unexpected]: readonly (readonly number[])[],
): Pick<Explanation, 'but' | 'diff'> {
  if (missing.length + unexpected.length === 0) return {}
  const counts = settings().phrases.hadOtherElements(missing.length, unexpected.length)
  return {
    but: printIfShort(elements) === undefined ? counts : undefined,
    diff: lines.sides(entries, missing, unexpected),
  }
}

export function judgeAllOf(it: It, claim: 'containAllOf' | 'beSupersetOf', entries: Values, tags: unknown[]): void {
  const search = new Search(it, tags)
  const missing = unmatchedIn(findEntries(search.comparer, search.elements, entries))
  search.judge(missing.length === 0, ({ phrases, not }, lines) => ({
    claim: phrases[claim](not, entriesText(entries)),
    details: lines.missing(entries, missing),
  }))
}

/** The indexes of the elements that fit some entry. */
export function fitting({ comparer, elements }: Search, entries: Values): number[] {
  const indexes: number[] = []
  findElements(comparer, elements, entries).forEach((entry, index) => entry !== -1 && indexes.push(index))
  return indexes
}

function judgeSameOrder(it: It, entries: Values, unordered: Search): void {
  const search = new Search(it, [], unordered)
  const { comparer, elements } = search
  const inPlace = runLength(comparer, elements, entries, 0)
  search.judge(inPlace === entries.length, ({ phrases, not, actual, print }) => {
    const claim = phrases.beInOrder(not, entriesText(entries))
    if (inPlace === entries.length) return { claim }
    const but = phrases.hadOtherOrder(actual)
    const first = phrases.sentence(
      `[${inPlace}]`,
      phrases.be('', print(entries[inPlace])),
      phrases.was(print(elements[inPlace])),
    )
    const lists = [Array.from(elements), Array.from(entries)] as const
    // Excluded paths start at an element, and would not fit the lists.
    if (comparer.cursor.rules.excluded.length > 0 || comparer.cursor.rules.byIdentity) {
      return { claim, but, details: [first], diff: sidesOf(...lists) }
    }
    const order = explainMismatch(comparer, ...lists)
    return order.details?.length ? { ...order, claim } : { claim, but, details: [first], diff: order.diff }
  })
}

/** Nothing but a pair can fit a map's element, so a negated search for a key would always hold. */
function expectPairs(it: It, entries: Values): void {
  const canFit = (entry: unknown): boolean =>
    adjectiveOf(entry) !== undefined || (Array.isArray(entry) && entry.length === 2)
  if (isMap(it.content) && !Array.from(entries).every(canFit)) {
    throw misuse('looks for [key, value] pairs in a map. For a key use containsKey, and for a value, values().')
  }
}

export const membership = {
  contains: (it: Members, ...args: unknown[]): void => {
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
  },
  doesntContain: (it: Members, ...args: unknown[]): void => {
    rulesOf(args.slice(1))
    it.not.contains(...(args as [unknown]))
  },
  containsAllOf: (it: Members, given: unknown, ...tags: unknown[]): void =>
    judgeAllOf(it, 'containAllOf', expectSomeEntries(given), tags),
  containsAnyOf: (it: Members, given: unknown, ...tags: unknown[]): void => {
    const entries = expectSomeEntries(given)
    expectPairs(it, entries)
    const search = new Search(it, tags)
    const found = fitting(search, entries)
    search.judge(found.length > 0, ({ phrases, not, print }, lines) => ({
      claim: phrases.containAnyOf(not, found.length === 0 ? print(entries) : entriesText(entries)),
      details: lines.at('found', found),
    }))
  },
  containsNoneOf: (it: Members, ...args: unknown[]): unknown => it.not.containsAnyOf(...(args as [unknown[]])),
  containsOnly: (it: Members, given: unknown, ...tags: unknown[]): void => {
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
  containsExactly: (it: Members, given: unknown, ...tags: unknown[]): It => {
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
  containsInOrder: (it: Members, given: unknown, ...tags: unknown[]): void => {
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
  },
}

defineContext('sequel', isCollection, {
  and: (it: It, order: unknown, ...rest: unknown[]) => {
    hasTag([order, ...rest], InTheSameOrder)
    const followUp = followUpOf(it)
    if (followUp === undefined) throw misuse('can only follow containsExactly, and not a negated one.')
    followUp(it)
  },
})
