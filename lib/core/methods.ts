import type { Explain } from '../report/judgement'
import { capture } from '../report/stack'
import { isNullish, isRevoked, isThenable } from '../values/kinds'
import { sourceOf } from '../values/source-text'
import { UsageError } from '../values/usage-error'
import { currentScope, running } from './ambient'
import { close, track } from './blocks'
import { Chain, LIVE, NEGATED, SKIPPED, UNSURE, usedLate } from './chain'
import { record } from './judge'
import { expectNoMore, nameMisuse, placeMisuse, silence } from './misuse'
import { callText, negate } from './negation'
import { BlockEnd, type Scope } from './scope'

export interface Kind {
  readonly name: string
  /** Nothing for the context of all values. */
  recognises: ((value: unknown) => unknown) | undefined
  /** Set if calling its methods on a value of another kind is a misuse: what the method needs instead. */
  demand?: (subject: unknown) => string
}

/** What a step is, beyond one that moves the chain. */
export interface Traits {
  /** Whether a call with these arguments narrows, so that skipping it ends the block. */
  readonly narrows?: (args: readonly unknown[]) => boolean
  /** It ends the chain with a promise, and fails after its call has returned. */
  readonly async?: boolean
}

export interface Implementation extends Traits {
  readonly kind: Kind
  readonly run: (it: Chain, ...args: unknown[]) => unknown
  readonly isStep: boolean
  readonly builtIn: boolean
  /** How many arguments it is known to read. */
  arity: number
}

/** One name, and its implementations in the order in which they are offered a subject. */
export interface Method {
  readonly name: string
  readonly implementations: Implementation[]
  readonly call: (this: Chain, ...args: unknown[]) => unknown
}

/** What a narrowing step returns when it has failed. */
export const NOT_NARROWED = Symbol('not narrowed')

export function createMethod(name: string): Method {
  const method: Method = {
    name,
    implementations: [],
    call(...args) {
      const isUsual = this instanceof Chain && this._state === LIVE && this._scope === running.scope
      return isUsual ? invoke(this, method, args, false) : invokeUnusual(this, method, args)
    },
  }
  return method
}

function choose({ implementations }: Method, subject: unknown): Implementation | undefined {
  for (let index = 0; index < implementations.length; index++) {
    const { recognises } = implementations[index].kind
    if (recognises === undefined || (!isNullish(subject) && recognises(subject))) return implementations[index]
  }
  return undefined
}

const SURPLUS = 'Several checks go in one block, and a message in because(reason, block).'

/** A function's length leaves out rest and default parameters, so its source is asked, once, when that matters. */
function isSurplus(implementation: Implementation, args: unknown[]): boolean {
  if (/^[^)]*(?:\.\.\.|=)|\barguments\b/.test(sourceOf(implementation.run))) implementation.arity = Infinity
  return args.slice(implementation.arity).some(argument => argument !== undefined)
}

