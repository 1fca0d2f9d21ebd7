import { byName, type Claim, expectArity, form, type Form } from '../forms/claim'
import { arrow, call, type Check, check, type Code, code, joined, NoPort, when } from '../forms/code'
import {
  deeplyEqual,
  isBeyondCoercion,
  looselyEqual,
  sameValue,
  state,
  truthy,
  WITH_CLASSES,
  WITHOUT_CLASSES,
} from '../forms/equality'
import {
  isClass,
  likeError,
  notThrowing,
  rejecting,
  resolving,
  type Thrown,
  throwing,
  unknownExpectation,
} from '../forms/errors'
import { equalField, hasEachField, portedField } from '../forms/fields'
import { expectNotSticky, matchesPattern } from '../forms/membership'
import type { Field, Operand } from '../operands/operand'
import { PRIMITIVES, UNKNOWN } from '../operands/static-type'
import { methods, portFail, portMethod } from './assert'
import type { Port } from './port'

const ERROR: Claim = { subject: UNKNOWN, negated: false }

const deepLoose: Form = form(1, (claim, expected) => {
  if (expected.is(...PRIMITIVES)) return looselyEqual(claim, expected)
  if (claim.negated && !isBeyondCoercion(expected))
    throw new NoPort('!= coerces, and the types of its operands are not known')
  return deeplyEqual(claim, expected, WITHOUT_CLASSES)
})

const deepStrict: Form = form(1, (claim, expected) => deeplyEqual(claim, expected, WITH_CLASSES))

export const NODE_METHODS = methods({
  ok: [form(0, truthy)],
  equal: [form(1, looselyEqual)],
  notEqual: [form(1, looselyEqual), true],
  strictEqual: [form(1, sameValue)],
  notStrictEqual: [form(1, sameValue), true],
  deepEqual: [deepLoose],
  notDeepEqual: [deepLoose, true],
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

/** Node tries a pattern on the whole of "TypeError: …". This tells whether it can only be meant for the message. */
function isForMessage({ node }: Operand): boolean {
  if (node.type !== 'RegExpLiteral' || /[\^:|]|err|exception/i.test(node.pattern)) return false
  return node.pattern.includes(' ') || (!/[A-Z]/.test(node.pattern) && !node.flags.includes('i'))
}

function expectedPattern(pattern: Operand): Thrown {
  expectNotSticky(pattern)
  if (isForMessage(pattern)) return { message: pattern }
  const whole = arrow('error', error => code`String(${error})`)
  return { checks: [check('its', whole), ...matchesPattern(ERROR, pattern)] }
}

/** A pattern is matched, and any other value compared. */
function expectedField(value: Operand): Code {
  if (value.is('regexp')) return call('matching', value)
  if (value.mayBe('regexp')) throw new NoPort('it is not known whether a field expects a value or a pattern')
  return equalField(WITH_CLASSES)(value)
}

/** `throws` takes a message of either kind, so that needs no type. */
function expectedFields(literal: Operand, fields: readonly Field[]): Thrown {
  const message = fields.find(({ key }) => key === 'message')
  if (message === undefined || (fields.length > 1 && !message.value.isUnknown)) {
    return { checks: hasEachField(ERROR, literal, expectedField) }
  }
  const others = fields.filter(field => field !== message).map(field => portedField(field, expectedField))
  return { message: message.value, checks: when(others.length > 0, check('hasFields', code`{ ${joined(others)} }`)) }
}

function expectedByNode(expected: Operand | undefined): Thrown {
  if (expected === undefined) return {}
  if (isClass(expected)) return { type: expected }
  if (expected.is('function')) return { checks: [check('has', expected)] }
  if (expected.is('regexp')) return expectedPattern(expected)
  if (expected.is('error')) return likeError(expected)
  if (expected.fields === undefined) throw unknownExpectation()
  return expectedFields(expected, expected.fields)
}

/** These take an optional expectation before the message. */
export const NODE_THROWING = byName<(claim: Claim, expected: Operand | undefined) => Check[]>({
  throws: (_, expected) => throwing(expectedByNode(expected)),
  rejects: (_, expected) => rejecting(expectedByNode(expected)),
  doesNotThrow: claim => notThrowing(claim),
  doesNotReject: () => resolving([]),
})

export function portNode(given: string, all: readonly Operand[], isStrict: boolean): Port {
  const name = (isStrict && STRICT_NAMES.get(given)) || given
  if (name === 'fail') return portFail(all)
  const method = NODE_METHODS.get(name)
  if (method) return portMethod(given, method, all)
  const port = NODE_THROWING.get(name)
  if (port === undefined) throw new NoPort(`we have no port for assert.${name}`)
  expectArity(name, [1, 3], all)
  const [subject, second, third] = all
  const [expected, clue] = second?.is('string') ? [undefined, second] : [second, third]
  return {
    subject,
    clue,
    checks: port({ subject, negated: false }, expected?.text === 'undefined' ? undefined : expected),
  }
}
