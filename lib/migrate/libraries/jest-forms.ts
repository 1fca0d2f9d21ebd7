import { byName, type Claim, expectPositive, form, type Form, opposite } from '../forms/claim'
import { block, type Check, check, type Code, Left, NeverFails, ours, quoted, when } from '../forms/code'
import { constant, deeplyEqual, type Depth, sameValue, state, truthy } from '../forms/equality'
import {
  hasInMessage,
  isClass,
  isMessage,
  notThrowing,
  type Thrown,
  throwing,
  unknownExpectation,
} from '../forms/errors'
import { hasEachField } from '../forms/fields'
import { containsEqual, containsIdentical, containsText, isText, matchesPattern } from '../forms/membership'
import { type Order, orderOfNumbers, withinDigits } from '../forms/numbers'
import { hasLength, hasPath, hasValueAt, isTrueOf, keysOfPath } from '../forms/properties'
import { called, calledBefore, calledTimes, calledWithExactly, hasArguments, spyCheck } from '../forms/spies'
import { instanceOf } from '../forms/types'
import type { Operand } from '../operands/operand'
import { PRIMITIVES, UNKNOWN } from '../operands/shape'
import { matcherName, withAdjectives } from './asymmetric'

export interface JestClaim extends Claim {
  readonly isVitest: boolean
}

const jestForm = form<JestClaim>

const TO_EQUAL: Depth = { classes: false, undefinedKeys: false, translate: withAdjectives }
const TO_STRICT_EQUAL: Depth = { classes: true, undefinedKeys: true, translate: withAdjectives }
const PART: Claim = { subject: UNKNOWN, negated: false }

function equal(claim: Claim, expected: Operand, depth = TO_EQUAL): Check[] {
  if (!matcherName(expected) || claim.negated) return deeplyEqual(claim, expected, depth)
  const adjective = withAdjectives(expected)
  return [check(adjective === expected ? 'isEqualTo' : 'is', adjective)]
}

