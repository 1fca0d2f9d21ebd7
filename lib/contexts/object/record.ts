import {
  type Block,
  checkWith,
  type Context,
  defineBuiltIn,
  expectFunction,
  type It,
  judge,
  moveTo,
  oppositeOf,
  placeOf,
  step,
  visit,
} from '../../core'
import { segmentText } from '../../report/path'
import { printThrown } from '../../report/print'
import { adjectiveOf } from '../../compare/adjective'
import { isEnumerable, keysOf } from '../../values/fields'
import { isPlain } from '../../values/kinds'
import type { Place } from '../../values/place'
import { expectValue } from '../../vocabulary/arguments'
import { expectKey, stepToKey } from '../any/parts'
import { judgeSize, type Size } from '../support/size'
import { asMap, type KeyChecks } from './keys'

export interface RecordChecks<T> extends KeyChecks<keyof T | (PropertyKey & {}), string | (keyof T & symbol)> {
  /**
   * The object has this many keys, which may be an adjective.
   *
   * @example it.hasSize(2)
   */
  hasSize(size: Size): this
  /**
   * Moves the chain to the value of a key. An absent key fails, where `property` would give `undefined`.
   *
   * @example it.valueAt('CH').isEqualTo('Switzerland')
   */
  valueAt<Key extends keyof T>(key: Key): Context<T[Key]>
  /** Runs a block on the value of a key. */
  valueAt<Key extends keyof T>(key: Key, block: Block<T[Key]>): this
  /**
   * Moves the chain to the list of values, which keep their keys in paths. It is no check by itself.
   *
   * @example it.values().each(count => count.is(Positive))
   */
  values<Own extends T = T>(): Context<FieldValue<Own>[]>
  /** Runs a block on the list of values. */
  values<Own extends T = T>(block: NoInfer<Block<FieldValue<Own>[]>>): this
}

/**
 * Checks on a plain object as a table of its own enumerable keys. They do not apply to an instance of a class.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface RecordContext<T> extends RecordChecks<T> {}

export type FieldValue<T> = T extends unknown ? ([keyof T] extends [never] ? unknown : T[keyof T]) : never

/** Any object but a collection, a promise, a date, a pattern or a function. The compiler cannot rule out other classes. */
type RecordLike = object & {
  readonly [Symbol.iterator]?: never
  readonly [Symbol.asyncIterator]?: never
  readonly [Symbol.toStringTag]?: never
  readonly [Symbol.toPrimitive]?: never
  readonly [Symbol.match]?: never
  readonly [Symbol.hasInstance]?: never
}

declare module '../../index' {
  interface Contexts<T> {
    'must-satisfy:record': { subject: RecordLike; context: RecordContext<T> }
  }
}

/** A key that only a map can have says that the subject is not what it should be. It is no misuse. */
function recordContainsKey(it: It, ...args: unknown[]): unknown {
  const key = expectValue(args)
  if (['string', 'number', 'symbol'].includes(typeof key) || adjectiveOf(key) !== undefined) {
    const keys = asMap(it, keysOf(it.content as object))
    return keys.containsKey(typeof key === 'number' ? String(key) : key, ...(args.slice(1) as []))
  }
  return judge(it, undefined, ({ phrases, not, actual, print }) => ({
    claim: phrases.containKey(not, print(key)),
    but: phrases.doesNotApply(actual),
  }))
}

/** The places of an object's values; or nothing, after a failure, if a getter throws. */
function valuePlaces(it: It): Place[] | undefined {
  const record = it.content as Record<PropertyKey, unknown>
  const places: Place[] = []
  for (const key of keysOf(record)) {
    try {
      places.push(placeOf(it).into(key, record[key]))
    } catch (error) {
      judge(it, undefined, ({ phrases }) => ({
        claim: phrases.offer('', segmentText(key)),
        but: phrases.readingThrew(printThrown(error)),
        cause: error,
      }))
      return undefined
    }
  }
  return places
}

defineBuiltIn('must-satisfy:record', isPlain, {
  hasSize: (it, size) => judgeSize(it, 'Size', keysOf(it.content).length, size),
  containsKey: checkWith({ arity: Infinity, asks: 'key' }, recordContainsKey),
  doesntContainKey: oppositeOf('containsKey'),
  valueAt: step((it, key, block) => {
    if (block !== undefined) expectFunction(block)
    const listed = typeof expectKey(key) === 'number' ? String(key) : key
    if (!isEnumerable(it.content, listed)) return asMap(it, keysOf(it.content)).valueAt(listed) as never
    judge(it, true, ({ phrases, not, print }) => ({ claim: phrases.containKey(not, print(listed)) }))
    return stepToKey(it, listed, block)
  }),
  keys: step((it, block) => moveTo(it, keysOf(it.content) as string[], { label: '.keys()', block })),
  values: step((it, block) => {
    if (block !== undefined) expectFunction(block)
    const places = valuePlaces(it)
    if (places === undefined) return it as never
    const values = places.map(({ value }) => value)
    const list = placeOf(it).into({ text: '.values()' }, values)
    list.origin = index => places[index]
    return visit(it, list, block)
  }),
})
