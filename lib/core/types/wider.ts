// An expected value may have a wider type than the subject, as the other side of `===` may. These types look at the
// type of the argument, `Given`, and accept it if some value of that type could be equal to some value of type `T`.
// Otherwise the parameter keeps its usual type, and the compiler's error speaks of that alone.
import type { Adjective } from './adjective'
import type { Atom, Collection, Entry, IsOmissible, Position, Uninferred } from './expected'
import type { Box } from './offered'
import type { Below } from './paths'

/** The constraint of `Given`. With `unknown`, an adjective in the argument would not learn the type of its place. */
export type Value = NonNullable<unknown> | null | undefined

/**
 * The parameter type `Usual`, and that of the argument too if only so it fits and it overlaps `T`. It may leave out what
 * `Loosened` may. The test always passes: its other branch is where the compiler infers `Given` from.
 */
export type OrWider<Usual, T, Given, Path = never, Optional = never> = [Given] extends [unknown]
  ? Uninferred<Usual | Wider<Usual, T, Given, Path, Optional>, T | Given>
  : Given
type Wider<Usual, T, Given, Path, Optional> =
  Box<Given> extends Box<Usual> & OnceKnown<Given>
    ? never
    : Overlaps<T, Given, Path, Optional, []> extends true
      ? Given
      : never

/** Puts a test off until `Given` has been inferred. The compiler would otherwise try it in vain for each subject. */
type OnceKnown<Given> = Given extends never ? unknown : unknown

/** One expected element. */
export type EntryOrWider<E, Given, Path> = OrWider<Entry<E, Path>, E, Given, Path>

/** A collection of expected elements. */
export type EntriesOrWider<E, Given, Path, Compared = E> = [Given] extends [unknown]
  ? Uninferred<Collection<Entry<E, Path>> | WiderEntries<Compared, Given, Path>, E | Given>
  : Given
type WiderEntries<E, Given, Path> = ElementsOverlap<E, Given, Path, never, []> extends true ? Given : never

/** The expected value of `isSameAs`, which is never an adjective. */
export type Identical<T, Given> =
  Overlaps<Held<T>, Exclude<Given, Adjective<never>>, never, never, []> extends true
    ? Given | NoInfer<T | Adjective<never>>
    : NoInfer<T>

/** The compiler takes a variable that only a callback assigns for `null` or `undefined`. It may hold anything. */
export type Held<T> = 0 extends 1 & T ? T : [T] extends [null | undefined] ? unknown : T

/** Past this depth, only the usual type is accepted. That ends recursive types. */
type MaxDepth = 8
/** A matcher of Jest, Vitest, Jasmine or sinon. */
type ForeignMatcher = { asymmetricMatch: unknown } | { test: unknown; and: unknown; or: unknown }

type Overlaps<T, Given, Path, Optional, Depth extends unknown[]> = [Given] extends [never]
  ? unknown extends T
    ? true
    : false
  : unknown extends T
    ? true
    : IsAnything<Given> extends true
      ? true
      : [T] extends [never]
        ? true
        : true extends MembersOverlap<T, Given, Path, Optional, Depth>
          ? true
          : false

/** Whether it is `any` or `unknown`. Without `strict`, `unknown` also extends `{}`. */
type IsAnything<T> = unknown extends T ? (0 extends 1 & T ? true : T extends object ? false : true) : false

/** A verdict for each pair of members of the two unions. */
type MembersOverlap<T, Given, Path, Optional, Depth extends unknown[]> = T extends unknown
  ? Given extends object
    ? ObjectOverlaps<T, Given, Path, Optional, Depth>
    : Given extends T
      ? true
      : T extends Given
        ? true
        : IsUnbranded<T, Given>
  : never

type IsUnbranded<T, Given> = T extends object
  ? [T, Given] extends [string, string] | [number, number] | [bigint, bigint]
    ? true
    : false
  : false

type ObjectOverlaps<T, Given, Path, Optional, Depth extends unknown[]> =
  Given extends Adjective<never>
    ? Given extends Adjective<T>
      ? true
      : false
    : Given extends ForeignMatcher
      ? true
      : Depth['length'] extends MaxDepth
        ? false
        : Given extends readonly unknown[]
          ? ListOverlaps<T, Given, Below<Path, number>, Optional, [...Depth, 1]>
          : Given extends Readonly<Record<string, unknown>>
            ? RecordOverlaps<T, Given, Path, Optional, [...Depth, 1]>
            : EitherExtends<T, Given>

type EitherExtends<T, Given> = Given extends T ? true : T extends Given ? true : false

type ListOverlaps<
  T,
  Given extends readonly unknown[],
  Path,
  Optional,
  Depth extends unknown[],
> = T extends readonly unknown[]
  ? [Given['length'] & T['length']] extends [never]
    ? false
    : [Position<Given> & Position<T>] extends [never]
      ? ElementsOverlap<T[number], Given, Path, Optional, Depth>
      : AllTrue<{ [Key in Position<Given> & Position<T>]: Overlaps<T[Key], Given[Key], Path, Optional, Depth> }>
  : false

/** Each element of a list that is written out has to overlap. Of any other collection, the type of its elements has. */
type ElementsOverlap<E, Given, Path, Optional, Depth extends unknown[]> = [Given] extends [
  Iterable<infer Each> & object,
]
  ? [Each] extends [never]
    ? true
    : [Position<Given>] extends [never]
      ? Overlaps<E, Each, Path, Optional, Depth>
      : AllTrue<{ [Key in Position<Given>]: Overlaps<E, Given[Key], Path, Optional, Depth> }>
  : false

/** A literal in the call must have the right keys. A variable's type may have fewer, as that of a base class has. */
type RecordOverlaps<T, Given, Path, Optional, Depth extends unknown[]> =
  FieldsOverlap<T, Given, Path, Optional, Depth> extends true
    ? true
    : IsWrittenInCall<Given> extends true
      ? false
      : EitherExtends<T, Given>

type FieldsOverlap<T, Given, Path, Optional, Depth extends unknown[]> = T extends
  Atom | Iterable<unknown> | null | undefined
  ? false
  : AllTrue<{
      [Key in keyof T | keyof Given]: Key extends keyof T
        ? Key extends keyof Given
          ? Overlaps<T[Key], Given[Key], Below<Path, Key>, Optional, Depth>
          : IsOptional<T, Key> extends true
            ? true
            : IsOmissible<T, Key, Path, Optional>
        : IsOptional<Given, Key & keyof Given>
    }>

type IsOptional<T, Key extends keyof T> = Record<never, never> extends Pick<T, Key> ? true : false

type AllTrue<Verdicts> = false extends Verdicts[keyof Verdicts] ? false : true

/** For a `const` type parameter, the compiler makes each field of a literal in the call `readonly`. */
type IsWrittenInCall<Given> =
  (<X>() => X extends { [Key in keyof Given]: Given[Key] } ? 1 : 2) extends <X>() => X extends Readonly<Given> ? 1 : 2
    ? true
    : false
