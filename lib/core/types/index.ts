/* eslint-disable @typescript-eslint/no-explicit-any -- the public types are where `any` is a subject like any other */

import type { Fields } from './expected'
import type { Negated } from './methods'
import type { Added, Box, Checks, Earlier, Present } from './offered'
import type { Excluding, Tag } from './tag'

export type { Adjective, NarrowingAdjective } from './adjective'
export type { Methods, Step } from './methods'
export type { ContextName } from './offered'

declare const proven: unique symbol
declare const root: unique symbol
declare const subject: unique symbol
declare const whole: unique symbol

/** A function that runs checks on a context. */
export type Block<T> = (it: Context<T>) => unknown

/**
 * What every subject offers. Merge into it to add a check for all values, and implement it with `extend('any', …)`.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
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

/** It distributes so that a union offers what its members share, and a type parameter what its constraint has. */
type Applicable<T, Union> = T extends unknown ? Checks<Union, 'any'> & Earlier<T, NonNullable<Union>> : never

/** Marks a complete context, as a step returns one. */
export interface Whole {
  readonly [whole]: true
}

/** It comes first in a context, so that a helper for another type is refused in a line, not method by method. */
export interface ContextOf<in out T> extends Whole {
  readonly [subject]: T
}

/**
 * What only a type parameter is offered, by its constraint. For a known type the inner test gives `any`, and so this
 * adds nothing. For a type parameter it stays open, and the compiler then goes by the branch that is not `any`.
 */
type ForGenerics<T> = Unboxed<Box<T> extends Box<never> ? Box<GenericChecks<T> & AddedByMember<Present<T>, T>> : any>
type Unboxed<Boxed> = Boxed extends Box<infer Content> ? Content : unknown
type AddedByMember<T, Union> = T extends unknown ? Added<T, NonNullable<Union>> : never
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

/** What a subject of type `unknown`, such as a parsed body or a caught value, is offered besides `AnyContext`. */
export interface UnknownChecks {
  /**
   * The subject is an object that has these fields. Anything else fails, negated too.
   *
   * @example it.hasFields({ code: 'ENOENT' })
   */
  hasFields(fields: object, ...tags: (Tag<'case' | 'equality' | 'emptiness'> | Excluding<string>)[]): this
}

/** The contexts of the table that fit `T`. The `any` keeps this open for a type parameter, as in `ForGenerics`. */
export type Offered<T> =
  Box<T> extends Box<never> ? any : Applicable<Present<T>, T> & Added<Present<T>, NonNullable<T>> & ForGenerics<T>

/** What a block is handed for a subject of type `T`: every context that fits it. `Mark` is for our use. */
export type Context<T, Mark = unknown> = ContextOf<T> & AnyContext<T> & Mark & Offered<T>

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
  : [U] extends [null | undefined]
    ? NonNullable<T>
    : unknown extends U
      ? NonNullable<T>
      : Exclude<NonNullable<T>, U>
