import { isClose } from '../compare/primitives'
import { type Context, defineContext, judge, needs } from '../core'
import { judgeBetween, judgeOrder } from './support/ordering'
import type { Tag } from '../vocabulary/tags'

/** The ordering checks of numbers and bigints. None applies to `NaN`. */
interface Ordering<Bound> {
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

/** Checks on a number. */
export interface NumberContext extends Ordering<number> {
  /**
   * The subject differs from a value by at most the tolerance, allowing for rounding. Equal infinities are close.
   *
   * @example it.isCloseTo(0.3, 0.001)
   */
  isCloseTo(value: number, tolerance: number): this
}

/** Checks on a bigint. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface, so that users can merge into it
export interface BigIntContext extends Ordering<bigint> {}

declare module '../index' {
  interface Contexts<T> {
    number: { subject: number; context: NumberContext }
    bigint: { subject: bigint; context: BigIntContext }
  }
}

type Numeric = Pick<Context<number | bigint>, 'content'>

function numeric(bound: unknown): number | bigint {
  if (typeof bound === 'number' ? bound === bound : typeof bound === 'bigint') return bound as number | bigint
  throw needs('a number', bound)
}

export function expectTolerance(tolerance: number): void {
  if (!Number.isFinite(tolerance) || tolerance < 0) throw needs('a finite tolerance of 0 or more', tolerance)
}

const ordering = {
  isGreaterThan: (it: Numeric, bound: unknown) =>
    judgeOrder(it, it.content, it.content > numeric(bound), 'beGreaterThan', bound),
  isGreaterThanOrEqualTo: (it: Numeric, bound: unknown) =>
    judgeOrder(it, it.content, it.content >= numeric(bound), 'beAtLeast', bound),
  isLessThan: (it: Numeric, bound: unknown) =>
    judgeOrder(it, it.content, it.content < numeric(bound), 'beLessThan', bound),
  isLessThanOrEqualTo: (it: Numeric, bound: unknown) =>
    judgeOrder(it, it.content, it.content <= numeric(bound), 'beAtMost', bound),
  isBetween: (it: Numeric, low: unknown, high: unknown, ...tags: unknown[]) =>
    judgeBetween(it, it.content, numeric, low, high, tags),
}

defineContext('bigint', value => typeof value === 'bigint', ordering)

defineContext('number', value => typeof value === 'number', {
  ...ordering,
  isCloseTo: (it, value, tolerance) => {
    if (typeof numeric(value) !== 'number') throw needs('a number', value)
    expectTolerance(tolerance)
    const subject = it.content
    judge(
      it,
      Number.isNaN(subject) ? undefined : isClose(subject, value, tolerance),
      ({ phrases, not, actual, print }) => {
        const distance = Number(Math.abs(subject - value).toPrecision(12))
        const but = Number.isFinite(distance) ? phrases.wasOffBy(actual, print(distance)) : undefined
        return { claim: phrases.beCloseTo(not, print(value), print(tolerance)), but }
      },
    )
  },
})
