import {
  type Adjective,
  type Block,
  type Context,
  defineContext,
  expectFunction,
  type It,
  judge,
  moveTo,
  needs,
  placeOf,
  step,
  visit,
} from '../../core'
import { segmentText } from '../../report/path'
import { printThrown } from '../../report/print'
import { adjectiveOf } from '../../values/adjective'
import { keysOf } from '../../values/anatomy'
import { isPlain, kindOf } from '../../values/kinds'
import type { Place } from '../../values/place'
import type { Tag } from '../../vocabulary/tags'
import { expectValue } from '../support/arguments'
import { judgeSize, type Size } from '../support/size'

/** Checks on the keys of something that is no map. */
export interface KeyChecks<Key, Listed> {
  /**
   * A key is this one, or fits this adjective, whatever its value.
   *
   * @example it.containsKey('id')
   */
  containsKey(key: Key | Adjective<string>, ...tags: Tag<'case'>[]): this
  /**
   * No key is this one, or fits this adjective.
   *
   * @example it.doesntContainKey('password')
   */
  doesntContainKey(key: Key | Adjective<string>, ...tags: Tag<'case'>[]): this
  /**
   * Moves the chain to the list of keys. It is no check by itself.
   *
   * @example it.keys().containsExactly(['id', 'name'])
   */
  keys(): Context<Listed[]>
  /** Runs a block on the list of keys. */
  keys(block: Block<Listed[]>): this
}

/** Checks on a plain object as a table of its own enumerable keys. They do not apply to an instance of a class. */
export interface RecordContext<T> extends KeyChecks<keyof T | (PropertyKey & {}), string | (keyof T & symbol)> {
  /**
   * The object has this many keys, which may be an adjective.
   *
   * @example it.hasSize(2)
   */
  hasSize(size: Size): this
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
 * Checks on `Headers`, `URLSearchParams` and `FormData`. The name of a header may be given in any case, and `keys`
 * lists it in lower case.
 */
export interface NamedValuesContext<Value> extends KeyChecks<string, string> {
  /**
   * Moves the chain to what `get` returns for a name: its first value, or all those of a header. An absent name fails.
   *
   * @example it.valueAt('Content-Type').startsWith('text/')
   */
  valueAt(name: string): Context<Value>
  /** Runs a block on the value of a name. */
  valueAt(name: string, block: Block<Value>): this
}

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

interface NamedValues {
  append(name: string, value: never): unknown
  get(name: string): unknown
  has(name: string): boolean
}

export type GottenFrom<T> = T extends { get(name: string): infer Value } ? NonNullable<Value> : never

declare module '../../index' {
  interface Contexts<T> {
    'must-satisfy:record': { subject: RecordLike; context: RecordContext<T> }
    'must-satisfy:namedValues': { subject: NamedValues; context: NamedValuesContext<GottenFrom<T>> }
  }
}

/** A map with these keys in the subject's place, so that the checks and the words are those of a map. */
const asMap = (it: It, keys: readonly unknown[]): Context<Map<unknown, unknown>> =>
  moveTo(it, new Map<unknown, unknown>(keys.map(key => [key, undefined])))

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

defineContext('must-satisfy:record', isPlain, {
  hasSize: (it, size) => judgeSize(it, 'Size', keysOf(it.content).length, size),
  containsKey: recordContainsKey,
  doesntContainKey: (it, ...args) => it.not.containsKey(...args),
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

const isNamedValues = (value: unknown): boolean => kindOf(value) === 'headers' || kindOf(value) === 'pairs'

const namesOf = (values: unknown): string[] => [...(values as { keys(): Iterable<string> }).keys()]

/** A name as `keys` lists it. */
function listedName(values: NamedValues, name: unknown): string {
  if (typeof name !== 'string') throw needs('a name', name)
  if (kindOf(values) !== 'headers') return name
  try {
    values.has(name)
  } catch {
    throw needs('a name that a header can have', name)
  }
  return name.toLowerCase()
}

defineContext('must-satisfy:namedValues', isNamedValues, {
  containsKey: (it, name, ...tags) =>
    asMap(it, namesOf(it.content)).containsKey(adjectiveOf(name) ?? listedName(it.content, name), ...tags),
  doesntContainKey: (it, ...args) => it.not.containsKey(...args),
  keys: step((it, block) => moveTo(it, namesOf(it.content), { label: '.keys()', block })),
  valueAt: step((it, name, block) => {
    if (block !== undefined) expectFunction(block)
    const values = it.content
    const listed = listedName(values, name)
    if (!values.has(listed)) return asMap(it, namesOf(values)).valueAt(listed) as never
    return visit(it, placeOf(it).into({ mapKey: name }, values.get(listed)), block)
  }),
})
