/* eslint-disable @typescript-eslint/no-explicit-any -- the public types are where `any` is a subject like any other */
// Which contexts of the table a subject is offered.
import type { Contexts, UnknownChecks } from '.'

export type ContextName = keyof Contexts<any>
export type Subjects = { [Name in ContextName]: Contexts<any>[Name]['subject'] }

/** Our contexts that are newer than the first release. They come last, so that a user's method of the same name wins. */
export type AddedName = OfferedName & `must-satisfy:${string}`
export type EarlierName = Exclude<OfferedName, AddedName>
/** A line that is marked as an alias only gives `extend` a second name for methods that another line offers. */
export type OfferedName = {
  [Name in ContextName]: Contexts<any>[Name] extends { alias: true } ? never : Name
}[ContextName]

/** The checks that each of our contexts inherits. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the contexts fill it
export interface Inherited<T> {}
/** What a context offers. A user's signature hides ours in the context itself, so ours follow as overloads. */
export type Checks<T, Name extends ContextName> = Name extends BuiltInName
  ? Contexts<T>[Name]['context'] & Inherited<T>[Name]
  : Contexts<T>[Name]['context']
type BuiltInName = keyof Inherited<any> & ContextName

/** Keeps a test from distributing. When a test of tuples fails, the compiler builds every method of an array for it. */
export interface Box<out T> {
  readonly of: T
}
type Among<T, Name extends ContextName> = Name extends unknown
  ? Box<T> extends Box<Subjects[Name]>
    ? Name
    : never
  : never

/**
 * The intersection of the named contexts. With the `object` branch the test passes at once, so the compiler need not
 * compare the contexts with each other. That branch depends on `Name` to keep the test from being settled too early.
 */
type Joined<T, Name extends ContextName> =
  Box<Taking<T, Name>> extends Box<(context: infer Each) => void> | (Name extends unknown ? object : never)
    ? Each
    : never
type Taking<T, Name extends ContextName> = Name extends unknown ? (context: Checks<T, Name>) => void : never

type SpecialName = Exclude<EarlierName, 'any' | 'object'>

/**
 * The earlier contexts that fit `T`, for a `Subject` that `T` is a member of. A user's come first, and so win. Most types
 * in a suite are plain records, and one test spares the compiler the whole table for them.
 */
export type Earlier<T, Subject> =
  Box<T> extends Box<Subjects[SpecialName]>
    ? Joined<Subject, Among<T, Exclude<EarlierName, BuiltInName>>> &
        Joined<Subject, Among<T, Exclude<EarlierName & BuiltInName, 'any'>>>
    : Box<T> extends Box<object>
      ? Checks<Subject, ContextName & 'object'>
      : unknown extends T
        ? UnknownChecks
        : unknown

/** The added contexts that fit `T`. Here too a plain record is spared the table. */
export type Added<T, Subject> =
  Box<T> extends Box<Subjects[Exclude<AddedName, RecordName>]>
    ? Joined<Subject, Among<T, AddedName>>
    : Box<T> extends Box<Subjects[RecordName]>
      ? Checks<Subject, RecordName>
      : unknown
type RecordName = ContextName & 'must-satisfy:record'

/** The members of a subject's type that decide what is offered. One that the compiler takes for `null` may be anything. */
export type Present<T> = Box<T> extends Box<null | undefined> ? any : Exclude<T, null | undefined>
