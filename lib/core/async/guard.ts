import { hostProcess } from '../../host'
import { settings } from '../../report/settings'
import { locationOf, type Trace } from '../../source/stack'
import { currentTest } from '../plugin'
import { atExit, ownsProcess } from './process'
import { afterRealTime, soon } from './timers'

/** How long a failure waits for a late `await`. Only a main process waits, since it reports the failure at its exit too. */
const GRACE_MS = 50

export const ignore = (): void => {}

/** A promise that knows whether anyone has subscribed to it. Being a subclass makes `await` call `then`. */
export class Watched<Value> extends Promise<Value> {
  subscribed = false

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  /** Follows a promise, without being an unhandled rejection itself. */
  static of<Value, Self extends Watched<Value>>(
    this: new (run: Executor<Value>) => Self,
    source: Promise<Value>,
  ): Self {
    const watched = new this((resolve, reject) => source.then(resolve, reject))
    Promise.prototype.then.call(watched, undefined, ignore)
    return watched
  }

  override then<A = Value, B = never>(onValue?: Handler<Value, A>, onError?: Handler<unknown, B>): Promise<A | B> {
    this.subscribed = true
    return super.then(onValue, onError)
  }
}

type Executor<Value> = (resolve: (value: Value) => void, reject: (error: unknown) => void) => unknown
type Handler<From, To> = ((from: From) => To | PromiseLike<To>) | null

/** The promise of an outermost block. A promise made from it that passes its failure on is guarded in turn. */
class Guarded<Value> extends Watched<Value> {
  trace: Trace = {}
  failure: { readonly error: unknown } | undefined = undefined

  override then<A = Value, B = never>(onValue?: Handler<Value, A>, onError?: Handler<unknown, B>): Promise<A | B> {
    unattended.delete(this)
    const next = super.then(onValue, onError)
    return typeof onError === 'function' ? next : guard(next, this.trace)
  }

  override finally(onEnd?: (() => void) | null): Promise<Value> {
    return guard(super.finally(onEnd), this.trace)
  }
}

/** Outermost blocks that nobody has subscribed to, and that have neither held nor been reported. */
const unattended = new Set<Guarded<unknown>>()

/** Prints the blocks that the end of the process has cut off, and returns whether there were any. */
function reportUnattended(): boolean {
  for (const { trace, failure } of unattended) {
    console.error(settings().phrases.neverAwaited(locationOf(trace)))
    if (failure !== undefined) console.error(failure.error)
  }
  return unattended.size > 0
}

/** Makes sure that the failure of an outermost async block is heard, awaited or not. A plugin's test takes that over. */
export function guard<Value>(
  source: Promise<Value>,
  trace: Trace,
  failuresSoFar?: () => Error | undefined,
): Promise<Value> {
  const test = currentTest()
  // Bun's runner subscribes to a promise without calling `then`, so only the engine can tell that nobody has.
  const isLeftToEngine = test === undefined && hostProcess?.versions?.bun !== undefined
  const guarded = isLeftToEngine
    ? new Guarded<Value>((resolve, reject) => source.then(resolve, reject))
    : Guarded.of<Value, Guarded<Value>>(source)
  guarded.trace = trace
  if (test !== undefined) {
    test.started({ verdict: source, trace, isAwaited: () => guarded.subscribed, failuresSoFar })
    return guarded
  }
  unattended.add(guarded)
  atExit(reportUnattended)
  source.then(
    () => unattended.delete(guarded),
    (error: unknown) => {
      if (guarded.subscribed || isLeftToEngine) return void unattended.delete(guarded)
      guarded.failure = { error }
      const raise = (): void => {
        if (unattended.delete(guarded)) throw error
      }
      if (ownsProcess()) return void afterRealTime(GRACE_MS, raise)
      // A worker may send its result before any timer fires. The timer is for a queue that has been faked.
      soon(raise)
      afterRealTime(0, raise)
    },
  )
  return guarded
}
