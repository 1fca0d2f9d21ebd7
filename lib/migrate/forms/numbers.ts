import type { Operand } from '../operands/operand'
import type { Claim } from './claim'
import { call, type Check, check, type Code, code, grouped, negatedIf } from './code'

export type Order = 'isGreaterThan' | 'isGreaterThanOrEqualTo' | 'isLessThan' | 'isLessThanOrEqualTo' | 'isBetween'

const FOR_DATES: Record<Order, string> = {
  isGreaterThan: 'isAfter',
  isGreaterThanOrEqualTo: 'isOnOrAfter',
  isLessThan: 'isBefore',
  isLessThanOrEqualTo: 'isOnOrBefore',
  isBetween: 'isBetween',
}

/** The adjectives take numbers and dates alike. */
const FOR_EITHER: Record<Order, readonly [adjective: string, holds: boolean]> = {
  isGreaterThan: ['greaterThan', true],
  isGreaterThanOrEqualTo: ['lessThan', false],
  isLessThan: ['lessThan', true],
  isLessThanOrEqualTo: ['greaterThan', false],
  isBetween: ['between', true],
}

/** The adjective for an order, and whether the order is the adjective or its negation. */
export function adjectiveFor(order: Order, bounds: readonly Operand[]): readonly [adjective: Code, holds: boolean] {
  const [name, holds] = FOR_EITHER[order]
  return [call(name, ...bounds), holds]
}

export const orderOfNumbers = ({ negated }: Claim, order: Order, ...bounds: Operand[]): Check[] => [
  negatedIf(negated, check(order, ...bounds)),
]

/** chai orders numbers and dates. */
export function orderOfNumbersOrDates(claim: Claim, order: Order, ...bounds: Operand[]): Check[] {
  const sides = [claim.subject, ...bounds]
  if (sides.some(side => side.is('date'))) return [negatedIf(claim.negated, check(FOR_DATES[order], ...bounds))]
  if (!sides.every(side => side.mayBe('date'))) return orderOfNumbers(claim, order, ...bounds)
  const [adjective, holds] = adjectiveFor(order, bounds)
  return [check(holds === claim.negated ? 'isNot' : 'is', adjective)]
}

export const withinTolerance = ({ negated }: Claim, expected: Operand, tolerance: Code): Check[] => [
  negatedIf(negated, check('isCloseTo', expected, tolerance)),
]

/** `toBeCloseTo`, which allows half a unit in the last of so many digits. */
export function withinDigits(claim: Claim, expected: Operand, given?: Operand): Check[] {
  const digits = given === undefined ? 2 : given.number
  const tolerance = Number.isInteger(digits) ? String(Number(`5e${-digits! - 1}`)) : code`10 ** -${grouped(given!)} / 2`
  return withinTolerance(claim, expected, tolerance)
}
