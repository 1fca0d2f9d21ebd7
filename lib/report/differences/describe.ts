import type { Difference } from '../../compare/differences/differences'
import { tidyText, withoutIgnoredAnsi } from '../../compare/primitives'
import type { Rules } from '../../compare/rules'
import type { RuntimeAdjective } from '../../compare/adjective'
import { elementsOf } from '../../values/elements'
import { marked } from '../colors'
import { type Findings, findingLines, someLines } from '../judgement'
import { adjectiveClaim, linesWith, print, printIfShort, printThrown, summaryOf } from '../print'
import { settings } from '../settings'
import { indent } from '../text'
import { textDifference } from '../text-difference'
import { valueLines } from '../writer'
import { blamesExpected, reasonNotes, sameNameNote, textsOf, timeNotes, typeName } from './notes'
import { markedPair } from './text-places'

/** Two values that differ, as the pieces of "should be (expected), (but)" and the lines below that. */
export interface Contrast {
  readonly expected: string
  readonly but: string
  readonly details: readonly string[]
  /** If the outcome is just "but was" and the value: those of the two values that were too long for it, whole. */
  readonly values?: readonly string[]
}

/** What there is to know besides the difference itself. */
export interface Framing {
  readonly rules: Rules
  /** The characters that this difference may take. */
  readonly room: number
  /** Whether a difference in a list's record is followed by that record. */
  readonly showsRecords?: boolean
  /** The lines for the parts of two values that were reported as wholes, if they say more. */
  partLines(difference: Difference): string[]
}

const SHORT_LIST = 60

function orderContrast({ actual, expected, moves = [] }: Difference, { room }: Framing): Contrast {
  const { phrases } = settings()
  const [found, wanted] = [printIfShort(actual, SHORT_LIST), printIfShort(expected, SHORT_LIST)]
  if (found !== undefined && wanted !== undefined) {
    return { expected: marked('expected', wanted), but: phrases.hadOtherOrder(marked('actual', found)), details: [] }
  }
  const elements = elementsOf(actual as Iterable<unknown>)
  const last = elements.length - 1
  const isReversed = moves.length >= last && last > 1 && moves.every(({ from, to }) => from + to === last)
  const shown = isReversed ? [moves[0], moves[moves.length - 1]] : moves
  const width = Math.max(100, Math.min(300, room / shown.length))
  const details = someLines(shown, ({ from, to }) =>
    phrases.belongsAt(print(elements[from], width, { neighbour: elements[to] }), `[${from}]`, `[${to}]`),
  )
  return { expected: wanted ?? phrases.theExpectedList, but: phrases.hadSameElements(isReversed), details }
}

/** Two values that both sides have, and that differ as wholes. */
export function contrastOf(difference: Difference, framing: Framing): Contrast {
  if (difference.kind === 'order') return orderContrast(difference, framing)
  const { phrases } = settings()
  const { rules, room } = framing
  const [actual, expected] = [difference.actual, difference.expected].map(side => withoutIgnoredAnsi(side, rules))
  const times = timeNotes(actual, expected)
  const notes = [...reasonNotes(difference), ...times, ...framing.partLines(difference)]
  const texts = difference.kind === 'value' && times.length === 0 ? textsOf(actual, expected) : undefined
  const spaced = texts?.map(text => tidyText(text, rules))
  const text = spaced && textDifference(spaced[0], spaced[1], rules.ignoreCase, 1, room)
  if (text?.inSentence !== undefined) {
    const { inSentence } = text
    return {
      expected: inSentence.expected,
      but: phrases.was(inSentence.actual),
      details: [...notes, ...inSentence.lines],
    }
  }
  if (text?.but !== undefined) {
    return { expected: phrases.theExpectedText, but: text.but, details: [...notes, ...text.lines] }
  }
  const [found, wanted] = [printIfShort(actual), printIfShort(expected)]
  const pair = markedPair(found ?? summaryOf(actual), wanted ?? summaryOf(expected))
  const share = found === undefined && wanted === undefined ? room / 2 : room
  const values = [
    ...(wanted === undefined ? valueLines('expected', expected, share) : []),
    ...(found === undefined ? valueLines('actual', actual, share) : []),
  ]
  const details = [...notes, ...(text?.lines ?? [])]
  if (found === undefined || found !== wanted)
    return { expected: pair.expected, but: phrases.was(pair.actual), details, values }
  // The two print alike, so the outcome has to say that they are two.
  const reasons = details.filter(line => line !== phrases.otherInstance)
  return { expected: pair.expected, but: phrases.wasAnother(pair.actual), details: reasons }
}

function adjectiveLines(difference: Difference, label: string, { rules, room }: Framing, tags: string): string[] {
  const { phrases } = settings()
  const actual = withoutIgnoredAnsi(difference.actual, rules)
  const adjective = difference.adjective as RuntimeAdjective
  const found = printIfShort(actual)
  const claim = marked('expected', adjectiveClaim(adjective, '')) + tags
  const details = [
    ...(adjective.traits.details?.(actual) ?? []),
    ...(found === undefined ? valueLines('actual', actual, room) : []),
  ]
  return [phrases.sentence(label, claim, phrases.was(marked('actual', found ?? summaryOf(actual)))), ...indent(details)]
}

/** One difference in a line or a few. `path` leads to it, and `tags` follows the claim. */
export function linesOf(difference: Difference, path: string, framing: Framing, tags = ''): string[] {
  const { phrases } = settings()
  const { kind, actual, expected, outcome } = difference
  const label = path || phrases.it
  const oneSided = (side: 'actual' | 'expected', phrase: (label: string, value: string) => string): string[] =>
    linesWith(difference[side], text => phrase(label, marked(side, text)), framing.room)
  switch (kind) {
    case 'missing':
      return oneSided('expected', phrases.partMissing)
    case 'unexpected':
      return oneSided('actual', phrases.partUnexpected)
    case 'missingMember':
      return oneSided('expected', phrases.memberMissing)
    case 'unexpectedMember':
      return oneSided('actual', phrases.memberUnexpected)
    case 'unreadable': {
      const error = printThrown(difference.error)
      return [
        blamesExpected(difference) ? phrases.expectedUnreadable(path, error) : phrases.partUnreadable(label, error),
      ]
    }
    case 'adjective':
      if (typeof outcome === 'object') return findingLines(outcome as Findings, path)
      return adjectiveLines(difference, label, framing, tags)
  }
  if (difference.isOpened) {
    const [name, other] = [typeName(actual), typeName(expected)]
    if (name === other) return [`${label}: ${sameNameNote(actual as object, expected as object)}`]
    return [phrases.partOfOtherClass(label, marked('actual', name), marked('expected', other))]
  }
  const { expected: wanted, but, details, values = [] } = contrastOf(difference, framing)
  return [phrases.sentence(label, phrases.be('', wanted) + tags, but), ...indent([...details, ...values])]
}
