import { expect } from 'chai'
import { AssertionError, must, mustSatisfy, UsageError } from '../../lib'
import { messagesOf, thrownBy } from '../support/verdicts'

describe('must, with no set-up', () => {
  const total = 3

  it('shows its source and line', () => {
    must(total > 2)
    const error = thrownBy(() => must(total >= 42 && `${total}, (` !== ''))
    expect(error).to.be.instanceOf(AssertionError)
    expect(error.failures[0].message).to.equal("total >= 42 && `${total}, (` !== '' should be true, but was false")
    expect(error.failures[0].location).to.include('must.spec.ts')
  })

  it('speaks of the condition where there is no source', () => {
    expect(thrownBy(() => [false].forEach(must)).failures[0].message).to.equal(
      'the condition should be true, but was false',
    )
  })

  it('counts as a check, and can be negated', () => {
    mustSatisfy(total, it => must(it.content === 3))
    expect(messagesOf(total, it => it.not.all(() => must(total === 3)))).to.eql([
      'the condition should not be true, but did',
    ])
  })

  it('refuses what is no boolean', () => {
    for (const value of [1, 'text', undefined, () => false, Promise.reject(new Error('unheard'))]) {
      expect(() => must(value as any)).to.throw(UsageError, /must needs true or false/)
    }
  })
})
