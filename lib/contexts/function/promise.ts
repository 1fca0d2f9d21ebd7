import {
  type Adjective,
  type AnyBlock,
  type Block,
  type Context,
  defineBuiltIn,
  demandSubject,
  expectFunction,
  invokeBuiltIn,
  isAbandoned,
  type It,
  judge,
  misuse,
  notePlace,
  placeOf,
  runLater,
  silence,
  stepWith,
  visit,
} from '../../core'
import type { Writer } from '../../report/judgement'
import { print, printThrown } from '../../report/print'
import { isNativePromise, isThenable } from '../../values/kinds'
import type { Place } from '../../values/place'
import { expectValue } from '../../vocabulary/arguments'
import { type EqualityTag, rulesOf } from '../../vocabulary/tags'
import type { ExpectedText } from '../string/expected-text'
import { callSubject, type Ending, settle } from './calling'
import { type Accepted, type ErrorClass, ExpectedError } from './expected-error'
import type { Entry } from '../../core/types/expected'
import type { Held, OrWider, Value } from '../../core/types/wider'
import type { InstanceOf, Type } from '../../vocabulary/type-test'

export interface PromiseChecks<V> {
  /**
   * The promise resolves, and the block, which may be async, holds for its value.
   *
   * @example await it.resolves(user => user.property('id').isEqualTo(7))
   */
  resolves(block?: Block<V>): Promise<void>
  /**
   * The promise resolves to a value that is equal to this one, as in `isEqualTo`. A rejection fails, negated too.
   *
   * @example await it.resolvesTo({ id: 7, name: 'Ann' })
   */
  resolvesTo<Path extends string = never, const Given extends Value = never>(
    expected: OrWider<Entry<V, Path>, Held<V>, Given, Path>,
    ...tags: EqualityTag<V, Path>[]
  ): Promise<void>
  /**
   * The promise rejects with a value of a type. A function that throws before it returns a promise fails.
   *
   * @example await it.rejects(RangeError, error => error.hasMessage('no such id'))
   */
  rejects<Of extends Type>(type: Of, block?: NoInfer<Block<InstanceOf<Of>>>): Promise<void>
  /**
   * The promise rejects with an `Error` whose message is this text, whole, or has this pattern in it. The names that
   * `typeof` gives, such as `'string'`, mean a type.
   *
   * @example await it.rejects(/timed out/)
   */
  rejects(message: string | RegExp, block?: Block<Error>): Promise<void>
  /** The promise rejects with an error of a class, with a message as `hasMessage` takes it. */
  rejects<Of extends ErrorClass>(type: Of, message: ExpectedText, block?: NoInfer<Block<InstanceOf<Of>>>): Promise<void>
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

/** Hands on the place of the promise's value. `claim` says what the promise should have done in place of rejecting. */
function withValue(
  it: It,
  claim: (writer: Writer) => string,
  next: (place: Place) => Promise<void> | void,
): Promise<void> {
  return endingOf(it, 'resolve').then(ending => {
    if (ending === undefined || isAbandoned(it)) return
    judge(it, 'value' in ending, writer => ({
      claim: claim(writer),
      ...('value' in ending
        ? { but: writer.phrases.resolved(writer.print(ending.value)) }
        : { but: writer.phrases.rejected(printThrown(ending.error)), cause: ending.error }),
    }))
    if (!('value' in ending)) return
    const place = placeOf(it).outcome('result', ending.value)
    notePlace(it, place)
    return next(place)
  })
}

const toResolve = ({ phrases, not }: Writer): string => phrases.resolve(not)

function resolves(it: It, block?: AnyBlock): Promise<void> {
  if (block !== undefined) expectFunction(block, 'a block (to compare, use resolvesTo)')
  return withValue(it, toResolve, place => block && runLater(it, place, block))
}

/** The arguments of `resolvesTo` are checked at once, so that a misuse does not depend on how the promise ends. */
function expectResult(args: readonly unknown[]): unknown {
  const expected = expectValue(args)
  rulesOf(args.slice(1))
  if (!isNativePromise(expected)) return expected
  silence(expected)
  throw misuse('was given a promise, which no promise resolves to. Await the expected value.')
}

function resolvesTo(it: It, ...args: unknown[]): Promise<void> {
  const expected = expectResult(args)
  const claim = ({ phrases, not, print }: Writer): string => phrases.resolveTo(not, print(expected))
  return withValue(it, claim, place => void invokeBuiltIn(visit(it, place, undefined), 'isEqualTo', args))
}

function resolvesToOther(it: It, ...args: unknown[]): Promise<void> {
  expectResult(args)
  return withValue(it, toResolve, place => {
    const value: Context<unknown> = visit(it, place, undefined)
    invokeBuiltIn(value.not, 'isEqualTo', args)
  })
}

function rejects(it: It, ...args: unknown[]): Promise<void> {
  const expected = new ExpectedError(args)
  return endingOf(it, 'reject').then(ending => {
    if (ending === undefined || isAbandoned(it)) return
    const place = expected.judge(it, ending, 'reject')
    if (place !== undefined && expected.block !== undefined) return runLater(it, place, expected.block)
  })
}

export const settling = {
  resolves: stepWith({ async: true, insteadOfNot: 'Use rejects, or negate a check in its block.' }, resolves),
  resolvesTo: stepWith({ async: true, arity: Infinity, asks: 'equality', negated: resolvesToOther }, resolvesTo),
  rejects: stepWith({ async: true, arity: 3, asks: 'error', insteadOfNot: 'Use resolves.' }, rejects),
}

defineBuiltIn('promise', isThenable, settling)
demandSubject(
  'promise',
  subject =>
    `needs a promise, or a function that returns one, but the subject is ${print(subject)}. If it was awaited already, check it directly.`,
)
