import { codeOnly, sourceOf } from '../source/tokens'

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
  | 'opaque'

/** What a prototype says about the objects that have it. */
export interface Profile {
  readonly kind: Kind
  /** The class's name, for reports. */
  readonly name: string
  /** Equal for two objects of one class: a built-in's name, which holds in every realm, or else the prototype. */
  readonly identity: unknown
  /** The built-in classes in the chain, nearest first. */
  readonly builtIns: readonly string[]
  /** The prototype that has the methods of this kind, before any subclass overrides them. */
  readonly base: object
  /** The public getters, but for those of the built-in that gives the kind. */
  readonly getters: readonly string[]
  /** Whether a class in the chain has `#private` fields, as written or as a compiler lowers them. */
  readonly hasPrivateFields: boolean
  readonly takesParameters: boolean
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
])

/** Classes of Node and of jsdom that are written as a user's would be, each with a method that gives it away. */
const UNMARKED = new Map([
  ['AsyncLocalStorage', 'getStore'],
  ['CSSStyleDeclaration', 'getPropertyValue'],
])

const PRIVATE_FIELD = /(?<![.\w$]|\bstatic\s+)#[\w$\u00aa-\uffff]+(?![\w$\u00aa-\uffff]|\s*\(|\s+in\b)/
const LOWERED_FIELD =
  /(?:_classPrivateField|_class_private_field|__private(?:Add|Get|Set))\w*|[\w$]\.(?:set|get)\(\s*this\s*[,)]/
const NATIVE = /^function [\w$.[\]]+\(\) \{\s*\[native code\]/
const PARAMETERS = /(?:^function[^(]*|(?<![.\w$])constructor\s*)\(\s*[^\s)]/

export const PLAIN: Profile = {
  kind: 'plain',
  name: 'Object',
  identity: 'Object',
  builtIns: ['Object'],
  base: Object.prototype,
  getters: [],
  hasPrivateFields: false,
  takesParameters: false,
}

const profiles = new WeakMap<object, Profile>()

const ownValue = (holder: object, key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(holder, key)?.value

function ownConstructor(prototype: object): { name: string; length: number } | undefined {
  const constructor = ownValue(prototype, 'constructor')
  return typeof constructor === 'function' ? constructor : undefined
}

/** The name of the language's or the platform's class that this prototype belongs to, in whichever realm. */
export function builtInName(prototype: object): string | undefined {
  const constructor = ownConstructor(prototype)
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)
  // The language and Web IDL both define their tags as read-only, configurable data, which a user's class rarely does.
  const isStandard = tag?.writable === false && tag.configurable
  if (typeof tag?.value === 'string' && (isStandard || tag.value.startsWith('Temporal.'))) return tag.value
  if (constructor === undefined) return namelessBuiltIn(prototype)
  if (typeof constructor.name !== 'string') return undefined
  const telltale = UNMARKED.get(constructor.name)
  if ((telltale !== undefined && telltale in prototype) || NATIVE.test(sourceOf(constructor))) return constructor.name
  const global = Object.getOwnPropertyDescriptor(globalThis, constructor.name)
  const isGlobal = global?.enumerable === false && Reflect.get(globalThis, constructor.name) === constructor
  return isGlobal && !isFakeDate(prototype) ? constructor.name : undefined
}

/** Some prototypes of the language have neither constructor nor tag: those of iterators and of a text's segments. */
function namelessBuiltIn(prototype: object): string | undefined {
  const method = ownValue(prototype, Symbol.iterator) ?? ownValue(prototype, Symbol.asyncIterator)
  if (typeof method !== 'function' || !method.name.startsWith('[') || !NATIVE.test(sourceOf(method))) return undefined
  return 'containing' in prototype ? 'Segments' : 'Iterator'
}

/** Fake clocks put a subclass in the place of `Date`, and mark it. */
function isFakeDate(prototype: object): boolean {
  const constructor = ownConstructor(prototype)
  const marked =
    constructor !== undefined && ['isFake', 'isMock', 'clock'].some(mark => Object.hasOwn(constructor, mark))
  return marked && 'getTime' in prototype
}

function gettersOf(prototype: object): string[] {
  return Object.getOwnPropertyNames(prototype).filter(key => Object.getOwnPropertyDescriptor(prototype, key)?.get)
}

function study(prototype: object): Profile {
  const parent = profileOfPrototype(Object.getPrototypeOf(prototype))
  if (parent.kind === 'date' && isFakeDate(prototype)) return parent
  const builtIn = builtInName(prototype)
  if (builtIn === 'Object') return PLAIN
  if (builtIn !== undefined) {
    const own = builtIn.startsWith('Temporal.') ? 'temporal' : KINDS.get(builtIn)
    const inherited = parent.kind === 'plain' || parent.kind === 'instance' ? 'opaque' : parent.kind
    return {
      ...PLAIN,
      kind: own ?? inherited,
      name: builtIn,
      identity: builtIn,
      builtIns: [builtIn, ...parent.builtIns],
      base: own === undefined ? parent.base : prototype,
      getters: inherited === 'error' ? [...parent.getters, ...gettersOf(prototype)] : [],
    }
  }
  const constructor = ownConstructor(prototype)
  const code = constructor === undefined ? '' : codeOnly(sourceOf(constructor))
  return {
    ...parent,
    kind: parent.kind === 'plain' ? 'instance' : parent.kind,
    name: typeof constructor?.name === 'string' && constructor.name !== '' ? constructor.name : parent.name,
    identity: prototype,
    getters: [...new Set([...parent.getters, ...gettersOf(prototype)])],
    hasPrivateFields: parent.hasPrivateFields || PRIVATE_FIELD.test(code) || LOWERED_FIELD.test(code),
    takesParameters: parent.takesParameters || (constructor?.length ?? 0) > 0 || PARAMETERS.test(code),
  }
}

export function profileOfPrototype(prototype: object | null): Profile {
  if (prototype === Object.prototype || prototype === null) return PLAIN
  let profile = profiles.get(prototype)
  if (profile === undefined) profiles.set(prototype, (profile = study(prototype)))
  return profile
}

/** Throws on a revoked proxy, as every other look at one does. */
export const profileOf = (value: object): Profile => profileOfPrototype(Object.getPrototypeOf(value))
