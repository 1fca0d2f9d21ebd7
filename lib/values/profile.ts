import { hostProcess } from '../host'
import { type ClassSource, readClass } from '../source/classes'
import { builtInName, isElementFactory, isFakeDate, ownConstructor } from './built-ins/names'
import type { Library } from './libraries/library'
import { isReactElement, libraryOf, libraryOfInstance, REACT_ELEMENT } from './libraries/table'

export type Kind =
  | 'plain'
  | 'instance'
  | 'array'
  | 'typedArray'
  | 'buffer'
  | 'view'
  | 'map'
  | 'set'
  | 'date'
  | 'regexp'
  | 'error'
  | 'boxed'
  | 'url'
  | 'pairs'
  | 'headers'
  | 'temporal'
  | 'node'
  | 'domList'
  | 'opaque'

/** What an object is. Nearly all of it follows from the prototype, and is worked out once for each class. */
export interface Profile {
  readonly kind: Kind
  /** The class's name, for reports. */
  readonly name: string
  /** Equal for two objects of one class: a built-in's name, which holds in every realm, a `Library`, or the prototype. */
  readonly identity: unknown
  /** The built-in classes in the chain, nearest first. */
  readonly builtIns: readonly string[]
  /** The prototype that has the methods of this kind, before any subclass overrides them. */
  readonly base: object
  /** The public getters, but for those of the built-in that gives the kind. */
  readonly getters: readonly string[]
  /** Whether a class in the chain has `#private` fields, as written or as a compiler lowers them. */
  readonly hasPrivateFields: boolean
  /** Whether an instance could have state although it has no field. */
  readonly suggestsState: boolean
  /** What the source of each of the user's classes in the chain says. */
  readonly sources: readonly ClassSource[]
  /** The class of a well-known library that this is or extends. */
  readonly library: Library | undefined
}

const KINDS = new Map<string, Kind>([
  ['Array', 'array'],
  ['TypedArray', 'typedArray'],
  ['ArrayBuffer', 'buffer'],
  ['SharedArrayBuffer', 'buffer'],
  ['DataView', 'view'],
  ['Map', 'map'],
  ['Set', 'set'],
  ['Date', 'date'],
  ['RegExp', 'regexp'],
  ['Error', 'error'],
  ['Number', 'boxed'],
  ['String', 'boxed'],
  ['Boolean', 'boxed'],
  ['BigInt', 'boxed'],
  ['Symbol', 'boxed'],
  ['URL', 'url'],
  ['URLSearchParams', 'pairs'],
  ['FormData', 'pairs'],
  ['Headers', 'headers'],
  ['Node', 'node'],
  ['NodeList', 'domList'],
  ['HTMLCollection', 'domList'],
  ['DOMTokenList', 'domList'],
])

/** The profile of plain data: an object whose own keys are its content. */
export const PLAIN: Profile = {
  kind: 'plain',
  name: 'Object',
  identity: 'Object',
  builtIns: ['Object'],
  base: Object.prototype,
  getters: [],
  hasPrivateFields: false,
  suggestsState: false,
  sources: [],
  library: undefined,
}

// Two sorts of object are plain, and yet no data.
const ELEMENT: Profile = { ...PLAIN, library: REACT_ELEMENT }
/** Of `Math`, `JSON` and the like, which show nothing. */
export const NAMESPACE: Profile = { ...PLAIN }

const profiles = new WeakMap<object, Profile>()

/** `process.env` is a plain object in all but its prototype. */
if (hostProcess?.env !== undefined) profiles.set(Object.getPrototypeOf(hostProcess.env) ?? Object.prototype, PLAIN)

function gettersOf(prototype: object): string[] {
  return Object.getOwnPropertyNames(prototype).filter(key => Object.getOwnPropertyDescriptor(prototype, key)?.get)
}

function ofBuiltIn(prototype: object, parent: Profile, name: string): Profile {
  const own = name.startsWith('Temporal.') ? 'temporal' : KINDS.get(name)
  const inherited = parent.kind === 'plain' || parent.kind === 'instance' ? 'opaque' : parent.kind
  return {
    ...PLAIN,
    kind: own ?? inherited,
    name,
    identity: name,
    builtIns: [name, ...parent.builtIns],
    base: own === undefined ? parent.base : prototype,
    getters: inherited === 'error' ? [...parent.getters, ...gettersOf(prototype)] : [],
  }
}

function ofLibrary(prototype: object, { builtIns }: Profile, library: Library): Profile {
  const { name, standsFor } = library
  const kind = KINDS.get(standsFor ?? '') ?? 'instance'
  return { ...PLAIN, kind, name, identity: standsFor ?? library, builtIns, base: prototype, library }
}

function ofClass(prototype: object, parent: Profile): Profile {
  const constructor = ownConstructor(prototype)
  const source = constructor && readClass(constructor)
  return {
    ...parent,
    kind: parent.kind === 'plain' ? 'instance' : parent.kind,
    name: typeof constructor?.name === 'string' && constructor.name !== '' ? constructor.name : parent.name,
    identity: prototype,
    getters: [...new Set([...parent.getters, ...gettersOf(prototype)])],
    hasPrivateFields: parent.hasPrivateFields || (source?.privateFields.length ?? 0) > 0,
    suggestsState: parent.suggestsState || (constructor?.length ?? 0) > 0 || source?.suggestsState === true,
    sources: source === undefined ? parent.sources : [...parent.sources, source],
  }
}

function makeProfile(prototype: object): Profile {
  const parent = profileOfPrototype(Object.getPrototypeOf(prototype))
  if (parent.kind === 'date' && isFakeDate(prototype)) return parent
  if (parent.kind === 'node' && isElementFactory(prototype)) return parent
  const library = libraryOf(prototype)
  if (library !== undefined && library !== parent.library) return ofLibrary(prototype, parent, library)
  if (library !== undefined) return library.internals === undefined ? parent : ofClass(prototype, parent)
  const builtIn = builtInName(prototype)
  if (builtIn === undefined) return ofClass(prototype, parent)
  return builtIn === 'Object' || builtIn === 'DOMStringMap' ? PLAIN : ofBuiltIn(prototype, parent, builtIn)
}

export function profileOfPrototype(prototype: object | null): Profile {
  if (prototype === Object.prototype || prototype === null) return PLAIN
  let profile = profiles.get(prototype)
  if (profile === undefined) profiles.set(prototype, (profile = makeProfile(prototype)))
  return profile
}

const isNamespace = (plain: object): boolean =>
  Symbol.toStringTag in plain &&
  Object.hasOwn(plain, Symbol.toStringTag) &&
  !Reflect.ownKeys(plain).some(key => Object.prototype.propertyIsEnumerable.call(plain, key))

/** Ask once for a value, and hand the answer on. It throws on a revoked proxy, as every other look at one does. */
export function profileOf(value: object): Profile {
  const prototype = Object.getPrototypeOf(value)
  const profile = profileOfPrototype(prototype)
  if (profile === PLAIN) return isReactElement(value) ? ELEMENT : isNamespace(value) ? NAMESPACE : PLAIN
  const library = profile.identity === prototype ? libraryOfInstance(value, profile.kind) : undefined
  return library === undefined ? profile : ofLibrary(prototype, profile, library)
}
