import { expect } from 'chai'
import fc from 'fast-check'
import { List } from 'immutable'
import { Mongoose, Schema } from 'mongoose'
import { createElement } from 'react'
import { Anything, between, closeTo, Even, withFields } from '../../../lib'
import { Comparer } from '../../../lib/compare/comparer'
import { type Rules, DEFAULT_RULES } from '../../../lib/compare/rules'
import { findElements, findEntries, match } from '../../../lib/compare/unordered/search'
import { range } from '../pairs'
import { Hidden, Row, unreadable } from './rows'

const Order = new Mongoose().model(
  'IndexedOrder',
  new Schema({ n: Number, lines: [new Schema({ n: Number }, { _id: false })] }, { _id: false }),
)

/** The size of a maximum matching, by the textbook's search over every pair. */
function mostPairs(fits: boolean[][]) {
  const holder = new Map<number, number>()
  const place = (entry: number, seen: Set<number>): boolean =>
    fits[entry].some((fit, element) => {
      if (!fit || seen.has(element)) return false
      seen.add(element)
      return (!holder.has(element) || place(holder.get(element)!, seen)) && Boolean(holder.set(element, entry))
    })
  return fits.filter((_, entry) => place(entry, new Set())).length
}

describe('the index of patterns', () => {
  const leaf = fc.constantFrom<unknown>(0, -0, 1, 1.1, 2, 3, NaN, Infinity, 1n, 'a', 'A', ' a', null, undefined)
  const { value } = fc.letrec<any>(tie => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      { arbitrary: tie('record'), weight: 4 },
      fc.array(tie('value'), { maxLength: 2 }),
      fc.tuple(tie('record'), fc.nat(6)).map(([fields, kind]: any) => {
        const makers = [() => new Row(fields), () => new Hidden(fields), () => unreadable(fields), () => new Date(kind)]
        return makers[kind]?.() ?? (kind === 4 ? new Set([fields.a]) : new Row(fields))
      }),
    ),
    record: fc.record({ a: tie('value'), b: leaf, c: leaf }, { requiredKeys: ['a'], noNullPrototype: true }),
  }))

  /** A copy of a value with some parts left out, nudged or replaced by adjectives. `roll` gives numbers below 12. */
  function patternOf(value: any, roll: () => number): unknown {
    const choice = roll()
    if (choice === 0) return roll() < 6 ? Anything : Even
    if (Number.isFinite(value)) return [closeTo(value, 1), between(value, value + 1), value + 0.5][choice - 1] ?? value
    if (Array.isArray(value)) return value.map(item => patternOf(item, roll))
    if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof Set) return value
    const keys = value instanceof Hidden ? ['a'] : Object.keys(value).filter(key => key === 'a' || roll() > 1)
    const part = (key: string) => (Object.getOwnPropertyDescriptor(value, key)?.get ? 0 : value[key])
    const fields = Object.fromEntries(keys.map(key => [key, patternOf(part(key), roll)]))
    if (choice < 4) return withFields(fields)
    return value instanceof Row && choice < 10 ? new Row(fields) : fields
  }

  const rarely = fc.constantFrom(false, false, false, true)
  const rules = fc.record({
    useEquals: rarely,
    ignoreCase: rarely,
    ignoreOrder: rarely,
    ignoreClass: rarely,
    ignoreUndefined: rarely,
    ignoreWhitespace: rarely,
    byIdentity: fc.nat(9).map(roll => roll === 5),
    elementsByIdentity: fc.nat(9).map(roll => roll === 5),
    partial: fc.boolean(),
    tolerance: fc.constantFrom(0, 0, 0.1, 1),
    excluded: fc.constantFrom([], [], [['b']], [['a', '*']], [['0']]),
  })

  it('hides no element that fits, whatever the values and the rules', () => {
    const rolls = fc.array(fc.nat(11), { minLength: 40, maxLength: 40 })
    const elementLists = fc.array(value, { minLength: 6, maxLength: 10 })
    let fitting = 0
    const property = fc.property(elementLists, fc.noBias(rolls), rules, (elements, rolled, chosen) => {
      let next = 0
      const entries = [...elements, ...elements].map(each => patternOf(each, () => rolled[next++ % 39])).reverse()
      const comparer = () => new Comparer({ ...DEFAULT_RULES, ...chosen })
      const fits = entries.map(entry => elements.map(element => comparer().equal(element, entry)))
      const found = (indexes: Int32Array) => Array.from(indexes, index => index !== -1)

      expect(found(findEntries(comparer(), elements, entries))).to.eql(fits.map(row => row.includes(true)))
      expect(found(findElements(comparer(), elements, entries))).to.eql(
        elements.map((_, element) => fits.some(row => row[element])),
      )
      const pairs = found(match(comparer(), elements, entries).elementOf).filter(Boolean).length
      expect(pairs).to.equal(mostPairs(fits))
      fitting += pairs
    })
    fc.assert(property, { seed: Number(process.env.SEED ?? 4), numRuns: 250 * Number(process.env.SCALE ?? 1) })
    expect(fitting).to.be.above(1000)
  })

  it("hides none of other libraries' objects that fit", () => {
    const order = (n: number) => new Order({ n, lines: [{ n }] })
    const owned = (n: number) => ({ ...createElement('b', { id: `${n}` }), _owner: n })
    const pairs: [(n: number) => unknown, (n: number) => unknown, Partial<Rules>?][] = [
      [order, n => ({ n: Anything, lines: [{ n }] })],
      [order, n => withFields({ lines: [{ n }] })],
      [n => ({ n, lines: [{ n: n + 0.1 }] }), order, { tolerance: 0.2 }],
      [n => [2, owned(n)], n => [Even, createElement('b', { id: `${n}` })]],
      [n => ({ rows: List([{ n, more: 1 }]) }), n => withFields({ rows: List([{ n }]) })],
      [n => ({ rows: new Map([[1, { n, more: 1 }]]) }), n => withFields({ rows: new Map([[1, { n }]]) })],
    ]
    for (const [element, entry, chosen] of pairs) {
      const { elementOf } = match(
        new Comparer({ ...DEFAULT_RULES, ...chosen }),
        range(5).map(element),
        range(5).map(entry),
      )
      expect([...elementOf], String(entry)).to.eql(range(5))
    }
  })
})
