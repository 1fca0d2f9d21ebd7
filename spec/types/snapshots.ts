import { assertThat, type Context, mustSatisfy, Null } from 'must-satisfy'
import 'must-satisfy/snapshots'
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
