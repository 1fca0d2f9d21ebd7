import type { Comparer } from '../../compare/comparer'
import { indexesOf } from '../../compare/unordered/search'
import {
  type Block,
  checkWith,
  type Context,
  defineBuiltIn,
  expectFunction,
  judge,
  moveTo,
  noteComparer,
  oppositeOf,
  placeOf,
  step,
  stepWith,
  visit,
} from '../../core'
import { rulesText } from '../../report/comparison'
import { type Explain, neverNegated } from '../../report/judgement'
import { isMap } from '../../values/kinds'
import { expectValue } from '../../vocabulary/arguments'
import { comparerFor, verdictFrom } from '../support/arguments'
import { ElementLines } from './element-lines'
import type { EntryOrWider, Value } from '../../core/types/wider'
import type { EqualityTag } from '../../vocabulary/tags'

export interface MapChecks<K, V> {
  /**
   * A key fits the entry, whatever its value.
   *
   * @example it.containsKey('id')
   */
  containsKey<Path extends string = never, const Given extends Value = never>(
    key: EntryOrWider<K, Given, Path>,
    ...tags: EqualityTag<K, Path>[]
  ): this
  /**
   * No key fits the entry.
   *
   * @example it.doesntContainKey('password')
   */
  doesntContainKey<Path extends string = never, const Given extends Value = never>(
    key: EntryOrWider<K, Given, Path>,
    ...tags: EqualityTag<K, Path>[]
  ): this
  /**
   * Moves the chain to the value of a key: that very key, or else the first that fits. An absent key fails.
   *
   * @example it.valueAt('id').is(Positive)
   */
  valueAt<const Given extends Value = never>(key: EntryOrWider<K, Given, never>): Context<V>
  /** Runs a block on the value of a key. */
  valueAt<const Given extends Value = never>(key: EntryOrWider<K, Given, never>, block: Block<V>): this
  /**
   * Moves the chain to the list of keys. It is no check by itself.
   *
   * @example it.keys().containsExactly(['a', 'b'])
   */
  keys(): Context<K[]>
  /** Runs a block on the list of keys. */
  keys(block: Block<K[]>): this
  /**
   * Moves the chain to the list of values. It is no check by itself.
   *
   * @example it.values().each(count => count.is(Positive))
   */
  values(): Context<V[]>
  /** Runs a block on the list of values. */
  values(block: Block<V[]>): this
}

/**
 * Checks on a map, besides those of every collection. Keys compare by content, not by identity.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface MapContext<K, V> extends MapChecks<K, V> {}

/* eslint-disable @typescript-eslint/no-explicit-any -- the keys and values of `any` are `any` */
export type KeyOf<T> = 0 extends 1 & T ? any : T extends ReadonlyMap<infer K, unknown> ? K : never
export type ValueOf<T> = 0 extends 1 & T ? any : T extends ReadonlyMap<unknown, infer V> ? V : never
/* eslint-enable */

declare module '../../index' {
  interface Contexts<T> {
    map: { subject: ReadonlyMap<unknown, unknown>; context: MapContext<KeyOf<T>, ValueOf<T>> }
  }
}

type AnyMap = ReadonlyMap<unknown, unknown>

/** The key that fits, in a list of one; or an empty list. */
function findKey(map: AnyMap, wanted: unknown, comparer: Comparer): unknown[] {
  if (map.has(wanted)) return [wanted]
  const keys = [...map.keys()]
  return indexesOf(comparer, keys, wanted, 1).map(index => keys[index])
}

const explainKey =
  (map: AnyMap, wanted: unknown, found: boolean, comparer: Comparer): Explain =>
  ({ phrases, not, print }) => {
    const keys = [...map.keys()]
    const lines = new ElementLines(comparer, keys, { advises: false })
    return {
      claim: phrases.containKey(not, print(wanted)) + rulesText(comparer.cursor.rules),
      but: phrases.hadKeys(print(keys)),
      details: found ? [] : [...lines.nearestMiss(wanted), ...lines.unreadable()],
    }
  }

defineBuiltIn('map', isMap, {
  containsKey: checkWith({ arity: Infinity, asks: 'key' }, (it, ...args) => {
    const wanted = expectValue(args)
    const comparer = noteComparer(it, comparerFor(args.slice(1)))
    const found = findKey(it.content, wanted, comparer).length > 0
    judge(it, verdictFrom(comparer, found), explainKey(it.content, wanted, found, comparer))
  }),
  doesntContainKey: oppositeOf('containsKey'),
  valueAt: stepWith({ arity: 2 }, (it, ...args) => {
    const [map, wanted, block] = [it.content, expectValue(args), args[1]]
    if (block !== undefined) expectFunction(block)
    const comparer = comparerFor([])
    const keys = findKey(map, wanted, comparer)
    const explain = explainKey(map, wanted, keys.length > 0, comparer)
    judge(it, keys.length > 0 || undefined, keys.length > 0 ? explain : neverNegated(explain))
    return keys.length === 0 ? it : visit(it, placeOf(it).into({ mapKey: keys[0] }, map.get(keys[0])), block)
  }),
  keys: step((it, block) => moveTo(it, [...it.content.keys()], { label: '.keys()', block })),
  values: step((it, block) => {
    const [from, keys, values] = [placeOf(it), [...it.content.keys()], [...it.content.values()]]
    const place = from.into({ text: '.values()' }, values)
    place.origin = index => from.into({ mapKey: keys[index] }, values[index])
    return visit(it, place, block)
  }),
})
