import { defineBuiltIn, type It, needs } from '../core'
import { isDate } from '../values/kinds'
import { expectBound } from '../vocabulary/arguments'
import { isTemporalPoint, naturalOrder, type TemporalPoint } from '../vocabulary/sorting'
import { judgeOrder, type OrderClaim } from './support/ordering'

export interface TimeChecks<Time> {
  /**
   * The subject is earlier than a point in time.
   *
   * @example it.isBefore(deadline)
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

/**
 * Checks on a date, or on a point in time of the Temporal API. Two different Temporal classes have no order.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface TimeContext<Time> extends TimeChecks<Time> {}

declare module '../index' {
  interface Contexts<T> {
    'must-satisfy:time': { subject: Date | TemporalPoint; context: TimeContext<T extends Date ? Date : T> }
  }
}

export function expectDate(date: unknown): Date {
  if (!isDate(date) || Number.isNaN(date.getTime())) throw needs('a valid date', date)
  return date
}

export const dateOrder = (a: unknown, b: unknown): number => (a as Date).getTime() - (b as Date).getTime()

const inTime =
  (claim: OrderClaim) =>
  (it: It, time: unknown): It => {
    const subject = it.content
    const order = isDate(subject) ? dateOrder(subject, expectDate(time)) : naturalOrder(subject, expectBound(time))
    return judgeOrder(it, claim, order, time)
  }

export const timeChecks = {
  isBefore: inTime('beBefore'),
  isAfter: inTime('beAfter'),
  isOnOrBefore: inTime('beOnOrBefore'),
  isOnOrAfter: inTime('beOnOrAfter'),
}

defineBuiltIn('must-satisfy:time', value => isDate(value) || isTemporalPoint(value), timeChecks)
