import {
  adjective,
  failuresOf,
  type Failure,
  group,
  must,
  mustSatisfy,
  Null,
  Nullish,
  Positive,
  Undefined,
} from 'must-satisfy'
import { a, Animal, Dog, HttpError, type Order, typeOf } from './support'

const Barking = adjective('a dog', (animal: Animal): animal is Dog => animal instanceof Dog)

export function chains() {
  mustSatisfy(a<string | null | undefined>(), it => {
    typeOf(it.isNot(Null).content).is<string>()
    typeOf(it.isNot(Nullish).content).is<string>()
    typeOf(it.isNot(Undefined).content).is<string | null>()
    typeOf(it.is(Null).content).is<null>()
    it.isNot(Null, text => typeOf(text.content).is<string>())
  })
  mustSatisfy(a<unknown>(), it => {
    typeOf(it.isOfType('string').content).is<string>()
    typeOf(it.isOfType(Number).content).is<number>()
    typeOf(it.isOfType(BigInt).content).is<bigint>()
    typeOf(it.isOfType(Dog).content).is<Dog>()
    it.isOfType(Array).hasLength(1)
    it.isOfType(Map).containsKey(1)
    it.isOfType(HttpError, error => error.property('status').is(Positive))
    // @ts-expect-error: no typeof name
    it.isOfType('text')
  })
  mustSatisfy(a<Animal | null>(), it => {
    typeOf(it.is(Barking).content).is<Dog>()
    typeOf(it.has((animal): animal is Dog => animal instanceof Dog).content).is<Dog>()
    typeOf(it.not.has((animal): animal is Dog => animal instanceof Dog).content).is<Animal | null>()
  })
  mustSatisfy(a<string | number[]>(), it => typeOf(it.isOfType(Array).content).is<number[]>())
}

export function variables(order: Order | null, value: unknown, animal: Animal, text: string | number, total?: number) {
  mustSatisfy(order, it => it.isNot(Null))
  typeOf(order).is<Order>()
  mustSatisfy(value, it => it.isOfType('string').startsWith('a'))
  typeOf(value).is<string>()
  mustSatisfy(animal, it => it.is(Barking))
  animal.bark()
  mustSatisfy(text, it => {
    it.isNot(Null)
    return it.isOfType('number').not.isGreaterThan(3)
  })
  typeOf(text).is<number>()
  must(total !== undefined)
  typeOf(total).is<number>()
}

export function narrowedTwice(animal: Animal | null, other: Animal | null) {
  mustSatisfy(animal, it => it.isNot(Null).is(Barking).hasProperty('breed'))
  animal.bark()
  mustSatisfy(other, it => (a<boolean>() ? it.isNot(Null) : it.is(Barking)))
  typeOf(other).is<Animal>()
}

export function notNarrowed(order: Order | null, animal: Animal) {
  mustSatisfy(order, it => (a<boolean>() ? it.isNot(Null) : it.isEqualTo(null)))
  mustSatisfy(order, it => it.isEqualTo(null))
  mustSatisfy(order, () => a<any>())
  typeOf(order).is<Order | null>()
  mustSatisfy(order, it => it.property('address').isNot(Null))
  typeOf(order).is<Order | null>()
  mustSatisfy(order, it => {
    it.isNot(Null)
  })
  typeOf(order).is<Order | null>()
  mustSatisfy(animal, it => it.has((each): each is Dog => each instanceof Dog))
  typeOf(animal).is<Animal>()
  // @ts-expect-error: no boolean
  must(order)
}

mustSatisfy(a<number[]>(), it => {
  it.not.contains(1).not.isEqualTo([1]).first()
  it.not.all(list => list.hasSize(1))
  it.not.containsExactly([1]).hasSize(1)
  // @ts-expect-error: use isNot
  it.not.is(Null)
  // @ts-expect-error: no double negation
  it.not.isNot(Null)
  // @ts-expect-error: no double negation
  it.not.not
  // @ts-expect-error: no narrowing
  it.not.isOfType(Array)
  // @ts-expect-error: no step
  it.not.property('length')
  // @ts-expect-error: no step
  it.not.first()
  // @ts-expect-error: no step
  it.not.filter(() => true)
  // @ts-expect-error: nothing follows a negation
  it.not.containsExactly([1]).and
  // @ts-expect-error: still typed
  it.not.contains('1')
})

typeOf(mustSatisfy(1, async it => it.is(Positive))).is<Promise<void>>()
typeOf(group('clue', async () => {})).is<Promise<void>>()
typeOf(group(() => {})).is<void>()
typeOf(failuresOf(1, it => it.is(Positive))).is<Failure[]>()
typeOf(failuresOf(1, async it => it.is(Positive))).is<Promise<Failure[]>>()
