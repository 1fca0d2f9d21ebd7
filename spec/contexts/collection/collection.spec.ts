import { expect } from 'chai'
import { AllowingEmpty, Distinct, Empty, Even, exactly, IgnoringCase, Negative, Positive, Sorted } from '../../../lib'
import { detailsOf, messageOf, range, unreadable } from '../../compare/pairs'
import { expectMisuse, expectVerdicts, messagesOf } from '../../support/verdicts'

const positive = (it: any) => it.is(Positive)

describe('hasSize', () => {
  it('takes a number or an adjective', () => {
    expectVerdicts(it => it.hasSize(1), {
      holds: [[0], new Map([[1, 1]]), [0].values()],
      fails: [[]],
      inapplicable: [null, new Blob(['a'])],
    })
    expectVerdicts(it => it.hasSize(Even), { holds: [[]], fails: [[1]] })
    expect(messageOf([1], it => it.hasSize(2))).to.equal('subject should have size 2, but had size 1: [1]')
    for (const size of [-1, 0.5, '1', undefined]) expectMisuse([], it => it.hasSize(size), /whole number/)
    expectMisuse([1], it => it.hasSize(1, 2), /no such argument/)
  })
})

describe('each, some and none', () => {
  it('pass on that a block does not apply', () => {
    expectVerdicts(it => it.each(positive), { holds: [[1]], fails: [[1, 0]], inapplicable: [[], [0, NaN], null] })
    expectVerdicts(it => it.each(positive, AllowingEmpty), { holds: [[], [1]], fails: [[0]] })
    expectVerdicts(it => it.some(positive), { holds: [[NaN, 1]], fails: [[], [0]], inapplicable: [[0, NaN], null] })
    expectVerdicts(it => it.none(positive), { holds: [[], [0]], fails: [[0, 1]], inapplicable: [[NaN], [null], null] })
  })

  it('name the elements at fault', () => {
    expect(messagesOf([0, 1, -1], it => it.each(positive))).to.eql([
      'subject[0] should be positive, but was 0',
      'subject[2] should be positive, but was -1',
    ])
    expect(messageOf([], it => it.each(positive))).to.match(/but was empty$/)
    expect(messageOf([1], it => it.not.each(positive))).to.match(/^subject should not have only elements that satisfy/)
    expect(detailsOf([1, 0, 2], it => it.none(positive))).to.eql(['found: 1 at [0]', 'found: 2 at [2]'])
    expect(detailsOf([0, NaN], it => it.none(positive))).to.eql([
      '[1] should be positive, but that does not apply to NaN',
    ])
  })

  it('show the element that some missed least, and run the block once for each', () => {
    let runs = 0
    const block = (n: any) => {
      runs++
      n.is(Even)
      n.is(Negative)
    }
    expect(detailsOf([1, 2, 3], it => it.some(block))).to.eql([
      'nearest miss: 2 at [1]',
      'it should be negative, but was 2',
    ])
    expect(runs).to.equal(3)
  })

  it('need a block that checks something, and nothing more', () => {
    for (const name of ['each', 'some', 'none']) {
      expectMisuse([], it => it[name](), /block/)
      expectMisuse([1], it => it[name](() => true), /no check/)
      expectMisuse([1], it => it[name](positive, exactly(2)), /only the tag AllowingEmpty|no such argument/)
    }
  })
})

