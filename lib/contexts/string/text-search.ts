import { foldCase, withoutAnsi } from '../../compare/primitives'
import { type Rules, DEFAULT_RULES } from '../../compare/rules'
import { misuse, needs } from '../../core'
import { isRegExp } from '../../values/kinds'
import { IF_EMPTY_IS_MEANT } from '../../vocabulary/arguments'

/** Text to search in, perhaps without its case or its terminal escapes. */
export class Haystack {
  readonly text: string
  readonly ignoreCase: boolean
  private folded: string | undefined

  constructor(
    text: string,
    readonly rules: Rules = DEFAULT_RULES,
    readonly allowsEmpty = false,
  ) {
    this.text = rules.ignoreAnsi ? withoutAnsi(text) : text
    this.ignoreCase = rules.ignoreCase
  }

  /** A text that the user is looking for. */
  expectText(given: unknown): string {
    if (typeof given !== 'string') throw needs('a string', given)
    const text = this.rules.ignoreAnsi ? withoutAnsi(given) : given
    if (text !== '' || this.allowsEmpty) return text
    const what = given === '' ? "''" : "only terminal escapes, and so ''"
    throw misuse(`was given ${what}, which is in every text and would check nothing. ${IF_EMPTY_IS_MEANT}`)
  }

  expectNeedle(given: unknown): string | RegExp {
    if (isRegExp(given)) return given
    if (typeof given !== 'number' && typeof given !== 'string') throw needs('a string, a number or a RegExp', given)
    return this.expectText(String(given))
  }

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
    // `indexOf` finds '' even past the end.
    return from => (from > this.comparable.length ? -1 : this.comparable.indexOf(part, from))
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
