import { builtInName } from './built-ins/names'
import { type Kind, profileOf, profileOfPrototype } from './profile'

export type AnyFunction = (...args: unknown[]) => unknown
export type Constructor = { readonly name: string; readonly prototype?: unknown }

export const isNullish = (value: unknown): value is null | undefined => value === null || value === undefined

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null

/** Whether the value is a revoked proxy, which throws at every look. */
export function isRevoked(value: unknown): boolean {
  try {
    Array.isArray(value)
    return false
  } catch {
    return true
  }
}

export const kindOf = (value: unknown): Kind | undefined =>
  isObject(value) && !isRevoked(value) ? profileOfPrototype(Object.getPrototypeOf(value)).kind : undefined

export const isPlain = (value: unknown): value is Record<PropertyKey, unknown> => kindOf(value) === 'plain'
export const isDate = (value: unknown): value is Date => kindOf(value) === 'date'
export const isRegExp = (value: unknown): value is RegExp => kindOf(value) === 'regexp'
export const isError = (value: unknown): value is Error => kindOf(value) === 'error'
export const isMap = (value: unknown): value is Map<unknown, unknown> => kindOf(value) === 'map'
export const isSet = (value: unknown): value is Set<unknown> => kindOf(value) === 'set'

export function isList(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  const kind = kindOf(value)
  return kind === 'array' || kind === 'typedArray'
}

/** Any iterable but a string. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  const kind = kindOf(value)
  return kind !== undefined && kind !== 'boxed' && typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function'
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (!isObject(value) && typeof value !== 'function') return false
  return !isRevoked(value) && typeof (value as { then?: unknown }).then === 'function'
}

export const isNativePromise = (value: unknown): value is Promise<unknown> =>
  kindOf(value) === 'opaque' && profileOf(value as object).builtIns.includes('Promise')

/** `instanceof`, where a built-in class also takes its primitives and its instances from other realms. */
export function isInstance(value: unknown, type: Constructor): boolean {
  if (isNullish(value)) return false
  const primitive = !isObject(value) && typeof value !== 'function'
  if (value instanceof (type as new () => unknown)) return true
  const { prototype } = type
  if (!isObject(prototype) && typeof prototype !== 'function') return false
  const { identity, library } = profileOfPrototype(prototype)
  if (library !== undefined || typeof identity !== 'string') return false
  // A dataset is a plain object too, but not every plain object is a `DOMStringMap`.
  if (identity === 'Object') return !primitive && builtInName(prototype) === 'Object'
  return profileOf(Object(value)).builtIns.includes(identity)
}
