import { LOOSE } from '../hash'

/** Both ends are included. */
export type Interval = readonly [low: number, high: number]

/** The hash of an element that no entry of an index can fit. */
export const UNFIT = -2

/**
 * The elements of a collection in an order in which the candidates for an entry are neighbours: by hash, then by a
 * number if there are numbers, and otherwise as they came. The loose ones, which may fit any entry, are last.
 * A *slot* is a position in that order.
 */
export class ElementIndex {
  readonly elementAt: Int32Array
  readonly slotOf: Int32Array
  readonly firstLoose: number
  /** Elements of one hash form a bucket. */
  private readonly buckets = new Map<number, number>()
  /** The first slot of each bucket, and then the end of the last. */
  private readonly starts: number[] = [0]

  constructor(
    hashes: Int32Array,
    private readonly numbers?: Float64Array,
  ) {
    const { buckets, starts } = this
    const { length } = hashes
    // A counting sort. Until its last pass, this holds each element's bucket.
    const slotOf = (this.slotOf = new Int32Array(length))
    for (let element = 0; element < length; element++) {
      if (hashes[element] === LOOSE) continue
      let bucket = buckets.get(hashes[element])
      if (bucket === undefined) buckets.set(hashes[element], (bucket = starts.push(0) - 2))
      starts[(slotOf[element] = bucket)]++
    }
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1]
    this.firstLoose = starts[buckets.size]

    this.elementAt = new Int32Array(length)
    for (let element = length - 1, loose = length; element >= 0; element--) {
      slotOf[element] = hashes[element] === LOOSE ? --loose : --starts[slotOf[element]]
      this.elementAt[slotOf[element]] = element
    }
    if (numbers) this.sortBuckets(numbers)
  }

  /** The slots of the elements with a hash, whose number is within the range. The second slot is past them. */
  find(hash: number, range?: Interval): [start: number, end: number] {
    if (hash === LOOSE) return [0, this.firstLoose]
    const bucket = this.buckets.get(hash)
    if (bucket === undefined) return [0, 0]
    const [start, end] = [this.starts[bucket], this.starts[bucket + 1]]
    if (range === undefined) return [start, end]
    const [low, high] = range
    return [this.firstSlot(start, end, number => number >= low), this.firstSlot(start, end, number => number > high)]
  }

  private sortBuckets(numbers: Float64Array): void {
    const { elementAt, starts } = this
    for (let bucket = 0; bucket < this.buckets.size; bucket++) {
      if (starts[bucket + 1] - starts[bucket] === 1) continue
      elementAt.subarray(starts[bucket], starts[bucket + 1]).sort((a, b) => numbers[a] - numbers[b] || a - b)
    }
    elementAt.forEach((element, slot) => (this.slotOf[element] = slot))
  }

  /** A binary search. */
  private firstSlot(start: number, end: number, isReached: (number: number) => boolean): number {
    const numbers = this.numbers as Float64Array
    while (start < end) {
      const middle = (start + end) >> 1
      if (isReached(numbers[this.elementAt[middle]])) end = middle
      else start = middle + 1
    }
    return start
  }
}
