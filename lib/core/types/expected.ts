import type { Adjective, AdjectiveFor } from './adjective'
import type { Box } from './offered'
import type { Below, Ending } from './paths'

export type Callable = (...args: never[]) => unknown
/** Values that match whole, with no adjective inside. */
export type Atom =
  Callable | Date | RegExp | PromiseLike<unknown> | ArrayBufferView | string | number | boolean | bigint

/** One test sets plain records apart from all of these, which spares the compiler several for nearly every type. */
type Special = Atom | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** The positions of a tuple, as keys. An array has none. */
export type Position<List> = keyof List & `${number}`

/**
 * An adjective that stands for a `T`. It says that it lacks the keys by which the compiler tells the members of a union
 * apart. The compiler then rules it out for a literal, and underlines the wrong field and not the whole.
 */
type StandIn<T> = AdjectiveFor<NonNullable<T>> & Lacking<Discriminant<T>>
/** While `Key` depends on a type parameter, the compiler goes by the branch that is not `any`, and so asks for nothing. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as an index, it selects the index signature
type Lacking<Key> = Lack<Key>[[Key] extends [never] ? 'nothing' : any]
interface Lack<Key> {
  nothing: unknown
  [some: number]: { readonly [Each in Lackable<Key>]?: never }
}
/** No adjective lacks its own members, or the key of an index signature. */
type Lackable<Key> = Key extends keyof Adjective<never> | keyof typeof Object.prototype
  ? never
  : Key extends string
    ? Record<never, never> extends Record<Key, true>
      ? never
      : Key
    : never
type Discriminant<T> = T extends Special ? Position<T> : T extends object ? LiteralKey<T, keyof T> : never
type LiteralKey<T, Key extends keyof T> = Key extends unknown ? Key & IfLiteral<T[Key]> : never
type IfLiteral<V> = string extends V
  ? never
  : number extends V
    ? never
    : V extends object | null | undefined
      ? never
      : unknown

// Lists are tested for first: inside the test for `Special`, a type parameter would be multiplied by its members.
// A list is also written as a mutable one, or the compiler would explain a mismatch by `T`, which takes no adjectives.
// The compiler works out a mapped array's elements at once, which never ends for a recursive type. So the types below
// write a list as `readonly …[]`, and a tuple as that list with a field for each position.

/** A value of type `T`, in which an adjective may stand for any part. */
export type Expected<T> = T | Adjective<NonNullable<T>> | Parts<T, 'named'>
/** `Expected` as a parameter takes it, where an editor is to offer nothing but the fields of `T`. */
export type Like<T> = T | StandIn<T> | Parts<T, 'bare'>
type Part<T, Form> = Form extends 'named' ? Expected<T> : Like<T>
type Parts<T, Form> = T extends readonly unknown[]
  ? [Position<T>] extends [never]
    ? readonly Part<T[number], Form>[] | Part<T[number], Form>[]
    : readonly Part<T[number], Form>[] &
        Pick<T, 'length'> & { readonly [Key in keyof T as Key & Position<T>]: Part<T[Key], Form> }
  : T extends Special
    ? T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<Part<K, Form>, Part<V, Form>>
      : T extends ReadonlySet<infer E>
        ? ReadonlySet<Part<E, Form>>
        : never
    : T extends object
      ? { readonly [Key in keyof T]: Part<T[Key], Form> }
      : never

/** A literal inherits `valueOf` and the like, which have to fit where a class declares its own. */
type OfObject<Key> = (typeof Object.prototype)[Key & keyof typeof Object.prototype]
/** A caught error often has more fields than its type tells, such as `code`. */
type FurtherFields<T> = 'stack' extends keyof T
  ? Error extends T
    ? { readonly [key: string]: unknown }
    : unknown
  : unknown

