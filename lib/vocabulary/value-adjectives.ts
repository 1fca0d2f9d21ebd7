/* eslint-disable @typescript-eslint/no-explicit-any -- where nothing tells the subject's type, any will do */
import { type Adjective, invokeBuiltIn, type NarrowingAdjective, needs } from '../core'
import type { Collection, Entry, Fields, Uninferred } from '../core/types/expected'
import { rulesText } from '../report/comparison'
import { print } from '../report/print'
import { settings } from '../report/settings'
import { adjectiveOf } from '../compare/adjective'
import { keysOf } from '../values/fields'
import { isNativePromise, isObject, isPlain, isRegExp } from '../values/kinds'
import { type EqualityTag, isTextTag, rulesOf, splitCounts, splitEmptiness, type Tag } from './tags'
import { expectSomeEntries, expectValue, type Needle } from './arguments'
import { expectType, type InstanceOf, nameOfType, type Type } from './type-test'
import { type Check, fromCheck, refusingAs, validateArguments } from './from-check'

/** The fields of a `T`, or any fields if nothing is known of it. */
type Pattern<T> = unknown extends T
  ? object
  : T extends object
    ? [keyof T] extends [never]
      ? object
      : Fields<T>
    : never
type Container = string | (Iterable<any> & object)
type ElementIn<T> = T extends string ? never : T extends Iterable<infer E> ? E : never
/** What `contains` can look for in a `T`. */
type Contained<T, Path> = T extends string ? Needle : Entry<ElementIn<T>, Path>

/** The room for an argument in a name. A pattern that is cut short would not say what was expected. */
const WIDTH = 400

/** The tags in words, to follow a name. */
function tagsText(tags: readonly unknown[]): string {
  const { counts, others } = splitCounts(splitEmptiness(tags).others)
  const often = counts === undefined ? '' : ` ${settings().phrases.howOften(counts.least, counts.most)}`
  return often + rulesText(rulesOf(others))
}

/** Whether text could be searched for these parts under these tags. Anything else is meant for a collection. */
const suitText = (parts: readonly unknown[], tags: readonly unknown[]): boolean =>
  parts.every(part => typeof part === 'string' || typeof part === 'number' || isRegExp(part)) &&
  splitCounts(splitEmptiness(tags).others).others.every(isTextTag)

/** The entries of an adjective, once they and its tags have been checked. */
const entriesFor = (name: string, given: unknown, tags: readonly unknown[]): unknown[] =>
  refusingAs(name, () => {
    const { allowsEmpty, others } = splitEmptiness(tags)
    rulesOf(others)
    return Array.from(expectSomeEntries(given, allowsEmpty))
  })

/**
 * `isOfType` as an adjective. It narrows.
 *
 * @example it.isEqualTo({ id: ofType(Number), createdAt: ofType(Date) })
 */
export function ofType<Of extends Type>(type: Of): NarrowingAdjective<unknown, InstanceOf<Of>, never> {
  const checked = refusingAs('ofType', () => expectType(type))
  return fromCheck({
    name: phrases => phrases.ofType(nameOfType(checked)),
    check: it => it.isOfType(type),
    opposite: it => it.isNotOfType(type),
    traits: { narrows: true, universal: typeof type === 'string' || type.name !== 'Promise' },
  })
}

/**
 * `hasFields` as an adjective.
 *
 * @example it.containsExactly([withFields({ type: 'paid', amount: Positive }), withFields({ type: 'placed' })])
 */
export function withFields<T = object, Path extends string = never>(
  fields: Uninferred<Pattern<T>, T>,
  ...tags: (Tag<'emptiness'> | EqualityTag<NoInfer<T>, Path>)[]
): Adjective<T>
export function withFields(fields: unknown, ...tags: unknown[]): unknown {
  const check: Check = it => invokeBuiltIn(it, 'hasFields', [fields, ...tags])
  const isSimple =
    tags.length === 0 && isPlain(fields) && keysOf(fields).length > 0 && adjectiveOf(fields) === undefined
  if (!isSimple) {
    refusingAs('withFields', () => {
      if (!isObject(fields) || adjectiveOf(fields) !== undefined) throw needs('an object of expected fields', fields)
    })
    validateArguments('withFields', {}, check)
  }
  return fromCheck({
    name: phrases => phrases.withFields(print(fields, WIDTH)) + tagsText(tags),
    check,
    traits: { universal: true, fields: isSimple ? fields : undefined },
  })
}

