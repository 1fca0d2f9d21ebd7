import { expect } from 'chai'
import { Undefined } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../../support/verdicts'

describe('valueAt on a record', () => {
  it('moves to the value of an own key, and fails without that key, negated too', () => {
    expectVerdicts(it => it.valueAt('a').is(Undefined), {
      holds: [{ a: undefined }],
      fails: [{ a: 1 }],
      inapplicable: [
        {},
        null,
        new (class {
          a = undefined
        })(),
      ],
    })
    expectVerdicts(it => it.valueAt('toString'), { holds: [{ toString: 1 }], inapplicable: [{}] })
    expectVerdicts(it => it.valueAt(7).isEqualTo('a'), { holds: [{ 7: 'a' }], inapplicable: [{ 8: 'a' }] })
  })

  it('names the path, or the keys that are there', () => {
    expect(messagesOf({ a: 1 }, it => it.valueAt('a', a => a.isEqualTo(2)))[0]).to.match(
      /^subject\.a should equal 2, but was 1/,
    )
    expect(messagesOf({ a: 1 }, it => it.valueAt('b'))).to.eql([
      'subject should contain the key "b", but its keys were ["a"]',
    ])
  })

  it('refuses what is no key or no block', () => {
    expectMisuse({}, it => it.valueAt(undefined), /^valueAt needs a key/)
    expectMisuse({}, it => it.valueAt('a', 1), /^valueAt needs a block/)
  })
})
