import { expect } from 'chai'
import { judge } from '../../../lib'
import * as core from '../../../lib/core'
import { messagesOf } from '../../support/verdicts'

const { anyValue, defineContext, stepWith } = core as any

describe('a context that is newer than the first release', () => {
  const verdict = (holds: boolean) => it => judge(it, holds, () => ({ claim: `be ${holds}` }))

  before(() => {
    defineContext('must-satisfy:spec', anyValue, {
      isAddedStep: stepWith({ negated: verdict(false) }, verdict(true)),
      isAddedLater: stepWith({ async: true }, async it => verdict(true)(it)),
    })
    defineContext('addedByUser', value => typeof value === 'symbol', { isAddedLater: verdict(true) })
  })

  it('may take null, and give a step a negation of its own', () => {
    expect(messagesOf(null, it => it.isAddedStep())).to.eql([])
    expect(messagesOf(null, it => it.not.isAddedStep())[0]).to.include('should be false')
  })

  it("gives way to a user's method where the subject does not tell which was meant", () => {
    expect(messagesOf(null, it => it.isAddedLater())).to.have.length(1)
    messagesOf(1, it => expect(it.isEqualTo(2).isAddedLater()).not.to.be.a('promise'))
  })
})
