import {
  assertThat,
  between,
  type Context,
  defineContext,
  Exclusive,
  greaterThan,
  IgnoringCase,
  matching,
  mustSatisfy,
  orderedBy,
  type OrderedContext,
  Positive,
  Sorted,
} from 'must-satisfy'
import 'must-satisfy/spies'
import { a, type Line, type Order, typeOf } from './support'

type Offers<T, Name> = Name extends keyof Context<T> ? true : false
declare function offers<T, Name>(): Offers<T, Name>

// Variants
type Placed = { type: 'placed'; lines: Line[] }
type Paid = { type: 'paid' | 'prepaid'; amount: number }
type Event = Placed | Paid
type Result = { ok: true; value: number } | { ok: false; error: Error }

typeOf(assertThat(a<Event>()).isVariant({ type: 'paid' }).content).is<Paid>()
typeOf(assertThat(a<Event | null>()).isVariant({ type: 'placed' }).content).is<Placed>()
assertThat(a<Result>()).isVariant({ ok: true }, result => result.property('value').is(Positive))
typeOf(assertThat(a<Event>()).not.isVariant({ type: 'paid' }).content).is<Event>()
// @ts-expect-error a misspelt variant
assertThat(a<Event>()).isVariant({ type: 'payed' })
// @ts-expect-error a misspelt variant
assertThat(a<Event>()).not.isVariant({ type: 'payed' })
// @ts-expect-error a misspelt key
assertThat(a<Event>()).isVariant({ type: 'paid', knid: 1 })
// @ts-expect-error no discriminant
assertThat(a<Event>()).isVariant({})
typeOf(offers<string, 'isVariant'>()).is<false>()

export function narrowsTheVariable(event: Event, other: Event) {
  mustSatisfy(event, it => it.isVariant({ type: 'paid' }))
  typeOf(event).is<Paid>()
  mustSatisfy(other, it => it.not.isVariant({ type: 'paid' }))
  typeOf(other).is<Event>()
}

const isPaid = (event: Event): event is Paid => 'amount' in event
assertThat(a<Event>()).has(isPaid, paid => typeOf(paid.content).is<Paid>())

// Order
interface Version {
  compareTo(other: Version): number
}
interface Decimal {
  cmp(other: Decimal | number | string): number
}
interface Day {
  readonly [Symbol.toStringTag]: 'Temporal.PlainDate'
}
interface Duration {
  readonly [Symbol.toStringTag]: 'Temporal.Duration'
}

assertThat(a<'a' | 'b'>()).isGreaterThan('A').not.isBetween('x', 'z', Exclusive)
assertThat(a<Version>()).isLessThan(a<Version>()).is(greaterThan(a<Version>()))
assertThat(a<Decimal | null>()).isBetween(1, '2.5')
assertThat(a<Day>()).isBefore(a<Day>()).isOnOrAfter(a<Day>()).isGreaterThan(a<Day>())
assertThat(new Date()).isOnOrBefore(new Date()).not.isOnOrAfter(new Date()).isBefore(new Date())
assertThat(a<Day[]>()).is(Sorted)
assertThat(a<Version[]>()).is(Sorted)
// @ts-expect-error a number is no bound for text
assertThat('7').isGreaterThan(5)
// @ts-expect-error another Temporal class
assertThat(a<Day>()).isLessThan(a<Duration>())
// @ts-expect-error no order
assertThat(a<Order[]>()).is(Sorted)
typeOf(offers<Duration, 'isBefore'>()).is<false>()
typeOf(offers<Order, 'isGreaterThan'>()).is<false>()

class Mass {
  constructor(readonly grams: number) {}
}

class Length {
  constructor(readonly metres: number) {}
}

interface LengthContext extends OrderedContext<Length> {
  isShort(): this
}

declare module 'must-satisfy' {
  interface Contexts<T> {
    mass: { subject: Mass; context: OrderedContext<Mass> }
    length: { subject: Length; context: LengthContext }
  }
}

defineContext(
  'mass',
  value => value instanceof Mass,
  orderedBy((first, second) => first.grams - second.grams),
)
defineContext('length', value => value instanceof Length, {
  ...orderedBy((first, second) => first.metres - second.metres),
  isShort: it => it.isLessThan(new Length(1)),
})
const byLength = orderedBy<Length>((first, second) => first.metres - second.metres)
// @ts-expect-error the comparison is for another type
defineContext('mass', () => true, byLength)
assertThat(new Mass(1))
  .isBetween(new Mass(0), new Mass(2))
  .is(between(new Mass(0), new Mass(2)))
// @ts-expect-error a bound of another type
assertThat(new Mass(1)).isGreaterThan(new Length(0))

// Keys
assertThat(a<Record<string, number>>()).hasSize(2).containsKey('a', IgnoringCase).doesntContainKey(matching(/^_/))
assertThat(a<Order>()).doesntContainKey('password').not.containsKey('id').keys().contains('id')
typeOf(assertThat(a<Record<string, number>>()).values().content).is<number[]>()
typeOf(assertThat(a<Line>()).values().content).is<(string | number | Date)[]>()
typeOf(assertThat(new Headers()).containsKey('ETag').valueAt('ETag').content).is<string>()
typeOf(assertThat(new FormData()).valueAt('photo').content).is<string | File>()
typeOf(assertThat(new URLSearchParams()).keys().content).is<string[]>()
typeOf(assertThat(new Map<number, Date>()).keys().content).is<number[]>()
// @ts-expect-error the key of a map keeps its type
assertThat(new Map<number, Date>()).containsKey('a')
typeOf(offers<number[] | Date | RegExp | Promise<1> | (() => void), 'containsKey'>()).is<false>()
typeOf(offers<number[], 'containsKey'>()).is<false>()
typeOf(offers<Date, 'hasSize'>()).is<false>()
typeOf(offers<Promise<Order>, 'hasSize'>()).is<false>()
typeOf(offers<() => void, 'keys'>()).is<false>()

// Lists and text
assertThat(a<('r' | 'w')[]>()).isSubsetOf(['r']).not.isSubsetOf(new Set<'w'>())
// @ts-expect-error the wrong element
assertThat([1]).isSubsetOf(['a'])
typeOf(assertThat('a').containsInOrder(['a', /b/, 1], IgnoringCase).lines().content).is<string[]>()
// @ts-expect-error a step cannot be negated
assertThat('a').not.lines()

// Async
declare const schema: { '~standard': { vendor: string; validate(value: unknown): unknown } }

export async function awaits() {
  await assertThat(a<AsyncIterable<Line>>()).yields(lines => typeOf(lines.content).is<Line[]>())
  await mustSatisfy(a<ReadableStream<string>>(), it => it.yields(async chunks => typeOf(chunks.content).is<string[]>()))
  await mustSatisfy(a<unknown>(), it => it.conformsTo(schema))
  await assertThat(a<Order | null>()).not.conformsTo(schema)
  typeOf(offers<Line[], 'yields'>()).is<false>()
}

// Spies
declare const send: (to: string, retries: number) => boolean

typeOf(assertThat(send).lastCall().content).is<[to: string, retries: number]>()
typeOf(
  assertThat(send)
    .not.wasCalledBefore(() => {})
    .results().content,
).is<boolean[]>()
// @ts-expect-error no spy
assertThat(send).wasCalledBefore('commit')

declare const setStatus: (status: 'draft' | 'sent', force?: boolean) => void
assertThat(setStatus).wasCalledWith([a<string>()]).wasCalledWith(['sent', true])
// @ts-expect-error a misspelt member
assertThat(setStatus).wasCalledWith(['snet'])
