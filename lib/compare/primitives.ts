import { hasTolerance, type Rules } from './rules'

/** Text without its case. Both directions are needed, for letters such as `ß` and `ς`. */
export const foldCase = (text: string): string => text.toLowerCase().toUpperCase()

/** Commands with a text, such as links and titles; colours and movements; and the short sequences. */
// eslint-disable-next-line no-control-regex
const ANSI = /\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-Z\\^-~]/g

/** Text without the escape sequences of terminals. */
export const withoutAnsi = (text: string): string => text.replace(ANSI, '')

/** A value as an adjective or a report gets it: a text loses its escape sequences, if the rules ignore them. */
export const withoutIgnoredAnsi = (value: unknown, { ignoreAnsi }: Rules): unknown =>
  ignoreAnsi && typeof value === 'string' ? withoutAnsi(value) : value

/** Text without the escape sequences and the white space that the rules ignore. */
export function tidyText(text: string, { ignoreAnsi, ignoreWhitespace }: Rules): string {
  const plain = ignoreAnsi ? withoutAnsi(text) : text
  return ignoreWhitespace ? plain.trim().replace(/\s+/g, ' ') : plain
}

/** Text without all that the rules ignore in it. */
export const comparableText = (text: string, rules: Rules): string =>
  rules.ignoreCase ? foldCase(tidyText(text, rules)) : tidyText(text, rules)

/** By how much a number may miss the expected one. A percentage allows for the rounding of its own arithmetic. */
export const toleranceAround = (
  expected: number,
  { tolerance, percent }: Pick<Rules, 'tolerance' | 'percent'>,
): number => (percent === 0 ? tolerance : Math.abs(expected) * (percent / 100) * (1 + 2 * Number.EPSILON))

/** Whether two numbers are within a tolerance, allowing for the rounding of the numbers as they were written. */
export function isClose(a: number, b: number, tolerance: number): boolean {
  if (a === b) return true
  if (tolerance === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return false
  return Math.abs(a - b) <= tolerance + roundingOf(a) + roundingOf(b) + tolerance * Number.EPSILON
}

/** A safe integer is exact; any other number may be half a unit in the last place from what was meant. */
const roundingOf = (value: number): number => (Number.isSafeInteger(value) ? 0 : (Math.abs(value) * Number.EPSILON) / 2)

/** Equality of two values that are not both objects. `b` is the expected one. */
export function primitivesEqual(a: unknown, b: unknown, rules: Rules): boolean {
  if (rules.byIdentity) return Object.is(a, b)
  if (a === b) return !rules.pedantic || hasTolerance(rules) || Object.is(a, b)
  if (typeof a === 'number' && typeof b === 'number')
    return (a !== a && b !== b) || isClose(a, b, toleranceAround(b, rules))
  return typeof a === 'string' && typeof b === 'string' && comparableText(a, rules) === comparableText(b, rules)
}
