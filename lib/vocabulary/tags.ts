import { hasTolerance, type Rules, DEFAULT_RULES } from '../compare/rules'
import { misuse } from '../core'
import { defineDisplay } from '../report/define-display'
import { print } from '../report/print'
import { settings } from '../report/settings'
import { isObject, isRevoked } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import type { ExistingPaths } from '../core/types/paths'
import type { Excluding, Tag } from '../core/types/tag'

export type { Excluding, Tag }

/** A tag for a comparison with values of type `T`, in which `Path` is excluded. */
export type EqualityTag<T, Path extends string = never> =
  Tag<'case' | 'equality'> | (Excluding<Path> & NoInfer<ExistingPaths<T, Path>>)

/** How often something should occur. */
export interface Counts {
  readonly least: number
  readonly most: number
}

/** On the prototype of every tag, so that those of a second copy of the package count too. */
const BRAND = Symbol.for('must-satisfy.tag')

class RuntimeTag {
  constructor(
    readonly name: string,
    readonly rules?: Partial<Rules>,
    readonly counts?: Counts,
    readonly percent?: number,
  ) {}
}

Object.defineProperty(RuntimeTag.prototype, BRAND, { value: true })
defineDisplay(RuntimeTag, ({ name }) => name)

const tag = (name: string, rules?: Partial<Rules>, counts?: Counts): never =>
  new RuntimeTag(name, rules, counts) as never

/** Text compares without regard to case: values at every depth, but not keys. */
export const IgnoringCase: Tag<'case'> = tag('IgnoringCase', { ignoreCase: true })
/** Text compares, and is searched, without the escape sequences of terminals: colours, movements and links. */
export const IgnoringAnsi: Tag<'case'> = tag('IgnoringAnsi', { ignoreAnsi: true })
/** Lists, at every depth, may have their elements in any order. Duplicates still count. */
export const IgnoringOrder: Tag<'equality'> = tag('IgnoringOrder', { ignoreOrder: true })
/** Two objects of one class that has an `equals` method are compared by that method alone. */
export const UsingEquals: Tag<'equality'> = tag('UsingEquals', { useEquals: true })
/** A key whose value is `undefined`, and a hole in a list, count as absent, at every depth. */
export const IgnoringUndefined: Tag<'equality'> = tag('IgnoringUndefined', { ignoreUndefined: true })
/** Text compares trimmed, with each run of white space, line ends included, as one space: values, but not keys. */
export const IgnoringWhitespace: Tag<'equality'> = tag('IgnoringWhitespace', { ignoreWhitespace: true })
/** The elements of a collection compare by `Object.is`, not by their content. */
export const ByIdentity: Tag<'equality'> = tag('ByIdentity', { byIdentity: true })
/**
 * Also tells apart what chai, Jest and node:assert do, such as `0` from `-0`, and an object without a prototype from
 * a plain one. `must-satisfy migrate` writes it where a test spells out `-0`.
 */
export const Pedantic: Tag<'equality'> = tag('Pedantic', { pedantic: true })
/** The bounds of `isBetween` do not count. */
export const Exclusive: Tag<'bounds'> = tag('Exclusive')
/**
 * For generated values: an expected text, list or pattern may be empty, which is otherwise a `UsageError`. It also lets
 * `each` hold on an empty collection.
 *
 * @example it.startsWith(prefix, AllowingEmpty)
 */
export const AllowingEmpty: Tag<'emptiness'> = tag('AllowingEmpty')
/** After `containsExactly(…).and`, the elements must also be in the order of the expected ones. */
export const InTheSameOrder: Tag<'order'> = tag('InTheSameOrder')

/** By how much a number may miss the expected one: an amount, or a `percent` of the expected number. */
export type Tolerance = number | Tag<'percent'>

/**
 * A tolerance that is taken of the expected value, for `isCloseTo`, `closeTo` and `within`. Around 0 it leaves no room.
 *
 * @example it.isCloseTo(1500, percent(1))
 */
export function percent(amount: number): Tag<'percent'> {
  if (!Number.isFinite(amount) || amount < 0) {
    throw new UsageError(`percent needs a finite number of 0 or more, but was given ${print(amount)}.`)
  }
  return new RuntimeTag(`percent(${amount})`, undefined, undefined, amount) as never
}

/** A `Tolerance` as the rules of a comparison have it; nothing if it is none. */
export function toleranceOf(given: unknown): Pick<Rules, 'tolerance' | 'percent'> | undefined {
  if (typeof given === 'number')
    return Number.isFinite(given) && given >= 0 ? { tolerance: given, percent: 0 } : undefined
  const amount = isTag(given) ? (given as RuntimeTag).percent : undefined
  return amount === undefined ? undefined : { tolerance: 0, percent: amount }
}

export function toleranceText(given: unknown): string {
  const amount = isTag(given) ? (given as RuntimeTag).percent : undefined
  return amount === undefined ? print(given) : settings().phrases.percent(print(amount))
}

/**
 * Numbers, at every depth, may differ by up to the tolerance.
 *
 * @example it.isEqualTo({ total: 0.3 }, within(0.001))
 */
export function within(tolerance: Tolerance): Tag<'equality'> {
  const rules = toleranceOf(tolerance)
  if (rules === undefined) {
    throw new UsageError(`within needs a finite tolerance of 0 or more, but was given ${tagText(tolerance)}.`)
  }
  return tag('within', rules)
}

/**
 * Leaves paths out of a comparison, and lets the expected value leave them out. `*` stands for any key or index,
 * and `**` for any depth, as in `'**.id'`. In a check on a collection, paths start at its elements.
 *
 * @example it.isEqualTo(expected, excluding('id', 'lines.*.createdAt'))
 */
