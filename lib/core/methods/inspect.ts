import { settings } from '../../report/settings'
import { captureCaller } from '../../source/chain-end'
import { capture } from '../../source/stack'
import { ambiguousMethod, type Call, findSlip, type Slip, withOwnComparisons } from '../../strict'
import { isNativePromise, isNullish } from '../../values/kinds'
import { Chain, isContext, LIVE } from '../chain'
import { passes } from '../judge'
import { misuseAt, silence } from '../misuse'
import { installed } from '../plugin'
import { expectCheck, isUnfinished, markUsed } from '../unfinished'
import { invoke } from './invoke'
import { choose, type Method } from './method'

const CONTEXT_AS_VALUE: Slip = {
  complaint: 'was given a context in place of a value. Call the check on that context, or pass its content.',
}
const ENDS_IN_STEP: Slip = {
  complaint:
    'checks nothing by itself, and no check follows it. Add one, such as isNot(Undefined), or read its content.',
  unlessFollowed: 'result',
}

/** `invoke`, and around it what strict mode and a runner plugin need to know. */
export function invokeInspected(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const isUnwatched = !settings().strict && installed.plugin === undefined
  if (isUnwatched) return invoke(chain, method, args, negated)
  if (chain._scope.depth > 0) return inspect(chain, method, args, negated)
  return withOwnComparisons(inspect.bind(undefined, chain, method, args, negated))
}

function inspect(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const { strict } = settings()
  const { _scope: scope, _place: place } = chain
  const [checksBefore, failedBefore, lackedCheck] = [scope.checks, scope.ledger.failed, isUnfinished(place)]
  // What an implementation calls on its way is its own business.
  const isWrittenInTest = scope.depth === 0
  markUsed(place)
  if (strict) inspectSubject(chain, method, args)
  const isBareRejects = method.name === 'rejects' && args.length === 0 && isWrittenInTest && isOurs(chain, method)
  const result = invoke(chain, method, strict && isBareRejects ? [rejectionInspector(chain, method)] : args, negated)
  if (!isWrittenInTest || !(result instanceof Chain) || scope.ledger.failed !== failedBefore) return result
  if (scope.checks === checksBefore) {
    if (lackedCheck || (strict && result._place !== place)) refuse(chain, method, ENDS_IN_STEP, result)
  } else if (strict) {
    const slip = findSlip(callOf(chain, method, args, negated, result._place.value))
    if (slip !== undefined && isOurs(chain, method)) refuse(chain, method, slip, result)
  }
  return result
}

/** Throws at once, or once it is clear that no further check follows. */
function refuse(chain: Chain, method: Method, slip: Slip, result: Chain): void {
  if (slip.unlessFollowed === undefined) throw refusal(chain, method, slip)
  // A block that decides a candidate may run very often, and its caller's line is near enough.
  const trace = chain._scope.ledger.reported ? captureCaller(method.call) : undefined
  const key = slip.unlessFollowed === 'result' ? result._place : (chain._place.value as object)
  expectCheck(chain._scope, key, { name: method.name, complaint: slip.complaint, trace })
}

/** A user's method may have the name of one of ours, and mean something else. */
function isOurs({ _place }: Chain, method: Method): boolean {
  const chosen = choose(method, _place.value)
  return chosen !== undefined && (chosen.builtIn || chosen.isOurs === true)
}

function refusal({ _place }: Chain, { name, call }: Method, { complaint }: Slip): Error {
  if (isNativePromise(_place.value)) silence(_place.value)
  return misuseAt(`${name} ${complaint}`, capture(call))
}

/** The slips that make either verdict meaningless. */
function inspectSubject(chain: Chain, method: Method, [expected]: unknown[]): void {
  const subject = chain._place.value
  const isMixedUp = isContext(subject) || (isContext(expected) && isOurs(chain, method))
  if (isMixedUp && chain._scope.depth === 0) throw refusal(chain, method, CONTEXT_AS_VALUE)
  const { implementations } = method
  if (implementations.length < 2 || implementations[1].builtIn || isNullish(subject)) return
  const slip = ambiguousMethod(
    subject,
    implementations.filter(each => !each.context.builtIn && !each.isOurs).map(each => each.context),
  )
  if (slip !== undefined) throw refusal(chain, method, slip)
}

function callOf(chain: Chain, { name }: Method, args: unknown[], negated: boolean, result: unknown): Call {
  const valueOfStep = (step: string): unknown => {
    const scope = chain._scope.child()
    scope.depth = 1
    const steps = new Chain(scope, chain._place, LIVE) as unknown as Record<string, () => Chain>
    return steps[step]().content
  }
  return { name, negated, args, place: chain._place, result, valueOfStep }
}

/** The block that a `rejects()` is given, since its promise does not tell what was caught. */
function rejectionInspector(chain: Chain, method: Method): (error: Chain) => void {
  const trace = capture(method.call)
  return error => {
    const slip = findSlip(callOf(chain, method, [], false, error.content))
    if (slip !== undefined) throw misuseAt(`${method.name} ${slip.complaint}`, trace)
    passes(error)
  }
}
