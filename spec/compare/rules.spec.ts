import { expect } from 'chai'
import fc from 'fast-check'
import {
  Anything,
  ByIdentity,
  IgnoringCase,
  IgnoringOrder,
  IgnoringUndefined,
  IgnoringWhitespace,
  Pedantic,
  Positive,
  within,
} from '../../lib'
import { Comparer } from '../../lib/compare/comparer'
import { LOOSE } from '../../lib/compare/hash'
import { type Rules, DEFAULT_RULES } from '../../lib/compare/rules'
import { expectVerdicts } from '../support/verdicts'
import { expectEqual, expectUnequal, range } from './pairs'

const { expect: jest } = require('expect')

class Box {}
const box = (fields: object) => Object.assign(new Box(), fields)

describe('IgnoringUndefined', () => {
  const tags = [IgnoringUndefined]

  it('counts an undefined field and a hole as absent', () => {
    expectEqual({ a: 1, b: { c: undefined } }, { a: 1, b: {}, d: undefined }, { tags })
    expectEqual(box({ a: undefined }), box({}), { tags })
    expectEqual([, 1], [undefined, 1], { tags })
    expectEqual([1, undefined], [1], { tags })
    expectEqual([undefined, 1], [1], { tags: [IgnoringUndefined, IgnoringOrder] })
  })

  it('tells undefined from every other value, and keeps positions and entries', () => {
    for (const value of [null, 0, '', {}]) expectUnequal({ a: value }, {}, { tags })
    expectUnequal([undefined, 1], [1], { tags })
    expectUnequal(new Map([['a', undefined]]), new Map(), { tags })
    expectUnequal(new Set([undefined]), new Set(), { tags })
  })

  it('hands an adjective undefined for what is absent', () => {
    expectVerdicts(it => it.isEqualTo({ a: Anything }, IgnoringUndefined), { holds: [{}] })
    expectVerdicts(it => it.isEqualTo({ a: Positive }, IgnoringUndefined), { fails: [{}, { a: undefined }] })
    expectVerdicts(it => it.isEqualTo([1, Anything], IgnoringUndefined), { holds: [[1], [1, ,]] })
  })

  it('lets hasFields ask for a field to be absent', () =>
    expectVerdicts(it => it.hasFields({ a: undefined }, IgnoringUndefined), { holds: [{ b: 1 }], fails: [{ a: 1 }] }))
})

describe("the rules beside Jest's and Node's equality", () => {
  const leaves = (...more: unknown[]) => fc.constantFrom<unknown>(undefined, undefined, null, 0, 'a', ...more)
  const values = (leaf: fc.Arbitrary<unknown>, depth = 2): fc.Arbitrary<unknown> => {
    if (depth === 0) return leaf
    const part = values(leaf, depth - 1)
    const record = fc.dictionary(fc.constantFrom('a', 'b'), part, { maxKeys: 2 })
    return fc.oneof(leaf, record, record.map(box), fc.sparseArray(part, { maxLength: 2 }))
  }
  const { equals, iterableEquality } = require('@jest/expect-utils')
  const toEqual = (a: unknown, b: unknown) => equals(a, b, [iterableEquality])

  /** For each pair of a seeded sample: our verdict, and theirs. Equal values must hash alike. */
  function verdicts(
    rules: Partial<Rules>,
    theirs: (a: unknown, b: unknown) => boolean,
    inBoth: unknown[],
    inExpected: unknown[] = [],
  ) {
    const actual = fc.sample(values(leaves(...inBoth)), { seed: 1, numRuns: 90 })
    const expected = fc.sample(values(leaves(...inBoth, ...inExpected)), { seed: 2, numRuns: 90 })
    const comparer = new Comparer({ ...DEFAULT_RULES, ...rules })
    const [left, right] = [comparer.hashes(actual, 'actual'), comparer.hashes(expected, 'expected')]
    const pairs = actual.flatMap((a, i) =>
      expected.map((b, j) => {
        const ours = comparer.equal(a, b)
        if (ours && right[j] !== LOOSE && left[i] !== right[j]) expect.fail(`${fc.stringify([a, b])} should hash alike`)
        return { ours, theirs: theirs(a, b), a, text: () => fc.stringify([a, b]) }
      }),
    )
    expect(pairs.filter(({ ours, a }) => ours && typeof a === 'object' && a !== null).length).to.be.above(10)
    return pairs
  }

  it('is toEqual under isEquivalentTo with IgnoringUndefined', () => {
    const matchers = [jest.anything(), jest.not.stringContaining('a')]
    const pairs = verdicts({ ignoreClass: true, ignoreUndefined: true }, toEqual, [NaN], matchers)
    expect(pairs.filter(({ ours, theirs }) => ours !== theirs).map(({ text }) => text())).to.eql([])
  })

  it('is never weaker than toEqual when Pedantic too', () => {
    const pairs = verdicts({ ignoreClass: true, ignoreUndefined: true, pedantic: true }, toEqual, [-0])
    expect(pairs.filter(({ ours, theirs }) => ours && !theirs).map(({ text }) => text())).to.eql([])
  })

  it('is deepStrictEqual when Pedantic', () => {
    const { isDeepStrictEqual } = require('node:util')
    expect(
      verdicts({ pedantic: true }, isDeepStrictEqual, [-0])
        .filter(({ ours, theirs }) => ours !== theirs)
        .map(({ text }) => text()),
    ).to.eql([])
  })
})

