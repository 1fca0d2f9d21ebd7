import { isNative } from '../../source/classes'

/** Classes of Node, jsdom and happy-dom that are written as a user's would be, each with the methods that give it away. */
const UNMARKED: readonly (readonly [name: RegExp, ...methods: string[]])[] = [
  [/^AsyncLocalStorage$/, 'getStore'],
  [/^CSSStyleDeclaration$/, 'getPropertyValue'],
  [/^DOMTokenList$/, 'item', 'toggle'],
  [/^(?:Radio)?NodeList$|^HTML\w*Collection$/, 'item'],
  [/^DOMStringMap$/],
  [
    /^(?:(?:HTML|SVG|XML|MathML)\w*)?(?:Element|Document)$|^(?:Node|Attr|CharacterData|Text|Comment|CDATASection|ProcessingInstruction|DocumentType|DocumentFragment|ShadowRoot)$/,
    'cloneNode',
    'compareDocumentPosition',
  ],
]

/** Classes that are known by their place in the global object, even if a hardened host has replaced the constructor. */
const INTRINSICS = ['Array', 'Date', 'RegExp', 'Error', 'Map', 'Set', 'WeakMap', 'WeakSet', 'Promise'] as const

/** An own property of a prototype. Hardened hosts turn these into getters, so that instances can still override them. */
function ownValue(prototype: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key)
  if (descriptor?.get === undefined || descriptor.configurable) return descriptor?.value
  try {
    return descriptor.get.call(prototype)
  } catch {
    return undefined
  }
}

export function ownConstructor(prototype: object): { name: string; length: number } | undefined {
  const constructor = ownValue(prototype, 'constructor')
  return typeof constructor === 'function' ? constructor : undefined
}

/** Fake clocks put a subclass in the place of `Date`, and mark it. */
export function isFakeDate(prototype: object): boolean {
  const constructor = ownConstructor(prototype)
  const marked =
    constructor !== undefined && ['isFake', 'isMock', 'clock'].some(mark => Object.hasOwn(constructor, mark))
  return marked && 'getTime' in prototype
}

/** In a browser these make ordinary elements, and in happy-dom instances of a subclass. */
export const isElementFactory = (prototype: object): boolean =>
  ['Image', 'Audio', 'Option'].includes(ownConstructor(prototype)?.name ?? '')

function nameByTag(prototype: object): string | undefined {
  const tag = ownValue(prototype, Symbol.toStringTag)
  if (typeof tag !== 'string') return undefined
  const { writable, configurable } = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag) ?? {}
  // The language and Web IDL both define their tags as read-only, configurable data, which a user's class rarely does.
  if ((writable === false && configurable) || tag.startsWith('Temporal.')) return tag
  if (Object.isExtensible(prototype)) return undefined
  // Freezing wipes out that sign.
  const constructor = ownConstructor(prototype)
  const isNativeMethod = (key: string): boolean => {
    const method = ownValue(prototype, key)
    return typeof method === 'function' && isNative(method)
  }
  if (constructor === undefined) return Object.getOwnPropertyNames(prototype).some(isNativeMethod) ? tag : undefined
  return Reflect.get(globalThis, tag) === constructor ? tag : undefined
}

function nameByConstructor(prototype: object, constructor: { name: string }): string | undefined {
  const { name } = constructor
  if (typeof name !== 'string') return undefined
  const isUnmarked = UNMARKED.some(([names, ...methods]) => names.test(name) && methods.every(key => key in prototype))
  if (isUnmarked || isNative(constructor)) return name
  const global = Object.getOwnPropertyDescriptor(globalThis, name)
  return global?.enumerable === false && Reflect.get(globalThis, name) === constructor ? name : undefined
}

/** Some prototypes of the language have neither constructor nor tag: those of iterators and of a text's segments. */
function nameByIterator(prototype: object): string | undefined {
  const method = ownValue(prototype, Symbol.iterator) ?? ownValue(prototype, Symbol.asyncIterator)
  if (typeof method !== 'function' || !method.name.startsWith('[') || !isNative(method)) return undefined
  return 'containing' in prototype ? 'Segments' : 'Iterator'
}

/** The name of the language's or the platform's class that this prototype belongs to, in whichever realm. */
export function builtInName(prototype: object): string | undefined {
  if (prototype === Object.prototype) return 'Object'
  const constructor = ownConstructor(prototype)
  if (isFakeDate(prototype) && !isNative(constructor)) return undefined
  return (
    INTRINSICS.find(name => globalThis[name]?.prototype === prototype) ??
    nameByTag(prototype) ??
    (constructor === undefined ? nameByIterator(prototype) : nameByConstructor(prototype, constructor))
  )
}
