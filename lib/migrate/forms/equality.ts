import { Operand } from '../operands/operand'
import { NULLISH, NUMBERS, PRIMITIVES, type Shape } from '../operands/shape'
import type { Claim } from './claim'
import { type Check, check, type Code, Left, negatedIf, NeverFails, ours, when } from './code'

/** How a library's deep equality treats what ours tells apart. */
export interface Depth {
  readonly classes: boolean
  readonly undefinedKeys: boolean
  /** The code for an expected value, if parts of it need a port of their own. */
  readonly translate?: (expected: Operand) => Code
}

export const WITH_CLASSES: Depth = { classes: true, undefinedKeys: true }
export const WITHOUT_CLASSES: Depth = { classes: false, undefinedKeys: true }

/** `is` for an adjective, or `isNot`. */
export const state = ({ negated }: Claim, adjective: string): Check[] => [
  check(negated ? 'isNot' : 'is', ours(adjective)),
]

const isAlwaysTruthy = ({ node, text, string }: Operand): boolean =>
  /^(Object|Array|Function|ArrowFunction)Expression$/.test(node.type) || text === 'true' || Boolean(string)

export function truthy({ subject, negated }: Claim): Check[] {
  if (!negated && subject instanceof Operand && isAlwaysTruthy(subject)) {
    throw new NeverFails('its subject is a literal that is always truthy')
  }
  return [check('is', ours(negated ? 'Falsy' : 'Truthy'))]
}

/** The subject is `true`, `false`, `null`, `undefined` or `NaN`. */
export function constant(claim: Claim, value: string): Check[] {
  const { subject, negated } = claim
  if (!negated && subject instanceof Operand && subject.text === value) {
    throw new NeverFails('it compares a value with itself')
  }
  // `isNot(Null)` also rejects `undefined`, and `isNot(true)` all that is no boolean.
  if (value === 'undefined') return state(claim, 'Undefined')
  if (value === 'null' && !(negated && subject.mayBe('undefined'))) return state(claim, 'Null')
  if (negated) return [check('isNotSameAs', value)]
  return [check('is', value === 'NaN' ? ours('NotANumber') : value)]
}

const isConstant = (operand: Operand): boolean => /^(true|false|null|undefined)$/.test(operand.text)

function expectComparable({ subject, negated }: Claim, expected: Operand): void {
  if (negated && /^(Object|Array)Expression$/.test(expected.node.type)) {
    throw new NeverFails('nothing is identical to a new object or array')
  }
  const isFixed = /^Identifier$|(String|Numeric|Boolean|Null)Literal$/.test(expected.node.type)
  if (!negated && isFixed && subject instanceof Operand && subject.text === expected.text) {
    throw new NeverFails('it compares a value with itself')
  }
}

const byValue = ({ negated }: Claim, expected: Code): Check => check(negated ? 'isNotEqualTo' : 'isEqualTo', expected)
const byIdentity = ({ negated }: Claim, expected: Code): Check => check(negated ? 'isNotSameAs' : 'isSameAs', expected)

/** `Object.is` */
export function sameValue(claim: Claim, expected: Operand): Check[] {
  expectComparable(claim, expected)
  if (isConstant(expected)) return constant(claim, expected.text)
  return [(expected.is(...PRIMITIVES) && !expected.mayBe('zero') ? byValue : byIdentity)(claim, expected)]
}

/** `===`, for which the zeros are equal and `NaN` equals nothing. */
export function strictlyEqual(claim: Claim, expected: Operand): Check[] {
  const { subject, negated } = claim
  expectComparable(claim, expected)
  if (isConstant(expected)) return constant(claim, expected.text)
  const bothMayBe = (kind: 'zero' | 'nan'): boolean => subject.mayBe(kind) && expected.mayBe(kind)
  const comparesByValue = expected.is(...PRIMITIVES) || subject.is(...NUMBERS)
  const comparison = (comparesByValue ? byValue : byIdentity)(claim, expected)
  if (negated) return [comparison, ...when(!comparesByValue && bothMayBe('zero'), check('isNotEqualTo', '0'))]
  return [comparison, ...when(bothMayBe('nan'), check('isNotSameAs', 'NaN'))]
}

/** `==`. The port does not coerce, so it is stricter, and its negation needs operands of one type. */
export function looselyEqual(claim: Claim, expected: Operand): Check[] {
  const { subject, negated } = claim
  if (expected.is(...NULLISH) && isConstant(expected)) return state(claim, 'Nullish')
  const sides = [subject, expected]
  const types = [NUMBERS, ['string'], ['boolean'], ['bigint']] as const
  const isType = (side: Shape, kinds: (typeof types)[number]): boolean => side.is(...kinds)
  const coerces = types.some(kinds => sides.some(side => isType(side, kinds)) && !sides.every(s => s.mayBe(...kinds)))
  if (coerces) throw new Left('it compares values of different types with ==')
  if (!negated) return strictlyEqual(claim, expected)
  const areObjects = sides.every(side => !side.mayBe(...PRIMITIVES.filter(kind => !NULLISH.includes(kind as never))))
  if (!areObjects && !types.some(kinds => sides.every(side => isType(side, kinds)))) {
    throw new Left('!= coerces, and the types of its operands are not known')
  }
  const bothMayBeNullish = sides.every(side => side.mayBe(...NULLISH))
  return [...strictlyEqual(claim, expected), ...when(bothMayBeNullish, check('isNot', ours('Nullish')))]
}

/** Whether `Pedantic` could make a difference between these values. */
export function needsPedantic(subject: Shape, expected: Shape, { classes, undefinedKeys }: Depth): boolean {
  // Vitest tells `[1]` from `[1, undefined]`.
  if (!undefinedKeys && expected.mayHold('array') && expected.mayHold('undefined')) return true
  if (!undefinedKeys && !expected.isClassless && expected.mayHold('array') && subject.mayHold('undefined')) return true
  if (subject.mayHold('zero') && expected.mayHold('zero')) return true
  return !expected.isClassless && (classes || !subject.isData || !expected.isData)
}

/** A deep comparison with any code, such as a list of arguments. */
export function comparison(subject: Shape, expected: Shape, value: Code, depth: Depth): Check {
  const ignoresUndefined = !depth.undefinedKeys && (expected.mayHold('undefined') || !expected.isClassless)
  return check(
    depth.classes || expected.isClassless ? 'isEqualTo' : 'isEquivalentTo',
    value,
    ...when(ignoresUndefined, ours('IgnoringUndefined')),
    ...when(needsPedantic(subject, expected, depth), ours('Pedantic')),
  )
}

export function deeplyEqual(claim: Claim, expected: Operand, depth: Depth): Check[] {
  const { subject, negated } = claim
  if (expected.is(...PRIMITIVES) && !negated) return sameValue(claim, expected)
  if (!negated) return [comparison(subject, expected, depth.translate?.(expected) ?? expected, depth)]
  if (expected.is(...PRIMITIVES)) return isConstant(expected) ? sameValue(claim, expected) : [byValue(claim, expected)]
  // Ours sees more differences, in errors and private state above all, so its negation holds more often.
  if (!subject.isData || !expected.isData) {
    throw new Left('a negated deep equality is as strict only on plain data, and the types do not show that')
  }
  if (depth.classes) return [byValue(claim, expected)]
  return [negatedIf(true, check('isEquivalentTo', expected, ours('IgnoringUndefined')))]
}
