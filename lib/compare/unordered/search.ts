import type { Comparer } from '../comparer'
import { LOOSE } from '../hash'
import type { RuleCursor } from '../rules'
import { answer } from '../walk'
import { type Candidates, candidatesByHash, Pool } from './candidates'
import { FEW } from './criteria'
import { type Matching, maximumMatching } from './matching'
import { candidatesFor } from './groups'

type Values = ArrayLike<unknown>

function candidatesAmong(comparer: Comparer, elements: Values, entries: Values, cursor = comparer.cursor): Candidates {
  if (Math.min(elements.length, entries.length) > FEW) return candidatesFor(comparer, elements, entries, cursor)
  const loose = ({ length }: Values): Int32Array => new Int32Array(length).fill(LOOSE)
  return candidatesByHash(loose(elements), loose(entries), entries)
}

/** Pairs elements and entries one to one, as many as can be. */
export function match(comparer: Comparer, elements: Values, entries: Values, cursor?: RuleCursor): Matching {
  return answer(maximumMatching(candidatesAmong(comparer, elements, entries, cursor)), (element, entry) =>
    comparer.equal(elements[element], entries[entry], cursor),
  )
}

function firstFits(candidates: Candidates, fits: (element: number, entry: number) => boolean): Int32Array {
  const pool = new Pool(candidates)
  return new Int32Array(candidates.entries.length).map((_, entry) => {
    let element = pool.next(entry)
    while (element !== -1 && !fits(element, entry)) element = pool.next(entry, element)
    return element
  })
}

/** For each entry, the index of an element that fits it, or -1. One element may serve several. */
export function findEntries(comparer: Comparer, elements: Values, entries: Values): Int32Array {
  return firstFits(candidatesAmong(comparer, elements, entries), (element, entry) =>
    comparer.equal(elements[element], entries[entry]),
  )
}

/** For each element, the index of an entry that it fits, or -1. */
export function findElements(comparer: Comparer, elements: Values, entries: Values): Int32Array {
  const candidates = candidatesAmong(comparer, elements, entries)
  const unplaced = new Pool(candidates)
  const entryOf = new Int32Array(elements.length).fill(-1)
  for (const entry of candidates.order) {
    for (let element = unplaced.next(entry); element !== -1; element = unplaced.next(entry, element)) {
      if (!comparer.equal(elements[element], entries[entry])) continue
      entryOf[element] = entry
      unplaced.remove(element)
    }
  }
  return entryOf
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
  const repeats = (earlier: number, later: number): boolean =>
    earlier < later && comparer.equal(elements[earlier], elements[later])
  const firsts = firstFits(candidatesByHash(hashes, hashes, elements), repeats)
  return firsts.map((first, index) => (first === -1 ? index : first))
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
