import { expect } from 'chai'
import { Even, Null, Positive } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, verdictOf } from '../../support/verdicts'

describe('not', () => {
  it('negates the one check that follows', () => {
    expect(messagesOf(5, it => it.not.isGreaterThan(6).isGreaterThan(4))).to.eql([])
    expect(messagesOf(5, it => it.not.isGreaterThan(4))).to.eql(['subject should not be greater than 4, but was 5'])
  })

  it('is a view, and never changes its context', () => {
    expect(
      messagesOf(5, it => {
        const view = it.not
        it.isEqualTo(5)
        view.isEqualTo(4)
        view.isEqualTo(3)
        it.isEqualTo(view.content)
      }),
    ).to.eql([])
  })

  it('turns a negative check back into the positive one', () => {
    expect(messagesOf('a', it => it.not.doesntContain('a'))).to.eql([])
    expect(messagesOf('a', it => it.not.doesntContain('b'))).to.eql(['subject should contain "b", but was "a"'])
    expect(messagesOf(1, it => it.not.all(n => n.isNot(Null)))).to.eql(['subject should be null, but was 1'])
  })

  it('fails where the check does not apply', () => {
    expect(messagesOf(NaN, it => it.not.isGreaterThan(0))).to.eql([
      'subject should not be greater than 0, but that does not apply to NaN',
    ])
    expect(messagesOf(null, it => it.doesntContain('a'))).to.eql([
      'subject should be a string or a collection for doesntContain("a"), but was null',
    ])
    expectVerdicts(it => it.isGreaterThan(0), { inapplicable: [null, undefined, '1', {}, [1], true, new Number(1)] })
  })

  it('lets "does not apply" outweigh a failure in the same block', () => {
    expect(
      verdictOf({ a: 1, b: null }, it => {
        it.property('a').isEqualTo(2)
        it.property('b').isGreaterThan(0)
      }),
    ).to.equal('does not apply')
    expect(
      verdictOf({ a: 1, b: 1 }, it => {
        it.property('a').isEqualTo(2)
        it.property('b').isGreaterThan(0)
      }),
    ).to.equal('fails')
  })

  it('lists what held in a check of several', () => {
    const [message] = messagesOf({ n: 2 }, it =>
      it.not.all(o => {
        o.hasProperty('n')
        o.property('n').is(Even)
      }),
    )
    expect(message.split('\n').slice(1)).to.eql([
      '  held: it should have the property "n"',
      '  held: .n should be even',
    ])
    expect(message).to.match(/^subject should not satisfy all\(o => /)
  })

  it('lists what did not apply in a check of several', () => {
    const [message] = messagesOf(NaN, it =>
      it.not.all(n => {
        n.isNot(Null)
        n.is(Positive)
      }),
    )
    expect(message).to.include('\n  it should be positive, but')
  })

  it('lists only the first of many that held', () => {
    const [message] = messagesOf(1, it =>
      it.not.all(n => {
        for (let i = 0; i < 500; i++) n.isEqualTo(1)
      }),
    )
    expect(message.split('\n')).to.have.length(22)
  })

  it('offers no step, narrowing or second negation', () => {
    for (const name of [
      'is',
      'isNot',
      'isOfType',
      'property',
      'its',
      'first',
      'fail',
      'describedAs',
      'throws',
      'resolves',
    ]) {
      expectMisuse([1], it => it.not[name](Null), new RegExp(`not negates checks, but ${name}\\(…\\) is a step`))
    }
    expectMisuse(1, it => it.not.not.isEqualTo(1), /not\.not/)
  })

  it('fails on a revoked proxy, and says so', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    for (const check of [
      (it: any) => it.hasProperty('a'),
      (it: any) => it.hasSize(1),
      (it: any) => it.isOfType(Array),
      (it: any) => it.property('a').isEqualTo(1),
      (it: any) => it.throws(),
    ]) {
      expect(verdictOf(proxy, check)).to.equal('does not apply')
      expect(messagesOf(proxy, check)[0]).to.match(/revoked/)
    }
    expect(messagesOf(proxy, it => it.not.hasProperty('a'))).to.have.length(1)
  })
})
