import type { Clue, Findings } from '../report/judgement'
import { isError, isThenable } from '../values/kinds'
import type { Place } from '../values/place'
import { UsageError } from '../values/usage-error'
import { carry, release, running } from './async/ambient'
import { Chain, chainOf, type It, LIVE, SKIPPED_PAST_NARROWING } from './chain'
import { record } from './judge'
import { expectFunction, silence } from './misuse'
import { noteCaught } from './plugin'
import { BlockEnd, Ledger, Scope } from './scope'
import { refusalsOf } from './unfinished'
import { Watched } from './async/guard'

export type AnyBlock = (it: never) => unknown

export const isAsyncFunction = (block: AnyBlock): boolean =>
  (block as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction'

const stillPending = (): UsageError =>
  new UsageError(
    'A block ended while an async check in it (resolves, rejects, eventually, or an async block) was still running. ' +
      'Await or return that check, and await the mustSatisfy or group around it.',
  )

export function close(scope: Scope): void {
  scope.ended = true
  if (scope.carried) release()
  if (scope.parent?.ledger === scope.ledger) scope.parent.checks += scope.checks
}

/** Ends a block that has thrown. The exception goes on, unless it only follows from a failed narrowing. */
function interrupt(scope: Scope, error: unknown): void {
  close(scope)
  const followsNarrowing = scope.narrowingMayHaveFailed && isError(error) && error.name === 'TypeError'
  if (!followsNarrowing && !(error instanceof BlockEnd && error.scope === scope)) throw error
  scope.cutShort = true
}

/** Ends a block that has returned, and refuses it if it could not have failed. */
function complete(scope: Scope, result: unknown): void {
  const unawaited = scope.rejections?.find(rejection => !rejection.isAwaited())
  if (unawaited !== undefined) return interrupt(scope, unawaited.error)
  close(scope)
  if (scope.pending > 0) throw stillPending()
  if (scope.isOneCall) return
  if (scope.checks === 0) {
    throw new UsageError(
      'The block ran no check, so it could never fail. Call a check on the context that it is handed, such as it.isNot(Null): ' +
        "property, its, a bare comparison and another library's assertion are not checks.",
    )
  }
  if (result === false) {
    throw new UsageError('The block returned false, which fails nothing. Check the comparison with has(…) or must(…).')
  }
  if (scope.unfinished !== undefined && scope.ledger.failed === 0) {
    const [refusal] = refusalsOf(scope.unfinished)
    if (refusal !== undefined) throw refusal
  }
  if (result instanceof Chain && result._state === SKIPPED_PAST_NARROWING) scope.narrowingMayHaveFailed = true
}

/** Runs a block in its scope. Returns the block's promise, if it has one, and then the scope is still open. */
export function start(
  scope: Scope,
  block: AnyBlock,
  it: Chain | undefined,
  carried: boolean,
): PromiseLike<unknown> | void {
  const outer = running.scope
  running.scope = scope
  let result: unknown
  try {
    result = carried ? carry(scope, block, it as never) : block(it as never)
  } catch (error) {
    running.scope = outer
    return interrupt(scope, error)
  }
  running.scope = outer
  if (result !== it && result !== undefined && !(result instanceof Chain) && isThenable(result)) return result
  complete(scope, result)
}

/** Waits for a block's promise and closes its scope. It resolves to what the block gave. */
export async function finish(scope: Scope, promise: PromiseLike<unknown>): Promise<unknown> {
  const { outermostCalls } = running
  let result: unknown
  try {
    result = await promise
  } catch (error) {
    return interrupt(scope, error)
  }
  // Without AsyncLocalStorage, a mustSatisfy after an await runs on its own. If any has run, it may be this block's.
  if (scope.checks === 0 && running.outermostCalls !== outermostCalls && !scope.carried) scope.checks++
  complete(scope, result)
  return result
}

function runSync(scope: Scope, place: Place, block: AnyBlock): void {
  const promise = start(scope, expectFunction(block), new Chain(scope, place, LIVE), false)
  if (promise === undefined) return
  silence(promise)
  close(scope)
  throw new UsageError(
    'This block is async, but nothing here can await it. Only mustSatisfy, group, resolves, rejects and eventually ' +
      "take async blocks: move the chain instead, as in await it.property('result').resolves(…).",
  )
}

async function runAsync(scope: Scope, place: Place, block: AnyBlock): Promise<void> {
  const promise = start(scope, block, new Chain(scope, place, LIVE), true)
  if (promise !== undefined) await finish(scope, promise)
}

/** Makes a scope wait for a promise: ending before it is a misuse, and its exception is the block's. */
export function track(scope: Scope, source: PromiseLike<unknown>): Promise<unknown> {
  scope.pending++
  const watched: Watched<unknown> = Watched.of(
    Promise.resolve(source).then(
      value => {
        scope.pending--
        return value
      },
      (error: unknown) => {
        scope.pending--
        if (scope.ended) return
        scope.rejections ??= []
        scope.rejections.push({ error, isAwaited: () => watched.subscribed })
        throw error
      },
    ),
  )
  return watched
}

/** Runs a block on a place, with its failures those of the chain. */
export function runOn(it: It, place: Place, block: AnyBlock): void {
  runSync(chainOf(it)._scope.child(), place, block)
}

/** Runs a block on the chain's own subject, under a clue. */
export function runUnder(it: It, clue: Clue | undefined, block: AnyBlock): void {
  const { _scope, _place } = chainOf(it)
  const scope = _scope.child(clue)
  scope.transparent = true
  runSync(scope, _place, block)
}

/** Like `runOn`, for an async step, whose block may be async too. Does nothing once nobody waits for the step. */
export async function runLater(it: It, place: Place, block: AnyBlock): Promise<void> {
  if (!isAbandoned(it)) await runAsync(chainOf(it)._scope.child(), place, block)
}

export const isAbandoned = (it: It): boolean => (it as Chain)._scope.abandoned

/** In a block that decides a candidate, another library's failed assertion is a mismatch. Other exceptions go on. */
function recordAssertionError(scope: Scope, place: Place, error: unknown): void {
  const isAssertion = isError(error) && (error.name === 'AssertionError' || 'matcherResult' in error)
  if (!isAssertion || error instanceof BlockEnd) throw error
  noteCaught(error)
  record(scope, place, false, ({ phrases, not, print }) => ({
    claim: phrases.satisfyBlock(not),
    but: phrases.otherAssertion(print(error.message)),
  }))
}

/** Runs a block for its verdict alone. */
export function decide(scope: Scope, place: Place, block: AnyBlock): true | Findings {
  try {
    runSync(scope, place, block)
  } catch (error) {
    recordAssertionError(scope, place, error)
  }
  if (scope.pending > 0) throw stillPending()
  return scope.ledger.outcome(place)
}

export const attempt = (place: Place, block: AnyBlock): true | Findings =>
  decide(new Scope(new Ledger(false), undefined), place, block)

/** One attempt of `eventually`. It is put into words at once, since the subject keeps changing. */
export async function attemptLater(place: Place, block: AnyBlock): Promise<true | Findings> {
  const scope = new Scope(new Ledger(true), undefined)
  scope.ledger.isAttempt = true
  try {
    await runAsync(scope, place, block)
  } catch (error) {
    recordAssertionError(scope, place, error)
  }
  return scope.ledger.outcome(place)
}
