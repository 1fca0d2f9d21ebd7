import { type Block, type Context, defineContext, judge, moveTo, step } from '../../core'
import type { Collection } from '../../core/types/expected'
import { indent } from '../../report/text'
import { hasTag, IgnoringCase, type Tag } from '../../vocabulary/tags'
import { expectNeedle, Haystack, type Needle } from '../string/text-search'
import { expectSomeEntries } from '../support/arguments'

/** Further checks on text. */
export interface TextContext {
  /**
   * The text contains the parts in this order, with gaps allowed. Each starts after the one before it has ended.
   *
   * @example it.containsInOrder(['connecting', /retry \d/, 'connected'])
   */
  containsInOrder(parts: Collection<Needle>, ...tags: Tag<'case'>[]): this
  /**
   * Moves the chain to the list of lines, without their ends. A line end at the very end adds no empty line.
   *
   * @example it.lines().last().startsWith('Done')
   */
  lines(): Context<string[]>
  /** Runs a block on the list of lines. */
  lines(block: Block<string[]>): this
}

declare module '../../index' {
  interface Contexts<T> {
    'must-satisfy:text': { subject: string; context: TextContext }
  }
}

interface Span {
  readonly start: number
  readonly end: number
}

function findFrom(haystack: Haystack, needle: string | RegExp, from: number): Span | undefined {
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
function findInOrder(haystack: Haystack, needles: readonly (string | RegExp)[]): Span[] {
  const spans: Span[] = []
  for (const needle of needles) {
    const span = findFrom(haystack, needle, spans.at(-1)?.end ?? 0)
    if (span === undefined) break
    spans.push(span)
  }
  return spans
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|[\n\r]/)
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines
}

defineContext('must-satisfy:text', value => typeof value === 'string', {
  containsInOrder: (it, given, ...tags) => {
    const parts = Array.from(expectSomeEntries(given))
    const needles = parts.map(expectNeedle)
    const haystack = new Haystack(it.content, hasTag(tags, IgnoringCase))
    const spans = findInOrder(haystack, needles)
    const found = spans.length
    judge(it, found === parts.length, ({ phrases, not, print }) => {
      const claim =
        phrases.containInOrder(not, print(parts)) + (haystack.ignoreCase ? ` (${phrases.ignoringCase})` : '')
      if (found === parts.length) return { claim }
      const part = print(parts[found])
      const earlier = findFrom(haystack, needles[found], 0)
      if (earlier === undefined) return { claim, details: [phrases.missing(part)] }
      const previous = phrases.partAt(print(parts[found - 1]), `[${spans[found - 1].start}]`)
      return {
        claim,
        details: [phrases.notFoundAfter(part, previous), ...indent([phrases.found(part, `[${earlier.start}]`)])],
      }
    })
  },
  lines: step((it, block) => moveTo(it, linesOf(it.content), { label: '.lines()', block })),
})
