import {
  Blank,
  type Block,
  type Context,
  Distinct,
  Empty,
  Exclusive,
  IgnoringCase,
  Null,
  Positive,
  Sorted,
  ValidDate,
  exactly,
  mustSatisfy,
  within,
} from 'must-satisfy'
import { a, type Line, type Order, typeOf } from './support'

mustSatisfy(12, it => it.isEqualTo(13).isGreaterThan(6).isBetween(1, 20, Exclusive).isCloseTo(12, 0.1).is(Positive))
mustSatisfy(true, it => it.is(false).isNot(true))
mustSatisfy('a', it => it.isEqualTo('b').contains('a', exactly(1), IgnoringCase).isNot(Blank).isNot(Empty))
mustSatisfy(1n, it => it.isGreaterThan(0n).is(Positive))
mustSatisfy(new Date(), it => it.isBefore(new Date()).is(ValidDate))

// @ts-expect-error: text has no order
mustSatisfy('a', it => it.isGreaterThan(1))
// @ts-expect-error: Blank is for text
mustSatisfy(1, it => it.is(Blank))
// @ts-expect-error: Positive is for numbers
mustSatisfy('a', it => it.isNot(Positive))
// @ts-expect-error: a number is never empty
mustSatisfy(1, it => it.is(Empty))
// @ts-expect-error: a date is never empty
mustSatisfy(new Date(), it => it.is(Empty))
// @ts-expect-error: a number is no boolean
mustSatisfy(1, it => it.is(true))
// @ts-expect-error: a value is no adjective
mustSatisfy(1, it => it.is(1))
// @ts-expect-error: another type
mustSatisfy(1, it => it.isEqualTo('1'))
// @ts-expect-error: a bigint's bound is a bigint
mustSatisfy(1n, it => it.isGreaterThan(0))
// @ts-expect-error: a tag for another check
mustSatisfy('a', it => it.startsWith('a', exactly(1)))
// @ts-expect-error: a tag for another check
mustSatisfy('a', it => it.contains('a', within(1)))
// @ts-expect-error: text is no collection
mustSatisfy('a', it => it.is(Distinct))
// @ts-expect-error: records have no natural order
mustSatisfy(a<Line[]>(), it => it.is(Sorted))
// @ts-expect-error: no block
mustSatisfy(1)

mustSatisfy(a<Order>(), it => {
  typeOf(it.property('id').content).is<number>()
  typeOf(it.its(order => order.lines[0]!.sku).content).is<string>()
  it.property('address').property('city').startsWith('B')
  it.property('note').hasLength(2)
  it.property('paid').is(true)
  typeOf(it.property('id', id => id.is(Positive)).content).is<Order>()
  // @ts-expect-error: misspelt
  it.property('adress')
  // @ts-expect-error: misspelt
  it.its(order => order.adress)
})

// Unions offer what their members share
mustSatisfy(a<number | null | undefined>(), it => it.isGreaterThan(1))
mustSatisfy(a<'draft' | 'sent'>(), it => it.startsWith('d').isOneOf(['draft']))
mustSatisfy(a<string | string[]>(), it => it.hasLength(1))
mustSatisfy(a<{ kind: 'a'; n: 1 } | { kind: 'b' }>(), it => it.hasFields({ kind: 'a' }).property('kind').isEqualTo('b'))
// @ts-expect-error: not a member of the union
mustSatisfy(a<'draft' | 'sent'>(), it => it.isEqualTo('paid'))
// @ts-expect-error: it may be text
mustSatisfy(a<string | number>(), it => it.isGreaterThan(1))

type UserId = number & { readonly brand: 'UserId' }
mustSatisfy(a<UserId>(), it => it.isGreaterThan(0).is(Positive).isEqualTo(a<UserId>()))
// @ts-expect-error: a branded number is no object
mustSatisfy(a<UserId>(), it => it.hasLength(1))
mustSatisfy(a<string & { brand: 'Sku' }>(), it => it.startsWith('A').contains('-'))

enum Level {
  Low,
  High,
}
enum Colour {
  Red = 'red',
}
mustSatisfy(a<Level>(), it => it.isGreaterThan(Level.Low).isEqualTo(Level.High))
mustSatisfy(a<Colour>(), it => it.contains('r').isEqualTo(Colour.Red))
// @ts-expect-error: another enum
mustSatisfy(a<Level>(), it => it.isEqualTo(Colour.Red))

mustSatisfy(a<any>(), it => {
  it.isGreaterThan(1).startsWith('a').hasSize(1).containsKey('a').hasMessage('a').is(Positive).is(true)
  it.property('a').property('b').contains(1)
  it.each(element => element.isGreaterThan(1))
  it.throws().hasMessage('a')
  it.not.contains('a')
  // @ts-expect-error: only after containsExactly
  it.and
})

mustSatisfy(a<unknown>(), it => {
  it.isEqualTo({ any: 'thing' }).isNot(Null)
  it.isOfType('number').isGreaterThan(1)
  // @ts-expect-error: not narrowed yet
  it.isGreaterThan(1)
  // @ts-expect-error: not narrowed yet
  it.is(Positive)
})

export function same<T>(actual: T, expected: T) {
  mustSatisfy(actual, it => it.isEqualTo(expected).isSameAs(expected).isNot(Null))
}
export function large<T extends number>(value: T) {
  mustSatisfy(value, it => it.isGreaterThan(100).is(Positive))
}
export function identified<T extends { id: number }>(record: T) {
  mustSatisfy(record, it => it.property('id').isGreaterThan(0))
}
export function holds<E>(list: readonly E[], element: E) {
  mustSatisfy(list, it =>
    it
      .contains(element)
      .containsExactly([element])
      .isNot(Empty)
      .each(each => each.isNot(Null)),
  )
}

const isAdult = (it: Context<number>) => it.isGreaterThan(17)
const hasId = <T extends { id: number }>(it: Context<T>) => it.property('id').is(Positive)
const isShort: Block<string> = it => it.hasLength(1)
mustSatisfy(20, it => isAdult(it))
mustSatisfy(['a'], it => it.each(isShort))
mustSatisfy(a<Order>(), it => it.property('id', isAdult))
mustSatisfy(a<Order>(), hasId)
// @ts-expect-error: a block for numbers
mustSatisfy('a', isAdult)
// @ts-expect-error: no id
mustSatisfy(a<Line>(), hasId)
mustSatisfy(a<Order>(), it => hasId(it).isGreaterThan(1))
mustSatisfy([a<Order>()], it => it.each(hasId))

const isPresent = <T>(it: Context<T>) => it.isNot(Null)
mustSatisfy(a<Order | null>(), isPresent)
mustSatisfy(a<Order | null>(), it => isPresent(it).property('paid').is(true))
