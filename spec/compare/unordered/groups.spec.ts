import { expect } from 'chai'
import { closeTo, Even, withFields } from '../../../lib'
import { Comparer } from '../../../lib/compare/comparer'
import { type Rules, DEFAULT_RULES } from '../../../lib/compare/rules'
import { match } from '../../../lib/compare/unordered/search'
import { range } from '../pairs'
import { Hidden, Row, unreadable } from './rows'

describe('the index of patterns', () => {
  const SIZE = 400

  /** How many pairs are compared to match `SIZE` elements with their entries, which come in another order. */
  function comparisons(element: (n: number) => unknown, entry: (n: number) => unknown, chosen: Partial<Rules> = {}) {
    const comparer = new Comparer({ ...DEFAULT_RULES, ...chosen })
    const { equal } = comparer
    let count = 0
    comparer.equal = (...pair) => (count++, equal.apply(comparer, pair))
    const entries = range(SIZE).map(n => entry((n * 139) % SIZE))
    const { elementOf } = match(comparer, range(SIZE).map(element), entries)
    return { count, unmatched: elementOf.filter(at => at === -1).length }
  }

  const record = (n: number) => ({ even: 2, at: { x: n % 20, y: Math.floor(n / 20) }, tags: ['t', `t${n}`] })
  const dated = (n: number) => ({ even: 2, on: new Date(n) })
  const cyclic = (n: number, even: unknown = 2) => {
    const node = { even, self: {}, id: n }
    return Object.assign(node, { self: node })
  }
  const ONCE: Record<string, Parameters<typeof comparisons>> = {
    'a record with an adjective': [record, n => ({ ...record(n), even: Even })],
    'an instance with an adjective': [n => new Row(record(n)), n => new Row({ ...record(n), even: Even })],
    'a tuple with an adjective': [n => [2, n], n => [Even, n]],
    'a record that only a date tells apart': [dated, n => ({ ...dated(n), even: Even })],
    'a cyclic record with an adjective': [n => cyclic(n), n => cyclic(n, Even)],
    'fields that only together tell it apart': [record, n => withFields({ at: record(n).at })],
    'fields of an instance': [n => new Hidden({ a: n }), n => withFields({ a: n })],
    'fields within a record': [n => ({ row: record(n) }), n => ({ row: withFields({ tags: record(n).tags }) })],
    'a partial object': [record, n => ({ tags: record(n).tags.toReversed() }), { partial: true, ignoreOrder: true }],
    'one of several shapes': [
      record,
      n => [record(n), withFields({ at: record(n).at }), { ...record(n), even: Even }][n % 3],
    ],
    'text in another case': [n => [2, `a${n}`], n => [Even, `A${n}`], { ignoreCase: true }],
    'a number within a tolerance': [n => n / 10, n => n / 10 + 0.01, { tolerance: 0.02 }],
    'a number whose tolerance takes in many others': [n => n, n => n + 20, { tolerance: 20 }],
    'a record within a tolerance': [n => ({ x: 1, y: n, z: 1 }), n => ({ x: 1, y: n + 0.1, z: 1 }), { tolerance: 0.2 }],
    closeTo: [n => n, n => closeTo(n + 0.1, 0.2)],
  }
  for (const [name, parameters] of Object.entries(ONCE)) {
    it(`compares ${name} once`, () => expect(comparisons(...parameters)).to.eql({ count: SIZE, unmatched: 0 }))
  }

  it('compares an entry that no element fits with next to none', () => {
    const wrong = comparisons(record, n => withFields({ at: record(n + SIZE / 2).at }))
    expect(wrong).to.eql({ count: SIZE / 2, unmatched: SIZE / 2 })
    const shifted = comparisons(Number, n => n + 5, { tolerance: 1 })
    expect(shifted.unmatched).to.equal(4)
    expect(shifted.count).to.be.below(3 * SIZE)
  })

  it('still matches entries of more shapes than it indexes', () => {
    const own = (n: number) => ({ [`key${n % 50}`]: n })
    expect(comparisons(own, n => withFields(own(n))).unmatched).to.equal(0)
  })

  it('allows for the rounding of numbers at the edge of a tolerance', () => {
    const edge = comparisons(
      n => Number(`${n}.1`),
      n => Number(`${n}.4`),
      { tolerance: 0.3 },
    )
    expect(edge).to.eql({ count: SIZE, unmatched: 0 })
  })

  it('leaves an entry that cannot be read to the comparison', () => {
    expect(comparisons(record, n => (n === 0 ? unreadable({}) : { ...record(n), even: Even })).unmatched).to.equal(1)
  })
})
