import { type It, judge, needs, negationFor, placeOf, visit } from '../../core'
import { segmentText } from '../../report/path'
import { Thrown } from '../../values/fields'
import { isMap, isObject, isSet } from '../../values/kinds'
import type { Place } from '../../values/place'

/** A validator that follows Standard Schema, version 1, as those of zod, valibot, arktype and yup do. */
export interface Schema {
  readonly '~standard': { readonly vendor: string; readonly validate: (value: unknown) => unknown }
}

interface Issue {
  readonly message: string
  readonly path?: Iterable<unknown>
}

/** One step of an issue's path. valibot adds `origin`, to say whether an issue is about a key or about its value. */
interface PathItem {
  readonly key?: unknown
  readonly origin?: unknown
}

/** How far an issue's path could be followed. */
interface Location {
  readonly place: Place
  /** The keys that lead further in, through something that a path cannot name. */
  readonly inside?: readonly PropertyKey[]
  /** Set if the issue may be about the key of this entry of a map, as well as about its value. */
  readonly entry?: { readonly key: unknown }
}

export function expectSchema(schema: unknown): void {
  const standard = (schema as Partial<Schema> | undefined)?.['~standard']
  if (typeof standard?.validate !== 'function') throw needs('a Standard Schema validator', schema)
}

const isKey = (key: unknown): key is PropertyKey => ['string', 'number', 'symbol'].includes(typeof key)

/** zod 3 leads into a map by an entry's index and then "key" or "value", where others give the entry's key. */
const countsEntries = (schema: Schema): boolean => schema['~standard'].vendor === 'zod' && !('_zod' in schema)

/** Follows a path for as long as it surely leads to the value that the issue is about. */
function locate(root: Place, path: Iterable<unknown>, schema: Schema): Location {
  const items = Array.from(path, (item): PathItem => (isObject(item) && 'key' in item ? item : { key: item }))
  let place = root
  for (const [index, { key, origin }] of items.entries()) {
    const { value } = place
    if (isMap(value) && value.has(key) && !countsEntries(schema)) {
      place = place.into({ mapKey: key }, value.get(key))
      const mayBeKey = origin === 'key' || (origin === undefined && index === items.length - 1)
      if (mayBeKey) return { place, entry: { key } }
    } else if (isMap(value) || isSet(value) || !isKey(key)) {
      const keys = items.slice(index).map(item => item.key)
      return { place, inside: keys.filter(isKey) }
    } else {
      // yup gives the index of an array as text.
      const segment = Array.isArray(value) && typeof key === 'string' && /^\d+$/.test(key) ? Number(key) : key
      try {
        place = place.into(segment, Reflect.get(Object(value), key))
      } catch (error) {
        return { place: place.into(segment, new Thrown(error)) }
      }
    }
  }
  return { place }
}

/** Gives the verdict on what a validator returned. If the subject should match, each issue is a failure of its own. */
export function judgeResult(it: It, schema: Schema, result: unknown, wanted: boolean): void {
  if (!isObject(result) || !(result.issues || 'value' in result)) {
    throw needs('a validator that returns a result', schema)
  }
  const issues = Array.from((result.issues || []) as Iterable<Issue>)
  const vendor = String(schema['~standard'].vendor)
  if (issues.length === 0 || !wanted) {
    judge(it, !result.issues === wanted, writer => ({
      claim: writer.phrases.matchSchema(negationFor(writer, wanted), vendor),
    }))
    return
  }
  for (const { path = [], message } of issues) {
    const { place, inside = [], entry } = locate(placeOf(it), path, schema)
    judge(visit(it, place, undefined), false, ({ phrases, not, print }) => ({
      claim: phrases.matchSchema(not, vendor),
      but: entry && phrases.hadEntry(print(entry.key), print(place.value)),
      details: [String(message), ...(inside.length > 0 ? [phrases.insideAt(inside.map(segmentText).join(''))] : [])],
    }))
  }
}
