import { isRevoked } from '../../values/kinds'
import { UsageError } from '../../values/usage-error'
import { currentScope, running } from '../async/ambient'
import { complete, interrupt } from '../blocks'
import { Chain, inScope, isSkipped, usedLate } from '../chain'
import { joiningScope, leave, leaveByException, leaveLater } from '../entry/enter'
import { placeMisuse } from '../misuse'
import type { Scope } from '../scope'
import { markFinished } from '../unfinished'
import { skip } from './failed-call'
import { invoke } from './invoke'
import { choose, type Method } from './method'
import { invokeWatched, isWatched } from './watch'

/** A method with no implementation yet. Its `call` works out which scope a call belongs to, and invokes it there. */
export function createMethod(name: string): Method {
  function call(this: Chain, ...args: unknown[]): unknown {
    if (this instanceof Chain && this._state === 'live') {
      if (this._scope === running.scope) {
        return isWatched() ? invokeWatched(this, method, args, false) : invoke(this, method, args, false)
      }
      if (this._scope.kind === 'standalone') return invokeStandalone(this, method, args, false)
    }
    return route(this, method, args)
  }
  const method: Method = { name, implementations: [], call, entry: { name: 'assertThat', boundary: call } }
  return method
}

/** Runs one call on a chain of `assertThat` in a scope of its own, so that the chain can be stored and used again. */
function invokeStandalone(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const { _scope: standalone, _place: place } = chain
  const scope = joiningScope('call')
  if (standalone.clues.length > 0) scope.clues = [...scope.clues, ...standalone.clues]
  const it = inScope(chain, scope)
  const outer = running.scope
  let result: unknown = it
  running.scope = scope
  try {
    result = isWatched() ? invokeWatched(it, method, args, negated) : invoke(it, method, args, negated)
    running.scope = outer
    if (result instanceof Chain) complete(scope, result)
  } catch (error) {
    running.scope = outer
    if (!interrupt(scope, error)) leaveByException(scope, place, method.entry, error)
  }
  if (!(result instanceof Chain)) {
    const later = leaveLater(scope, place, method.entry, result as PromiseLike<unknown>)
    return later.then(value => (value instanceof Chain ? inScope(value, standalone) : value))
  }
  leave(scope, place, method.entry)
  // Outside every block, a failure has been thrown by now.
  if (scope.failed > 0) return new Chain(scope.parent as Scope, place, 'skipped standalone')
  return result._place === place && result._followUp === chain._followUp ? chain : inScope(result, standalone)
}

/** A call on a chain that is negated or skipped; or one after an await, or from another block. */
function route(chain: Chain, method: Method, args: unknown[]): unknown {
  const { name, call } = method
  if (!(chain instanceof Chain)) {
    throw placeMisuse(new UsageError(`${name} was called without its context. Call it as it.${name}(…).`), call)
  }
  if (chain._scope.state === 'ended') throw placeMisuse(usedLate(), call)
  if (isSkipped(chain)) return skip(chain, method, args)
  const negated = chain._state === 'negated'
  if (negated) {
    markFinished(chain)
    refuseStep(method, chain._place.value)
  }
  const base = chain._base ?? chain
  return (base._scope.kind === 'standalone' ? invokeStandalone : invokeInOpenScope)(base, method, args, negated)
}

function refuseStep(method: Method, subject: unknown): void {
  if (isRevoked(subject)) return
  const chosen = choose(method, subject)
  const meant = chosen ? [chosen] : method.implementations
  if (meant.some(each => !each.isStep || each.negated !== undefined)) return
  const advice = meant[0].insteadOfNot ?? 'Negate the check that follows it, or use isNot, isNotOfType or doesntThrow.'
  const message = `not negates checks, but ${method.name}(…) is a step or a narrowing. ${advice}`
  throw placeMisuse(new UsageError(message), method.call)
}

/** The scope that a context's checks count for: its own, or that of an `all` or `group` that is open inside it. */
function scopeFor(own: Scope): Scope {
  const inner = currentScope()
  let outer = inner
  while (outer !== own && outer?.kind === 'group') outer = outer.parent
  return outer === own ? (inner as Scope) : own
}

function invokeInOpenScope(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const scope = scopeFor(chain._scope)
  const target = scope === chain._scope ? chain : inScope(chain, scope)
  const outer = running.scope
  running.scope = scope
  try {
    const result = invokeWatched(target, method, args, negated)
    return result === target ? chain : result
  } finally {
    running.scope = outer
  }
}
