import { adjectiveOf } from '../adjective'
import { anatomyOf, type Fields, isNamespace, isPlainData, isView } from '../../values/anatomy'
import { isNullish, isObject } from '../../values/kinds'
import { PLAIN, profileOf } from '../../values/profile'
import { customEquality, hasEquals } from '../custom'
import type { RuleCursor, Rules } from '../rules'

/** Stands for a part of an element that only a comparison can judge. */
export const UNKNOWN = Symbol('unknown')

/** Some keys of a value, each of which has to fit for the value to fit. */
export interface Opened {
  readonly keys: readonly PropertyKey[]
  readonly fields: Fields
}

/** Of a longer list, the later items are left to the comparison. */
const MAX_ITEMS = 32

/** One path into the entries and the elements, and what they hold there. */
export class Column {
  /** The entries that have this path, and their values at it. */
  readonly entries: number[] = []
  readonly values: unknown[] = []
  private readonly byCursor = new Map<RuleCursor, Map<PropertyKey, Column>>()
  private read: ArrayLike<unknown> | undefined

  constructor(
    readonly cursor: RuleCursor,
    private readonly readElements: () => ArrayLike<unknown>,
  ) {}

  /** What each element holds at this path. It is read only if an index needs it. */
  get elements(): ArrayLike<unknown> {
    return (this.read ??= this.readElements())
  }

  get children(): Column[] {
    return [...this.byCursor.values()].flatMap(byKey => [...byKey.values()])
  }

  add(entry: number, value: unknown): void {
    this.entries.push(entry)
    this.values.push(value)
  }

  /** The column one key further in, where values compare by the rules of `cursor`. */
  child(key: PropertyKey, cursor: RuleCursor): Column {
    let byKey = this.byCursor.get(cursor)
    if (byKey === undefined) this.byCursor.set(cursor, (byKey = new Map()))
    let child = byKey.get(key)
    if (child === undefined)
      byKey.set(key, (child = new Column(cursor, () => partsAt(this.elements, key, cursor.rules))))
    return child
  }
}

/** The parts of an expected object, if it compares part by part and each has a fixed place. */
export function openExpected(value: object, rules: Rules): Opened | undefined {
  if (rules.byIdentity) return undefined
  const fields = value as Fields
  if (isPlainData(fields) && !isNamespace(fields)) return { keys: Object.keys(value), fields }
  if (!Array.isArray(value)) return rules.partial ? undefined : openInstance(value, rules)
  if (rules.ignoreOrder || profileOf(value).identity !== 'Array') return undefined
  return { keys: Array.from({ length: Math.min(value.length, MAX_ITEMS) }, (_, index) => index), fields }
}

function openInstance(value: object, rules: Rules): Opened | undefined {
  const { kind, library } = profileOf(value)
  if (kind !== 'instance' || (library !== undefined && library.standsFor !== 'Object')) return undefined
  if (customEquality(value) !== undefined) return undefined
  if (rules.useEquals && hasEquals(value)) return undefined
  const anatomy = anatomyOf(value)
  // Across classes, such an object is compared by another view of it.
  const hasOtherView = rules.ignoreClass && (anatomy.speaksForItself || anatomy.keys.some(isView))
  return anatomy.sealed !== undefined || hasOtherView ? undefined : anatomy
}

function partsAt(values: ArrayLike<unknown>, key: PropertyKey, rules: Rules): unknown[] {
  const parts = new Array<unknown>(values.length)
  for (let index = 0; index < values.length; index++) {
    try {
      parts[index] = partAt(values[index], key, rules)
    } catch {
      // The comparison will meet the same error if it needs that part.
      parts[index] = UNKNOWN
    }
  }
  return parts
}

/** What a comparison would read from an element under this key. */
function partAt(value: unknown, key: PropertyKey, rules: Rules): unknown {
  if (isNullish(value) || value === UNKNOWN) return value
  if (!isObject(value) || Array.isArray(value) || profileOf(value) === PLAIN) return (value as Fields)[key]
  if (adjectiveOf(value) !== undefined || typeof key === 'number') return UNKNOWN
  if (rules.partial) return value[key]
  const opened = openInstance(value, rules)
  return opened ? opened.fields[key] : UNKNOWN
}
