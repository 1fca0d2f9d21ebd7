import { atLeast, configure, exactly, excluding, IgnoringCase, mustSatisfy, type Phrases, Positive } from 'must-satisfy'
import { genau, german, hoechstens, InGleicherReihenfolge, zumindest } from 'must-satisfy/de'
import 'must-satisfy/json'
import 'must-satisfy/spies'
import { a, Dog, type Line, type Order, typeOf } from './support'

// JSON
mustSatisfy('{}', it => {
  it.asJson().atPath('$.id').isGreaterThan(1)
  it.asJson(order => order.allAtPath('$..qty').each(qty => qty.is(Positive))).hasLength(2)
  typeOf(it.asJson().allAtPath('$.*').content).is<any[]>()
  // @ts-expect-error: text has to be parsed first
  it.atPath('$.id')
  // @ts-expect-error: a step cannot be negated
  it.not.asJson()
})
mustSatisfy(a<Order | null>(), it => {
  typeOf(it.atPath('$.id', id => id.is(Positive)).content).is<Order | null>()
  // @ts-expect-error: only text is parsed
  it.asJson()
  // @ts-expect-error: no expected value
  it.atPath('$.id', 7)
  // @ts-expect-error: the matches are a list
  it.allAtPath('$.id').isGreaterThan(1)
})

// Schemas
mustSatisfy(a<unknown>(), it => {
  it.not.matchesSchema({ '~standard': { vendor: 'own', validate: value => ({ value }) } })
  // @ts-expect-error: JSON Schema is not Standard Schema
  it.matchesSchema({ type: 'object' })
})

// Spies
mustSatisfy(a<(to: string, options?: { retries: number }) => void>(), it => {
  it.wasCalled().not.wasCalled(exactly(2)).wasCalledWith(['Ann'])
  it.wasCalledWith(['Ann', { retries: Positive }], atLeast(1), IgnoringCase)
  typeOf(it.calls().first().content).is<[to: string, options?: { retries: number } | undefined]>()
  it.wasCalled(2).not.wasCalled(0)
  // @ts-expect-error: a number is the whole count
  it.wasCalled(2, atLeast(1))
  // @ts-expect-error: there is no text to compare
  it.wasCalled(IgnoringCase)
  // @ts-expect-error: the arguments go in one array
  it.wasCalledWith('Ann')
  // @ts-expect-error: no such option
  it.wasCalledWith(['Ann', { retry: 1 }])
  // @ts-expect-error: a step cannot be negated
  it.not.calls()
})
mustSatisfy(a<(...amounts: number[]) => void>(), it => it.wasCalledWith([1, Positive, 3]))
mustSatisfy(a<new (name: string) => Dog>(), it => it.wasCalledWith(['Rex']))
mustSatisfy(a<{ mock: { calls: [number][] } }>(), it => typeOf(it.calls().content).is<[number][]>())
mustSatisfy(a<any>(), it => it.wasCalledWith([1, 'a']).atPath('$').enthaelt(1))
// @ts-expect-error: no function
mustSatisfy(a<Order>(), it => it.wasCalled())

// German
configure({ phrases: german })
// @ts-expect-error: a phrase is missing
export const incomplete: Phrases = a<Omit<Phrases, 'wasEmpty'>>()
mustSatisfy('text', it => {
  it.enthaelt('t', zumindest(1), hoechstens(2), IgnoringCase).enthaeltNicht(/\d/).not.enthaeltAlle(['a', 1])
  // @ts-expect-error: as with containsExactly, only for collections
  it.enthaeltGenau(['t'])
  // @ts-expect-error: it takes no count
  it.enthaeltNicht('t', genau(1))
})
mustSatisfy(new Set([1]), it => {
  it.enthaelt(Positive, genau(1))
    .enthaeltAlle(new Set([1]))
    .enthaeltGenau([1])
    .und(InGleicherReihenfolge)
    .hasSize(1)
  it.enthaeltGenau([1]).and(InGleicherReihenfolge)
  // @ts-expect-error: another element type
  it.enthaelt('1')
  // @ts-expect-error: only after enthaeltGenau
  it.enthaeltAlle([1]).und(InGleicherReihenfolge)
  // @ts-expect-error: not after a negation
  it.not.enthaeltGenau([1]).und(InGleicherReihenfolge)
  // @ts-expect-error: another tag
  it.enthaeltGenau([1]).und(IgnoringCase)
})
mustSatisfy(a<Line[]>(), it => {
  it.enthaelt({ sku: 'A-1', qty: Positive }, excluding('createdAt'))
  it.enthaeltGenau([{ sku: 'A-1', qty: 1 }], excluding('createdAt'))
  // @ts-expect-error: no such path
  it.enthaeltNicht(a<Line>(), excluding('created'))
})
