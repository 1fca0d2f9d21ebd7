import { expect } from 'chai'
import { Anything, IgnoringCase, Positive, satisfying } from '../../../lib'
import { detailsOf, messageOf, unreadable } from '../../compare/pairs'
import { expectMisuse, expectVerdicts } from '../../support/verdicts'

class Point {
  constructor(readonly x: number) {}
}

describe('isEqualTo, isNotEqualTo and isEquivalentTo', () => {
  it('apply to every value', () => {
    expectVerdicts(it => it.isEqualTo(null), { holds: [null], fails: [undefined, 0, {}] })
    expectVerdicts(it => it.isEqualTo(undefined), { holds: [undefined], fails: [null] })
    expectVerdicts(it => it.isNotEqualTo(['a'], IgnoringCase), { holds: [null, ['b']], fails: [['A']] })
    expectVerdicts(it => it.isNotEqualTo({ a: 1 }), { inapplicable: [unreadable()] })
  })

  it('differ on the classes of user objects', () => {
    expectVerdicts(it => it.isEqualTo([{ x: 1 }]), { holds: [[{ x: 1 }]], fails: [[new Point(1)]] })
    expectVerdicts(it => it.isEquivalentTo([{ x: 1 }]), {
      holds: [[new Point(1)]],
      fails: [[new Point(2)], [{ x: 1, y: 1 }]],
    })
  })

  it('take adjectives at any depth, where not applying is a mismatch', () => {
    expectVerdicts(it => it.isEqualTo({ id: Positive, rest: Anything }), {
      holds: [{ id: 1, rest: undefined }],
      fails: [{ id: 1 }, { id: NaN, rest: 1 }, { id: null, rest: 1 }],
    })
    expectVerdicts(
      it =>
        it.isEqualTo(
          new Map<unknown, unknown>([
            [Positive, 'a'],
            [1, Anything],
          ]),
        ),
      {
        holds: [
          new Map([
            [1, 'a'],
            [2, 'a'],
          ]),
          new Map([
            [1, 'b'],
            [2, 'a'],
          ]),
        ],
        fails: [
          new Map([
            [1, 'a'],
            [2, 'b'],
          ]),
        ],
      },
    )
    expectVerdicts(it => it.isEqualTo([{}]), { fails: [[Anything]] })
    expectVerdicts(it => it.isEqualTo([Positive]), { holds: [[Positive]], fails: [[satisfying(n => n.is(Positive))]] })
  })

  it('tell 0 from -0 for an adjective that does', () => {
    const zero = satisfying(n => n.isSameAs(0))
    expectVerdicts(it => it.isEqualTo([zero, zero]), { holds: [[0, 0]], fails: [[0, -0]] })
  })

  it('say what was expected', () => {
    expect(messageOf(1, it => it.isEqualTo(2))).to.equal('subject should equal 2, but was 1')
    expect(messageOf(1, it => it.isNotEqualTo(1))).to.equal('subject should not equal 1, but was 1')
    expect(messageOf(1, it => it.isEquivalentTo(2))).to.equal('subject should be equivalent to 2, but was 1')
  })

  it('need a value', () => {
    expectMisuse(undefined, it => it.isEqualTo(), /needs an expected value/)
    expectMisuse('a', it => it.isNotEqualTo(IgnoringCase), /needs an expected value/)
  })

  it('notice a promise that was not awaited', () => {
    const promise = Promise.resolve(1)
    for (const check of [
      it => it.isNotEqualTo(1),
      it => it.isEqualTo(Anything),
      it => it.isNotSameAs(1),
      it => it.isOneOf([1]),
    ])
      expectMisuse(promise, check, /await/)
    expect(messageOf(promise, it => it.isEqualTo(1))).to.contain('is an await missing?')
    expect(messageOf(promise, it => it.isEqualTo(Promise.resolve(1)))).to.not.contain('await')
    for (const check of [it => it.isEqualTo(promise), it => it.isSameAs(promise), it => it.isOneOf([promise])])
      expectVerdicts(check, { holds: [promise], fails: [Promise.resolve(1)] })
  })
})

describe('isSameAs and isNotSameAs', () => {
  it('go by Object.is', () => {
    const list = [1]
    expectVerdicts(it => it.isSameAs(list), { holds: [list], fails: [[1], null] })
    expectVerdicts(it => it.isSameAs(NaN), { holds: [NaN] })
    expectVerdicts(it => it.isNotSameAs(0), { holds: [-0], fails: [0] })
  })

  it('say whether the values are at least equal', () => {
    expect(messageOf([1], it => it.isSameAs([1]))).to.match(/, but was another instance that is equal to it$/)
    expect(detailsOf([1], it => it.isSameAs([2]))).to.eql(['[0] should be 2, but was 1'])
    expect(messageOf(-0, it => it.isSameAs(0))).to.match(/ as 0, but was -0$/)
    expect(messageOf(1, it => it.isNotSameAs(1))).to.match(/should not be the same/)
  })

  it('take no adjective and no tag', () => {
    expectMisuse(1, it => it.isNotSameAs(Positive), /use is/)
    expectMisuse('a', it => it.isSameAs('A', IgnoringCase), /no such argument/)
  })
})

describe('isOneOf', () => {
  it('looks for an entry that fits', () => {
    expectVerdicts(it => it.isOneOf(new Set([null, ['a'], Positive]), IgnoringCase), {
      holds: [null, ['A'], 1],
      fails: [undefined, 0],
    })
    expectVerdicts(it => it.isOneOf([{ a: 1 }]), { inapplicable: [unreadable()] })
    expect(messageOf(3, it => it.isOneOf([1, 2]))).to.equal('subject should be one of [1, 2], but was 3')
  })

  it('needs a collection with entries', () => {
    expectMisuse(1, it => it.not.isOneOf([]), /empty list/)
    expectMisuse('a', it => it.isOneOf('abc'), /an array or another collection/)
  })
})
