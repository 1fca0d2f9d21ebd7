import {
  type Explain,
  type Explanation,
  findingLines,
  type Findings,
  neverNegated,
  type Writer,
} from '../report/judgement'
import { adjectiveClaim, adjectiveName, print } from '../report/print'
import { settings } from '../report/settings'
import { indent } from '../report/text'
import {
  adjectiveOf,
  type AdjectiveTraits,
  type Outcome,
  RuntimeAdjective,
  type Verdict,
  verdictOf,
} from '../compare/adjective'
import { isNullish } from '../values/kinds'
import { Place } from '../values/place'
import { UsageError } from '../values/usage-error'
import { type AnyBlock, attempt } from './blocks'
import { judge } from './judge'

/** The verdict of `is` or `isNot` on one value, and its words. */
export interface Ruling {
  readonly verdict: Verdict
  readonly explain: Explain
}

/** Judges a value as `is` does if the adjective is `wanted`, and otherwise as `isNot` does. */
type Rule = (value: unknown, wanted: boolean) => Ruling

/** The parent of each value that an adjective tries. A place without a parent would count as the user's own subject. */
const CANDIDATES = new Place(undefined)

/** Runs a block on a value that an adjective was asked about. */
export const tryOn = (value: unknown, block: AnyBlock): true | Findings => attempt(new Place(value, CANDIDATES), block)

/** Every adjective that a user gets hold of. */
export class Combinable extends RuntimeAdjective {
  /** Set if it words its own verdicts. */
  declare rule?: Rule
  /** Set if its name joins two others, and so needs parentheses inside a different combination. */
  declare joiner?: 'and' | 'or'

  and(...others: unknown[]): Combinable {
    return join('and', this, onlyAdjective('and', others))
  }

  or(...others: unknown[]): Combinable {
    return join('or', this, onlyAdjective('or', others))
  }
}

export function onlyAdjective(caller: string, args: readonly unknown[]): RuntimeAdjective {
  const [first] = args
  const adjective = args.length === 1 ? adjectiveOf(first) : undefined
  if (adjective !== undefined) return adjective
  const given = args.length === 1 ? print(first) : `${args.length} arguments`
  throw new UsageError(
    `${caller} needs one adjective, but was given ${given}. ` +
      'For a predicate use adjective(name, predicate), and for values oneOf([…]).',
  )
}

/** The negation that a claim needs: `isNot` under `not` has none. */
export const negationFor = ({ phrases, not }: Writer, wanted: boolean): string =>
  (not === '') === wanted ? '' : phrases.not

/** Turns whether an adjective holds into whether it does as wanted, and back. */
const asWanted = (verdict: Verdict, wanted: boolean): Verdict => (verdict === undefined ? verdict : verdict === wanted)

function explainOutcome(
  writer: Writer,
  adjective: RuntimeAdjective,
  wanted: boolean,
  value: unknown,
  outcome: Outcome,
): Explanation {
  const { phrases } = writer
  const negation = negationFor(writer, wanted)
  const claim = adjectiveClaim(adjective, negation)
  if (typeof outcome === 'object') return { claim, details: findingLines(outcome as Findings) }
  if (!wanted && value === undefined && adjective.traits.alsoRejects?.(value)) {
    return { claim: phrases.be(negation, phrases.adjectives.nullish) }
  }
  const details = adjective.traits.details?.(value)
  const isUnclear = outcome === undefined && !isNullish(value) && !details?.length
  return { claim, but: isUnclear ? phrases.doesNotApply(writer.actual) : undefined, details }
}

/** Judges a value as `is` does if the adjective is `wanted`, and otherwise as `isNot` does. */
export function ruleOn(adjective: RuntimeAdjective, value: unknown, wanted: boolean): Ruling {
  const { rule } = adjective as Combinable
  if (rule !== undefined) return rule(value, wanted)
  const outcome = (!wanted && adjective.traits.alsoRejects?.(value)) || adjective.test(value)
  return {
    verdict: asWanted(verdictOf(outcome), wanted),
    explain: writer => explainOutcome(writer, adjective, wanted, value, outcome),
  }
}