describe('steps into a collection', () => {
  it('first, last and single do not apply where there is no such element', () => {
    expectVerdicts(it => it.first().is(Positive), {
      holds: [[1, 0], new Set([1])],
      fails: [[0, 1]],
      inapplicable: [[], null],
    })
    expectVerdicts(it => it.last(positive), { holds: [[0, 1]], fails: [[1, 0]], inapplicable: [[]] })
    expectVerdicts(it => it.single(positive), { holds: [[1]], fails: [[0]], inapplicable: [[], [1, 1]] })
    expect(messageOf([], it => it.first(positive))).to.match(/^subject should have an element/)
    expect(messageOf([1, 0], it => it.last(positive))).to.match(/^subject\[1\] should/)
    expect(messageOf([1, 1], it => it.single(positive))).to.contain('have exactly one element, but had size 2')
    expectMisuse([], it => it.first(1), /block/)
  })

  it('map names its selector, and filter keeps the indexes', () => {
    expectVerdicts(it => it.map(n => -n).isEqualTo([-1]), { holds: [new Set([1])], fails: [[2]], inapplicable: [null] })
    expect(
      messageOf([1], it =>
        it.map(
          n => -n,
          all => all.is(Empty),
        ),
      ),
    ).to.match(/^subject\.map\(n => -n\) should be empty/)
    expect(messageOf([null, 0], it => it.filter(n => n !== null).each(positive))).to.match(/^subject\[1\] should/)
  })

  it('map and filter need functions, and are no checks', () => {
    expectMisuse([], it => it.map('id'), /selector/)
    expectMisuse([], it => it.filter(), /predicate/)
    expectMisuse([1], it => it.filter(n => n).hasSize(1), /true or false|boolean/)
    expectMisuse([1], it => it.map(n => n), /no check/)
  })
})

describe('isSortedBy', () => {
  const descending = (a: number, b: number) => b - a

  it('allows ties, and does not apply where a pair has no order', () => {
    expectVerdicts(it => it.isSortedBy(descending), {
      holds: [[], [2, 2, 1], new Set([2, 1])],
      fails: [[1, 2]],
      inapplicable: [[1, 2, NaN], null],
    })
    expect(detailsOf([3, 1, 2, 4], it => it.isSortedBy(descending))).to.eql(['1 at [1] comes before 2 at [2]'])
    expect(detailsOf([1, NaN], it => it.isSortedBy(descending))).to.eql(['1 at [0] and NaN at [1] have no order'])
    expect(messageOf([], it => it.not.isSortedBy(descending))).to.match(/^subject should not be sorted by/)
  })

  it('needs a comparator', () => {
    expectMisuse([], it => it.isSortedBy(), /comparator/)
    expectMisuse([], it => it.isSortedBy(n => n), /two elements/)
    expectMisuse([1, 2], it => it.isSortedBy((a, b) => a > b), /returns a number/)
    expectMisuse([], it => it.isSortedBy(descending, IgnoringCase), /no such argument/)
  })
})

describe('the adjectives of collections', () => {
  it('Empty', () => {
    expectVerdicts(it => it.is(Empty), {
      holds: ['', [], {}, new Map(), [].values(), new Headers()],
      fails: [' ', [undefined], { [Symbol()]: 1 }, new Set([0])],
      inapplicable: [null, 0, new Date(), new WeakMap(), new (class {})()],
    })
  })

  it('Distinct', () => {
    expectVerdicts(it => it.is(Distinct), {
      holds: [[], [1, '1', [1]]],
      fails: [[NaN, NaN], [0, -0], new Set([[1], [1]])],
      inapplicable: [null, 'ab', [unreadable(), { a: 1 }]],
    })
    expect(detailsOf([1, 2, 1, 2, 1], it => it.is(Distinct))).to.eql(['1 is at [0], [2], [4]', '2 is at [1], [3]'])
    expect(messageOf(range(12).fill(0), it => it.is(Distinct))).to.match(/\[9\], … \+2$/)
  })

  it('Sorted', () => {
    expectVerdicts(it => it.is(Sorted), {
      holds: [[], [1], [2, 2n, 10], ['B', 'a'], [new Date(1), new Date(1), new Date(2)]],
      fails: [
        [2, 1],
        ['2', '10'],
        [new Date(2), new Date(1)],
      ],
      inapplicable: [null, [NaN], [1, '2'], [{}, {}], [new Date(NaN), new Date(1)]],
    })
    expect(detailsOf([1, 3, 2], it => it.is(Sorted))).to.eql(['3 at [1] comes before 2 at [2]'])
  })
})
