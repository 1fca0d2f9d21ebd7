import {
  AllowingEmpty,
  Anything,
  atLeast,
  Blank,
  excluding,
  IgnoringCase,
  IgnoringOrder,
  InTheSameOrder,
  mustSatisfy,
  Null,
  Positive,
  satisfying,
  within,
} from 'must-satisfy'
import { a, Dog, HttpError, type Line, type Order, typeOf } from './support'

const line = a<Line>()

mustSatisfy(line, it => {
  it.isEqualTo({ sku: satisfying(sku => sku.startsWith('A')), qty: Positive, createdAt: Anything })
  it.isEqualTo(line, IgnoringCase, IgnoringOrder, within(1))
  it.isEqualTo({ sku: 'A', qty: 1 }, excluding('createdAt'))
  it.isEqualTo({ sku: 'A' }, excluding('createdAt'), IgnoringCase, excluding('qty'))
  // @ts-expect-error: a field is left out
  it.isEqualTo({ sku: 'A', qty: 1 })
  // @ts-expect-error: another field is left out
  it.isEqualTo({ sku: 'A' }, excluding('createdAt'))
  // @ts-expect-error: an adjective for text
  it.isEqualTo({ ...line, qty: Blank })
  // @ts-expect-error: the block is typed by its place
  it.isEqualTo({ ...line, qty: satisfying(qty => qty.startsWith('A')) })
  // @ts-expect-error: misspelt
  it.isEqualTo(line, excluding('createdat'))
  // @ts-expect-error: no path
  it.isEqualTo(line, excluding())
  // @ts-expect-error: a tag for another check
  it.isEqualTo(line, atLeast(1))
})

mustSatisfy(a<Order>(), it => {
  const rest = { paid: true, tags: ['a'], address: null }
  it.isEqualTo({ ...rest, lines: [{ sku: 'A', qty: Positive }] }, excluding('id', 'lines.*.createdAt'))
  it.isEqualTo(a<Order>(), excluding('address.zip', 'lines.0', 'note'))
  it.hasFields({ address: { city: 'Bern' }, lines: [{ qty: Positive }], note: Null })
  // @ts-expect-error: lines is a list
  it.isEqualTo(a<Order>(), excluding('lines.createdAt'))
  // @ts-expect-error: one of two is misspelt
  it.isEqualTo(a<Order>(), excluding('id', 'lines.*.created'))
  // @ts-expect-error: misspelt
  it.hasFields({ address: { town: 'Bern' } })
  // @ts-expect-error: another type
  it.hasFields({ id: '1' })
})

interface Folder {
  id: number
  files: { id: number; owner: { name: string } }[]
  folders: Folder[]
}
mustSatisfy(a<Folder>(), it => {
  it.isEqualTo({ files: [{ owner: { name: 'Ann' } }], folders: [{ files: [], folders: [] }] }, excluding('**.id'))
  it.isEqualTo({ id: 1, files: [{ id: Positive, owner: {} }], folders: [] }, excluding('**.owner.name'))
  it.isEqualTo(
    { id: 1, files: [], folders: [{ files: [{ owner: Anything }], folders: [] }] },
    excluding('folders.**.id'),
  )
  it.isEqualTo(a<Folder>(), excluding('**.name', 'files.**'))
  // @ts-expect-error: at no depth
  it.isEqualTo(a<Folder>(), excluding('**.nope'))
  // @ts-expect-error: not below this key
  it.isEqualTo(a<Folder>(), excluding('files.**.folders'))
  // @ts-expect-error: another field is left out
  it.isEqualTo({ files: [{ owner: {} }], folders: [] }, excluding('**.id'))
  // @ts-expect-error: only ids further down are excluded
  it.isEqualTo({ files: [], folders: [] }, excluding('folders.**.id'))
})

mustSatisfy(a<Dog>(), it => {
  it.isEquivalentTo({ name: 'Rex', breed: 'collie' })
  // @ts-expect-error: a field is left out
  it.isEquivalentTo({ name: 'Rex' })
})

