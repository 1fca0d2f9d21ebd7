import { type Print, readMatcher } from './matchers'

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
  /** It says the same of every object, whatever that holds. */
  readonly ignoresContent?: boolean
  /** Values that `isNot` rejects besides those that the adjective holds for. */
  readonly alsoRejects?: (value: unknown) => boolean
  /** Lines that say why it does not hold. */
  readonly details?: (value: unknown) => readonly string[]
  /** Every value that it holds for also has these fields, as by `hasFields` with no tags. A search skips the others. */
  readonly fields?: object
  /** It holds for no number outside this range. A search skips the others. */
  readonly range?: readonly [low: number, high: number]
}

/** The same in every copy of this package. */
const MARK = Symbol.for('must-satisfy.adjective')

/** What every `Adjective` is at run time. */
export class RuntimeAdjective {
  constructor(
    /** The name, or a function that works it out when a report needs it. */
    private readonly label: string | ((print: Print) => string),
    /** Whether the name is a key of the phrase table, a word of the user, source text, or a matcher's description. */
    readonly naming: 'phrase' | 'word' | 'source' | 'matcher',
    readonly test: (value: unknown) => Outcome,
    readonly traits: AdjectiveTraits = {},
  ) {}

  get [MARK](): true {
    return true
  }

  get name(): string {
    return this.nameWith(String)
  }

  /** The name, with the values in it printed by `print`. */
  nameWith(print: Print): string {
    return typeof this.label === 'string' ? this.label : this.label(print)
  }

  /** Lets an adjective stand inside a matcher of Jest, Vitest or Jasmine, which would take it for data. */
  asymmetricMatch(value: unknown): boolean {
    return this.test(value) === true
  }
}

function fromOtherCopy(value: object): RuntimeAdjective | undefined {
  const other = value as RuntimeAdjective
  if (MARK in value) {
    return new RuntimeAdjective(
      print => other.nameWith(print),
      other.naming,
      subject => other.test(subject),
      other.traits,
    )
  }
  // Version 0.1.0 has no mark, calls its traits `nature`, and has evidence of another shape.
  if (!['label', 'naming', 'test', 'nature'].every(key => Object.hasOwn(value, key))) return undefined
  return new RuntimeAdjective(
    () => other.name,
    other.naming,
    subject => verdictOf(other.test(subject)),
    Reflect.get(value, 'nature'),
  )
}

function fromMatcher(value: object): RuntimeAdjective | undefined {
  const matcher = readMatcher(value)
  return matcher && new RuntimeAdjective(matcher.describe, 'matcher', matcher.test)
}

const adapted = new WeakMap<object, RuntimeAdjective>()

/**
 * The adjective that a value stands for where a value is expected: one of ours, one from another copy of this package,
 * or another library's matcher. One value always gives the same adjective. It never throws.
 */
export function adjectiveOf(value: unknown): RuntimeAdjective | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  try {
    if (value instanceof RuntimeAdjective) return value
    if (!('asymmetricMatch' in value || 'test' in value)) return undefined
    const adjective = adapted.get(value) ?? fromOtherCopy(value) ?? fromMatcher(value)
    if (adjective !== undefined) adapted.set(value, adjective)
    return adjective
  } catch {
    // A revoked proxy throws at every look.
    return undefined
  }
}
