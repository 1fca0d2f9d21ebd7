import { type Adjective, type It, judge, needs } from '../../core'
import { isAdjective, verdictOf } from '../../values/adjective'

export type Size = number | Adjective<number>

export function judgeSize(it: It, measure: 'Length' | 'Size', size: number, expected: unknown): It {
  const isCount = Number.isSafeInteger(expected) && (expected as number) >= 0
  if (!isCount && !isAdjective(expected)) throw needs('a whole number of 0 or more, or an adjective', expected)
  const verdict = isAdjective(expected) ? verdictOf(expected.test(size)) : size === expected
  return judge(it, verdict, ({ phrases, not, actual, print }) => ({
    claim: phrases[`have${measure}`](not, print(expected)),
    but: phrases[`had${measure}`](size, actual),
  }))
}
