import { type Block, type Context, defineContext, judge, moveTo, step } from '../index'
import { expectFunction, misuse, needs, printThrown } from '../internal'
import { callsOf, historyOf, isSpy } from './recorded'
import type { ArgumentsOf, ResultOf, Spied } from './types'

/** Further checks on a spy, whose calls take the arguments `Args` and return a `Result`. */
export interface SpyHistoryContext<Args, Result> {
  /**
   * Moves the chain to the arguments of the latest call. It fails if there was none.
   *
   * @example it.lastCall().isEqualTo(['bye'])
   */
  lastCall(): Context<Args>
  /** Runs a block on the arguments of the latest call. */
  lastCall(block: Block<Args>): this
  /**
   * Moves the chain to the list of what the calls returned. It fails if one threw. A promise stays a promise.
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

declare module '../index' {
  interface Contexts<T> {
    'must-satisfy:spy': { subject: Spied; context: SpyHistoryContext<ArgumentsOf<T>, ResultOf<T>> }
  }
}

/** The numbers of the first calls of two spies, if they had one. */
function firstCalls(spy: unknown, other: unknown): (number | undefined)[] {
  const [own, others] = [historyOf(spy), historyOf(other)]
  if (own === undefined || others === undefined || other === spy) throw needs('another spy', other)
  if (own.library !== others.library) {
    throw misuse(`needs two spies of one library, but was given one of ${own.library} and one of ${others.library}.`)
  }
  if (own.library === 'node:test') {
    throw misuse('needs the order of calls, which node:test does not record. Have both spies push to one list.')
  }
  return [own.calls[0]?.order, others.calls[0]?.order]
}

defineContext('must-satisfy:spy', isSpy, {
  lastCall: step((it, block) => {
    if (block !== undefined) expectFunction(block, 'a block or nothing (to compare, add .isEqualTo([…]))')
    const calls = callsOf(it.content)
    const last = calls.at(-1)
    judge(it, last !== undefined || undefined, ({ phrases, not }) => ({
      claim: phrases.beCalled(last === undefined ? '' : not),
      but: phrases.wasCalled(calls.length),
    }))
    return last === undefined ? (it as never) : moveTo(it, [...last.args] as never, { label: '.lastCall()', block })
  }),
  results: step((it, block) => {
    if (block !== undefined) expectFunction(block, 'a block or nothing (to compare, add .isEqualTo([…]))')
    const values: unknown[] = []
    for (const [index, { ending }] of callsOf(it.content).entries()) {
      if (ending !== undefined && 'value' in ending) values.push(ending.value)
      else {
        return judge(it, undefined, ({ phrases }) => ({
          claim: phrases.haveReturned(''),
          but: ending
            ? phrases.callThrew(`[${index}]`, printThrown(ending.error))
            : phrases.callUnfinished(`[${index}]`),
          cause: ending?.error,
        })) as never
      }
    }
    return moveTo(it, values, { label: '.results()', block })
  }),
  wasCalledBefore: (it, other) => {
    const [own, others] = firstCalls(it.content, other)
    const verdict = own === undefined || others === undefined ? undefined : own < others
    judge(it, verdict, ({ phrases, not, print }) => {
      const claim = phrases.beCalledBefore(not, print(other))
      if (verdict !== undefined) return { claim, but: verdict ? phrases.calledFirst : phrases.calledLater }
      return { claim, but: own === undefined ? phrases.wasCalled(0) : phrases.otherNeverCalled }
    })
  },
})
