import {
  type Adjective,
  type AnyBlock,
  type Block,
  defineBuiltIn,
  demandSubject,
  expectFunction,
  isAbandoned,
  type It,
  judge,
  misuse,
  placeOf,
  runLater,
  stepWith,
} from '../../core'
import { print, printThrown } from '../../report/print'
import { isThenable } from '../../values/kinds'
import { type Accepted, callSubject, type Ending, ExpectedError, settle } from './calling'
import type { InstanceOf, Type } from '../../vocabulary/type-test'

export interface PromiseChecks<V> {
  /**
   * The promise resolves, and the block, which may be async, holds for its value.
   *
   * @example await it.resolves(user => user.property('id').isEqualTo(7))
   */
  resolves(block?: Block<V>): Promise<void>
  /**
   * The promise rejects with a value of a type. A function that throws before it returns a promise fails.
   *
   * @example await it.rejects(RangeError, error => error.hasMessage('no such id'))
   */
  rejects<Of extends Type>(type: Of, block?: NoInfer<Block<InstanceOf<Of>>>): Promise<void>
  /** The promise rejects with a value for which the adjective holds. `Anything` also accepts `undefined`. */
  rejects<Of extends Adjective<never>>(adjective: Of, block?: NoInfer<Block<Accepted<Of>>>): Promise<void>
  /** The promise rejects with an `Error`. */
  rejects(...block: [] | [Block<Error>]): Promise<void>
}

/**
 * Checks on a promise or any thenable. They end the chain: put further checks in their block, and await them.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface PromiseContext<V> extends PromiseChecks<V> {}

declare module '../../index' {
  interface Contexts<T> {
    promise: { subject: PromiseLike<unknown>; context: PromiseContext<Awaited<T>> }
  }
}

/** How the subject's promise ends; or nothing, after a failure, if its function threw instead of returning one. */
function endingOf(it: It, claim: 'resolve' | 'reject'): Promise<Ending | undefined> {
  const called = isThenable(it.content) ? { value: it.content } : callSubject(it)
  if ('error' in called) {
    judge(it, false, ({ phrases, not }) => ({
      claim: phrases[claim](not),
      but: phrases.threwBeforePromise(printThrown(called.error)),
      cause: called.error,
    }))
    return Promise.resolve(undefined)
  }
  if (isThenable(called.value)) return settle(called.value)
  throw misuse(
    `needs a function that returns a promise, but this one returned ${print(called.value)}. Use returns or throws.`,
  )
}

function resolves(it: It, block?: AnyBlock): Promise<void> {
  if (block !== undefined) expectFunction(block)
  return endingOf(it, 'resolve').then(ending => {
    if (ending === undefined || isAbandoned(it)) return
    judge(it, 'value' in ending, ({ phrases, not, print }) => ({
      claim: phrases.resolve(not),
      ...('value' in ending
        ? { but: phrases.resolved(print(ending.value)) }
        : { but: phrases.rejected(printThrown(ending.error)), cause: ending.error }),
    }))
    if ('value' in ending && block !== undefined)
      return runLater(it, placeOf(it).outcome('result', ending.value), block)
  })
}

function rejects(it: It, ...args: unknown[]): Promise<void> {
  const expected = new ExpectedError(args)
  return endingOf(it, 'reject').then(ending => {
    if (ending === undefined || isAbandoned(it) || !expected.judge(it, ending, 'reject')) return
    if (expected.block !== undefined)
      return runLater(it, placeOf(it).outcome('rejection', ending.error), expected.block)
  })
}

export const settling = {
  resolves: stepWith({ async: true }, resolves),
  rejects: stepWith({ async: true, arity: 2, asks: 'error' }, rejects),
}

defineBuiltIn('promise', isThenable, settling)
demandSubject(
  'promise',
  subject =>
    `needs a promise, or a function that returns one, but the subject is ${print(subject)}. If it was awaited already, check it directly.`,
)
