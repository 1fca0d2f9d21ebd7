import { isNullish } from '../../values/kinds'
import type { Chain } from '../chain'

/** The prefix of our contexts that are newer than the first release. Their methods give way to a user's. */
export const ADDED = 'must-satisfy:'

/** A context at run time: which subjects its methods are for. */
export interface ContextDefinition {
  readonly name: string
  /** Nothing for the context of all values. */
  recognises: ((value: unknown) => unknown) | undefined
  /** Who defined it: a user, or a further entry point of ours, such as `/spies`. Nothing for a built-in. */
  readonly origin?: 'user' | 'entry point' | undefined
  /** Set if calling its methods on another subject is a misuse: what the method needs instead. */
  demand?: (subject: unknown) => string
}

/** What the core has to know of a step, even when it skips the step. */
export interface StepTraits {
  /** Whether a call with these arguments narrows, so that skipping it ends the block. */
  readonly narrows?: (args: readonly unknown[]) => boolean
  /** It ends the chain with a promise, and fails after its call has returned. */
  readonly async?: boolean
  /** What runs in its place after `not`. A step without this cannot be negated. */
  readonly negated?: (it: never, ...args: never[]) => unknown
}

/** What a method does for the subjects of one context. */
export interface Implementation extends StepTraits {
  readonly context: ContextDefinition
  readonly run: (it: Chain, ...args: unknown[]) => unknown
  readonly isStep: boolean
  readonly builtIn: boolean
  /** How many arguments it is known to read. */
  arity: number
}

/** One name, and its implementations in the order in which they are offered a subject. */
export interface Method {
  readonly name: string
  readonly implementations: Implementation[]
  /** The function that users call. Stack traces start at its caller. */
  readonly call: (this: Chain, ...args: unknown[]) => unknown
}

/** What a narrowing step returns when it has failed. */
export const NOT_NARROWED = Symbol('not narrowed')

/** The first implementation whose context recognises the subject. */
export function choose(method: Method, subject: unknown): Implementation | undefined {
  // A user's context never takes null, but that must not hand their call to a newer method of ours.
  const implementations = isNullish(subject) ? candidatesOf(method) : method.implementations
  for (let index = 0; index < implementations.length; index++) {
    const { recognises } = implementations[index].context
    if (recognises === undefined || (!isNullish(subject) && recognises(subject))) return implementations[index]
  }
  return undefined
}

/** The implementations that a call may have meant, where no subject tells. A user's hides our newer ones of its name. */
export function candidatesOf({ implementations }: Method): Implementation[] {
  if (implementations.every(each => each.builtIn || each.context.origin === 'entry point')) return implementations
  return implementations.filter(each => !each.builtIn || !each.context.name.startsWith(ADDED))
}

/** What a call returns when it does nothing. The caller of an async step expects a promise. */
export const idleResult = (method: Method, chain: Chain): unknown =>
  candidatesOf(method).some(each => each.async) ? Promise.resolve() : chain
