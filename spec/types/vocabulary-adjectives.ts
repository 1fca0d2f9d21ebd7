import {
  type Adjective,
  adjective,
  assertThat,
  between,
  Blank,
  ByIdentity,
  closeTo,
  containing,
  containingAllOf,
  Empty,
  Even,
  excluding,
  Exclusive,
  greaterThan,
  IgnoringCase,
  IgnoringUndefined,
  IgnoringWhitespace,
  lessThan,
  matching,
  mustSatisfy,
  type NarrowingAdjective,
  not,
  Null,
  ofType,
  oneOf,
  Pedantic,
  Positive,
  sameAs,
  satisfying,
  Undefined,
  withFields,
} from 'must-satisfy'
import { a, Animal, Dog, type Line, type Order, typeOf } from './support'

class Cat extends Animal {
  lives = 9
}

const Paid = adjective<Order>('paid', order => order.paid)
const Noted = adjective<{ note?: string }>('noted', ({ note }) => note !== undefined)
const Named = adjective<Animal>('named', ({ name }) => name !== '')
const Barking = adjective('barking', (animal: Animal): animal is Dog => animal instanceof Dog)
const Purring = adjective('purring', (animal: Animal): animal is Cat => animal instanceof Cat)
const Collie = adjective<Dog>('a collie', dog => dog.breed === 'collie')

// Combining
typeOf(Positive.and(Even)).is<Adjective<number | bigint>>()
typeOf(Paid.or(Paid)).is<Adjective<Order>>()
typeOf(not(Blank)).is<Adjective<string>>()
assertThat(a<Order>()).is(Paid.and(Noted).or(not(Paid)))
assertThat(a<Order>()).hasFields({ id: Positive.and(Even), note: not(Blank), tags: not(Empty) })
assertThat(a<Order>()).is(Paid.and(satisfying(order => typeOf(order.content).is<Order>())))
assertThat(a<Order>()).is(Paid.or(satisfying(order => typeOf(order.content).is<Order>())))
assertThat(a<Order>()).is(not(satisfying(order => typeOf(order.content).is<Order>())))
assertThat(a<Order>()).is(Paid.and(withFields({ id: 7 })))
// @ts-expect-error a misspelt field
assertThat(a<Order>()).is(Paid.and(withFields({ di: 7 })))
// @ts-expect-error no subject fits both
assertThat(1).is(Positive.and(Blank))
// @ts-expect-error one part does not fit
assertThat('a').is(Blank.or(Positive))
// @ts-expect-error a predicate is no adjective
Positive.and((n: number) => n > 1)
// @ts-expect-error not keeps the subject's type
assertThat(1).is(not(Blank))

export const both = <T>(first: Adjective<T>, second: Adjective<T>): Adjective<T> => first.and(not(second)).or(second)
export const wider: Adjective<Dog> = Named.and(Named)
export const plain: Adjective<Dog> = Barking.or(Purring)
export const narrowing: NarrowingAdjective<Dog, Animal, unknown> = Barking.and(Collie)

// Narrowing
typeOf(assertThat(a<unknown>()).is(ofType(Number).and(Positive)).content).is<number>()
typeOf(assertThat(a<Animal>()).is(Barking.and(Collie)).content).is<Dog>()
typeOf(assertThat(a<Animal>()).is(Named.and(Barking)).content).is<Dog>()
typeOf(assertThat(a<Animal>()).is(Barking.or(Purring)).content).is<Dog | Cat>()
typeOf(assertThat(a<Animal>()).is(Barking.or(Named)).content).is<Animal>()
typeOf(assertThat(a<Dog | Cat>()).isNot(Barking.and(Collie)).content).is<Dog | Cat>()
typeOf(assertThat(a<Dog | Cat>()).isNot(Barking.or(Named)).content).is<Cat>()
typeOf(assertThat(a<string | null>()).isNot(Null.or(Blank)).content).is<string>()
typeOf(assertThat(a<string | null>()).is(Null.or(Blank)).content).is<string | null>()
typeOf(assertThat(a<string | null | undefined>()).is(not(Null)).content).is<string>()
typeOf(assertThat(a<string | null | undefined>()).is(not(Undefined)).content).is<string | null>()
typeOf(assertThat(a<number | null>()).is(not(Null).and(Positive)).content).is<number>()
typeOf(assertThat(a<string | number | null>()).isNot(ofType(Number)).content).is<string | number | null>()
assertThat(a<string | number>()).is(ofType(Number).and(Positive).or(ofType(String).and(Blank)))
assertThat(a<Animal>()).is(Barking.and(satisfying(dog => dog.property('breed').is(Blank))))
// @ts-expect-error the second part needs more than the first gives
assertThat(a<Animal>()).is(Named.and(Collie))

