import { defineBuiltIn, judge, misuse } from '../core'
import { isDate } from '../values/kinds'
import { judgeBetween } from './support/ordering'
import { dateOrder, expectDate, type TimeChecks, timeChecks } from './time'
import { type Tag, tagText } from '../vocabulary/tags'

export interface DateChecks extends TimeChecks<Date> {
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

/**
 * Checks on a date. None applies to an invalid one.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface DateContext extends DateChecks {}

declare module '../index' {
  interface Contexts<T> {
    date: { subject: Date; context: DateContext }
  }
}

defineBuiltIn('date', isDate, {
  ...timeChecks,
  isBetween: (it, earliest, latest, bounds) =>
    judgeBetween(it, dateOrder, expectDate(earliest), expectDate(latest), bounds),
  isCloseTo: (it, date, milliseconds) => {
    const distance = Math.abs(dateOrder(it.content, expectDate(date)))
    if (!Number.isFinite(milliseconds) || milliseconds < 0) {
      throw misuse(`needs a finite tolerance of 0 or more milliseconds, but was given ${tagText(milliseconds)}.`)
    }
    const applies = !Number.isNaN(distance)
    judge(it, applies ? distance <= milliseconds : undefined, ({ phrases, not, actual, print }) => ({
      claim: phrases.beCloseTo(not, print(date), `${milliseconds} ms`),
      but: applies ? phrases.wasOffBy(actual, `${distance} ms`) : undefined,
    }))
  },
})