mustSatisfy(a<readonly (number | null)[]>(), it => {
  it.containsExactly([1, null, Positive, satisfying(n => n.isGreaterThan(5))]).and(InTheSameOrder)
  it.containsAllOf(new Set([1]))
    .contains(1, atLeast(1))
    .each(n => n.is(Positive), AllowingEmpty)
  typeOf(it.at(0).content).is<number | null>()
  typeOf(it.filter((n): n is number => n !== null).content).is<number[]>()
  typeOf(it.map(String).content).is<string[]>()
  // @ts-expect-error: only after containsExactly
  it.containsOnly([1]).and(InTheSameOrder)
  // @ts-expect-error: another tag
  it.containsExactly([1]).and(IgnoringOrder)
  // @ts-expect-error: one element is no collection
  it.containsExactly(1)
  // @ts-expect-error: no varargs
  it.contains(1, 2)
  // @ts-expect-error: another type
  it.contains('1')
})

// @ts-expect-error: text is no collection
mustSatisfy(['a'], it => it.containsAllOf('a'))
// @ts-expect-error: text is no collection
mustSatisfy('a', it => it.containsAllOf('a'))
mustSatisfy([line], it => it.containsExactly([{ sku: 'A', qty: 1 }], excluding('createdAt')))
mustSatisfy(new Uint8Array(), it => it.startsWith([1]).at(0).is(Positive))
mustSatisfy(a<Generator<string>>(), it => it.first().hasLength(1))
mustSatisfy(a<NodeListOf<Element>>(), it => it.each(element => element.property('id').isNot(Blank)))
mustSatisfy([1, 'a'] as const, it => it.isEqualTo([Positive, 'a']).hasLength(2))

mustSatisfy(new Set([1]), it => {
  it.isSubsetOf([1, Positive]).isEqualTo(new Set([Positive]))
  // @ts-expect-error: a set has no positions
  it.at(0)
  // @ts-expect-error: a set has no positions
  it.startsWith([1])
  // @ts-expect-error: a set has no positions
  it.endsWith([1])
  // @ts-expect-error: a set has no positions
  it.containsSubList([1])
})

mustSatisfy(new Map([['a', 1]]), it => {
  it.contains(['a', Positive])
    .containsKey(Blank)
    .containsExactly([[Anything, 1]])
    .valueAt('a')
    .is(Positive)
  typeOf(it.keys().content).is<string[]>()
  typeOf(it.values().content).is<number[]>()
  // @ts-expect-error: keys are text
  it.containsKey(1)
  // @ts-expect-error: values are numbers
  it.contains(['a', 'b'])
})

mustSatisfy(
  () => 1,
  it => {
    it.throws(HttpError).property('status').isEqualTo(404)
    it.throws(HttpError, error => error.property('status').is(Positive)).doesntThrow()
    it.throws()
      .hasMessage(/a/)
      .hasCause(HttpError, cause => cause.property('status').is(Positive))
    typeOf(it.throws(Anything).content).is<unknown>()
    typeOf(it.returns().content).is<number>()
    typeOf(it.eventually(n => n.is(Positive), { timeout: 1 })).is<Promise<void>>()
    // @ts-expect-error: Error has no status
    it.throws().property('status')
    // @ts-expect-error: it returns no promise
    it.resolves()
    // @ts-expect-error: neither a type nor a message
    it.throws(42)
    // @ts-expect-error: a step
    it.not.throws()
  },
)

// @ts-expect-error: it is called with no arguments
mustSatisfy(Math.abs, it => it.throws())
// @ts-expect-error: a promise is no function
mustSatisfy(Promise.resolve(1), it => it.throws())
// @ts-expect-error: not awaited
mustSatisfy(Promise.resolve(1), it => it.isGreaterThan(0))
typeOf(mustSatisfy(Promise.resolve(line), it => it.resolves(value => value.property('qty').is(Positive)))).is<
  Promise<void>
>()
void mustSatisfy(
  async () => 1,
  it => it.rejects(HttpError, error => error.property('status').is(Positive)),
)
void mustSatisfy(
  async () => 1,
  it => it.eventually(n => n.is(Positive)),
)
void mustSatisfy(Promise.reject(new Error()), it => it.rejects())

mustSatisfy(line, it => {
  it.isEqualTo({ ...line, qty: satisfying(qty => typeOf(qty.content).is<number>()) })
  it.isEqualTo({ sku: 'a', qty: satisfying(qty => typeOf(qty.content).is<number>()) }, excluding('createdAt'))
  it.hasFields({ qty: satisfying(qty => typeOf(qty.content).is<number>()) })
  it.isEquivalentTo({ ...line, qty: satisfying(qty => typeOf(qty.content).is<number>()) })
})
mustSatisfy([1], it => {
  it.contains(satisfying(qty => typeOf(qty.content).is<number>()))
  it.containsExactly([satisfying(qty => typeOf(qty.content).is<number>())])
})
