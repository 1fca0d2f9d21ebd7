import { align, type Gap, splitInPlace } from '../../compare/differences/align'
import { foldCase } from '../../compare/primitives'
import { marked } from '../colors'
import { print } from '../print'
import { listLimit, settings } from '../settings'
import { indent, lengthOf, quote } from '../text'
import { type Side, TextPlaces } from './text-places'

const MAX_LINES = 200_000
/** A changed line up to this length is shown whole, and a longer one by its places. */
const MAX_WHOLE = 400
/** In a longer line than this a change is hard to see, so its places are listed too. */
const EASY_TO_SCAN = 100
const SIGNS = { actual: '-', expected: '+' }

/** The lines in which two texts differ. */
export class ChangedLines {
  readonly gaps: readonly Gap[]
  private readonly digits: number

  private constructor(
    private readonly lines: Record<Side, readonly string[]>,
    private readonly ignoreCase: boolean,
  ) {
    const { actual, expected } = lines
    const same = (a: number, b: number): boolean =>
      actual[a] === expected[b] || (ignoreCase && foldCase(actual[a]) === foldCase(expected[b]))
    this.gaps = align(actual.length, expected.length, same).flatMap(gap => splitInPlace(gap, same))
    const last = this.gaps.at(-1)
    this.digits = String(Math.max(last?.actualEnd ?? 0, last?.expectedEnd ?? 0) + 1).length
  }

  /** Nothing, if the texts are not a manageable number of lines, or fewer than `least`. */
  static of(actual: string, expected: string, ignoreCase: boolean, least: number): ChangedLines | undefined {
    const lines = { actual: actual.split('\n', MAX_LINES + 1), expected: expected.split('\n', MAX_LINES + 1) }
    const most = Math.max(lines.actual.length, lines.expected.length)
    return most < least || most > MAX_LINES ? undefined : new ChangedLines(lines, ignoreCase)
  }

  /** The changed lines with their numbers, each run between two lines that are the same: all, if there is room. */
  rows(room: number): string[] {
    const all = this.runs(room, room / 10)
    if (all.count === this.gaps.length && lengthOf(all.rows) <= room) return all.rows
    const { rows, count } = this.runs(Math.min(room, listLimit() * 100), listLimit() / 2)
    return count < this.gaps.length ? [...rows, settings().phrases.andMore(this.gaps.length - count)] : rows
  }

  /** One side of the first few runs, amid `context` lines that are the same. */
  excerpt(side: Side, context: number): string {
    const gaps = this.gaps.slice(0, listLimit() / 4)
    let shownUpTo = 0
    const lines = gaps.flatMap((gap, index) => {
      const before = this.lines.actual.slice(Math.max(shownUpTo, gap.actualStart - context), gap.actualStart)
      shownUpTo = Math.min(gap.actualEnd + context, this.gaps[index + 1]?.actualStart ?? Infinity)
      const count = Math.min(gap[`${side}End`] - gap[`${side}Start`], listLimit() / 2)
      const changed = Array.from({ length: count }, (_, offset) => this.changed(gap, offset, side).text)
      const after = this.lines.actual.slice(gap.actualEnd, shownUpTo)
      return [...before.map(line => print(line)), ...changed, ...after.map(line => print(line))]
    })
    return lines.join('\n')
  }

  private runs(room: number, mostRows: number): { rows: string[]; count: number } {
    const rows: string[] = []
    let [count, shownUpTo, length] = [0, 0, 0]
    for (; count < this.gaps.length && length < room; count++) {
      const gap = this.gaps[count]
      const isAfterShown = gap.actualEnd < (this.gaps[count + 1]?.actualStart ?? this.lines.actual.length)
      const run = [
        ...(gap.actualStart > shownUpTo ? [this.same(gap.actualStart - 1)] : []),
        ...this.sideRows(gap, 'actual', mostRows, room / 2),
        ...this.sideRows(gap, 'expected', mostRows, room / 2),
        ...(isAfterShown ? [this.same(gap.actualEnd)] : []),
      ]
      shownUpTo = gap.actualEnd + 1
      length += lengthOf(run)
      rows.push(...run)
    }
    return { rows, count }
  }

  private numbered(sign: string, index: number): string {
    return `${sign} ${String(index + 1).padStart(this.digits)} `
  }

  private same(index: number): string {
    return marked('aside', this.numbered(' ', index) + print(this.lines.actual[index], EASY_TO_SCAN + 20))
  }

  private sideRows(gap: Gap, side: Side, mostRows: number, room: number): string[] {
    const [start, end] = [gap[`${side}Start`], gap[`${side}End`]]
    const rows: string[] = []
    let offset = 0
    for (let length = 0; start + offset < end && offset < mostRows && length <= room; offset++) {
      const { text, places } = this.changed(gap, offset, side)
      const below = side === 'expected' ? indent(places?.lines(room / 4) ?? [], ' '.repeat(this.digits + 3)) : []
      const row = [marked(side, this.numbered(SIGNS[side], start + offset)) + text, ...below]
      length += lengthOf(row)
      rows.push(...row)
    }
    const rest = end - start - offset
    return rest === 0 ? rows : [...rows, marked(side, `${SIGNS[side]} ${settings().phrases.moreLines(rest)}`)]
  }

  /** A changed line, and the places in it if they are hard to see. */
  private changed(gap: Gap, offset: number, side: Side): { text: string; places?: TextPlaces } {
    const line = this.lines[side][gap[`${side}Start`] + offset]
    const hasPartner = gap.actualStart + offset < gap.actualEnd && gap.expectedStart + offset < gap.expectedEnd
    if (!hasPartner) return { text: marked(side, line.length > MAX_WHOLE ? print(line, MAX_WHOLE) : quote(line)) }
    const [actual, expected] = [
      this.lines.actual[gap.actualStart + offset],
      this.lines.expected[gap.expectedStart + offset],
    ]
    const places = new TextPlaces({ actual, expected }, this.ignoreCase)
    const isHard = Math.max(actual.length, expected.length) > EASY_TO_SCAN && !places.areUnrelated
    const text =
      line.length <= MAX_WHOLE || places.gaps.length === 0 ? places.whole(side) : places.around(places.gaps[0], side)
    return { text, places: isHard ? places : undefined }
  }
}
