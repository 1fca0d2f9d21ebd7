import type { Adjective, AdjectiveFor } from './adjective'
import type { Box } from './offered'
import type { Below, Ending } from './paths'

export type Callable = (...args: never[]) => unknown
/** Values that match whole, with no adjective inside. */
export type Atom =
  Callable | Date | RegExp | PromiseLike<unknown> | ArrayBufferView | string | number | boolean | bigint

/** One test sets plain records apart from all of these, which spares the compiler four for nearly every type. */
type Special = Atom | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** The positions of a tuple, as keys. An array has none. */
export type Position<List> = keyof List & `${number}`

/**
 * An adjective that stands for a `T`. It says that it lacks the keys by which the compiler tells the members of a union
 * apart. The compiler then rules it out for a literal, and underlines the wrong field and not the whole.
 */
type StandIn<T> = AdjectiveFor<NonNullable<T>> & Lacking<Discriminant<T>>
type Lacking<Key> = [Key] extends [never]
  ? unknown
  : { readonly [Each in Exclude<Key, keyof Adjective<never>> & string]?: never }
type Discriminant<T> = T extends Special ? Position<T> : T extends object ? LiteralKey<T, DeclaredKey<T>> : never
type LiteralKey<T, Key> = Key extends keyof T
  ? string extends T[Key]
    ? never
    : number extends T[Key]
      ? never
      : NonNullable<T[Key]> extends object
        ? never
        : Key
  : never
/** The keys but those of index signatures, which no adjective can be said to lack. */
type DeclaredKey<T> = keyof {
  [Key in keyof T as Record<never, never> extends Record<Key, true> ? never : Key]: unknown
}

// A list is also written as a mutable one, or the compiler would explain a mismatch by `T`, which takes no adjectives.
// The compiler works out a mapped array's elements at once, which never ends for a recursive type. So the types below
// write a list as `readonly …[]`, and a tuple as that list with a field for each position.

/** A value of type `T`, in which an adjective may stand for any part. */
export type Expected<T> = T | Adjective<NonNullable<T>> | Parts<T, 'named'>
/** `Expected` as a parameter takes it, where an editor is to offer nothing but the fields of `T`. */
export type Like<T> = T | StandIn<T> | Parts<T, 'bare'>
type Part<T, Form> = Form extends 'named' ? Expected<T> : Like<T>
type Parts<T, Form> = T extends Special
  ? T extends readonly unknown[]
    ? [Position<T>] extends [never]
      ? readonly Part<T[number], Form>[] | Part<T[number], Form>[]
      : readonly Part<T[number], Form>[] &
          Pick<T, 'length'> & { readonly [Key in keyof T as Key & Position<T>]: Part<T[Key], Form> }
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<Part<K, Form>, Part<V, Form>>
      : T extends ReadonlySet<infer E>
        ? ReadonlySet<Part<E, Form>>
        : never
  : T extends object
    ? { readonly [Key in keyof T]: Part<T[Key], Form> }
    : never

/** A literal inherits `valueOf` and the like, which have to fit where a class declares its own. */
type Inherited<Key> = (typeof Object.prototype)[Key & keyof typeof Object.prototype]
/** A caught error often has more fields than its type tells, such as `code`. */
type FurtherFields<T> = 'stack' extends keyof T
  ? Error extends T
    ? { readonly [key: string]: unknown }
    : unknown
  : unknown

/** An expected value for `hasFields`, in which any field may be left out. */
export type Fields<T> = T | StandIn<T> | SomeFields<T>
type SomeFields<T> = T extends Special
  ? T extends readonly unknown[]
    ? [Position<T>] extends [never]
      ? readonly Fields<T[number]>[] | Fields<T[number]>[]
      : readonly Fields<T[number]>[] &
          Pick<T, 'length'> & { readonly [Key in keyof T as Key & Position<T>]: Fields<T[Key]> }
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<Like<K>, Fields<V>>
      : T extends ReadonlySet<infer E>
        ? ReadonlySet<Fields<E>>
        : never
  : T extends object
    ? { readonly [Key in keyof T]?: Fields<T[Key]> | Inherited<Key> } & FurtherFields<T>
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
    Loosened<T[Key], Below<Path, Key>, Optional> | Inherited<Key>
}

/** An expected value, which may leave out what `excluding` names. */
export type Entry<T, Path = never> = Like<T> | Excluded<T, Path, never>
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
