import { isClose, toleranceAround } from '../compare/primitives'
import { checkWith, type Context, defineBuiltIn, judge, needs } from '../core'
import { operatorOrder } from '../vocabulary/sorting'
import { type Tolerance, toleranceOf, toleranceText } from '../vocabulary/tags'
import { orderChecks, type OrderedContext } from './ordered'

export interface NumberChecks extends OrderedContext<number> {
  /**
   * The subject differs from a value by at most the tolerance, which may be a `percent` of that value. It allows for
   * rounding, and equal infinities are close.
   *
   * @example it.isCloseTo(0.3, 0.001)
   */
  isCloseTo(value: number, tolerance: Tolerance): this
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

function isCloseTo(it: Context<number>, value: number, given: Tolerance): void {
  if (typeof numeric(value) !== 'number') throw needs('a number', value)
  const tolerance = toleranceOf(given)
  if (tolerance === undefined) throw needs('a finite tolerance of 0 or more', given)
  const subject = it.content
  const verdict = Number.isNaN(subject) ? undefined : isClose(subject, value, toleranceAround(value, tolerance))
  judge(it, verdict, ({ phrases, not, actual, print }) => {
    const distance = Number(Math.abs(subject - value).toPrecision(12))
    const share = Number(((100 * distance) / Math.abs(value)).toPrecision(6))
    const inPercent = typeof given !== 'number' && Number.isFinite(share) ? ` (${phrases.percent(print(share))})` : ''
    return {
      claim: phrases.beCloseTo(not, print(value), toleranceText(given)),
      but: Number.isFinite(distance) ? phrases.wasOffBy(actual, print(distance) + inPercent) : undefined,
    }
  })
}

const ordering = orderChecks(operatorOrder, numeric)

defineBuiltIn('bigint', value => typeof value === 'bigint', ordering)

defineBuiltIn('number', value => typeof value === 'number', {
  ...ordering,
  isCloseTo: checkWith({ asks: 'closeness' }, isCloseTo),
})
