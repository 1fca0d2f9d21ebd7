import type { Comparer } from './comparer'
import { LOOSE } from './hash'
import type { Lens } from './lens'
import { type Matching, maximumMatching, Pool } from './matching'
import { answer } from './walk'

type Values = ArrayLike<unknown>

/** With so few values on one side, comparing every pair is cheaper than hashing the other side. */
const FEW = 3

function hashBoth(comparer: Comparer, elements: Values, entries: Values, lens?: Lens): [Int32Array, Int32Array] {
  if (Math.min(elements.length, entries.length) <= FEW) {
    return [new Int32Array(elements.length).fill(LOOSE), new Int32Array(entries.length).fill(LOOSE)]
  }
  return [comparer.hashes(elements, 'actual', lens), comparer.hashes(entries, 'expected', lens)]
}

/** Pairs elements and entries one to one, as many as can be. */
export function match(comparer: Comparer, elements: Values, entries: Values, lens?: Lens): Matching {
  return answer(maximumMatching(...hashBoth(comparer, elements, entries, lens)), (element, entry) =>
    comparer.equal(elements[element], entries[entry], lens),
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
  return firstFits(
    hashes,
    hashes,
    (later, earlier) => later === earlier || comparer.equal(elements[earlier], elements[later]),
  )
}

/** How many entries, from the first, fit the elements from `start` on. */
export function runLength(comparer: Comparer, elements: Values, entries: Values, start: number): number {
  const most = Math.min(entries.length, elements.length - start)
  let length = 0
  while (length < most && comparer.equal(elements[start + length], entries[length])) length++
  return length
}

/** The earliest indexes at which the entries turn up in order. It is short of the entries if they do not all. */
export function subsequence(comparer: Comparer, elements: Values, entries: Values): number[] {
  const found: number[] = []
  for (let index = 0; index < elements.length && found.length < entries.length; index++) {
    if (comparer.equal(elements[index], entries[found.length])) found.push(index)
  }
  return found
}
