import { isList } from '../../values/kinds'
import { elements, type PartList } from '../printing/appearance'
import { Outliner } from '../printing/outline'
import { spread } from '../printing/spread'
import { settings } from '../settings'
import { indent, lengthOf } from '../text'

/** The two sides of a comparison as text, for the diff view of a runner or an IDE. */
export interface Diff {
  readonly actual: string
  readonly expected: string
  /** Whether the report shows this very diff, so that a runner need not print it again. */
  readonly isShown?: boolean
}

/** The most characters of `actual` or `expected`: 100,000 at first. */
export const sideLimit = (): number => Math.min(10 * settings().maxReportLength, 10_000_000)

const SAMPLE = 20

/** Whether a long list, printed at a width, would pass the limit of a side, as far as a sample of its elements tells. */
export function isTooLong(list: PartList, width: number): boolean {
  const step = Math.floor(list.count / SAMPLE)
  if (step < 10) return false
  let room = sideLimit() / step
  for (let index = 0; index < SAMPLE && room >= 0; index++) {
    const outline = new Outliner().whole(list.at(index * step).value, room)
    room = outline === undefined ? -1 : room - lengthOf(indent(spread(outline, width)))
  }
  return room < 0
}

/** A value with each part on its own line; or nothing, if that passes the limit of a side. */
export function wholeSide(value: unknown): string[] | undefined {
  if (isList(value) && isTooLong(elements(value), 0)) return undefined
  const outline = new Outliner().whole(value, sideLimit())
  const lines = outline && spread(outline, 0)
  return lines !== undefined && lengthOf(lines) <= sideLimit() ? lines : undefined
}

/** Two values as the sides of a diff. If one is too large, `smaller` gives the sides, or else both are abridged. */
export function sidesOf(actual: unknown, expected: unknown, smaller?: () => Diff): Diff {
  const [left, right] = [wholeSide(actual), wholeSide(expected)]
  if (left !== undefined && right !== undefined) return { actual: left.join('\n'), expected: right.join('\n') }
  if (smaller !== undefined) return smaller()
  const abridged = (value: unknown): string =>
    spread(new Outliner().fitted(value, settings().maxReportLength / 5), 0).join('\n')
  return { actual: abridged(actual), expected: abridged(expected) }
}