/**
 * `contains` as an adjective, for text or a collection.
 *
 * @example it.throws().hasMessage(containing('position 1'))
 */
export function containing<T extends Container = Container, Path extends string = never>(
  entry: Uninferred<Contained<T, Path>, T>,
  ...tags: (Tag<'count' | 'emptiness'> | EqualityTag<NoInfer<ElementIn<T>>, Path>)[]
): Adjective<T>
export function containing(...args: unknown[]): unknown {
  const [entry, ...tags] = args
  // A collection may contain '' like any other value, and so takes no tag for that.
  const forCollections = [...args.slice(0, 1), ...splitEmptiness(tags).others]
  const check: Check = (it, value) => it.contains(...(typeof value === 'string' ? args : forCollections))
  validateArguments('containing', [], check)
  const suitsText = suitText([entry], tags)
  return fromCheck({
    name: phrases => phrases.containing(print(entry, WIDTH)) + tagsText(tags),
    check,
    applies: value => suitsText || typeof value !== 'string',
  })
}

/**
 * `containsAllOf` as an adjective, for text or a collection.
 *
 * @example it.hasFields({ roles: containingAllOf(['read', 'write']) })
 */
export function containingAllOf<T extends Container = Container, Path extends string = never>(
  entries: Uninferred<Collection<Contained<T, Path>>, T>,
  ...tags: (Tag<'emptiness'> | EqualityTag<NoInfer<ElementIn<T>>, Path>)[]
): Adjective<T>
export function containingAllOf(given: unknown, ...tags: unknown[]): unknown {
  const entries = entriesFor('containingAllOf', given, tags)
  const suitsText = suitText(entries, tags)
  return fromCheck({
    name: phrases => phrases.containingAllOf(print(entries, WIDTH)) + tagsText(tags),
    check: it => it.containsAllOf(entries, ...tags),
    applies: value => suitsText || typeof value !== 'string',
  })
}

/**
 * `matches` as an adjective.
 *
 * @example it.hasFields({ sku: matching(/^A-\d+$/) })
 */
export function matching(pattern: RegExp, ...tags: Tag<'case'>[]): Adjective<string> {
  const check: Check = it => it.matches(pattern, ...tags)
  validateArguments('matching', '', check)
  return fromCheck({ name: phrases => phrases.matching(print(pattern)) + tagsText(tags), check })
}

/**
 * `isOneOf` as an adjective.
 *
 * @example it.hasFields({ status: oneOf(['draft', 'sent']) })
 */
export function oneOf<T = any, Path extends string = never>(
  entries: Uninferred<Collection<Entry<T | null | undefined, Path>>, T>,
  ...tags: (Tag<'emptiness'> | EqualityTag<NoInfer<T>, Path>)[]
): Adjective<T>
export function oneOf(given: unknown, ...tags: unknown[]): unknown {
  const entries = entriesFor('oneOf', given, tags)
  return fromCheck({
    name: phrases => phrases.oneOf(print(entries, WIDTH)) + tagsText(tags),
    check: it => it.isOneOf(entries, ...tags),
    traits: { universal: !entries.some(isNativePromise) },
  })
}

/**
 * `isSameAs` as an adjective: this very value, by `Object.is`.
 *
 * @example it.isEqualTo({ owner: sameAs(ann), total: 5 })
 */
export function sameAs<T = any>(value: NoInfer<T> | null | undefined): Adjective<T>
export function sameAs(...args: unknown[]): unknown {
  const check: Check = it => it.isSameAs(...args)
  const value = refusingAs('sameAs', () => expectValue(args))
  validateArguments('sameAs', undefined, check)
  return fromCheck({
    name: phrases => phrases.sameAs(print(value, WIDTH)),
    check,
    traits: { universal: !isNativePromise(value) },
  })
}
