import type { Explain } from '../../report/judgement'
import { settings } from '../../report/settings'
import { isNullish, isRevoked, isThenable } from '../../values/kinds'
import { UsageError } from '../../values/usage-error'
import { track } from '../blocks'
import { Chain } from '../chain'
import { record } from '../judge'
import { expectNoMore, silence } from '../misuse'
import { runAsyncStep } from './async-step'
import { afterException, afterFailure } from './failed-call'
import { candidatesOf, choose, idleResult, isAsync, type Implementation, type Method, NOT_NARROWED } from './method'
import { callText, negate, negatedStep } from './negation'

const SURPLUS = 'Several checks go in one block, and a message in because(reason, block).'

/** Runs one call of a method, on a live chain whose scope is the running one. */
export function invoke(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const scope = chain._scope
  const failedBefore = scope.ledger.failed
  const ownFailedBefore = scope.failed
  let chosen: Implementation | undefined
  let result: unknown = chain
  scope.depth++
  try {
    chosen = negated ? negatedStep(method, chain._place.value) : choose(method, chain._place.value)
    result =
      chosen === undefined ? runUnchosen(chain, method, args, negated) : run(chain, method, chosen, args, negated)
    scope.depth--
  } catch (error) {
    scope.depth--
    afterException({ chain, method, args, chosen, failedBefore, ownFailedBefore }, error)
  }
  if (scope.ledger.failed === failedBefore) return result
  return afterFailure({ chain, method, args, chosen, failedBefore, ownFailedBefore }, result)
}

function run(chain: Chain, method: Method, chosen: Implementation, args: unknown[], negated: boolean): unknown {
  if (args.length > chosen.arity) refuseSurplus(chosen, args)
  if (chosen.async) return runAsyncStep(chain, method, chosen, args, negated)
  const { checks, ledger } = chain._scope
  const failedBefore = ledger.failed
  const returned = args.length === 1 ? chosen.run(chain, args[0]) : chosen.run(chain, ...args)
  const hasChecked = chain._scope.checks !== checks
  if (returned === chain && hasChecked) return chain
  if (returned === false && hasChecked && ledger.failed === failedBefore) refuseFalse(method, chosen)
  return chosen.isStep ? resultOfStep(chain, method, returned) : resultOfCheck(chain, method, returned, hasChecked)
}

/** A call after `not`, or one on a subject that the method is not for. A negation could not await an async step. */
function runUnchosen(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const canNegate = negated && !(isAsync(method) && choose(method, chain._place.value) === undefined)
  return canNegate ? negate(chain, method, args) : doesNotApply(chain, method, args)
}

function refuseSurplus({ arity, advice = SURPLUS }: Implementation, args: unknown[]): void {
  const surplus = args.slice(arity)
  if (surplus.some(argument => argument !== undefined)) expectNoMore(surplus, advice)
}

function refuseFalse({ name }: Method, { builtIn }: Implementation): void {
  if (builtIn || !settings().strict) return
  throw new UsageError(
    `The implementation of ${name} returned false, which fails nothing. Hand the comparison to it.check(…), or return nothing.`,
  )
}

/** A step has to return a context or a promise. */
function resultOfStep(chain: Chain, { name }: Method, returned: unknown): unknown {
  if ((returned instanceof Chain && returned._state !== 'negated') || returned === NOT_NARROWED) return returned
  if (isThenable(returned)) return track(chain._scope, returned)
  throw new UsageError(`The step ${name} must return a context, such as it.property('value').`)
}

/** A check has to give a verdict, and at once. The chain stays where it is, whatever the check returns. */
function resultOfCheck(chain: Chain, { name }: Method, returned: unknown, hasChecked: boolean): Chain {
  const isChain = returned instanceof Chain
  if (!isChain && isThenable(returned)) {
    silence(returned)
    throw new UsageError(`The check ${name} is async, but nothing can await it. Wrap it in step(…) and await its call.`)
  }
  if (!hasChecked) {
    throw new UsageError(`The implementation of ${name} ran no check. Call it.check(…) or other checks in it.`)
  }
  return isChain && returned._followUp !== undefined && returned._place === chain._place ? returned : chain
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
    const details = !isRevoked(subject) && isThenable(subject) ? [phrases.notAwaited] : []
    return { claim: phrases.beKindFor([...kinds], callText(name, args)), details }
  }
  record(chain._scope, chain._place, undefined, explain)
  return idleResult(method, chain)
}