export function excluding<Path extends string>(...excluded: [Path, ...Path[]]): Excluding<NoInfer<Path>> {
  if (excluded.length === 0 || excluded.some(path => typeof path !== 'string' || path.split('.').includes(''))) {
    throw new UsageError(`excluding needs paths such as 'lines.*.id', but was given ${print(excluded)}.`)
  }
  const everything = excluded.find(path => path.includes('**') && /^[*.]+$/.test(path))
  if (everything !== undefined) {
    throw new UsageError(
      `excluding was given ${print(everything)}, which leaves nothing to compare. Name a key, as in '**.id'.`,
    )
  }
  return tag('excluding', { excluded: excluded.map(path => path.split('.')) })
}

function count(name: string, times: number, counts: Counts): Tag<'count'> {
  if (!Number.isSafeInteger(times) || times < 0) {
    throw new UsageError(`${name} needs a whole number of 0 or more, but was given ${print(times)}.`)
  }
  return tag(`${name}(${times})`, undefined, counts)
}

/** The entry occurs this many times. */
export const exactly = (times: number): Tag<'count'> => count('exactly', times, { least: times, most: times })
/** The entry occurs this many times or more. It combines with `atMost`. */
export const atLeast = (times: number): Tag<'count'> => count('atLeast', times, { least: times, most: Infinity })
/** The entry occurs this many times or fewer, which includes never. It combines with `atLeast`. */
export const atMost = (times: number): Tag<'count'> => count('atMost', times, { least: 0, most: times })

/** It reads no property of the value, which may be a mock that answers to every key, or throws at any. */
export const isTag = (value: unknown): boolean =>
  isObject(value) && !isRevoked(value) && Object.hasOwn(Object.getPrototypeOf(value) ?? {}, BRAND)

export const tagText = (given: unknown): string => (isTag(given) ? (given as RuntimeTag).name : print(given))

/** By its name, since it may come from a second copy of the package. */
export const isSameTag = (given: unknown, tag: Tag<string>): boolean => isTag(given) && tagText(given) === tagText(tag)

function notATag(given: unknown, allowed: string): UsageError {
  const shown = tagText(given)
  const advice = isTag(given) ? '' : ' Several values go in one array, and a message in because(reason, block).'
  return misuse(`takes ${allowed} after its first argument, but was given ${shown}.${advice}`)
}

/** Whether the one tag that a check takes was given. */
export function hasTag(given: readonly unknown[], only: Tag<string>): boolean {
  const stray = given.findIndex(each => !isSameTag(each, only))
  if (stray !== -1) throw notATag(given[stray], `only the tag ${tagText(only)}`)
  return given.length > 0
}

/** Whether `AllowingEmpty` is among the tags, and the other tags. */
export function splitEmptiness(given: readonly unknown[]): { allowsEmpty: boolean; others: unknown[] } {
  const others = given.filter(each => !isSameTag(each, AllowingEmpty))
  return { allowsEmpty: others.length < given.length, others }
}

/** Whether a search in text can take this tag. */
export const isTextTag = (given: unknown): boolean => isSameTag(given, IgnoringCase) || isSameTag(given, IgnoringAnsi)

/** The rules of a search in text. */
export function textRulesOf(given: readonly unknown[]): Rules {
  const stray = given.findIndex(each => !isTextTag(each))
  if (stray !== -1) throw notATag(given[stray], 'only the tag IgnoringCase or IgnoringAnsi')
  return rulesOf(given)
}

export function rulesOf(given: readonly unknown[], base: Rules = DEFAULT_RULES): Rules {
  let rules = base
  for (const each of given) {
    const more = isTag(each) ? (each as RuntimeTag).rules : undefined
    if (more === undefined) throw notATag(each, 'only tags such as IgnoringCase')
    if (more.tolerance !== undefined && hasTolerance(rules)) throw misuse('takes one tolerance, but was given two.')
    rules = { ...rules, ...more, excluded: [...rules.excluded, ...(more.excluded ?? [])] }
  }
  return rules
}

/**
 * For an extension that takes counts: what `exactly`, `atLeast` and `atMost` among its tags come to together, and
 * the other tags. `most` may be `Infinity`. Counts that cannot hold or cannot fail are a `UsageError`.
 *
 * @example const { counts = { least: 1, most: Infinity }, others } = splitCounts(tags)
 */
export function splitCounts<Given>(given: readonly Given[]): {
  counts: Counts | undefined
  others: Exclude<Given, Tag<'count'>>[]
} {
  const countsIn = (each: unknown): Counts | undefined => (isTag(each) ? (each as RuntimeTag).counts : undefined)
  const all = given.flatMap(each => countsIn(each) ?? [])
  const others = given.filter((each): each is Exclude<Given, Tag<'count'>> => countsIn(each) === undefined)
  if (all.length === 0) return { counts: undefined, others }
  const least = Math.max(...all.map(counts => counts.least))
  const most = Math.min(...all.map(counts => counts.most))
  if (least > most) throw misuse(`was given counts that cannot hold: at least ${least} and at most ${most}.`)
  if (least === 0 && most === Infinity)
    throw misuse('was given atLeast(0), which cannot fail. Raise it, or add atMost.')
  return { counts: { least, most }, others }
}

export const fitsCounts = (found: number, counts: Counts | undefined): boolean =>
  counts === undefined ? found > 0 : found >= counts.least && found <= counts.most

/** How many occurrences decide the verdict. */
export const enoughFor = (counts: Counts | undefined): number =>
  counts === undefined ? 1 : counts.most === Infinity ? counts.least : counts.most + 1

export function containClaim(not: string, entry: string, counts: Counts | undefined): string {
  const { phrases } = settings()
  if (counts === undefined) return phrases.contain(not, entry)
  return phrases.containOften(not, entry, phrases.howOften(counts.least, counts.most))
}
