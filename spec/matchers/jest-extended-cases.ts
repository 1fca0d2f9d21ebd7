import { fn } from 'jest-mock'
import type { Cases } from './beside-jest'

const [early, middle, late] = [0, 1000, 2000].map(time => new Date(time))
const record = { a: 1, b: { c: 2 } }
const isOne = (value: unknown) => value === 1

function spy(...calls: unknown[][]) {
  const made = fn()
  for (const args of calls) made(...args)
  return made
}
const [first, second] = [spy([]), spy([])]

function counter() {
  let count = 0
  return [() => count++, () => count]
}
const rejected = () => {
  const promise = Promise.reject(new Error('no'))
  promise.catch(() => {})
  return promise
}
const raise = () => {
  throw new RangeError('far')
}
/** A matcher of no arguments. */
const on = (holds: unknown, fails: unknown) => () => ({ holds: [holds], fails: [fails] })
/** One subject, with arguments for which the matcher holds and for which it fails. */
const given = (subject: unknown, holds: unknown[], fails: unknown[]) => () => ({
  holds: [subject, ...holds],
  fails: [subject, ...fails],
})

export const cases: Cases = {
  pass: () => ({ holds: [1, 'note'] }),
  fail: () => ({ fails: [1, 'note'] }),
  toBeAfter: given(middle, [early], [late]),
  toBeAfterOrEqualTo: given(middle, [middle], [late]),
  toBeArray: on([], {}),
  toBeArrayOfSize: given([1], [1], [2]),
  toBeBefore: given(middle, [late], [early]),
  toBeBeforeOrEqualTo: given(middle, [middle], [early]),
  toBeBetween: given(middle, [early, late], [early, early]),
  toBeBigInt: on(1n, 1),
  toBeBoolean: on(false, 0),
  toBeDate: on(early, 0),
  toBeDateString: on('2020-01-01', 'soon'),
  toBeEmpty: on(new Set(), new Set([1])),
  toBeEmptyObject: on({}, record),
  toBeEven: on(2, 3),
  toBeExtensible: on({}, Object.freeze({})),
  toBeFalse: on(false, 0),
  toBeFinite: on(1, Infinity),
  toBeFrozen: on(Object.freeze({}), {}),
  toBeFunction: on(isOne, {}),
  toBeHexadecimal() {
    // Its patterns are global, so that one match spoils the next. A miss resets them.
    require('jest-extended').toBeHexadecimal.call({ utils: {} }, '')
    return { holds: ['#abc'], fails: ['xyz'] }
  },
  toBeInteger: on(1, 1.5),
  toBeNaN: on(NaN, 1),
  toBeNegative: on(-1, 0),
  toBeNil: on(null, 0),
  toBeNumber: on(1, '1'),
  toBeObject: on({}, []),
  toBeOdd: on(3, 2),
  toBeOneOf: given({ a: 1 }, [[{ a: 1 }]], [[{ a: 2 }]]),
  toBePositive: on(1, 0),
  toBeSealed: on(Object.seal({}), {}),
  toBeString: on('', undefined),
  toBeSymbol: on(Symbol(), 'a'),
  toBeTrue: on(true, 1),
  toBeValidDate: on(early, new Date(NaN)),
  toBeWithin: given(2, [1, 3], [0, 2]),
  toChange: () => ({ holds: counter(), fails: [isOne, isOne] }),
  toChangeBy: () => ({ holds: [...counter(), 1], fails: [...counter(), 2] }),
  toChangeTo: () => ({ holds: [...counter(), 1], fails: [...counter(), 2] }),
  toContainAllEntries: given(record, [Object.entries(record)], [[['a', 1]]]),
  toContainAllKeys: given(record, [['b', 'a']], [['a']]),
  toContainAllValues: given(record, [[{ c: 2 }, 1]], [[1]]),
  toContainAnyEntries: given(record, [[['a', 1]]], [[['a', 2]]]),
  toContainAnyKeys: given(record, [['a', 'z']], [['z']]),
  toContainAnyValues: given(record, [[1, 9]], [[9]]),
  toContainEntries: given(record, [[['b', { c: 2 }]]], [[['b', { c: 3 }]]]),
  toContainEntry: given(record, [['a', 1]], [['a', 2]]),
  toContainKey: given(record, ['a'], ['z']),
  toContainKeys: given(record, [['a']], [['a', 'z']]),
  toContainValue: given(record, [{ c: 2 }], [{ c: 3 }]),
  toContainValues: given(record, [[1]], [[1, 9]]),
  toEndWith: given('abc', ['c'], ['a']),
  toEqualCaseInsensitive: given('abc', ['ABC'], ['ABD']),
  toHaveBeenCalledAfter: () => ({ holds: [second, first], fails: [first, second] }),
  toHaveBeenCalledBefore: () => ({ holds: [first, second], fails: [second, first] }),
  toHaveBeenCalledOnce: on(spy([]), spy([], [])),
  toHaveBeenCalledExactlyOnceWith: given(spy([record]), [{ ...record }], [1]),
  toInclude: given('abc', ['b'], ['z']),
  toIncludeAllMembers: given([1, record], [[{ ...record }]], [[2]]),
  toIncludeAllPartialMembers: given([record], [[{ a: 1 }]], [[{ a: 2 }]]),
  toIncludeSamePartialMembers: given([record], [[{ a: 1 }]], [[{ a: 2 }]]),
  toIncludeAnyMembers: given([1, 2], [[2, 3]], [[3]]),
  toIncludeMultiple: given('abc', [['a', 'c']], [['a', 'z']]),
  toIncludeRepeated: given('aba', ['a', 2], ['a', 1]),
  toIncludeSameMembers: given([1, 2], [[2, 1]], [[1]]),
  toReject: () => ({ holds: [rejected()], fails: [Promise.resolve()] }),
  toResolve: () => ({ holds: [Promise.resolve()], fails: [rejected()] }),
  toSatisfy: given(1, [isOne], [() => false]),
  toSatisfyAll: () => ({ holds: [[1, 1], isOne], fails: [[1, 2], isOne] }),
  toSatisfyAny: () => ({ holds: [[1, 2], isOne], fails: [[2], isOne] }),
  toStartWith: given('abc', ['a'], ['c']),
  toThrowWithMessage: given(raise, [RangeError, 'far'], [TypeError, 'far']),
  toEqualIgnoringWhitespace: given('a b', ['ab'], ['a c']),
  toPartiallyContain: given([record], [{ a: 1 }], [{ a: 2 }]),
  toBeInRange: given([2, 3], [1, 4], [1, 3]),
}
