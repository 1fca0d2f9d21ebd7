import { isNullish } from '../../values/kinds'
import type { Chain } from '../chain'
import type { Entry } from '../entry/enter'
import type { StepTraits } from './definition'

/** A context at run time: which subjects its methods are for. */
export interface ContextDefinition {
  readonly name: string
  /** Nothing for the context of all values. */
  recognises: ((value: unknown) => unknown) | undefined
  /** Whether it is ours, in the main entry point or a further one. */
  readonly builtIn: boolean
  /** Set if calling its methods on another subject is a misuse: what the method needs instead. */
  demand?: (subject: unknown) => string
}

/** What a method does for the subjects of one context. */
export interface Implementation extends StepTraits {
  readonly context: ContextDefinition
  readonly run: (it: Chain, ...args: unknown[]) => unknown
  readonly isStep: boolean
  readonly builtIn: boolean
  readonly arity: number
}

/** One name, and its implementations in the order in which they are offered a subject. */
export interface Method {
  readonly name: string
  readonly implementations: Implementation[]
  /** The function that users call. Stack traces start at its caller. */
  readonly call: (this: Chain, ...args: unknown[]) => unknown
  /** That function, when it is called after `assertThat`. */
  readonly entry: Entry
}

/** Every method, by its name. */
export const methods = new Map<string, Method>()

/** What a narrowing step returns when it has failed. */
export const NOT_NARROWED = Symbol('not narrowed')

/** The first implementation whose context recognises the subject. */
export function choose(method: Method, subject: unknown): Implementation | undefined {
  // A user's context never takes null, but that must not hand their call to a method of ours.
  const implementations = isNullish(subject) ? candidatesOf(method) : method.implementations
  for (let index = 0; index < implementations.length; index++) {
    const { recognises } = implementations[index].context
    if (recognises === undefined || (!isNullish(subject) && recognises(subject))) return implementations[index]
  }
  return undefined
}

/**
 * The implementations that a call may have meant, where no subject tells: on `null`, and on a chain that has failed.
 * A user's hides ours of its name, but for those that every value has, such as equality.
 */
export function candidatesOf({ implementations }: Method): Implementation[] {
  if (implementations.every(each => each.builtIn)) return implementations
  return implementations.filter(each => !each.builtIn || (each.context.name === 'any' && !each.givesWay))
}

export const isAsync = (method: Method): boolean => candidatesOf(method).some(each => each.async)

/** What a call returns when it does nothing. The caller of an async step expects a promise. */
export const idleResult = (method: Method, chain: Chain): unknown => (isAsync(method) ? Promise.resolve() : chain)
