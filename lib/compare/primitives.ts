import type { Rules } from './rules'

/** Text without its case. Both directions are needed, for letters such as `ß` and `ς`. */
export const foldCase = (text: string): string => text.toLowerCase().toUpperCase()

/** Text without what the rules ignore in it. */
export function comparableText(text: string, { ignoreCase, ignoreWhitespace }: Rules): string {
  const spaced = ignoreWhitespace ? text.trim().replace(/\s+/g, ' ') : text
  return ignoreCase ? foldCase(spaced) : spaced
}

/** Whether two numbers are within a tolerance, allowing for the rounding of the numbers as they were written. */
export function isClose(a: number, b: number, tolerance: number): boolean {
  if (a === b) return true
  if (tolerance === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return false
  return Math.abs(a - b) <= tolerance + roundingOf(a) + roundingOf(b) + tolerance * Number.EPSILON
}

/** A safe integer is exact; any other number may be half a unit in the last place from what was meant. */
const roundingOf = (value: number): number => (Number.isSafeInteger(value) ? 0 : (Math.abs(value) * Number.EPSILON) / 2)

/** Equality of two values that are not both objects. */
export function primitivesEqual(a: unknown, b: unknown, rules: Rules): boolean {
  if (rules.byIdentity) return Object.is(a, b)
  if (a === b) return !rules.pedantic || rules.tolerance > 0 || Object.is(a, b)
  if (typeof a === 'number' && typeof b === 'number') return (a !== a && b !== b) || isClose(a, b, rules.tolerance)
  return typeof a === 'string' && typeof b === 'string' && comparableText(a, rules) === comparableText(b, rules)
}
