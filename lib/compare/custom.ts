import type { Fields } from '../values/fields'
import type { Profile } from '../values/profile'
import type { Rules } from './rules'

export type Equality = (a: object, b: object) => unknown

const definitions = new Map<unknown, Equality>()

export function setEquality(prototype: object, equality: Equality): void {
  definitions.set(prototype, equality)
}

/** The equality that a user defined for the value's class or for its nearest superclass that has one. */
export function customEquality(value: object): Equality | undefined {
  if (definitions.size === 0) return undefined
  for (let prototype = Object.getPrototypeOf(value); prototype !== null; prototype = Object.getPrototypeOf(prototype)) {
    const equality = definitions.get(prototype)
    if (equality !== undefined) return equality
  }
  return undefined
}

export const hasEquals = (value: object): value is { equals(other: unknown): unknown } =>
  typeof (value as { equals?: unknown }).equals === 'function'

const EFFECT_3_EQUAL = Symbol.for('effect/Equal')

/** The key under which an object may carry its library's own equality: Effect's, or that of Fantasy Land. */
export function ownEqualityKey(value: object): PropertyKey | undefined {
  if ('~effect/Equal' in value) return '~effect/Equal'
  if (EFFECT_3_EQUAL in value) return EFFECT_3_EQUAL
  return 'fantasy-land/equals' in value ? 'fantasy-land/equals' : undefined
}

/** That key, if it holds a method that is to be asked. What the table of libraries can read is compared by content. */
export function ownEqualityOf(value: object, { kind, library }: Profile): PropertyKey | undefined {
  // Other built-ins carry none, and the proxies of some DOMs throw when they are asked for a symbol.
  const mayCarry = kind === 'plain' || kind === 'instance' || kind === 'array' || kind === 'error'
  const key = mayCarry && (library === undefined || library.isSecret) ? ownEqualityKey(value) : undefined
  return key !== undefined && typeof (value as Fields)[key] === 'function' ? key : undefined
}

/** Whether a function may take the object for equal to one with other parts, so that its parts rule nothing out. */
export const hasEquality = (value: object, profile: Profile, rules: Rules): boolean =>
  customEquality(value) !== undefined ||
  (rules.useEquals && hasEquals(value)) ||
  ownEqualityOf(value, profile) !== undefined
