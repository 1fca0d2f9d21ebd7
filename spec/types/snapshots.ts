import { Anything, assertThat, Blank, type Context, mustSatisfy, Null, ofType, Positive } from 'must-satisfy'
import { defineSnapshot } from 'must-satisfy/snapshots'
import { a, type Order, typeOf } from './support'

mustSatisfy(a<Order | null>(), it => {
  typeOf(it.matchesSnapshot().content).is<Order | null>()
  it.isNot(Null).matchesSnapshotFile('order.txt').property('id').matchesSnapshot(`7`).isGreaterThan(1)
  // @ts-expect-error: a snapshot cannot be negated
  it.not.matchesSnapshot()
  // @ts-expect-error: nor can one in a file
  it.not.matchesSnapshotFile('order.txt')
  // @ts-expect-error: a snapshot is text
  it.matchesSnapshot({ id: 7 })
  // @ts-expect-error: a file needs a path
  it.matchesSnapshotFile()
})

assertThat(null).matchesSnapshot(`null`)
assertThat(undefined).matchesSnapshot()
assertThat(a<unknown>()).matchesSnapshot()
assertThat(a<any>()).matchesSnapshot()
assertThat(a<string | number[]>()).matchesSnapshot()

export const isAsBefore = <T extends object>(it: Context<T>) => it.matchesSnapshotFile('value.txt')
export const anythingAsBefore = <T>(value: T) => assertThat(value).matchesSnapshotFile('value.txt')

interface Invoice {
  id: number
  note?: string
  payer: { id: number } | null
  lines: readonly { at: Date; qty: number }[]
  pair: [number, string]
  byName: Map<string, { id: number }>
  counts: Record<string, number>
  state: { kind: 'open' } | { kind: 'paid'; at: Date }
  extra: unknown
}

mustSatisfy(a<Invoice>(), it => {
  typeOf(it.masking({ id: Positive, 'lines.*.at': ofType(Date) }).matchesSnapshot().content).is<Invoice>()
  it.masking({ note: Blank, 'payer.id': Positive, 'lines.0.qty': Positive, 'pair.1': Blank, payer: Anything })
  it.masking({ 'byName.*.id': Positive, 'byName.ann.id': Positive, 'counts.eggs': Positive, 'counts.*': Positive })
  it.masking({ 'state.at': ofType(Date), '**.id': Positive, 'extra.a.b': Blank, id: Positive.and(ofType(Number)) })
  it.masking(a<Record<string, typeof Positive>>())
  // @ts-expect-error: there is no such field
  it.masking({ di: Positive })
  // @ts-expect-error: nor is there in a line
  it.masking({ 'lines.*.when': ofType(Date) })
  // @ts-expect-error: a list's element needs an index or a star
  it.masking({ 'lines.at': ofType(Date) })
  // @ts-expect-error: a number has no parts
  it.masking({ 'id.*': Anything })
  // @ts-expect-error: a number is never blank
  it.masking({ id: Blank })
  // @ts-expect-error: a mask is an adjective
  it.masking({ id: 7 })
  // @ts-expect-error: a step cannot be negated
  it.not.masking({ id: Positive })
})

assertThat(a<unknown>()).masking({ id: Positive }).matchesSnapshot()
assertThat(a<any>()).masking({ 'a.b': Blank }).matchesSnapshot()
assertThat(a<Invoice[]>()).masking({ '*.id': Positive }).matchesSnapshot()
assertThat(a<Invoice | undefined>()).masking({ id: Positive }).matchesSnapshot()
// @ts-expect-error: a text has no parts
assertThat('a').masking({ length: Positive })

abstract class Amount {
  protected constructor(readonly cents: number) {}
}

defineSnapshot(Amount, amount => {
  typeOf(amount).is<Amount>()
  return amount.cents
})
defineSnapshot(URL, url => url.pathname)
// @ts-expect-error: it has to return what is stored
defineSnapshot(Amount, () => {})
// @ts-expect-error: it is handed an instance
defineSnapshot(Amount, (url: URL) => url.href)
// @ts-expect-error: a class is named by itself
defineSnapshot('Amount', () => 1)
