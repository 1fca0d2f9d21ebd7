import { Operand } from '../operands/operand'
import { NULLISH, PRIMITIVES, type StaticType, UNKNOWN } from '../operands/static-type'
import type { Claim } from './claim'
import { type Check, check, type Code, negatedIf, NeverFails, NoPort, ours, spansOf, when } from './code'

/** Which differences a library's deep equality counts. */
export interface Equality {
  readonly classes: boolean
  readonly undefinedKeys: boolean
  /** The code for an expected value, if parts of it need a port of their own. */
  readonly translate?: (expected: Operand) => Code
}

export const WITH_CLASSES: Equality = { classes: true, undefinedKeys: true }
export const WITHOUT_CLASSES: Equality = { classes: false, undefinedKeys: true }

/** `is` for an adjective, or `isNot`. */
export const state = ({ negated }: Claim, adjective: string, module?: string): Check[] => [
  check(negated ? 'isNot' : 'is', ours(adjective, module)),
]

const isAlwaysTruthy = ({ node, text, string }: Operand): boolean =>
  /^(Object|Array|Function|ArrowFunction)Expression$/.test(node.type) || text === 'true' || Boolean(string)

/** For a check that holds for every promise, which we refuse. */
function expectNoPromise({ subject }: Claim): void {
  if (subject.is('promise')) throw new NeverFails('every promise passes it: an await may be missing')
}

export function truthy(claim: Claim): Check[] {
  const { subject, negated } = claim
  if (!negated) expectNoPromise(claim)
  const isFixed = !negated && subject instanceof Operand && isAlwaysTruthy(subject)
  const tautology = isFixed ? 'its subject is a literal that is always truthy' : undefined
  return [{ ...check('is', ours(negated ? 'Falsy' : 'Truthy')), tautology }]
}

const withItself = (checks: readonly Check[]): Check[] =>
  checks.map(each => ({ ...each, tautology: 'it compares a value with itself' }))

const byValue = ({ negated }: Claim, expected: Code): Check => check(negated ? 'isNotEqualTo' : 'isEqualTo', expected)
const byIdentity = ({ negated }: Claim, expected: Code): Check => check(negated ? 'isNotSameAs' : 'isSameAs', expected)

/** The subject is `true`, `false`, `null`, `undefined` or `NaN`. */
export function constant(claim: Claim, value: string): Check[] {
  const { subject, negated } = claim
  if (negated) expectNoPromise(claim)
  if (!negated && subject instanceof Operand && subject.text === value) {
    return withItself(constant({ subject: UNKNOWN, negated }, value))
  }
  // `isNot(Null)` also rejects `undefined`, and `isNot(true)` all that is no boolean.
  if (value === 'undefined') return state(claim, 'Undefined')
  if (value === 'null' && !(negated && subject.mayBe('undefined'))) return state(claim, 'Null')
  if (negated) return [byValue(claim, value)]
  return [check('is', value === 'NaN' ? ours('NotANumber') : value)]
}

const isConstant = (operand: Operand): boolean => /^(true|false|null|undefined)$/.test(operand.text)

/** `===` */
export function strictlyEqual(claim: Claim, expected: Operand): Check[] {
  const { subject, negated } = claim
  if (negated && /^(Object|Array)Expression$/.test(expected.node.type)) {
    throw new NeverFails('nothing is identical to a new object or array')
  }
  if (isConstant(expected)) return constant(claim, expected.text)
  const checks = [(expected.is(...PRIMITIVES) || subject.is(...PRIMITIVES) ? byValue : byIdentity)(claim, expected)]
  const isFixed = /^Identifier$|(String|Numeric)Literal$/.test(expected.node.type)
  return !negated && isFixed && subject instanceof Operand && subject.text === expected.text
    ? withItself(checks)
    : checks
}

/** `Object.is` */
export const sameValue = (claim: Claim, expected: Operand): Check[] =>
  expected.mindsSignOfZero ? [byIdentity(claim, expected)] : strictlyEqual(claim, expected)

