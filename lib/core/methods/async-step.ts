import { settings } from '../../report/settings'
import { capture } from '../../source/stack'
import { findSlip } from '../../strict'
import { close, track } from '../blocks'
import { Chain } from '../chain'
import { misuseAt } from '../misuse'
import { observedCall, observer } from '../observer'
import { isRetrying, noteRetryHeld, throwToPackage } from '../retries'
import { heldCheck } from './held-check'
import type { Implementation, Method } from './method'

/** Starts an async step. It has a scope of its own, since it goes on while its block does. */
export function runAsyncStep(
  chain: Chain,
  method: Method,
  chosen: Implementation,
  args: unknown[],
  negated: boolean,
): Promise<unknown> {
  const outer = chain._scope
  const scope = outer.child()
  const trace = (scope.trace = capture(method.call))
  // All that runs in it is the step's implementation. A user's block gets a scope of its own.
  scope.depth = 1
  scope.notes = {}
  const it = new Chain(scope, chain._place, 'live')
  const isStrict = settings().strict

  function inspect(): void {
    const check = heldCheck(it, method, chosen, args, negated)
    observer?.held(observedCall(outer, method.name, trace), check)
    const slip = isStrict ? findSlip(check) : undefined
    if (slip !== undefined) throw misuseAt(`${method.name} ${slip.complaint}`, trace)
  }

  function conclude(result: unknown): unknown {
    if (outer.isAbandoned) return result
    if (scope.failed === 0 && chosen.asks !== undefined) inspect()
    // After assertThat, the rest is done on leaving the scope of the call.
    if (outer.kind === 'call') return result
    if (scope.failed > 0) throwToPackage(scope, scope.failed, trace)
    else if (isRetrying()) noteRetryHeld(scope.ledger, trace)
    return result
  }

  const isCalledByBlock = outer.depth === 1
  const settled = (chosen.run(it, ...args) as Promise<unknown>).finally(() => close(scope))
  return track(outer, isCalledByBlock ? settled.then(conclude) : settled)
}
