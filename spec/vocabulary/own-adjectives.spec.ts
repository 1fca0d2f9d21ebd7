import { expect } from 'chai'
import { adjective } from '../../lib'
import { messagesOf } from '../support/verdicts'

describe("the report on a user's adjective", () => {
  const fields = Object.fromEntries([...'abcdefghi'].map(key => [key, key.repeat(20)]))
  const order = { ...fields, paid: false }
  const Paid = adjective<any>('paid', order => order.paid)

  it('shows the fields that its predicate reads, however large the subject', () => {
    expect(messagesOf(order, it => it.is(Paid))[0]).to.include('\n  .paid was false')
    expect(messagesOf({ ...order, paid: true }, it => it.isNot(Paid))[0]).to.include('\n  .paid was true')
    expect(messagesOf(order, it => it.is(adjective('settled', Paid)))[0]).to.include('\n  .paid was false')
  })

  it('shows them inside an expected value too', () => {
    expect(messagesOf({ order }, it => it.isEqualTo({ order: Paid }))[0]).to.include('.paid was false')
  })

  it('shows no field of null', () => {
    expect(messagesOf(null, it => it.is(Paid))).to.deep.equal(['subject should be paid, but was null'])
  })
})
