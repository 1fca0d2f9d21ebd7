import { readOrThrown } from '../values/fields'
import { isList } from '../values/kinds'
import type { Place, Segment } from '../values/place'
import { marked } from './colors'
import type { AllPhrases } from './phrases'
import { print, printIfShort, printLines, printThrown, roomFor, summaryOf } from './print'
import { settings } from './settings'
import { clip, escapeText, lengthOf } from './text'

/** What `judge` hands to the function that explains a verdict. */
export interface Writer {
  /** The phrase table in use. */
  readonly phrases: AllPhrases
  /** The table's negation if the check is negated, and otherwise empty: the first argument of every claim. */
  readonly not: string
  /** The subject, printed as by `print`. */
  readonly actual: string
  /**
   * A value on one line, bounded and escaped. If it is too long for the claim or the outcome, the report sums it up
   * there and prints it whole below.
   */
  print(value: unknown): string
}

/** The width of a value that a check puts into a line of detail. */
const DETAIL_WIDTH = 300
/** Where the details tell the cause, the whole value is only background. */
const BACKGROUND_ROOM = 2000

/** A value whole, after the name of its side. */
export function valueLines(side: 'actual' | 'expected', value: unknown, room: number): string[] {
  const label = settings().phrases[`${side}Text`]
  const lines = printLines(value, room).map(line => marked(side, line))
  return [`${lines.length > 1 ? label.trimEnd() : label} ${lines[0]}`, ...lines.slice(1)]
}

/** What the user's `displayedAs` makes of a place's value. */
function formatted({ value, format }: Place): string | undefined {
  try {
    return format && escapeText(clip(String(format(value)), roomFor(2)))
  } catch (error) {
    return settings().phrases.unprintable(printThrown(error))
  }
}

const keysRead = (segment: Segment | undefined): unknown[] => {
  if (typeof segment !== 'object') return segment === undefined ? [] : [segment]
  if ('mapKey' in segment) return [segment.mapKey]
  // A selector that only reads keys has them.
  return (segment as { keys?: PropertyKey[] }).keys ?? [undefined]
}

/** A container on one line. If it is abridged, it keeps the way to the places `below` and what identifies it. */
export function containerText(place: Place, width: number, below: readonly Place[]): string {
  const { value, parent, segment } = place
  const siblings = parent?.value
  const neighbour =
    typeof segment === 'number' && isList(siblings)
      ? readOrThrown(() => siblings[segment === 0 ? 1 : segment - 1])
      : null
  const path = below.flatMap(each => keysRead(each.segment))
  return formatted(place) ?? print(value, width, { paths: path.length > 0 ? [path] : [], neighbour })
}

/** A writer that notes the values which were too long for a sentence. */
export class NotingWriter implements Writer {
  readonly phrases = settings().phrases
  readonly not: string
  private subject: string | undefined
  private readonly long = new Map<string, unknown>()

  constructor(
    private readonly place: Place,
    negated: boolean,
  ) {
    this.not = negated ? this.phrases.not : ''
  }

  get actual(): string {
    return (this.subject ??= formatted(this.place) ?? this.print(this.place.value))
  }

  readonly print = (value: unknown): string => {
    const short = printIfShort(value)
    if (short !== undefined) return short
    const text = print(value, DETAIL_WIDTH)
    this.long.set(text, value)
    return text
  }

  /** A claim or an outcome with a summary in place of each long value, and those values. */
  shorten(words: string): { words: string; values: unknown[] } {
    const values: unknown[] = []
    for (const [text, value] of this.long) {
      if (!words.includes(text)) continue
      values.push(value)
      // "but had length 3: a list of 3 elements" would say it twice.
      const end = `: ${text}`
      words = words.endsWith(end) ? words.slice(0, -end.length) : words.replace(text, () => summaryOf(value))
    }
    return { words, values }
  }
}

/** The values that a sentence had no room for, in the room that the details leave. */
export function wholeValueLines(
  expected: unknown[],
  actual: unknown[],
  details: readonly string[],
): Record<'actual' | 'expected', string[]> {
  const share = (roomFor(1) - lengthOf(details)) / (expected.length + actual.length)
  const roomOf = (value: unknown): number =>
    Math.max(200, details.length > 0 && typeof value !== 'string' ? Math.min(share, BACKGROUND_ROOM) : share)
  return {
    expected: expected.flatMap(value => valueLines('expected', value, roomOf(value))),
    actual: actual.flatMap(value => valueLines('actual', value, roomOf(value))),
  }
}
