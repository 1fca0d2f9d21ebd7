import type { Comparer } from '../comparer'
import { LOOSE } from '../hash'
import type { RuleCursor } from '../rules'
import { match } from '../unordered/search'
import { type Gap, range } from './align'
import type { NearestMisses } from './nearest'

/** Two lists that differ. */
export interface Lists {
  readonly actual: ArrayLike<unknown>
  readonly expected: ArrayLike<unknown>
  readonly cursor: RuleCursor
}

/** An element that is at index `from` and should be at `to`. */
export interface Misplaced {
  readonly from: number
  readonly to: number
}

const MAX_REORDERED = 100_000
/** Entries that have no hash are each tried against every element. */
const MAX_REORDERED_LOOSE = 200
const MAX_PAIRED = 100

/** If the lists differ only in order: where the elements in the gaps belong. */
export function movesIn(comparer: Comparer, { actual, expected, cursor }: Lists, gaps: Gap[]): Misplaced[] | undefined {
  const inner = cursor.at('*')
  const { length } = actual
  if (inner === undefined || length !== expected.length || length > MAX_REORDERED || !Array.isArray(actual)) return
  const from = gaps.flatMap(gap => range(gap.actualStart, gap.actualEnd))
  const to = gaps.flatMap(gap => range(gap.expectedStart, gap.expectedEnd))
  const isOneChange = from.length === 1 && from[0] === to[0]
  if (from.length === 0 || isOneChange) return
  const [elements, entries] = [from.map(index => actual[index]), to.map(index => expected[index])]
  if (entries.length > MAX_REORDERED_LOOSE && comparer.hashes(entries, 'expected', inner).includes(LOOSE)) return
  const { entryOf } = match(comparer, elements, entries, inner)
  if (entryOf.includes(-1)) return
  const moves = from.map((index, at) => ({ from: index, to: to[entryOf[at]] })).filter(move => move.from !== move.to)
  return moves.length === 0 ? undefined : moves
}

/**
 * The indexes in a gap that are to be compared with each other, in order. Where one side is longer, each element of
 * the other is paired with the one most like it, so that an insertion beside a change is told from the change.
 */
export function* pairsIn(gap: Gap, lists: Lists, nearest: NearestMisses): Generator<readonly [number, number]> {
  const { actualStart, actualEnd, expectedStart, expectedEnd } = gap
  const cursor = lists.cursor.at('*')
  const maySkip = cursor !== undefined && Math.max(actualEnd - actualStart, expectedEnd - expectedStart) <= MAX_PAIRED
  for (let [a, b] = [actualStart, expectedStart]; a < actualEnd && b < expectedEnd; a++, b++) {
    const spare = actualEnd - a - (expectedEnd - b)
    if (maySkip && spare > 0) {
      a = Math.max(a, nearest.find(lists.expected[b], lists.actual, range(a, a + spare + 1), cursor))
    } else if (maySkip && spare < 0) {
      b = Math.max(b, nearest.findEntry(lists.actual[a], lists.expected, range(b, b - spare + 1), cursor))
    }
    yield [a, b]
  }
}
