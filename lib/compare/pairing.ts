import { Anatomy, anatomyOf, type Fields, HOLE, isNamespace, keysOf, showPublicFace, TO_JSON } from '../values/anatomy'
import { isCollection, isObject } from '../values/kinds'
import { adjectiveOf, RuntimeAdjective } from '../values/adjective'
import { PLAIN, type Profile, profileOf } from '../values/profile'
import { levelAbsentItems, shareAbsentKeys } from './absent'
import type { Callbacks } from './callbacks'
import { customEquality, hasEquals } from './custom'
import type { RuleCursor } from './rules'
import { primitivesEqual } from './primitives'

/** Why two values differ as wholes. */
export type Reason = 'value' | 'class' | 'opaque' | 'hidden' | 'custom' | 'adjective' | 'identity'

/** Two objects whose equality comes down to that of their parts. */
export interface Parts {
  readonly cursor: RuleCursor
  readonly actual: Anatomy
  readonly expected: Anatomy
  /** Keys that both have, that only the expected one has, and that only the actual one has. None is excluded. */
  readonly shared: readonly PropertyKey[]
  readonly missing: readonly PropertyKey[]
  readonly unexpected: readonly PropertyKey[]
}

/** A map's entry as one value, for matching entries whose keys are objects. */
export class MapEntry {
  constructor(
    readonly key: unknown,
    readonly value: unknown,
  ) {}
}

const callEquals = (a: object, b: object): unknown => (a as { equals(other: object): unknown }).equals(b)

/** What is left of a class under `isEquivalentTo`: the built-in that it extends. */
const classOf = (profile: Profile, cursor: RuleCursor): unknown =>
  cursor.rules.ignoreClass ? profile.builtIns[0] : profile.identity

function inheritsKeys(value: object): boolean {
  for (const key in value) if (!Object.hasOwn(value, key)) return true
  return false
}

/** Whether chai, Jest or Vitest would tell this object from one of another class with the same fields. */
const keepsClass = (value: object): boolean =>
  profileOf(value).kind === 'error' ||
  (isCollection(value) && !Array.isArray(value)) ||
  Symbol.toStringTag in value ||
  inheritsKeys(value)

function differInPedanticClass(actual: object, expected: object, { rules }: RuleCursor): boolean {
  const [left, right] = [profileOf(actual), profileOf(expected)]
  if (left.identity !== right.identity || left.name !== right.name) {
    return !rules.ignoreClass || keepsClass(actual) || keepsClass(expected)
  }
  return !rules.ignoreClass && (Object.getPrototypeOf(actual) === null) !== (Object.getPrototypeOf(expected) === null)
}

/** Whether an expected object names only the fields that count. */
const isPartial = (expected: Fields, cursor: RuleCursor): boolean =>
  cursor.rules.partial && profileOf(expected) === PLAIN && !isNamespace(expected)

/** The one step of equality: a verdict on two values, or the parts that it depends on. */
export function pairUp(
  actual: unknown,
  expected: unknown,
  cursor: RuleCursor,
  callbacks: Callbacks,
): true | Reason | Parts {
  if (Object.is(actual, expected)) return true
  const adjective = adjectiveOf(expected)
  // Two matchers of other libraries compare as data, as they do there.
  if (adjective !== undefined && (adjective.naming !== 'matcher' || adjectiveOf(actual)?.naming !== 'matcher')) {
    return (actual !== HOLE && callbacks.test(adjective, actual) === true) || 'adjective'
  }
  if (cursor.rules.byIdentity) return isObject(actual) && isObject(expected) ? 'identity' : 'value'
  if (!isObject(actual) || !isObject(expected)) {
    if (typeof actual === 'function' && isObject(expected) && isPartial(expected, cursor)) {
      return pairFields(actual as unknown as Fields, expected, cursor)
    }
    if (typeof actual === 'function' && typeof expected === 'function') return 'opaque'
    return primitivesEqual(actual, expected, cursor.rules) || 'value'
  }
  if (actual instanceof RuntimeAdjective) return 'class'
  const profile = profileOf(expected)
  if (isPartial(expected, cursor)) return pairFields(actual, expected, cursor)
  if (classOf(profileOf(actual), cursor) !== classOf(profile, cursor)) return 'class'
  // The methods of other built-ins refuse an object that only inherits them. An array's take any.
  if (Array.isArray(actual) !== Array.isArray(expected)) return 'class'
  if (cursor.rules.pedantic && differInPedanticClass(actual, expected, cursor)) return 'class'
  const custom = customEquality(actual)
  if (custom !== undefined && custom === customEquality(expected)) {
    return callbacks.agree(custom, actual, expected) || 'custom'
  }
  const sameClass = profileOf(actual).identity === profile.identity
  if (cursor.rules.useEquals && sameClass && hasEquals(actual) && hasEquals(expected)) {
    return callbacks.agree(callEquals, actual, expected) || 'custom'
  }
  const staysPartial = profile.kind === 'array' || profile.kind === 'map' || profile.kind === 'set'
  const inner = staysPartial ? cursor : cursor.whole()
  const [left, right] = [anatomyOf(actual), anatomyOf(expected)]
  if (!sameClass) levelClasses(left, actual, right, expected)
  else if (left.speaksForItself && right.speaksForItself && !callbacks.agree(callEquals, actual, expected)) {
    return 'custom'
  }
  if (cursor.rules.ignoreUndefined && profile.kind === 'array') levelAbsentItems(left, right, cursor.rules)
  return left.sealed ?? right.sealed ?? pairAnatomies(left, right, staysPartial ? inner.forElements() : inner)
}

