/* eslint-disable @typescript-eslint/no-explicit-any -- a context whose results are not named takes any */
import type { Like } from '../core/types/expected'
import type { OrWider, Value } from '../core/types/wider'
import { type Block, type Context, step, type Tag } from '../index'
import { checkWith, defineBuiltIn } from '../internal'
import { wasCalled, wasCalledWith } from './counting'
import { calls, lastCall, results, wasCalledBefore } from './history'
import { argumentListsOf, isSpy } from './recorded'
import type { ArgumentsOf, ResultOf, Spied } from './types'

/** The checks that `SpyContext` inherits. The compiler may name it in a declaration file. */
export interface SpyChecks<Args extends readonly unknown[], Result> {
  /**
   * The spy was called at least once, or as often as a number or the counts say. A number means exactly that often.
   *
   * @example it.wasCalled(2)
   * @example it.wasCalled(atLeast(2), atMost(4))
   */
  wasCalled(...counts: Tag<'count'>[] | [times: number]): this
  /**
   * At least one call, or as many as the counts say, had these arguments and no more. They compare as in `isEqualTo`.
   * A spy keeps references, so an argument that was changed after the call compares as it is now.
   *
   * @example it.wasCalledWith(['ann', { retries: Positive }], atMost(2))
   */
  wasCalledWith<const Given extends Value = never>(
    argumentList: OrWider<{ readonly [Index in keyof Args]: Like<Args[Index]> }, Args, Given>,
    ...tags: (Tag<'count'> | Tag<'case' | 'equality'>)[]
  ): this
  /**
   * Moves the chain to the list of the calls so far, each a list of arguments. It is no check by itself.
   *
   * @example it.calls().last().isEqualTo(['bye'])
   */
  calls(): Context<Args[]>
  /** Runs a block on the list of calls. The chain stays where it is. */
  calls(block: Block<Args[]>): this
  /**
   * Moves the chain to the arguments of the latest call. It fails if there was none. node:test lists calls as they
   * end, so after a recursion this is the outermost call.
   *
   * @example it.lastCall().isEqualTo(['bye'])
   */
  lastCall(): Context<Args>
  /** Runs a block on the arguments of the latest call. */
  lastCall(block: Block<Args>): this
  /**
   * Moves the chain to the list of what the calls returned. It fails if one threw. A promise stays a promise.
   * sinon and node:test list results as the calls end, which after a recursion is not the order in which they began.
   *
   * @example it.results().isEqualTo([1, 2])
   */
  results(): Context<Result[]>
  /** Runs a block on the list of what the calls returned. */
  results(block: Block<Result[]>): this
  /**
   * The first call of this spy came before the first call of another, of the same library. Unless both were called
   * it fails, negated too. node:test records no order.
   *
   * @example it.wasCalledBefore(commit)
   */
  wasCalledBefore(other: Spied): this
}

/**
 * Checks on a spy of sinon, node:test, Jest, Vitest or Jasmine, whose calls take the arguments `Args` and return a
 * `Result`. On a function that is no spy they fail, negated too.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface SpyContext<Args extends readonly unknown[], Result = any> extends SpyChecks<Args, Result> {}

declare module '../index' {
  interface Contexts<T> {
    spy: { subject: Spied; context: SpyContext<ArgumentsOf<T>, ResultOf<T>> }
    'must-satisfy:spy': { subject: Spied; context: SpyContext<ArgumentsOf<T>, ResultOf<T>>; alias: true }
  }
}

declare module '../core/types/offered' {
  interface Inherited<T> {
    spy: SpyChecks<ArgumentsOf<T>, ResultOf<T>>
  }
}

defineBuiltIn('spy', isSpy, {
  wasCalled: checkWith({ arity: Infinity }, wasCalled),
  wasCalledWith: checkWith({ arity: Infinity, asks: 'element', among: argumentListsOf }, wasCalledWith),
  wasCalledBefore,
  calls: step(calls),
  lastCall: step(lastCall),
  results: step(results),
})
defineBuiltIn('must-satisfy:spy', isSpy, {})
