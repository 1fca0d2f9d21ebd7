import { Chain, inScope, SKIPPED_STANDALONE } from '../chain'
import { enter, joiningScope } from '../outermost'
import type { Scope } from '../scope'
import { invokeInspected } from './inspect'
import type { Method } from './method'

/** Runs one call on a chain of `assertThat` as a block of its own, so that the chain can be stored and used again. */
export function invokeStandalone(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const scope = joiningScope()
  const failedBefore = scope.ledger.failed
  scope.isOneCall = true
  if (chain._scope.clues.length > 0) scope.clues = [...scope.clues, ...chain._scope.clues]
  let result: unknown
  const block = (it: Chain): unknown => {
    if (chain._followUp !== undefined) it._followUp = chain._followUp
    return (result = invokeInspected(it, method, args, negated))
  }
  const promise = enter(scope, chain._place, block, false, { name: 'assertThat', boundary: method.call })
  if (promise !== undefined)
    return promise.then(value => (value instanceof Chain ? inScope(value, chain._scope) : value))
  // Outside every block, a failure has been thrown by now.
  if (scope.ledger.failed > failedBefore) return new Chain(scope.parent as Scope, chain._place, SKIPPED_STANDALONE)
  const next = result as Chain
  return next._place === chain._place && next._followUp === chain._followUp ? chain : inScope(next, chain._scope)
}