/** An adjective's name inside the name of a combination. */
function partName(part: RuntimeAdjective, within?: 'and' | 'or'): string {
  const { naming, joiner = within } = part as Combinable
  if (naming === 'source') return print(part)
  return joiner === within ? adjectiveName(part) : `(${adjectiveName(part)})`
}

/** A ruling that does not hold, as the failure of a block. */
const findingsOf = (value: unknown, { verdict, explain }: Ruling): Findings =>
  tryOn(value, it => judge(it, verdict, explain)) as Findings

function fromRule(name: () => string, rule: Rule, traits: AdjectiveTraits): Combinable {
  const test = (value: unknown): Outcome => {
    const ruling = rule(value, true)
    return ruling.verdict === true || findingsOf(value, ruling)
  }
  return Object.assign(new Combinable(name, 'word', test, traits), { rule })
}

/** The ruling of an adjective that words its own verdicts. A claim that is left out is "be" and the name. */
export interface OwnRuling {
  /** `undefined` for "does not apply", which fails `is` and `isNot` alike. */
  readonly verdict: boolean | undefined
  /** As for `judge`. It is also asked why the adjective holds, for the report of `isNot`. */
  readonly explain: (writer: Writer) => Partial<Explanation>
}

export function fromOwnRulings(name: () => string, ruleOnValue: (value: unknown) => OwnRuling): Combinable {
  const rule: Rule = (value, wanted) => {
    const { verdict, explain } = ruleOnValue(value)
    return {
      verdict: asWanted(verdict, wanted),
      explain: writer => {
        const not = negationFor(writer, wanted)
        const words = explain(Object.create(writer, { not: { value: not } }))
        return { ...words, claim: words.claim ?? adjectiveClaim(made, not) }
      },
    }
  }
  const made = fromRule(name, rule, {})
  return made
}

export const opposite = (part: RuntimeAdjective): Combinable =>
  fromRule(
    () => settings().phrases.notAdjective(partName(part)),
    (value, wanted) => ruleOn(part, value, !wanted),
    { narrows: part.traits.narrows, universal: part.traits.universal, ignoresContent: part.traits.ignoresContent },
  )

/** Why a part failed. If every part had to fail, one that has nothing to add goes unmentioned. */
function partLines(writer: Writer, value: unknown, ruling: Ruling, isImplied: boolean): string[] {
  const { claim, but, details = [] } = neverNegated(ruling.explain)(writer)
  if (but !== undefined) return findingLines(findingsOf(value, ruling))
  return isImplied && details.length === 0 ? [] : [writer.phrases.failedPart(claim), ...indent(details)]
}

function join(joiner: 'and' | 'or', first: RuntimeAdjective, second: RuntimeAdjective): Combinable {
  const rule: Rule = (value, wanted) => {
    const rulings = [ruleOn(first, value, wanted)]
    const firstHolds = asWanted(rulings[0].verdict, wanted) === true
    if (firstHolds === (joiner === 'and')) rulings.push(ruleOn(second, value, wanted))
    const last = asWanted(rulings[rulings.length - 1].verdict, wanted)
    const holds = last === false && rulings[0].verdict === undefined ? undefined : last
    const isImplied = wanted === (joiner === 'or')
    return {
      verdict: asWanted(holds, wanted),
      explain: writer => ({
        claim: adjectiveClaim(joined, negationFor(writer, wanted)),
        details:
          holds === wanted
            ? []
            : rulings.flatMap(ruling => (ruling.verdict === true ? [] : partLines(writer, value, ruling, isImplied))),
      }),
    }
  }
  const name = (): string => settings().phrases[`${joiner}Adjective`](partName(first, joiner), partName(second, joiner))
  const joined = fromRule(name, rule, joinedTraits(joiner, first.traits, second.traits))
  return Object.assign(joined, { joiner })
}

function joinedTraits(joiner: 'and' | 'or', first: AdjectiveTraits, second: AdjectiveTraits): AdjectiveTraits {
  const universal = first.universal || second.universal
  const ignoresContent = first.ignoresContent && second.ignoresContent
  if (joiner === 'or') return { universal, ignoresContent, narrows: first.narrows && second.narrows }
  return {
    universal,
    ignoresContent,
    narrows: first.narrows || second.narrows,
    fields: first.fields ?? second.fields,
    range: first.range ?? second.range,
  }
}
