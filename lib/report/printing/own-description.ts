import type { Anatomy } from '../../values/anatomy'
import { type Fields, readOrThrown } from '../../values/fields'
import { isObject } from '../../values/kinds'
import { ownTextOf } from '../../values/views'

/** What tells one of these built-ins from another, though equality cannot look into them. */
export const PLATFORM_FIELDS = new Map([
  ['Request', ['method', 'url']],
  ['File', ['name', 'type', 'size']],
  ['Blob', ['type', 'size']],
  ['AbortSignal', ['aborted', 'reason']],
  ['CustomEvent', ['type', 'detail']],
  ['MessageEvent', ['type', 'data']],
  ['Event', ['type']],
  ['ReadableStream', ['locked']],
])

const MAX_FIELDS = 50

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z\u00aa-\uffff]+|\d+/g) ?? []

function jsonText(value: Fields): string | undefined {
  const json = typeof value.toJSON === 'function' ? readOrThrown(() => (value.toJSON as () => unknown)()) : undefined
  return typeof json === 'string' ? json : undefined
}

/** The keys and primitive values in the first levels of a value. */
function shownText(value: unknown, keys: readonly PropertyKey[], depth: number): string {
  const texts = keys.slice(0, MAX_FIELDS).map(key => {
    const part = readOrThrown(() => (value as Fields)[key])
    if (isObject(part)) return `${String(key)} ${depth > 0 ? shownText(part, Object.keys(part), depth - 1) : ''}`
    return `${String(key)} ${typeof part === 'function' ? '' : String(part).slice(0, 1000)}`
  })
  return texts.join(' ')
}

/** What an instance says of itself by `toString`, `inspect` or `toJSON`, if that has a word which its fields lack. */
export function ownDescription(value: Fields, { profile, keys, fields }: Anatomy): string | undefined {
  const text = ownTextOf(value) ?? jsonText(value)
  if (text === undefined) return undefined
  const ownKeys = keys.filter(key => typeof key !== 'symbol')
  const known = new Set(wordsOf(`${profile.name} ${shownText(fields, ownKeys, 1)}`))
  return wordsOf(text.slice(0, 1000)).some(word => !known.has(word)) ? text : undefined
}
