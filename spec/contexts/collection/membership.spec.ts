import { expect } from 'chai'
import { runInNewContext } from 'node:vm'
import { atLeast, atMost, exactly, excluding, IgnoringCase, InTheSameOrder, Positive, satisfying } from '../../../lib'
import { detailsOf, messageOf, range, revoked, unreadable } from '../../compare/pairs'
import { expectMisuse, expectVerdicts, messagesOf } from '../../support/verdicts'

const TAKING_LISTS = [
  'containsAllOf',
  'containsAnyOf',
  'containsNoneOf',
  'containsOnly',
  'containsExactly',
  'containsInOrder',
]

describe('the contains family', () => {
  for (const name of TAKING_LISTS) {
    it(`${name} takes tags, applies only to collections and needs a collection`, () => {
      const [fitting, other] = name === 'containsNoneOf' ? [['b'], ['A']] : [['A'], ['b']]
      expectVerdicts(it => it[name](['a'], IgnoringCase), {
        holds: [fitting, new Set(fitting), fitting.values()],
        fails: [other],
        inapplicable: [null, undefined, 1, {}],
      })
      expectVerdicts(it => it[name]([{ a: 1 }]), { inapplicable: [[unreadable()], [revoked()]] })
      for (const given of ['a', 1, undefined])
        expectMisuse(['a'], it => it[name](given), /an array or another collection/)
      expectMisuse(['a'], it => it[name](['a'], 'b'), /Several values go in one array/)
    })
  }

  it('refuses an empty list where it would check nothing', () => {
    for (const name of TAKING_LISTS.slice(0, 3)) expectMisuse([1], it => it[name]([]), /empty list/)
    for (const name of ['containsOnly', 'containsExactly'])
      expectVerdicts(it => it[name]([]), { holds: [[]], fails: [[1]] })
  })

  it('takes any iterable on both sides', () => {
    const makers = [
      () => Uint8Array.of(2, 1),
      () => new Set([2, 1]),
      () => [2, 1].values(),
      () => runInNewContext('new Set([2, 1])'),
      () => ({ [Symbol.iterator]: () => [2, 1].values() }),
    ]
    for (const subject of makers) {
      for (const entries of makers)
        expectVerdicts(it => it.containsExactly(entries()).hasSize(2), { holds: [subject()], fails: [[2]] })
    }
  })

  it('says what it wanted', () => {
    const firstLine = block => messageOf([1, 2], block).split('\n')[0]
    expect(
      [
        it => it.contains(3),
        it => it.doesntContain(1),
        it => it.containsAllOf([3]),
        it => it.containsAnyOf([3]),
        it => it.containsNoneOf([1]),
        it => it.containsOnly([1]),
        it => it.not.containsExactly([2, 1]),
        it => it.not.containsInOrder([1]),
      ].map(firstLine),
    ).to.eql(
      [
        'contain 3',
        'not contain 1',
        'contain all of [3]',
        'contain any of [3]',
        'not contain any of [1]',
        'contain only [1]',
        'not contain exactly [2, 1]',
        'not contain, in this order, [1]',
      ].map(claim => `subject should ${claim}, but was [1, 2]`),
    )
  })

  it('says which elements are at fault', () => {
    expect(detailsOf([1, 2, 1], it => it.doesntContain(1))).to.eql(['found: 1 at [0]', 'found: 1 at [2]'])
    expect(detailsOf([1, 2], it => it.containsNoneOf([2, 3]))).to.eql(['found: 2 at [1]'])
    expect(detailsOf([1, 2], it => it.containsOnly([1, 3]))).to.eql(['missing:    3', 'unexpected: 2 at [1]'])
    expect(detailsOf([1, 2], it => it.containsInOrder([2, 1]))).to.eql(['missing:    1 after [1]', 'found: 1 at [0]'])
    expect(detailsOf([1, 2], it => it.containsInOrder([1, 3]))).to.eql(['missing:    3'])
    expect(messageOf([unreadable()], it => it.doesntContain({ a: 1 }))).to.contain('an element could not be read')
  })
})

describe('contains and doesntContain', () => {
  it('do not apply to what is no collection', () => {
    expectVerdicts(it => it.doesntContain('a'), { holds: [[]], fails: [['a']], inapplicable: [null, undefined, {}] })
    expectVerdicts(it => it.contains(undefined), { holds: [[undefined]], fails: [[null], []] })
  })

  it('count', () => {
    expectVerdicts(it => it.contains('a', atMost(1), IgnoringCase), { holds: [[], ['A']], fails: [['a', 'A']] })
    expectVerdicts(it => it.contains(1, exactly(0)), { holds: [[2]], fails: [[1]] })
    expectVerdicts(it => it.contains(1, atLeast(2)), { holds: [[1, 1, 1]], fails: [[1]] })
    expect(messageOf([1, 1, 1], it => it.contains(1, exactly(1)))).to.contain(
      'should contain 1 exactly once, but it occurs 3 times',
    )
  })

  it('let an unreadable element stand only where it cannot matter', () => {
    const subject = [unreadable(), { a: 1 }]
    expectVerdicts(it => it.contains({ a: 1 }, atLeast(1)), { holds: [subject] })
    expectVerdicts(it => it.contains({ a: 1 }, exactly(1)), { inapplicable: [subject] })
  })

  it('refuse counts that cannot hold or cannot fail', () => {
    expectMisuse([], it => it.contains(1, atLeast(3), atMost(2)), /cannot hold/)
    expectMisuse([], it => it.contains(1, atLeast(0)), /cannot fail/)
    for (const count of [exactly, atLeast, atMost])
      for (const n of [-1, 1.5, NaN]) expectMisuse([], it => it.contains(1, count(n)), /whole number/)
    expectMisuse([], it => it.doesntContain(1, exactly(1)), /only tags/)
    expectMisuse([], it => it.contains(), /expected value/)
    expectMisuse([1], it => it.contains(1, 2), /one array/)
  })
})

