import { expect } from 'chai'
import { Anything, defineEquality, Positive, UsageError } from '../../lib'
import { Comparer } from '../../lib/compare/comparer'
import { type Rules, DEFAULT_RULES } from '../../lib/compare/rules'
import { firstOccurrences, longestRun } from '../../lib/compare/unordered/search'

const comparer = (rules: Partial<Rules> = {}) => new Comparer({ ...DEFAULT_RULES, ...rules })
const withField = (target: object, a = 1) => Object.assign(target, { a })
const [one, two] = [Symbol(), Symbol()]
const key = {}
const inherited = { b: 2 }
const otherNaN = new Float64Array(BigUint64Array.of(0x7ff8000000000123n).buffer)[0]

const hidden = new WeakMap()
class Hiding {
  constructor(a: number) {
    hidden.set(this, a)
  }
  get a() {
    return hidden.get(this)
  }
}
class Speaking extends Hiding {
  equals() {
    return true
  }
}
class Closed {
  constructor(a: number) {
    Object.defineProperty(this, 'a', { value: a })
  }
}
class Derived {
  a = 1
  get b() {
    return 2
  }
}
class Plank {
  constructor(readonly length: number) {}
}
class Route extends Array<string> {}
defineEquality(Route, (a, b) => a.at(-1) === b.at(-1))
const speechless = Object.defineProperty(new Speaking(1), 'equals', { value: undefined })

type Row = [actual: unknown, expected: unknown, rules?: Partial<Rules>]

const EQUAL: Record<string, Row> = {
  'objects that inherit an enumerable key': [withField(Object.create(inherited)), withField(Object.create(inherited))],
  'an adjective and one that accepts it': [Positive, Anything],
  'boxed strings': [Object('a'), Object('a')],
  'two kinds of NaN in a set': [new Set([otherNaN, 0]), new Set([NaN, 0])],
  'symbols in another order': [new Set([one, two]), new Set([two, one])],
  'lists in which an adjective has to swap twice': [
    [1, 2, -1, -2],
    [Anything, Anything, Positive, Positive],
    { ignoreOrder: true },
  ],
  'maps that share an object key, but pair it with its twin': [
    new Map().set(key, 1).set({}, 2),
    new Map().set(key, 2).set({}, 1),
  ],
  'maps in a set that differ in what is left out': [
    new Set([new Map().set('k', { a: 1 }), 0]),
    new Set([new Map().set('k', { a: 2 }), 0]),
    { excluded: [['*', 'k', 'a']] },
  ],
  'instances in a set whose lengths are within a tolerance': [
    new Set([new Plank(1), 'a']),
    new Set([new Plank(2), 'a']),
    { tolerance: 1 },
  ],
  'lists in a set that have an equality of their own': [
    new Set([Route.of('a', 'z'), 0]),
    new Set([Route.of('b', 'z'), 0]),
  ],
  'an open class with a getter and a literal': [new Derived(), { a: 1 }, { ignoreClass: true }],
  'a literal and an open class with a getter': [{ a: 1 }, new Derived(), { ignoreClass: true }],
}

const UNEQUAL: Record<string, Row> = {
  'a mere heir of Array.prototype and an empty list': [Object.create(Array.prototype), []],
  'an empty list and a mere heir of Array.prototype': [[], Object.create(Array.prototype)],
  'instances with no keys': [new Hiding(1), new Hiding(2)],
  'instances with no enumerable keys': [new Closed(1), new Closed(2)],
  'dates with the same field': [withField(new Date(1)), withField(new Date(2))],
  'sets with different fields': [withField(new Set([0]), 1), withField(new Set([0]), 2)],
  'undefined under different second keys': [{ a: 1, b: undefined }, { a: 1, c: undefined }, { useEquals: true }],
  'different values under keys in another order': [{ a: 1, b: 2 }, { b: 3, a: 1 }, { useEquals: true }],
  'an adjective and a copy of its fields': [Positive, { ...Positive }, { ignoreClass: true }],
  'instances of which only one has equals': [new Speaking(1), speechless],
}

describe('near misses', () => {
  for (const [verdict, rows] of Object.entries({ equal: EQUAL, unequal: UNEQUAL })) {
    for (const [name, [actual, expected, rules]] of Object.entries(rows)) {
      it(`are ${verdict}: ${name}`, () => {
        const used = comparer(rules)
        expect([used.equal(actual, expected), used.unreadable]).to.eql([verdict === 'equal', undefined])
      })
    }
  }

  it("are judged by the cursor that is given, not by the comparer's own", () => {
    const loose = comparer({ ignoreCase: true })
    expect([loose.equal('a', 'A'), loose.equal('a', 'A', loose.cursor.forKeys())]).to.eql([true, false])
  })

  it('are repeats though only one inherits a key that was added to Object.prototype', () => {
    const twins = [{ a: 1 }, withField(Object.create(null))]
    Object.assign(Object.prototype, { added: 1 })
    let found: Int32Array
    try {
      found = firstOccurrences(comparer(), twins)
    } finally {
      Reflect.deleteProperty(Object.prototype, 'added')
    }
    expect([...found]).to.eql([0, 0])
  })

  it('are no repeats for hashing alike', () => {
    expect([...firstOccurrences(comparer(), [{ [one]: 1 }, { [one]: 2 }])]).to.eql([0, 1])
  })

  it('are repeats of an earlier element that has no hash', () => {
    expect([...firstOccurrences(comparer({ ignoreClass: true }), [new Speaking(1), { a: 1 }])]).to.eql([0, 0])
  })

  it('find no undefined past the end of a list', () => {
    expect(longestRun(comparer(), [1, 0], [0, undefined])).to.eql({ start: 1, length: 1 })
  })

  it('leave no rejection behind when an async equals is refused', () => {
    let isHandled = false
    class Late {
      equals() {
        return { then: (_, onError) => (isHandled = typeof onError === 'function') }
      }
    }
    expect(() => comparer({ useEquals: true }).equal(new Late(), new Late())).to.throw(UsageError)
    expect(isHandled).to.equal(true)
  })
})
