import { firstDifference } from '../../compare/differences/text-gaps'
import { foldCase } from '../../compare/primitives'
import { settings } from '../settings'
import { escapeCharacter, quote } from '../text'

/** Looking for a pattern copies both texts several times. */
export const MAX_STUDIED = 2_000_000

export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n')

const lineEndsOf = (text: string): string => [...new Set(text.match(/\r\n?|\n/g))].sort().map(quote).join(', ')

/** How the line ends of two texts differ. Unless that is all, each text must keep to one kind. */
export function lineEndNote(actual: string, expected: string, isAll: boolean): string | undefined {
  const [found, wanted] = [lineEndsOf(actual), lineEndsOf(expected)]
  const isMixed = !isAll && (found + wanted).includes(',')
  return found === wanted || !found || !wanted || isMixed
    ? undefined
    : settings().phrases.otherLineEnds(found, wanted, isAll)
}

/** The one way in which two texts differ, if there is such a way. */
function patternNote(actual: string, expected: string, ignoreCase: boolean): string | undefined {
  const { phrases } = settings()
  const [a, b] = ignoreCase ? [foldCase(actual), foldCase(expected)] : [actual, expected]
  const alike = (change: (text: string) => string): boolean => change(a) === change(b)
  if (alike(withPlainLineEnds)) return lineEndNote(a, b, true) ?? phrases.onlyWhitespace
  if (alike(text => text.replace(/\r?\n$/, ''))) return phrases.onlyLastLineEnd(a.length > b.length)
  if (alike(text => text.replace(/\s+/g, ''))) return phrases.onlyWhitespace
  if (alike(text => text.normalize())) return phrases.unicodeForm
  if (alike(foldCase)) return phrases.onlyCase
  return alike(text => text.split('\n').sort().join('\n')) ? phrases.onlyLineOrder : undefined
}

/** Says so if the first characters to differ could be taken for each other. */
function characterNote(actual: string, expected: string, ignoreCase: boolean): string | undefined {
  const index = firstDifference(actual, expected, ignoreCase)
  const [a, b] = [actual, expected].map(text => [...text.slice(index, index + 2)][0] ?? '')
  if (a === '' || b === '' || !/[^ -~]/.test(a + b) || quote(a + b).includes('\\')) return undefined
  return settings().phrases.otherCharacter(index, escapeCharacter(a), escapeCharacter(b))
}

/** What a reader might not see in two texts that differ. */
export function textNotes(actual: string, expected: string, ignoreCase: boolean): string[] {
  const pattern = actual.length + expected.length < MAX_STUDIED ? patternNote(actual, expected, ignoreCase) : undefined
  return [pattern, characterNote(actual, expected, ignoreCase)].filter(note => note !== undefined)
}