/** Across classes no `equals` method can be asked, and `toJSON` counts only where it is all there is or both have it. */
function levelClasses(left: Anatomy, actual: Fields, right: Anatomy, expected: Fields): void {
  if (left.speaksForItself) showPublicFace(actual, left)
  if (right.speaksForItself) showPublicFace(expected, right)
  if (left.keys.includes(TO_JSON) === right.keys.includes(TO_JSON)) return
  for (const side of [left, right]) if (side.keys.length > 1) side.keys = side.keys.filter(key => key !== TO_JSON)
}

function pairAnatomies(actual: Anatomy, expected: Anatomy, cursor: RuleCursor): 'value' | Parts {
  const { signature } = actual
  const boxed = actual.profile.kind === 'boxed'
  if (
    !(boxed ? primitivesEqual(signature, expected.signature, cursor.rules) : Object.is(signature, expected.signature))
  ) {
    return 'value'
  }
  if ((actual.items === undefined) !== (expected.items === undefined)) return 'value'
  const [left, right] = [included(actual.keys, cursor), included(expected.keys, cursor)]
  if (left.length === right.length && left.every((key, index) => key === right[index])) {
    return { cursor, actual, expected, shared: left, missing: [], unexpected: [] }
  }
  const [inLeft, inRight] = [new Set(left), new Set(right)]
  const parts = {
    cursor,
    actual,
    expected,
    shared: left.filter(key => inRight.has(key)),
    missing: right.filter(key => !inLeft.has(key)),
    unexpected: left.filter(key => !inRight.has(key)),
  }
  return cursor.rules.ignoreUndefined ? shareAbsentKeys(parts) : parts
}

/** Reads from any object the fields that a plain one asks for, getters and inherited fields too. */
function pairFields(actual: Fields, expected: Fields, cursor: RuleCursor): Parts {
  const keys = included(keysOf(expected), cursor)
  const shared = keys.filter(key => key in actual)
  const parts = {
    cursor,
    actual: new Anatomy(profileOf(actual), shared, actual),
    expected: new Anatomy(PLAIN, keys, expected),
    shared,
    missing: keys.filter(key => !(key in actual)),
    unexpected: [],
  }
  return cursor.rules.ignoreUndefined ? shareAbsentKeys(parts) : parts
}

const included = (keys: PropertyKey[], cursor: RuleCursor): PropertyKey[] =>
  cursor.rules.excluded.length === 0 ? keys : keys.filter(key => cursor.at(key) !== undefined)

/** Whether the elements of these lists may be in any order. Bytes keep theirs. */
export const inAnyOrder = ({ cursor, actual }: Parts): boolean =>
  cursor.rules.ignoreOrder && actual.profile.kind !== 'buffer' && actual.profile.kind !== 'view'

/** Two maps' entries: the keys that can be looked up in both, and the entries that are left to be matched. */
export function splitEntries(
  actual: Map<unknown, unknown>,
  expected: Map<unknown, unknown>,
  cursor: RuleCursor,
): { shared: unknown[]; actual: MapEntry[]; expected: MapEntry[] } {
  const isShared = (key: unknown): boolean => !isObject(key) && actual.has(key) && expected.has(key)
  const counts = (key: unknown): boolean => cursor.at(key) !== undefined
  const rest = (map: Map<unknown, unknown>): MapEntry[] =>
    [...map.keys()].filter(key => !isShared(key) && counts(key)).map(key => new MapEntry(key, map.get(key)))
  const shared = [...actual.keys()].filter(key => isShared(key) && counts(key))
  return { shared, actual: rest(actual), expected: rest(expected) }
}
