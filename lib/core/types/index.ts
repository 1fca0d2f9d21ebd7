/* eslint-disable @typescript-eslint/no-explicit-any -- the public types are where `any` is a subject like any other */

import type { Fields } from './expected'
import type { Tag } from './tag'

export type { Adjective, NarrowingAdjective } from './adjective'

declare const proven: unique symbol
declare const root: unique symbol
declare const stays: unique symbol
declare const subject: unique symbol
declare const whole: unique symbol
declare const moves: unique symbol

/** A function that runs checks on a context. */
export type Block<T> = (it: Context<T>) => unknown

/** What every subject offers. Merge into it to add a check for all values, and implement it with `extend('any', …)`. */
export interface AnyContext<in out T> {
  /** The subject. Reading it from a chain that has failed ends the block. */
  readonly content: T
  /**
   * Negates the one check that follows. A check that does not apply, as one on `null`, fails negated too.
   *
   * @example it.not.isGreaterThan(6)
   */
  readonly not: Negated<this>
}

/**
 * The table of contexts: for which subjects each applies, and what it offers. Merge a line into it to add your own,
 * and implement it with `defineContext`.
 *
 * @example interface Contexts<T> { invoice: { subject: Invoice; context: InvoiceContext } }
 */
export interface Contexts<T> {
  any: { subject: unknown; context: AnyContext<T> }
}

export type ContextName = keyof Contexts<any>
type Subjects = { [Name in ContextName]: Contexts<any>[Name]['subject'] }
/** Keeps a test from distributing. When a test of tuples fails, the compiler builds every method of an array for it. */
export interface Box<out T> {
  readonly of: T
}
type Among<T, Name extends ContextName> = Name extends unknown
  ? Box<T> extends Box<Subjects[Name]>
    ? Name
    : never
  : never
/** Our contexts that are newer than the first release. They come last, so that a user's method of the same name wins. */
type AddedName = ContextName & `must-satisfy:${string}`
type EarlierName = Exclude<ContextName, AddedName>
type SpecialName = Exclude<EarlierName, 'any' | 'object'>
/** The intersection of the named contexts. `object` always fits, which spares the compiler from comparing them with each other. */
type Joined<T, Name extends ContextName> =
  Box<Taking<T, Name>> extends Box<(context: infer Each) => void> | (Name extends unknown ? object : never)
    ? Each
    : never
type Taking<T, Name extends ContextName> = Name extends unknown
  ? (context: Contexts<T>[Name]['context']) => void
  : never

/**
 * The contexts that fit `T`, for a `Subject` that `T` is a member of. Most types in a suite are plain records, and
 * one test spares the compiler the whole table for them.
 */
type Offered<T, Subject> =
  Box<T> extends Box<Subjects[SpecialName]>
    ? Joined<Subject, Among<T, Exclude<EarlierName, 'any'>>>
    : Box<T> extends Box<object>
      ? Contexts<Subject>[ContextName & 'object']['context']
      : unknown

type Added<T, Subject> = Joined<Subject, Among<T, AddedName>>

/** It distributes so that a union offers what its members share, and a type parameter what its constraint has. */
type Applicable<T, Union> = T extends unknown
  ? AnyContext<Union> & Offered<T, NonNullable<Union>> & Added<T, NonNullable<Union>>
  : never

/** The members that decide what is offered. A subject that the compiler takes for `null` may be anything. */
type Present<T> = Box<T> extends Box<null | undefined> ? any : Exclude<T, null | undefined>

/** Marks a complete context, as a step returns one. */
interface Whole {
  readonly [whole]: true
}

/** It comes first in a context, so that a helper for another type is refused in a line, not method by method. */
export interface ContextOf<in out T> extends Whole {
  readonly [subject]: T
}

/** `any` for a known type. For a type parameter it stays open, and its constraint is `true`. */
type IsGeneric<T> = Box<T> extends Box<never> ? true : any
type ForGenerics<T, Generic = IsGeneric<T>> = Generic extends true ? GenericChecks<T> : unknown
type Holding<T> = { readonly [subject]: T | null | undefined }

/** In a generic helper no literal is known to be a `T`, so its fields are compared with the constraint of `T`. */
export interface GenericChecks<T> {
  hasFields<Constraint extends object>(
    this: Holding<{ [Key in keyof Constraint]: Constraint[Key] }>,
    fields: NoInfer<Fields<Constraint>>,
    ...tags: Tag<'case' | 'equality'>[]
  ): Context<T>
  /** For a constraint that is a union of several kinds, on which the compiler drops generic overloads. */
  hasFields(this: Holding<object>, fields: Fields<NonNullable<T>>, ...tags: Tag<'case' | 'equality'>[]): Context<T>
}

/** What a block is handed for a subject of type `T`: every context that fits it. `Mark` is for our use. */
export type Context<T, Mark = unknown> = ContextOf<T> &
  AnyContext<T> &
  Mark &
  (Box<T> extends Box<never> ? any : Applicable<Present<T>, T>) &
  ForGenerics<T>

