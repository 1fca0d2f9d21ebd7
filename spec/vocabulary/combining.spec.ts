import { expect } from 'chai'
import { expect as jestExpect } from 'expect'
import * as library from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf, thrownBy, verdictOf } from '../support/verdicts'

const { Blank, Empty, Even, Negative, Null, Odd, Positive, Sorted, Undefined, UsageError, Zero } = library
const { adjective, greaterThan, group, mustSatisfy, not, ofType, sameAs, satisfying, withFields } = library

const linesOf = (subject: unknown, block: (it: any) => unknown) => messagesOf(subject, block)[0].split('\n')

describe('combined adjectives', () => {
  it('and: needs both', () => {
    expectVerdicts(it => it.is(Positive.and(Even)), { holds: [2, 4n], fails: [3, -2], inapplicable: ['2', null, NaN] })
    expectVerdicts(it => it.isNot(Positive.and(Even)), { holds: [3, -2], fails: [2], inapplicable: ['2', null, NaN] })
  })

  it('or: needs one, and does not apply if none holds and one does not apply', () => {
    expectVerdicts(it => it.is(Null.or(Positive)), { holds: [null, 1], fails: [0], inapplicable: ['1', undefined] })
    expectVerdicts(it => it.is(Positive.or(Null)), { holds: [null, 1], fails: [0], inapplicable: ['1', undefined] })
    expectVerdicts(it => it.isNot(Positive.or(Null)), { holds: [0], fails: [null, 1, undefined], inapplicable: ['1'] })
  })

  it('not: is isNot, also in rejecting undefined for Null', () => {
    expectVerdicts(it => it.is(not(Blank)), { holds: ['a'], fails: [' '], inapplicable: [null, 1] })
    expectVerdicts(it => it.isNot(not(Blank)), { holds: [' '], fails: ['a'], inapplicable: [null, 1] })
    expectVerdicts(it => it.is(not(Null)), { holds: [0], fails: [null, undefined] })
    expectVerdicts(it => it.isEqualTo({ a: not(Null) }), { holds: [{ a: 0 }], fails: [{ a: undefined }, {}] })
    expectVerdicts(it => it.isNot(Null.or(sameAs(1))), { holds: [2], fails: [1, null, undefined] })
  })

  it('agree with a model of three verdicts, in is, isNot and an expected value', () => {
    type Verdict = boolean | undefined
    type Pair = [adjective: any, verdict: Verdict]
    const leaves: Pair[] = [
      [Positive, true],
      [Negative, false],
      [Blank, undefined],
    ]
    const grow = (pairs: Pair[]): Pair[] =>
      pairs.flatMap(([a, x]): Pair[] => [
        [not(a), x === undefined ? x : !x],
        ...leaves.flatMap(([b, y]): Pair[] => [
          [a.and(b), x === true ? y : x],
          [b.and(a), y === true ? x : y],
          [a.or(b), x || y || (x === undefined || y === undefined ? undefined : false)],
        ]),
      ])
    const word = (verdict: Verdict) => (verdict === undefined ? 'does not apply' : verdict ? 'holds' : 'fails')
    for (const [each, verdict] of grow(grow(leaves))) {
      expect(
        verdictOf(1, it => it.is(each)),
        each.name,
      ).to.equal(word(verdict))
      expect(
        verdictOf(1, it => it.isNot(each)),
        each.name,
      ).to.equal(word(verdict === undefined ? verdict : !verdict))
      expect(messagesOf([1], it => it.isEqualTo([each])).length === 0, each.name).to.equal(verdict === true)
    }
  })

  it('ask the second part only if it matters, and each part once', () => {
    const asked: unknown[] = []
    const Long = adjective<string>('long', text => asked.push(text) > 0 && text.trim().length > 3)
    expect(messagesOf(5, it => it.is(ofType(String).and(Long)))).to.have.length(1)
    mustSatisfy('', it => it.is(Empty.or(Long)))
    expect(messagesOf('ab', it => it.is(ofType(String).and(Long)))).to.have.length(1)
    expect(asked).to.deep.equal(['ab'])
  })

  it('are named after their parts', () => {
    expect(Positive.and(Even).and(greaterThan(9)).name).to.equal('positive and even and greater than 9')
    expect(Positive.or(Zero).and(Even).name).to.equal('(positive or zero) and even')
    expect(not(Positive.and(Odd)).or(Null).name).to.equal('not (positive and odd) or null')
    expect(Even.or(satisfying(n => n.is(Zero))).name).to.match(/^even or satisfying\(/)
  })

  it('say which part failed', () => {
    expect(linesOf(3, it => it.is(Positive.and(Even)))).to.deep.equal([
      'subject should be positive and even, but was 3',
      '  failed: it should be even',
    ])
    expect(linesOf(0, it => it.isNot(Positive.or(Zero)))).to.deep.equal([
      'subject should not be positive or zero, but was 0',
      '  failed: it should not be zero',
    ])
    expect(linesOf('1', it => it.isNot(Null.or(Positive)))[1]).to.equal(
      '  it should not be positive, but that does not apply to "1"',
    )
    expect(linesOf([2, 1], it => it.is(Empty.or(Sorted))).slice(1)).to.deep.equal([
      '  failed: it should be sorted',
      '    2 at [0] comes before 1 at [1]',
    ])
  })

  it('keep the words of a part that names a field', () => {
    const [, ...lines] = linesOf({ id: 1, qty: 0 }, it => it.is(not(Null).and(withFields({ qty: 2 }))))
    expect(lines).to.deep.equal(['  .qty should be 2, but was 0'])
  })

  it('say no more than their name where all parts had to fail', () => {
    expect(linesOf(-1, it => it.is(Positive.or(Zero)))).to.eql(['subject should be positive or zero, but was -1'])
    expect(linesOf(2, it => it.not.all((n: any) => n.is(Positive.and(Even))))).to.deep.equal([
      'subject should not be positive and even, but was 2',
    ])
    expect(linesOf('', it => it.is(not(Blank)))).to.deep.equal(['subject should not be blank, but was ""'])
  })

  it('say which part failed inside an expected value', () => {
    const [message] = messagesOf({ qty: 3 }, it => it.isEqualTo({ qty: Positive.and(Even) }))
    expect(message).to.include('.qty should be positive and even, but was 3').and.include('it should be even')
  })

  it('end the block where their parts would', () => {
    const failures = (each: unknown) => messagesOf(undefined, it => [it.is(each), it.fail('went on')]).length
    expect([not(Undefined), not(Null).and(Positive), Null.or(ofType(Date))].map(failures)).to.deep.equal([1, 1, 1])
    expect([not(Blank), Positive.and(Even), Null.or(Positive)].map(failures)).to.deep.equal([2, 2, 2])
  })

  it('let no failed narrowing in a group end in a TypeError', () => {
    const name = null as string | null
    const error = thrownBy(() =>
      group(() => {
        mustSatisfy(name, it => it.isNot(Null.or(Blank)))
        name!.trim()
      }),
    )
    expect(error.message).to.include('should not be null or blank').and.not.include('TypeError')
  })

  it("take another library's matcher as a part", () => {
    expectVerdicts(it => it.is(Null.or(jestExpect.any(String) as never)), { holds: [null, 'a'], fails: [1] })
    expectVerdicts(it => it.is(jestExpect.any(String)), { holds: ['a'], fails: [1] })
  })

  it('refuse a promise that a part would refuse', () => {
    for (const each of [not(Null), Null.or(Positive), not(withFields({ a: 1 }))]) {
      expectMisuse(Promise.resolve(1), it => it.is(each), /await/)
    }
  })

  it('refuse what is not one adjective', () => {
    const loose: any = Positive
    for (const args of [[], [5], [(n: number) => n > 1], [Even, Odd], [undefined]]) {
      expect(() => loose.and(...args)).to.throw(UsageError, /^and needs one adjective/)
      expect(() => loose.or(...args)).to.throw(UsageError, /^or needs one adjective/)
      expect(() => (not as any)(...args)).to.throw(UsageError, /^not needs one adjective/)
    }
  })
})
