import { byName, type Claim, expectPositive, form, type Form, opposite } from '../forms/claim'
import { type Check, check, type Code, code, grouped, negatedIf, NeverFails, NoPort, ours, when } from '../forms/code'
import { constant, deeplyEqual, type Equality, sameValue, truthy } from '../forms/equality'
import {
  classOf,
  equalError,
  inMessage,
  isClass,
  isError,
  isMessage,
  mentionsCause,
  messageOf,
  notThrowing,
  type Thrown,
  throwing,
  unknownExpectation,
} from '../forms/errors'
import { withPorted } from '../forms/fields'
import { containsEqual, containsIdentical, containsText, matchesPattern } from '../forms/membership'
import { type Order, orderOfNumbers, withinDigits } from '../forms/numbers'
import { hasLength, hasPath, hasValueAt, keysOfPath, satisfies } from '../forms/properties'
import { called, calledBefore, calledTimes, calledWithExactly, hasArguments, spyCheck } from '../forms/spies'
import { instanceOf, ofType } from '../forms/types'
import type { Operand } from '../operands/operand'
import { PRIMITIVES, UNKNOWN } from '../operands/static-type'
import { checkFor, withAdjectives } from './asymmetric'

export interface JestClaim extends Claim {
  readonly isVitest: boolean
  /** The runner's major version, or `Infinity` if it is not known. */
  readonly version: number
}

const jestForm = form<JestClaim>

const TO_EQUAL: Equality = { classes: false, undefinedKeys: false, translate: withAdjectives }
const TO_STRICT_EQUAL: Equality = { classes: true, undefinedKeys: true, translate: withAdjectives }
const PART: Claim = { subject: UNKNOWN, negated: false }

const equal = (claim: Claim, expected: Operand, equality = TO_EQUAL): Check[] =>
  expected.is('matcher') && !claim.negated ? [checkFor(expected)] : deeplyEqual(claim, expected, equality)

/** Vitest compares whole errors since its version 3. Before that it compared their messages, as Jest does. */
const comparedError = ({ isVitest, version }: JestClaim, error: Operand): Thrown =>
  isVitest && version >= 3 ? { checks: [equalError(error)] } : { message: messageOf(error) }

/** The argument of `toThrow`. */
export function expectedByJest(claim: JestClaim, expected?: Operand): Thrown {
  const { isVitest, version } = claim
  if (expected === undefined) return {}
  if (isVitest && expected.string === '') return { message: '/^$/' }
  if (isMessage(expected)) return inMessage(expected)
  if (isClass(expected) || expected.is('function')) return { type: expected }
  if (expected.is('matcher')) return { checks: [checkFor(expected)] }
  if (!expected.is('error')) throw unknownExpectation()
  if (isVitest) return comparedError(claim, expected)
  // Jest also compares the causes, and since its version 30 demands the class.
  const type = version >= 30 ? classOf(expected) : undefined
  if (mentionsCause(expected) || (version >= 30 && !type))
    throw new NoPort('its expected error has a cause, or no known class')
  return { type: type?.text === 'Error' ? undefined : type, message: messageOf(expected) }
}

/** `hasFields` matches an instance whole, where `toMatchObject` takes its fields for a subset. */
function asSubset(expected: Operand): Code {
  if (expected.is('instance')) return code`{ ...${expected} }`
  if (expected.is('error')) throw new NoPort('it matches an error as a part of an object')
  return expected.is('matcher') ? withAdjectives(expected) : withPorted(expected, asSubset)
}

function matchesObject({ negated }: Claim, expected: Operand): Check[] {
  if (expected.fields?.length === 0 && !negated) throw new NeverFails('every object matches {}')
  if (expected.isUnknown) throw new NoPort('it is not known whether it expects a plain object or an instance')
  return [
    negatedIf(negated, check('hasFields', asSubset(expected), ...when(expected.mindsSignOfZero, ours('Pedantic')))),
  ]
}

