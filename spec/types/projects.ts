import {
  type Adjective,
  adjective,
  Anything,
  assertThat,
  type Block,
  type Context,
  excluding,
  type Expected,
  mustSatisfy,
  Null,
  oneOf,
  Positive,
  satisfying,
  withFields,
} from 'must-satisfy'
import { a, type Animal, Dog, HttpError, type Order, typeOf } from './support'

mustSatisfy({ a: 1 }, it => it.isEqualTo({ a: 1 }))

// assertThat
typeOf(assertThat(a<Order | null>(), 'a clue').isNot(Null).property('id').content).is<number>()
typeOf(assertThat(Promise.resolve(1)).resolves()).is<Promise<void>>()
export function keepsTheVariable(order: Order | null) {
  assertThat(order).isNot(Null)
  typeOf(order).is<Order | null>()
}
// @ts-expect-error: a block goes to mustSatisfy
assertThat(1, () => true)
// @ts-expect-error: for numbers
assertThat('a').isCloseTo(1, 1)

// Recursive types
type Nested = number | Nested[]
type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
type Linked = [number, Linked] | null
interface Tree {
  name: string
  children: Tree[]
  index: Map<string, Tree>
}
type Other = { name: number; children: Other[]; index: Map<string, Other> }

assertThat(a<Nested>())
  .isEqualTo([1])
  .isEqualTo([Positive, [[2]]])
  .isEquivalentTo([1])
  .isOneOf([[1], 2])
assertThat(a<Json>())
  .isEqualTo({ a: [1, { b: null }] })
  .isEqualTo(a<Nested>())
  .isEquivalentTo({ a: Positive })
assertThat(a<Json[]>())
  .contains({ a: 1 })
  .containsExactly([[1], null])
assertThat(a<{ id: number; data: Nested; body: Json }>())
  .hasFields({ id: 1 })
  .hasFields({ body: { a: [1] } })
assertThat(a<{ id: number; body: Json }>()).isEqualTo({ body: [1] }, excluding('id'))
assertThat(a<Linked>()).isEqualTo([Positive, [2, null]])
assertThat(a<Tree>())
  .hasFields({ children: [{ children: [{ name: 'a' }] }] })
  .isEqualTo(a<Tree>())
// @ts-expect-error: another type
assertThat(a<Nested>()).isEqualTo([['1']])
// @ts-expect-error: another type
assertThat(a<Tree>()).isEqualTo(a<Other>())

