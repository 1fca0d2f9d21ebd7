import { Comparer } from '../../compare/comparer'
import { forWholeValues, type Rules, DEFAULT_RULES } from '../../compare/rules'
import { findElements } from '../../compare/unordered/search'
import {
  checkWith,
  extendBuiltIn,
  isUnderNegation,
  type It,
  judge,
  needs,
  noteComparer,
  oppositeOf,
  passes,
  placeOf,
} from '../../core'
import { distanceBetween, explainInequality, explainMismatch, rulesText, sidesOf } from '../../report/comparison'
import type { Explain, Writer } from '../../report/judgement'
import { clip } from '../../report/text'
import { keysOf } from '../../values/fields'
import { isNativePromise, isObject, isPlain } from '../../values/kinds'
import { adjectiveOf } from '../../compare/adjective'
import { expectSomeEntries, expectValue } from '../../vocabulary/arguments'
import { comparerFor, isUnawaited, refuseUnawaited, verdictFrom } from '../support/arguments'
import type { Callable, Entry, Equivalent } from '../../core/types/expected'
import type { EntriesOrWider, Held, Identical, OrWider, Value } from '../../core/types/wider'
import { type EqualityTag, rulesOf, splitEmptiness, type Tag } from '../../vocabulary/tags'

export interface EqualityChecks<T> {
  /**
   * The subject has the same class and content, at every depth. `NaN` equals `NaN`, `0` equals `-0`, and a missing
   * key differs from `undefined`. An adjective can stand for any part.
   *
   * @example it.isEqualTo({ id: Positive, tags: ['gift'] })
   */
  isEqualTo<Path extends string = never, const Given extends Value = never>(
    expected: OrWider<Entry<T, Path>, Held<T>, Given, Path>,
    ...tags: EqualityTag<T, Path>[]
  ): this
  /**
   * The opposite of `isEqualTo`. It fails if a value cannot be read.
   *
   * @example it.isNotEqualTo([])
   */
  isNotEqualTo<Path extends string = never, const Given extends Value = never>(
    expected: OrWider<Entry<T, Path>, Held<T>, Given, Path>,
    ...tags: EqualityTag<T, Path>[]
  ): this
  /**
   * Like `isEqualTo`, but the classes of your own objects do not count, so an instance can match a literal.
   *
   * @example it.isEquivalentTo({ x: 1, y: 2 })
   */
  isEquivalentTo<Path extends string = never, const Given extends Value = never>(
    expected: OrWider<Equivalent<T, Path>, Held<T>, Given, Path, Callable>,
    ...tags: EqualityTag<T, Path>[]
  ): this
  /**
   * The subject is this very value, by `Object.is`: `0` is not `-0`.
   *
   * @example it.isSameAs(cache.get(key))
   */
  isSameAs<const Given extends Value = never>(expected: Identical<T, Given>): this
  /**
   * The subject is not this very value, by `Object.is`.
   *
   * @example it.isNotSameAs(original)
   */
  isNotSameAs<const Given extends Value = never>(expected: Identical<T, Given>): this
  /**
   * The subject equals one of the entries. An empty collection is a `UsageError`.
   *
   * @example it.isOneOf(['draft', 'sent'])
   */
  isOneOf<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<T, Given, Path, Held<T>>,
    ...tags: (Tag<'emptiness'> | EqualityTag<T, Path>)[]
  ): this
}

const EQUIVALENT: Rules = { ...DEFAULT_RULES, ignoreClass: true }

type Claim = 'equal' | 'beEquivalentTo' | 'haveFields'

/** The fields of a large expected value are named, and the details say which of them differ. */
function claimFor(claim: Claim, { phrases, not }: Writer, expected: unknown): (text: string) => string {
  const isSummedUp = (text: string): boolean => claim === 'haveFields' && text === phrases.theExpectedValue
  return text =>
    phrases[claim](
      not,
      isSummedUp(text) && isPlain(expected) ? clip(keysOf(expected).map(String).join(', '), 100) : text,
    )
}

