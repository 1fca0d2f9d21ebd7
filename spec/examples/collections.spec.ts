import { atMost, Distinct, InTheSameOrder, mustSatisfy, Positive, satisfying } from 'must-satisfy'
import { genau, InGleicherReihenfolge } from 'must-satisfy/de'
import { type Line, teaInvoice } from './billing'

describe('the lines of an invoice', () => {
  const { lines } = teaInvoice()

  it('are listed once each, cheapest first', () => {
    mustSatisfy(lines, it => {
      it.each(line => line.property('qty').is(Positive))
      it.isSortedBy((a, b) => a.price.cents - b.price.cents)
      it.map(
        line => line.sku,
        skus => skus.is(Distinct).containsExactly(['A-1', 'A-2']).and(InTheSameOrder),
      )
    })
  })

  it('have at most one bulk item', () => {
    const Bulk = satisfying<Line>(line => line.property('qty').isGreaterThan(1))
    mustSatisfy(lines, it => it.contains(Bulk, atMost(1)))
  })

  it('can be looked up by their number', () => {
    const quantities = new Map(lines.map(line => [line.sku, line.qty]))
    mustSatisfy(quantities, it => {
      it.valueAt('A-1').isEqualTo(2)
      it.doesntContainKey('A-3')
    })
  })

  it('can be checked in German', () => {
    const mengen = lines.map(line => line.qty)
    mustSatisfy(mengen, it => it.enthaelt(Positive, genau(2)).enthaeltGenau([2, 1]).und(InGleicherReihenfolge))
  })
})
