import { Anatomy, anatomyOf, type Fields, HOLE, isNamespace, keysOf, showPublicFace, TO_JSON } from '../values/anatomy'
import { isObject } from '../values/kinds'
import { Matcher } from '../values/matcher'
import { PLAIN, type Profile, profileOf } from '../values/profile'
import type { Callbacks } from './callbacks'
import { customEquality, hasEquals } from './custom'
import type { Lens } from './lens'
import { primitivesEqual } from './primitives'

/** Why two values differ as wholes. */
export type Reason = 'value' | 'class' | 'opaque' | 'hidden' | 'custom' | 'matcher'

/** Two objects whose equality comes down to that of their parts. */
export interface Parts {
  readonly lens: Lens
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
const classOf = (profile: Profile, lens: Lens): unknown =>
  lens.rules.ignoreClass ? profile.builtIns[0] : profile.identity

/** Whether an expected object names only the fields that count. */
const isPartial = (expected: Fields, lens: Lens): boolean =>
  lens.rules.partial && profileOf(expected) === PLAIN && !isNamespace(expected)

/** The one step of equality: a verdict on two values, or the parts that it depends on. */
export function pairUp(actual: unknown, expected: unknown, lens: Lens, callbacks: Callbacks): true | Reason | Parts {
  if (actual === expected) return true
  if (expected instanceof Matcher) return (actual !== HOLE && callbacks.test(expected, actual) === true) || 'matcher'
  if (!isObject(actual) || !isObject(expected)) {
    if (typeof actual === 'function' && isObject(expected) && isPartial(expected, lens)) {
      return pairFields(actual as unknown as Fields, expected, lens)
    }
    if (typeof actual === 'function' && typeof expected === 'function') return 'opaque'
    return primitivesEqual(actual, expected, lens.rules) || 'value'
  }
  if (actual instanceof Matcher) return 'class'
  const profile = profileOf(expected)
  if (isPartial(expected, lens)) return pairFields(actual, expected, lens)
  if (classOf(profileOf(actual), lens) !== classOf(profile, lens)) return 'class'
  // The methods of other built-ins refuse an object that only inherits them. An array's take any.
  if (Array.isArray(actual) !== Array.isArray(expected)) return 'class'
  const custom = customEquality(actual)
  if (custom !== undefined && custom === customEquality(expected)) {
    return callbacks.agree(custom, actual, expected) || 'custom'
  }
  const sameClass = profileOf(actual).identity === profile.identity
  if (lens.rules.useEquals && sameClass && hasEquals(actual) && hasEquals(expected)) {
    return callbacks.agree(callEquals, actual, expected) || 'custom'
  }
  const staysPartial = profile.kind === 'array' || profile.kind === 'map' || profile.kind === 'set'
  const inner = staysPartial ? lens : lens.whole()
  const [left, right] = [anatomyOf(actual), anatomyOf(expected)]
  if (!sameClass) levelClasses(left, actual, right, expected)
  else if (left.speaksForItself && right.speaksForItself && !callbacks.agree(callEquals, actual, expected)) {
    return 'custom'
  }
  return left.sealed ?? right.sealed ?? pairAnatomies(left, right, inner)
}

/** Across classes no `equals` method can be asked, and `toJSON` counts only where it is all there is or both have it. */
function levelClasses(left: Anatomy, actual: Fields, right: Anatomy, expected: Fields): void {
  if (left.speaksForItself) showPublicFace(actual, left)
  if (right.speaksForItself) showPublicFace(expected, right)
  if (left.keys.includes(TO_JSON) === right.keys.includes(TO_JSON)) return
  for (const side of [left, right]) if (side.keys.length > 1) side.keys = side.keys.filter(key => key !== TO_JSON)
}

function pairAnatomies(actual: Anatomy, expected: Anatomy, lens: Lens): 'value' | Parts {
  const { signature } = actual
  const boxed = actual.profile.kind === 'boxed'
  if (
    !(boxed ? primitivesEqual(signature, expected.signature, lens.rules) : Object.is(signature, expected.signature))
  ) {
    return 'value'
  }
  if ((actual.items === undefined) !== (expected.items === undefined)) return 'value'
  const [left, right] = [included(actual.keys, lens), included(expected.keys, lens)]
  if (left.length === right.length && left.every((key, index) => key === right[index])) {
    return { lens, actual, expected, shared: left, missing: [], unexpected: [] }
  }
  const [inLeft, inRight] = [new Set(left), new Set(right)]
  return {
    lens,
    actual,
    expected,
    shared: left.filter(key => inRight.has(key)),
    missing: right.filter(key => !inLeft.has(key)),
    unexpected: left.filter(key => !inRight.has(key)),
  }
}

/** Reads from any object the fields that a plain one asks for, getters and inherited fields too. */
function pairFields(actual: Fields, expected: Fields, lens: Lens): Parts {
  const keys = included(keysOf(expected), lens)
  const shared = keys.filter(key => key in actual)
  return {
    lens,
    actual: new Anatomy(profileOf(actual), shared, actual),
    expected: new Anatomy(PLAIN, keys, expected),
    shared,
    missing: keys.filter(key => !(key in actual)),
    unexpected: [],
  }
}

const included = (keys: PropertyKey[], lens: Lens): PropertyKey[] =>
  lens.rules.excluded.length === 0 ? keys : keys.filter(key => lens.at(key) !== undefined)

/** Whether the elements of these lists may be in any order. Bytes keep theirs. */
export const inAnyOrder = ({ lens, actual }: Parts): boolean =>
  lens.rules.ignoreOrder && actual.profile.kind !== 'buffer' && actual.profile.kind !== 'view'

/** Two maps' entries: the keys that can be looked up in both, and the entries that are left to be matched. */
export function splitEntries(
  actual: Map<unknown, unknown>,
  expected: Map<unknown, unknown>,
  lens: Lens,
): { shared: unknown[]; actual: MapEntry[]; expected: MapEntry[] } {
  const isShared = (key: unknown): boolean => !isObject(key) && actual.has(key) && expected.has(key)
  const counts = (key: unknown): boolean => lens.at(key) !== undefined
  const rest = (map: Map<unknown, unknown>): MapEntry[] =>
    [...map.keys()].filter(key => !isShared(key) && counts(key)).map(key => new MapEntry(key, map.get(key)))
  const shared = [...actual.keys()].filter(key => isShared(key) && counts(key))
  return { shared, actual: rest(actual), expected: rest(expected) }
}
