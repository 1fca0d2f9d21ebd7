import { excluding, group, IgnoringCase, Integer, mustSatisfy, Null, Positive, satisfying } from 'must-satisfy'
import { chf, teaInvoice } from './billing'

interface Customer {
  id: number
  name: string
  createdAt: Date
  address: { city: string; zip: string } | null
}

let nextId = 1

function register(name: string, address?: string): Customer {
  const [zip = '', city = ''] = address?.split(' ') ?? []
  return { id: nextId++, name: name.trim(), createdAt: new Date(), address: address ? { city, zip } : null }
}

describe('a new customer', () => {
  it('has an id and the address in parts', () => {
    mustSatisfy(register(' Ann ', '3011 Bern'), it => {
      it.property('id').is(Integer).is(Positive)
      it.property('name').isEqualTo('ann', IgnoringCase)
      it.property('address').isNot(Null, address => {
        address.hasFields({ city: 'Bern', zip: satisfying(zip => zip.matches(/^\d{4}$/)) })
      })
    })
  })

  it('differs from a namesake only in what is generated', () => {
    mustSatisfy(register('Ann'), it => it.isEqualTo({ name: 'Ann', address: null }, excluding('id', 'createdAt')))
  })

  it('may have no address', () => {
    for (const address of [undefined, '']) {
      group(`with the address ${JSON.stringify(address)}`, () => {
        mustSatisfy(register('Bob', address), it => it.property('address').is(Null))
      })
    }
  })
})

describe('a payment', () => {
  it('is refused if it is more than the balance', () => {
    const overpay = () => teaInvoice().pay('Ann', chf(31))
    mustSatisfy(overpay, it => it.throws(RangeError).hasMessage('CHF 31.00 is more than the balance'))
  })
})
