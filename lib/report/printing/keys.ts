import { lazyPattern } from '../../values/lazy-pattern'
import { isView } from '../../values/views'
import { clip, escapeText, quote } from '../text'

const identifier = lazyPattern(String.raw`^[\p{ID_Start}$_][\p{ID_Continue}$]*$`)

export const isIdentifier = (key: string): boolean => identifier().test(escapeText(key))

/** A key as an object literal has it. */
export function keyText(key: PropertyKey, width = 200): string {
  if (isView(key)) return String((key as symbol).description)
  if (typeof key === 'symbol') return `[${escapeText(clip(String(key), width))}]`
  const text = clip(String(key), width)
  return isIdentifier(text) || /^\d+$/.test(text) ? text : quote(text)
}
