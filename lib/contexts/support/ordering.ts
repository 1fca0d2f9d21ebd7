import { type It, judge, misuse, passes } from '../../core'
import type { Writer } from '../../report/judgement'
import { print } from '../../report/print'
import { isDate } from '../../values/kinds'
import { Exclusive, hasTag } from '../../vocabulary/tags'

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

export function judgeBetween(it: It, compare: Compare, low: unknown, high: unknown, bounds: unknown): It {
  const subject = it.content
  const exclusive = bounds !== undefined && hasTag([bounds], Exclusive)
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
