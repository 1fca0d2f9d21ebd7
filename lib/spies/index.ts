import {
  type Block,
  type Context,
  defineContext,
  type Expected,
  judge,
  moveTo,
  splitCounts,
  step,
  type Tag,
  UsageError,
} from '../index'
import { Comparison } from './comparing'
import { callsOf, isSpy } from './recorded'

/**
 * Checks on a spy of sinon, node:test, Jest or Vitest, whose calls take the arguments `Args`. On a function that is
 * no spy they fail, negated too.
 */
export interface SpyContext<Args extends readonly unknown[]> {
  /**
   * The spy was called at least once, or as often as the counts say.
   *
   * @example it.wasCalled(exactly(2))
   */
  wasCalled(...counts: Tag<'count'>[]): this
  /**
   * At least one call, or as many as the counts say, had these arguments and no more. They compare as in `isEqualTo`.
   * A spy keeps references, so an argument that was changed after the call compares as it is now.
   *
   * @example it.wasCalledWith(['ann', { retries: Positive }], atMost(2))
   */
  wasCalledWith(
    argumentList: { readonly [Index in keyof Args]: Expected<Args[Index]> },
    ...tags: (Tag<'count'> | Tag<'case' | 'equality'>)[]
  ): this
  /**
   * Moves the chain to the list of the calls so far, each a list of arguments. It is no check by itself.
   *
   * @example it.calls().last().isEqualTo(['bye'])
   */
  calls(): Context<Args[]>
  /** Runs a block on the list of calls. The chain stays where it is. */
  calls(block: Block<Args[]>): this
}

/** A method that was replaced by a spy keeps its type, and what `spyOn` returns is not always typed as callable. */
type Spied =
  | ((...args: never) => unknown)
  | (abstract new (...args: never) => unknown)
  | { readonly mock: { readonly calls: readonly unknown[] } }

type ArgumentsOf<T> = 0 extends 1 & T
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the arguments of `any` are `any`
    any[]
  : T extends { readonly mock: { readonly calls: readonly (infer Args extends readonly unknown[])[] } }
    ? Args
    : T extends (...args: infer Args) => unknown
      ? Args
      : T extends abstract new (...args: infer Args) => unknown
        ? Args
        : unknown[]

declare module '../index' {
  interface Contexts<T> {
    spy: { subject: Spied; context: SpyContext<ArgumentsOf<T>> }
  }
}

type Writer = Parameters<Parameters<typeof judge>[2]>[0]

const MAX_LISTED = 10
const ONCE_OR_MORE = { least: 1, most: Infinity }

const argumentsText = ({ print }: Writer, args: readonly unknown[]): string =>
  args.length > MAX_LISTED ? `(${print(args).slice(1, -1)})` : `(${Array.from(args, arg => print(arg)).join(', ')})`

/** The calls in their order. If there are too many, those that match are the ones to keep. */
function callLines(writer: Writer, calls: readonly unknown[][], matching: ReadonlySet<number> = new Set()): string[] {
  const { phrases } = writer
  const shown = [...new Set([...matching, ...calls.slice(0, MAX_LISTED).keys()])].slice(0, MAX_LISTED)
  const lines = shown
    .sort((a, b) => a - b)
    .map(index =>
      phrases[matching.has(index) ? 'matchingCall' : 'call'](`[${index}]`, argumentsText(writer, calls[index])),
    )
  return calls.length > shown.length ? [...lines, phrases.andMore(calls.length - shown.length)] : lines
}

defineContext('spy', isSpy, {
  wasCalled: (it, ...tags) => {
    const { counts, others } = splitCounts(tags)
    if (others.length > 0) {
      throw new UsageError('wasCalled takes only counts, such as exactly(2). For arguments, use wasCalledWith.')
    }
    const { least, most } = counts ?? ONCE_OR_MORE
    const calls = callsOf(it.content)
    judge(it, calls.length >= least && calls.length <= most, writer => ({
      claim: writer.phrases.beCalled(writer.not, counts && writer.phrases.howOften(least, most)),
      but: writer.phrases.wasCalled(calls.length),
      details: callLines(writer, calls),
    }))
  },
  wasCalledWith: (it, expected, ...tags) => {
    if (!Array.isArray(expected)) {
      throw new UsageError("wasCalledWith needs the arguments in one array, as in wasCalledWith(['ann', 2]).")
    }
    const { counts, others } = splitCounts(tags)
    const { least, most } = counts ?? ONCE_OR_MORE
    const calls = callsOf(it.content)
    const comparison = new Comparison(calls, expected, others)
    const { matching, unreadable } = comparison
    const holds = matching.size >= least && matching.size <= most
    // A call that cannot be compared matters unless enough others match and there is no upper bound.
    const isOpen = unreadable !== undefined && !(holds && most === Infinity)
    judge(it, isOpen ? undefined : holds, writer => {
      const { phrases, not } = writer
      const hasMiss = matching.size < Math.min(least, calls.length)
      return {
        claim: phrases.beCalledWith(not, argumentsText(writer, expected), counts && phrases.howOften(least, most)),
        but: calls.length === 0 ? phrases.wasCalled(0) : phrases.hadMatchingCalls(matching.size, calls.length),
        details: [...callLines(writer, calls, matching), ...(unreadable ?? (hasMiss ? comparison.nearestMiss() : []))],
      }
    })
  },
  calls: step((it, block) => {
    if (block !== undefined && typeof block !== 'function') {
      throw new UsageError('calls takes a block or nothing. For one call, use calls().at(index).')
    }
    return moveTo(it, callsOf(it.content), { label: '.calls()', block })
  }),
})
