import { toleranceAround } from '../compare/primitives'
import { type Adjective, invokeBuiltIn, type Context, needs } from '../core'
import { print } from '../report/print'
import { isDate } from '../values/kinds'
import { expectBound } from './arguments'
import { scaleOf } from './sorting'
import { type Tag, type Tolerance, toleranceOf, toleranceText } from './tags'
import { type Check, type Derivation, fromCheck, refusingAs, validateArguments } from './from-check'

type Bound = number | bigint | string | object

/** The subjects that a bound can be compared with. */
type Like<T> = T extends number | bigint ? number | bigint : T extends string ? string : T extends Date ? Date : T

/** Nothing more if values of this type have an order; else a demand that says so. */
type Ordered<T> = T extends number | bigint | string | Date
  ? unknown
  : 'isGreaterThan' extends keyof Context<T>
    ? unknown
    : { 'has no order': never }

/** The checks of numbers and dates refuse a bound of another sort. The others say that they do not apply. */
function fromBound<Type>(caller: string, bound: unknown, derivation: Derivation): Type {
  const scale = scaleOf(refusingAs(caller, () => expectBound(bound)))
  validateArguments(caller, bound, derivation.check)
  const applies = (value: unknown): boolean =>
    typeof value === 'number' || typeof value === 'bigint' ? scale === 'number' : isDate(value) === (scale === 'date')
  return fromCheck({ ...derivation, applies })
}

/** A search among many numbers goes by an adjective's `range`, so on a number no method of a user's may decide. */
const oursOnNumbers =
  (name: string, args: unknown[]): Check =>
  (it, value) =>
    typeof value === 'number' ? invokeBuiltIn(it, name, args) : it[name](...args)

/**
 * `isGreaterThan` as an adjective; for a date, `isAfter`.
 *
 * @example it.hasFields({ amount: greaterThan(0) })
 */
export function greaterThan<T extends Bound>(bound: T & NoInfer<Ordered<T>>): Adjective<Like<T>>
export function greaterThan(...args: unknown[]): unknown {
  const [bound] = args
  return fromBound('greaterThan', bound, {
    name: phrases => phrases.greaterThan(print(bound)),
    check: it => (isDate(bound) ? it.isAfter(...args) : it.isGreaterThan(...args)),
  })
}

/**
 * `isLessThan` as an adjective; for a date, `isBefore`.
 *
 * @example it.hasLength(lessThan(280))
 */
export function lessThan<T extends Bound>(bound: T & NoInfer<Ordered<T>>): Adjective<Like<T>>
export function lessThan(...args: unknown[]): unknown {
  const [bound] = args
  return fromBound('lessThan', bound, {
    name: phrases => phrases.lessThan(print(bound)),
    check: it => (isDate(bound) ? it.isBefore(...args) : it.isLessThan(...args)),
  })
}

/**
 * `isBetween` as an adjective. The bounds count unless `Exclusive` is given.
 *
 * @example it.hasFields({ status: between(200, 299) })
 */
export function between<T extends Bound>(
  low: T & NoInfer<Ordered<T>>,
  high: NoInfer<Like<T>>,
  bounds?: Tag<'bounds'>,
): Adjective<Like<T>>
export function between(low: unknown, high: unknown, ...tags: unknown[]): unknown {
  refusingAs('between', () => {
    if (scaleOf(low) !== scaleOf(expectBound(high))) throw needs('two bounds of one type', [low, high])
  })
  const areNumbers = typeof low === 'number' && typeof high === 'number'
  return fromBound('between', low, {
    name: phrases => phrases.between(print(low), print(high), tags.length > 0),
    check: oursOnNumbers('isBetween', [low, high, ...tags]),
    traits: { range: areNumbers ? [low, high] : undefined },
  })
}

/**
 * `isCloseTo` as an adjective.
 *
 * @example it.hasFields({ total: closeTo(0.3, 0.001) })
 */
export function closeTo(value: number, tolerance: Tolerance): Adjective<number>
/** A date that is at most so many milliseconds from this one. */
export function closeTo(date: Date, milliseconds: number): Adjective<Date>
export function closeTo(...args: [value: unknown, tolerance: Tolerance]): unknown {
  const [value, tolerance] = args
  const check: Check = oursOnNumbers('isCloseTo', args)
  validateArguments('closeTo', isDate(value) ? value : 0, check)
  const rules = toleranceOf(tolerance)
  const room = rules && typeof value === 'number' ? toleranceAround(value, rules) : undefined
  return fromCheck({
    name: phrases => phrases.closeTo(print(value), isDate(value) ? `${print(tolerance)} ms` : toleranceText(tolerance)),
    check,
    applies: subject => (isDate(value) ? typeof subject !== 'number' : !isDate(subject)),
    traits: { range: room === undefined ? undefined : [Number(value) - room, Number(value) + room] },
  })
}
