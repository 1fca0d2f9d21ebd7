import { indexesOf } from '../../compare/unordered/search'
import {
  type Adjective,
  type AnyBlock,
  type Block,
  type Context,
  defineBuiltIn,
  expectFunction,
  expectVerdict,
  type It,
  judge,
  misuse,
  type NarrowingAdjective,
  type Only,
  placeOf,
  step,
  stepWith,
  visit,
} from '../../core'
import { type Explain, neverNegated } from '../../report/judgement'
import { print } from '../../report/print'
import { functionText } from '../../report/text'
import { adjectiveOf } from '../../compare/adjective'
import { elementsOf } from '../../values/elements'
import { isCollection } from '../../values/kinds'
import type { Place } from '../../values/place'
import { ElementLines } from './element-lines'
import { type Members, type Membership, membership } from './membership'
import { type Quantifiers, quantifiers } from './quantifiers'
import { comparerFor } from '../support/arguments'
import { judgeSize, type Size } from '../support/size'
import { disorderLines, findDisorder } from '../../vocabulary/sorting'

export interface CollectionChecks<E> extends Membership<E>, Quantifiers<E> {
  /**
   * The collection has this many elements, which may be an adjective.
   *
   * @example it.hasSize(Even)
   */
  hasSize(size: Size): this
  /**
   * The elements are in the order of a comparator, as `sort` takes it. Ties are allowed.
   *
   * @example it.isSortedBy((a, b) => b.score - a.score)
   */
  isSortedBy(comparator: (a: E, b: E) => number): this
  /**
   * Moves the chain to the first element. It fails if there is none.
   *
   * @example it.first().isEqualTo('gift')
   */
  first(): Context<E>
  /** Runs a block on the first element. */
  first(block: Block<E>): this
  /**
   * Moves the chain to the last element. It fails if there is none.
   *
   * @example it.last().is(Zero)
   */
  last(): Context<E>
  /** Runs a block on the last element. */
  last(block: Block<E>): this
  /**
   * Moves the chain to the only element. It fails unless there is exactly one.
   *
   * @example it.single().hasFields({ sku: 'A-1' })
   */
  single(): Context<E>
  /** Runs a block on the only element. */
  single(block: Block<E>): this
  /** Moves the chain to the first element that a type guard or a narrowing adjective picks. */
  find<Picked>(
    guard: ((element: E) => element is Picked & E) | NarrowingAdjective<NonNullable<E>, Picked, unknown>,
  ): Context<Only<E, Picked>>
  /** Runs a block on the first element that a type guard or a narrowing adjective picks. */
  find<Picked>(
    guard: ((element: E) => element is Picked & E) | NarrowingAdjective<NonNullable<E>, Picked, unknown>,
    block: NoInfer<Block<Only<E, Picked>>>,
  ): this
  /**
   * Moves the chain to the first element that a predicate or an adjective holds for. It fails if there is none. The
   * element keeps its index in paths.
   *
   * @example it.find(line => line.sku === 'A-1').property('qty').isEqualTo(2)
   */
  find(condition: ((element: E) => boolean) | Adjective<NonNullable<E>>): Context<E>
  /** Runs a block on the first element that a predicate or an adjective holds for. */
  find(condition: ((element: E) => boolean) | Adjective<NonNullable<E>>, block: Block<E>): this
  /**
   * Moves the chain to the list of what a selector returns for each element. It is no check by itself.
   *
   * @example it.map(user => user.id).is(Distinct)
   */
  map<Part>(selector: (element: E) => Part): Context<Part[]>
  /** Runs a block on the list of what a selector returns. */
  map<Part>(selector: (element: E) => Part, block: NoInfer<Block<Part[]>>): this
  /** Moves the chain to the list of elements that a type guard picks. */
  filter<Picked extends E>(guard: (element: E) => element is Picked): Context<Picked[]>
  /**
   * Moves the chain to the list of elements that a predicate picks, `null` too. They keep their indexes in paths.
   *
   * @example it.filter(user => user.admin).hasSize(1)
   */
  filter(predicate: (element: E) => boolean): Context<E[]>
  /** Runs a block on the list of elements that a predicate picks. */
  filter(predicate: (element: E) => boolean, block: Block<E[]>): this
}

/**
 * Checks on any iterable but a string; a map's elements are its `[key, value]` pairs. A one-shot iterator is read
 * once and remembered.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface CollectionContext<E> extends CollectionChecks<E> {}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the elements of `any` are `any`
export type ElementOf<T> = 0 extends 1 & T ? any : T extends Iterable<infer E> ? E : never

declare module '../../index' {
  interface Contexts<T> {
    collection: { subject: Iterable<unknown> & object; context: CollectionContext<ElementOf<T>> }
  }
}

/** Moves to an element, if there is such an element. A missing one leaves nothing for a negation to build on. */
export function stepToElement(
  it: It,
  elements: ArrayLike<unknown>,
  index: number,
  explain: Explain,
  block?: AnyBlock,
): never {
  if (block !== undefined) expectFunction(block)
  const exists = index >= 0 && index < elements.length
  judge(it, exists || undefined, exists ? explain : neverNegated(explain))
  return exists ? visit(it, placeOf(it).element(index, elements[index]), block) : (it as never)
}

