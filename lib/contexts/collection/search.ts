import { Comparer } from '../../compare/comparer'
import { withoutAnsi } from '../../compare/primitives'
import { forWholeValues } from '../../compare/rules'
import { unmatchedIn } from '../../compare/unordered/matching'
import { findElements, findEntries, runLength } from '../../compare/unordered/search'
import { type It, judge, noteComparer } from '../../core'
import { explainMismatch, rulesText, sidesOf } from '../../report/comparison'
import type { Explanation, Writer } from '../../report/judgement'
import { printIfShort } from '../../report/print'
import { settings } from '../../report/settings'
import { elementsOf } from '../../values/elements'
import { isMap } from '../../values/kinds'
import { rulesOf } from '../../vocabulary/tags'
import { verdictFrom } from '../support/arguments'
import { ElementLines } from './element-lines'

type Values = ArrayLike<unknown>

/** The elements as they count, and are shown, under `IgnoringAnsi`. */
const withoutEscapes = (elements: Values): Values =>
  Array.from(elements, element => (typeof element === 'string' ? withoutAnsi(element) : element))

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
    noteComparer(it, this.comparer)
    const elements = earlier?.elements ?? elementsOf(it.content as Iterable<unknown>)
    this.elements = this.comparer.cursor.rules.ignoreAnsi ? withoutEscapes(elements) : elements
  }

  /** `onAbsence` says that holding rests on some elements not fitting, which an unreadable one leaves open. */
  judge(holds: boolean, explain: (writer: Writer, lines: ElementLines) => Explanation, onAbsence = false): void {
    const { comparer, elements } = this
    const verdict = onAbsence && comparer.unreadable !== undefined ? undefined : verdictFrom(comparer, holds)
    judge(this.it, verdict, writer => {
      const lines = new ElementLines(comparer, elements)
      const { rules } = comparer.cursor
      const { claim, but, details = [], ...rest } = explain(writer, lines)
      const cause = comparer.unreadable?.error
      return {
        ...rest,
        cause,
        claim: claim + rulesText(rules),
        but: but ?? (rules.ignoreAnsi ? writer.phrases.was(writer.print(elements)) : undefined),
        details: [...details, ...lines.unreadable()],
      }
    })
  }
}

/** The entries for a claim whose details name those at fault. */
export const entriesText = (entries: Values): string =>
  printIfShort(entries, 80) ?? settings().phrases.theEntries(entries.length)

/** What to add to a claim and its details where entries are missing or elements unexpected. */
export function leftOverOutcome(
  { elements }: Search,
  lines: ElementLines,
  entries: Values,
  [missing, unexpected]: readonly (readonly number[])[],
): Partial<Explanation> {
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

export function judgeSameOrder(it: It, entries: Values, unordered: Search): void {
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