function invoke(chain: Chain, method: Method, args: unknown[], negated: boolean): unknown {
  const scope = chain._scope
  const { failed } = scope.ledger
  const { checks } = scope
  let chosen: Implementation | undefined
  let result: unknown = chain
  scope.depth++
  try {
    if (negated) negate(chain, method.name, args)
    else if ((chosen = choose(method, chain._place.value)) === undefined) result = refuse(chain, method, args)
    else if (args.length > chosen.arity && isSurplus(chosen, args)) expectNoMore(args.slice(chosen.arity), SURPLUS)
    else if (chosen.async) result = runAsyncStep(chain, method, chosen, args)
    else {
      result = args.length === 1 ? chosen.run(chain, args[0]) : chosen.run(chain, ...args)
      if (result !== chain || scope.checks === checks) result = vet(chain, method, chosen, result, checks)
    }
  } catch (error) {
    result = recover(chain, method, args, chosen, error, failed)
  }
  scope.depth--
  return scope.ledger.failed === failed ? result : afterFailure(chain, method, args, chosen, result, failed)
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

/** Where the chain goes on after an implementation, which must have kept to its sort. */
function vet(chain: Chain, { name }: Method, { isStep }: Implementation, result: unknown, checks: number): unknown {
  const scope = chain._scope
  const isChain = result instanceof Chain
  if (isStep) {
    if ((isChain && result._state !== NEGATED) || result === NOT_NARROWED) return result
    if (isThenable(result)) return track(scope, result)
    throw new UsageError(`The step ${name} must return a context, such as it.property('value').`)
  }
  if (!isChain && isThenable(result)) {
    silence(result)
    throw new UsageError(`The check ${name} is async, but nothing can await it. Wrap it in step(…) and await its call.`)
  }
  if (scope.checks === checks) {
    throw new UsageError(`The implementation of ${name} ran no check. Call it.check(…) or other checks in it.`)
  }
  return isChain && result._sequel !== undefined && result._place === chain._place ? result : chain
}

/** The method does not apply to this subject. */
function refuse(chain: Chain, { name, implementations }: Method, args: unknown[]): unknown {
  const subject = chain._place.value
  const demand = implementations.findLast(({ kind }) => kind.demand)?.kind.demand
  if (demand !== undefined && !isNullish(subject) && !isRevoked(subject)) {
    silence(subject)
    throw new UsageError(`${name} ${demand(subject)}`)
  }
  const explain: Explain = ({ phrases }) => {
    const nouns: Record<string, string | undefined> = phrases.kinds
    const kinds = new Set(
      implementations.map(({ kind }) => (Object.hasOwn(nouns, kind.name) && nouns[kind.name]) || kind.name),
    )
    return { claim: phrases.beKindFor([...kinds], callText(name, args)) }
  }
  record(chain._scope, chain._place, undefined, explain)
  return implementations.some(each => each.async) ? Promise.resolve() : chain
}

function recover(
  chain: Chain,
  method: Method,
  args: unknown[],
  chosen: Implementation | undefined,
  error: unknown,
  failed: number,
): unknown {
  const scope = chain._scope
  // A narrowing inside an implementation ends that implementation, and so the chain, but not the user's block.
  if (error instanceof BlockEnd && error.scope === scope && scope.ledger.failed > failed) return chain
  if (!(error instanceof UsageError) && isRevoked(chain._place.value)) {
    record(scope, chain._place, undefined, ({ phrases, not }) => ({
      claim: phrases.satisfy(not, callText(method.name, args)),
    }))
    return chain
  }
  scope.depth--
  locate(scope, method, args, chosen, failed)
  if (error instanceof UsageError) {
    nameMisuse(error, method.name, chosen?.builtIn === true)
    if (scope.depth === 0) placeMisuse(error, method.call)
  }
  throw error
}

/** Notes the user's line on the failures of a call, once the call is the one that the user wrote. */
function locate(scope: Scope, method: Method, args: unknown[], chosen: Implementation | undefined, from: number): void {
  const { judgements, reported } = scope.ledger
  if (scope.depth > 0 || !reported || from >= judgements.length) return
  // With no block among the arguments, every block that ran is part of the implementation.
  const ownsAll = chosen?.builtIn === false && !args.flat().some(argument => typeof argument === 'function')
  const unplaced = judgements.slice(from).filter(judgement => ownsAll || judgement.trace === undefined)
  const trace = unplaced.length > 0 ? capture(method.call) : undefined
  for (const judgement of unplaced) judgement.trace = trace
}

function afterFailure(
  chain: Chain,
  method: Method,
  args: unknown[],
  chosen: Implementation | undefined,
  result: unknown,
  failed: number,
): unknown {
  locate(chain._scope, method, args, chosen, failed)
  if (result === NOT_NARROWED) throw new BlockEnd(chain._scope)
  if (!(result instanceof Chain)) return result
  return new Chain(chain._scope, chain._place, chosen !== undefined && mayNarrow(chosen, args) ? UNSURE : SKIPPED)
}

/** A type guard leaves no trace at run time, so any step of a user's, or `is` with their adjective, may be one. */
function mayNarrow({ isStep, builtIn, narrows }: Implementation, [first]: unknown[]): boolean {
  return (
    isStep && (!builtIn || (narrows !== undefined && (first as { naming?: string } | undefined)?.naming === 'word'))
  )
}

function skip(chain: Chain, { implementations }: Method, args: unknown[]): unknown {
  if (implementations.some(each => each.narrows?.(args))) throw new BlockEnd(chain._scope)
  if (implementations.some(each => each.async)) return Promise.resolve()
  return implementations.some(each => mayNarrow(each, args)) ? new Chain(chain._scope, chain._place, UNSURE) : chain
}

/** The scope that a context's checks count for: its own, or that of an `all` or `group` that is open inside it. */
function scopeFor(own: Scope): Scope {
  const inner = currentScope()
  let outer = inner
  while (outer !== own && outer?.transparent) outer = outer.parent
  return outer === own ? (inner as Scope) : own
}

/** A call on a negated or skipped chain, after an await, or from inside another block. */
function invokeUnusual(chain: Chain, method: Method, args: unknown[]): unknown {
  const { name, call } = method
  if (!(chain instanceof Chain)) {
    throw placeMisuse(new UsageError(`${name} was called without its context. Call it as it.${name}(…).`), call)
  }
  if (chain._scope.ended) throw placeMisuse(usedLate(), call)
  if (chain._state >= SKIPPED) return skip(chain, method, args)
  const negated = chain._state === NEGATED
  if (negated && !isRevoked(chain._place.value)) {
    const chosen = choose(method, chain._place.value)
    if (chosen?.isStep ?? method.implementations.every(each => each.isStep)) {
      const advice = 'Negate the check that follows it, or use isNot, isNotOfType or doesntThrow.'
      throw placeMisuse(new UsageError(`not negates checks, but ${name}(…) is a step or a narrowing. ${advice}`), call)
    }
  }
  const base = chain._base ?? chain
  const scope = scopeFor(base._scope)
  const target =
    scope === base._scope ? base : Object.assign(new Chain(scope, base._place, LIVE), { _sequel: base._sequel })
  const outer = running.scope
  running.scope = scope
  try {
    const result = invoke(target, method, args, negated)
    return result === target ? base : result
  } finally {
    running.scope = outer
  }
}
