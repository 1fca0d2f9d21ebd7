import type { Comparer } from '../comparer'
import { LOOSE } from '../hash'
import type { RuleCursor } from '../rules'
import { type Matching, maximumMatching, Pool } from './matching'
import { answer } from '../walk'

type Values = ArrayLike<unknown>

/** With so few values on one side, comparing every pair is cheaper than hashing the other side. */
const FEW = 3

function hashBoth(
  comparer: Comparer,
  elements: Values,
  entries: Values,
  cursor?: RuleCursor,
): [Int32Array, Int32Array] {
  if (Math.min(elements.length, entries.length) <= FEW) {
    return [new Int32Array(elements.length).fill(LOOSE), new Int32Array(entries.length).fill(LOOSE)]
  }
  return [comparer.hashes(elements, 'actual', cursor), comparer.hashes(entries, 'expected', cursor)]
}

/** Pairs elements and entries one to one, as many as can be. */
export function match(comparer: Comparer, elements: Values, entries: Values, cursor?: RuleCursor): Matching {
  const [ofElements, hashes] = hashBoth(comparer, elements, entries, cursor)
  return answer(maximumMatching(ofElements, { hashes, values: entries }), (element, entry) =>
    comparer.equal(elements[element], entries[entry], cursor),
  )
}

function firstFits(seekers: Int32Array, sought: Int32Array, fits: (seeker: number, at: number) => boolean): Int32Array {
  const pool = new Pool(sought)
  return seekers.map((hash, seeker) => {
    let at = pool.first(hash)
    while (at !== -1 && !fits(seeker, at)) at = pool.next(at, hash)
    return at
  })
}

/** For each entry, the index of an element that fits it, or -1. One element may serve several. */
export function findEntries(comparer: Comparer, elements: Values, entries: Values): Int32Array {
  const [ofElements, ofEntries] = hashBoth(comparer, elements, entries)
  return firstFits(ofEntries, ofElements, (entry, element) => comparer.equal(elements[element], entries[entry]))
}

/** For each element, the index of an entry that it fits, or -1. */
export function findElements(comparer: Comparer, elements: Values, entries: Values): Int32Array {
  const [ofElements, ofEntries] = hashBoth(comparer, elements, entries)
  return firstFits(ofElements, ofEntries, (element, entry) => comparer.equal(elements[element], entries[entry]))
}

/** The indexes of the elements that fit an entry, up to `enough` of them. */
export function indexesOf(comparer: Comparer, elements: Values, entry: unknown, enough = Infinity): number[] {
  const found: number[] = []
  for (let index = 0; index < elements.length && found.length < enough; index++) {
    if (comparer.equal(elements[index], entry)) found.push(index)
  }
  return found
}

/** For each element, the index of the first one that it equals, which may be its own. */
export function firstOccurrences(comparer: Comparer, elements: Values): Int32Array {
  const hashes = comparer.hashes(elements, 'actual')
  const repeats = (later: number, earlier: number): boolean =>
    earlier < later && comparer.equal(elements[earlier], elements[later])
  return firstFits(hashes, hashes, repeats).map((first, index) => (first === -1 ? index : first))
}

/** How many entries, from the first, fit the elements from `start` on. */
export function runLength(comparer: Comparer, elements: Values, entries: Values, start: number): number {
  const most = Math.min(entries.length, elements.length - start)
  let length = 0
  while (length < most && comparer.equal(elements[start + length], entries[length])) length++
  return length
}

/** For each element, how many hashes from there on are those of the entries (the Z algorithm), if none is loose. */
function runLimits(comparer: Comparer, elements: Values, entries: Values): Int32Array | undefined {
  const hashes = new Int32Array(entries.length + elements.length)
  hashes.set(comparer.hashes(entries, 'expected'))
  hashes.set(comparer.hashes(elements, 'actual'), entries.length)
  if (hashes.includes(LOOSE)) return undefined
  const limits = new Int32Array(hashes.length)
  for (let index = 1, from = 0, to = 0; index < hashes.length; index++) {
    let length = index < to ? Math.min(to - index, limits[index - from]) : 0
    while (hashes[length] === hashes[index + length]) length++
    limits[index] = length
    if (index + length > to) [from, to] = [index, index + length]
  }
  return limits.subarray(entries.length)
}

/** The first place from which the most entries fit without a gap. */
export function longestRun(comparer: Comparer, elements: Values, entries: Values): { start: number; length: number } {
  const best = { start: 0, length: 0 }
  // Hashing pays only where runs keep starting over, as they do among equal elements.
  let patience = 2 * elements.length
  let limits: Int32Array | undefined
  for (let start = 0; start + best.length < elements.length && best.length < entries.length; start++) {
    if (limits !== undefined && limits[start] <= best.length) continue
    const length = runLength(comparer, elements, entries, start)
    if (length > best.length) Object.assign(best, { start, length })
    if ((patience -= length) < 0) [limits, patience] = [runLimits(comparer, elements, entries), Infinity]
  }
  return best
}

/** The earliest indexes at which the entries turn up in order. It is short of the entries if they do not all. */
export function subsequence(comparer: Comparer, elements: Values, entries: Values): number[] {
  const found: number[] = []
  for (let index = 0; index < elements.length && found.length < entries.length; index++) {
    if (comparer.equal(elements[index], entries[found.length])) found.push(index)
  }
  return found
}
