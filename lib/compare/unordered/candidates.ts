import { LOOSE } from '../hash'
import { BitSet } from './bit-set'
import { ElementIndex } from './element-index'

/** For each entry, the elements that could fit it: a run of slots in one of the indexes, and that index's loose ones. */
export class Candidates {
  readonly indexes: ElementIndex[] = []
  /** The entries, in the order in which they should choose their elements. */
  readonly order: number[] = []
  readonly indexOf: Uint8Array
  readonly starts: Int32Array
  readonly ends: Int32Array

  constructor(
    readonly elementCount: number,
    readonly entries: ArrayLike<unknown>,
  ) {
    this.indexOf = new Uint8Array(entries.length)
    this.starts = new Int32Array(entries.length)
    this.ends = new Int32Array(entries.length)
  }

  /** Adds the entry that chooses next. Its slots are those of the latest index. */
  add(entry: number, [start, end]: readonly [number, number]): void {
    this.order.push(entry)
    this.indexOf[entry] = this.indexes.length - 1
    this.starts[entry] = start
    this.ends[entry] = end
  }
}

/** An entry's candidates are the elements of its hash. Loose entries choose last, since they have the most choice. */
export function candidatesByHash(elements: Int32Array, hashes: Int32Array, entries: ArrayLike<unknown>): Candidates {
  const candidates = new Candidates(elements.length, entries)
  const index = new ElementIndex(elements)
  candidates.indexes.push(index)
  for (const isLoose of [false, true]) {
    for (let entry = 0; entry < hashes.length; entry++) {
      if ((hashes[entry] === LOOSE) === isLoose) candidates.add(entry, index.find(hashes[entry]))
    }
  }
  return candidates
}

/** The candidates that are still available. */
export class Pool {
  /** For each index, the slots of the available elements. */
  private readonly available: BitSet[]

  constructor(private readonly candidates: Candidates) {
    this.available = candidates.indexes.map(() => new BitSet(candidates.elementCount))
  }

  /** An entry's first available candidate, or the first after an element, which need not be available. Else -1. */
  next(entry: number, after = -1): number {
    const { indexes, indexOf, starts, ends } = this.candidates
    const { elementAt, slotOf, firstLoose } = indexes[indexOf[entry]]
    const available = this.available[indexOf[entry]]
    let slot = available.next(after === -1 ? starts[entry] : slotOf[after] + 1)
    if (slot >= ends[entry] && slot < firstLoose) slot = available.next(firstLoose)
    return slot === -1 ? -1 : elementAt[slot]
  }

  remove(element: number): void {
    const { indexes } = this.candidates
    for (let index = 0; index < indexes.length; index++) this.available[index].delete(indexes[index].slotOf[element])
  }

  restore(element: number): void {
    const { indexes } = this.candidates
    for (let index = 0; index < indexes.length; index++) this.available[index].add(indexes[index].slotOf[element])
  }
}
