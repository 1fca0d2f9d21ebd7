import { openBuiltIn } from './built-ins/content'
import { elementsOf } from './elements'
import { type Fields, keysOf, symbolsOf } from './fields'
import { type Content, KEY_ORDER } from './libraries/library'
import { isMongooseBuffer } from './libraries/table'
import { NAMESPACE, type Profile, profileOf } from './profile'
import { hidesState, INSPECT, showPublicFace } from './views'

/** Everything that an object shows, in the few forms that equality, hashing and reports know. */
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
  /** Whether the object hides state and has an `equals` method, which then compares that state. */
  defersToEquals = false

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

/** Own enumerable keys, less a function that only says how the object prints. */
export function dataKeysOf(value: Fields): PropertyKey[] {
  const keys = keysOf(value)
  return typeof keys.at(-1) === 'symbol' ? keys.filter(key => key !== INSPECT) : keys
}

function visibleKeys(value: Fields, { kind }: Profile): PropertyKey[] {
  if (kind === 'node' || kind === 'domList' || kind === 'opaque') return []
  // The platform keeps its own bookkeeping under symbols.
  if (kind === 'url' || kind === 'pairs' || kind === 'headers' || kind === 'temporal') return Object.keys(value)
  if (kind !== 'typedArray' && kind !== 'boxed') return dataKeysOf(value)
  if (isMongooseBuffer(value)) return []
  const length = Number(value.length ?? 0)
  return length > MAX_LISTED_LENGTH ? symbolsOf(value) : dataKeysOf(value).slice(length)
}

function fromContent(value: Fields, profile: Profile, content: Content): Anatomy {
  const { library, identity } = profile
  // Only a user's subclass has keys that are not the library's own business.
  const internals = identity === library ? undefined : library?.internals
  const added = internals === undefined ? [] : Object.keys(value).filter(key => !internals.test(key))
  const anatomy = new Anatomy(profile, added, value)
  const { text, fields, items, members, entries } = content
  if ('text' in content && typeof text !== 'string')
    throw new TypeError(`This ${profile.name} does not show its value.`)
  if (library?.isSecret) anatomy.sealed = 'hidden'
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

export function anatomyOf(object: object, profile = profileOf(object)): Anatomy {
  const value = object as Fields
  const content = profile.library?.read(value)
  const anatomy =
    content === undefined
      ? new Anatomy(profile, visibleKeys(value, profile), value)
      : fromContent(value, profile, content)
  if (profile === NAMESPACE) anatomy.sealed = 'opaque'
  if (profile.kind === 'plain') return anatomy
  if (content === undefined) openBuiltIn(value, anatomy)
  if (anatomy.sealed !== undefined || !hidesState(value, profile, anatomy.keys.length)) return anatomy
  if (profile.library === undefined && typeof value.equals === 'function') anatomy.defersToEquals = true
  else showPublicFace(value, anatomy)
  return anatomy
}
