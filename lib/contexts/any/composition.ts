import {
  type AnyBlock,
  attempt,
  type Block,
  checkWith,
  expectFunction,
  expectNoMore,
  expectVerdict,
  extendBuiltIn,
  type It,
  judge,
  needs,
  placeOf,
  runUnder,
  step,
} from '../../core'
import { type Findings, findingLines, someLines } from '../../report/judgement'
import { indent } from '../../report/text'
import { isNullish } from '../../values/kinds'

export interface CompositionChecks<T> {
  /**
   * Runs a block on the same subject, as one check that `not` can negate.
   *
   * @example it.not.all(n => { n.is(Positive); n.is(Even) })
   */
  all(block: Block<T>): this
  /** Runs a block on the same subject, with a clue shown beside its failures. */
  all(clue: string, block: Block<T>): this
  /**
   * At least one of the blocks holds. Otherwise the report says why each failed.
   *
   * @example it.any([id => id.is(Null), id => id.is(Positive)])
   */
  any(blocks: readonly Block<T>[]): this
  /** At least one of the blocks holds, with a clue shown beside the failure. */
  any(clue: string, blocks: readonly Block<T>[]): this
  /**
   * Runs a block, with a reason shown beside its failures.
   *
   * @example it.because('parcels are routed by zip', address => address.property('zip').hasLength(4))
   */
  because(reason: string, block: Block<T>): this
  /**
   * Names the subject in every failure from here on. It is no check.
   *
   * @example it.describedAs('the cheapest offer').isLessThan(20)
   */
  describedAs(name: string): this
  /**
   * Says how to print the subject in every failure from here on. Its parts and differences still print as usual.
   *
   * @example it.displayedAs(flags => flags.toString(2)).is(Even)
   */
  displayedAs(format: (subject: T) => string): this
  /**
   * A predicate, which is never handed `null` or `undefined`, holds. The report reads "should", the phrase, and
   * `expected` if it is given.
   *
   * @example it.check('be a multiple of', n => n % base === 0, base)
   */
  check(phrase: string, holds: (subject: NonNullable<T>) => boolean, expected?: unknown): this
  /**
   * Fails with a message of your own. The block goes on.
   *
   * @example it.fail('the order has no payer')
   */
  fail(message: string): this
}

function expectText(text: unknown, what: string): string {
  if (typeof text !== 'string' || text === '') throw needs(what, text)
  return text
}

function judgeAlternatives(it: It, blocks: unknown): void {
  if (!Array.isArray(blocks) || blocks.length === 0) throw needs('an array of one or more blocks', blocks)
  for (const block of blocks) expectFunction(block, 'blocks in its array')
  const misses: Findings[] = []
  for (const block of blocks as AnyBlock[]) {
    const outcome = attempt(placeOf(it), block)
    if (outcome === true) break
    misses.push(outcome)
  }
  const holds = misses.length < blocks.length
  const verdict = holds || (misses.some(miss => miss.verdict === undefined) ? undefined : false)
  judge(it, verdict, ({ phrases, not }) => ({
    claim: phrases.satisfyAny(not, blocks.length),
    details: holds
      ? [phrases.alternativeHeld(misses.length + 1)]
      : someLines(misses, miss => [phrases.alternative(misses.indexOf(miss) + 1), ...indent(findingLines(miss))]),
  }))
}

extendBuiltIn('any', {
  all: (it, first, second) => {
    if (typeof first === 'string') return runUnder(it, { text: first, isReason: false }, second as AnyBlock)
    if (second !== undefined) expectNoMore([second], 'Put all checks in one block.')
    runUnder(it, undefined, first)
  },
  any: (it, first, second) => {
    if (typeof first === 'string') return it.all(first, same => judgeAlternatives(same, second))
    if (Array.isArray(first) && second !== undefined) expectNoMore([second], 'Put all alternatives in one array.')
    judgeAlternatives(it, first)
  },
  because: (it, reason, block) => runUnder(it, { text: expectText(reason, 'a reason first'), isReason: true }, block),
  describedAs: step((it, name) => {
    placeOf(it).name = expectText(name, 'a name')
    return it
  }),
  displayedAs: step((it, format) => {
    placeOf(it).format = expectFunction(format, 'a function that returns text')
    return it
  }),
  check: checkWith({ arity: 3 }, (it, phrase, holds, ...expected) => {
    expectText(phrase, "a phrase first, such as 'be even'")
    expectFunction(holds, 'a predicate as its second argument')
    const subject = it.content
    return judge(it, isNullish(subject) ? undefined : expectVerdict(holds(subject)), ({ phrases, not, print }) => ({
      claim: phrases.custom(not, expected.length === 0 ? phrase : `${phrase} ${print(expected[0])}`),
    }))
  }),
  fail: step((it, message) => {
    expectText(message, 'a message')
    return judge(it, false, () => ({ claim: message, verbatim: true }))
  }),
})
