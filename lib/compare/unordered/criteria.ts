import { anatomyOf } from '../../values/anatomy'
import { isObject } from '../../values/kinds'
import { type Profile, profileOf } from '../../values/profile'
import { adjectiveOf, type RuntimeAdjective } from '../adjective'
import { LOOSE } from '../hash'
import { toleranceAround } from '../primitives'
import { hasTolerance, RuleCursor, type Rules, DEFAULT_RULES } from '../rules'
import { type Column, openExpected } from './column'
import type { Interval } from './element-index'

export interface Hashing {
  hashes(values: ArrayLike<unknown>, side: 'actual' | 'expected', cursor: RuleCursor): Int32Array
}

/** Some entries ask for a literal value in a column. An element that fits one has the same hash there. */
export interface Literals {
  readonly column: Column
  readonly entries: readonly number[]
  readonly hashes: ArrayLike<number>
}

/** Some entries ask for a number within a range in a column. */
export interface Ranges {
  readonly column: Column
  readonly entries: readonly number[]
  readonly ranges: readonly Interval[]
}

export type Criterion = Literals | Ranges

/** With so few values on one side, comparing every pair is cheaper than an index. */
export const FEW = 3
/** An entry may be cyclic, or huge. Its parts beyond this many, counted level by level, are left to the comparison. */
const MAX_COLUMNS = 256

/** The rules inside an adjective's fields, which no tag of the check reaches. */
const FIELDS_CURSOR = new RuleCursor({ ...DEFAULT_RULES, partial: true })

/** What the entries ask of an element, outer parts first. Each part is looked at only when the one before is taken. */
export function* criteriaOf(root: Column, hashing: Hashing): Generator<Criterion> {
  const columns = [root]
  for (let index = 0; index < Math.min(columns.length, MAX_COLUMNS); index++) {
    const column = columns[index]
    const { literals, ranges } = classify(column)
    const hashes = hashing.hashes(literals.values, 'expected', column.cursor.whole())
    const isFirm = (_: number, at: number): boolean => hashes[at] !== LOOSE
    yield { column, entries: literals.entries.filter(isFirm), hashes: hashes.filter(isFirm) }
    yield { column, ...ranges }
    for (const child of column.children) if (child.entries.length > FEW) columns.push(child)
  }
}

interface Classified {
  readonly literals: { entries: number[]; values: unknown[] }
  readonly ranges: { entries: number[]; ranges: Interval[] }
}

/** Sorts a column's values into literals and ranges, and hands the parts of the others on to its children. */
function classify(column: Column): Classified {
  const { literals, ranges }: Classified = {
    literals: { entries: [], values: [] },
    ranges: { entries: [], ranges: [] },
  }
  const { rules } = column.cursor
  for (const [at, value] of column.values.entries()) {
    const entry = column.entries[at]
    try {
      const adjective = adjectiveOf(value)
      const range = rangeOf(value, adjective, rules)
      if (range !== undefined) {
        ranges.entries.push(entry)
        ranges.ranges.push(range)
      } else if (adjective !== undefined) {
        const { fields } = adjective.traits
        if (fields !== undefined) handOnParts(column, entry, fields, profileOf(fields), FIELDS_CURSOR)
      } else if (!isObject(value) || staysWhole(column, entry, value)) {
        literals.entries.push(entry)
        literals.values.push(value)
      }
    } catch {
      // The comparison will meet the same error if it needs that part.
    }
  }
  return { literals, ranges }
}

/** Takes an object apart if it can. Otherwise it tells whether the object can be looked up by its hash. */
function staysWhole(column: Column, entry: number, value: object): boolean {
  const { cursor } = column
  const profile = profileOf(value)
  return !handOnParts(column, entry, value, profile, cursor) && matchesWhole(value, profile, cursor.rules)
}

/** Tells whether the value was taken apart. */
function handOnParts(column: Column, entry: number, expected: object, profile: Profile, cursor: RuleCursor): boolean {
  const opened = openExpected(expected, profile, cursor.rules)
  if (opened === undefined) return false
  const outer = Array.isArray(expected) ? cursor.forElements() : cursor
  for (const key of opened.keys) {
    const inner = outer.at(key)
    if (inner !== undefined) column.child(key, inner).add(entry, opened.fields[key])
  }
  return true
}

/** Inside `hasFields`, the plain objects in a list, a set or a map may leave keys out, so their hash says nothing. */
function matchesWhole(value: object, profile: Profile, rules: Rules): boolean {
  if (!rules.partial) return true
  const { keys, items, members, entries } = anatomyOf(value, profile)
  const elements = items ?? members
  if (elements === undefined) return entries === undefined && !Array.isArray(value)
  return keys.length === 0 && !Array.from(elements).some(isObject)
}

/** It is a little wider than asked for, as a comparison allows for the rounding of its numbers. */
function rangeOf(value: unknown, adjective: RuntimeAdjective | undefined, rules: Rules): Interval | undefined {
  const isApproximate = hasTolerance(rules) && typeof value === 'number'
  const tolerance = isApproximate ? toleranceAround(value, rules) : 0
  const range = isApproximate ? [value - tolerance, value + tolerance] : adjective?.traits.range
  if (!range) return undefined
  const margin = 8 * Number.EPSILON * Math.max(Math.abs(range[0]), Math.abs(range[1]))
  return Number.isFinite(margin) ? [range[0] - margin, range[1] + margin] : undefined
}
