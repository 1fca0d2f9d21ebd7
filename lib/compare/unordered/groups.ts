import { LOOSE } from '../hash'
import { hasTolerance, type RuleCursor } from '../rules'
import { Candidates, candidatesByHash } from './candidates'
import { Column, UNKNOWN } from './column'
import { criteriaOf, type Criterion, FEW, type Hashing, type Literals } from './criteria'
import { ElementIndex, type Interval, UNFIT } from './element-index'

/** Entries that ask for literals in the same columns, and so can share an index of the elements. */
interface Group {
  entries: number[]
  readonly literals: Column[]
  /** The column of numbers by which the index is sorted, and how many different ranges are asked for there. */
  sortedBy?: { readonly column: Column; readonly variety: number }
}

/** Each group costs a pass over the elements. A criterion that would make more is left to the comparison. */
const MAX_GROUPS = 32

const combine = (sum: number, hash: number): number => (Math.imul(sum ^ (sum >>> 15), 0x2c1b3c6d) + hash) & 0x3fffffff

/**
 * Narrows down the elements that could fit each entry. An entry that hashes as a whole is found by that hash. A
 * pattern, which holds an adjective, leaves keys out or has a tolerance, is found by its literal parts and its numbers.
 */
export function candidatesFor(
  hashing: Hashing,
  elements: ArrayLike<unknown>,
  entries: ArrayLike<unknown>,
  cursor: RuleCursor,
): Candidates {
  const hashes = hashing.hashes(entries, 'expected', cursor)
  const isApproximate = hasTolerance(cursor.rules)
  if (entries.length <= FEW || !(isApproximate || hashes.includes(LOOSE))) {
    return candidatesByHash(hashing.hashes(elements, 'actual', cursor), hashes, entries)
  }

  const root = new Column(cursor, () => elements)
  const whole = { column: root, entries: [] as number[], hashes: [] as number[] }
  for (let entry = 0; entry < entries.length; entry++) {
    if (isApproximate || hashes[entry] === LOOSE) root.add(entry, entries[entry])
    else {
      whole.entries.push(entry)
      whole.hashes.push(hashes[entry])
    }
  }
  const groups = new Groups(entries.length)
  groups.narrow(whole)
  for (const criterion of criteriaOf(root, hashing)) if (groups.narrow(criterion) && groups.tellsApart()) break
  return groups.candidates(hashing, elements.length, entries)
}

/** The entries, grouped by the criteria that they have been narrowed by so far. */
class Groups {
  private readonly groups: Group[]
  private readonly groupOf: Uint8Array
  /** For each entry: the hash of its literals, and its range in the column by which its group is sorted. */
  private readonly hashes: Int32Array
  private readonly ranges: Interval[]

  constructor(count: number) {
    this.groups = [{ entries: Array.from({ length: count }, (_, entry) => entry), literals: [] }]
    this.groupOf = new Uint8Array(count)
    this.hashes = new Int32Array(count)
    this.ranges = new Array<Interval>(count)
  }

  /** Tells whether the criterion was taken. */
  narrow(criterion: Criterion): boolean {
    const { column, entries } = criterion
    const groups = entries.length > 0 && this.separate(entries)
    if (!groups) return false
    if ('hashes' in criterion) return this.addLiterals(criterion, groups)
    const sortedBy = { column, variety: new Set(criterion.ranges.map(([low]) => low)).size }
    for (const group of groups) if (sortedBy.variety > (group.sortedBy?.variety ?? 0)) group.sortedBy = sortedBy
    entries.forEach((entry, at) => {
      if (this.groups[this.groupOf[entry]].sortedBy === sortedBy) this.ranges[entry] = criterion.ranges[at]
    })
    return true
  }

  /** Whether no two entries of a group share a candidate, so that further criteria have little to gain. */
  tellsApart(): boolean {
    return this.groups.every(({ entries }) => {
      const seen = new Set<number>()
      return entries.every((entry, at) => seen.add(this.hashes[entry]).size > at)
    })
  }

  candidates(hashing: Hashing, elementCount: number, entries: ArrayLike<unknown>): Candidates {
    const candidates = new Candidates(elementCount, entries)
    const known = new Map<Column, Int32Array>()
    const hashesIn = (column: Column): Int32Array => {
      if (!known.has(column)) known.set(column, hashElements(column, hashing))
      return known.get(column) as Int32Array
    }
    // Entries that ask for nothing have the most choice, and so choose last.
    const asksNothing = ({ literals, sortedBy }: Group): number => Number(literals.length === 0 && !sortedBy)
    for (const group of [...this.groups].sort((a, b) => asksNothing(a) - asksNothing(b))) {
      const index = indexFor(elementCount, group.literals.map(hashesIn), group.sortedBy?.column)
      candidates.indexes.push(index)
      // If the range that ends first takes the least number that fits, ranges alone never need a swap.
      if (group.sortedBy) group.entries.sort((a, b) => this.ranges[a][1] - this.ranges[b][1])
      for (const entry of group.entries) candidates.add(entry, index.find(this.hashes[entry], this.ranges[entry]))
    }
    return candidates
  }

  private addLiterals({ column, entries, hashes }: Literals, groups: readonly Group[]): true {
    for (const group of groups) group.literals.push(column)
    entries.forEach((entry, at) => (this.hashes[entry] = combine(this.hashes[entry], hashes[at])))
    return true
  }

  /** Splits groups until these entries have theirs to themselves, and returns those. Nothing, if that takes too many. */
  private separate(entries: readonly number[]): Group[] | undefined {
    const { groups, groupOf } = this
    const members = groups.map((): number[] => [])
    for (const entry of entries) members[groupOf[entry]].push(entry)
    const isMixed = members.map(({ length }, at) => length > 0 && length < groups[at].entries.length)
    if (groups.length + isMixed.filter(Boolean).length > MAX_GROUPS) return undefined
    return members.flatMap((own, at) => {
      const group = groups[at]
      if (!isMixed[at]) return own.length === 0 ? [] : group
      const part = { ...group, entries: own, literals: [...group.literals] }
      for (const entry of own) groupOf[entry] = groups.length
      groups.push(part)
      group.entries = group.entries.filter(entry => groupOf[entry] === at)
      return part
    })
  }
}

function hashElements({ elements, cursor }: Column, hashing: Hashing): Int32Array {
  return hashing.hashes(elements, 'actual', cursor.whole()).map((hash, at) => (elements[at] === UNKNOWN ? LOOSE : hash))
}

/** @param literals The elements' hashes in each column that the entries have literals in. */
function indexFor(count: number, literals: readonly Int32Array[], sortedBy: Column | undefined): ElementIndex {
  const hashes = new Int32Array(count)
  for (const column of literals) {
    for (let element = 0; element < count; element++) {
      const isLoose = hashes[element] === LOOSE || column[element] === LOOSE
      hashes[element] = isLoose ? LOOSE : combine(hashes[element], column[element])
    }
  }
  if (sortedBy === undefined) return new ElementIndex(hashes)
  const numbers = new Float64Array(count)
  for (let element = 0; element < count; element++) {
    const value = sortedBy.elements[element]
    if (typeof value === 'number' && !Number.isNaN(value)) numbers[element] = value
    else hashes[element] = mayBeInRange(value) ? LOOSE : UNFIT
  }
  return new ElementIndex(hashes, numbers)
}

/** What a range means for a bigint, or for an object such as a decimal, is up to the comparison. */
const mayBeInRange = (value: unknown): boolean =>
  value === UNKNOWN || typeof value === 'bigint' || (typeof value === 'object' && value !== null)
