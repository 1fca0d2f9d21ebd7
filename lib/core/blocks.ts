import type { Clue, Findings } from '../report/judgement'
import { isError, isThenable } from '../values/kinds'
import type { Place } from '../values/place'
import { UsageError } from '../values/usage-error'
import { carry, release, running } from './async/ambient'
import { Chain, chainOf, type It } from './chain'
import { record } from './judge'
import { Ledger } from './ledger'
import { expectFunction, silence } from './misuse'
import { isRetrying, noteCameBack, noteCaught, takeBackUnsettled } from './retries'
import { BlockEnd, Scope } from './scope'
import { refusalsOf } from './unfinished'
import { Watched } from './async/guard'

export type AnyBlock = (it: never) => unknown

export const isAsyncFunction = (block: AnyBlock): boolean =>
  (block as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction'

const stillPending = (): UsageError =>
  new UsageError(
    'A block ended while an async check in it (such as resolves, rejects, eventually, or an async block) was still running. ' +
      'Await or return that check, and await the mustSatisfy or group around it.',
  )

export function close(scope: Scope): void {
  if (scope.state === 'ended') return
  if (scope.state === 'carried') release()
  scope.state = 'ended'
  if (scope.parent !== undefined) scope.parent.checks += scope.checks
  else if (isRetrying()) takeBackUnsettled(scope)
}

/** Ends a block that has thrown. Returns whether the exception only follows from a failed narrowing, and so stops here. */
export function interrupt(scope: Scope, error: unknown): boolean {
  if (scope.parent === undefined) noteCameBack(error)
  close(scope)
  const followsNarrowing =
    error instanceof BlockEnd
      ? error.scope === scope
      : scope.narrowing === 'doubtful' && isError(error) && error.name === 'TypeError'
  if (followsNarrowing) scope.narrowing = 'failed'
  return followsNarrowing
}

function interruptOrThrow(scope: Scope, error: unknown): void {
  if (!interrupt(scope, error)) throw error
}

/** Ends a block that has returned, and refuses it if it could not have failed. */
export function complete(scope: Scope, result: unknown): void {
  const unawaited = scope.rejections?.find(rejection => !rejection.isAwaited())
  if (unawaited !== undefined) return interruptOrThrow(scope, unawaited.error)
  close(scope)
  if (scope.pending > 0) throw stillPending()
  if (scope.kind === 'call') return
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
  if (result instanceof Chain && result._state === 'skipped past narrowing') scope.narrowing = 'doubtful'
}

/** Runs a block in its scope. Returns the block's promise, if it has one, and then the scope is still open. */
export function start(
  scope: Scope,
  block: AnyBlock,
  it: Chain | undefined,
  isCarried: boolean,
): PromiseLike<unknown> | void {
  const outer = running.scope
  running.scope = scope
  let result: unknown
  try {
    result = isCarried ? carry(scope, block, it as never) : block(it as never)
  } catch (error) {
    running.scope = outer
    return interruptOrThrow(scope, error)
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
    return interruptOrThrow(scope, error)
  }
  // Without AsyncLocalStorage, a mustSatisfy after an await runs on its own. If any has run, it may be this block's.
  if (scope.checks === 0 && running.outermostCalls !== outermostCalls && scope.state === 'open') scope.checks++
  complete(scope, result)
  return result
}

function runSync(scope: Scope, place: Place, block: AnyBlock): void {
  const promise = start(scope, expectFunction(block), new Chain(scope, place, 'live'), false)
  if (promise === undefined) return
  silence(promise)
  close(scope)
  throw new UsageError(
    'This block is async, but nothing here can await it. Only mustSatisfy, group and async checks such as resolves ' +
      "take async blocks: move the chain instead, as in await it.property('result').resolves(…).",
  )
}

async function runAsync(scope: Scope, place: Place, block: AnyBlock): Promise<void> {
  const promise = start(scope, block, new Chain(scope, place, 'live'), true)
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
        if (scope.state === 'ended') return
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
  const scope = _scope.child('group')
  if (clue !== undefined) scope.clues = [...scope.clues, clue]
  runSync(scope, _place, block)
}

/** Like `runOn`, for an async step, whose block may be async too. Does nothing once nobody waits for the step. */
export async function runLater(it: It, place: Place, block: AnyBlock): Promise<void> {
  if (!isAbandoned(it)) await runAsync(chainOf(it)._scope.child(), place, block)
}

export const isAbandoned = (it: It): boolean => (it as Chain)._scope.isAbandoned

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
  return scope.outcome(place)
}

export const attempt = (place: Place, block: AnyBlock): true | Findings =>
  decide(new Scope('block', new Ledger('verdict')), place, block)

/** One attempt of `eventually`. It is put into words at once, since the subject keeps changing. */
export async function attemptLater(place: Place, block: AnyBlock): Promise<true | Findings> {
  const scope = new Scope('block', new Ledger('attempt'))
  try {
    await runAsync(scope, place, block)
  } catch (error) {
    recordAssertionError(scope, place, error)
  }
  return scope.outcome(place)
}
