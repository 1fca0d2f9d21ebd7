import { chainEndAt } from '../source/chain-end'
import { framesOf, type Trace } from '../source/stack'
import type { Place } from '../values/place'
import { misuseAt } from './misuse'
import { currentTest, type UnfinishedChains } from './plugin'
import type { Scope } from './scope'

/** A link of a chain that is a mistake unless a check follows it. */
export interface Link {
  /** The method, `not` or `assertThat`. */
  readonly name: string
  readonly trace: Trace | undefined
  /** Words that follow the name. */
  readonly complaint: string
}

/** Where each unfinished chain is listed. Its key is a place, a negated context or a subject. */
const lists = new WeakMap<object, UnfinishedChains>()
/** Spares every check a look-up until there has been such a chain. */
let isInUse = false
/** The call sites whose source has been read and has shown no mistake. */
const cleared = new Set<string | undefined>()

const refusalOf = ({ name, complaint, trace }: Link): Error => misuseAt(`${name} ${complaint}`, trace)

function list(chains: UnfinishedChains, key: object, link: Link): void {
  // A chain that goes on in the source is no slip. An exception in an argument may have cut it short, in a retry loop.
  const goesOn = (): boolean => link.trace !== undefined && chainEndAt(link.trace, link.name) === 'goes on'
  chains.set(key, () => (goesOn() ? undefined : refusalOf(link)))
  lists.set(key, chains)
  isInUse = true
}

/**
 * Demands a further check by the end of the block; for a chain of `assertThat`, by the end of the test. Where no
 * plugin knows the test, only the source can tell that none follows.
 */
export function expectCheck(scope: Scope, key: object, link: Link): void {
  const chains = scope.standalone || scope.isOneCall ? currentTest()?.unfinished : (scope.unfinished ??= new Map())
  if (chains !== undefined) return list(chains, key, link)
  const [site] = framesOf(link.trace)
  if (link.trace === undefined || cleared.has(site)) return
  if (chainEndAt(link.trace, link.name) === 'ends') throw refusalOf(link)
  cleared.add(site)
}

export function markFinished(key: unknown): void {
  if (isInUse) lists.get(key as object)?.delete(key as object)
}

export const isUnfinished = (key: object): boolean => isInUse && lists.get(key)?.has(key) === true

/** A value has been read, or a call has been made on it. */
export function markUsed(place: Place): void {
  markFinished(place)
  markFinished(place.value)
}

/** The errors of the chains that have ended without their check. */
export const refusalsOf = (chains: UnfinishedChains): Error[] =>
  [...chains.values()].flatMap(refusal => refusal() ?? [])