/** The argument of `toThrow`. Vitest, like chai, takes a falsy exception for none. */
export function expectedByJest({ isVitest }: JestClaim, expected?: Operand): Thrown {
  if (expected === undefined) return { type: ours(isVitest ? 'Truthy' : 'Anything'), checks: [] }
  if (isVitest && expected.string === '') return { checks: [check('hasMessage', expected)] }
  if (isMessage(expected)) return { checks: hasInMessage(expected) }
  if (isClass(expected)) return { type: expected, checks: [] }
  if (matcherName(expected)) return { checks: equal(PART, expected) }
  if (!expected.is('error')) throw unknownExpectation()
  // Jest compares the messages and the causes, and Vitest the errors.
  const [message, ...more] = expected.arguments
  const isBuiltIn = /^new (|Type|Range|Syntax|Reference)Error\(/.test(expected.text)
  const saysOnlyMessage = !isVitest && isBuiltIn && message?.is('string') && more.length === 0
  if (!saysOnlyMessage) return { checks: equal(PART, expected, TO_STRICT_EQUAL) }
  return { checks: [check('hasMessage', message), check('not.hasProperty', quoted('cause'))] }
}

function matchesObject(claim: Claim, expected: Operand): Check[] {
  const { subject, negated } = claim
  const guard = when(subject.mayBe('function'), check('isOfType', quoted('object')))
  if (negated)
    return [...guard, ...hasEachField(claim, expected, value => (value.mayBe('undefined') ? [value] : value))]
  if (expected.fields?.length === 0) throw new NeverFails('every object matches {}')
  const isPedantic = subject.mayHold('zero') && expected.mayHold('zero')
  return [...guard, check('hasFields', withAdjectives(expected), ...when(isPedantic, ours('Pedantic')))]
}

function hasProperty(claim: Claim, path: Operand, value?: Operand): Check[] {
  const listed =
    path.elements?.every(key => key.is(...PRIMITIVES)) && path.elements.length > 0 ? path.elements : undefined
  const keys: Code[] = listed ?? (path.string && !/[.[\]\\]/.test(path.string) ? [path] : keysOfPath(path))
  return value ? hasValueAt(claim, keys, value, equal) : hasPath(claim, keys)
}

function matches(claim: Claim, expected: Operand): Check[] {
  if (expected.is('regexp')) return matchesPattern(claim, expected)
  if (!expected.is('string')) throw new Left('it is not known whether it expects a text or a pattern')
  return [...isText(claim.subject), ...containsText(claim, expected)]
}

const ordering = (order: Order): Form => form(1, (claim, bound) => orderOfNumbers(claim, order, bound))

/** A form whose negation has no port. */
const positive = (arity: Form['arity'] | number, port: (...args: Operand[]) => Check[]): Form =>
  form(arity, (claim, ...args) => {
    expectPositive(claim)
    return port(...args)
  })

function nthCall(position: Operand): Check[] {
  if (!(position.number! >= 1)) throw new Left('the number of its call is not written out')
  return [spyCheck('calls'), check('at', String(position.number! - 1))]
}

const ANY_NUMBER = [0, Infinity] as const

export const JEST_FORMS = byName<Form<JestClaim>>({
  toBe: form(1, sameValue),
  toEqual: form(1, (claim, expected) => {
    // Older versions compare only the messages, so a port that suits the newer ones would fail on a subclass.
    if (expected.is('error')) throw new Left("how much of an error toEqual compares depends on the runner's version")
    return equal(claim, expected)
  }),
  toStrictEqual: form(1, (claim, expected) => equal(claim, expected, TO_STRICT_EQUAL)),
  toBeTruthy: form(0, truthy),
  toBeFalsy: form(0, claim => truthy(opposite(claim))),
  toBeNull: form(0, claim => constant(claim, 'null')),
  toBeUndefined: form(0, claim => constant(claim, 'undefined')),
  toBeDefined: form(0, claim => state(opposite(claim), 'Undefined')),
  toBeNaN: form(0, claim => constant(claim, 'NaN')),
  toBeInstanceOf: form(1, instanceOf),
  toBeTypeOf: form(1, ({ negated }, type) => {
    if (type.string === undefined || type.string === 'object') expectPositive({ subject: UNKNOWN, negated })
    return [check(negated ? 'isNotOfType' : 'isOfType', type)]
  }),
  toSatisfy: form(1, isTrueOf),
  toBeGreaterThan: ordering('isGreaterThan'),
  toBeGreaterThanOrEqual: ordering('isGreaterThanOrEqualTo'),
  toBeLessThan: ordering('isLessThan'),
  toBeLessThanOrEqual: ordering('isLessThanOrEqualTo'),
  toBeCloseTo: form([1, 2], withinDigits),
  toHaveLength: form(1, hasLength),
  toMatch: form(1, matches),
  toContain: form(1, containsIdentical),
  toContainEqual: form(1, (claim, item) => containsEqual(claim, item, TO_EQUAL)),
  toMatchObject: form(1, matchesObject),
  toHaveProperty: form([1, 2], hasProperty),
  'toThrow toThrowError': jestForm([0, 1], (claim, expected) =>
    claim.negated ? notThrowing(claim) : throwing(expectedByJest(claim, expected)),
  ),
  'toHaveBeenCalled toBeCalled': form(0, called),
  toHaveBeenCalledOnce: form(0, claim => calledTimes(claim, '1')),
  'toHaveBeenCalledTimes toBeCalledTimes': form(1, calledTimes),
  'toHaveBeenCalledWith toBeCalledWith': form(ANY_NUMBER, (claim, ...args) => calledWithExactly(claim, args, TO_EQUAL)),
  toHaveBeenCalledExactlyOnceWith: positive(ANY_NUMBER, (...args) => [
    ...calledTimes(PART, '1'),
    ...calledWithExactly(PART, args, TO_EQUAL),
  ]),
  'toHaveBeenLastCalledWith lastCalledWith': positive(ANY_NUMBER, (...args) => [
    spyCheck('lastCall'),
    hasArguments(args, TO_EQUAL),
  ]),
  'toHaveBeenNthCalledWith nthCalledWith': positive([1, Infinity], (position, ...args) => [
    ...nthCall(position),
    hasArguments(args, TO_EQUAL),
  ]),
  toHaveBeenCalledBefore: form(1, calledBefore),
  'toHaveReturned toReturn': positive(0, () => [spyCheck('results'), check('isNot', ours('Empty'))]),
  'toHaveReturnedTimes toReturnTimes': positive(1, times => [spyCheck('results'), check('hasLength', times)]),
  'toHaveReturnedWith toReturnWith': positive(1, value => [
    spyCheck('results'),
    check('some', block('result', equal(PART, value))),
  ]),
  'toHaveLastReturnedWith lastReturnedWith': positive(1, value => [
    spyCheck('results'),
    check('last'),
    ...equal(PART, value),
  ]),
})