function explainEquality(it: It, claim: Claim, comparer: Comparer, expected: unknown, equal: boolean): Explain {
  const place = placeOf(it)
  const subject = place.value
  const unawaited = !equal && isUnawaited(it) && !isNativePromise(expected)
  const explain: Explain = writer => {
    const { phrases, not } = writer
    if (!equal && !unawaited) return explainInequality(comparer, place, expected, claimFor(claim, writer, expected))
    const text = writer.print(expected)
    const words = phrases[claim](not, text) + rulesText(comparer.cursor.rules)
    if (unawaited) return { claim: words, details: [phrases.notAwaited], diff: sidesOf(subject, expected) }
    return { claim: words, but: isObject(subject) && writer.print(subject) === text ? phrases.did : undefined }
  }
  if (!equal) explain.distance = () => distanceBetween(comparer, subject, expected)
  return explain
}

/** For a check that compares whole values, and not the elements of a collection. */
export const wholeComparerFor = (tags: readonly unknown[], base: Rules): Comparer =>
  new Comparer(forWholeValues(rulesOf(tags, base)))

export function judgeEquality(it: It, claim: Claim, expected: unknown, comparer: Comparer): It {
  const equal = noteComparer(it, comparer).equal(it.content, expected)
  if (equal && !comparer.hasAsked && passes(it)) return it
  expectValue([expected])
  if (isUnderNegation(it) ? !isNativePromise(expected) : adjectiveOf(expected) !== undefined) refuseUnawaited(it)
  return judge(it, verdictFrom(comparer, equal), explainEquality(it, claim, comparer, expected, equal))
}

const comparing =
  (claim: Claim, rules: Rules) =>
  (it: It, ...args: unknown[]): It =>
    judgeEquality(
      it,
      claim,
      args.length > 0 ? args[0] : expectValue(args),
      args.length > 1 ? wholeComparerFor(args.slice(1), rules) : new Comparer(rules),
    )

function judgeIdentity(it: It, ...args: unknown[]): It {
  const [subject, expected] = [it.content, expectValue(args)]
  if (adjectiveOf(expected) !== undefined && subject !== expected)
    throw needs('a value (for an adjective, use is)', expected)
  if (isUnderNegation(it) && !isNativePromise(expected)) refuseUnawaited(it)
  const same = Object.is(subject, expected)
  return judge(it, same, ({ phrases, not, print }) => {
    const claim = phrases.beSameAs(not, print(expected))
    if (same) return { claim }
    const comparer = new Comparer(DEFAULT_RULES)
    if (!comparer.equal(subject, expected)) return { ...explainMismatch(comparer, subject, expected), claim }
    const diff = sidesOf(subject, expected)
    return isObject(subject) ? { claim, but: phrases.wasAnotherInstance, diff } : { claim, diff }
  })
}

extendBuiltIn('any', {
  isEqualTo: checkWith({ arity: Infinity, asks: 'equality' }, comparing('equal', DEFAULT_RULES)),
  isNotEqualTo: oppositeOf('isEqualTo'),
  isEquivalentTo: checkWith({ arity: Infinity, asks: 'equivalence' }, comparing('beEquivalentTo', EQUIVALENT)),
  isSameAs: checkWith({ arity: 1, asks: 'identity' }, judgeIdentity),
  isNotSameAs: oppositeOf('isSameAs'),
  isOneOf: checkWith({ arity: Infinity, asks: 'one of' }, (it, given, ...tags) => {
    const { allowsEmpty, others } = splitEmptiness(tags)
    const entries = expectSomeEntries(given, allowsEmpty)
    const comparer = noteComparer(it, comparerFor(others))
    if (isUnawaited(it) && !Array.from(entries).some(isNativePromise)) refuseUnawaited(it)
    const [found] = findElements(comparer, [it.content], entries)
    judge(it, verdictFrom(comparer, found !== -1), ({ phrases, not, print }) => ({
      claim: phrases.beOneOf(not, print(entries)) + rulesText(comparer.cursor.rules),
    }))
  }),
})