describe('IgnoringWhitespace', () => {
  const tags = [IgnoringWhitespace]

  it('trims text and counts a run of white space as one space', () => {
    expectEqual({ sql: ' select\r\n\t1\u00a0' }, { sql: 'select 1' }, { tags })
    expectEqual('A  b', 'a B', { tags: [IgnoringWhitespace, IgnoringCase] })
    expectUnequal('a b', 'ab', { tags })
    expectUnequal('A', 'a', { tags })
  })

  it('leaves keys alone', () => {
    expectUnequal({ ' a': 1 }, { a: 1 }, { tags })
    expectUnequal(new Map([[' a', 1]]), new Map([['a', 1]]), { tags })
  })
})

describe('ByIdentity', () => {
  const things = range(9).map(() => [{ id: 1 }])
  const [thing, twin] = things

  it('compares the elements of a collection by Object.is', () => {
    expectVerdicts(it => it.contains(thing, ByIdentity), {
      holds: [things, new Set(things)],
      fails: [[twin], [[...thing]]],
    })
    expectVerdicts(it => it.contains(0, ByIdentity), { holds: [[0]], fails: [[-0], [{}]] })
    expectVerdicts(it => it.containsExactly(things, ByIdentity), {
      holds: [[...things].reverse()],
      fails: [[twin, ...things.slice(1)]],
    })
  })

  it('starts at the first collection in a whole value', () => {
    const value = (element: unknown) => ({
      list: [element],
      set: new Set([element, 1, 2]),
      map: new Map([[element, element]]),
    })
    expectVerdicts(it => it.isEqualTo(value(thing), ByIdentity), {
      holds: [value(thing)],
      fails: [
        ...(['list', 'set', 'map'] as const).map(key => ({ ...value(thing), [key]: value(twin)[key] })),
        { ...value(thing), map: new Map([[thing, twin]]) },
        { ...value(thing), map: new Map([[twin, thing]]) },
      ],
    })
  })

  it('still asks an adjective', () =>
    expectVerdicts(it => it.containsExactly([Positive, ...things], ByIdentity), {
      holds: [[...things, 1]],
      fails: [[...things, 0]],
    }))
})

describe('Pedantic', () => {
  const tags = [Pedantic]
  const equivalent = { tags, check: 'isEquivalentTo' }

  it('tells 0 from -0, unless there is a tolerance', () => {
    for (const wrap of [
      (n: number) => n,
      (n: number) => [n],
      (n: number) => Float64Array.of(n),
      (n: number) => new Map([[1, n]]),
      Object,
    ])
      expectUnequal(wrap(0), wrap(-0), { tags })
    expectEqual([0, NaN], [0, NaN], { tags })
    expectEqual(0, -0, { tags: [Pedantic, within(0.1)] })
  })

  it('tells an object without a prototype from a plain one, where classes count', () => {
    expectUnequal(Object.create(null), {}, { tags })
    expectEqual(Object.create(null), {}, equivalent)
  })

  it('counts the class of an error, an iterable, a tagged object and one that inherits keys', () => {
    expectEqual(box({ a: 1 }), { a: 1 }, equivalent)
    const pairs = [
      [new (class extends Error {})(), new Error()],
      [new (class extends Set {})(), new Set()],
      [
        new (class {
          [Symbol.iterator]() {}
        })(),
        {},
      ],
      [Object.assign(Object.create({ [Symbol.toStringTag]: 'Box' }), { a: 1 }), { a: 1 }],
      [Object.create({ a: 1 }), {}],
    ]
    for (const [a, b] of pairs) {
      expectEqual(a, b, { check: 'isEquivalentTo' })
      expectUnequal(a, b, equivalent)
    }
  })

  it("counts an array's length under IgnoringUndefined", () => {
    expectUnequal([1, undefined], [1], { tags: [Pedantic, IgnoringUndefined] })
    expectEqual([1, undefined], [1, ,], { tags: [Pedantic, IgnoringUndefined] })
  })
})
