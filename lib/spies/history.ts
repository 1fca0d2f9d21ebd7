/* eslint-disable @typescript-eslint/no-explicit-any -- the types of arguments and results are given in SpyContext */
import { type Block, judge, moveTo, UsageError } from '../index'
import { expectFunction, type It, misuse, needs, printThrown } from '../internal'
import { argumentListsOf, callsOf, historyOf } from './recorded'

const TO_COMPARE = 'a block or nothing (to compare, add .isEqualTo([…]))'

export function calls(it: It, block?: Block<any>): It {
  if (block !== undefined && typeof block !== 'function') {
    throw new UsageError('calls takes a block or nothing. For one call, use calls().at(index).')
  }
  return moveTo(it, argumentListsOf(it.content), { label: '.calls()', block })
}

export function lastCall(it: It, block?: Block<any>): It {
  if (block !== undefined) expectFunction(block, TO_COMPARE)
  const last = callsOf(it.content).at(-1)
  judge(it, last !== undefined || undefined, ({ phrases, not }) => ({
    claim: phrases.beCalled(last === undefined ? '' : not),
    but: phrases.wasCalled(callsOf(it.content).length),
  }))
  return last === undefined ? it : moveTo(it, [...last.args], { label: '.lastCall()', block })
}

export function results(it: It, block?: Block<any>): It {
  if (block !== undefined) expectFunction(block, TO_COMPARE)
  const values: unknown[] = []
  for (const [index, { ending }] of callsOf(it.content).entries()) {
    if (ending !== undefined && 'value' in ending) values.push(ending.value)
    else {
      judge(it, undefined, ({ phrases }) => ({
        claim: phrases.haveReturned(''),
        but: ending ? phrases.callThrew(`[${index}]`, printThrown(ending.error)) : phrases.callUnfinished(`[${index}]`),
        cause: ending?.error,
      }))
      return it
    }
  }
  return moveTo(it, values, { label: '.results()', block })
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

export function wasCalledBefore(it: It, other: unknown): void {
  const [own, others] = firstCalls(it.content, other)
  const verdict = own === undefined || others === undefined ? undefined : own < others
  judge(it, verdict, ({ phrases, not, print }) => {
    const claim = phrases.beCalledBefore(not, print(other))
    if (verdict !== undefined) return { claim, but: verdict ? phrases.calledFirst : phrases.calledLater }
    return { claim, but: own === undefined ? phrases.wasCalled(0) : phrases.otherNeverCalled }
  })
}
