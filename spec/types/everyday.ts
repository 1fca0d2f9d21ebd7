import {
  AllowingEmpty,
  assertThat,
  closeTo,
  containing,
  excluding,
  IgnoringAnsi,
  matching,
  ofType,
  oneOf,
  percent,
  Positive,
  withFields,
  within,
  Blank,
} from 'must-satisfy'
import { a, type Animal, Dog, HttpError, type Line, type Order, typeOf } from './support'

// A message
const run = assertThat(() => 1)
typeOf(run.throws('boom').content).is<Error>()
typeOf(run.throws(/boom/).content).is<Error>()
typeOf(run.throws('string').content).is<string>()
typeOf(run.throws(HttpError, containing('boom')).content).is<HttpError>()
run.throws(/boom/, error => error.hasCause(Error)).doesntThrow()
run.throws(HttpError, error => error.property('status').is(Positive))
// @ts-expect-error: a dog has no message
run.throws(Dog, 'boom')
// @ts-expect-error: nor has a text
run.throws('string', /boom/)
// @ts-expect-error: a message is text
run.throws(Error, Positive)

const load = assertThat(a<Promise<Line>>())
typeOf(load.rejects('boom')).is<Promise<void>>()
void load.rejects(HttpError, /boom/)
void load.rejects(HttpError, error => error.property('status').is(Positive))
// @ts-expect-error: a number is no message
void load.rejects(Error, 404)

// resolvesTo
typeOf(load.resolvesTo({ sku: 'A', qty: Positive, createdAt: ofType(Date) })).is<Promise<void>>()
void load.resolvesTo({ sku: 'A', qty: 1 }, excluding('createdAt'))
void assertThat(async () => 1).resolvesTo(1)
void assertThat(async () => {}).resolvesTo(undefined)
// @ts-expect-error: another type
void assertThat(async () => 1).resolvesTo('1')
// @ts-expect-error: it returns no promise
void run.resolvesTo(1)

// Polling
typeOf(run.consistently(n => n.is(Positive), { duration: 5, advance: ms => ms.toFixed() })).is<Promise<void>>()
void run.eventually(n => n.is(Positive), { advance: async () => {} })
// @ts-expect-error: that is an option of eventually
void run.consistently(n => n.is(Positive), { timeout: 5 })
// @ts-expect-error: it could be read as "never"
void run.not.consistently(n => n.is(Positive))

// find
const lines = assertThat(a<Line[]>())
typeOf(lines.find(line => line.qty > 1).content).is<Line>()
typeOf(lines.find(withFields({ sku: 'A' })).content).is<Line>()
lines.find(withFields({ sku: 'A' }), line => line.property('qty').is(Positive)).hasLength(1)
lines
  .find(
    line => line.qty > 1,
    line => line.property('qty').is(Positive),
  )
  .hasLength(1)
typeOf(assertThat(a<Set<Animal>>()).find(ofType(Dog)).content).is<Dog>()
typeOf(assertThat(a<Animal[]>()).find((animal): animal is Dog => animal instanceof Dog).content).is<Dog>()
typeOf(assertThat(a<(number | null)[]>()).find(Positive).content).is<number | null>()
assertThat(a<Animal[]>()).find(ofType(Dog), dog => dog.property('breed').isNot(Blank))
// @ts-expect-error: no such field
lines.find(withFields({ skew: 'A' }))
// @ts-expect-error: a line is no number
lines.find(Positive)
// @ts-expect-error: a value is no condition
lines.find({ sku: 'A' })
// @ts-expect-error: a step
lines.not.find(line => line.qty > 1)

// valueAt
typeOf(assertThat(a<Record<string, Line>>()).valueAt('A').content).is<Line>()
assertThat(a<Order>())
  .valueAt('id', id => id.is(Positive))
  .hasSize(5)
// @ts-expect-error: no such key
assertThat(a<Order>()).valueAt('idd')
// @ts-expect-error: a list has at
lines.valueAt(0)

// percent
assertThat(1)
  .isCloseTo(1, percent(1))
  .is(closeTo(1, percent(1)))
  .isEqualTo(1, within(percent(1)))
// @ts-expect-error: a percentage of a date means nothing
assertThat(new Date()).isCloseTo(new Date(), percent(1))
// @ts-expect-error: it needs within
assertThat(1).isEqualTo(1, percent(1))

// IgnoringAnsi and AllowingEmpty
assertThat('a').isEqualTo('a', IgnoringAnsi).contains('a', IgnoringAnsi).is(matching(/a/, IgnoringAnsi))
assertThat('a').startsWith('', AllowingEmpty).isOneOf([], AllowingEmpty).is(oneOf([], AllowingEmpty))
lines.containsAllOf([], AllowingEmpty).first().hasFields({}, AllowingEmpty).is(withFields({}, AllowingEmpty))
// @ts-expect-error: it refuses nothing that is empty
lines.isEqualTo([], AllowingEmpty)

// hasFields on unknown
const body = assertThat(a<unknown>())
typeOf(body.hasFields({ id: Positive, lines: [{ sku: 'A' }] }).not.hasFields({ id: 0 }).content).is<unknown>()
body.hasFields({ sku: 'A', at: 1 }, excluding('at'), IgnoringAnsi).hasFields(a<Line>()).hasFields({}, AllowingEmpty)
body.is(withFields({ id: 1 }))
run.throws().cause().hasFields({ code: 'ENOENT' })
// @ts-expect-error: a text has no fields
body.hasFields('id')
// @ts-expect-error: nor has a number
assertThat(1).hasFields({ id: 1 })
// @ts-expect-error: only hasFields says that it is an object
body.hasProperty('id')
export const anyAsUnknown: typeof body = assertThat(JSON.parse('1'))
