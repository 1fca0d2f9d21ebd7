import { isExcused } from '../source/excused-chain'
import { captureCaller } from '../source/stack'
import type { Place } from '../values/place'
import { misuseAt } from './misuse'
import { currentTest, type TestListener, type UnfinishedChains } from './plugin'
import type { Scope } from './scope'

/** How many times one test waits for a check to follow `assertThat` or a step. Each time costs a stack trace. */
const MAX_WATCHED = 10_000

/** Where each unfinished chain is listed. Its key is a place, a negated context or a subject. */
const lists = new WeakMap<object, UnfinishedChains>()
/** How many have not been finished. While there is none, a check needs no look-up. */
let waiting = 0
let latestTest: TestListener | undefined
let watched = 0

/** The test's list of unfinished chains, unless it has had its share. */
export function chainsOf(test: TestListener | undefined): UnfinishedChains | undefined {
  if (test !== latestTest) [latestTest, watched] = [test, 0]
  return watched < MAX_WATCHED ? test?.unfinished : undefined
}

/**
 * Demands a further check by the end of the block. A chain of `assertThat` has until the end of the test, which only a
 * plugin knows. `boundary` is the function that the user has just called, and the complaint follows its `name`.
 */
export function expectCheck(
  scope: Scope,
  key: object,
  name: string,
  complaint: string,
  boundary: (...args: never[]) => unknown,
): void {
  const isStandalone = scope.kind === 'standalone' || scope.kind === 'call'
  const chains = isStandalone ? chainsOf(currentTest()) : (scope.unfinished ??= new Map())
  if (chains === undefined) return
  if (isStandalone) watched++
  // A block that only gives a verdict may run very often, and its caller's line is near enough.
  const trace = scope.ledger.isReported ? captureCaller(boundary) : undefined
  if (!chains.has(key)) waiting++
  chains.set(key, () => (trace && isExcused(trace, name) ? undefined : misuseAt(`${name} ${complaint}`, trace)))
  lists.set(key, chains)
}

/** Returns whether the chain was waiting for a check. */
export function markFinished(key: unknown): boolean {
  const wasWaiting = waiting > 0 && lists.get(key as object)?.delete(key as object) === true
  if (wasWaiting) waiting--
  return wasWaiting
}

/** A value has been read, or a call has been made on it. Returns whether its chain was waiting for a check. */
export function markUsed(place: Place): boolean {
  markFinished(place.value)
  return markFinished(place)
}

/** The errors of the chains that have ended without their check. */
export const refusalsOf = (chains: UnfinishedChains): Error[] =>
  [...chains.values()].flatMap(refusal => refusal() ?? [])
