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

/** What only a built-in adjective says of itself. */
export interface AdjectiveTraits {
  /** A failure of `is` or `isNot` with it ends the block. */
  readonly narrows?: boolean
  /** It applies to every value, and so would judge a promise that was meant to be awaited. */
  readonly universal?: boolean
  /** Values that `isNot` rejects besides those that the adjective holds for. */
  readonly alsoRejects?: (value: unknown) => boolean
  /** Lines that say why it does not hold. */
  readonly details?: (value: unknown) => readonly string[]
}

/** What every `Adjective` is at run time. */
export class RuntimeAdjective {
  constructor(
    /** The name, or a function that works it out when a report needs it. */
    private readonly label: string | (() => string),
    /** Whether the name is a key of the phrase table, a word of the user, or source text. */
    readonly naming: 'phrase' | 'word' | 'source',
    readonly test: (value: unknown) => Outcome,
    readonly traits: AdjectiveTraits = {},
  ) {}

  get name(): string {
    return typeof this.label === 'string' ? this.label : this.label()
  }
}

export function isAdjective(value: unknown): value is RuntimeAdjective {
  try {
    return value instanceof RuntimeAdjective
  } catch {
    return false
  }
}
