import { setTimeout as sleep } from 'node:timers/promises'
import { exactly, mustSatisfy, Positive, Zero } from 'must-satisfy'
import 'must-satisfy/spies'
import sinon from 'sinon'
import { teaInvoice } from './billing'

async function load(id: number) {
  await sleep(1)
  if (id !== 7) throw new RangeError(`no invoice ${id}`)
  return teaInvoice()
}

class Reminders {
  readonly waiting: string[] = []

  constructor(private readonly send: (to: string, details: { invoice: number }) => void) {}

  add(to: string, invoice: number) {
    this.waiting.push(to)
    setTimeout(() => this.send(this.waiting.shift()!, { invoice }), 5)
  }
}

describe('loading an invoice', () => {
  it('resolves to it', async () => {
    await mustSatisfy(load(7), it => it.resolves(invoice => invoice.property('lines').hasSize(2)))
  })

  it('rejects an unknown id', async () => {
    await mustSatisfy(load(8), it => it.rejects(RangeError, error => error.hasMessage('no invoice 8')))
  })
})

describe('reminders', () => {
  it('go out in the background, once each', async () => {
    const send = sinon.spy((to: string, details: { invoice: number }) => `${to} owes ${details.invoice}`)
    const reminders = new Reminders(send)
    reminders.add('Ann', 7)
    reminders.add('Bob', 8)
    mustSatisfy(send, it => it.not.wasCalled())

    const waiting = () => reminders.waiting.length
    await mustSatisfy(waiting, it => it.eventually(length => length.is(Zero), { timeout: 10_000 }))

    mustSatisfy(send, it => {
      it.wasCalled(exactly(2))
      it.wasCalledWith(['Ann', { invoice: Positive }], exactly(1))
      it.calls()
        .last()
        .isEqualTo(['Bob', { invoice: 8 }])
    })
  })
})
