import { align, type Gap } from '../compare/differences/align'
import { foldCase } from '../compare/primitives'
import type { Diff } from './judgement'
import { listLimit, settings } from './settings'
import { escapeCharacter, quote, sliceWhole } from './text'

/** Texts up to this length are shown whole in a sentence. */
export const SHORT_TEXT = 50
const BEFORE = 25
const AFTER = 45
const MAX_LINES = 200_000
const CHUNK = 4096

export function firstDifference(a: string, b: string, ignoreCase = false): number {
  const end = Math.min(a.length, b.length)
  const fold = ignoreCase ? foldCase : String
  let index = 0
  while (index + CHUNK < end && fold(a.slice(index, index + CHUNK)) === fold(b.slice(index, index + CHUNK)))
    index += CHUNK
  while (index < end && fold(a[index]) === fold(b[index])) index++
  return (a.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index
}

/** The text around an index, quoted, with `…` where it goes on. */
export function textWindow(text: string, index: number): string {
  const start = index > BEFORE + 10 ? index - BEFORE : 0
  const end = index + AFTER
  return `${start > 0 ? '…' : ''}${quote(sliceWhole(text, start, end))}${end < text.length ? '…' : ''}`
}

/** Says so if the first characters to differ could be taken for each other. */
function characterNotes(actual: string, expected: string, index: number): string[] {
  const { phrases } = settings()
  const [a, b] = [actual, expected].map(text => [...text.slice(index, index + 2)][0] ?? '')
  if (a === '' || b === '' || !/[^ -~]/.test(a + b) || quote(a + b).includes('\\')) return []
  const note = phrases.otherCharacter(index, escapeCharacter(a), escapeCharacter(b))
  return actual.length < 1_000_000 && actual.normalize() === expected.normalize() ? [phrases.unicodeForm, note] : [note]
}

interface Row {
  readonly sign: ' ' | '-' | '+'
  readonly line: number
  readonly text: string
}

/** A gap of equal length on both sides, less the lines in it that are the same. */
function splitInPlace(gap: Gap, same: (a: number, b: number) => boolean): Gap[] {
  const shift = gap.expectedStart - gap.actualStart
  if (gap.expectedEnd - gap.actualEnd !== shift) return [gap]
  const gaps: Gap[] = []
  for (let end = gap.actualStart; end < gap.actualEnd; end++) {
    const start = end
    while (end < gap.actualEnd && !same(end, end + shift)) end++
    if (end > start)
      gaps.push({ actualStart: start, actualEnd: end, expectedStart: start + shift, expectedEnd: end + shift })
  }
  return gaps
}

/** The changed lines amid some that are not, in runs; nothing if the texts are not a manageable number of lines. */
function changedLines(actual: string, expected: string, ignoreCase: boolean, context: number): Row[][] | undefined {
  const [left, right] = [actual, expected].map(text => text.split('\n', MAX_LINES + 1))
  const most = Math.max(left.length, right.length)
  if (most < 3 || most > MAX_LINES) return undefined
  const same = (a: number, b: number): boolean =>
    left[a] === right[b] || (ignoreCase && foldCase(left[a]) === foldCase(right[b]))
  const limit = listLimit()
  const rows = (sign: Row['sign'], lines: string[], start: number, end: number, others: string[] = []): Row[] =>
    lines.slice(start, Math.min(end, start + limit / 2)).map((text, offset) => ({
      sign,
      line: start + offset + 1,
      text: textWindow(text, offset < others.length ? firstDifference(text, others[offset], ignoreCase) : 0),
    }))
  const gaps = align(left.length, right.length, same).flatMap(gap => splitInPlace(gap, same))
  let shownUpTo = 0
  return gaps.map(({ actualStart, actualEnd, expectedStart, expectedEnd }, index) => {
    const found = left.slice(actualStart, Math.min(actualEnd, actualStart + limit))
    const wanted = right.slice(expectedStart, Math.min(expectedEnd, expectedStart + limit))
    const before = rows(' ', left, Math.max(shownUpTo, actualStart - context), actualStart)
    shownUpTo = Math.min(actualEnd + context, gaps[index + 1]?.actualStart ?? left.length)
    const isCut = Math.max(actualEnd - actualStart, expectedEnd - expectedStart) > limit / 2
    return [
      ...before,
      ...rows('-', left, actualStart, actualEnd, wanted),
      ...rows('+', right, expectedStart, expectedEnd, found),
      ...(isCut ? [{ sign: ' ' as const, line: 0, text: '…' }] : rows(' ', left, actualEnd, shownUpTo)),
    ]
  })
}

/** Lines that show where two texts differ, and the two sides for a runner's diff. `context` counts lines. */
export function textDifference(
  actual: string,
  expected: string,
  ignoreCase = false,
  context = 1,
): { lines: string[]; diff: Diff } {
  const { phrases } = settings()
  const index = firstDifference(actual, expected, ignoreCase)
  const notes = characterNotes(actual, expected, index)
  const diff = { actual: textWindow(actual, index), expected: textWindow(expected, index) }
  const runs = changedLines(actual, expected, ignoreCase, context)
  if (runs === undefined) {
    if (Math.max(actual.length, expected.length) <= SHORT_TEXT) {
      return { lines: notes, diff: { actual: quote(actual), expected: quote(expected) } }
    }
    const sides = [`  ${phrases.expectedText} ${diff.expected}`, `  ${phrases.actualText} ${diff.actual}`]
    return { lines: [phrases.firstDiffersAt(index), ...sides, ...notes], diff }
  }
  const shown = runs.slice(0, listLimit() / 4)
  const rows = shown.flat()
  const width = String(Math.max(...rows.map(row => row.line))).length
  const lines = rows.map(({ sign, line, text }) => `${sign} ${String(line || '').padStart(width)} ${text}`)
  if (runs.length > shown.length) lines.push(phrases.andMore(runs.length - shown.length))
  const side = (other: string): string =>
    rows
      .filter(row => row.sign !== other)
      .map(row => row.text)
      .join('\n')
  return { lines: [phrases.linesDiffer, ...lines, ...notes], diff: { actual: side('+'), expected: side('-') } }
}
