import { defineBuiltIn, expectNoMore, type It, misuse } from '../core'
import { print } from '../report/print'
import { isDate } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import { expectBound } from '../vocabulary/arguments'
import { type Comparable, naturalOrder, scaleOf } from '../vocabulary/sorting'
import type { Tag } from '../vocabulary/tags'
import { type Compare, judgeBetween, judgeOrder } from './support/ordering'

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

export interface OrderedChecks<Bound> {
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

/**
 * The five checks of a type whose values have an order.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface OrderedContext<Bound> extends OrderedChecks<Bound> {}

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
  isBetween: (it, low, high, bounds) => judgeBetween(it, compare, checked(low), checked(high), bounds),
})

declare module '../index' {
  interface Contexts<T> {
    'must-satisfy:ordered': { subject: string | Comparable; context: OrderedContext<BoundOf<T>> }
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
  const refusingSurplus =
    (check: (it: It, ...args: unknown[]) => unknown) =>
    (it: It, ...args: unknown[]): unknown => {
      expectNoMore(args.slice(check.length - 1))
      return check(it, ...args)
    }
  return Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, refusingSurplus(check)])) as never
}

const hasOwnOrder = (value: unknown): boolean => scaleOf(value) !== undefined && !isDate(value)

export const naturalOrderChecks = orderChecks(naturalOrder, expectBound)

defineBuiltIn('must-satisfy:ordered', hasOwnOrder, naturalOrderChecks)
