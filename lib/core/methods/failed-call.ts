import { capture, type Trace } from '../../source/stack'
import { isRevoked } from '../../values/kinds'
import { UsageError } from '../../values/usage-error'
import { Chain } from '../chain'
import { record } from '../judge'
import { nameMisuse, placeMisuse } from '../misuse'
import { mayThrowToPackage, throwToPackage } from '../retries'
import { BlockEnd } from '../scope'
import { candidatesOf, idleResult, type Implementation, type Method, NOT_NARROWED } from './method'
import { callText } from './negation'

/** A call of a method that has recorded a failure or has thrown. */
interface FailedCall {
  readonly chain: Chain
  readonly method: Method
  readonly args: unknown[]
  /** Nothing if the call was negated, or if no implementation fitted the subject. */
  readonly chosen: Implementation | undefined
  /** How many failures the ledger had when the call started, and how many the scope had. */
  readonly failedBefore: number
  readonly ownFailedBefore: number
}

/** Throws the exception on, unless it stands for a failure. */
export function afterException(call: FailedCall, error: unknown): void {
  const { chain, method, args, chosen, failedBefore } = call
  const scope = chain._scope
  // A narrowing inside an implementation ends that implementation, and so the chain, but not the user's block.
  if (error instanceof BlockEnd && error.scope === scope && scope.ledger.failed > failedBefore) return
  if (!(error instanceof UsageError) && isRevoked(chain._place.value)) {
    return record(scope, chain._place, undefined, ({ phrases, not }) => ({
      claim: phrases.satisfy(not, callText(method.name, args)),
    }))
  }
  noteCallSite(call)
  if (error instanceof UsageError) {
    nameMisuse(error, method.name, chosen?.builtIn === true)
    if (scope.depth === 0) placeMisuse(error, method.call)
  }
  throw error
}

/** What the call returns: a chain whose further calls are skipped. A failed narrowing ends the block instead. */
export function afterFailure(call: FailedCall, result: unknown): unknown {
  const { chain, args, chosen } = call
  const scope = chain._scope
  const trace = noteCallSite(call)
  const count = scope.failed - call.ownFailedBefore
  // After assertThat, and for an async step, that is done when the call's own scope ends.
  if (scope.depth === 0 && scope.kind !== 'call' && !chosen?.async && mayThrowToPackage(scope, count)) {
    throwToPackage(scope, count, trace ?? capture(call.method.call))
  }
  if (result === NOT_NARROWED) throw new BlockEnd(chain._scope)
  if (!(result instanceof Chain)) return result
  const state = chosen !== undefined && mayNarrow(chosen, args) ? 'skipped past narrowing' : 'skipped'
  return new Chain(chain._scope, chain._place, state)
}

/** A call on a chain that has failed. */
export function skip(chain: Chain, method: Method, args: unknown[]): unknown {
  const implementations = candidatesOf(method)
  if (chain._state === 'skipped standalone') return idleResult(method, chain)
  if (implementations.some(each => each.narrows?.(args))) throw new BlockEnd(chain._scope)
  const isPastNarrowing = implementations.some(each => mayNarrow(each, args))
  return idleResult(method, isPastNarrowing ? new Chain(chain._scope, chain._place, 'skipped past narrowing') : chain)
}

/** Notes the user's line on the failures of a call, once the call is the one that the user wrote. */
function noteCallSite({ chain, method, args, chosen, failedBefore }: FailedCall): Trace | undefined {
  const { _scope: scope } = chain
  const { kept, isReported } = scope.ledger
  if (scope.depth > 0 || !isReported || failedBefore >= kept.length) return undefined
  // With no block among the arguments, every block that ran is part of the implementation.
  const isAllInImplementation =
    chosen?.builtIn === false && !args.flat().some(argument => typeof argument === 'function')
  const unplaced = kept
    .slice(failedBefore)
    .map(({ judgement }) => judgement)
    .filter(judgement => isAllInImplementation || judgement.trace === undefined)
  const trace = unplaced.length > 0 ? capture(method.call) : undefined
  for (const judgement of unplaced) judgement.trace = trace
  if (scope.kind === 'call' && scope.pending === 0) scope.trace = trace
  return trace
}

/** A type guard leaves no trace at run time, so any step of a user's, or `is` with their adjective, may be one. */
function mayNarrow({ isStep, builtIn, narrows }: Implementation, [first]: unknown[]): boolean {
  const isUsersAdjective = (first as { naming?: string } | undefined)?.naming === 'word'
  return isStep && (!builtIn || (narrows !== undefined && isUsersAdjective))
}
