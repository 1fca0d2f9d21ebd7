// What `hasMessage` takes, for every check on a text that belongs to its subject.
import { type Adjective, needs } from '../../core'
import { type Diff, type Findings, findingLines, type Writer } from '../../report/judgement'
import { textDifference } from '../../report/text-difference'
import { adjectiveOf, type Outcome, type Verdict, verdictOf } from '../../compare/adjective'
import { isRegExp } from '../../values/kinds'
import { Haystack } from './text-search'

/** The whole text, a pattern that is found in it, or an adjective that holds for it. */
export type ExpectedText = string | RegExp | Adjective<string>

/** The two sides of a match for a sentence, and the lines to show below it. */
interface Sides {
  readonly expected: string
  readonly actual: string
  readonly details: string[]
  readonly diff?: Diff
  /** The texts are too long for a sentence, and the details show where they differ. */
  readonly isLong?: boolean
}

export interface TextMatch {
  readonly verdict: Verdict
  /** `label` is the path of the text in the findings of an adjective. */
  describe(writer: Writer, label: string): Sides
}

export const isExpectedText = (value: unknown): boolean =>
  typeof value === 'string' || isRegExp(value) || adjectiveOf(value) !== undefined

export function expectExpectedText(value: unknown): void {
  if (!isExpectedText(value)) throw needs('a string, a RegExp or an adjective', value)
}

function outcomeOf(actual: unknown, expected: unknown): Outcome {
  if (typeof expected === 'string') return actual === expected
  if (isRegExp(expected)) return new Haystack(String(actual)).find(expected).count > 0
  expectExpectedText(expected)
  return adjectiveOf(expected)?.test(actual)
}

/** Compares a text with an `ExpectedText`. An adjective may be handed any other value too. */
export function matchText(actual: unknown, expected: unknown): TextMatch {
  const outcome = outcomeOf(actual, expected)
  return {
    verdict: verdictOf(outcome),
    describe: ({ print, phrases }, label) => {
      const whole = (details: string[]): Sides => ({ expected: print(expected), actual: print(actual), details })
      if (typeof outcome === 'object') return whole(findingLines(outcome as Findings, label))
      if (outcome || typeof expected !== 'string' || typeof actual !== 'string') return whole([])
      // A stray space or line feed is better shown as a difference.
      if (expected !== '' && actual.includes(expected) && actual.trim() !== expected) return whole([phrases.onlyAPart])
      const { but, lines, inSentence, diff } = textDifference(actual, expected)
      if (inSentence === undefined) return { ...whole(lines), diff, isLong: but !== undefined }
      return { expected: inSentence.expected, actual: inSentence.actual, details: inSentence.lines, diff }
    },
  }
}
