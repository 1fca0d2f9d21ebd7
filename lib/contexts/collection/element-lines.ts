import type { Comparer } from '../../compare/comparer'
import { LOOSE } from '../../compare/hash'
import { type Matching, unmatchedIn } from '../../compare/unordered/matching'
import { NearestMisses } from '../../compare/differences/nearest'
import { indexesOf } from '../../compare/unordered/search'
import { marked } from '../../report/colors'
import { mismatchLines, nearMissLines, sidesOf } from '../../report/comparison'
import { type Diff, someLines } from '../../report/judgement'
import { linesWith, print, printThrown, roomFor } from '../../report/print'
import { settings } from '../../report/settings'
import { indent } from '../../report/text'
import { SHORT_TEXT, textDifference } from '../../report/text-difference'

type Values = ArrayLike<unknown>

/** The differences of a nearest miss are listed, so it need only be recognisable. */
const NEAREST_WIDTH = 160
/** Counting an entry's duplicates takes a pass over both sides, so it is done for the first few only. */
const MAX_COMPARISONS = 1_000_000

const entryLines = (entry: unknown, room: number, phrase: (text: string) => string): string[] =>
  linesWith(entry, text => phrase(marked('expected', text)), room)

/** The lines of a report that say which elements and entries are at fault. */
export class ElementLines {
  private readonly nearest: NearestMisses
  private readonly phrases = settings().phrases
  private budget = MAX_COMPARISONS
  /** For an element that was shown as a nearest miss: the index of its entry. */
  private readonly entryNear = new Map<number, number>()

  /** `advises` says whether the check takes the tags that a near miss may be advised to use. */
  constructor(
    private readonly comparer: Comparer,
    private readonly elements: Values,
    private readonly options = { advises: true },
  ) {
    this.nearest = new NearestMisses(comparer)
  }

  /** `others` counts the further values that the same report is to show. */
  at(phrase: 'found' | 'unexpected', indexes: readonly number[], others = 0): string[] {
    const room = roomFor(indexes.length + others)
    return someLines(indexes, index => this.element(index, room, text => this.phrases[phrase](text, `[${index}]`)))
  }

  /** The element that comes closest to an entry, and how it differs. It is taken out of the candidates. */
  nearestMiss(entry: unknown, candidates?: Set<number>): string[] {
    return this.missLines(entry, this.findNearest(entry, candidates), roomFor(2))
  }

  /** The same with every element that is as near, if those are few. */
  nearestMisses(entry: unknown): string[] {
    const { comparer, elements } = this
    const indexes = this.nearest.findAll(entry, elements, Array.prototype.keys.call(elements), comparer.cursor)
    return indexes.flatMap(index => this.missLines(entry, index, roomFor(2 * indexes.length)))
  }

  missing(entries: Values, indexes: readonly number[], others = 0): string[] {
    const room = roomFor(indexes.length + others)
    return someLines(indexes, index => [
      ...entryLines(entries[index], room, this.phrases.missing),
      ...indent(this.missLines(entries[index], this.findNearest(entries[index]), room / 2)),
    ])
  }

  /** What a one-to-one matching left over on both sides. */
  leftOver(entries: Values, { elementOf, entryOf }: Matching): string[] {
    const { phrases, elements } = this
    const [lacking, spare] = [unmatchedIn(elementOf), unmatchedIn(entryOf)]
    const room = roomFor(lacking.length + spare.length)
    const candidates = new Set(spare)
    const counted = new Set<string>()
    const missing = someLines(lacking, index => {
      const entry = entries[index]
      const { wanted = 1, found = 0 } = this.tally(entry, entries) ?? {}
      const isCounted = found > 0 || wanted > 1
      const head = entryLines(entry, room, text =>
        isCounted ? phrases.missingTimes(text, wanted, found) : phrases.missing(text),
      )
      // Equal entries give the same lines, and one of them says it all.
      if (isCounted && counted.size === counted.add(head.join()).size) return []
      const near = found > 0 ? -1 : this.findNearest(entry, candidates)
      this.entryNear.set(near, index)
      return [...head, ...indent(this.missLines(entry, near, room / 2))]
    })
    const unexpected = someLines(spare, index => {
      const counts = this.tally(elements[index], entries)
      const position = `[${index}]`
      return this.element(index, room, text =>
        counts?.wanted
          ? phrases.unexpectedTimes(text, position, counts.wanted, counts.found)
          : phrases.unexpected(text, position),
      )
    })
    return [...missing, ...unexpected]
  }

  /**
   * The two sides for a diff, after the lines have been written. The expected side has the order of the elements, so
   * that only what is missing or unexpected shows up.
   */
  sides(entries: Values, missing: readonly number[], unexpected: readonly number[]): Diff {
    const [elements, spare, lacking] = [Array.from(this.elements), new Set(unexpected), new Set(missing)]
    const inPlace = elements.flatMap((element, index) => {
      if (!spare.has(index)) return [element]
      const entry = this.entryNear.get(index) ?? -1
      return lacking.delete(entry) ? [entries[entry]] : []
    })
    const rest = [...lacking].map(index => entries[index])
    const atFault = (): Diff =>
      sidesOf(
        unexpected.map(index => elements[index]),
        missing.map(index => entries[index]),
      )
    return sidesOf(elements, [...inPlace, ...rest], atFault)
  }

  unreadable(): string[] {
    const { unreadable } = this.comparer
    return unreadable === undefined
      ? []
      : [this.phrases.partUnreadable(this.phrases.anElement, printThrown(unreadable.error))]
  }

  private element(index: number, room: number, phrase: (text: string) => string): string[] {
    const neighbour = this.elements[index === 0 ? 1 : index - 1]
    return linesWith(this.elements[index], text => phrase(marked('actual', text)), room, { neighbour })
  }

  private findNearest(entry: unknown, candidates?: Set<number>): number {
    const { comparer, elements } = this
    const index = this.nearest.find(entry, elements, candidates ?? Array.prototype.keys.call(elements), comparer.cursor)
    candidates?.delete(index)
    return index
  }

  private missLines(entry: unknown, index: number, room: number): string[] {
    if (index === -1) return []
    const { comparer, elements, options } = this
    const neighbour = elements[index === 0 ? 1 : index - 1]
    const head = this.phrases.nearestMiss(print(elements[index], NEAREST_WIDTH, { neighbour }), `[${index}]`)
    if (typeof entry === 'string')
      return [
        head,
        ...indent(textDifference(String(elements[index]), entry, false, 1, Math.min(room, 2 * SHORT_TEXT)).lines),
      ]
    const lines = options.advises
      ? nearMissLines(comparer, elements[index], entry, room)
      : mismatchLines(comparer, elements[index], entry, '', room)
    return [head, ...indent(lines)]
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
