import {
  type Adjective,
  type Block,
  checkWith,
  type Context,
  defineBuiltIn,
  demandSubject,
  expectFunction,
  isAsyncFunction,
  type It,
  judge,
  misuse,
  placeOf,
  silence,
  step,
  stepWith,
  visit,
} from '../../core'
import { print, printThrown } from '../../report/print'
import { type AnyFunction, isThenable } from '../../values/kinds'
import { isWrittenAsClass } from '../../source/function-text'
import type { ExpectedText } from '../string/expected-text'
import { callSubject, type Ending } from './calling'
import { type Accepted, type ErrorClass, ExpectedError } from './expected-error'
import { consistently, eventually, type Polling, type Watching } from './polling'
import { type PromiseContext, settling } from './promise'
import type { InstanceOf, Type } from '../../vocabulary/type-test'

export interface FunctionChecks<R> {
  /**
   * The function throws a value of a type, and the chain moves to it. One that returns a promise takes `rejects`.
   *
   * @example it.throws(SyntaxError).hasMessage(/position 1/)
   */
  throws<Of extends Type>(type: Of): Context<InstanceOf<Of>>
  /** The function throws a value of a type, and the block holds for it. */
  throws<Of extends Type>(type: Of, block: NoInfer<Block<InstanceOf<Of>>>): this
  /**
   * The function throws an `Error` whose message is this text, whole, or has this pattern in it. The chain moves to the
   * error. The names that `typeof` gives, such as `'string'`, mean a type.
   *
   * @example it.throws(/position 1/)
   */
  throws(message: string | RegExp): Context<Error>
  /** The function throws an `Error` with this message, and the block holds for it. */
  throws(message: string | RegExp, block: Block<Error>): this
  /**
   * The function throws an error of a class, with a message as `hasMessage` takes it. The chain moves to the error.
   *
   * @example it.throws(RangeError, 'no such id')
   */
  throws<Of extends ErrorClass>(type: Of, message: ExpectedText): Context<InstanceOf<Of>>
  /** The function throws an error of a class with a message, and the block holds for it. */
  throws<Of extends ErrorClass>(type: Of, message: ExpectedText, block: NoInfer<Block<InstanceOf<Of>>>): this
  /** The function throws a value for which the adjective holds. `Anything` also accepts `throw undefined`. */
  throws<Of extends Adjective<never>>(adjective: Of): Context<Accepted<Of>>
  /** The function throws a value for which the adjective and the block hold. */
  throws<Of extends Adjective<never>>(adjective: Of, block: NoInfer<Block<Accepted<Of>>>): this
  /** The function throws an `Error`, and the block holds for it. */
  throws(block: Block<Error>): this
  /**
   * The function throws an `Error`, and the chain moves to it.
   *
   * @example it.throws().hasFields({ code: 'ENOENT' })
   */
  throws(): Context<Error>
  /**
   * The function returns. An exception is kept as the report's `cause`. One that returns a promise takes `resolves`.
   *
   * @example it.doesntThrow()
   */
  doesntThrow(): this
  /**
   * The function returns, and the chain moves to its result.
   *
   * @example it.returns().hasSize(0)
   */
  returns(): Context<R>
  /** The function returns, and the block holds for its result. */
  returns(block: Block<R>): this
  /**
   * Calls the function, sync or async, until the block holds for its result; an exception is a failed attempt.
   * It gives up on time even if an attempt hangs, and runs on real time unless it is given `advance`. Await it.
   *
   * @example await it.eventually(length => length.is(Zero), { timeout: 500, interval: 10 })
   */
  eventually(block: Block<Awaited<R>>, options?: Polling): Promise<void>
  /**
   * Calls the function, sync or async, again and again for some time, and the block holds for each result. The first
   * failed attempt or exception ends it. Under fake timers it needs `advance`. Await it.
   *
   * @example await it.consistently(sent => sent.is(Empty), { duration: 500 })
   */
  consistently(block: Block<Awaited<R>>, options?: Watching): Promise<void>
}

/**
 * Checks on a function, which they call with no arguments; a method reached by `property` is called on its owner.
 * An assertion inside the function is its exception, not a failure of the block.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface FunctionContext<R = unknown> extends FunctionChecks<R> {}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the result of `any` is `any`
export type ResultOf<T> = 0 extends 1 & T ? any : T extends (...args: never[]) => infer R ? R : never

declare module '../../index' {
  interface Contexts<T> {
    function: { subject: () => unknown; context: FunctionContext<ResultOf<T>> }
    asyncFunction: { subject: () => PromiseLike<unknown>; context: PromiseContext<Awaited<ResultOf<T>>> }
  }
}

const returnsPromise = (): Error =>
  misuse('was called on a function that returns a promise, whose rejection it would miss. Use rejects or resolves.')

function callSync(it: It, mustRunBody: boolean): Ending {
  const subject = it.content as AnyFunction
  if (isAsyncFunction(subject)) throw returnsPromise()
  if (mustRunBody && /GeneratorFunction$/.test(String(Reflect.get(subject, Symbol.toStringTag)))) {
    throw misuse(
      'was called on a generator function, whose body a call does not run. Drain it: () => [...generator()].',
    )
  }
  const ending = callSubject(it)
  if ('error' in ending && isWrittenAsClass(subject)) {
    throw misuse('was called on a class, which throws at every call without new. Wrap it: () => new Class().')
  }
  if ('error' in ending || !isThenable(ending.value)) return ending
  silence(ending.value)
  throw returnsPromise()
}

function judgeReturning(it: It, ending: Ending): void {
  judge(it, 'value' in ending, ({ phrases, not, print }) => ({
    claim: phrases.throw(not === '' ? phrases.not : ''),
    ...('value' in ending
      ? { but: phrases.returned(print(ending.value)) }
      : { but: phrases.threw(printThrown(ending.error)), cause: ending.error }),
  }))
}

const isFunction = (value: unknown): boolean => typeof value === 'function'

const POLLING = {
  async: true,
  arity: 2,
  insteadOfNot: 'Negate the check in its block. For "never", do that in consistently.',
}

defineBuiltIn('asyncFunction', isFunction, settling)

defineBuiltIn('function', isFunction, {
  throws: stepWith({ arity: 3, asks: 'error' }, (it, ...args) => {
    const expected = new ExpectedError(args)
    const place = expected.judge(it, callSync(it, true), 'throw')
    return place === undefined ? (it as never) : visit(it, place, expected.block)
  }),
  doesntThrow: checkWith({ advice: 'It fails on any exception.' }, it => judgeReturning(it, callSync(it, true))),
  returns: step((it, block) => {
    if (block !== undefined) expectFunction(block, 'a block (to compare, use returns().isEqualTo(…))')
    const ending = callSync(it, false)
    judgeReturning(it, ending)
    return 'value' in ending ? visit(it, placeOf(it).outcome('result', ending.value), block) : it
  }),
  eventually: stepWith(POLLING, eventually),
  consistently: stepWith(POLLING, consistently),
})

demandSubject('function', subject =>
  isThenable(subject)
    ? 'needs a function, but the subject is a promise. Use rejects or resolves, or pass a function that makes the call.'
    : `needs a function, but the subject is ${print(subject)}. Pass the call unmade, as in () => parse(text).`,
)