describe('a nearest miss', () => {
  it('is the record with the most fields right, with those that differ', () => {
    const rows = [1, { id: 1, a: 0, b: 0 }, { id: 2, a: 1, b: 0 }, { id: 3, a: 0, b: 0 }]
    expect(detailsOf(rows, it => it.contains({ id: 2, a: 1, b: 1 }))).to.eql([
      'nearest miss: { id: 2, a: 1, b: 0 } at [2]',
      '.b should be 1, but was 0',
    ])
  })

  it('is text that differs in case or white space', () => {
    expect(detailsOf([1, 'b', 'A '], it => it.contains('a'))).to.eql(['nearest miss: "A " at [2]'])
  })

  it('is the element that fails the fewest checks of a block', () => {
    const entry = satisfying(n => {
      n.isGreaterThan(1)
      n.isGreaterThan(5)
    })
    expect(detailsOf([null, 0, 2], it => it.contains(entry))).to.eql([
      'nearest miss: 2 at [2]',
      'it should be greater than 5, but was 2',
    ])
  })

  it('is not shown where nothing is in common', () => {
    expect(detailsOf([{ a: 1, id: 1 }, 0], it => it.contains({ a: 2, id: 1 }, excluding('id')))).to.eql([])
    expect(detailsOf([0], it => it.contains(Positive))).to.eql([])
  })
})

describe('containsExactly', () => {
  it('counts duplicates and finds a maximum matching', () => {
    expectVerdicts(it => it.containsExactly([1, 2, 2]), {
      holds: [[2, 1, 2]],
      fails: [
        [1, 1, 2],
        [1, 2],
        [1, 2, 2, 2],
      ],
    })
    expectVerdicts(it => it.containsExactly([Positive, 1]), {
      holds: [
        [1, 2],
        [2, 1],
      ],
      fails: [[2, 2]],
    })
  })

  it('pairs what is readable among enough elements to hash', () => {
    const shared = unreadable()
    expectVerdicts(it => it.containsExactly([...range(5), shared]), { holds: [[shared, ...range(5)]] })
  })

  it('says how often a duplicate was wanted and found', () => {
    expect(detailsOf([1, 1, 2], it => it.containsExactly([1, 2, 2]))).to.eql([
      'missing:    2, wanted twice and found once',
      'unexpected: 1 at [1], wanted once and found twice',
    ])
    expect(detailsOf([], it => it.containsExactly([1, 1]))).to.eql(['missing:    1, wanted twice and not found'])
    expect(detailsOf([1], it => it.containsExactly([1, Positive]))).to.eql(['missing:    <positive>'])
  })

  it('seeks nearest misses only among the elements left over', () => {
    expect(
      detailsOf(
        [
          { a: 1, b: 1 },
          { a: 1, b: 2 },
        ],
        it =>
          it.containsExactly([
            { a: 1, b: 1 },
            { a: 1, b: 3 },
          ]),
      ),
    ).to.eql([
      'missing:    { a: 1, b: 3 }',
      'nearest miss: { a: 1, b: 2 } at [1]',
      '.b should be 3, but was 2',
      'unexpected: { a: 1, b: 2 } at [1]',
    ])
  })

  it('words wrong order differently from wrong elements', () => {
    const check = it => it.containsExactly([2, 1]).and(InTheSameOrder)
    expect(messageOf([1, 2], check)).to.equal(
      'subject should be in the order [2, 1], but had the right elements in another order: [1, 2]\n  [0] should be 2, but was 1',
    )
    expect(messageOf([1, 3], check)).to.match(/^subject should contain exactly/)
  })

  it('keeps its tags for the order', () => {
    const check = it => it.containsExactly([{ a: 1 }, { a: 2 }], excluding('id')).and(InTheSameOrder)
    const rows = [
      { a: 1, id: 1 },
      { a: 2, id: 2 },
    ]
    expect(messagesOf(rows, check)).to.eql([])
    expect(messageOf(rows.toReversed(), check)).to.contain(
      '(excluding id), but had the right elements in another order',
    )
  })

  it('alone is followed by and', () => {
    expectMisuse([1], it => it.contains(1).and(InTheSameOrder), /only follow containsExactly/)
    expectMisuse([1], it => it.not.containsExactly([2]).and(InTheSameOrder), /only follow containsExactly/)
    expectMisuse([1], it => it.containsExactly([1]).and(IgnoringCase), /only the tag InTheSameOrder/)
  })
})
