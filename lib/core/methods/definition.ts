import { print } from '../../report/print'
import type { Question } from '../../strict/question'
import { UsageError } from '../../values/usage-error'
import type { Chain } from '../chain'
import type { Step } from '../types'

type Run = (it: never, ...args: never[]) => unknown

/** What the definition of a built-in method says of itself. */
export interface Traits {
  /**
   * How many arguments it takes; a further one is a misuse. Without this it takes its named parameters, so one with a
   * rest or default parameter has to say. `Infinity` is for a list of tags.
   */
  readonly arity?: number
  /** What to tell a user who gave more. */
  readonly advice?: string
  /** What it asks of its subject, for the inspections of strict mode. */
  readonly asks?: Question
  /** The elements that it searches, if they are not those of the subject: a spy's calls, for one. */
  readonly among?: (subject: never, args: readonly unknown[]) => readonly unknown[]
  /** The method that it is the negation of. It is inspected as that one after `not`. */
  readonly opposite?: string
  /** For a method of all values: a user's method of its name hides it even on `null`, which their context never takes. */
  readonly givesWay?: boolean
}

/** What the core has to know of a step, even when it skips the step. */
export interface StepTraits extends Traits {
  /** Whether a call with these arguments narrows, so that skipping it ends the block. */
  readonly narrows?: (args: readonly unknown[]) => boolean
  /** It ends the chain with a promise, and fails after its call has returned. */
  readonly async?: boolean
  /** What runs in its place after `not`. A step without this cannot be negated. */
  readonly negated?: Run | undefined
  /** What to tell a user who negated it all the same. */
  readonly insteadOfNot?: string
}

/** A method as it is handed to `extend`, unless it is a bare function: that is a check with no traits. */
export class Definition {
  constructor(
    readonly run: (it: Chain, ...args: unknown[]) => unknown,
    readonly isStep: boolean,
    readonly traits: StepTraits,
  ) {}
}

/**
 * Marks an implementation as a step: the chain moves to the context that it returns. A step cannot follow `not`, unless
 * it is given `negated`, which then runs in its place. That is how an async check gets a negation.
 *
 * @example extend('result', { okValue: step(it => it.is(Ok).property('value')) })
 */
export function step<Implementation extends Run>(
  implementation: Implementation,
  { negated }: { readonly negated?: NoInfer<Implementation> } = {},
): Step<Implementation> {
  if (typeof implementation !== 'function') {
    throw new UsageError(`step needs a function that returns a context, but was given ${print(implementation)}.`)
  }
  if (negated !== undefined && typeof negated !== 'function') {
    throw new UsageError(`step needs a function as negated, but was given ${print(negated)}.`)
  }
  return stepWith({ negated }, implementation)
}

/** A step with traits. */
export function stepWith<Implementation extends Run>(traits: StepTraits, run: Implementation): Step<Implementation> {
  return new Definition(run as never, true, traits) as never
}

/** A check with traits. It has the type of its function so that it fits a table of methods, but cannot be called. */
export function checkWith<Implementation extends Run>(traits: Traits, run: Implementation): Implementation {
  return new Definition(run as never, false, traits) as never
}

/** The check that is another one after `not`. */
export function oppositeOf(name: string): (it: unknown, ...args: unknown[]) => unknown {
  type Negatable = { not: Record<string, (...args: unknown[]) => unknown> }
  return checkWith({ arity: Infinity, opposite: name }, (it, ...args) => (it as Negatable).not[name](...args))
}
