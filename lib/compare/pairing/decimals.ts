import { toleranceAround } from '../primitives'
import type { Rules } from '../rules'

/** Numbers whose exponents lie further apart are too long to line up digit by digit. */
const MAX_SHIFT = 10_000

/** A finite number as `digits × 10 ** exponent`. */
function parse(text: string): { digits: bigint; exponent: number } | undefined {
  const [, whole, fraction = '', exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? []
  return whole === undefined
    ? undefined
    : { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}

/** Whether the texts of two decimal numbers are within the tolerance. Unlike a `number`, this loses no digit. */
export function decimalsAreClose(actual: string, expected: string, rules: Rules): boolean {
  const numbers = [actual, expected, String(rules.percent || rules.tolerance)].flatMap(text => parse(text) ?? [])
  if (numbers.length < 3) return false
  const [, base, limit] = numbers
  if (rules.percent > 0) {
    limit.digits *= base.digits < 0n ? -base.digits : base.digits
    limit.exponent += base.exponent - 2
  }
  const exponents = numbers.map(({ exponent }) => exponent)
  const least = Math.min(...exponents)
  if (Math.max(...exponents) - least > MAX_SHIFT) {
    const allowed = toleranceAround(Number(expected), rules)
    return Math.abs(Number(actual)) + Math.abs(Number(expected)) < allowed
  }
  const [left, right, allowed] = numbers.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - least))
  return left - right <= allowed && right - left <= allowed
}
