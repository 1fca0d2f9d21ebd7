import { type It, judge, misuse, passes } from '../../core'
import type { Writer } from '../../report/judgement'
import { print } from '../../report/print'
import { Exclusive, hasTag } from '../../vocabulary/tags'

type Ordered = number | bigint
/** Turns a bound into what is compared, or throws if it is of the wrong sort. */
export type Measure = (bound: unknown) => Ordered

type Claim = 'beGreaterThan' | 'beAtLeast' | 'beLessThan' | 'beAtMost' | 'beBefore' | 'beAfter'

/** "Should not be greater, but was NaN" would leave the reader puzzled. */
const butOf = ({ phrases, not, actual }: Writer, subject: Ordered): string | undefined =>
  subject !== subject && not !== '' ? phrases.doesNotApply(actual) : undefined

/** No ordering check applies to `NaN`. */
export function judgeOrder(it: It, subject: Ordered, holds: boolean, claim: Claim, bound: unknown): It {
  if (holds && passes(it)) return it
  return judge(it, subject === subject ? holds : undefined, writer => ({
    claim: writer.phrases[claim](writer.not, writer.print(bound)),
    but: butOf(writer, subject),
  }))
}

export function judgeBetween(
  it: It,
  subject: Ordered,
  measure: Measure,
  low: unknown,
  high: unknown,
  tags: unknown[],
): It {
  const least = measure(low)
  const most = measure(high)
  const exclusive = tags.length > 0 && hasTag(tags, Exclusive)
  if (exclusive ? least >= most : least > most) {
    throw misuse(`needs the lower bound first, and room between them, but was given ${print(low)} and ${print(high)}.`)
  }
  const holds = exclusive ? subject > least && subject < most : subject >= least && subject <= most
  return judge(it, subject === subject ? holds : undefined, writer => ({
    claim: writer.phrases.beBetween(writer.not, print(low), print(high), exclusive),
    but: butOf(writer, subject),
  }))
}
