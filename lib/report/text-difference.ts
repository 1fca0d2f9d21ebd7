import { firstDifference } from '../compare/differences/text-gaps'
import { marked, unmarked } from './colors'
import { ChangedLines } from './differences/changed-lines'
import { type Diff, sideLimit } from './differences/sides'
import { lineEndNote, MAX_STUDIED, textNotes, withPlainLineEnds } from './differences/text-notes'
import { TextPlaces, textWindow } from './differences/text-places'
import { roomFor, SENTENCE_WIDTH } from './print'
import { settings } from './settings'
import { escapeText, lengthOf, quote } from './text'

export { firstDifference, textWindow }

/** Texts up to this length are shown whole in a sentence. */
export const SHORT_TEXT = 50

export interface TextDifference {
  /** The outcome for the sentence, such as "but differs at line 3". Nothing, if the sentence is to hold both texts. */
  readonly but: string | undefined
  /** Lines that show where the texts differ, and that name a pattern if there is one. */
  readonly lines: string[]
  /** If one place or two short texts say it all: the two sides for the sentence, and the lines to show instead. */
  readonly inSentence?: { readonly actual: string; readonly expected: string; readonly lines: string[] }
  /** The two sides for a runner: whole while they are within the limit, and else the excerpt. */
  readonly diff: Diff
  /** The two sides around the first few changes. */
  readonly excerpt: Diff
}

type Described = Omit<TextDifference, 'diff'>

function wholeTexts(actual: string, expected: string): Diff | undefined {
  if (Math.max(actual.length, expected.length) > sideLimit()) return undefined
  const byLine = (write: (line: string) => string): Diff => {
    const [left, right] = [actual, expected].map(text => text.split('\n').map(write).join('\n'))
    return { actual: left, expected: right }
  }
  // Several lines go without quotes, unless an escape in one text would then read like the other text.
  const bare = actual.includes('\n') || expected.includes('\n') ? byLine(escapeText) : undefined
  const diff = bare !== undefined && bare.actual !== bare.expected ? bare : byLine(quote)
  return Math.max(diff.actual.length, diff.expected.length) < sideLimit() ? diff : undefined
}

function inSentence(places: TextPlaces, whole: string[], length: number): TextDifference['inSentence'] {
  const [gap] = places.gaps
  if (!places.areUnrelated) {
    const lines = whole.length > 0 ? whole : [settings().phrases.firstDiffersAt(gap.actualStart)]
    return { actual: places.around(gap, 'actual'), expected: places.around(gap, 'expected'), lines }
  }
  return length > SENTENCE_WIDTH
    ? undefined
    : { actual: places.whole('actual'), expected: places.whole('expected'), lines: [] }
}

function byPlaces(actual: string, expected: string, ignoreCase: boolean, room: number): Described {
  const { phrases } = settings()
  const places = new TextPlaces({ actual, expected }, ignoreCase)
  const index = firstDifference(actual, expected, ignoreCase)
  const excerpt = { actual: textWindow(actual, index), expected: textWindow(expected, index) }
  const listed = places.areUnrelated ? [phrases.firstDiffersAt(index)] : places.lines(room / 2)
  const sides = (wanted: string, found: string): string[] => [
    `${phrases.expectedText} ${wanted}`,
    `${phrases.actualText} ${found}`,
  ]
  const whole = actual.length + expected.length < room ? sides(places.whole('expected'), places.whole('actual')) : []
  const instead = places.areUnrelated
    ? sides(marked('expected', excerpt.expected), marked('actual', excerpt.actual))
    : []
  const fits = whole.length > 0 && lengthOf([...listed, ...whole]) <= room
  const isOne = places.complete && (places.areUnrelated || places.gaps.length === 1)
  return {
    but: isOne ? phrases.differsAt(phrases.index(index)) : phrases.differsInPlaces(places.gaps.length, places.complete),
    lines: [...listed, ...(fits ? whole : instead)],
    inSentence: isOne ? inSentence(places, fits ? whole : [], Math.max(actual.length, expected.length)) : undefined,
    excerpt,
  }
}

function byLines(changed: ChangedLines, context: number, room: number): Described {
  const { phrases } = settings()
  const { gaps } = changed
  const [actual, expected] = (['actual', 'expected'] as const).map(side => unmarked(changed.excerpt(side, context)))
  return {
    but:
      gaps.length > 1
        ? phrases.differsInPlaces(gaps.length, true)
        : phrases.differsAt(phrases.line(gaps[0].actualStart + 1)),
    lines: [phrases.linesDiffer, ...changed.rows(room)],
    excerpt: { actual, expected },
  }
}

function describe(actual: string, expected: string, ignoreCase: boolean, context: number, room: number): Described {
  const isShort = Math.max(actual.length, expected.length) <= SHORT_TEXT
  const changed = ChangedLines.of(actual, expected, ignoreCase, isShort ? 3 : 2)
  if (changed !== undefined && changed.gaps.length > 0) return byLines(changed, context, room)
  if (!isShort) return byPlaces(actual, expected, ignoreCase, room)
  return { but: undefined, lines: [], excerpt: { actual: quote(actual), expected: quote(expected) } }
}

/** How two texts differ. `context` counts the lines around a change in the excerpt, and `room` the characters of `lines`. */
export function textDifference(
  actual: string,
  expected: string,
  ignoreCase = false,
  context = 1,
  room = roomFor(1),
): TextDifference {
  const notes = textNotes(actual, expected, ignoreCase)
  const lineEnds = actual.length + expected.length < MAX_STUDIED ? lineEndNote(actual, expected, false) : undefined
  // Other line ends make every line differ, which would bury the lines that differ in more.
  const [a, b] = lineEnds === undefined ? [actual, expected] : [actual, expected].map(withPlainLineEnds)
  const isAll = lineEnds !== undefined && a === b
  const described = isAll
    ? describe(actual, expected, ignoreCase, context, 0)
    : describe(a, b, ignoreCase, context, room)
  const diff = { ...(wholeTexts(actual, expected) ?? described.excerpt), isShown: described.but !== undefined }
  if (isAll) {
    const but = described.but && settings().phrases.differsInLineEnds
    return { but, lines: notes, diff, excerpt: described.excerpt }
  }
  const noted = (lines: string[]): string[] => [...(lineEnds === undefined ? notes : [lineEnds]), ...lines]
  const { lines, inSentence } = described
  return {
    ...described,
    lines: noted(lines),
    inSentence: inSentence && { ...inSentence, lines: noted(inSentence.lines) },
    diff,
  }
}
