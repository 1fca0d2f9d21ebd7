/** `true` holds, `false` fails, `undefined` does not apply. */
export type Verdict = boolean | undefined

/** A verdict other than "holds", with the reasons that a report can show. */
export interface Evidence {
  readonly verdict: false | undefined
  /** How many checks failed. */
  readonly failed: number
}

export type Outcome = Verdict | Evidence

export const verdictOf = (outcome: Outcome): Verdict => (typeof outcome === 'object' ? outcome.verdict : outcome)

/** A condition that stands in the place of an expected value. */
export abstract class Matcher {
  abstract readonly name: string
  /** Whether the name is a word of the phrase table, a word of the user, or source text. */
  abstract readonly naming: 'phrase' | 'word' | 'source'
  abstract test(value: unknown): Outcome
}

export function isMatcher(value: unknown): value is Matcher {
  try {
    return value instanceof Matcher
  } catch {
    return false
  }
}
