import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Blank, Distinct, Empty, failuresOf, mustSatisfy, Null, Positive } from 'must-satisfy'
import 'must-satisfy/json'
import { z } from 'zod'

describe('a fixture file', () => {
  const text = readFileSync(join(__dirname, 'fixtures/order.json'), 'utf8')

  it('holds an order', () => {
    mustSatisfy(text, it =>
      it.asJson(order => {
        order.atPath('$.customer.address.zip').matches(/^\d{4}$/)
        order.allAtPath('$.lines[*].qty').each(qty => qty.is(Positive))
        order.allAtPath('$.lines[*].sku').is(Distinct)
        order.allAtPath('$..password').is(Empty)
      }),
    )
  })

  it('has the shape that the service promises', () => {
    const Order = z.object({ id: z.int(), lines: z.array(z.object({ sku: z.string(), qty: z.int() })) })
    mustSatisfy(text, it => it.asJson().matchesSchema(Order))
  })
})

describe('an environment variable', () => {
  it('is narrowed to a string once it is known to be set', () => {
    const path = process.env['PATH']
    mustSatisfy(path, it => it.isNot(Null).isNot(Blank))
    mustSatisfy(path.trim(), it => it.isNot(Empty))
  })

  it('fails even a negated check, under its name, when it is not set', () => {
    const failures = failuresOf(process.env['BILLING_URL_THAT_IS_NOT_SET'], it => it.doesntContain('production'))
    mustSatisfy(failures, it => {
      it.single().property('message').startsWith("process.env['BILLING_URL_THAT_IS_NOT_SET']").endsWith('was undefined')
    })
  })
})
