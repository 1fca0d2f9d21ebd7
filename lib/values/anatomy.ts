import { openBuiltIn } from './built-ins/content'
import { elementsOf } from './elements'
import { type Fields, keysOf, symbolsOf } from './fields'
import { isObject } from './kinds'
import { type Content, isMongooseBuffer, isReactElement, KEY_ORDER, readReactElement } from './libraries/table'
import { PLAIN, type Profile, profileOf } from './profile'
import { hidesState, showPublicFace } from './views'

export { callBuiltIn, entriesOf, type Fields, HOLE, isEnumerable, keysOf, readOrThrown, Thrown } from './fields'
export { isReactElement } from './libraries/table'
export { hidesState, isView, showPublicFace, TO_JSON } from './views'

/** Everything that an object shows, in the few shapes that equality, hashing and reports know. */
export class Anatomy {
  /** A primitive that sums up the content: a date's time, a URL's text, the text of a library's number, date or id. */
  signature: unknown = undefined
  /** Whether the signature is the text of a decimal number. */
  isDecimal = false
  /** For a library's date: its milliseconds since 1970. */
  time: number | undefined = undefined
  /** Elements in order. */
  items: ArrayLike<unknown> | undefined = undefined
  /** Elements in no order. */
  members: unknown[] | undefined = undefined
  entries: Map<unknown, unknown> | undefined = undefined
  /** Why the object can only equal itself: it is an opaque built-in, or it hides all of its state. */
  sealed: 'opaque' | 'hidden' | undefined = undefined
  /** Whether the object hides state and has an `equals` method, which then speaks for that state. */
  speaksForItself = false

  constructor(
    readonly profile: Profile,
    public keys: PropertyKey[],
    public fields: Fields,
  ) {}

  /** Adds fields that are no own enumerable properties, on a copy. */
  show(extra: Fields): void {
    const copy: Fields = Object.create(null)
    for (const key of this.keys) copy[key] = this.fields[key]
    this.fields = Object.assign(copy, extra)
    this.keys = Reflect.ownKeys(copy)
  }
}

/** Listing the keys of a typed array makes a string for every element, so extra keys count only up to this length. */
const MAX_LISTED_LENGTH = 65_536

function visibleKeys(value: Fields, { kind }: Profile): PropertyKey[] {
  if (kind === 'node' || kind === 'opaque') return []
  // The platform keeps its own bookkeeping under symbols.
  if (kind === 'url' || kind === 'pairs' || kind === 'headers' || kind === 'temporal') return Object.keys(value)
  if (kind !== 'typedArray' && kind !== 'boxed') return keysOf(value)
  if (isMongooseBuffer(value)) return []
  const length = Number(value.length ?? 0)
  return length > MAX_LISTED_LENGTH ? symbolsOf(value) : keysOf(value).slice(length)
}

/** Namespaces such as Math and JSON are plain objects that show nothing. */
export const isNamespace = (plain: Fields): boolean =>
  plain[Symbol.toStringTag] !== undefined && keysOf(plain).length === 0

/** Whether a value is a plain object whose own keys are its content, which those of a React element are not. */
export const isPlainData = (value: unknown): value is Fields =>
  isObject(value) && profileOf(value) === PLAIN && !isReactElement(value)

function fromContent(value: Fields, profile: Profile, content: Content): Anatomy {
  const { library, identity } = profile
  // Only a user's subclass has keys that are not the library's own business.
  const internals = identity === library ? undefined : library?.internals
  const added = internals === undefined ? [] : Object.keys(value).filter(key => !internals.test(key))
  const anatomy = new Anatomy(profile, added, value)
  const { text, fields, items, members, entries } = content
  if ('text' in content && typeof text !== 'string')
    throw new TypeError(`This ${profile.name} does not show its value.`)
  anatomy.signature = text
  anatomy.isDecimal = content.isDecimal === true
  anatomy.time = content.time
  if (fields !== undefined) anatomy.show(fields)
  if (items !== undefined) anatomy.items = elementsOf(items)
  if (members !== undefined) anatomy.members = Array.from(elementsOf(members))
  if (entries !== undefined) {
    const pairs = Array.from(elementsOf(entries)) as [unknown, unknown][]
    anatomy.entries = new Map(pairs)
    if (content.keepsOrder) anatomy.show({ [KEY_ORDER]: pairs.map(([key]) => key) })
  }
  return anatomy
}

export function anatomyOf(object: object): Anatomy {
  const value = object as Fields
  const profile = profileOf(value)
  if (profile === PLAIN && isReactElement(value)) return fromContent(value, profile, readReactElement(value))
  const content = profile.library?.read(value)
  const anatomy =
    content === undefined
      ? new Anatomy(profile, visibleKeys(value, profile), value)
      : fromContent(value, profile, content)
  if (profile.kind === 'plain') {
    if (anatomy.keys.length === 0 && isNamespace(value)) anatomy.sealed = 'opaque'
    return anatomy
  }
  if (content === undefined) openBuiltIn(value, anatomy)
  if (anatomy.sealed !== undefined || !hidesState(value, profile, anatomy.keys.length)) return anatomy
  if (profile.library === undefined && typeof value.equals === 'function') anatomy.speaksForItself = true
  else showPublicFace(value, anatomy)
  return anatomy
}
