import type { RuntimeAdjective } from '../compare/adjective'
import type { Fields } from '../values/fields'
import { isError } from '../values/kinds'
import { type Outline, Outliner } from './printing/outline'
import type { Focus } from './printing/relevance'
import { displayOf, errorAppearance, nameOfAdjective } from './printing/appearance'
import { spread } from './printing/spread'
import { listLimit, settings } from './settings'
import { clip, lengthOf } from './text'

const WIDTH = 100
/** A value up to this length stands whole in a sentence. */
export const SENTENCE_WIDTH = 120
/** A value up to this length stays on one line of detail. */
const LINE_WIDTH = 160
/** More of a value that cannot be whole would tell no more. */
const ABRIDGED_ROOM = 1200
const THROWN_WIDTH = 300

/** A value on one line of about `width` characters. It never throws. */
export const print = (value: unknown, width = WIDTH, focus?: Focus): string =>
  new Outliner().fitted(value, width, focus).flat

/** A value on one line, or nothing if it would have to be abridged. */
export const printIfShort = (value: unknown, width = SENTENCE_WIDTH): string | undefined =>
  new Outliner().whole(value, width)?.flat

/** The characters of a report that each of so many offending values may take. */
export const roomFor = (count: number): number =>
  Math.max(WIDTH, (settings().maxReportLength * 0.85) / Math.min(Math.max(count, 1), listLimit()))

function linesWithin(outliner: Outliner, value: unknown, room: number, focus?: Focus): string[] {
  const fitting = (outline: Outline | undefined): string[] | undefined => {
    // Indentation takes room too, and long lines are better than leaving something out.
    for (const width of outline === undefined ? [] : [LINE_WIDTH, 4 * LINE_WIDTH, room]) {
      const lines = spread(outline as Outline, width)
      if (lines.length === 1 || lengthOf(lines) + 4 * lines.length <= room) return lines
    }
    return undefined
  }
  const whole = fitting(outliner.whole(value, room))
  return whole ?? spread(outliner.fitted(value, Math.min(room * 0.7, ABRIDGED_ROOM), focus), LINE_WIDTH)
}

/** A value whole, over several lines if need be. One that takes more than `room` characters is abridged. */
export const printLines = (value: unknown, room = roomFor(1), focus?: Focus): string[] =>
  linesWithin(new Outliner(), value, room, focus)

/** Lines of detail that hold a value whole: `linesWith(element, text => phrases.found(text, '[2]'))`. */
export const linesWith = (value: unknown, phrase: (text: string) => string, room?: number, focus?: Focus): string[] =>
  phrase(printLines(value, room, focus).join('\n')).split('\n')

/** What stands for a value in a sentence that is too short for it: "a list of 25 elements". */
export function summaryOf(value: unknown): string {
  const { phrases } = settings()
  try {
    const { name, text, parts } = new Outliner().appearance(value)
    if (typeof value === 'string') {
      const lines = value.length < 10_000_000 ? value.replace(/\n$/, '').split('\n').length : 1
      return lines > 1 ? phrases.textOfLines(lines) : phrases.textOfLength(value.length)
    }
    if (parts === undefined || text !== undefined) return print(value)
    if (parts.kind === 'fields') return phrases.objectOfSize(name || undefined, parts.count)
    return phrases.collectionOfSize(name || undefined, parts.count)
  } catch {
    return print(value)
  }
}

/** An exception's causes have lines of their own. */
function thrownOutliner(error: unknown): Outliner {
  try {
    if (isError(error) && displayOf(error) === undefined) {
      return new Outliner([error, errorAppearance(error as unknown as Fields, 'cause')])
    }
  } catch {
    // Printing it will say that it cannot be read.
  }
  return new Outliner()
}

/** Something that was thrown, on one line. If that is not all of it, `thrownInFull` has the rest. */
export function printThrown(error: unknown): string {
  const outliner = thrownOutliner(error)
  return (outliner.whole(error, THROWN_WIDTH) ?? outliner.fitted(error, WIDTH)).flat
}

/** Something that was thrown, whole; or no lines if `printThrown` has shown all of it. */
export function thrownInFull(error: unknown, room = roomFor(1)): string[] {
  const outliner = thrownOutliner(error)
  return outliner.whole(error, THROWN_WIDTH) === undefined ? linesWithin(outliner, error, room) : []
}

/** What an adjective is called in the language of reports. */
export const adjectiveName = (adjective: RuntimeAdjective): string => nameOfAdjective(adjective, print)

/** What a subject should do to match: "be positive". */
export function adjectiveClaim(adjective: RuntimeAdjective, not: string): string {
  const { phrases } = settings()
  const name = clip(adjectiveName(adjective), 1000)
  if (adjective.naming === 'matcher') return phrases.match(not, name)
  return adjective.naming === 'source' ? phrases.satisfy(not, name) : phrases.be(not, name)
}
