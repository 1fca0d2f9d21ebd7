import { isRevoked } from '../../values/kinds'
import { UsageError } from '../../values/usage-error'
import { currentScope, running } from '../async/ambient'
import { Chain, inScope, LIVE, NEGATED, SKIPPED, usedLate } from '../chain'
import { placeMisuse } from '../misuse'
import type { Scope } from '../scope'
import { markFinished } from '../unfinished'
import { skip } from './failed-call'
import { invokeInspected } from './inspect'
import { choose, type Method } from './method'
import { invokeStandalone } from './standalone'

/** A method with no implementation yet. Its `call` works out which block a call belongs to, and invokes it there. */
export function createMethod(name: string): Method {
  const method: Method = {
    name,
    implementations: [],
    call(...args) {
      const isDirect = this instanceof Chain && this._state === LIVE && this._scope === running.scope
      return isDirect ? invokeInspected(this, method, args, false) : route(this, method, args)
    },
  }
  return method
}

/** A call on a chain that is negated, skipped or from `assertThat`; or one after an await, or from another block. */
function route(chain: Chain, method: Method, args: unknown[]): unknown {
  const { name, call } = method
  if (!(chain instanceof Chain)) {
    throw placeMisuse(new UsageError(`${name} was called without its context. Call it as it.${name}(…).`), call)
  }
  if (chain._scope.ended) throw placeMisuse(usedLate(), call)
  if (chain._state >= SKIPPED) return skip(chain, method, args)
  const negated = chain._state === NEGATED
  if (negated) {
    markFinished(chain)
    refuseStep(method, chain._place.value)
  }
  const base = chain._base ?? chain
  return (base._scope.standalone ? invokeStandalone : invokeInOpenScope)(base, method, args, negated)
}

function refuseStep(method: Method, subject: unknown): void {
  if (isRevoked(subject)) return
  const chosen = choose(method, subject)
  if ((chosen ? [chosen] : method.implementations).some(each => !each.isStep || each.negated !== undefined)) return
  const advice = 'Negate the check that follows it, or use isNot, isNotOfType or doesntThrow.'
  const message = `not negates checks, but ${method.name}(…) is a step or a narrowing. ${advice}`
  throw placeMisuse(new UsageError(message), method.call)
}

/** The scope that a context's checks count for: its own, or that of an `all` or `group` that is open inside it. */
function scopeFor(own: Scope): Scope {
  const inner = currentScope()
  let outer = inner
  while (outer !== own && outer?.transparent) outer = outer.parent
  return outer === own ? (inner as Scope) : own
}

function invokeInOpenScope(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const scope = scopeFor(chain._scope)
  const target = scope === chain._scope ? chain : inScope(chain, scope)
  const outer = running.scope
  running.scope = scope
  try {
    const result = invokeInspected(target, method, args, negated)
    return result === target ? chain : result
  } finally {
    running.scope = outer
  }
}
