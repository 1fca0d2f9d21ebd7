import { type It, judge, misuse, needs, passes } from '../../core'
import type { Writer } from '../../report/judgement'
import { print } from '../../report/print'
import { adjectiveOf } from '../../values/adjective'
import { isDate, isObject } from '../../values/kinds'
import { scaleOf } from '../../vocabulary/sorting'
import { Exclusive, hasTag, isTag, type Tag } from '../../vocabulary/tags'

/** Negative, zero or positive, as for `sort`; `NaN` if the two have no order. */
export type Compare = (a: unknown, b: unknown) => number

/** For each claim, whether it holds when comparing the subject with the bound gives this. */
const HOLDS = {
  beGreaterThan: (order: number) => order > 0,
  beAtLeast: (order: number) => order >= 0,
  beLessThan: (order: number) => order < 0,
  beAtMost: (order: number) => order <= 0,
  beBefore: (order: number) => order < 0,
  beAfter: (order: number) => order > 0,
  beOnOrBefore: (order: number) => order <= 0,
  beOnOrAfter: (order: number) => order >= 0,
}

export type OrderClaim = keyof typeof HOLDS

/** "Should be greater, but was NaN" says it all. Any other subject without an order would leave the reader puzzled. */
function butOf({ phrases, not, actual }: Writer, subject: unknown): string | undefined {
  const isInvalid = Number.isNaN(isDate(subject) ? subject.getTime() : subject)
  return isInvalid && not === '' ? undefined : phrases.doesNotApply(actual)
}

/** `order` is what comparing the subject with the bound gave. No ordering check applies to `NaN`. */
export function judgeOrder(it: It, claim: OrderClaim, order: number, bound: unknown): It {
  const holds = HOLDS[claim](order)
  if (holds && passes(it)) return it
  const subject = it.content
  const applies = !Number.isNaN(order)
  return judge(it, applies ? holds : undefined, writer => ({
    claim: writer.phrases[claim](writer.not, writer.print(bound)),
    but: applies ? undefined : butOf(writer, subject),
  }))
}

export function judgeBetween(it: It, compare: Compare, low: unknown, high: unknown, tags: unknown[]): It {
  const subject = it.content
  const exclusive = tags.length > 0 && hasTag(tags, Exclusive)
  // The bounds of a decimal may be text, whose own order is not that of the numbers.
  const room = typeof low === 'string' && typeof subject !== 'string' ? NaN : compare(low, high)
  if (exclusive ? room >= 0 : room > 0) {
    throw misuse(`needs the lower bound first, and room between them, but was given ${print(low)} and ${print(high)}.`)
  }
  const [fromLow, fromHigh] = [compare(subject, low), compare(subject, high)]
  const applies = !Number.isNaN(fromLow) && !Number.isNaN(fromHigh)
  const holds = exclusive ? fromLow > 0 && fromHigh < 0 : fromLow >= 0 && fromHigh <= 0
  return judge(it, applies ? holds : undefined, writer => ({
    claim: writer.phrases.beBetween(writer.not, writer.print(low), writer.print(high), exclusive),
    but: applies ? undefined : butOf(writer, subject),
  }))
}

/** A bound that some subject could be compared with. */
export function expectBound<Bound>(bound: Bound): Bound {
  const isValue = isObject(bound) ? adjectiveOf(bound) === undefined && !isTag(bound) : scaleOf(bound) !== undefined
  if (!isValue || Number.isNaN(isDate(bound) ? bound.getTime() : bound)) throw needs('a value to compare with', bound)
  return bound
}

/** The five checks of a type whose values have an order. */
export interface OrderedContext<Bound> {
  /**
   * The subject is greater than the bound.
   *
   * @example it.isGreaterThan(6)
   */
  isGreaterThan(bound: Bound): this
  /**
   * The subject is the bound or greater.
   *
   * @example it.isGreaterThanOrEqualTo(18)
   */
  isGreaterThanOrEqualTo(bound: Bound): this
  /**
   * The subject is less than the bound.
   *
   * @example it.isLessThan(100)
   */
  isLessThan(bound: Bound): this
  /**
   * The subject is the bound or less.
   *
   * @example it.isLessThanOrEqualTo(100)
   */
  isLessThanOrEqualTo(bound: Bound): this
  /**
   * The subject is between two bounds, which count unless `Exclusive` is given.
   *
   * @example it.isBetween(0, 1, Exclusive)
   */
  isBetween(low: Bound, high: Bound, bounds?: Tag<'bounds'>): this
}

type Subject<T> = { readonly content: T }

/** The implementation of `OrderedContext` for subjects of type `T`. */
export type OrderedMethods<T> = Record<
  Exclude<keyof OrderedContext<T>, 'isBetween'>,
  (it: Subject<T>, bound: unknown) => unknown
> & { isBetween: (it: Subject<T>, low: unknown, high: unknown, ...tags: unknown[]) => unknown }

/** `checked` returns a bound, or throws if it is of the wrong sort. */
export const orderChecks = (compare: Compare, checked: (bound: unknown) => unknown): OrderedMethods<unknown> => ({
  isGreaterThan: (it, bound) => judgeOrder(it, 'beGreaterThan', compare(it.content, checked(bound)), bound),
  isGreaterThanOrEqualTo: (it, bound) => judgeOrder(it, 'beAtLeast', compare(it.content, checked(bound)), bound),
  isLessThan: (it, bound) => judgeOrder(it, 'beLessThan', compare(it.content, checked(bound)), bound),
  isLessThanOrEqualTo: (it, bound) => judgeOrder(it, 'beAtMost', compare(it.content, checked(bound)), bound),
  isBetween: (it, low, high, ...tags) => judgeBetween(it, compare, checked(low), checked(high), tags),
})
