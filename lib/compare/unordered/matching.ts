import { LOOSE } from '../hash'

/** Who is matched with whom, by index; -1 for nobody. */
export interface Matching {
  readonly elementOf: Int32Array
  readonly entryOf: Int32Array
}

/** Asks whether an element fits an entry, and is told. */
export type Questions<Result> = Generator<readonly [element: number, entry: number], Result, boolean>

/** Indexes grouped by hash, in order, from which any can be taken out at once. */
class Buckets {
  private readonly heads = new Map<number, number>()
  private readonly after: Int32Array
  private readonly before: Int32Array

  constructor(private readonly hashes: ArrayLike<number>) {
    this.after = new Int32Array(hashes.length)
    this.before = new Int32Array(hashes.length)
    for (let index = hashes.length - 1; index >= 0; index--) this.restore(index)
  }

  first(hash: number): number {
    return this.heads.get(hash) ?? -1
  }

  next(index: number): number {
    return this.after[index]
  }

  /** `next` still works on an index that was just removed. */
  remove(index: number): void {
    const [before, after] = [this.before[index], this.after[index]]
    if (before === -1) this.heads.set(this.hashes[index], after)
    else this.after[before] = after
    if (after !== -1) this.before[after] = before
  }

  restore(index: number): void {
    const head = this.first(this.hashes[index])
    this.after[index] = head
    this.before[index] = -1
    if (head !== -1) this.before[head] = index
    this.heads.set(this.hashes[index], index)
  }
}

/** The elements that are still available, and which of them could fit an entry of a given hash. */
export class Pool {
  private readonly byHash: Buckets
  private readonly all: Buckets
  private readonly hasLoose: boolean

  constructor(private readonly hashes: Int32Array) {
    this.byHash = new Buckets(hashes)
    this.all = new Buckets(new Int32Array(hashes.length))
    this.hasLoose = hashes.includes(LOOSE)
  }

  first(hash: number): number {
    return hash === LOOSE ? this.all.first(0) : this.orLoose(this.byHash.first(hash))
  }

  next(element: number, hash: number): number {
    if (hash === LOOSE) return this.all.next(element)
    const next = this.byHash.next(element)
    return this.hashes[element] === LOOSE ? next : this.orLoose(next)
  }

  remove(element: number): void {
    this.byHash.remove(element)
    this.all.remove(element)
  }

  restore(element: number): void {
    this.byHash.restore(element)
    this.all.restore(element)
  }

  private orLoose(element: number): number {
    return element === -1 && this.hasLoose ? this.byHash.first(LOOSE) : element
  }
}

/** The entries' hashes, and the entries, of which those that are one and the same value need only one search. */
export interface Entries {
  readonly hashes: Int32Array
  readonly values: ArrayLike<unknown>
}

/** Looks, breadth first, for a chain of swaps that frees an element for `start`, and tells whether there was one. */
function* augment(
  start: number,
  { hashes: entries, values }: Entries,
  unseen: Pool,
  { elementOf, entryOf }: Matching,
): Questions<boolean> {
  const reachedFrom = new Map<number, number>()
  const searched = new Set<unknown>()
  const queue = [start]
  for (const entry of queue) {
    if (searched.has(values[entry])) continue
    searched.add(values[entry])
    for (let element = unseen.first(entries[entry]); element !== -1; element = unseen.next(element, entries[entry])) {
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

/** A maximum matching of elements and entries, given their hashes. */
export function* maximumMatching(elements: Int32Array, wanted: Entries): Questions<Matching> {
  const { hashes: entries, values } = wanted
  const matching = {
    elementOf: new Int32Array(entries.length).fill(-1),
    entryOf: new Int32Array(elements.length).fill(-1),
  }
  const free = new Pool(elements)
  const unmatched: number[] = []
  let matched = 0
  const stoppedAt = new Map<unknown, number>()
  // Plain values choose first: they have the least choice.
  for (const loose of [false, true]) {
    for (let entry = 0; entry < entries.length; entry++) {
      const hash = entries[entry]
      if ((hash === LOOSE) !== loose) continue
      let element = (loose ? stoppedAt.get(values[entry]) : undefined) ?? free.first(hash)
      while (element !== -1 && (matching.entryOf[element] !== -1 || !(yield [element, entry]))) {
        element = free.next(element, hash)
      }
      if (loose) stoppedAt.set(values[entry], element)
      if (element === -1) {
        unmatched.push(entry)
        continue
      }
      free.remove(element)
      matching.elementOf[entry] = element
      matching.entryOf[element] = entry
      matched++
    }
  }
  if (unmatched.length === 0 || matched === elements.length) return matching
  const unseen = new Pool(elements)
  const hopeless = new Set<unknown>()
  for (const entry of unmatched) {
    if (!hopeless.has(values[entry]) && !(yield* augment(entry, wanted, unseen, matching))) hopeless.add(values[entry])
  }
  return matching
}

export function unmatchedIn(partners: Int32Array): number[] {
  const unmatched: number[] = []
  for (let index = 0; index < partners.length; index++) if (partners[index] === -1) unmatched.push(index)
  return unmatched
}
