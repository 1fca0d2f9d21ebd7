import { type AnyContext, judge, moveTo } from '../index'
import { adjectiveOf, anatomyOf, HOLE, isObject, type It, needs, placeOf, profileOf } from '../internal'
import { type Fields, print, type RuntimeAdjective } from '../internal'

/** What is masked in a value: all of it, or some of its parts. */
export interface Mask {
  adjective?: RuntimeAdjective
  /** By a field's name, an element's index or a map's key. */
  readonly parts: Map<unknown, Mask>
}

/** The masks of the chains that `masking` has returned, by their place. */
const masks = new WeakMap<object, Mask>()

export const maskOf = (it: It): Mask | undefined => masks.get(placeOf(it))

/** A path spells an index as text. */
export const maskKey = (key: unknown): unknown => (typeof key === 'number' ? String(key) : key)

const copyOf = (mask: Mask | undefined): Mask => ({
  ...mask,
  parts: new Map([...(mask?.parts ?? [])].map(([key, part]) => [key, copyOf(part)])),
})

interface Part {
  readonly key: unknown
  readonly value: unknown
}

/** What `*` stands for. Nothing for a value that has no parts, such as a number or a date. */
function partsOf(holder: unknown): Part[] | undefined {
  if (!isObject(holder)) return undefined
  const { items, members, entries, keys, fields, signature } = anatomyOf(holder)
  if (signature !== undefined) return undefined
  if (entries !== undefined) return Array.from(entries, ([key, value]) => ({ key, value }))
  const elements = items ?? members
  if (elements === undefined) return keys.flatMap(key => (typeof key === 'string' ? { key, value: fields[key] } : []))
  return Array.from(elements, (value, key) => ({ key, value: value === HOLE ? undefined : value }))
}

function partNamed(holder: unknown, name: string): Part | undefined {
  if (!isObject(holder)) return undefined
  const { kind } = profileOf(holder)
  if (kind === 'map' || kind === 'headers') return partsOf(holder)?.find(({ key }) => maskKey(key) === name)
  const value = holder[name]
  return value === undefined && !(name in holder)
    ? undefined
    : { key: Array.isArray(holder) && /^\d+$/.test(name) ? Number(name) : name, value }
}

/** Follows one path through a subject, checks the values that it leads to, and notes where they are. */
class Masker {
  /** The objects that `**` is inside of. */
  private readonly open = new Set<unknown>()

  constructor(
    private readonly adjective: RuntimeAdjective,
    private readonly root: Mask,
  ) {}

  /** @param isOptional Below `**`, a path need not lead anywhere. */
  follow(it: It, route: readonly unknown[], path: readonly string[], isOptional = false): void {
    const [head, ...rest] = path
    if (head === undefined) return this.mask(it, route)
    const holder = it.content
    if (head === '**') {
      if (this.open.has(holder)) return
      this.follow(it, route, rest, true)
      this.open.add(holder)
      for (const part of partsOf(holder) ?? []) {
        if (isObject(part.value)) this.follow(into(it, part), [...route, part.key], path, true)
      }
      return void this.open.delete(holder)
    }
    const named = head === '*' ? undefined : partNamed(holder, head)
    const parts = head === '*' ? partsOf(holder) : named && [named]
    if (parts === undefined && !isOptional) {
      judge(it, false, ({ phrases }) => ({ claim: phrases.havePartToMask(print(path.join('.'))) }))
    }
    for (const part of parts ?? []) this.follow(into(it, part), [...route, part.key], rest, isOptional)
  }

  private mask(it: It, route: readonly unknown[]): void {
    const context = it as AnyContext<unknown>
    // An adjective that narrows ends its block, and the other paths should still be checked.
    context.all(part => part.is(this.adjective as never))
    const mask = route.map(maskKey).reduce(({ parts }: Mask, key) => {
      if (!parts.has(key)) parts.set(key, { parts: new Map() })
      return parts.get(key) as Mask
    }, this.root)
    mask.adjective = this.adjective
  }
}

function into(it: It, { key, value }: Part): It {
  const { kind } = profileOf(it.content as object)
  if (kind === 'plain' || kind === 'array') return (it as AnyContext<Fields>).property(key as string)
  const isField = typeof key === 'string' && kind !== 'map' && kind !== 'headers'
  return moveTo(it, value, { label: isField ? `.${key}` : kind === 'map' ? `.get(${print(key)})` : `[${print(key)}]` })
}

const EXAMPLE = "an adjective for each path, as in { id: Positive, 'lines.*.at': ofType(Date) }"

export function masking(it: It, given: unknown): It {
  const isRecord = isObject(given) && profileOf(given).kind === 'plain' && Object.keys(given).length > 0
  if (!isRecord) throw needs(EXAMPLE, given)
  const root = copyOf(maskOf(it))
  for (const [text, value] of Object.entries(given)) {
    const [path, adjective] = [text.split('.'), adjectiveOf(value)]
    if (adjective === undefined || path.includes('') || path.at(-1) === '**') throw needs(EXAMPLE, { [text]: value })
    new Masker(adjective, root).follow(it, [], path)
  }
  const masked = moveTo(it, it.content)
  masks.set(placeOf(masked), root)
  return masked
}
