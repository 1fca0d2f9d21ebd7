import { Anatomy, anatomyOf, dataKeysOf } from '../../values/anatomy'
import { type Fields, hasField, HOLE, keysOf } from '../../values/fields'
import { type AnyFunction, isCollection, isObject } from '../../values/kinds'
import { unseenFieldsOf } from '../../values/private-state'
import { PLAIN, type Profile, profileOf } from '../../values/profile'
import { isTextView, isView, showPublicFace, showUnlisted } from '../../values/views'
import { adjectiveOf, RuntimeAdjective } from '../adjective'
import type { Callbacks } from '../callbacks'
import { customEquality, type Equality, hasEquals, ownEqualityOf } from '../custom'
import { primitivesEqual } from '../primitives'
import { hasTolerance, type RuleCursor, type Rules } from '../rules'
import { padAbsentItems, shareAbsentKeys } from './absent'
import { differInClass, hasLostPrototype } from './classes'
import { decimalsAreClose } from './decimals'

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

const byMethod =
  (key: PropertyKey): Equality =>
  (a, b) =>
    ((a as Fields)[key] as AnyFunction)(b)

const byEquals = byMethod('equals')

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
    return (actual !== HOLE && callbacks.test(adjective, actual, cursor.rules) === true) || 'adjective'
  }
  if (cursor.rules.byIdentity) return isObject(actual) && isObject(expected) ? 'identity' : 'value'
  if (!isObject(expected)) {
    if (typeof actual === 'function' && typeof expected === 'function') return 'opaque'
    return primitivesEqual(actual, expected, cursor.rules) || 'value'
  }
  if (!isObject(actual) && typeof actual !== 'function') return 'value'
  if (actual instanceof RuntimeAdjective) return 'class'
  const profile = profileOf(expected)
  if (cursor.rules.partial && profile === PLAIN) return pairFields(actual as Fields, expected, cursor)
  return isObject(actual) ? pairObjects(actual, profileOf(actual), expected, profile, cursor, callbacks) : 'value'
}

function pairObjects(
  actual: Fields,
  actualProfile: Profile,
  expected: Fields,
  profile: Profile,
  cursor: RuleCursor,
  callbacks: Callbacks,
): true | Reason | Parts {
  const { rules } = cursor
  if (differInClass(actual, expected, actualProfile, profile, rules)) return 'class'
  const custom = customEquality(actual)
  if (custom !== undefined && custom === customEquality(expected)) {
    return callbacks.agree(custom, actual, expected) || 'custom'
  }
  const sameClass = actualProfile.identity === profile.identity
  if (rules.useEquals && sameClass && hasEquals(actual) && hasEquals(expected)) {
    return callbacks.agree(byEquals, actual, expected) || 'custom'
  }
  const own = sameClass ? ownEqualityOf(expected, profile) : undefined
  const asksOwn = own !== undefined && own === ownEqualityOf(actual, actualProfile)
  if (asksOwn && callbacks.agree(byMethod(own), actual, expected)) return true
  const [left, right] = [anatomyOf(actual, actualProfile), anatomyOf(expected, profile)]
  // Such an equality may compare parts by identity, so its no counts only where the parts cannot tell.
  if (asksOwn && showsTooLittle(expected, right)) return 'custom'
  if (!sameClass) adjustAcrossClasses(left, actual, right, expected)
  else if (left.defersToEquals && right.defersToEquals && !callbacks.agree(byEquals, actual, expected)) return 'custom'
  const sealed = left.sealed ?? right.sealed
  if (sealed !== undefined) return sealed
  if (profile === PLAIN && actualProfile === PLAIN && left.keys.length + right.keys.length === 0) {
    if (hasLostPrototype(expected)) return 'opaque'
    showUnlisted(left, right)
  }
  // Other assertion libraries compare such objects by their internals, and so tell more of them apart.
  if (rules.pedantic && profile.library !== undefined && profile.kind !== 'plain' && !isCollection(expected)) {
    left.show({ ...actual })
    right.show({ ...expected })
  }
  if (rules.ignoreUndefined && profile.kind === 'array') padAbsentItems(left, right, rules)
  return pairAnatomies(left, right, isContainer(right) ? cursor.forElements() : cursor.whole())
}

/** Whether an object has `#private` fields that nothing shows, or shows nothing at all but a text about itself. */
function showsTooLittle(value: Fields, anatomy: Anatomy): boolean {
  const { profile, sealed, keys, signature, defersToEquals } = anatomy
  if (defersToEquals) return false
  if (sealed !== undefined || unseenFieldsOf(value, profile).length > 0) return true
  return keys.every(isTextView) && signature === undefined && containerFormOf(anatomy) === undefined
}

/** Whether an object holds elements, which `hasFields` matches partially and `ByIdentity` by identity. */
const isContainer = ({ profile: { kind, library }, items, members, entries }: Anatomy): boolean =>
  kind === 'array' ||
  kind === 'map' ||
  kind === 'set' ||
  kind === 'domList' ||
  (library !== undefined && (items ?? members ?? entries) !== undefined)

/**
 * Across classes no `equals` method can be asked. A view counts where it is all there is, or where both have it and it
 * is no text, which often names the class.
 */
function adjustAcrossClasses(left: Anatomy, actual: Fields, right: Anatomy, expected: Fields): void {
  showAcrossClasses(actual, left)
  showAcrossClasses(expected, right)
  const shared = left.keys.filter(key => isView(key) && !isTextView(key) && right.keys.includes(key))
  for (const side of [left, right]) {
    const kept = side.keys.filter(key => !isView(key) || shared.includes(key))
    if (kept.length > 0 || isContainer(side)) side.keys = kept
  }
}

function showAcrossClasses(value: Fields, anatomy: Anatomy): void {
  if (anatomy.defersToEquals) showPublicFace(value, anatomy)
  if (anatomy.profile.library?.hasDataKeys) [anatomy.keys, anatomy.fields] = [dataKeysOf(value), value]
}

/** Whether an object shows other parts beside an object of another class than beside one of its own. */
export const variesAcrossClasses = ({ defersToEquals, keys, profile }: Anatomy): boolean =>
  defersToEquals || keys.some(isView) || profile.library?.hasDataKeys === true

function signaturesEqual(actual: Anatomy, expected: Anatomy, rules: Rules): boolean {
  const [a, b] = [actual.signature, expected.signature]
  if (actual.isDecimal !== expected.isDecimal) return false
  if (Object.is(a, b)) return true
  if (actual.isDecimal) return hasTolerance(rules) && decimalsAreClose(a as string, b as string, rules)
  return actual.profile.kind === 'boxed' && primitivesEqual(a, b, rules)
}

/** In which way an object holds elements, if in any. */
const containerFormOf = ({ items, members, entries }: Anatomy): string | undefined =>
  items !== undefined ? 'items' : members !== undefined ? 'members' : entries && 'entries'

function pairAnatomies(actual: Anatomy, expected: Anatomy, cursor: RuleCursor): 'value' | Parts {
  if (!signaturesEqual(actual, expected, cursor.rules) || containerFormOf(actual) !== containerFormOf(expected))
    return 'value'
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
  const [shared, missing]: PropertyKey[][] = [[], []]
  for (const key of keys) (hasField(actual, key) ? shared : missing).push(key)
  const parts = {
    cursor,
    actual: new Anatomy(PLAIN, shared, actual),
    expected: new Anatomy(PLAIN, keys, expected),
    shared,
    missing,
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
