import { type Rules, DEFAULT_RULES } from '../../compare/rules'
import {
  type Block,
  checkWith,
  type Context,
  defineBuiltIn,
  extendBuiltIn,
  judge,
  misuse,
  moveTo,
  needs,
  step,
} from '../../core'
import { entriesOf, hasField, keysOf } from '../../values/fields'
import { isObject, isPlain, kindOf } from '../../values/kinds'
import { adjectiveOf } from '../../compare/adjective'
import { isUnawaited, refuseUnawaited } from '../support/arguments'
import { judgeEquality, wholeComparerFor } from '../any/equality'
import type { Fields } from '../../core/types/expected'
import type { OrWider, Value } from '../../core/types/wider'
import { expectKey } from '../any/parts'
import { IF_EMPTY_IS_MEANT } from '../../vocabulary/arguments'
import { type EqualityTag, splitEmptiness, type Tag } from '../../vocabulary/tags'
import { isVariant, type VariantChecks } from './variant'

/** `entries` hands it a type parameter of its own, so that the step never keeps a helper from taking a subtype. */
export type EntryOf<T> = T extends { entries(): Iterable<infer Entry> }
  ? T extends readonly (infer E)[]
    ? [string, E]
    : Entry
  : [string, T[keyof T]]

export interface ObjectChecks<T> extends VariantChecks<T> {
  /**
   * The object has a property, own or inherited, whatever its value.
   *
   * @example it.hasProperty('id')
   */
  hasProperty(key: keyof T | (PropertyKey & {})): this
  /**
   * The object has these fields; an expected plain object may leave keys out, at any depth. Getters and inherited
   * fields are read. Other expected values must match whole, and `{}` is a `UsageError`. A subject of type `unknown`
   * has this check too.
   *
   * @example it.hasFields({ qty: Positive, address: { city: 'Bern' } })
   */
  hasFields<Path extends string = never, const Given extends Value = never>(
    fields: OrWider<Fields<T>, T, Given, Path, unknown>,
    ...tags: (Tag<'emptiness'> | EqualityTag<T, Path>)[]
  ): this
  /**
   * Moves the chain to the list of `[key, value]` pairs: those of a map, a set or headers, else the own enumerable ones.
   *
   * @example it.entries().contains(['id', Positive])
   */
  entries<Own extends T = T>(): Context<EntryOf<Own>[]>
  /** Runs a block on the list of `[key, value]` pairs. */
  entries<Own extends T = T>(block: NoInfer<Block<EntryOf<Own>[]>>): this
}

/**
 * Checks on any object.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface ObjectContext<T> extends ObjectChecks<T> {}

declare module '../../index' {
  interface Contexts<T> {
    object: { subject: object; context: ObjectContext<T> }
  }
}

const PARTIAL: Rules = { ...DEFAULT_RULES, partial: true }

function pairsOf(subject: object): unknown[] | undefined {
  const kind = kindOf(subject)
  if (kind === 'map' || kind === 'set' || kind === 'headers' || kind === 'pairs') {
    return entriesOf(subject)
  }
  return kind === 'opaque' ? undefined : Object.entries(subject)
}

defineBuiltIn('object', value => typeof value === 'object' || typeof value === 'function', {
  hasProperty: checkWith(
    { asks: 'property', advice: 'To check the value, use property(key).isEqualTo(value).' },
    (it, key) => {
      const subject = it.content
      const has = hasField(subject, expectKey(key))
      if (!has && isUnawaited(it)) refuseUnawaited(it)
      judge(it, has, ({ phrases, not, print }) => ({
        claim: phrases.haveProperty(not, print(key)),
        but: !has && isPlain(subject) ? phrases.hadKeys(print(keysOf(subject))) : undefined,
      }))
    },
  ),
  hasFields: checkWith({ arity: Infinity, asks: 'fields' }, (it, fields, ...tags) => {
    if (!isObject(fields)) throw needs('an object of expected fields', fields)
    const { allowsEmpty, others } = splitEmptiness(tags)
    const comparer = wholeComparerFor(others, PARTIAL)
    if (
      !allowsEmpty &&
      isPlain(fields) &&
      adjectiveOf(fields) === undefined &&
      keysOf(fields).every(key => comparer.cursor.at(key) === undefined)
    ) {
      throw misuse(`was given no field to check, so it could never fail. Name at least one. ${IF_EMPTY_IS_MEANT}`)
    }
    judgeEquality(it, 'haveFields', fields, comparer)
  }),
  isVariant,
  entries: step((it, block) => {
    const entries = pairsOf(it.content)
    if (entries !== undefined) return moveTo(it, entries as never[], { label: '.entries()', block: block as never })
    refuseUnawaited(it)
    return judge(it, undefined, ({ phrases }) => ({ claim: phrases.offer('', '.entries()') })) as never
  }),
})

// It is handed other values too, since a failure on `null` has to end the block as well.
extendBuiltIn('any', { isVariant } as never)
