import { foldCase } from '../primitives'
import { align, type Gap, splitInPlace } from './align'

const CHUNK = 4096
/** Longer stretches are not aligned. */
const MAX_ALIGNED = 100_000
const MAX_EDITS = 120
const MAX_GAPS = 1000
/** Changes with fewer characters than this between them count as one. */
const NEAR = 6

const folding = (ignoreCase: boolean): ((text: string) => string) => (ignoreCase ? foldCase : String)
const splitsPair = (text: string, index: number): boolean => (text.codePointAt(index - 1) ?? 0) > 0xffff

/** The index at which two texts start to differ. */
export function firstDifference(a: string, b: string, ignoreCase = false): number {
  const end = Math.min(a.length, b.length)
  const fold = folding(ignoreCase)
  let index = 0
  while (index + CHUNK < end && fold(a.slice(index, index + CHUNK)) === fold(b.slice(index, index + CHUNK)))
    index += CHUNK
  while (index < end && fold(a[index]) === fold(b[index])) index++
  return splitsPair(a, index) ? index - 1 : index
}

/** How many characters at the end of two texts are the same. */
export function commonEnd(a: string, b: string, ignoreCase: boolean): number {
  const most = Math.min(a.length, b.length)
  const fold = folding(ignoreCase)
  const before = (text: string, length: number, size: number): string =>
    fold(text.slice(text.length - length - size, text.length - length))
  let length = 0
  while (length + CHUNK < most && before(a, length, CHUNK) === before(b, length, CHUNK)) length += CHUNK
  while (length < most && before(a, length, 1) === before(b, length, 1)) length++
  return length
}

/** For two huge texts of one length: the single characters that differ. */
function scanInPlace(a: string, b: string, ignoreCase: boolean): Gap[] {
  const gaps: Gap[] = []
  for (let start = 0; gaps.length < MAX_GAPS;) {
    start += firstDifference(a.slice(start), b.slice(start), ignoreCase)
    if (start >= a.length) break
    const end = start + (splitsPair(a, start + 1) ? 2 : 1)
    gaps.push({ actualStart: start, actualEnd: end, expectedStart: start, expectedEnd: end })
    start = end
  }
  return gaps
}

function merged(gaps: readonly Gap[]): Gap[] {
  const result: Gap[] = []
  for (const gap of gaps) {
    const last = result.at(-1)
    if (last === undefined || gap.actualStart - last.actualEnd >= NEAR) result.push(gap)
    else result[result.length - 1] = { ...last, actualEnd: gap.actualEnd, expectedEnd: gap.expectedEnd }
  }
  return result
}

/** The stretches in which two texts differ, and whether those are all. None splits a surrogate pair. */
export function textGaps(actual: string, expected: string, ignoreCase: boolean): { gaps: Gap[]; complete: boolean } {
  const start = firstDifference(actual, expected, ignoreCase)
  const end = commonEnd(actual.slice(start), expected.slice(start), ignoreCase)
  const [a, b] = [actual, expected].map(text => text.slice(start, text.length - end))
  const same = (i: number, j: number): boolean => a[i] === b[j] || (ignoreCase && foldCase(a[i]) === foldCase(b[j]))
  const isHuge = Math.max(a.length, b.length) > MAX_ALIGNED
  let gaps: Gap[]
  if (!isHuge) gaps = align(a.length, b.length, same, MAX_EDITS).flatMap(gap => splitInPlace(gap, same))
  else if (a.length === b.length) gaps = scanInPlace(a, b, ignoreCase)
  else gaps = [{ actualStart: 0, actualEnd: a.length, expectedStart: 0, expectedEnd: b.length }]
  const down = (text: string, index: number): number => start + index - Number(splitsPair(text, start + index))
  const up = (text: string, index: number): number => start + index + Number(splitsPair(text, start + index))
  return {
    gaps: merged(gaps).map(gap => ({
      actualStart: down(actual, gap.actualStart),
      actualEnd: up(actual, gap.actualEnd),
      expectedStart: down(expected, gap.expectedStart),
      expectedEnd: up(expected, gap.expectedEnd),
    })),
    complete: !isHuge || (a.length === b.length && gaps.length < MAX_GAPS),
  }
}
