/* eslint-disable @typescript-eslint/no-explicit-any -- the public types are where `any` is a subject like any other */
// What the declarations of methods imply: which can be negated, and what their implementations look like.
import type { Context, Contexts, Whole } from '.'
import type { ContextName, OfferedName, Subjects } from './offered'

declare const stays: unique symbol
declare const moves: unique symbol
declare const negatable: unique symbol

/** A method that returns `this` hands this mark back, which tells a check from a step. */
interface Stays {
  readonly [stays]: true
}
/** Marks the type of a method as that of a check, where it cannot say so by returning `this`. */
export interface Negatable {
  readonly [negatable]: true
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
    : Method extends Negatable
      ? false
      : Method extends (...args: never) => Whole
        ? true
        : Method extends (...args: never) => Stays
          ? false
          : true

type StepsOf<Name extends ContextName> = Name extends unknown
  ? { [Key in MethodName<Name>]: IsStep<Key, Declared<Name>[Key]> extends true ? Key : never }[MethodName<Name>]
  : never
type ChecksOf<Name extends ContextName> = Name extends unknown ? Exclude<MethodName<Name>, StepsOf<Name>> : never
/** A user's check stays a check, even if a step of ours has its name. Three steps have a negation. */
type StepName = Exclude<StepsOf<OfferedName>, ChecksOf<OfferedName> | 'isVariant' | 'conformsTo' | 'resolvesTo'>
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

type Reduced = Exclude<PromisingName, StepName | FollowUpName> | 'has' | Exclude<'isVariant', ChecksOf<OfferedName>>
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