export function narrowsTheVariable(value: unknown) {
  mustSatisfy(value, it => it.is(ofType(String).and(not(Blank))))
  typeOf(value).is<string>()
}

// Adjectives with arguments
type Event = { type: 'placed'; lines: Line[] } | { type: 'paid'; amount: number }

assertThat(a<Event[]>()).containsExactly([
  withFields({ type: 'paid', amount: greaterThan(0) }),
  withFields({ type: 'placed', lines: containing(withFields({ sku: matching(/^A/) })) }),
])
// @ts-expect-error a misspelt variant
assertThat(a<Event[]>()).contains(withFields({ type: 'payed' }))
// @ts-expect-error a misspelt field
assertThat(a<Order[]>()).containsExactly([withFields({ id: 1, payd: true })])
// @ts-expect-error a number has no fields
assertThat(1).is(withFields({ id: 1 }))
assertThat(a<Order>()).is(withFields({ id: 1, lines: [] }, excluding('lines'), IgnoringCase))
assertThat(a<unknown>()).is(withFields({ id: 1 }))
assertThat(a<Order>()).isEqualTo({
  id: ofType(Number),
  note: containing('gift', IgnoringCase),
  paid: oneOf([true, false]),
  tags: containingAllOf(['a', not(Blank)]),
  lines: [{ sku: oneOf(['A', 'B']), qty: between(1, 9, Exclusive), createdAt: closeTo(new Date(), 100) }],
  address: sameAs(a<Order>().address),
})
assertThat(a<Line>()).hasFields({ sku: lessThan('B'), qty: closeTo(1, 0.1), createdAt: greaterThan(new Date()) })
assertThat(new Error()).hasMessage(containing('position 1'))
assertThat('a').hasLength(lessThan(280))
assertThat('a').is(containing('a').and(not(containing(/b/))))
assertThat(a<'draft' | 'sent' | null>()).is(oneOf(['draft', null]))

const Gift = containing('gift')
const First = withFields({ id: 1 })
assertThat(a<Order>()).is(First).hasFields({ note: Gift, tags: Gift })
// @ts-expect-error a number contains nothing
assertThat(1).is(Gift)
// @ts-expect-error a number contains nothing
assertThat(1).is(containing(1))
// @ts-expect-error the wrong element
assertThat(a<number[]>()).is(containing('a'))
// @ts-expect-error a misspelt member
assertThat(a<'draft' | 'sent'>()).is(oneOf(['drafft']))
// @ts-expect-error another type
assertThat(a<Order>()).is(sameAs('order'))
// @ts-expect-error text is not greater than a number
assertThat('a').is(greaterThan(1))
// @ts-expect-error a number matches no pattern
assertThat(a<Line>()).hasFields({ qty: matching(/1/) })
// @ts-expect-error bounds of two types
between(1, 'b')
// @ts-expect-error an order has no order
greaterThan(a<Order>())

// Tags
assertThat(a<Order>()).isEqualTo(a<Order>(), IgnoringUndefined, IgnoringWhitespace, Pedantic)
assertThat(a<Line[]>()).contains(a<Line>(), ByIdentity)
