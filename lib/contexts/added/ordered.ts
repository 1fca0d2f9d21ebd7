import { defineContext, expectNoMore, type It, misuse } from '../../core'
import { print } from '../../report/print'
import { isDate } from '../../values/kinds'
import { UsageError } from '../../values/usage-error'
import { type Comparable, isTemporalPoint, naturalOrder, scaleOf, type TemporalPoint } from '../../vocabulary/sorting'
import { dateOrder, expectDate } from '../date'
import {
  expectBound,
  judgeOrder,
  orderChecks,
  type OrderClaim,
  type OrderedContext,
  type OrderedMethods,
} from '../support/ordering'

/** Checks on a date, or on a point in time of the Temporal API. Two different Temporal classes have no order. */
export interface TimeContext<Time> {
  /**
   * The subject is earlier than a point in time.
   *
   * @example it.isBefore(Temporal.PlainDate.from('2030-01-01'))
   */
  isBefore(time: Time): this
  /**
   * The subject is later than a point in time.
   *
   * @example it.isAfter(start)
   */
  isAfter(time: Time): this
  /**
   * The subject is that point in time, or earlier. The time of day of a `Date` counts.
   *
   * @example it.isOnOrBefore(deadline)
   */
  isOnOrBefore(time: Time): this
  /**
   * The subject is that point in time, or later. The time of day of a `Date` counts.
   *
   * @example it.isOnOrAfter(start)
   */
  isOnOrAfter(time: Time): this
}

/** What a subject can be compared with: what its comparing method takes, or else another of its kind. */
export type BoundOf<T> = 0 extends 1 & T
  ? unknown
  : T extends string
    ? string
    : T extends { compareTo(other: infer Other): unknown }
      ? Other
      : T extends { comparedTo(other: infer Other): unknown }
        ? Other
        : T extends { cmp(other: infer Other): unknown }
          ? Other
          : Extract<T, Comparable>

declare module '../../index' {
  interface Contexts<T> {
    'must-satisfy:ordered': { subject: string | Comparable; context: OrderedContext<BoundOf<T>> }
    'must-satisfy:time': { subject: Date | TemporalPoint; context: TimeContext<T extends Date ? Date : T> }
  }
}

/**
 * The five checks of `OrderedContext`, for a type of your own. `compare` is as for `sort`. Where it returns `NaN`,
 * they do not apply.
 *
 * @example defineContext('money', isMoney, orderedBy((a, b) => a.cents - b.cents))
 */
export function orderedBy<T>(compare: (a: T, b: T) => number | bigint): OrderedMethods<T> {
  if (typeof compare !== 'function' || compare.length === 1) {
    throw new UsageError(`orderedBy needs a function that compares two values, but was given ${print(compare)}.`)
  }
  const checks = orderChecks((a, b) => {
    const order: unknown = compare(a as T, b as T)
    if (typeof order === 'number' || typeof order === 'bigint') return Number(order)
    throw misuse(`needs the function given to orderedBy to return a number, but it returned ${print(order)}.`)
  }, expectBound)
  // Only a built-in context has its surplus arguments refused for it.
  const oneBound =
    (check: typeof checks.isLessThan) =>
    (it: It, bound: unknown, ...rest: unknown[]): unknown => {
      expectNoMore(rest)
      return check(it, bound)
    }
  return {
    isGreaterThan: oneBound(checks.isGreaterThan),
    isGreaterThanOrEqualTo: oneBound(checks.isGreaterThanOrEqualTo),
    isLessThan: oneBound(checks.isLessThan),
    isLessThanOrEqualTo: oneBound(checks.isLessThanOrEqualTo),
    isBetween: checks.isBetween,
  }
}

const hasOwnOrder = (value: unknown): boolean => scaleOf(value) !== undefined && !isDate(value)

defineContext('must-satisfy:ordered', hasOwnOrder, orderChecks(naturalOrder, expectBound))

const inTime =
  (claim: OrderClaim) =>
  (it: It, time: unknown): It => {
    const subject = it.content
    const order = isDate(subject) ? dateOrder(subject, expectDate(time)) : naturalOrder(subject, expectBound(time))
    return judgeOrder(it, claim, order, time)
  }

defineContext('must-satisfy:time', value => isDate(value) || isTemporalPoint(value), {
  isBefore: inTime('beBefore'),
  isAfter: inTime('beAfter'),
  isOnOrBefore: inTime('beOnOrBefore'),
  isOnOrAfter: inTime('beOnOrAfter'),
})