// Generic subjects
export function generic<T extends { id: string }>(found: T | undefined, wanted: T, all: T[]) {
  mustSatisfy(found, it => it.isEqualTo(wanted).isSameAs(wanted).isEquivalentTo(wanted).isOneOf([wanted]))
  assertThat(found).isNot(Null).property('id').startsWith('a')
  assertThat(wanted).hasFields({ id: 'a' }).isEqualTo(wanted)
  assertThat(found).hasFields({ id: 'a' })
  assertThat(all).contains(wanted).containsExactly(all).isEqualTo([wanted]).first().hasFields({ id: 'a' })
  // @ts-expect-error: another type
  assertThat(wanted).hasFields({ id: 1 })
}
export function withAdjectives<T extends { id: string; paid: boolean }, U>(
  one: T,
  all: U[],
  fits: Adjective<T>,
  other: Adjective<U>,
) {
  assertThat(one).isEqualTo(fits).isEqualTo(Anything).isOneOf([fits]).isEquivalentTo(fits).hasFields({ paid: Anything })
  assertThat(all).contains(other).containsExactly([other, Anything]).isEqualTo([other]).contains(oneOf(all))
  assertThat({ one, all })
    .isEqualTo({ one: fits, all: [other] })
    .hasFields({ one: fits })
  assertThat(one).isEqualTo(satisfying(it => it.property('id').startsWith('a')))
}
export function withGenericParts<T extends { id: string }, U>(one: T, loose: U, held: { value: U }, all: unknown[]) {
  assertThat(loose)
    .isEqualTo(oneOf([loose]))
    .isEqualTo(withFields({ id: 1 }))
    .isOneOf(all)
  assertThat(held).hasFields(Anything).hasFields({ value: Anything })
  assertThat({ one }).hasFields({ one: a<Expected<T>>() }).isEqualTo({ one: a<Expected<T>>() })
  assertThat(a<Record<`data-${string}`, boolean>[]>()).contains(withFields(a<Record<`data-${string}`, boolean>>()))
  assertThat(a<{ flags: Record<`data-${string}`, boolean> }>()).is(withFields({ flags: Anything }))
}
type Marked<T> = T & { marked: true }
export function withDerivedTypes<T extends { name: 'a' }, Key extends keyof T>(one: T, key: Key) {
  assertThat(one).isEqualTo(Anything)
  assertThat(one[key]).isEqualTo(Anything)
  assertThat(a<Partial<T>>()).isEqualTo(Anything).hasFields(a<Expected<Partial<T>>>())
  assertThat(a<Marked<T>[]>()).containsExactly([a<Expected<Marked<T>>>()])
  assertThat(a<T & { seen: true }>()).isEqualTo(a<Expected<T & { seen: true }>>())
  assertThat(a<(T & { seen: true })[]>()).contains(a<Expected<T & { seen: true }>>())
  assertThat(a<{ flags: { toString: true } }>()).is(withFields({ flags: Anything }))
}
// The parts of an `Expected` are `Expected` too.
export const partOf = (list: Exclude<Expected<number[]>, Adjective<number[]>>): Expected<number> => list[0]!
export function unconstrained<T>(found: T | undefined, wanted: T) {
  assertThat(found).isEqualTo(wanted).isEqualTo(undefined)
}
export function ofUnions<T extends Order | Dog, Word extends 'a' | 'b', Flag extends boolean>(
  value: T,
  word: Word,
  flag: Flag,
) {
  assertThat(value).isEqualTo(value).hasFields(value).isNot(Null)
  assertThat(word).isEqualTo(word).startsWith('a').isNot(Null)
  assertThat(flag).isEqualTo(flag).isNot(Null)
}
export function guarded<T, U extends T & object>(value: T & object, guard: (value: T & object) => value is U) {
  return assertThat(value)
    .is(adjective('guarded', guard))
    .isEqualTo(value as never)
}
export function ofKinds<T extends Order | Order[]>(value: T) {
  assertThat(value).isEqualTo(value).hasFields(value)
}
const hasId = <T extends { id: number }>(it: Context<T>) => it.hasFields({ id: Positive })
mustSatisfy(a<Order>(), hasId)

// Adjectives
const Barking = adjective('a dog', (animal: Animal): animal is Dog => animal instanceof Dog)
typeOf(assertThat(a<Animal>()).is<Dog>(Barking).content).is<Dog>()
typeOf(assertThat(a<Order | null>()).isNot<null | undefined>(Null).content).is<Order>()
assertThat(a<Order>()).is(satisfying(order => typeOf(order.content).is<Order>()))
assertThat(1).is(Positive, same => typeOf(same.content).is<number>())
typeOf(assertThat(1).is(a<any>()).content).is<number>()
assertThat(a<string | string[] | null>()).isNot(Null).hasLength(1)

// hasFields
class Money {
  cents = 0
  valueOf() {
    return this.cents
  }
  toString(locale: string) {
    return locale
  }
}
assertThat(new Money()).hasFields({ cents: 1 }).isEquivalentTo({ cents: 1 })
assertThat({ price: new Money() }).hasFields({ price: { cents: Positive } })
assertThat(() => 1)
  .throws()
  .hasFields({ code: 'ENOENT', message: 'gone' })
assertThat(() => 1)
  .throws(TypeError)
  .hasFields({ code: 'ERR_INVALID_URL' })
// @ts-expect-error: a message is text
assertThat(new Error()).hasFields({ message: 1 })
// @ts-expect-error: this class says which fields it has
assertThat(new HttpError()).hasFields({ statsu: 404 })

// Tuples
const pair = a<readonly [string, number]>()
typeOf(assertThat(pair).at(0).content).is<string>()
typeOf(assertThat(pair).at(-1).content).is<number>()
typeOf(assertThat(pair).at(a<number>()).content).is<string | number>()
assertThat(pair)
  .at(1, count => count.isGreaterThan(0))
  .at(0, a<Block<string | number>>())
assertThat(pair).isEqualTo([satisfying(text => typeOf(text.content).is<string>()), Positive])
typeOf(assertThat(a<string[]>()).at(0).content).is<string>()

// A union of records keeps its overloaded steps, although only one of them has an order.
assertThat(a<{ id: 1; compareTo(other: unknown): number } | { id: 2 }>()).property('id', id => id.is(Positive))
