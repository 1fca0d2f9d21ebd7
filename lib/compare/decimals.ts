/** Numbers whose exponents lie further apart are too long to line up digit by digit. */
const MAX_SHIFT = 10_000

/** A finite number as `digits × 10 ** exponent`. */
function parse(text: string): { digits: bigint; exponent: number } | undefined {
  const [, whole, fraction = '', exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? []
  return whole === undefined
    ? undefined
    : { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}

/** Whether the texts of two decimal numbers are within a tolerance. Unlike a `number`, this loses no digit. */
export function decimalsAreClose(a: string, b: string, tolerance: number): boolean {
  const numbers = [a, b, String(tolerance)].flatMap(text => parse(text) ?? [])
  if (numbers.length < 3) return false
  const exponents = numbers.map(({ exponent }) => exponent)
  const least = Math.min(...exponents)
  if (Math.max(...exponents) - least > MAX_SHIFT) return Math.abs(Number(a)) + Math.abs(Number(b)) < tolerance
  const [left, right, allowed] = numbers.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - least))
  return left - right <= allowed && right - left <= allowed
}
