import { readOrThrown } from '../../values/fields'
import { isObject } from '../../values/kinds'
import type { PartList } from './appearance'

/** What matters in a value that may have to be abridged. */
export interface Focus {
  /** The ways to the parts that differ or that were read, each a list of keys. */
  readonly paths?: readonly (readonly unknown[])[]
  /** A record beside it in a list. The fields in which the two differ are the ones that identify it. */
  readonly neighbour?: unknown
}

const IDENTIFYING = /^(?:_?id|uuid|key)$/

/** Ranking reads the fields, so it stops after this many. */
const MAX_RANKED = 200

/** The focus inside one part. */
export function focusOn({ paths = [] }: Focus, key: unknown): Focus {
  return { paths: paths.filter(path => path.length > 1 && path[0] === key).map(path => path.slice(1)) }
}

export function neighbourOf(parts: PartList, index: number): unknown {
  return parts.kind === 'fields' || parts.count < 2 ? undefined : parts.at(index === 0 ? 1 : index - 1).value
}

function indexOf(parts: PartList, key: unknown): number {
  if (parts.kind === 'elements') return typeof key === 'number' && key < parts.count ? key : -1
  if (parts.keys !== undefined) return parts.keys.indexOf(typeof key === 'number' ? String(key) : (key as PropertyKey))
  for (let index = 0; index < Math.min(parts.count, MAX_RANKED); index++) if (parts.at(index).key === key) return index
  return -1
}

/** The indexes of the parts in focus; and of a record's other fields, those that identify it first. */
export function byRelevance(
  parts: PartList,
  { paths = [], neighbour }: Focus,
): { inFocus: number[]; others: number[] } {
  const inFocus = [...new Set(paths.map(([key]) => indexOf(parts, key)))].filter(index => index >= 0)
  const others = [...(parts.keys?.slice(0, MAX_RANKED).keys() ?? [])].filter(index => !inFocus.includes(index))
  const rank = (index: number): number => {
    if (IDENTIFYING.test(String(parts.keys?.[index]))) return 0
    if (!isObject(neighbour)) return 2
    const { key, value } = parts.at(index)
    return isObject(value) ||
      Object.is(
        value,
        readOrThrown(() => neighbour[key as PropertyKey]),
      )
      ? 2
      : 1
  }
  const ranks = new Map(others.map(index => [index, rank(index)]))
  return { inFocus, others: others.sort((a, b) => Number(ranks.get(a)) - Number(ranks.get(b))) }
}
