import { isClose } from '../compare/primitives'
import { checkWith, defineBuiltIn, judge, needs } from '../core'
import { operatorOrder } from '../vocabulary/sorting'
import { orderChecks, type OrderedContext } from './ordered'

export interface NumberChecks extends OrderedContext<number> {
  /**
   * The subject differs from a value by at most the tolerance, allowing for rounding. Equal infinities are close.
   *
   * @example it.isCloseTo(0.3, 0.001)
   */
  isCloseTo(value: number, tolerance: number): this
}

/**
 * Checks on a number. Those of order and closeness do not apply to `NaN`.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface NumberContext extends NumberChecks {}

/**
 * Checks on a bigint.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface BigIntContext extends OrderedContext<bigint> {}

declare module '../index' {
  interface Contexts<T> {
    number: { subject: number; context: NumberContext }
    bigint: { subject: bigint; context: BigIntContext }
  }
}

function numeric(bound: unknown): number | bigint {
  if (typeof bound === 'number' ? bound === bound : typeof bound === 'bigint') return bound as number | bigint
  throw needs('a number', bound)
}

export function expectTolerance(tolerance: number): void {
  if (!Number.isFinite(tolerance) || tolerance < 0) throw needs('a finite tolerance of 0 or more', tolerance)
}

const ordering = orderChecks(operatorOrder, numeric)

defineBuiltIn('bigint', value => typeof value === 'bigint', ordering)

defineBuiltIn('number', value => typeof value === 'number', {
  ...ordering,
  isCloseTo: checkWith({ asks: 'closeness' }, (it, value, tolerance) => {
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
  }),
})
