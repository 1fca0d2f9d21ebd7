import { foldCase } from '../../compare/primitives'
import { misuse, needs } from '../../core'
import { isRegExp } from '../../values/kinds'

export function expectText(text: unknown): string {
  if (typeof text !== 'string') throw needs('a string', text)
  if (text === '') throw misuse("was given '', which is in every text and would check nothing.")
  return text
}

export function expectNeedle(needle: unknown): string | RegExp {
  if (isRegExp(needle)) return needle
  if (typeof needle !== 'number' && typeof needle !== 'string') throw needs('a string, a number or a RegExp', needle)
  return expectText(String(needle))
}

/** Text to search in, perhaps without its case. */
export class Haystack {
  private folded: string | undefined

  constructor(
    readonly text: string,
    readonly ignoreCase: boolean,
  ) {}

  get comparable(): string {
    return (this.folded ??= this.fold(this.text))
  }

  fold(text: string): string {
    return this.ignoreCase ? foldCase(text) : text
  }

  /** How often the needle starts somewhere, counted up to `enough`, and where it does so first. */
  find(needle: string | RegExp, enough = 1): { count: number; first: number } {
    const next = typeof needle === 'string' ? this.textFinder(needle) : this.patternFinder(needle)
    const first = next(0)
    let count = 0
    for (let at = first; at !== -1 && ++count < enough;) at = next(at + 1)
    return { count, first }
  }

  private textFinder(needle: string): (from: number) => number {
    const part = this.fold(needle)
    return from => this.comparable.indexOf(part, from)
  }

  /** Works on a copy, so the user's `lastIndex` is neither read nor changed. */
  private patternFinder({ source, flags }: RegExp): (from: number) => number {
    const pattern = new RegExp(source, [...new Set(`${flags}g${this.ignoreCase ? 'i' : ''}`)].join(''))
    return from => {
      const splitsPair = /[uv]/.test(flags) && (this.text.codePointAt(from - 1) ?? 0) > 0xffff
      pattern.lastIndex = from + Number(splitsPair)
      return pattern.exec(this.text)?.index ?? -1
    }
  }
}

interface Span {
  readonly start: number
  readonly end: number
}

export function findFrom(haystack: Haystack, needle: string | RegExp, from: number): Span | undefined {
  if (typeof needle === 'string') {
    const part = haystack.fold(needle)
    const start = haystack.comparable.indexOf(part, from)
    return start === -1 ? undefined : { start, end: start + part.length }
  }
  const pattern = new RegExp(needle.source, [...new Set(`${needle.flags}g${haystack.ignoreCase ? 'i' : ''}`)].join(''))
  pattern.lastIndex = from
  const match = pattern.exec(haystack.comparable)
  return match === null ? undefined : { start: match.index, end: pattern.lastIndex }
}

/** Where the needles are, one after the other, up to the first that is not found. */
export function findInOrder(haystack: Haystack, needles: readonly (string | RegExp)[]): Span[] {
  const spans: Span[] = []
  for (const needle of needles) {
    const span = findFrom(haystack, needle, spans.at(-1)?.end ?? 0)
    if (span === undefined) break
    spans.push(span)
  }
  return spans
}