/** An expected value for `hasFields`, in which any field may be left out. */
export type Fields<T> = T | StandIn<T> | SomeFields<T>
type SomeFields<T> = T extends readonly unknown[]
  ? [Position<T>] extends [never]
    ? readonly Fields<T[number]>[] | Fields<T[number]>[]
    : readonly Fields<T[number]>[] &
        Pick<T, 'length'> & { readonly [Key in keyof T as Key & Position<T>]: Fields<T[Key]> }
  : T extends Special
    ? T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<Like<K>, Fields<V>>
      : T extends ReadonlySet<infer E>
        ? ReadonlySet<Fields<E>>
        : never
    : T extends object
      ? { readonly [Key in keyof T]?: Fields<T[Key]> | OfObject<Key> } & FurtherFields<T>
      : never

/** Whether an expected value may leave a field out: it is excluded, or its type is an `Optional`. */
export type IsOmissible<T, Key extends keyof T, Path, Optional> = [Ending<Path, Key>] extends [never]
  ? NonNullable<T[Key]> extends Optional
    ? true
    : false
  : true

/** Like `Expected`, but it may leave out the excluded paths, and the fields whose type is an `Optional`. */
export type Loosened<T, Path, Optional> = T | StandIn<T> | LoosenedParts<T, Path, Optional>
type LoosenedParts<T, Path, Optional> = T extends Atom
  ? never
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Like<K>, Loosened<V, Below<Path, string>, Optional>>
    : T extends ReadonlySet<infer E>
      ? ReadonlySet<Loosened<E, Below<Path, '*'>, Optional>>
      : T extends readonly unknown[]
        ? [Position<T>] extends [never]
          ? | readonly Loosened<T[number], Below<Path, number>, Optional>[]
            | Loosened<T[number], Below<Path, number>, Optional>[]
          : readonly Loosened<T[number], Below<Path, number>, Optional>[] &
              Pick<T, 'length'> & {
                readonly [Key in keyof T as Key & Position<T>]: Loosened<T[Key], Below<Path, number>, Optional>
              }
        : T extends object
          ? LoosenedFields<T, Path, Optional>
          : never
type LoosenedFields<T, Path, Optional> = {
  readonly [Key in keyof T as IsOmissible<T, Key, Path, Optional> extends true ? never : Key]: Loosened<
    T[Key],
    Below<Path, Key>,
    Optional
  >
} & {
  readonly [Key in keyof T as IsOmissible<T, Key, Path, Optional> extends true ? Key : never]?:
    Loosened<T[Key], Below<Path, Key>, Optional> | OfObject<Key>
}

/** An expected value, which may leave out what `excluding` names. */
export type Entry<T, Path = never> = Like<T> | Excluded<T, Path, never> | WhileOpen<T>
/**
 * TypeScript 5.4 does not see that an `Expected<T & U>` is a `Like<T & U>`. This takes it while `T` depends on a type
 * parameter, in the way of `Lacking`, and is nothing once `T` is known.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as an index, it selects the index signature
type WhileOpen<T> = NamedParts<T>[Box<T> extends Box<never> ? 'open' : any]
interface NamedParts<T> {
  open: Parts<T, 'named'>
  [known: number]: never
}
/** `infer` keeps the compiler from expanding this while it is still working out `Path`, which costs it dearly. */
type Excluded<T, Path, Optional> = [Path] extends [never]
  ? never
  : [T, Path] extends [infer U, infer P]
    ? LoosenedParts<U, P, Optional>
    : never
/** An expected value for `isEquivalentTo`, which needs no methods. */
export type Equivalent<T, Path> = Loosened<T, never, Callable> | Excluded<T, Path, Callable>
/** Any iterable but a string. */
export type Collection<E> = readonly E[] | (Iterable<E> & object)

/**
 * Like `NoInfer`, but once `Pending` is known it leaves no wrapper around `T`. In such a wrapper an editor finds no
 * field to offer, rename or underline.
 */
export type Uninferred<T, Pending> = Box<T>[[Pending] extends [unknown] ? 'of' : 'of']
