import { failuresOf, mustSatisfy, satisfying } from 'must-satisfy'
import { chf, Invoice, Money, teaInvoice } from './billing'
import { Billable, Settled } from './billing-checks'

describe('an invoice', () => {
  it('is open until it is paid in full', () => {
    const invoice = teaInvoice().pay('Ann', chf(10))
    mustSatisfy(invoice, it => {
      it.is(Billable).isNot(Settled)
      it.isPaidBy('Ann').not.isPaidBy('Bob')
      it.balance().isIn('CHF').isGreaterThan(chf(19)).isEqualTo(chf(20))
    })
    mustSatisfy(invoice.pay('Bob', chf(20)), it => it.is(Settled))
  })

  it('can be picked out of a list by an adjective', () => {
    mustSatisfy([teaInvoice(), teaInvoice().pay('Ann', chf(30))], it => it.containsExactly([Settled, Billable]))
  })
})

describe('the billing checks', () => {
  it('name the adjective that did not hold', () => {
    const failures = failuresOf(teaInvoice(), it => it.is(Settled))
    mustSatisfy(failures, it => it.single().property('message').contains('should be settled'))
  })

  it('say which part of a composed adjective failed', () => {
    const invoice = new Invoice(7, [{ sku: 'A-1', qty: 0, price: chf(1) }])
    const failures = failuresOf(invoice, it => it.is(Billable))
    mustSatisfy(failures, it => {
      it.single().property('message').containsAllOf(['should be billable', '.lines[0].qty should be positive'])
    })
  })

  it('report an amount at its path', () => {
    const invoice = teaInvoice()
    const failures = failuresOf(invoice, it => it.balance(balance => balance.not.isGreaterThan(chf(5))))
    mustSatisfy(failures, it => {
      it.single().hasFields({
        path: 'balance',
        message: 'invoice.balance should not be more than CHF 5.00, but was CHF 30.00',
      })
    })
  })

  it('do not order different currencies, negated or not', () => {
    const euro = new Money(100, 'EUR')
    const failures = failuresOf(chf(5), it => {
      it.isGreaterThan(euro)
      it.not.isGreaterThan(euro)
    })
    const Unordered = satisfying<string>(message => message.contains('different currencies'))
    mustSatisfy(failures, it => it.map(failure => failure.message).containsExactly([Unordered, Unordered]))
  })

  it('leave isGreaterThan on numbers as it was', () => {
    mustSatisfy(chf(5), it => it.isGreaterThan(chf(4)).property('cents').isGreaterThan(499))
  })
})
