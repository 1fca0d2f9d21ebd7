import { byName, type Claim, expectArity, form, type Form } from '../forms/claim'
import { arrow, call, type Check, check, code, Left, ours } from '../forms/code'
import { deeplyEqual, looselyEqual, sameValue, state, truthy, WITH_CLASSES, WITHOUT_CLASSES } from '../forms/equality'
import { isClass, notThrowing, rejecting, resolving, type Thrown, throwing, unknownExpectation } from '../forms/errors'
import { equalField, hasEachField } from '../forms/fields'
import { matchesPattern } from '../forms/membership'
import type { Operand } from '../operands/operand'
import { UNKNOWN } from '../operands/shape'
import { methods, portFail, portMethod } from './assert'
import type { Port } from './port'

const deepStrict: Form = form(1, (claim, expected) => deeplyEqual(claim, expected, WITH_CLASSES))

export const NODE_METHODS = methods({
  ok: [form(0, truthy)],
  equal: [form(1, looselyEqual)],
  notEqual: [form(1, looselyEqual), true],
  strictEqual: [form(1, sameValue)],
  notStrictEqual: [form(1, sameValue), true],
  deepEqual: [form(1, (claim, expected) => deeplyEqual(claim, expected, WITHOUT_CLASSES))],
  deepStrictEqual: [deepStrict],
  notDeepStrictEqual: [deepStrict, true],
  match: [form(1, matchesPattern)],
  doesNotMatch: [form(1, matchesPattern), true],
  ifError: [form(0, claim => state(claim, 'Nullish'))],
})

const STRICT_NAMES = byName({
  equal: 'strictEqual',
  notEqual: 'notStrictEqual',
  deepEqual: 'deepStrictEqual',
  notDeepEqual: 'notDeepStrictEqual',
})

function expectedByNode(expected: Operand | undefined): Thrown {
  const type = ours('Anything')
  if (expected === undefined) return { type, checks: [] }
  if (isClass(expected)) return { type: expected, checks: [] }
  if (expected.is('function')) return { type, checks: [check('has', expected)] }
  const claim = { subject: UNKNOWN, negated: false }
  if (expected.is('regexp')) {
    // The pattern is tried on the whole of "TypeError: …", not on the message.
    const whole = arrow('error', error => code`String(${error})`)
    return { type, checks: [check('its', whole), ...matchesPattern(claim, expected)] }
  }
  if (expected.is('error')) return { checks: deeplyEqual(claim, expected, WITH_CLASSES) }
  if (expected.fields === undefined) throw unknownExpectation()
  const equal = equalField(WITH_CLASSES)
  return {
    checks: hasEachField(claim, expected, value => (value.is('regexp') ? call('matching', value) : equal(value))),
  }
}

/** These take an optional expectation before the message. */
export const NODE_THROWING = byName<(claim: Claim, expected: Operand | undefined) => Check[]>({
  throws: (_, expected) => throwing(expectedByNode(expected)),
  rejects: (_, expected) => rejecting(expectedByNode(expected)),
  doesNotThrow: notThrowing,
  doesNotReject: () => resolving([]),
})

export function portNode(given: string, all: readonly Operand[], isStrict: boolean): Port {
  const name = (isStrict && STRICT_NAMES.get(given)) || given
  if (name === 'fail') return portFail(all)
  const method = NODE_METHODS.get(name)
  if (method) return portMethod(given, method, all)
  const port = NODE_THROWING.get(name)
  if (port === undefined) throw new Left(`we have no port for assert.${name}`)
  expectArity(name, [1, 3], all)
  const [subject, second, third] = all
  const [expected, clue] = second?.is('string') ? [undefined, second] : [second, third]
  return {
    subject,
    clue,
    checks: port({ subject, negated: false }, expected?.text === 'undefined' ? undefined : expected),
  }
}
