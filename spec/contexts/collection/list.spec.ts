import { expect } from 'chai'
import { IgnoringCase, Negative, Positive } from '../../../lib'
import { detailsOf, messageOf } from '../../compare/pairs'
import { expectMisuse, expectVerdicts, messagesOf } from '../../support/verdicts'

describe('checks on lists', () => {
  it('at counts from either end, and does not apply out of range', () => {
    expectVerdicts(it => it.at(1).is(Positive), {
      holds: [[0, 1], Uint8Array.of(0, 1)],
      fails: [[1, 0]],
      inapplicable: [[1], new Set([1, 2]), null],
    })
    expectVerdicts(it => it.at(-2, n => n.is(Positive)), { holds: [[1, 0]], fails: [[0, 1]], inapplicable: [[1]] })
    expect(messageOf([1], it => it.at(1).is(Positive))).to.equal(
      'subject should have an element at index 1, but had length 1: [1]',
    )
    for (const index of [0.5, '0', undefined]) expectMisuse([1], it => it.at(index), /whole number/)
  })

  it('hasLength', () => {
    expectVerdicts(it => it.hasLength(Positive), {
      holds: [[0], new Set([1]), new Map([[1, 1]])],
      fails: [[], new Set()],
      inapplicable: [{ length: 1 }],
    })
    expect(messageOf([1], it => it.hasLength(2))).to.equal('subject should have length 2, but had length 1: [1]')
    expectMisuse([1], it => it.hasLength(1, 2), /no such argument/)
  })

  for (const name of ['startsWith', 'endsWith', 'containsSubList']) {
    it(`${name} takes tags and a collection, and does not apply to a set`, () => {
      expectVerdicts(it => it[name](['a', 'b'], IgnoringCase), {
        holds: [['A', 'B']],
        fails: [['a'], ['b'], ['a', 'x', 'b']],
        inapplicable: [new Set('ab'), null],
      })
      expectVerdicts(it => it[name]([undefined]), { fails: [[]] })
      expectMisuse(['a'], it => it[name]('a'), /an array or another collection/)
      expect(messageOf([1], it => it.not[name]([1]))).to.match(/^subject should not .* \[1\], but was \[1\]/)
      expect(detailsOf([1], it => it.not[name]([]))).to.eql([])
    })
  }

  it('say where a run breaks off', () => {
    expect(detailsOf([1, 2, 3], it => it.startsWith([1, 3]))).to.eql(['[1] should be 3, but was 2'])
    expect(detailsOf([1, 2, 3], it => it.endsWith([2, 4]))).to.eql(['[2] should be 4, but was 3'])
    expect(messageOf([1], it => it.endsWith([0, 1]))).to.contain('but had length 1')
    expect(detailsOf([1, 1, 2, 3], it => it.containsSubList([1, 2, 4]))).to.eql([
      'the first 2 entries fit from [1]',
      '[3] should be 4, but was 3',
    ])
    expect(detailsOf([1, 2], it => it.containsSubList([1, 2, 4]))).to.include('missing:    4')
    expect(detailsOf([1], it => it.containsSubList([2]))).to.eql(['missing:    2'])
  })
})

describe('isSubsetOf on a list', () => {
  it('needs an entry for each element', () => {
    expectVerdicts(it => it.isSubsetOf([1, 2, Negative]), {
      holds: [[], [2, 2, -5], new Int8Array([1])],
      fails: [[1, 3], [undefined]],
      inapplicable: ['1', null],
    })
    expectVerdicts(it => it.isSubsetOf(new Set([{ a: 'x' }]), IgnoringCase), { holds: [[{ a: 'X' }]] })
  })

  it('names the elements that are outside', () => {
    expect(messagesOf([1, 3], it => it.isSubsetOf([1, 2]))[0].split('\n')).to.deep.equal([
      'subject should be a subset of [1, 2], but was [1, 3]',
      '  unexpected: 3 at [1]',
    ])
    expectMisuse(['a'], it => it.isSubsetOf('abc'), /needs an array/)
  })
})
