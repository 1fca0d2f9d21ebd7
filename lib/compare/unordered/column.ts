import { anatomyOf } from '../../values/anatomy'
import type { Fields } from '../../values/fields'
import { isNullish, isObject } from '../../values/kinds'
import { PLAIN, type Profile, profileOf } from '../../values/profile'
import { adjectiveOf } from '../adjective'
import { hasEquality, ownEqualityOf } from '../custom'
import { variesAcrossClasses } from '../pairing/pairing'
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
export function openExpected(value: object, profile: Profile, rules: Rules): Opened | undefined {
  if (rules.byIdentity) return undefined
  const fields = value as Fields
  if (profile === PLAIN) {
    return rules.partial || ownEqualityOf(value, profile) === undefined
      ? { keys: Object.keys(value), fields }
      : undefined
  }
  if (!Array.isArray(value)) return rules.partial ? undefined : openInstance(value, profile, rules)
  if (rules.ignoreOrder || profile.identity !== 'Array') return undefined
  return { keys: Array.from({ length: Math.min(value.length, MAX_ITEMS) }, (_, index) => index), fields }
}

function openInstance(value: object, profile: Profile, rules: Rules): Opened | undefined {
  const { kind, library } = profile
  if (kind !== 'instance' || (library !== undefined && library.standsFor !== 'Object')) return undefined
  if (hasEquality(value, profile, rules)) return undefined
  const anatomy = anatomyOf(value, profile)
  return anatomy.sealed !== undefined || (rules.ignoreClass && variesAcrossClasses(anatomy)) ? undefined : anatomy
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
  if (!isObject(value) || Array.isArray(value)) return (value as Fields)[key]
  const profile = profileOf(value)
  if (profile === PLAIN) return value[key]
  if (adjectiveOf(value) !== undefined || typeof key === 'number') return UNKNOWN
  if (rules.partial) return value[key]
  const opened = openInstance(value, profile, rules)
  return opened ? opened.fields[key] : UNKNOWN
}
