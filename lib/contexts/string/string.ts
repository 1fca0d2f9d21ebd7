import {
  type Block,
  checkWith,
  type Context,
  defineBuiltIn,
  type It,
  judge,
  moveTo,
  needs,
  oppositeOf,
  step,
} from '../../core'
import { rulesText } from '../../report/comparison'
import { type Explanation, someLines, type Writer } from '../../report/judgement'
import { indent } from '../../report/text'
import { firstDifference, SHORT_TEXT, textDifference, textWindow } from '../../report/text-difference'
import { isRegExp } from '../../values/kinds'
import { expectSomeEntries, type Needle } from '../../vocabulary/arguments'
import type { Collection } from '../../core/types/expected'
import { naturalOrderChecks, type OrderedContext } from '../ordered'
import { judgeSize, type Size } from '../support/size'
import {
  ByIdentity,
  containClaim,
  enoughFor,
  fitsCounts,
  isSameTag,
  splitCounts,
  splitEmptiness,
  type Tag,
  textRulesOf,
} from '../../vocabulary/tags'
import { findFrom, findInOrder, Haystack } from './text-search'

export interface StringChecks extends OrderedContext<string> {
  /**
   * The text has this length in UTF-16 units, which may be an adjective.
   *
   * @example it.hasLength(4)
   */
  hasLength(length: Size): this
  /**
   * The text starts with a prefix.
   *
   * @example it.startsWith('https://')
   */
  startsWith(prefix: string, ...tags: Tag<'case' | 'emptiness'>[]): this
  /**
   * The text ends with a suffix.
   *
   * @example it.endsWith('.JSON', IgnoringCase)
   */
  endsWith(suffix: string, ...tags: Tag<'case' | 'emptiness'>[]): this
  /**
   * The text contains a string, a number or a match. Occurrences overlap: `'aa'` is in `'aaaa'` three times.
   *
   * @example it.contains('error', atLeast(1), atMost(3), IgnoringCase)
   */
  contains(part: Needle, ...tags: Tag<'case' | 'count' | 'emptiness'>[]): this
  /**
   * The text does not contain a string, a number or a match.
   *
   * @example it.doesntContain('password')
   */
  doesntContain(part: Needle, ...tags: Tag<'case' | 'emptiness'>[]): this
  /**
   * The text contains each of the parts, in any order.
   *
   * @example it.containsAllOf(['Bern', 3011])
   */
  containsAllOf(parts: Collection<Needle>, ...tags: Tag<'case' | 'emptiness'>[]): this
  /**
   * The text contains at least one of the parts.
   *
   * @example it.containsAnyOf(['ok', 'done'])
   */
  containsAnyOf(parts: Collection<Needle>, ...tags: Tag<'case' | 'emptiness'>[]): this
  /**
   * The text contains none of the parts.
   *
   * @example it.containsNoneOf(['undefined', 'NaN'])
   */
  containsNoneOf(parts: Collection<Needle>, ...tags: Tag<'case' | 'emptiness'>[]): this
  /**
   * The text contains the parts in this order, with gaps allowed. Each starts after the one before it has ended.
   *
   * @example it.containsInOrder(['connecting', /retry \d/, 'connected'])
   */
  containsInOrder(parts: Collection<Needle>, ...tags: Tag<'case' | 'emptiness'>[]): this
  /**
   * The pattern is found somewhere in the text: anchor it to match whole. Its `lastIndex` plays no part.
   *
   * @example it.matches(/^A-\d+$/)
   */
  matches(pattern: RegExp, ...tags: Tag<'case'>[]): this
  /**
   * The pattern is found nowhere in the text.
   *
   * @example it.doesntMatch(/\s$/)
   */
  doesntMatch(pattern: RegExp, ...tags: Tag<'case'>[]): this
  /**
   * Moves the chain to the list of lines, without their ends. A line end at the very end adds no empty line.
   *
   * @example it.lines().last().startsWith('Done')
   */
  lines(): Context<string[]>
  /** Runs a block on the list of lines. */
  lines(block: Block<string[]>): this
}

/**
 * Checks on text. Looking for `''`, which is in every text, is a `UsageError` without `AllowingEmpty`.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface StringContext extends StringChecks {}

declare module '../../index' {
  interface Contexts<T> {
    string: { subject: string; context: StringContext }
  }
}

function haystackOf(it: Context<string>, tags: readonly unknown[]): Haystack {
  if (tags.length === 0) return new Haystack(it.content)
  const { allowsEmpty, others } = splitEmptiness(tags)
  return new Haystack(it.content, textRulesOf(others), allowsEmpty)
}

/** A subject of unknown type may be a list or a text, in which `ByIdentity` changes nothing. */
const withoutIdentity = (tags: readonly unknown[]): unknown[] => tags.filter(tag => !isSameTag(tag, ByIdentity))

function judgeText(it: It, { text, rules }: Haystack, holds: boolean, explain: (writer: Writer) => Explanation): void {
  const hadEscapes = text !== it.content
  judge(it, holds, writer => {
    const { claim, but, ...rest } = explain(writer)
    // The indexes in the details are those of the text without its escapes.
    const searched = hadEscapes ? writer.phrases.was(writer.print(text)) : undefined
    return { ...rest, claim: claim + rulesText(rules), but: but ?? searched }
  })
}

/** The place of a match, if the text is too long for the sentence to show it. */
const foundLines = ({ phrases }: Writer, { text }: Haystack, at: number): string[] =>
  at === -1 || text.length <= SHORT_TEXT ? [] : [phrases.found(textWindow(text, at), `[${at}]`)]

