import { expect } from 'chai'
import { judge, UsageError } from '../../../lib'
import * as core from '../../../lib/core'
import { expectMisuse, messagesOf } from '../../support/verdicts'

const { anyValue, checkWith, defineBuiltIn, defineContext, extend, extendBuiltIn } = core as any
const { oppositeOf, step, stepWith } = core as any

const verdict = (holds: boolean) => it => judge(it, holds, ({ not }) => ({ claim: `${not}be ${holds}` }))
const says = (text: string) => it => it.fail(text)

describe('a built-in method', () => {
  class Crate {}

  before(() => {
    defineBuiltIn('spec:all', anyValue, {
      isOurStep: stepWith({ negated: verdict(false) }, verdict(true)),
      isOursLater: stepWith({ async: true }, async it => verdict(true)(it)),
    })
    extendBuiltIn('any', { isForAll: verdict(true), isGivingWay: checkWith({ givesWay: true }, verdict(true)) })
    defineBuiltIn('spec:crate', value => value instanceof Crate, {
      isPacked: verdict(true),
      isNotPacked: oppositeOf('isPacked'),
      isSealed: says('ours'),
      weighs: (it, grams) => verdict(grams > 0)(it),
      isLabelled: checkWith({ arity: 2, advice: 'Two labels fit.' }, (it, ...labels) => verdict(labels.length > 0)(it)),
    })
    defineContext('symbolOfUser', value => typeof value === 'symbol', {
      isOursLater: verdict(true),
      isForAll: verdict(true),
      isGivingWay: verdict(true),
    })
  })

  it('may take null, and give a step a negation of its own', () => {
    expect(messagesOf(null, it => it.isOurStep())).to.eql([])
    expect(messagesOf(null, it => it.not.isOurStep())[0]).to.include('should be false')
  })

  it("gives way to a user's method where the subject does not tell which was meant", () => {
    expect(messagesOf(null, it => it.isOursLater())).to.have.length(1)
    expect(messagesOf(null, it => it.isGivingWay())).to.have.length(1)
    messagesOf(1, it => expect(it.isEqualTo(2).isOursLater()).not.to.be.a('promise'))
  })

  it("keeps null if every value has it, beside a user's method for another subject", () => {
    expect(messagesOf(null, it => it.isForAll())).to.eql([])
  })

  it("gives way to a user's in the same context, even if it is defined again", () => {
    extend('spec:crate', { isSealed: says('theirs') })
    extendBuiltIn('spec:crate', { isSealed: says('ours again') })
    expect(messagesOf(new Crate(), it => it.isSealed())).to.eql(['subject: theirs'])
    expect(() => extend('spec:crate', { isSealed: says('twice') })).to.throw(UsageError, /already has a method/)
  })

  it('takes its named parameters, or as many arguments as it says', () => {
    expect(messagesOf(new Crate(), it => it.weighs(1, undefined).isLabelled('a', 'b'))).to.eql([])
    expectMisuse(new Crate(), it => it.weighs(1, 2), /^weighs takes no such argument as 2\. Several checks/)
    expectMisuse(new Crate(), it => it.isLabelled('a', 'b', 'c'), /no such argument as "c"\. Two labels fit/)
  })

  it('may be the opposite of another', () => {
    expect(messagesOf(new Crate(), it => it.isNotPacked())[0]).to.include('should not be true')
  })
})

describe('a step with a negation of its own', () => {
  it('runs that after not', () => {
    extend('number', { isTwoSided: step(says('plain'), { negated: (it, ...args) => it.fail(`not ${args}`) }) })
    expect(messagesOf(1, it => [it.isTwoSided(), it.not.isTwoSided(1, 2)])).to.eql([
      'subject: plain',
      'subject: not 1,2',
    ])
    expect(() => step(says('plain'), { negated: true })).to.throw(UsageError, /needs a function as negated/)
  })
})

describe('a step without a negation', () => {
  it('may say what to write in place of not', () => {
    expectMisuse(Promise.resolve(), it => it.not.rejects(), /is a step or a narrowing\. Use resolves\.$/)
  })
})

describe('a method that is not for its subject', () => {
  it('says so if the subject is a promise or another thenable', () => {
    for (const subject of [Promise.resolve('a'), { then() {} }]) {
      expect(messagesOf(subject, it => it.startsWith('a'))[0]).to.match(/\n.*await/)
    }
    expect(messagesOf(1, it => it.startsWith('a'))[0]).not.to.include('await')
  })
})

describe("withFields, on rows whose context has a user's own hasFields", () => {
  it('gives one verdict for few rows and for many', () => {
    // The built copy, so that the other specs' hasFields stays as it is.
    const { defineContext, failuresOf, withFields } = require('must-satisfy')
    class Row {
      constructor(readonly id: number) {}
    }
    defineContext('rowOfUser', value => value instanceof Row, { hasFields: it => it.check('be any row', () => true) })
    for (const length of [2, 12]) {
      const rows = Array.from({ length }, (_, id) => new Row(id))
      const entriesFrom = (first: number) => rows.map(({ id }) => withFields({ id: first + id }))
      expect(failuresOf(rows, it => it.containsExactly(entriesFrom(0)))).to.eql([])
      expect(failuresOf(rows, it => it.containsExactly(entriesFrom(1)))).to.have.length(1)
    }
  })
})
