import { type Adjective, type It, judge, needs } from '../../core'
import { adjectiveOf, verdictOf } from '../../compare/adjective'

export type Size = number | Adjective<number>

export function judgeSize(it: It, measure: 'Length' | 'Size', size: number, expected: unknown): It {
  const isCount = Number.isSafeInteger(expected) && (expected as number) >= 0
  const adjective = isCount ? undefined : adjectiveOf(expected)
  if (!isCount && adjective === undefined) throw needs('a whole number of 0 or more, or an adjective', expected)
  const verdict = adjective === undefined ? size === expected : verdictOf(adjective.test(size))
  return judge(it, verdict, ({ phrases, not, actual, print }) => ({
    claim: phrases[`have${measure}`](not, print(expected)),
    but: phrases[`had${measure}`](size, actual),
  }))
}