/** Marks a chain that still speaks of the value given to `mustSatisfy`, and so may narrow the caller's variable. */
export interface Root {
  readonly [root]: true
}

/**
 * The context after a step that narrows the subject of `From` to `U`.
 *
 * @example interface ShapeContext { isCircle(): Narrowed<this, Circle> }
 */
export type Narrowed<From, U> = Context<U> & (From extends Root ? Root & Proven<U> : unknown)

/** What a chain on the root has narrowed it to. Asking for this alone is far cheaper than comparing contexts. */
export interface Proven<out U> {
  readonly [proven]: U
}

export type Established<Checks> = Checks extends (it: never) => Proven<infer U> ? U : unknown

type Members<T, U> = T extends U ? T : U extends T ? U : never
/** `T`, known to be a `U`. */
export type Only<T, U> = unknown extends T ? U : [Members<T, U>] extends [never] ? T & U : Members<T, U>
/** `T`, known to be no `U`. */
export type Except<T, U> = [U] extends [undefined]
  ? Exclude<T, U>
  : null | undefined extends U
    ? NonNullable<T>
    : Exclude<NonNullable<T>, U>

/** A method that returns `this` hands this mark back, which tells a check from a step. */
interface Stays {
  readonly [stays]: true
}
type Declared<Name extends ContextName> = Contexts<any>[Name]['context'] & Stays
type MethodName<Name extends ContextName> = Exclude<keyof Contexts<any>[Name]['context'], 'content' | 'not'>
type SameLength<A extends unknown[], B extends unknown[]> = { [Index in keyof B]: B[Index] | A[Index & keyof A] }
type At<Args, Index extends number> = Args extends readonly unknown[] ? Args[Index] : never
/** The last two signatures of a method as one, since a step is declared with a block and without. */
type Overloads<Method> = Method extends { (...args: infer A): infer R; (...args: infer B): infer S }
  ? {
      args: [keyof A, keyof B] extends [keyof B, keyof A]
        ? [A, B] extends [B, A]
          ? A
          : SameLength<A, B>
        : [At<A | B, 0>, At<A | B, 1>, At<A | B, 2>]
      result: R | S
    }
  : never

/** Steps whose types alone do not give them away. */
type StayingStep = 'is' | 'isNot' | 'isOfType' | 'fail' | 'describedAs' | 'displayedAs'
type IsStep<Key, Method> = Key extends StayingStep
  ? true
  : Key extends 'has'
    ? false
    : Method extends (...args: never) => Whole
      ? true
      : Method extends (...args: never) => Stays
        ? false
        : true

type StepsOf<Name extends ContextName> = Name extends unknown
  ? { [Key in MethodName<Name>]: IsStep<Key, Declared<Name>[Key]> extends true ? Key : never }[MethodName<Name>]
  : never
type MethodsOf<Name extends ContextName> = Name extends unknown ? MethodName<Name> : never
/** A user's check stays a check, even if we have since added a step of its name. Two steps have a negation. */
type StepName = StepsOf<EarlierName> | Exclude<StepsOf<AddedName>, MethodsOf<EarlierName> | 'isVariant' | 'conformsTo'>
/** Methods such as `and`, whose context fits no subject: only the result of a certain check offers them. */
type FollowUpName<Name extends ContextName = ContextName> = Name extends unknown
  ? [Subjects[Name]] extends [never]
    ? MethodName<Name>
    : never
  : never
type FollowUp<Key = FollowUpName> = Key extends PropertyKey ? Record<Key, unknown> : never
/** Checks whose result says more than a negation can. */
type PromisingName<Name extends ContextName = ContextName> = Name extends unknown
  ? {
      [Key in MethodName<Name>]: Declared<Name>[Key] extends (...args: never) => FollowUp ? Key : never
    }[MethodName<Name>]
  : never

type Reduced = Exclude<PromisingName, StepName | FollowUpName> | 'has' | Exclude<'isVariant', MethodsOf<EarlierName>>
export type Negated<Chain> = {
  [Key in keyof Chain as Key extends 'not' | 'content' | StepName | FollowUpName ? never : Key]: Key extends Reduced
    ? (...args: Chain[Key] extends (...args: infer Args) => unknown ? Args : never) => Chain
    : Chain[Key]
}

/** An implementation wrapped in `step`. */
export interface Step<out Implementation> {
  readonly [moves]: Implementation
}

type Reached<Result> =
  Result extends PromiseLike<unknown>
    ? PromiseLike<unknown>
    : Result extends { readonly content: infer U }
      ? { readonly content: U | undefined }
      : { readonly content: unknown }

type Implementation<It, Key, Method> =
  IsStep<Key, Method> extends true
    ? Step<(it: It, ...args: Overloads<Method>['args']) => Reached<Overloads<Method>['result']>>
    : (it: It, ...args: Overloads<Method>['args']) => unknown

/** The implementations that a context's declaration calls for. */
export type Methods<Name extends ContextName> = {
  readonly [Key in MethodName<Name>]: Implementation<Context<Subjects[Name]>, Key, Declared<Name>[Key]>
}
