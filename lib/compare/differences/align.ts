import { diffArrays } from 'diff/lib/diff/array.js'

/** A stretch in which two lists differ: from a start up to an end in each. Either side may be empty. */
export interface Gap {
  readonly actualStart: number
  readonly actualEnd: number
  readonly expectedStart: number
  readonly expectedEnd: number
}

const MAX_EDITS = 400
const MAX_LENGTH = 500_000
const MAX_COMPARISONS = 1_000_000

const size = (gap: Gap): number => Math.max(gap.actualEnd - gap.actualStart, gap.expectedEnd - gap.expectedStart)

export function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset)
}

type IsEqualAt = (actual: number, expected: number) => boolean

function shortestEdit(whole: Gap, same: IsEqualAt, maxEditLength: number): Gap[] | undefined {
  let budget = MAX_COMPARISONS
  const changes = diffArrays(range(whole.actualStart, whole.actualEnd), range(whole.expectedStart, whole.expectedEnd), {
    comparator: (actual, expected) => budget-- > 0 && same(actual, expected),
    maxEditLength,
  })
  if (changes === undefined || budget < 0) return undefined
  const gaps: Gap[] = []
  let { actualStart: actual, expectedStart: expected } = whole
  let open: Gap | undefined
  for (const { added, removed, count } of changes) {
    const { actualStart, expectedStart } = open ?? { actualStart: actual, expectedStart: expected }
    if (!added) actual += count
    if (!removed) expected += count
    if (open !== undefined && (added || removed)) gaps.pop()
    open = added || removed ? { actualStart, expectedStart, actualEnd: actual, expectedEnd: expected } : undefined
    if (open !== undefined) gaps.push(open)
  }
  return gaps
}

/**
 * Where two lists differ, so that one insertion is one gap. Lists that differ too much to align within the budget
 * give one gap, to be read position by position.
 */
export function align(actualLength: number, expectedLength: number, same: IsEqualAt, maxEdits = MAX_EDITS): Gap[] {
  let start = 0
  while (start < actualLength && start < expectedLength && same(start, start)) start++
  let [actualEnd, expectedEnd] = [actualLength, expectedLength]
  while (actualEnd > start && expectedEnd > start && same(actualEnd - 1, expectedEnd - 1)) {
    actualEnd--
    expectedEnd--
  }
  const whole = { actualStart: start, actualEnd, expectedStart: start, expectedEnd }
  if (size(whole) === 0) return []
  if (size(whole) === 1 || size(whole) > MAX_LENGTH || actualEnd === start || expectedEnd === start) return [whole]
  const gaps = shortestEdit(whole, same, maxEdits)
  if (gaps === undefined) return [whole]
  const edits = gaps.reduce((sum, gap) => sum + size(gap), 0)
  if (actualEnd !== expectedEnd) return gaps
  let inPlace = 0
  for (let index = start; index < actualEnd && inPlace <= edits; index++) if (!same(index, index)) inPlace++
  return inPlace <= edits ? [whole] : gaps
}

/** A gap of equal length on both sides, less the positions in it that are the same. */
export function splitInPlace(gap: Gap, same: IsEqualAt): Gap[] {
  const shift = gap.expectedStart - gap.actualStart
  if (gap.expectedEnd - gap.actualEnd !== shift) return [gap]
  const gaps: Gap[] = []
  for (let end = gap.actualStart; end < gap.actualEnd; end++) {
    const start = end
    while (end < gap.actualEnd && !same(end, end + shift)) end++
    if (end > start) {
      gaps.push({ actualStart: start, actualEnd: end, expectedStart: start + shift, expectedEnd: end + shift })
    }
  }
  return gaps
}
