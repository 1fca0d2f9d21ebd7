import { defineContext, judge, needs } from '../core'
import { isDate } from '../values/kinds'
import { expectTolerance } from './number'
import { judgeBetween, judgeOrder } from './support/ordering'
import type { Tag } from '../vocabulary/tags'

/** Checks on a date. None applies to an invalid one. */
export interface DateContext {
  /**
   * The subject is earlier than a date.
   *
   * @example it.isBefore(deadline)
   */
  isBefore(date: Date): this
  /**
   * The subject is later than a date.
   *
   * @example it.isAfter(start)
   */
  isAfter(date: Date): this
  /**
   * The subject is between two dates, which count unless `Exclusive` is given.
   *
   * @example it.isBetween(start, end)
   */
  isBetween(earliest: Date, latest: Date, bounds?: Tag<'bounds'>): this
  /**
   * The subject is at most so many milliseconds from a date.
   *
   * @example it.isCloseTo(new Date(), 1000)
   */
  isCloseTo(date: Date, milliseconds: number): this
}

declare module '../index' {
  interface Contexts<T> {
    date: { subject: Date; context: DateContext }
  }
}

export function expectDate(date: unknown): Date {
  if (!isDate(date) || Number.isNaN(date.getTime())) throw needs('a valid date', date)
  return date
}

export const dateOrder = (a: unknown, b: unknown): number => (a as Date).getTime() - (b as Date).getTime()

defineContext('date', isDate, {
  isBefore: (it, date) => judgeOrder(it, 'beBefore', dateOrder(it.content, expectDate(date)), date),
  isAfter: (it, date) => judgeOrder(it, 'beAfter', dateOrder(it.content, expectDate(date)), date),
  isBetween: (it, earliest, latest, ...tags) =>
    judgeBetween(it, dateOrder, expectDate(earliest), expectDate(latest), tags),
  isCloseTo: (it, date, milliseconds) => {
    const distance = Math.abs(dateOrder(it.content, expectDate(date)))
    expectTolerance(milliseconds)
    const applies = !Number.isNaN(distance)
    judge(it, applies ? distance <= milliseconds : undefined, ({ phrases, not, actual, print }) => ({
      claim: phrases.beCloseTo(not, print(date), `${milliseconds} ms`),
      but: applies ? phrases.wasOffBy(actual, `${distance} ms`) : undefined,
    }))
  },
})
