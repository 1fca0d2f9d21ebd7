import { assertThat, Blank, excluding, mustSatisfy, Positive, satisfying } from 'must-satisfy'
import { a, type Animal, type Dog, type Line, type Order, typeOf } from './support'

interface Circle {
  kind: 'circle'
  radius: number
}
interface Square {
  kind: 'square'
  side: number
}
type Shape = Circle | Square
type Sku = string & { readonly brand: 'Sku' }
type Cents = number & { readonly brand: 'Cents' }

const circle = a<Circle>()
const shape = a<Shape>()

// An expected value of a wider type
assertThat(circle).isEqualTo(shape).isSameAs(shape).isNotSameAs(shape).isNotEqualTo(shape).isEquivalentTo(shape)
assertThat(circle).isEqualTo(a<Circle | undefined>())
assertThat(circle).isEqualTo(a<unknown>()).isOneOf(a<Shape[]>()).isOneOf([shape, circle]).not.isEqualTo(shape)
assertThat(a<Dog>()).isEqualTo(a<Animal>()).isSameAs(a<Animal>())
assertThat(a<[string, number]>()).isEqualTo(a<(string | number)[]>())
assertThat(a<'draft' | 'sent'>()).isEqualTo(a<string>())
assertThat({ shape: circle, count: 1 }).isEqualTo({ shape, count: Positive }).hasFields({ shape })
assertThat([circle]).contains(shape).doesntContain(shape).containsExactly([shape]).containsAllOf(a<Set<Shape>>())
assertThat([circle]).containsInOrder([shape]).containsOnly([shape]).startsWith([shape]).isEqualTo([shape])
assertThat(new Set([circle]))
  .isSubsetOf([shape])
  .isEqualTo(a<Set<Shape>>())
assertThat(a<Map<Sku, Cents>>()).containsKey('A-1').contains(['A-1', 5]).valueAt('A-1').isEqualTo(5)

// A literal that was widened when it was put into a variable
const failed = { ok: false, status: 'sent', reason: null }
assertThat(a<{ ok: true } | { ok: false; status: 'draft' | 'sent'; reason: string | null }>()).isEqualTo(failed)
const rows = [{ kind: 'circle', radius: 1 }]
assertThat(a<Shape[]>()).isEqualTo(rows).containsExactly(rows)

// A plain value for a branded one
assertThat(a<Sku>()).isEqualTo('A-1').isSameAs('A-1').isOneOf(['A-1'])
assertThat(a<{ sku: Sku; price: Cents; at: Date }>()).isEqualTo({ sku: 'A-1', price: 5 }, excluding('at'))
assertThat(a<{ sku: Sku; price: Cents }>()).hasFields({ sku: 'A-1' })
assertThat(a<{ sku: Sku; print(): void }>()).isEquivalentTo({ sku: 'A-1' })
assertThat(a<{ sku: Sku; qty: number }>()).isEqualTo({
  sku: 'A-1',
  qty: satisfying(qty => typeOf(qty.content).is<number>()),
})

// An adjective that fits some member of a union
assertThat(a<{ id: string | number }>()).isEqualTo({ id: Positive }).hasFields({ id: Blank })
assertThat(a<(string | number)[]>()).contains(Positive).containsExactly([Blank, Positive])

// Another library's matcher
assertThat(a<Line>()).hasFields({ qty: a<{ asymmetricMatch(other: unknown): boolean }>() })

// A variable that a callback assigns
export function assignedLater(subscribe: (listener: (text: string) => void) => void) {
  let last: string | null = null
  let count: number | undefined = undefined
  let seen: boolean | undefined = undefined
  subscribe(text => ([last, count, seen] = [text, 1, true]))
  mustSatisfy(last, it => it.isEqualTo('1').isSameAs('1').isOneOf(['1']).isNotEqualTo('2'))
  assertThat(count).isEqualTo(1).is(Positive)
  assertThat(seen).is(true)
}

// What stays an error
// @ts-expect-error: a misspelt member
assertThat(shape).isEqualTo({ kind: 'cirlce', radius: 1 })
// @ts-expect-error: a misspelt member
assertThat(a<('draft' | 'sent')[]>()).containsExactly(['draft', 'snet'])
// @ts-expect-error: a misspelt member
assertThat(a<'draft' | 'sent'>()).isSameAs('snet')
// @ts-expect-error: a field is left out
assertThat(circle).isEqualTo({ kind: 'circle' })
// @ts-expect-error: a field is left out
assertThat(circle).isEqualTo({ radius: a<number>() })
// @ts-expect-error: every field is left out
assertThat(circle).isEqualTo({})
// @ts-expect-error: a field is left out further down
assertThat([circle]).isEqualTo([{ kind: 'circle' }])
// @ts-expect-error: a misspelt optional field
assertThat(a<Order>()).isEqualTo({ ...a<Order>(), nite: 'gift' })
// @ts-expect-error: a misspelt field beside a wider one
assertThat(a<{ sku: Sku; note?: string }>()).isEqualTo({ sku: 'A-1', nite: 'gift' })
// @ts-expect-error: an unrelated type
assertThat(circle).isEqualTo(a<Square>())
// @ts-expect-error: an unrelated type
assertThat(circle).isSameAs(a<Line>())
// @ts-expect-error: an unrelated element
assertThat([circle]).containsExactly([shape, a<Square>()])
// @ts-expect-error: a number for a branded string
assertThat(a<Sku>()).isEqualTo(1)
// @ts-expect-error: another brand
assertThat(a<Sku>()).isEqualTo(a<string & { readonly brand: 'Email' }>())
// @ts-expect-error: another length
assertThat(a<[Sku, number]>()).isEqualTo(['A-1'])
// @ts-expect-error: other positions
assertThat(a<[string, number]>()).isEqualTo([1, 'a'])
// @ts-expect-error: it fits no member
assertThat(a<{ id: string | boolean }>()).isEqualTo({ id: Positive })
// @ts-expect-error: an adjective is no instance
assertThat(1).isSameAs(Positive)
// @ts-expect-error: not awaited
assertThat(circle).isEqualTo(Promise.resolve(circle))
// @ts-expect-error: it cannot be null; strict only
assertThat(circle).isEqualTo(null)

// Type arguments given by hand
assertThat(a<Line>()).isEqualTo<'createdAt'>({ sku: 'A', qty: 1 }, excluding('createdAt'))
