import { segmentText } from '../report/path'
import { adjectiveOf } from '../compare/adjective'
import { isObject, isPlain } from '../values/kinds'

/** Slips are typed by hand, so a search for one need not go through all of a large fixture. */
const MAX_PARTS = 200

/** A value inside an expected value. */
export interface Part {
  readonly value: unknown
  readonly keys: readonly PropertyKey[]
}

/** An expected value, and the objects in its arrays and plain objects, outermost first. */
export function partsOf(expected: unknown): Part[] {
  const parts: Part[] = [{ value: expected, keys: [] }]
  let room = MAX_PARTS
  for (const { value, keys } of parts) {
    if (adjectiveOf(value) !== undefined) continue
    const inner = Array.isArray(value) ? value.keys() : isPlain(value) ? Object.keys(value) : []
    for (const key of inner) {
      if (room-- === 0) return parts
      const part: unknown = Reflect.get(value as object, key)
      if (isObject(part)) parts.push({ value: part, keys: [...keys, key] })
    }
  }
  return parts
}

/** What some keys lead to, or `undefined` where they lead nowhere. */
export const valueAt = (root: unknown, keys: readonly PropertyKey[]): unknown =>
  keys.reduce((holder, key) => Reflect.get(Object(holder), key), root)

export const pathText = (keys: readonly PropertyKey[]): string => keys.map(segmentText).join('')
