import { distanceOf, fewTies, MAX_TIES } from '../../compare/differences/nearest'
import {
  type AnyBlock,
  attempt,
  type Block,
  checkWith,
  expectFunction,
  isUnderNegation,
  type It,
  judge,
  oppositeOf,
  placeOf,
  runOn,
} from '../../core'
import { type Findings, findingLines, someLines } from '../../report/judgement'
import { linesWith, roomFor } from '../../report/print'
import { listLimit } from '../../report/settings'
import { functionText, indent } from '../../report/text'
import { elementsOf } from '../../values/elements'
import { AllowingEmpty, hasTag, type Tag } from '../../vocabulary/tags'
import type { Members } from './membership'

/** Blocks over the elements of a collection. */
export interface Quantifiers<E> {
  /**
   * The block holds for every element, and each failure carries its index. An empty collection fails, negated too,
   * unless `AllowingEmpty` is given.
   *
   * @example it.each(line => line.property('qty').is(Positive))
   */
  each(block: Block<E>, emptiness?: Tag<'emptiness'>): this
  /**
   * The block holds for at least one element.
   *
   * @example it.some(user => user.property('admin').is(true))
   */
  some(block: Block<E>): this
  /**
   * The block applies to every element and fails for each: `none(n => n.isGreaterThan(0))` fails on `[NaN]`.
   *
   * @example it.none(line => line.property('qty').is(Zero))
   */
  none(block: Block<E>): this
}

/** Measuring a miss takes a second comparison, so only so many are kept for that. */
const MAX_MISSES = 5000

type Miss = [index: number, findings: Findings]

/** What a block made of the elements: those it held for, the first it did not apply to, and those it failed for. */
class Survey {
  readonly held: number[] = []
  readonly inapplicable: Miss[] = []
  readonly misses: Miss[] = []

  constructor(it: It, elements: ArrayLike<unknown>, block: AnyBlock, enough: number) {
    const place = placeOf(it)
    let fewest = Infinity
    for (let index = 0; index < elements.length && this.held.length < enough; index++) {
      const outcome = attempt(place.element(index, elements[index]), block)
      if (outcome === true) this.held.push(index)
      else if (outcome.verdict === undefined) {
        if (this.inapplicable.length < listLimit()) this.inapplicable.push([index, outcome])
      } else if (this.misses.length < MAX_MISSES || outcome.failed < fewest) {
        this.misses.push([index, outcome])
        fewest = Math.min(fewest, outcome.failed)
      }
    }
  }

  /** The misses with the fewest differences. */
  nearest(): Miss[] {
    let [nearest, least]: [Miss[], number] = [[], Infinity]
    for (const miss of this.misses) {
      const mayCount = nearest.length > MAX_TIES ? miss[1].failed < least : miss[1].failed <= least
      const distance = mayCount ? distanceOf(miss[1]) : Infinity
      if (distance < least) [nearest, least] = [[miss], distance]
      else if (distance === least) nearest.push(miss)
    }
    return fewTies(nearest)
  }

  inapplicableLines(): string[] {
    return this.inapplicable.flatMap(([index, findings]) => findingLines(findings, `[${index}]`))
  }
}

const TO_COUNT = 'To count elements, use contains(satisfying(block), exactly(n)).'

export const quantifiers = {
  each: checkWith({ arity: Infinity }, (it: Members, block: AnyBlock, ...tags: unknown[]): void => {
    expectFunction(block)
    const allowsEmpty = hasTag(tags, AllowingEmpty)
    const elements = elementsOf(it.content)
    if (elements.length > 0 && !isUnderNegation(it)) {
      const place = placeOf(it)
      for (let index = 0; index < elements.length; index++) runOn(it, place.element(index, elements[index]), block)
      return
    }
    const survey = new Survey(it, elements, block, Infinity)
    const applies = elements.length === 0 ? allowsEmpty : survey.inapplicable.length === 0
    judge(it, applies ? survey.misses.length === 0 : undefined, ({ phrases, not }) => ({
      claim: phrases.haveOnlyElements(not, functionText(block)),
      but: elements.length === 0 ? phrases.wasEmpty : undefined,
      details: survey.inapplicableLines(),
    }))
  }),
  some: checkWith({ asks: 'some', advice: TO_COUNT }, (it: Members, block: AnyBlock): void => {
    const elements = elementsOf(it.content)
    const survey = new Survey(it, elements, expectFunction(block), isUnderNegation(it) ? Infinity : 1)
    const { held, inapplicable } = survey
    judge(it, held.length > 0 || (inapplicable.length > 0 ? undefined : false), ({ phrases, not }) => {
      const claim = phrases.haveAnElement(not, functionText(block))
      const linesOf = (phrase: 'found' | 'nearestMiss', at: number, count: number): string[] =>
        linesWith(elements[at], text => phrases[phrase](text, `[${at}]`), roomFor(count))
      if (held.length > 0) return { claim, details: someLines(held, at => linesOf('found', at, held.length)) }
      const misses = (not === '' ? survey.nearest() : []).flatMap(([index, findings]) => [
        ...linesOf('nearestMiss', index, 4),
        ...indent(findingLines(findings)),
      ])
      return { claim, details: [...misses, ...survey.inapplicableLines()] }
    })
  }),
  none: oppositeOf('some'),
}
