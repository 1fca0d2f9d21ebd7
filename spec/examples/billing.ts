import { err, ok, type Result } from 'neverthrow'

export class Money {
  constructor(
    readonly cents: number,
    readonly currency: string,
    /** How the amount was typed, which does not change what it is worth. */
    readonly source?: string,
  ) {}

  toString() {
    return `${this.currency} ${(this.cents / 100).toFixed(2)}`
  }
}

export const chf = (francs: number) => new Money(Math.round(francs * 100), 'CHF')

export interface ParseError {
  readonly reason: 'empty' | 'malformed'
  readonly text: string
}

export function parseMoney(text: string): Result<Money, ParseError> {
  const match = /^([A-Z]{3}) (\d+)\.(\d\d)$/.exec(text)
  if (match === null) return err({ reason: text === '' ? 'empty' : 'malformed', text })
  const [, currency = '', units, cents] = match
  return ok(new Money(Number(`${units}${cents}`), currency, text))
}

export interface Line {
  readonly sku: string
  readonly qty: number
  readonly price: Money
}

export class Invoice {
  readonly payments: { payer: string; amount: Money }[] = []

  constructor(
    readonly id: number,
    readonly lines: readonly Line[],
  ) {}

  get balance() {
    const due = this.lines.reduce((sum, line) => sum + line.qty * line.price.cents, 0)
    return new Money(due - this.payments.reduce((sum, payment) => sum + payment.amount.cents, 0), 'CHF')
  }

  pay(payer: string, amount: Money) {
    if (amount.cents > this.balance.cents) throw new RangeError(`${amount} is more than the balance`)
    this.payments.push({ payer, amount })
    return this
  }
}

export const teaInvoice = () =>
  new Invoice(7, [
    { sku: 'A-1', qty: 2, price: chf(4.5) },
    { sku: 'A-2', qty: 1, price: chf(21) },
  ])
