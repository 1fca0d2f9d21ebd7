import { expect } from 'chai'
import { assertThat, defineEquality, satisfying } from '../../lib'
import { rejectionOf } from '../support/verdicts'
import { accepts, refuses, strictly } from './support'

const accountClass = () =>
  class Account {
    #balance: number
    constructor(
      readonly owner: string,
      balance: number,
    ) {
      this.#balance = balance
    }
    covers(amount: number) {
      return this.#balance >= amount
    }
  }

describe('strict mode, on #private state', () => {
  const Account = accountClass()
  const [poor, rich] = [new Account('Ann', 0), new Account('Ann', 9)]

  it('refuses an equality that has not seen it', () => {
    const message = /two instances of Account equal without seeing.*defineEquality\(Account/
    refuses(poor, it => it.isEqualTo(rich), message)
    refuses({ poor }, it => it.hasFields({ poor: rich }), message)
    refuses([poor], it => it.contains(rich), message)
    refuses([poor], it => it.containsExactly([rich]), message)
    refuses(poor, it => it.isOneOf([rich]), message)
  })

  it('refuses it after a promise has resolved, at the line of the call', async () => {
    const error = await rejectionOf(strictly(() => assertThat(Promise.resolve(poor)).resolvesTo(rich)))
    expect(error.stack).to.match(/^UsageError: resolvesTo found two instances.*\n.*private-state\.spec\.ts/)
    await strictly(() => assertThat(Promise.resolve(poor)).resolvesTo(poor))
  })

  it('accepts the same instance, the visible fields, and a difference', () => {
    accepts(
      poor,
      it => it.isEqualTo(poor),
      it => it.hasFields({ owner: 'Ann' }),
      it => it.isOneOf([rich, poor]),
    )
    accepts(
      [poor, rich],
      it => it.contains(rich),
      it => it.containsExactly([rich, poor]),
    )
    accepts([poor, 1], it => it.isNotEqualTo([rich, 2]).contains(1))
    accepts([[poor, 1]], it => it.contains(satisfying(pair => pair.isNotEqualTo([rich, 2]))))
  })

  it('accepts an equality that the user has defined', () => {
    const Defined = accountClass()
    defineEquality(Defined, (a, b) => a.covers(1) === b.covers(1))
    accepts(new Defined('Ann', 1), it => it.isEqualTo(new Defined('Ann', 2)))
  })
})
