/** Fewer than this many are easier to read one by one. */
const MIN_ALIKE = 4
const MAX_RANGES = 12
const INDEX = /\[(\d+)\]/

/** A path with its indexes left open, which is the same for one field of every element. */
export const patternOf = (path: string): string => path.replace(/\[\d+\]/g, '[*]')

/** Ascending indexes as `0–3, 7, 9`. */
function rangesOf(indexes: readonly number[]): string {
  const ranges: [first: number, last: number][] = []
  for (const index of [...new Set(indexes)].sort((a, b) => a - b)) {
    const last = ranges.at(-1)
    if (last?.[1] === index - 1) last[1] = index
    else ranges.push([index, index])
  }
  const texts = ranges.slice(0, MAX_RANGES).map(([first, last]) => (first === last ? `${first}` : `${first}–${last}`))
  const rest = ranges.slice(MAX_RANGES).reduce((sum, [first, last]) => sum + last - first + 1, 0)
  return (rest > 0 ? [...texts, `… +${rest}`] : texts).join(', ')
}

/** Paths of one pattern as one: `rows[0–24].qty`. An index that varies along with another becomes `*`. */
export function joinPaths(paths: readonly string[]): string {
  const pieces = paths.map(path => path.split(INDEX))
  const varies = (at: number): boolean => pieces.some(each => each[at] !== pieces[0][at])
  const first = pieces[0].findIndex((_, at) => varies(at))
  const written = pieces[0].map((piece, at) => {
    if (at % 2 === 0) return piece
    if (at === first) return `[${rangesOf(pieces.map(each => Number(each[at])))}]`
    return `[${varies(at) ? '*' : piece}]`
  })
  return written.join('')
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Item[][] {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return [...groups.values()]
}

/** Splits paths of one pattern until they differ in one index alone, so that joining them loses nothing. */
function byOneIndex<Item>(items: readonly Item[], pathOf: (item: Item) => string): Item[][] {
  const pieces = new Map(items.map(item => [item, pathOf(item).split(INDEX)]))
  const [first] = pieces.values()
  const varying = [...first.keys()].filter(at => items.some(item => pieces.get(item)?.[at] !== first[at]))
  if (varying.length === 0) return items.map(item => [item])
  const splits = varying.map(open => groupBy(items, item => String(pieces.get(item)?.filter((_, at) => at !== open))))
  return splits.reduce((best, split) => (split.length < best.length ? split : best))
}

/**
 * Items in groups that say the same of several elements, in the order of their first members. An item without a key,
 * or with too few like it, is a group of its own.
 */
export function groupAlike<Item>(
  items: readonly Item[],
  pathOf: (item: Item) => string,
  keyOf: (item: Item) => string | undefined,
): Item[][] {
  const order = new Map(items.map((item, index) => [item, index]))
  const split = (groups: Item[][], by: (group: Item[]) => Item[][]): Item[][] =>
    groups.flatMap(group => (group.length < MIN_ALIKE ? group.map(item => [item]) : by(group)))
  const byPattern = groupBy(items, item => patternOf(pathOf(item)))
  const byKey = split(byPattern, group => groupBy<Item, unknown>(group, item => keyOf(item) ?? item))
  const byIndex = split(byKey, group => byOneIndex(group, pathOf))
  return split(byIndex, group => [group]).sort(([a], [b]) => Number(order.get(a)) - Number(order.get(b)))
}
