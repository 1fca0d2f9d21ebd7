import type { Adjective } from './adjective'
import type { Below, Ending } from './paths'

export type Callable = (...args: never[]) => unknown
/** Values that match whole, with no adjective inside. */
export type Atom =
  Callable | Date | RegExp | PromiseLike<unknown> | ArrayBufferView | string | number | boolean | bigint

/** One test sets plain records apart from all of these, which spares the compiler four for nearly every type. */
type Special = Atom | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** The positions of a tuple, as keys. An array has none. */
export type Position<List> = keyof List & `${number}`

// The compiler works out a mapped array's elements at once, which never ends for a recursive type. So the types below
// write a list as `readonly …[]`, and a tuple as that list with a field for each position.

/** A value of type `T`, in which an adjective may stand for any part. */
export type Expected<T> = T | Adjective<NonNullable<T>> | ExpectedParts<T>
type ExpectedParts<T> = T extends Special
  ? T extends readonly unknown[]
    ? [Position<T>] extends [never]
      ? readonly Expected<T[number]>[]
      : readonly Expected<T[number]>[] &
          Pick<T, 'length'> & { readonly [Key in keyof T as Key & Position<T>]: Expected<T[Key]> }
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<Expected<K>, Expected<V>>
      : T extends ReadonlySet<infer E>
        ? ReadonlySet<Expected<E>>
        : never
  : T extends object
    ? { readonly [Key in keyof T]: Expected<T[Key]> }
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
export type Fields<T> = T | Adjective<NonNullable<T>> | SomeFields<T>
type SomeFields<T> = T extends Special
  ? T extends readonly unknown[]
    ? [Position<T>] extends [never]
      ? readonly Fields<T[number]>[]
      : readonly Fields<T[number]>[] &
          Pick<T, 'length'> & { readonly [Key in keyof T as Key & Position<T>]: Fields<T[Key]> }
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<Expected<K>, Fields<V>>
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
export type Loosened<T, Path, Optional> = T | Adjective<NonNullable<T>> | LoosenedParts<T, Path, Optional>
type LoosenedParts<T, Path, Optional> = T extends Atom
  ? never
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Expected<K>, Loosened<V, Below<Path, string>, Optional>>
    : T extends ReadonlySet<infer E>
      ? ReadonlySet<Loosened<E, Below<Path, '*'>, Optional>>
      : T extends readonly unknown[]
        ? [Position<T>] extends [never]
          ? readonly Loosened<T[number], Below<Path, number>, Optional>[]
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
export type Entry<T, Path = never> = Expected<T> | Excluded<T, Path, never>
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
