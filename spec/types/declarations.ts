// Compiled with `declaration`: the type of each of these has to be one that the compiler can write down.
import {
  type Adjective,
  adjective,
  not,
  orderedBy,
  assertThat,
  type Context,
  excluding,
  IgnoringCase,
  mustSatisfy,
  Null,
  Positive,
  satisfying,
  splitCounts,
  step,
} from 'must-satisfy'
import 'must-satisfy/de'
import 'must-satisfy/json'
import 'must-satisfy/spies'
import { a, Dog, type Order } from './support'

export const isEmptied = <T>(it: Context<T[]>) => it.containsExactly([])
export const isEmptiedInGerman = (it: Context<string[]>) => it.enthaeltGenau([])
export const isPresent = <T>(it: Context<T>) => it.isNot(Null)
export const isDog = <T>(it: Context<T>) => it.isOfType(Dog)
export const negated = <T>(it: Context<T>) => it.not
export const negatedText = (it: Context<string>) => it.not
export const idOf = <T extends { id: number }>(it: Context<T>) => it.property('id').is(Positive)
export const firstOf = <T extends unknown[]>(it: Context<T>) => it.first()
export const headOf = <T extends [string, number]>(it: Context<T>) => it.at(0)
export const resultOf = <T extends () => unknown>(it: Context<T>) => it.returns()
export const entriesOf = <T extends object>(it: Context<T>) => it.entries()
export const keysOf = <T extends Map<string, number>>(it: Context<T>) => it.keys()
export const callsOf = <T extends (id: number) => void>(it: Context<T>) => it.calls()
export const paid = (it: Context<Order | null>) => it.isNot(Null).hasFields({ paid: true })
export const kept = [assertThat('a').isNot(Null), assertThat(new Date()).isNot(Null), assertThat([1]).isNot(Null)]
export const anything = assertThat(a<any>()).isNot(Null)
export const narrowing = (order: Order | null) => {
  let chain
  mustSatisfy(order, it => (chain = it.isNot(Null)))
  return chain
}
export const Paid = adjective('paid', (order: Order) => order.paid)
export const Large = satisfying<number>(it => it.isGreaterThan(9))
export const tags = [excluding('id'), IgnoringCase]
export const counts = splitCounts([IgnoringCase])
export const length = step((it: Context<string>) => it.property('length'))
export const variantOf = (it: Context<{ kind: 'a' } | { kind: 'b' }>) =>
  it.isVariant({ kind: 'a' }).hasFields({ kind: 'a' })
export const valuesOf = <T extends Record<string, number>>(it: Context<T>) => it.values()
export const lastCallOf = <T extends (id: number) => void>(it: Context<T>) => it.lastCall()
export const resultsOf = <T extends () => number>(it: Context<T>) => it.results()
export const others = [
  assertThat(new URLSearchParams()).isNot(Null),
  assertThat(a<AsyncIterable<1>>()).isNot(Null),
  assertThat(() => 1).isNot(Null),
]
export const combined = <T>(first: Adjective<T>, second: Adjective<T>) => not(first.and(second).or(Null))
export const byId = orderedBy<Order>((first, second) => first.id - second.id)
export const coded = (it: Context<unknown>) => it.hasFields({ code: 1 }).isNot(Null)
export const uncoded = (it: Context<unknown>) => it.not.hasFields({ code: 1 })
// The result of `containsExactly` is more than a context, so each of its interfaces is written out.
export const inOrder = (it: Context<Set<number> & Map<string, 1>>) => it.containsExactly([])
export const spied = <T extends (id: number) => void>(it: Context<T>) => it.wasCalled()
export const called = (it: Context<(() => Promise<1>) & number[] & Error & Date>) => it.containsExactly([])
