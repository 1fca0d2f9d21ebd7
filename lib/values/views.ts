import { hostModule } from '../host'
import { usesThis } from '../source/classes'
import type { Anatomy } from './anatomy'
import { type Fields, readGetters, readOrThrown, Thrown } from './fields'
import { type AnyFunction, isObject } from './kinds'
import { KEY_ORDER } from './libraries/library'
import { type Profile, profileOfPrototype } from './profile'

// A view is a public method whose result tells something of an object's hidden state. In an anatomy it is a field,
// whose key is a symbol that is described as the call.

const TO_JSON = Symbol('toJSON()')
const TO_STRING = Symbol('toString()')
const INSPECTED = Symbol('inspect()')
const ELEMENTS = Symbol('values()')

export const INSPECT = Symbol.for('nodejs.util.inspect.custom')
/** Such methods end cycles by their depth. */
const INSPECT_DEPTH = 6

interface View {
  readonly key: symbol
  readonly method: PropertyKey
  readonly fits?: (value: Fields) => boolean
  readonly read: (method: AnyFunction, value: Fields) => unknown
}

const call = (method: AnyFunction, value: Fields): unknown => method.call(value)

function inspected(method: AnyFunction, value: Fields): unknown {
  const inspect = hostModule<typeof import('node:util')>('util')?.inspect ?? String
  const options = { depth: INSPECT_DEPTH, maxArrayLength: null, maxStringLength: null, stylize: (text: string) => text }
  return method.call(value, INSPECT_DEPTH, options, inspect)
}

const sizeOf = (value: Fields): unknown => readOrThrown(() => value.size ?? value.length)

/** An iterable that tells its size has an end, and reading it does not use it up. */
const isSizedCollection = (value: Fields): boolean => Number.isSafeInteger(sizeOf(value)) && !('next' in value)

function elements(method: AnyFunction, value: Fields): unknown {
  const size = sizeOf(value) as number
  const found: unknown[] = []
  for (const element of { [Symbol.iterator]: () => method.call(value) as Iterator<unknown> }) {
    if (found.push(element) > size) break
  }
  return typeof value.has === 'function' ? new Set(found) : found
}

const VIEWS: readonly View[] = [
  { key: TO_JSON, method: 'toJSON', read: call },
  { key: TO_STRING, method: 'toString', read: call },
  { key: INSPECTED, method: INSPECT, read: inspected },
  { key: ELEMENTS, method: Symbol.iterator, fits: isSizedCollection, read: elements },
]

/** Whether a key of an anatomy stands for a call, which its description spells, and not for a property. */
export const isView = (key: unknown): key is symbol => key === KEY_ORDER || VIEWS.some(view => view.key === key)

/** Whether a view's text may well hold the name of its class. */
export const isTextView = (key: unknown): boolean => key === TO_STRING || key === INSPECTED

/** The object's method of that name, unless a built-in class or a well-known library defines it. */
function ownMethod(value: Fields, name: PropertyKey): AnyFunction | undefined {
  let holder: object | null = value
  while (holder !== null && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder)
  if (holder === null || (holder !== value && isBuiltInPrototype(holder))) return undefined
  const method = value[name]
  return typeof method === 'function' ? (method as AnyFunction) : undefined
}

function isBuiltInPrototype(prototype: object): boolean {
  const { identity, library } = profileOfPrototype(prototype)
  return typeof identity === 'string' || identity === library
}

const constancy = new WeakMap<object, boolean>()

/** Whether a class's method gives the same for every instance, as one that returns `'[redacted]'` does. */
function isConstant(method: AnyFunction): boolean {
  if (!constancy.has(method)) constancy.set(method, !usesThis(method))
  return constancy.get(method) as boolean
}

/** The views that an object has, each with its method. */
export function viewsOf(value: Fields): [View, AnyFunction][] {
  return VIEWS.flatMap(view => {
    const method = ownMethod(value, view.method)
    return method === undefined || view.fits?.(value) === false ? [] : [[view, method]]
  })
}

/** What an object's own `toString` or `util.inspect.custom` says of it, if either gives a text. It never throws. */
export function ownTextOf(value: object): string | undefined {
  const views = readOrThrown(() => viewsOf(value as Fields).filter(([{ key }]) => isTextView(key)))
  for (const [view, method] of views instanceof Thrown ? [] : (views as [View, AnyFunction][])) {
    const text = readOrThrown(() => view.read(method, value as Fields))
    if (typeof text === 'string') return text
  }
  return undefined
}

/** Whether the object may have state that its own enumerable keys do not show. */
export function hidesState(value: object, profile: Profile, keyCount: number): boolean {
  if (profile.hasPrivateFields) return true
  if (profile.kind !== 'instance' || profile.library !== undefined || keyCount > 0) return false
  return profile.suggestsState || profile.getters.length > 0 || Reflect.ownKeys(value).length > 0
}

/** Adds what its getters and views tell of an object that hides its state. */
export function showPublicFace(value: Fields, anatomy: Anatomy): void {
  const { kind, getters, library } = anatomy.profile
  const isOrdinary = kind === 'instance' && library === undefined
  const ownGetters = Object.getOwnPropertyNames(isOrdinary ? value : {}).filter(
    key => Object.getOwnPropertyDescriptor(value, key)?.get,
  )
  const shown = readGetters(value, [...getters, ...ownGetters])
  const constants: PropertyKey[] = []
  for (const [view, method] of viewsOf(value)) {
    shown[view.key] = readOrThrown(() => view.read(method, value))
    if (!Object.hasOwn(value, view.method) && isConstant(method)) constants.push(view.key)
  }
  const tells = (key: PropertyKey): boolean =>
    shown[key] !== value && !(shown[key] instanceof Thrown) && !constants.includes(key)
  if (isOrdinary && anatomy.keys.length === 0 && !Reflect.ownKeys(shown).some(tells)) anatomy.sealed = 'hidden'
  anatomy.show(shown)
}

/** React hides `key` in the props of an element, behind a getter that only prints a warning. */
const isGetter = ({ get }: PropertyDescriptor): boolean => get !== undefined && !('isReactWarning' in get)

/**
 * For two plain objects without enumerable keys: adds their getters, and the primitives that both keep out of sight.
 * Other such properties are the marks that libraries leave on `{}`, or the `__proto__` of `Object.prototype`.
 */
export function showUnlisted(left: Anatomy, right: Anatomy): void {
  const [ofLeft, ofRight] = [left, right].map(({ fields }) => Object.getOwnPropertyDescriptors(fields))
  const isPrimitive = (descriptor?: PropertyDescriptor): boolean =>
    descriptor !== undefined &&
    descriptor.get === undefined &&
    !isObject(descriptor.value) &&
    typeof descriptor.value !== 'function'
  for (const [side, own, other] of [
    [left, ofLeft, ofRight],
    [right, ofRight, ofLeft],
  ] as const) {
    const counts = (key: string): boolean =>
      isGetter(own[key]) || (Object.hasOwn(other, key) && isPrimitive(own[key]) && isPrimitive(other[key]))
    side.show(
      readGetters(
        side.fields,
        Object.keys(own).filter(key => key !== '__proto__' && counts(key)),
      ),
    )
  }
}
