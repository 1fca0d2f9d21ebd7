import {
  adjective,
  type Block,
  type Context,
  defineContext,
  defineEquality,
  judge,
  Positive,
  satisfying,
  step,
} from 'must-satisfy'
import { Invoice, Money } from './billing'

export const Settled = adjective<Invoice>('settled', invoice => invoice.balance.cents === 0)

export const Billable = adjective(
  'billable',
  satisfying<Invoice>(it => {
    it.property('id').is(Positive)
    it.property('lines').each(line => line.property('qty').is(Positive))
  }),
)

interface MoneyContext {
  /** The amount is in this currency. */
  isIn(currency: string): this
  /** The amount is the larger. Amounts in different currencies fail, negated too. */
  isGreaterThan(other: Money): this
}

interface InvoiceContext {
  /** One of the payments is from this payer. */
  isPaidBy(payer: string): this
  /** Moves the chain to what is left to pay. */
  balance(): Context<Money>
  balance(block: Block<Money>): this
}

declare module 'must-satisfy' {
  interface Contexts<T> {
    money: { subject: Money; context: MoneyContext }
    invoice: { subject: Invoice; context: InvoiceContext }
  }
}

defineEquality(Money, (a, b) => a.cents === b.cents && a.currency === b.currency)

defineContext('money', value => value instanceof Money, {
  isIn: (it, currency) => it.check('be in', money => money.currency === currency, currency),
  isGreaterThan: (it, other) => {
    const money = it.content
    const verdict = money.currency === other.currency ? money.cents > other.cents : undefined
    judge(it, verdict, ({ not }) => ({
      claim: `${not}be more than ${other}`,
      but: `but was ${money}`,
      details: verdict === undefined ? ['amounts in different currencies have no order'] : [],
    }))
  },
})

defineContext('invoice', value => value instanceof Invoice, {
  isPaidBy: (it, payer) => it.property('payments').some(payment => payment.hasFields({ payer })),
  balance: step((it, block) => it.property('balance', block)),
})
