import { Comparer } from '../../compare/comparer'
import { type Rules, STRICT } from '../../compare/rules'
import { findElements } from '../../compare/unordered/search'
import { expectNoMore, extend, isUnderNegation, type It, judge, needs, passes } from '../../core'
import { explainMismatch, rulesText } from '../../report/comparison'
import type { Explain } from '../../report/judgement'
import { print, printBriefly } from '../../report/print'
import { isNativePromise, isObject } from '../../values/kinds'
import { isAdjective } from '../../values/adjective'
import {
  comparerFor,
  expectSomeEntries,
  expectValue,
  isUnawaited,
  refuseUnawaited,
  verdictFrom,
} from '../support/arguments'
import type { Callable, Entry, Equivalent } from '../../core/types/expected'
import type { EntriesOrWider, Held, Identical, OrWider, Value } from '../../core/types/wider'
import type { EqualityTag } from '../../vocabulary/tags'

declare module '../../index' {
  interface AnyContext<T> {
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
      ...tags: EqualityTag<T, Path>[]
    ): this
  }
}

const EQUIVALENT: Rules = { ...STRICT, ignoreClass: true }

type Claim = 'equal' | 'beEquivalentTo' | 'haveFields'

const explainEquality = (it: It, claim: Claim, comparer: Comparer, expected: unknown, equal: boolean): Explain => {
  const subject = it.content
  const unawaited = !equal && isUnawaited(it)
  return ({ phrases, not }) => {
    const mismatch = equal ? {} : explainMismatch(comparer, subject, expected)
    const words = phrases[claim](not, printBriefly(expected)) + rulesText(comparer.cursor.rules)
    return {
      ...mismatch,
      claim: words,
      ...(equal && isObject(subject) && print(subject) === print(expected) && { but: phrases.did }),
      ...(unawaited && !isNativePromise(expected) && { details: [phrases.notAwaited] }),
    }
  }
}

export function judgeEquality(it: It, claim: Claim, expected: unknown, comparer: Comparer): It {
  const equal = comparer.equal(it.content, expected)
  if (equal && !comparer.hasAsked && passes(it)) return it
  expectValue([expected])
  if (isUnderNegation(it) ? !isNativePromise(expected) : isAdjective(expected)) refuseUnawaited(it)
  return judge(it, verdictFrom(comparer, equal), explainEquality(it, claim, comparer, expected, equal))
}

const comparing =
  (claim: Claim, rules: Rules) =>
  (it: It, ...args: unknown[]): It =>
    judgeEquality(
      it,
      claim,
      args.length > 0 ? args[0] : expectValue(args),
      args.length > 1 ? comparerFor(args.slice(1), rules) : new Comparer(rules),
    )

function judgeIdentity(it: It, ...args: unknown[]): It {
  const [subject, expected] = [it.content, expectValue(args)]
  expectNoMore(args.slice(1))
  if (isAdjective(expected) && subject !== expected) throw needs('a value (for an adjective, use is)', expected)
  if (isUnderNegation(it) && !isNativePromise(expected)) refuseUnawaited(it)
  const same = Object.is(subject, expected)
  return judge(it, same, ({ phrases, not, actual, print }) => {
    const claim = phrases.beSameAs(not, print(expected))
    if (same) return { claim }
    const comparer = new Comparer(STRICT)
    if (!comparer.equal(subject, expected)) return { ...explainMismatch(comparer, subject, expected), claim }
    return {
      claim,
      details: isObject(subject) ? [phrases.otherInstance] : [],
      diff: { actual, expected: print(expected) },
    }
  })
}

extend('any', {
  isEqualTo: comparing('equal', STRICT),
  isNotEqualTo: (it, ...args) => it.not.isEqualTo(...args),
  isEquivalentTo: comparing('beEquivalentTo', EQUIVALENT),
  isSameAs: judgeIdentity,
  isNotSameAs: (it, ...args) => it.not.isSameAs(...args),
  isOneOf: (it, given, ...tags) => {
    const entries = expectSomeEntries(given)
    const comparer = comparerFor(tags)
    if (isUnawaited(it) && !Array.from(entries).some(isNativePromise)) refuseUnawaited(it)
    const [found] = findElements(comparer, [it.content], entries)
    judge(it, verdictFrom(comparer, found !== -1), ({ phrases, not, print }) => ({
      claim: phrases.beOneOf(not, print(entries)) + rulesText(comparer.cursor.rules),
    }))
  },
})
