import type { Explain } from '../../report/judgement'
import { settings } from '../../report/settings'
import { capture } from '../../source/stack'
import { hasOpenParameters } from '../../source/function-head'
import { isNullish, isRevoked, isThenable } from '../../values/kinds'
import { UsageError } from '../../values/usage-error'
import { close, track } from '../blocks'
import { Chain, LIVE, NEGATED } from '../chain'
import { record } from '../judge'
import { expectNoMore, silence } from '../misuse'
import { afterException, afterFailure } from './failed-call'
import { candidatesOf, choose, idleResult, type Implementation, type Method, NOT_NARROWED } from './method'
import { callText, negate, negatedStep } from './negation'

const SURPLUS = 'Several checks go in one block, and a message in because(reason, block).'

/** Runs one call of a method, on a live chain whose scope is the running one. */
export function invoke(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const scope = chain._scope
  const failedBefore = scope.ledger.failed
  let chosen: Implementation | undefined
  let result: unknown = chain
  scope.depth++
  try {
    chosen = negated ? negatedStep(method, chain._place.value) : choose(method, chain._place.value)
    if (chosen !== undefined) result = run(chain, method, chosen, args)
    else if (negated) negate(chain, method, args)
    else result = doesNotApply(chain, method, args)
    scope.depth--
  } catch (error) {
    scope.depth--
    afterException({ chain, method, args, chosen, failedBefore }, error)
  }
  if (scope.ledger.failed === failedBefore) return result
  return afterFailure({ chain, method, args, chosen, failedBefore }, result)
}

function run(chain: Chain, method: Method, chosen: Implementation, args: unknown[]): unknown {
  if (args.length > chosen.arity) refuseSurplus(chosen, args)
  if (chosen.async) return runAsyncStep(chain, method, chosen, args)
  const { checks, ledger } = chain._scope
  const failedBefore = ledger.failed
  const result = args.length === 1 ? chosen.run(chain, args[0]) : chosen.run(chain, ...args)
  const hasChecked = chain._scope.checks !== checks
  if (result === chain && hasChecked) return chain
  if (result === false && hasChecked && ledger.failed === failedBefore && !chosen.builtIn && settings().strict) {
    throw new UsageError(
      `The implementation of ${method.name} returned false, which fails nothing. Hand the comparison to it.check(…), or return nothing.`,
    )
  }
  return chosen.isStep ? resultOfStep(chain, method, result) : resultOfCheck(chain, method, result, hasChecked)
}

/** A function's length leaves out rest and default parameters, so its source is read if there are more arguments. */
function refuseSurplus(implementation: Implementation, args: unknown[]): void {
  if (implementation.arity === implementation.run.length - 1 && hasOpenParameters(implementation.run))
    implementation.arity = Infinity
  const surplus = args.slice(implementation.arity)
  if (surplus.some(argument => argument !== undefined)) expectNoMore(surplus, implementation.advice ?? SURPLUS)
}

function runAsyncStep(chain: Chain, method: Method, { run }: Implementation, args: unknown[]): Promise<unknown> {
  const scope = chain._scope.child()
  scope.trace = capture(method.call)
  const promise = run(new Chain(scope, chain._place, LIVE), ...args) as Promise<void>
  return track(
    chain._scope,
    promise.finally(() => close(scope)),
  )
}

/** A step has to return a context or a promise. */
function resultOfStep(chain: Chain, { name }: Method, result: unknown): unknown {
  if ((result instanceof Chain && result._state !== NEGATED) || result === NOT_NARROWED) return result
  if (isThenable(result)) return track(chain._scope, result)
  throw new UsageError(`The step ${name} must return a context, such as it.property('value').`)
}

/** A check has to give a verdict, and at once. The chain stays where it is, whatever the check returns. */
function resultOfCheck(chain: Chain, { name }: Method, result: unknown, hasChecked: boolean): Chain {
  const isChain = result instanceof Chain
  if (!isChain && isThenable(result)) {
    silence(result)
    throw new UsageError(`The check ${name} is async, but nothing can await it. Wrap it in step(…) and await its call.`)
  }
  if (!hasChecked) {
    throw new UsageError(`The implementation of ${name} ran no check. Call it.check(…) or other checks in it.`)
  }
  return isChain && result._followUp !== undefined && result._place === chain._place ? result : chain
}

/** No context with this method recognises the subject. */
function doesNotApply(chain: Chain, method: Method, args: unknown[]): unknown {
  const { name, implementations } = method
  const subject = chain._place.value
  const demand = candidatesOf(method).findLast(({ context }) => context.demand)?.context.demand
  if (demand !== undefined && !isNullish(subject) && !isRevoked(subject)) {
    silence(subject)
    throw new UsageError(`${name} ${demand(subject)}`)
  }
  const explain: Explain = ({ phrases }) => {
    const nouns: Record<string, string | undefined> = phrases.kinds
    const nounOf = (key: string): string => (Object.hasOwn(nouns, key) && nouns[key]) || key
    const kinds = new Set(implementations.map(({ context }) => nounOf(context.name)))
    return { claim: phrases.beKindFor([...kinds], callText(name, args)) }
  }
  record(chain._scope, chain._place, undefined, explain)
  return idleResult(method, chain)
}
