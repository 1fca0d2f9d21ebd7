// What strict mode, a runner plugin, a retry and audit need to know of a call. Without them, none of this runs.
import { settings } from '../../report/settings'
import { capture, captureCaller } from '../../source/stack'
import { findSlip, mayHaveSlip, type Slip } from '../../strict'
import { isNativePromise } from '../../values/kinds'
import { Chain, isContext } from '../chain'
import { misuseAt, silence } from '../misuse'
import { type ObservedCall, observedCall, observer } from '../observer'
import { installed } from '../plugin'
import { isRetrying, noteRetryHeld } from '../retries'
import { expectCheck, markUsed } from '../unfinished'
import { builtInFor, heldCheck } from './held-check'
import { invoke } from './invoke'
import type { Method } from './method'

const CONTEXT_AS_VALUE = 'was given a context in place of a value. Call the check on that context, or pass its content.'
const ENDS_IN_STEP =
  'checks nothing by itself, and no check follows it. Add one, such as isNot(Undefined), or read its content.'

export const isWatched = (): boolean =>
  installed.plugin !== undefined || settings().strict || isRetrying() || observer !== undefined

/** `invoke`, with a look at the call before and after. */
export function invokeWatched(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const { _scope: scope, _place: place } = chain
  const lackedCheck = markUsed(place)
  const observed = observer && observedCall(scope, method.name, captureCaller(method.call))
  if (observed !== undefined) observer?.running(observed)
  // What an implementation calls on its way is its own business.
  if (scope.depth > 0) return invoke(chain, method, args, negated)

  const { strict } = settings()
  if (strict) refuseContexts(chain, method, args[0])
  const { checks, ledger } = scope
  const failedBefore = ledger.failed
  const isInspected = observed !== undefined || (strict && mayHaveSlip(place.value, args[0]))
  scope.notes = isInspected ? {} : undefined
  const result = invoke(chain, method, args, negated)
  if (!(result instanceof Chain) || ledger.failed !== failedBefore) return result

  if (scope.checks === checks) {
    if (lackedCheck || (strict && result._place !== place)) {
      expectCheck(scope, result._place, method.name, ENDS_IN_STEP, method.call)
    }
  } else if (isInspected) {
    inspect(chain, method, args, negated, result, observed)
  }
  // After assertThat, that is done on leaving the scope of the call.
  if (isRetrying() && scope.kind !== 'call' && ledger.isReported) noteRetryHeld(ledger, capture(method.call))
  return result
}

/** The slip that makes either verdict meaningless. */
function refuseContexts(chain: Chain, method: Method, expected: unknown): void {
  const isMixedUp = isContext(chain._place.value) || (isContext(expected) && builtInFor(chain, method) !== undefined)
  if (isMixedUp) throw refusal(chain, method, CONTEXT_AS_VALUE)
}

function inspect(
  chain: Chain,
  method: Method,
  args: unknown[],
  negated: boolean,
  result: Chain,
  observed: ObservedCall | undefined,
): void {
  const chosen = builtInFor(chain, method)
  if (chosen === undefined) return
  const check = heldCheck(chain, method, chosen, args, negated)
  if (observed !== undefined) observer?.held(observed, check)
  const slip = settings().strict ? findSlip(check) : undefined
  if (slip !== undefined) refuse(chain, method, slip, result)
}

/** Throws at once, or once it is clear that no further check follows. */
function refuse(chain: Chain, method: Method, { complaint, unlessFollowed }: Slip, result: Chain): void {
  if (unlessFollowed === undefined) throw refusal(chain, method, complaint)
  const key = unlessFollowed === 'result' ? result._place : (chain._place.value as object)
  expectCheck(chain._scope, key, method.name, complaint, method.call)
}

function refusal({ _place }: Chain, { name, call }: Method, complaint: string): Error {
  if (isNativePromise(_place.value)) silence(_place.value)
  return misuseAt(`${name} ${complaint}`, capture(call))
}
