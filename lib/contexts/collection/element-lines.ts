import type { Comparer } from '../../compare/comparer'
import { LOOSE } from '../../compare/hash'
import { type Matching, unmatchedIn } from '../../compare/unordered/matching'
import { NearestMisses } from '../../compare/differences/nearest'
import { indexesOf } from '../../compare/unordered/search'
import { mismatchLines } from '../../report/comparison'
import { someLines } from '../../report/judgement'
import { print, printThrown } from '../../report/print'
import { settings } from '../../report/settings'
import { indent } from '../../report/text'

type Values = ArrayLike<unknown>

const WIDTH = 80
/** Counting an entry's duplicates takes a pass over both sides, so it is done for the first few only. */
const MAX_COMPARISONS = 1_000_000

/** The lines of a report that say which elements and entries are at fault. */
export class ElementLines {
  private readonly nearest: NearestMisses
  private readonly phrases = settings().phrases
  private budget = MAX_COMPARISONS

  constructor(
    private readonly comparer: Comparer,
    private readonly elements: Values,
  ) {
    this.nearest = new NearestMisses(comparer)
  }

  at(phrase: 'found' | 'unexpected', indexes: readonly number[]): string[] {
    return someLines(indexes, index => this.phrases[phrase](print(this.elements[index], WIDTH), `[${index}]`))
  }

  /** The element that comes closest to an entry, and how it differs. It is taken out of the candidates. */
  nearestMiss(entry: unknown, candidates?: Set<number>): string[] {
    const { comparer, elements } = this
    const index = this.nearest.find(entry, elements, candidates ?? Array.prototype.keys.call(elements), comparer.cursor)
    if (index === -1) return []
    candidates?.delete(index)
    const differences = typeof entry === 'string' ? [] : mismatchLines(comparer, elements[index], entry)
    return [this.phrases.nearestMiss(print(elements[index], WIDTH), `[${index}]`), ...indent(differences)]
  }

  missing(entries: Values, indexes: readonly number[]): string[] {
    return someLines(indexes, index => [
      this.phrases.missing(print(entries[index], WIDTH)),
      ...indent(this.nearestMiss(entries[index])),
    ])
  }

  /** What a one-to-one matching left over on both sides. */
  leftOver(entries: Values, { elementOf, entryOf }: Matching): string[] {
    const { phrases, elements } = this
    const spare = unmatchedIn(entryOf)
    const candidates = new Set(spare)
    const missing = someLines(unmatchedIn(elementOf), index => {
      const entry = entries[index]
      const counts = this.tally(entry, entries)
      if (counts !== undefined && counts.found > 0)
        return phrases.missingTimes(print(entry, WIDTH), counts.wanted, counts.found)
      const head =
        counts && counts.wanted > 1
          ? phrases.missingTimes(print(entry, WIDTH), counts.wanted, 0)
          : phrases.missing(print(entry, WIDTH))
      return [head, ...indent(this.nearestMiss(entry, candidates))]
    })
    const unexpected = someLines(spare, index => {
      const shown = [print(elements[index], WIDTH), `[${index}]`] as const
      const counts = this.tally(elements[index], entries)
      return counts?.wanted
        ? phrases.unexpectedTimes(...shown, counts.wanted, counts.found)
        : phrases.unexpected(...shown)
    })
    // Equal entries give the same line, and one of them says it all.
    return [...missing.filter((line, at) => line.startsWith(' ') || missing.indexOf(line) === at), ...unexpected]
  }

  unreadable(): string[] {
    const { unreadable } = this.comparer
    return unreadable === undefined
      ? []
      : [this.phrases.partUnreadable(this.phrases.anElement, printThrown(unreadable.error))]
  }

  /** How often a value is among the entries and among the elements, if that tells why it was left over. */
  private tally(value: unknown, entries: Values): { wanted: number; found: number } | undefined {
    const { comparer, elements } = this
    if ((this.budget -= entries.length + elements.length) < 0) return undefined
    // An adjective in the value must not be asked about other entries, which are no subjects.
    const isLoose = comparer.hashes([value], 'expected')[0] === LOOSE
    const twins = Array.prototype.filter.call(entries, entry =>
      isLoose ? entry === value : comparer.equal(entry, value),
    )
    const [wanted, found] = [twins.length, indexesOf(comparer, elements, value).length]
    return wanted === found ? undefined : { wanted, found }
  }
}
