import type { Adjective } from '..'

type Callable = (...args: never[]) => unknown
/** Values that match whole, with no adjective inside. */
type Whole = Callable | Date | RegExp | PromiseLike<unknown> | ArrayBufferView | string | number | boolean | bigint

/** One test sets plain records apart from all of these, which spares the compiler three for nearly every type. */
type Special = Whole | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** A value of type `T`, in which an adjective may stand for any part. */
export type Expected<T> = T | Adjective<NonNullable<T>> | ExpectedParts<T>
type ExpectedParts<T> = T extends Special
  ? Keyed<T, 'whole'>
  : T extends object
    ? { readonly [Key in keyof T]: Expected<T[Key]> }
    : never
type Keyed<T, How> =
  T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Expected<K>, How extends 'whole' ? Expected<V> : Fields<V>>
    : T extends ReadonlySet<infer E>
      ? ReadonlySet<How extends 'whole' ? Expected<E> : Fields<E>>
      : never

type Below<Path, Key> = Path extends `${(Key & (string | number)) | '*'}.${infer Rest}` ? Rest : never
type IsOptional<T, Key extends keyof T, Path, Optional> = [Extract<Path, '*' | `${Key & (string | number)}`>] extends [
  never,
]
  ? NonNullable<T[Key]> extends Optional
    ? true
    : false
  : true

/** Like `Expected`, but it may leave out the excluded paths, and the fields whose type is an `Optional`. */
export type Loosened<T, Path, Optional> = T | Adjective<NonNullable<T>> | LoosenedParts<T, Path, Optional>
type LoosenedParts<T, Path, Optional> = T extends Whole
  ? never
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Expected<K>, Loosened<V, Below<Path, string>, Optional>>
    : T extends ReadonlySet<infer E>
      ? ReadonlySet<Loosened<E, Below<Path, '*'>, Optional>>
      : T extends readonly unknown[]
        ? { readonly [Key in keyof T]: Loosened<T[Key], Below<Path, number>, Optional> }
        : T extends object
          ? LoosenedFields<T, Path, Optional>
          : never
type LoosenedFields<T, Path, Optional> = {
  readonly [Key in keyof T]?: Loosened<T[Key], Below<Path, Key>, Optional>
} & { readonly [Key in keyof T as IsOptional<T, Key, Path, Optional> extends true ? never : Key]: unknown }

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
/** An expected value for `hasFields`, in which any field may be left out. */
export type Fields<T> = T | Adjective<NonNullable<T>> | FieldsParts<T>
type FieldsParts<T> = T extends Special
  ? Keyed<T, 'partly'>
  : T extends readonly unknown[]
    ? { readonly [Key in keyof T]: Fields<T[Key]> }
    : T extends object
      ? { readonly [Key in keyof T]?: Fields<T[Key]> }
      : never
/** Any iterable but a string. */
export type Collection<E> = readonly E[] | (Iterable<E> & object)

type Children<T, Key extends string> =
  T extends ReadonlyMap<unknown, infer V>
    ? V
    : T extends ReadonlySet<infer E>
      ? Key extends '*'
        ? E
        : never
      : T extends readonly (infer E)[]
        ? Key extends '*' | `${number}`
          ? E
          : never
        : T extends Whole
          ? never
          : Key extends '*'
            ? T[keyof T]
            : T[keyof T & (Key | (Key extends `${infer Index extends number}` ? Index : never))]
type Leads<T, Path> = [T] extends [never]
  ? false
  : unknown extends T
    ? true
    : Path extends `${infer Key}.${infer Rest}`
      ? Leads<Children<T, Key>, Rest>
      : [Children<T, Path & string>] extends [never]
        ? false
        : true
type Astray<T, Path> = string extends Path
  ? never
  : Path extends unknown
    ? Leads<T, Path> extends true
      ? never
      : Path
    : never

/** Nothing more if every path leads somewhere in `T`; else a demand that names those that do not. */
export type ExistingPaths<T, Path> = [Path] extends [never]
  ? unknown
  : [Astray<T, Path>] extends [never]
    ? unknown
    : { 'no such path': Astray<T, Path> }
