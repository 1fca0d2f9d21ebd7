import { type AnyFunction, isObject } from './kinds'
import { type Profile, profileOf } from './profile'

export type Fields = Record<PropertyKey, unknown>

/** Stands for an index that an array does not have. */
export const HOLE = Symbol('hole')
/** The field that holds what `toJSON` returned. */
export const TO_JSON = Symbol('toJSON()')

/** What a public getter threw, as the value of its field. */
export class Thrown {
  constructor(readonly error: unknown) {}
}

/** Everything that an object shows, in the few shapes that equality, hashing and reports know. */
export class Anatomy {
  /** A primitive that sums up a built-in's content: a date's time, a URL's text. */
  signature: unknown = undefined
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
/** An array with more holes than this is compared by its keys, not index by index. */
const MAX_HOLES = 65_536

export const isEnumerable = (holder: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(holder, key)

const symbolsOf = (value: object): symbol[] =>
  Object.getOwnPropertySymbols(value).filter(symbol => isEnumerable(value, symbol))

/** Own enumerable string and symbol keys. */
export function keysOf(value: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(value)
  return symbols.length === 0 ? Object.keys(value) : [...Object.keys(value), ...symbolsOf(value)]
}

/** Calls the built-in's own method, so that an override hides nothing. A proxy answers only through its own. */
export function callBuiltIn<Result>(
  value: object,
  method: string,
  read = (result: unknown): Result => result as Result,
): Result {
  try {
    return read(((profileOf(value).base as Fields)[method] as AnyFunction).call(value))
  } catch {
    return read(((value as Fields)[method] as AnyFunction)())
  }
}

/** Some iterators of the platform reject a proxy only when they are read. */
export const entriesOf = <Entry>(value: object): Entry[] =>
  callBuiltIn(value, 'entries', entries => [...(entries as Iterable<Entry>)])

const isIndex = (key: PropertyKey, length: number): boolean =>
  typeof key === 'string' && String(Number(key) >>> 0) === key && Number(key) < length

function openArray(array: unknown[], anatomy: Anatomy): void {
  const { keys } = anatomy
  const { length } = array
  if (length === 0 || keys[length - 1] === String(length - 1)) {
    anatomy.items = array
    anatomy.keys = keys.slice(length)
    return
  }
  const extra = keys.filter(key => !isIndex(key, length))
  if (length - (keys.length - extra.length) > MAX_HOLES) return anatomy.show({ length })
  anatomy.items = Array.from(array, (element, index) => (index in array ? element : HOLE))
  anatomy.keys = extra
}

function openError(error: Fields, anatomy: Anatomy): void {
  const shown: Fields = { name: error.name, message: error.message }
  for (const key of ['cause', 'errors', 'error', 'suppressed']) if (Object.hasOwn(error, key)) shown[key] = error[key]
  anatomy.keys = anatomy.keys.filter(key => key !== 'stack')
  anatomy.show({ ...readGetters(error, anatomy.profile.getters), ...shown })
}

const NODE_FIELDS = ['nodeName', 'namespaceURI', 'nodeValue', 'publicId', 'systemId', 'value', 'checked', 'selected']

function openNode(node: Fields, anatomy: Anatomy): void {
  const shown: Fields = {}
  for (const key of NODE_FIELDS) if (!isObject(node[key]) && node[key] !== undefined) shown[key] = node[key]
  const attributes = Array.from((node.attributes ?? []) as ArrayLike<{ name: string; value: string }>)
  shown.attributes = Object.fromEntries(attributes.map(({ name, value }) => [name, value]))
  shown.childNodes = Array.from(node.childNodes as ArrayLike<unknown>)
  for (const key of ['content', 'shadowRoot']) if (isObject(node[key])) shown[key] = node[key]
  anatomy.show(shown)
}

function openHeaders(headers: object, anatomy: Anatomy): void {
  anatomy.entries = new Map()
  for (const [name, value] of entriesOf<[string, string]>(headers)) {
    const earlier = anatomy.entries.get(name)
    anatomy.entries.set(name, earlier === undefined ? value : [earlier, value].flat())
  }
}

function openBuffer(buffer: ArrayBuffer, anatomy: Anatomy): void {
  anatomy.items = buffer.byteLength === 0 ? [] : new Uint8Array(buffer)
  // A proxy around a buffer is taken for an empty array-like, which would hide every byte.
  if (anatomy.items.length !== buffer.byteLength) anatomy.items = new Uint8Array(buffer.slice(0))
}

/** A duration's text adds these up into its seconds, so that 1,000 milliseconds read as one second. */
const SUB_SECONDS = ['milliseconds', 'microseconds', 'nanoseconds']

function openContent(value: Fields, anatomy: Anatomy): void {
  switch (anatomy.profile.kind) {
    case 'array':
      return openArray(value as unknown as unknown[], anatomy)
    case 'error':
      return openError(value, anatomy)
    case 'node':
      return openNode(value, anatomy)
    case 'headers':
      return openHeaders(value, anatomy)
    case 'typedArray':
      anatomy.items = value as unknown as ArrayLike<unknown>
      return
    case 'buffer':
      return openBuffer(value as unknown as ArrayBuffer, anatomy)
    case 'view': {
      const { buffer, byteOffset, byteLength } = value as unknown as DataView
      anatomy.items = new Uint8Array(buffer, byteOffset, byteLength)
      return
    }
    case 'map':
      anatomy.entries = new Map(entriesOf<[unknown, unknown]>(value))
      return
    case 'set':
      anatomy.members = [...callBuiltIn<Iterable<unknown>>(value, 'values')]
      return
    case 'pairs':
      anatomy.items = Array.from(entriesOf<[string, unknown]>(value), ([name, entry]) => ({
        [name]: entry,
      }))
      return
    case 'date':
    case 'boxed':
      anatomy.signature = callBuiltIn(value, 'valueOf')
      return
    case 'regexp':
      anatomy.signature = `/${value.source}/${value.flags}`
      return
    case 'url':
      anatomy.signature = callBuiltIn(value, 'toString')
      return
    case 'temporal':
      anatomy.signature = callBuiltIn(value, 'toString')
      return anatomy.show(
        readGetters(
          value,
          SUB_SECONDS.filter(unit => Math.abs(Number(value[unit])) >= 1000),
        ),
      )
    case 'opaque':
      anatomy.sealed = 'opaque'
  }
}

function visibleKeys(value: Fields, { kind }: Profile): PropertyKey[] {
  if (kind === 'node' || kind === 'opaque') return []
  // The platform keeps its own bookkeeping under symbols.
  if (kind === 'url' || kind === 'pairs' || kind === 'headers' || kind === 'temporal') return Object.keys(value)
  if (kind !== 'typedArray' && kind !== 'boxed') return keysOf(value)
  const length = Number(value.length ?? 0)
  return length > MAX_LISTED_LENGTH ? symbolsOf(value) : keysOf(value).slice(length)
}

export function readOrThrown(read: () => unknown): unknown {
  try {
    return read()
  } catch (error) {
    return new Thrown(error)
  }
}

function readGetters(value: Fields, getters: readonly string[]): Fields {
  return Object.fromEntries(getters.map(key => [key, readOrThrown(() => value[key])]))
}

/** Whether the object may have state that its own enumerable keys do not show. */
export function hidesState(value: object, profile: Profile, keyCount: number): boolean {
  if (profile.hasPrivateFields) return true
  if (profile.kind !== 'instance' || keyCount > 0) return false
  return profile.takesParameters || profile.getters.length > 0 || Reflect.ownKeys(value).length > 0
}

function openHidden(value: Fields, anatomy: Anatomy): void {
  if (typeof value.equals === 'function') {
    anatomy.speaksForItself = true
    return
  }
  showPublicFace(value, anatomy)
}

/** Adds what getters and `toJSON` tell of an object that hides its state. */
export function showPublicFace(value: Fields, anatomy: Anatomy): void {
  const { kind, getters } = anatomy.profile
  const ownGetters = Object.getOwnPropertyNames(kind === 'instance' ? value : {}).filter(
    key => Object.getOwnPropertyDescriptor(value, key)?.get,
  )
  const shown = readGetters(value, [...getters, ...ownGetters])
  if (typeof value.toJSON === 'function') shown[TO_JSON] = readOrThrown(() => (value.toJSON as AnyFunction)())
  const tells = (key: PropertyKey): boolean => shown[key] !== value && !(shown[key] instanceof Thrown)
  if (kind === 'instance' && anatomy.keys.length === 0 && !Reflect.ownKeys(shown).some(tells)) anatomy.sealed = 'hidden'
  anatomy.show(shown)
}

/** Namespaces such as Math and JSON are plain objects that show nothing. */
export const isNamespace = (plain: Fields): boolean =>
  plain[Symbol.toStringTag] !== undefined && keysOf(plain).length === 0

export function anatomyOf(object: object): Anatomy {
  const value = object as Fields
  const profile = profileOf(value)
  const anatomy = new Anatomy(profile, visibleKeys(value, profile), value)
  if (profile.kind === 'plain') {
    if (anatomy.keys.length === 0 && isNamespace(value)) anatomy.sealed = 'opaque'
    return anatomy
  }
  openContent(value, anatomy)
  if (anatomy.sealed === undefined && hidesState(value, profile, anatomy.keys.length)) openHidden(value, anatomy)
  return anatomy
}
