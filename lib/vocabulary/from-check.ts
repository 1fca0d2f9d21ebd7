import { Combinable, negationFor, type Ruling, tryOn } from '../core'
import { type Explain, findingLines, type Writer } from '../report/judgement'
import type { AllPhrases } from '../report/phrases'
import { settings } from '../report/settings'
import type { AdjectiveTraits, Outcome } from '../compare/adjective'
import { UsageError } from '../values/usage-error'

/** A context as it is at run time, where the value decides which check applies and the check tests its arguments. */
type Untyped = Record<string, (...args: unknown[]) => unknown>

/** `value` is the subject, which a negated context does not tell. */
export type Check = (it: Untyped, value: unknown) => unknown

const run = (check: Check, value: unknown): ReturnType<typeof tryOn> => tryOn(value, (it: Untyped) => check(it, value))

/** How an adjective is made from a check. */
export interface Derivation {
  /** Words that read after "should be". */
  readonly name: (phrases: AllPhrases) => string
  readonly check: Check
  /** The opposite check, if `not` cannot negate this one. */
  readonly opposite?: Check
  /** Rules out values for which the check would refuse its arguments. In a list of mixed values that is no misuse. */
  readonly applies?: (value: unknown) => boolean
  readonly traits?: AdjectiveTraits
}

/** Runs code that checks arguments, and gives its complaint the adjective's name. */
export function refusingAs<Result>(name: string, validate: () => Result): Result {
  try {
    return validate()
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    throw new UsageError(error.message.replace(/^(?:This check|\w+)/, name))
  }
}

/** Has the check refuse senseless arguments now, since an adjective may never be asked about a value. */
export function validateArguments(name: string, sample: unknown, check: Check): void {
  refusingAs(name, () => run(check, sample))
}

function rule(derivation: Derivation, value: unknown, wanted: boolean): Ruling {
  const { name, check, opposite = (it): unknown => check(it.not as unknown as Untyped, value), applies } = derivation
  const claim = (writer: Writer): string => writer.phrases.be(negationFor(writer, wanted), name(writer.phrases))
  if (applies?.(value) === false) {
    const explain: Explain = writer => ({ claim: claim(writer), but: writer.phrases.doesNotApply(writer.actual) })
    return { verdict: undefined, explain }
  }
  const outcome = run(wanted ? check : opposite, value)
  if (outcome === true) return { verdict: true, explain: writer => ({ claim: claim(writer) }) }
  const [{ explain, negated, place }] = outcome.judgements
  // A user's check of this name may have failed on a part of the value, and then its words are about that part.
  if (place !== outcome.base) {
    return { verdict: outcome.verdict, explain: writer => ({ claim: claim(writer), details: findingLines(outcome) }) }
  }
  const borrowed: Explain = writer => explain(Object.create(writer, { not: { value: negationFor(writer, !negated) } }))
  borrowed.distance = explain.distance
  return { verdict: outcome.verdict, explain: borrowed }
}

/** An adjective whose verdicts, and the words of whose failures, are those of a check. */
export function fromCheck<Type>(derivation: Derivation): Type {
  const { name, check, applies, traits } = derivation
  const test = (value: unknown): Outcome => (applies?.(value) === false ? undefined : run(check, value))
  const adjective = new Combinable(() => name(settings().phrases), 'word', test, traits)
  adjective.rule = (value, wanted) => rule(derivation, value, wanted)
  return adjective as Type
}
