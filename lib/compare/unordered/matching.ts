import { type Candidates, Pool } from './candidates'

/** Who is matched with whom, by index; -1 for nobody. */
export interface Matching {
  readonly elementOf: Int32Array
  readonly entryOf: Int32Array
}

/** Asks whether an element fits an entry, and is told. */
export type Questions<Result> = Generator<readonly [element: number, entry: number], Result, boolean>

/** Looks, breadth first, for a chain of swaps that frees an element for `start`, and tells whether there was one. */
function* augment(
  start: number,
  entries: ArrayLike<unknown>,
  unseen: Pool,
  { elementOf, entryOf }: Matching,
): Questions<boolean> {
  const reachedFrom = new Map<number, number>()
  const searched = new Set<unknown>()
  const queue = [start]
  for (const entry of queue) {
    if (searched.has(entries[entry])) continue
    searched.add(entries[entry])
    for (let element = unseen.next(entry); element !== -1; element = unseen.next(entry, element)) {
      if (!(yield [element, entry])) continue
      unseen.remove(element)
      reachedFrom.set(element, entry)
      if (entryOf[element] !== -1) {
        queue.push(entryOf[element])
        continue
      }
      while (element !== -1) {
        const taker = reachedFrom.get(element) as number
        const given = elementOf[taker]
        elementOf[taker] = element
        entryOf[element] = taker
        element = given
      }
      // After a search that failed, what it saw can never help a later one, and so stays out of the pool.
      for (const seen of reachedFrom.keys()) unseen.restore(seen)
      return true
    }
  }
  return false
}

/** Gives each entry in turn the first free element that fits it, and returns the entries that found none. */
function* chooseGreedily(candidates: Candidates, { elementOf, entryOf }: Matching): Questions<number[]> {
  const { entries, order } = candidates
  const free = new Pool(candidates)
  const unmatched: number[] = []
  /** Entries that are one and the same value share one search, so none is asked twice about an element. */
  const lastRejected = new Map<unknown, number>()
  for (const entry of order) {
    let rejected = lastRejected.get(entries[entry]) ?? -1
    let element = free.next(entry, rejected)
    while (element !== -1 && !(yield [element, entry])) element = free.next(entry, (rejected = element))
    if (rejected !== -1) lastRejected.set(entries[entry], rejected)
    if (element === -1) unmatched.push(entry)
    else {
      free.remove(element)
      elementOf[entry] = element
      entryOf[element] = entry
    }
  }
  return unmatched
}

/** Pairs elements and entries one to one, as many as can be. */
export function* maximumMatching(candidates: Candidates): Questions<Matching> {
  const { elementCount, entries } = candidates
  const matching = {
    elementOf: new Int32Array(entries.length).fill(-1),
    entryOf: new Int32Array(elementCount).fill(-1),
  }
  const unmatched = yield* chooseGreedily(candidates, matching)
  if (unmatched.length === 0 || entries.length - unmatched.length === elementCount) return matching
  const unseen = new Pool(candidates)
  const hopeless = new Set<unknown>()
  for (const entry of unmatched) {
    if (hopeless.has(entries[entry])) continue
    if (!(yield* augment(entry, entries, unseen, matching))) hopeless.add(entries[entry])
  }
  return matching
}

export function unmatchedIn(partners: Int32Array): number[] {
  const unmatched: number[] = []
  for (let index = 0; index < partners.length; index++) if (partners[index] === -1) unmatched.push(index)
  return unmatched
}
