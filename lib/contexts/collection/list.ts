import { longestRun, runLength } from '../../compare/unordered/search'
import { type Block, checkWith, type Context, defineBuiltIn, type It, needs, step } from '../../core'
import { mismatchLines, sidesOf } from '../../report/comparison'
import type { Explain } from '../../report/judgement'
import { settings } from '../../report/settings'
import { linesWith } from '../../report/print'
import { isList } from '../../values/kinds'
import { expectEntries } from '../../vocabulary/arguments'
import { type ElementOf, stepToElement } from './collection'
import { Search } from './search'
import { isSubsetOf, type SubsetChecks } from './set'
import type { Size } from '../support/size'
import type { EntriesOrWider, Value } from '../../core/types/wider'
import type { EqualityTag } from '../../vocabulary/tags'

export interface ListChecks<E, Subject> extends SubsetChecks<E> {
  /**
   * Moves the chain to an element. A negative index counts from the end, and one out of range fails.
   *
   * @example it.at(-1).isEqualTo('done')
   */
  at<Index extends number>(index: Index): Context<ElementAt<Subject, Index, E>>
  /** Runs a block on an element. */
  at<Index extends number>(index: Index, block: NoInfer<Block<ElementAt<Subject, Index, E>>>): this
  /** Runs a block that takes any element of a tuple. */
  at(index: number, block: Block<E>): this
  /**
   * The list has this length, which may be an adjective.
   *
   * @example it.hasLength(3)
   */
  hasLength(length: Size): this
  /**
   * The entries fit elements that follow each other without a gap.
   *
   * @example it.containsSubList([2, 3])
   */
  containsSubList<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
  /**
   * The entries fit the first elements.
   *
   * @example it.startsWith([0x89, 0x50])
   */
  startsWith<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
  /**
   * The entries fit the last elements.
   *
   * @example it.endsWith(['commit'])
   */
  endsWith<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
}

/**
 * Checks on an array or a typed array, besides those of every collection.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface ListContext<E, Subject = unknown> extends ListChecks<E, Subject> {}

/** In a tuple, the type at a position or at -1. Otherwise that of every element. */
export type ElementAt<List, Index extends number, E> = List extends readonly [unknown, ...unknown[]]
  ? `${Index}` extends keyof List
    ? List[`${Index}`]
    : [Index, List] extends [-1, readonly [...unknown[], infer Last]]
      ? Last
      : E
  : E

type List = readonly unknown[] | (ArrayBufferView & ArrayLike<unknown> & Iterable<unknown>)

declare module '../../index' {
  interface Contexts<T> {
    list: { subject: List; context: ListContext<ElementOf<T>, T> }
  }
}

/** Why a run of entries that starts at an index breaks off after so many. */
function breakLines(
  { comparer, elements }: Search,
  entries: ArrayLike<unknown>,
  start: number,
  length: number,
): string[] {
  if (length === entries.length) return []
  const index = start + length
  if (index >= elements.length) return linesWith(entries[length], settings().phrases.missing)
  return mismatchLines(comparer, elements[index], entries[length], `[${index}]`)
}

const slice = (list: ArrayLike<unknown>, start: number, length: number): unknown[] =>
  Array.prototype.slice.call(list, start, start + length)

function judgeEnd(it: It, claim: 'startWith' | 'endWith', given: unknown, tags: unknown[]): void {
  const entries = expectEntries(given)
  const search = new Search(it, tags)
  const spare = search.elements.length - entries.length
  const start = claim === 'startWith' ? 0 : Math.max(0, spare)
  const length = runLength(search.comparer, search.elements, entries, start)
  search.judge(length === entries.length, ({ phrases, not, actual, print }) => ({
    claim: phrases[claim](not, print(entries)),
    ...(spare < 0
      ? { but: phrases.hadLength(search.elements.length, actual) }
      : { details: breakLines(search, entries, start, length) }),
    diff:
      not === ''
        ? { ...sidesOf(slice(search.elements, start, entries.length), Array.from(entries)), isShown: true }
        : undefined,
  }))
}

defineBuiltIn('list', isList, {
  at: step((it, index, block) => {
    if (!Number.isSafeInteger(index)) throw needs('a whole number as its index', index)
    const list = it.content
    const explain: Explain = ({ phrases, not, actual }) => ({
      claim: phrases.haveIndex(not, String(index)),
      but: phrases.hadLength(list.length, actual),
    })
    return stepToElement(it, list, index < 0 ? list.length + index : index, explain, block)
  }),
  containsSubList: checkWith({ arity: Infinity }, (it, given, ...tags) => {
    const entries = expectEntries(given)
    const search = new Search(it, tags)
    const { start, length: longest } = longestRun(search.comparer, search.elements, entries)
    search.judge(longest === entries.length, ({ phrases, not, print }, lines) => ({
      claim: phrases.containSubList(not, print(entries)),
      details:
        longest > 0
          ? [phrases.longestRun(longest, `[${start}]`), ...breakLines(search, entries, start, longest)]
          : lines.missing(entries, entries.length > 0 ? [0] : []),
    }))
  }),
  startsWith: checkWith({ arity: Infinity }, (it, entries, ...tags) => judgeEnd(it, 'startWith', entries, tags)),
  endsWith: checkWith({ arity: Infinity }, (it, entries, ...tags) => judgeEnd(it, 'endWith', entries, tags)),
  isSubsetOf,
})