/** More of a long text than the sentence has room for, since what was looked for may nearly be there. */
function nearMissLines({ phrases }: Writer, haystack: Haystack, needle: string | RegExp): string[] {
  if (typeof needle !== 'string' || haystack.text.length <= SHORT_TEXT) return []
  for (let length = needle.length; length >= Math.max(4, needle.length / 4); length = Math.floor(length * 0.75)) {
    const { first } = new Haystack(haystack.text, { ...haystack.rules, ignoreCase: true }).find(needle.slice(0, length))
    if (first !== -1) return [phrases.nearestMiss(textWindow(haystack.text, first + length), `[${first}]`)]
  }
  return []
}

function judgeParts(
  it: Context<string>,
  claim: 'containAllOf' | 'containAnyOf',
  given: unknown,
  tags: unknown[],
): void {
  const haystack = haystackOf(it, tags)
  const parts = Array.from(expectSomeEntries(given, haystack.allowsEmpty))
  const results = parts.map(part => ({ part, at: haystack.find(haystack.expectNeedle(part)).first }))
  const [found, missing] = [results.filter(({ at }) => at !== -1), results.filter(({ at }) => at === -1)]
  const wantsAll = claim === 'containAllOf'
  judgeText(it, haystack, wantsAll ? missing.length === 0 : found.length > 0, ({ phrases, not, print }) => ({
    claim: phrases[claim](not, print(parts)),
    details: wantsAll
      ? someLines(missing, ({ part }) => phrases.missing(print(part)))
      : someLines(found, ({ part, at }) => phrases.found(print(part), `[${at}]`)),
  }))
}

function judgeEnd(it: Context<string>, claim: 'startWith' | 'endWith', part: unknown, tags: unknown[]): void {
  const haystack = haystackOf(it, tags)
  const wanted = haystack.expectText(part)
  const { text, comparable, ignoreCase } = haystack
  const holds =
    claim === 'startWith' ? comparable.startsWith(haystack.fold(wanted)) : comparable.endsWith(haystack.fold(wanted))
  judgeText(it, haystack, holds, ({ phrases, not, print }) => {
    const start = claim === 'startWith' ? 0 : Math.max(0, text.length - wanted.length)
    const at = firstDifference(text.slice(start), wanted, ignoreCase)
    const difference = [textWindow(wanted, at), textWindow(text, start + at)]
    const sides = [
      phrases.sentence(phrases.textAt(start + at), phrases.be('', difference[0]), phrases.was(difference[1])),
    ]
    const { diff } = holds
      ? { diff: undefined }
      : textDifference(text.slice(start, start + wanted.length), wanted, ignoreCase, 1, 0)
    const details = holds || text.length <= SHORT_TEXT ? [] : sides
    return { claim: phrases[claim](not, print(wanted)), details, diff: diff && { ...diff, isShown: true } }
  })
}

function judgeInOrder(it: Context<string>, given: unknown, tags: unknown[]): void {
  const haystack = haystackOf(it, tags)
  const parts = Array.from(expectSomeEntries(given, haystack.allowsEmpty))
  const needles = parts.map(part => haystack.expectNeedle(part))
  const spans = findInOrder(haystack, needles)
  const found = spans.length
  judgeText(it, haystack, found === parts.length, ({ phrases, not, print }) => {
    const claim = phrases.containInOrder(not, print(parts))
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
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|[\n\r]/)
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines
}

defineBuiltIn('string', value => typeof value === 'string', {
  ...naturalOrderChecks,
  hasLength: (it, length) => judgeSize(it, 'Length', it.content.length, length),
  startsWith: checkWith({ arity: Infinity }, (it, prefix, ...tags) => judgeEnd(it, 'startWith', prefix, tags)),
  endsWith: checkWith({ arity: Infinity }, (it, suffix, ...tags) => judgeEnd(it, 'endWith', suffix, tags)),
  contains: checkWith({ arity: Infinity }, (it, part, ...tags) => {
    const { counts, others } = splitCounts(tags)
    const haystack = haystackOf(it, withoutIdentity(others))
    const needle = haystack.expectNeedle(part)
    const { count, first } = haystack.find(needle, enoughFor(counts))
    judgeText(it, haystack, fitsCounts(count, counts), writer => ({
      claim: containClaim(writer.not, writer.print(part), counts),
      but: counts && writer.phrases.occurred(haystack.find(needle, Infinity).count, writer.actual),
      details: first === -1 ? nearMissLines(writer, haystack, needle) : foundLines(writer, haystack, first),
    }))
  }),
  doesntContain: checkWith({ arity: Infinity, opposite: 'contains' }, (it, part, ...tags) => {
    textRulesOf(splitEmptiness(withoutIdentity(tags)).others)
    it.not.contains(part, ...tags)
  }),
  containsAllOf: checkWith({ arity: Infinity }, (it, parts, ...tags) => judgeParts(it, 'containAllOf', parts, tags)),
  containsAnyOf: checkWith({ arity: Infinity }, (it, parts, ...tags) => judgeParts(it, 'containAnyOf', parts, tags)),
  containsNoneOf: oppositeOf('containsAnyOf'),
  containsInOrder: checkWith({ arity: Infinity }, (it, parts, ...tags) => judgeInOrder(it, parts, tags)),
  matches: checkWith({ arity: Infinity, asks: 'pattern' }, (it, pattern, ...tags) => {
    if (!isRegExp(pattern)) throw needs('a RegExp (for text, use contains)', pattern)
    const haystack = new Haystack(it.content, textRulesOf(tags))
    const { first } = haystack.find(pattern)
    judgeText(it, haystack, first !== -1, writer => ({
      claim: writer.phrases.match(writer.not, writer.print(pattern)),
      details: foundLines(writer, haystack, first),
    }))
  }),
  doesntMatch: oppositeOf('matches'),
  lines: step((it, block) => moveTo(it, linesOf(it.content), { label: '.lines()', block })),
})