/** Whether `==` takes nothing else for it, or for a part of it: it holds only texts that are no numbers. */
export function isBeyondCoercion(operand: Operand): boolean {
  const parts = operand.elements ?? operand.fields?.map(field => field.value)
  return parts ? parts.every(isBeyondCoercion) : operand.string !== undefined && Number.isNaN(Number(operand.string))
}

const COERCING = ['number', 'string', 'boolean', 'bigint'] as const

/** No port coerces. So a negated one would pass on `1` and `'1'`, where its original fails. */
function expectNoCoercion({ subject, negated }: Claim, expected: Operand): void {
  const sides = [subject, expected]
  if (COERCING.some(kind => sides.some(side => side.is(kind)) && !sides.every(side => side.mayBe(kind)))) {
    throw new NoPort('it compares values of different types with ==')
  }
  const isOnlyObject = (side: StaticType): boolean => !side.mayBe(...PRIMITIVES)
  const areAlike = COERCING.some(kind => sides.every(side => side.is(kind))) || sides.every(isOnlyObject)
  if (negated && !areAlike && !isBeyondCoercion(expected)) {
    throw new NoPort('!= coerces, and the types of its operands are not known')
  }
}

/** `==` */
export function looselyEqual(claim: Claim, expected: Operand): Check[] {
  if (expected.is(...NULLISH) && isConstant(expected)) return state(claim, 'Nullish')
  expectNoCoercion(claim, expected)
  return strictlyEqual(claim, expected)
}

/** The tags of a deep comparison. `written` are the operands that make up the expected value. */
export function tagsFor(
  subject: StaticType,
  expected: StaticType,
  written: readonly Operand[],
  { undefinedKeys }: Equality,
): Code[] {
  // An `undefined` in a list may stand for a hole.
  const mayDiffer = expected.isFieldless
    ? written.some(operand => operand.holds('undefined'))
    : subject.mayHold('undefined') || expected.mayHold('undefined')
  return [
    ...when(!undefinedKeys && mayDiffer, ours('IgnoringUndefined')),
    ...when(
      written.some(operand => operand.mindsSignOfZero),
      ours('Pedantic'),
    ),
  ]
}

export const translated = (expected: Operand, { translate }: Equality): Code => translate?.(expected) ?? expected

export const comparison = (expected: StaticType, { classes }: Equality): string =>
  classes || expected.isFieldless ? 'isEqualTo' : 'isEquivalentTo'

export function deeplyEqual(claim: Claim, expected: Operand, equality: Equality): Check[] {
  const { subject, negated } = claim
  if (expected.is(...PRIMITIVES)) return sameValue(claim, expected)
  if (expected.is('iterableRecord')) throw new NoPort('it may compare an iterable by its elements, and not its fields')
  const value = translated(expected, equality)
  if (subject.is(...PRIMITIVES)) return [byValue(claim, value)]
  // Ours sees more differences in an error, so its negation would hold more often.
  if (negated && (expected.is('error') || expected.holds('error'))) throw new NoPort('it tells two errors apart')
  const method = comparison(expected, equality)
  const args = [value, ...tagsFor(subject, expected, [expected], equality)]
  return [
    negated && method === 'isEqualTo' ? check('isNotEqualTo', ...args) : negatedIf(negated, check(method, ...args)),
  ]
}

const OPAQUE = /\bnew (File|Blob|WeakMap|WeakSet|AbortController)\(/

/** For us such an object equals only itself. The others see nothing in it, and take any two for equal. */
export function expectNoOpaque(checks: readonly Check[]): void {
  const expected = spansOf(checks.flatMap(({ args, isCustom }) => (isCustom ? [] : args)))
  const [, name] = OPAQUE.exec(expected.map(span => span.text).join()) ?? []
  if (name) throw new NoPort(`it expects a new ${name}, whose content it does not compare`)
}
