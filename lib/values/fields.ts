import type { AnyFunction } from './kinds'
import { type Profile, profileOf } from './profile'

export type Fields = Record<PropertyKey, unknown>

/** Stands for an index that an array does not have. */
export const HOLE = Symbol('hole')

/** What a public getter threw, as the value of its field. */
export class Thrown {
  constructor(readonly error: unknown) {}
}

export const isEnumerable = (holder: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(holder, key)

export const symbolsOf = (value: object): symbol[] =>
  Object.getOwnPropertySymbols(value).filter(symbol => isEnumerable(value, symbol))

/** Own enumerable string and symbol keys. */
export function keysOf(value: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(value)
  return symbols.length === 0 ? Object.keys(value) : [...Object.keys(value), ...symbolsOf(value)]
}

/** Whether `holder[key]` is there to be read. A proxy may supply it by `get` alone, or throw for a key that it lacks. */
export function hasField(holder: object, key: PropertyKey): boolean {
  if (key in holder) return true
  try {
    return (holder as Fields)[key] !== undefined
  } catch {
    return false
  }
}

/** Calls the built-in's own method, so that an override hides nothing. A proxy answers only through its own. */
export function callBuiltIn<Result>(
  value: object,
  { base }: Profile,
  method: string,
  read = (result: unknown): Result => result as Result,
): Result {
  try {
    return read(((base as Fields)[method] as AnyFunction).call(value))
  } catch {
    return read(((value as Fields)[method] as AnyFunction)())
  }
}

/** Some iterators of the platform reject a proxy only when they are read. */
export const entriesOf = <Entry>(value: object, profile = profileOf(value)): Entry[] =>
  callBuiltIn(value, profile, 'entries', entries => [...(entries as Iterable<Entry>)])

export function readOrThrown(read: () => unknown): unknown {
  try {
    return read()
  } catch (error) {
    return new Thrown(error)
  }
}

export function readGetters(value: Fields, getters: readonly string[]): Fields {
  return Object.fromEntries(getters.map(key => [key, readOrThrown(() => value[key])]))
}
