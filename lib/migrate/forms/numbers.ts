import type { Operand } from '../operands/operand'
import { NUMBERS, type Shape } from '../operands/shape'
import { type Claim, expectPositive } from './claim'
import { again, arrow, type Check, check, type Code, code, grouped, Left, negatedIf, quoted, when } from './code'
import { isNumber } from './properties'

export type Order = 'isGreaterThan' | 'isGreaterThanOrEqualTo' | 'isLessThan' | 'isLessThanOrEqualTo' | 'isBetween'

const FOR_DATES: Record<Order, string> = {
  isGreaterThan: 'isAfter',
  isGreaterThanOrEqualTo: 'isOnOrAfter',
  isLessThan: 'isBefore',
  isLessThanOrEqualTo: 'isOnOrBefore',
  isBetween: 'isBetween',
}

const asNumber = (subject: Shape): Check[] => when(!subject.is(...NUMBERS), isNumber())

/** Our checks also order texts and decimals, which the others reject. */
export function orderOfNumbers({ subject, negated }: Claim, order: Order, ...bounds: Operand[]): Check[] {
  const type = [subject, ...bounds].some(side => side.is('bigint'))
    ? when(!subject.is('bigint'), check('isOfType', quoted('bigint')))
    : asNumber(subject)
  return [...type, negatedIf(negated, check(order, ...bounds))]
}

/** chai orders numbers and dates. */
export function orderOfNumbersOrDates(claim: Claim, order: Order, ...bounds: Operand[]): Check[] {
  const sides = [claim.subject, ...bounds]
  if (sides.some(side => side.is('date'))) return [negatedIf(claim.negated, check(FOR_DATES[order], ...bounds))]
  if (sides.every(side => side.mayBe('date'))) throw new Left('it is not known whether it orders numbers or dates')
  if (sides.some(side => side.is('bigint'))) throw new Left('whether chai orders a bigint depends on its version')
  return orderOfNumbers(claim, order, ...bounds)
}

/** `isCloseTo` allows for rounding at the limit, where the others do not. This is their own arithmetic. */
function distance(expected: Operand, operator: string, tolerance: Code): Check[] {
  const arithmetic = arrow('value', value => code`Math.abs(${value} - ${grouped(expected)}) ${operator} ${tolerance}`)
  if (expected.is(...NUMBERS, 'bigint') && !expected.mayBe('null')) return [check('has', arithmetic)]
  // The subtraction would take `null` for 0, which `isCloseTo` refuses.
  return [check('isCloseTo', again(expected), tolerance), check('has', arithmetic)]
}

/** chai's `closeTo`. */
export function withinTolerance(claim: Claim, expected: Operand, tolerance: Operand): Check[] {
  expectPositive(claim)
  return [
    ...asNumber(claim.subject),
    ...distance(expected, '<=', tolerance.number === undefined ? again(tolerance) : tolerance),
  ]
}

/** `toBeCloseTo`, which demands less than half a unit in the last of so many digits. */
export function withinDigits({ subject, negated }: Claim, expected: Operand, given?: Operand): Check[] {
  const digits = given === undefined ? 2 : given.number
  const guard = asNumber(subject)
  if (digits === undefined || !Number.isInteger(digits)) {
    expectPositive({ subject, negated })
    return [...guard, ...distance(expected, '<', code`10 ** -${grouped(given!)} / 2`)]
  }
  const tolerance = 10 ** -digits / 2
  const rounded = (factor: number): string => String(Number((tolerance * factor).toPrecision(4)))
  if (negated) return [...guard, check('not.isCloseTo', expected, rounded(1))]
  const roundingIsSmall = Math.abs(expected.number ?? Infinity) * Number.EPSILON < tolerance / 1e5
  if (roundingIsSmall || /^-?Infinity$/.test(expected.text)) {
    return [...guard, check('isCloseTo', expected, rounded(0.9998))]
  }
  return [...guard, ...distance(expected, '<', Number(rounded(1)) <= tolerance ? rounded(1) : String(tolerance))]
}
