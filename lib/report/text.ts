import { sourceAsWritten } from '../source/function-text'
import { lazyPattern } from '../values/lazy-pattern'

const SHORT: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '"': '\\"', '\\': '\\\\' }

/** Controls, lone surrogates, non-characters, and whatever is invisible or looks like a space without being one. */
const invisible = lazyPattern(
  String.raw`(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\ufdd0-\ufdef]`,
  'gu',
)

export function escapeCharacter(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16)
  return SHORT[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`)
}

/** Text on one line, in which nothing can hide or steer a terminal. */
export const escapeText = (text: string): string =>
  /[^ -~]/.test(text) ? text.replace(invisible(), escapeCharacter) : text

/** Double quotes, unless single ones spare the escapes, as they do around JSON. */
export const quoteMarkFor = (...texts: string[]): string =>
  texts.some(text => text.includes('"')) && !texts.some(text => text.includes("'")) ? "'" : '"'

/** Text as it reads between two such quotation marks. */
export const inQuotes = (text: string, mark: string): string =>
  escapeText(text.replace(mark === '"' ? /["\\]/g : /\\/g, escapeCharacter))

export function quote(text: string): string {
  const mark = quoteMarkFor(text)
  return mark + inQuotes(text, mark) + mark
}

/** A slice that splits no surrogate pair. */
export function sliceWhole(text: string, start: number, end: number): string {
  const splits = (index: number): boolean => (text.codePointAt(index - 1) ?? 0) > 0xffff
  return text.slice(splits(start) ? start - 1 : start, splits(end) ? end - 1 : end)
}

export const clip = (text: string, width: number): string =>
  text.length <= width ? text : `${sliceWhole(text, 0, width - 1)}…`

/** A function's source on one line, less what a compiler put in. */
export const functionText = (fn: unknown, width = 100): string => clip(sourceAsWritten(fn, width * 20), width)

export const indent = (lines: readonly string[], by = '  '): string[] => lines.map(line => by + line)

/** The characters that some lines take up, with their line ends. */
export const lengthOf = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + line.length + 1, 0)