const explainAnElement: Explain = ({ phrases, not }) => ({ claim: phrases.haveElements(not) })

function findByPredicate(it: It, elements: ArrayLike<unknown>, given: unknown, block?: AnyBlock): never {
  const what = 'a predicate or an adjective, such as withFields({ id: 7 })'
  const predicate = expectFunction(given, what) as (element: unknown) => unknown
  const index = Array.from(elements).findIndex(element => expectVerdict(predicate(element)))
  const explain: Explain = ({ phrases, not }) => ({ claim: phrases.haveAnElement(not, functionText(predicate)) })
  return stepToElement(it, elements, index, explain, block)
}

function findByAdjective(it: It, elements: ArrayLike<unknown>, adjective: unknown, block?: AnyBlock): never {
  const comparer = comparerFor([])
  const [index = -1] = indexesOf(comparer, elements, adjective, 1)
  const explain: Explain = ({ phrases, not, print }) => {
    const lines = new ElementLines(comparer, elements)
    return {
      claim: phrases.contain(not, print(adjective)),
      details: index === -1 ? [...lines.nearestMisses(adjective), ...lines.unreadable()] : lines.at('found', [index]),
    }
  }
  return stepToElement(it, elements, index, explain, block)
}

const derived = (it: It, name: string, fn: unknown, list: unknown[]): Place =>
  placeOf(it).into(
    {
      get text() {
        return `.${name}(${functionText(fn, 60)})`
      },
    },
    list,
  )

defineBuiltIn('collection', isCollection, {
  ...membership,
  ...quantifiers,
  // The types offer it on lists alone. Untyped tests also ask it of a set, a map or a NodeList.
  ...{ hasLength: (it: Members, length: unknown) => judgeSize(it, 'Length', elementsOf(it.content).length, length) },
  hasSize: (it, size) => judgeSize(it, 'Size', elementsOf(it.content).length, size),
  isSortedBy: (it, comparator) => {
    expectFunction(comparator, 'a comparator, such as (a, b) => a - b')
    if (comparator.length === 1) throw misuse('needs a comparator of two elements. For a key, use map(key).is(Sorted).')
    const elements = elementsOf(it.content)
    const disorder = findDisorder(elements, (a, b) => {
      const order: unknown = comparator(a, b)
      if (typeof order !== 'number')
        throw misuse(`needs a comparator that returns a number, but it returned ${print(order)}.`)
      return order
    })
    judge(it, disorder === undefined || disorder.verdict, ({ phrases, not }) => ({
      claim: phrases.beSortedBy(not, functionText(comparator)),
      details: disorderLines(elements, disorder),
    }))
  },
  first: step((it, block) => stepToElement(it, elementsOf(it.content), 0, explainAnElement, block)),
  last: step((it, block) => {
    const elements = elementsOf(it.content)
    return stepToElement(it, elements, elements.length - 1, explainAnElement, block)
  }),
  single: step((it, block) => {
    const elements = elementsOf(it.content)
    const explain: Explain = ({ phrases, not, actual }) => ({
      claim: phrases.haveOneElement(not),
      but: phrases.hadSize(elements.length, actual),
    })
    return stepToElement(it, elements, elements.length === 1 ? 0 : -1, explain, block)
  }),
  find: stepWith({ insteadOfNot: 'Use none or doesntContain.' }, (it, condition, block) => {
    const find = adjectiveOf(condition) === undefined ? findByPredicate : findByAdjective
    return find(it, elementsOf(it.content), condition, block)
  }),
  map: step((it, selector, block) => {
    expectFunction(selector, 'a selector, such as user => user.id')
    const parts = Array.from(elementsOf(it.content), element => selector(element))
    return visit(it, derived(it, 'map', selector, parts), block)
  }),
  filter: step((it, predicate, block) => {
    expectFunction(predicate, 'a predicate, such as user => user.admin')
    const elements = Array.from(elementsOf(it.content))
    const picked = [...elements.keys()].filter(index => expectVerdict(predicate(elements[index])))
    const from = placeOf(it)
    const place = derived(
      it,
      'filter',
      predicate,
      picked.map(index => elements[index]),
    )
    place.origin = index => from.element(picked[index], elements[picked[index]])
    return visit(it, place, block)
  }),
})
