import { byName, expectArity, form } from '../forms/claim'
import { NoPort } from '../forms/code'
import { looselyEqual } from '../forms/equality'
import { hasNamedType } from '../forms/types'
import type { Operand } from '../operands/operand'
import { type Method, methods, portFail, portMethod } from './assert'
import { portChai } from './chai'
import type { Port } from './port'

/** The methods that chai itself defines by a chain, with the number of arguments that its last word gets. */
export const CHAI_ASSERT_CHAINS = byName<readonly [chain: string, args?: number]>({
  'ok isOk': ['ok'],
  'notOk isNotOk': ['not.ok'],
  isTrue: ['true'],
  isNotTrue: ['not.true'],
  isFalse: ['false'],
  isNotFalse: ['not.false'],
  isNull: ['null'],
  isNotNull: ['not.null'],
  isUndefined: ['undefined'],
  isDefined: ['not.undefined'],
  isNaN: ['NaN'],
  isNotNaN: ['not.NaN'],
  exists: ['exist'],
  notExists: ['not.exist'],
  'isEmpty empty': ['empty'],
  'isNotEmpty notEmpty': ['not.empty'],
  isFinite: ['finite'],
  'isFrozen frozen': ['frozen'],
  'isNotFrozen notFrozen': ['not.frozen'],
  strictEqual: ['equal', 1],
  notStrictEqual: ['not.equal', 1],
  'deepEqual deepStrictEqual': ['eql', 1],
  notDeepEqual: ['not.eql', 1],
  isAbove: ['above', 1],
  isAtLeast: ['least', 1],
  isBelow: ['below', 1],
  isAtMost: ['most', 1],
  'closeTo approximately': ['closeTo', 2],
  typeOf: ['a', 1],
  notTypeOf: ['not.a', 1],
  instanceOf: ['instanceOf', 1],
  notInstanceOf: ['not.instanceOf', 1],
  include: ['include', 1],
  notInclude: ['not.include', 1],
  deepInclude: ['deep.include', 1],
  notDeepInclude: ['not.deep.include', 1],
  match: ['match', 1],
  notMatch: ['not.match', 1],
  lengthOf: ['lengthOf', 1],
  oneOf: ['oneOf', 1],
  property: ['property', 1],
  notProperty: ['not.property', 1],
  propertyVal: ['property', 2],
  deepPropertyVal: ['deep.property', 2],
  ownProperty: ['own.property', 1],
  notOwnProperty: ['not.own.property', 1],
  nestedProperty: ['nested.property', 1],
  nestedPropertyVal: ['nested.property', 2],
  hasAllKeys: ['keys', 1],
  containsAllKeys: ['include.keys', 1],
  hasAnyKeys: ['any.keys', 1],
  doesNotHaveAnyKeys: ['not.any.keys', 1],
  sameMembers: ['members', 1],
  sameDeepMembers: ['deep.members', 1],
  sameOrderedMembers: ['ordered.members', 1],
  sameDeepOrderedMembers: ['deep.ordered.members', 1],
  includeMembers: ['include.members', 1],
  includeDeepMembers: ['include.deep.members', 1],
  'containSubset containsSubset': ['containSubset', 1],
  isFulfilled: ['fulfilled'],
  becomes: ['become', 1],
})

const ofType = (name: string): Method => [form(0, claim => hasNamedType(claim, name))]
const notOfType = (name: string): Method => [ofType(name)[0], true]

export const CHAI_ASSERT_METHODS = methods({
  equal: [form(1, looselyEqual)],
  notEqual: [form(1, looselyEqual), true],
  isString: ofType('string'),
  isNotString: notOfType('string'),
  isNumber: ofType('number'),
  isNotNumber: notOfType('number'),
  isBoolean: ofType('boolean'),
  isNotBoolean: notOfType('boolean'),
  isFunction: ofType('function'),
  isNotFunction: notOfType('function'),
  isArray: ofType('array'),
  isNotArray: notOfType('array'),
  isObject: ofType('object'),
})

/** In these, a message in place of the class moves the other arguments up. */
export const CHAI_ASSERT_THROWING = byName({
  'throws throw Throw': 'throw',
  doesNotThrow: 'not.throw',
  isRejected: 'rejectedWith',
})

function portChain(chain: string, subject: Operand, args?: readonly Operand[], clue?: Operand): Port {
  const words = chain
    .split('.')
    .map((name, index, all) => ({ name, args: index === all.length - 1 ? args : undefined }))
  return { subject, ...portChai(subject, clue, words, false) }
}

export function portChaiAssert(name: string, all: readonly Operand[]): Port {
  if (name === 'fail') return portFail(all)
  const method = CHAI_ASSERT_METHODS.get(name)
  if (method) return portMethod(name, method, all)
  const [subject, ...args] = all
  const throwing = CHAI_ASSERT_THROWING.get(name)
  if (throwing) {
    expectArity(name, [1, 4], all)

    const isShifted = args[0]?.is('string', 'regexp') && name !== 'isRejected'
    return portChain(throwing, subject, args.slice(0, isShifted ? 1 : 2), args[2] ?? (isShifted ? args[1] : undefined))
  }
  const [chain, count = 0] = CHAI_ASSERT_CHAINS.get(name) ?? []
  if (chain === undefined) throw new NoPort(`we have no port for assert.${name}`)
  expectArity(name, [count + 1, count + 2], all)
  return portChain(chain, subject, count > 0 ? args.slice(0, count) : undefined, args[count])
}