function keysIn({ subject, isVitest }: JestClaim, path: Operand): Code[] {
  const { elements, string: text } = path
  if (elements?.length && elements.every(key => key.is(...PRIMITIVES))) return elements
  if (text && !/[.[\]\\]/.test(text)) return [path]
  // Vitest tries the whole path as one key first.
  const { keys } = subject.details
  if (isVitest && text && keys?.has(text)) return [path]
  if (isVitest && text && !keys?.has(text.split(/[.[]/)[0]))
    throw new NoPort('it is not known whether its path is one key')
  return keysOfPath(path)
}

function hasProperty(claim: JestClaim, path: Operand, value?: Operand): Check[] {
  const keys = keysIn(claim, path)
  return value ? hasValueAt(claim, keys, value, equal) : hasPath(claim, keys)
}

const matches = (claim: Claim, expected: Operand): Check[] =>
  (expected.is('regexp') ? matchesPattern : containsText)(claim, expected)

const ordering = (order: Order): Form => form(1, (claim, bound) => orderOfNumbers(claim, order, bound))

/** A form whose negation has no port. */
const positive = (arity: Form['arity'] | number, port: Form['port']): Form =>
  form(arity, (claim, ...args) => {
    expectPositive(claim)
    return port(claim, ...args)
  })

const nthCall = (position: Operand): Check[] => [
  spyCheck('calls'),
  check('at', position.number === undefined ? code`${grouped(position)} - 1` : String(position.number - 1)),
]

const ANY_NUMBER = [0, Infinity] as const

export const JEST_FORMS = byName<Form<JestClaim>>({
  toBe: form(1, sameValue),
  toEqual: jestForm(1, (claim, expected) =>
    expected.is('error') && !claim.negated ? isError(comparedError(claim, expected)) : equal(claim, expected),
  ),
  toStrictEqual: jestForm(1, (claim, expected) => {
    if (!expected.is('error') || claim.negated || !classOf(expected)) return equal(claim, expected, TO_STRICT_EQUAL)
    const compared = comparedError(claim, expected)
    return isError(compared.message ? { ...compared, type: classOf(expected) } : compared)
  }),
  toBeTruthy: form(0, truthy),
  toBeFalsy: form(0, claim => truthy(opposite(claim))),
  toBeNull: form(0, claim => constant(claim, 'null')),
  toBeUndefined: form(0, claim => constant(claim, 'undefined')),
  toBeDefined: form(0, claim => constant(opposite(claim), 'undefined')),
  toBeNaN: form(0, claim => constant(claim, 'NaN')),
  toBeInstanceOf: form(1, instanceOf),
  toBeTypeOf: form(1, (claim, type) => {
    // Our 'object' is never `null`.
    if (type.string === undefined || type.string === 'object') expectPositive(claim)
    return ofType(claim, type)
  }),
  toSatisfy: form(1, satisfies),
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
  toHaveProperty: jestForm([1, 2], hasProperty),
  'toThrow toThrowError': jestForm([0, 1], (claim, expected) =>
    claim.negated ? notThrowing(claim, expected) : throwing(expectedByJest(claim, expected)),
  ),
  'toHaveBeenCalled toBeCalled': form(0, called),
  toHaveBeenCalledOnce: form(0, claim => calledTimes(claim, '1')),
  'toHaveBeenCalledTimes toBeCalledTimes': form(1, calledTimes),
  'toHaveBeenCalledWith toBeCalledWith': form(ANY_NUMBER, (claim, ...args) => calledWithExactly(claim, args, TO_EQUAL)),
  toHaveBeenCalledExactlyOnceWith: positive(ANY_NUMBER, (claim, ...args) => [
    ...calledTimes(PART, '1'),
    ...calledWithExactly(claim, args, TO_EQUAL),
  ]),
  'toHaveBeenLastCalledWith lastCalledWith': positive(ANY_NUMBER, (claim, ...args) => [
    spyCheck('lastCall'),
    hasArguments(claim, args, TO_EQUAL),
  ]),
  'toHaveBeenNthCalledWith nthCalledWith': positive([1, Infinity], (claim, position, ...args) => [
    ...nthCall(position),
    hasArguments(claim, args, TO_EQUAL),
  ]),
  toHaveBeenCalledBefore: form(1, calledBefore),
  'toHaveReturned toReturn': positive(0, () => [spyCheck('results'), check('isNot', ours('Empty'))]),
  'toHaveReturnedTimes toReturnTimes': positive(1, (_, times) => [spyCheck('results'), check('hasLength', times)]),
  'toHaveReturnedWith toReturnWith': positive(1, (_, value) => [
    spyCheck('results'),
    ...containsEqual(PART, value, TO_EQUAL),
  ]),
  'toHaveLastReturnedWith lastReturnedWith': positive(1, (_, value) => [
    spyCheck('results'),
    check('last'),
    ...equal(PART, value),
  ]),
})
