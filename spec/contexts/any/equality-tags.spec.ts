import { expect } from 'chai'
import { excluding, IgnoringCase, IgnoringOrder, UsingEquals, within } from '../../../lib'
import { expectEqual, expectUnequal, messageOf, nest, range } from '../../compare/pairs'
import { expectMisuse, expectVerdicts, verdictOf } from '../../support/verdicts'

const equivalent = { check: 'isEquivalentTo' }

describe('equality tags', () => {
  it('IgnoringCase loosens values, not keys', () => {
    const options = { tags: [IgnoringCase] }
    expectEqual(['Straße', 'ΟΔΟΣ', new Map([[1, 'a']])], ['STRASSE', 'οδοσ', new Map([[1, 'A']])], options)
    for (const [a, b] of [
      ['a', 'b'],
      ['1', 1],
      [{ a: 1 }, { A: 1 }],
      [new Map([['a', 1]]), new Map([['A', 1]])],
      [new Map([[['a'], 1]]), new Map([[['A'], 1]])],
    ])
      expectUnequal(a, b, options)
  })

  it('IgnoringOrder applies at every depth, and counts duplicates', () => {
    const options = { tags: [IgnoringOrder] }
    expectEqual([[1, 2], { a: [3, 4] }], [{ a: [4, 3] }, [2, 1]], options)
    expectUnequal([1, 1, 2], [1, 2, 2], options)
    expectUnequal([1], [1, 1], options)
  })

  it('within counts its bound, allows for rounding and pairs numbers as well as can be', () => {
    const near = (tolerance: number) => ({ tags: [within(tolerance)] })
    expectEqual([1682.6, 0.3, Infinity, NaN], [1682.7, 0.4, Infinity, NaN], near(0.1))
    for (const [a, b] of [
      [1, 1.1000001],
      [Infinity, -Infinity],
      [Infinity, 1e308],
      [NaN, 1],
      [2 ** 53 - 1, 2 ** 53 - 2],
      [1, '1'],
    ])
      expectUnequal(a, b, near(0.1))
    expectUnequal(0.1 + 0.2, 0.3, near(0))
    expectUnequal(1n, 2n, near(5))
    expectEqual(Infinity, Infinity, near(1))
    expectEqual(new Set([2, 1]), new Set([2, 3]), near(1))
    expectUnequal(new Map([[1, 0]]), new Map([[2, 0]]), near(1))
  })

  it('excluding leaves out its paths and nothing else', () => {
    const order = (id, at, sku = 'a', inner = 0) => ({ id, lines: [{ at, sku, id: inner }] })
    expectVerdicts(it => it.isEqualTo({ lines: [{ sku: 'a', id: 0 }] }, excluding('id'), excluding('lines.*.at')), {
      holds: [order(1, 2), { lines: [{ sku: 'a', id: 0 }] }],
      fails: [order(1, 2, 'b'), order(1, 2, 'a', 1), { lines: [] }],
    })
    expectVerdicts(it => it.isEqualTo([0, { a: 1, b: 1 }, { a: 1, b: 1 }], excluding('0', '1.a', '*.b')), {
      holds: [[9, { a: 9, b: 9 }, { a: 1, b: 9 }]],
      fails: [[0, { a: 1 }, { a: 9 }]],
    })
    expectVerdicts(
      it =>
        it.isEqualTo(
          new Map([
            ['a', 1],
            ['b', 1],
          ]),
          excluding('a'),
        ),
      { holds: [new Map([['b', 1]])], fails: [new Map([['b', 2]])] },
    )
    expectVerdicts(it => it.isEqualTo(new Set([1]), excluding('*')), {
      holds: [new Set([2])],
      fails: [new Set([1, 2])],
    })
    expectVerdicts(it => it.isEqualTo(new Map([[{ id: 1 }, { id: 1 }]]), excluding('*.id')), {
      holds: [new Map([[{ id: 1 }, { id: 2 }]])],
      fails: [new Map([[{ id: 2 }, { id: 1 }]])],
    })
  })

  it('excluding judges a shared node by the path that leads to it', () => {
    const twice = (id: number) => nest(1, { id, rest: range(100) }, part => ({ a: part, b: part }))
    expect(verdictOf(twice(1), it => it.isEqualTo(twice(2), excluding('a.id')))).to.equal('fails')
  })

  it('UsingEquals trusts equals within one class, in both directions', () => {
    class Word {
      constructor(readonly text: string) {}
      equals(other: Word) {
        return this.text.toLowerCase().startsWith(other.text.toLowerCase())
      }
    }
    const options = { tags: [UsingEquals] }
    expectUnequal(new Word('a'), new Word('A'))
    expectEqual(new Word('a'), new Word('A'), options)
    expectUnequal(new Word('ab'), new Word('a'), options)
    expectUnequal(new Word('a'), { text: 'A' }, { ...options, ...equivalent })
    expectEqual(new Word('a'), { text: 'a' }, { ...options, ...equivalent })
    expectUnequal({ equals: () => true }, {}, options)
    expectEqual(new Map([[new Word('a'), 1]]), new Map([[new Word('A'), 1]]), options)
  })

  it('are named in the report', () => {
    expect(
      messageOf([1], it => it.isEqualTo([5], IgnoringCase, IgnoringOrder, UsingEquals, within(1), excluding('*.a'))),
    ).to.contain('(ignoring case, ignoring order, using equals, within 1, excluding *.a)')
  })

  it('refuse what makes no sense', () => {
    for (const tolerance of [-1, NaN, Infinity, '1'])
      expectMisuse(1, it => it.isEqualTo(1, within(tolerance as any)), /finite tolerance/)
    for (const paths of [[], [''], ['a..b'], [1]])
      expectMisuse({}, it => it.isEqualTo({}, (excluding as any)(...paths)), /needs paths/)
    expectMisuse(1, it => it.isEqualTo(1, within(1), within(2)), /one tolerance/)
    expectMisuse(1, it => it.isEqualTo(1, 'a message'), /only tags/)
  })
})
