import { failuresOf, mustSatisfy } from 'must-satisfy'
import { chf, parseMoney } from './billing'
import './billing-checks'
import './result-steps'

describe('parseMoney', () => {
  it('reads an amount', () => {
    mustSatisfy(parseMoney('CHF 4.50'), it => it.okValue().isIn('CHF').isEqualTo(chf(4.5)))
  })

  it('says why it cannot', () => {
    mustSatisfy(parseMoney('4.50'), it => it.errValue().property('reason').isEqualTo('malformed'))
  })
})

describe('the steps on a Result', () => {
  it('fail on the other side, show it, and skip the rest of the chain', () => {
    const failures = failuresOf(parseMoney(''), it => it.okValue().isIn('CHF'))
    mustSatisfy(failures, it => it.single().property('message').containsAllOf(['should be an Ok', 'reason: "empty"']))
  })

  it('are typed as the value and the error, and fail where the types are ignored', () => {
    const failures = failuresOf(parseMoney('CHF 1.00'), it => {
      // @ts-expect-error: money has no reason
      it.okValue().property('reason').isEqualTo('empty')
      // @ts-expect-error: an error has no currency
      it.errValue().isIn('CHF')
    })
    mustSatisfy(failures, it => it.map(failure => failure.path).isEqualTo(['value.reason', '']))
  })
})
