import { foldCase } from '../../compare/primitives'
import { misuse, needs } from '../../core'
import { isRegExp } from '../../values/kinds'

/** What `contains` looks for in text. */
export type Needle = string | number | RegExp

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
