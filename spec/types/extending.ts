import {
  adjective,
  type Block,
  type Context,
  defineContext,
  extend,
  judge,
  moveTo,
  mustSatisfy,
  type Narrowed,
  Positive,
  satisfying,
  step,
} from 'must-satisfy'
import { a, Animal, Dog, typeOf } from './support'

export class Invoice {
  payer = ''
  total = 0
}

export interface InvoiceContext {
  isPaidBy(name: string): this
  isGreaterThan(other: Invoice): this
  total(): Context<number>
  total(block: Block<number>): this
}

declare module 'must-satisfy' {
  interface NumberContext {
    isMultipleOf(base: number): this
  }
  interface StringContext {
    words(): Context<string[]>
  }
  interface AnyContext<T> {
    isLike(other: T): this
  }
  interface CollectionContext<E> {
    hasTwice(element: E): this
  }
  interface Contexts<T> {
    invoice: { subject: Invoice; context: InvoiceContext }
    animal: { subject: Animal; context: { isDog(): Narrowed<unknown, T & Dog> } }
  }
}

extend('number', { isMultipleOf: (it, base) => it.check('be a multiple of', n => n % base === 0, base) })
extend('string', { words: step(it => moveTo(it, it.content.split(' '))) })
extend('any', { isLike: (it, other) => judge(it, it.content == other, ({ not }) => ({ claim: `${not}be alike` })) })
defineContext('invoice', value => value instanceof Invoice, {
  isPaidBy: (it, name) => it.property('payer').isEqualTo(name),
  isGreaterThan: (it, other) => it.property('total').isGreaterThan(other.total),
  total: step((it, block) => it.property('total', block)),
})
defineContext('animal', value => value instanceof Animal, { isDog: step(it => it.isOfType(Dog)) })

// @ts-expect-error: not declared
extend('number', { isMultiple: it => it.is(Positive) })
// @ts-expect-error: another parameter
extend('number', { isMultipleOf: (it, base: string) => it.isEqualTo(base.length) })
// @ts-expect-error: no such context
extend('numbers', {})
// @ts-expect-error: a check is no step
extend('number', { isMultipleOf: step(it => it.is(Positive)) })
// @ts-expect-error: a step is no check
extend('string', { words: (it: Context<string>) => moveTo(it, ['']) })
// @ts-expect-error: it moves to another type
extend('string', { words: step(it => it.property('length')) })
// @ts-expect-error: methods are missing
defineContext('invoice', () => true, { isPaidBy: (it, name) => it.property('payer').isEqualTo(name) })

const Settled = adjective<Invoice>('settled', invoice => invoice.total === 0)
const Valid = adjective(
  'valid',
  satisfying<Invoice>(it => it.property('total').is(Positive)),
)

mustSatisfy(6, it => it.isMultipleOf(3).not.isMultipleOf(4).isLike(6).isGreaterThan(1))
mustSatisfy([1], it => it.hasTwice(1))
mustSatisfy(a<Animal>(), it => it.isDog().property('breed').hasLength(1))
mustSatisfy(a<Invoice | null>(), it => {
  it.isPaidBy('Ann').not.isPaidBy('Bob').isGreaterThan(a<Invoice>()).is(Settled).isNot(Valid)
  typeOf(it.total().content).is<number>()
  // @ts-expect-error: a user's step cannot be negated either
  it.not.total()
})
// @ts-expect-error: for numbers
mustSatisfy('6', it => it.isMultipleOf(3))
// @ts-expect-error: for invoices
mustSatisfy({ total: 1 }, it => it.isPaidBy('Ann'))
// @ts-expect-error: for invoices
mustSatisfy(1, it => it.is(Settled))
// @ts-expect-error: a predicate returns a boolean
adjective<Invoice>('paid', invoice => invoice.payer)
