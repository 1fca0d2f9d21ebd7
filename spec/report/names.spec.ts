import { expect } from 'chai'
import * as library from '../../lib'
import { mustSatisfy, mustSatisfy as verify } from '../../lib'
import { thrownBy } from '../support/verdicts'

const fail = (it: any) => it.fail('!')
const nameIn = (code: () => unknown) => /^(.*): !/.exec(thrownBy(code).message)?.[1]
const cart = { lines: [{ id: 1 }], total: 1 }
const pick = <A, B>(a: A, _: B) => [a, _]

describe("the subject's name", () => {
  it('is the expression that was passed', () => {
    expect(nameIn(() => mustSatisfy(cart.lines[0], fail))).to.equal('cart.lines[0]')
    expect(nameIn(() => mustSatisfy(pick('a,)', /[,(]/), fail))).to.equal("pick('a,)', /[,(]/)")
    expect(nameIn(() => mustSatisfy(pick(`${cart.total / 2},`, 1 / 2), fail))).to.equal(
      'pick(`${cart.total / 2},`, 1 / 2)',
    )
    expect(nameIn(() => mustSatisfy([1].concat(2), fail))).to.equal('[1].concat(2)')
  })

  it('is found through renamed and namespace imports', () => {
    expect(nameIn(() => verify(cart, fail))).to.equal('cart')
    expect(nameIn(() => library.mustSatisfy(cart, fail))).to.equal('cart')
  })

  it('is right in a call over several lines, and with two calls on a line', () => {
    // prettier-ignore
    const spread = () => mustSatisfy(
      // not this, nor that
      cart
        .lines, /* nor this */
      fail,
    )
    expect(nameIn(spread)).to.equal('cart.lines')
    // prettier-ignore
    const names = [nameIn(() => mustSatisfy(cart.total, fail)), nameIn(() => mustSatisfy(cart.lines, fail))]
    expect(names).to.eql(['cart.total', 'cart.lines'])
  })

  it('gets parentheses before a path if it needs them', () => {
    expect(nameIn(() => mustSatisfy(cart.lines[1] ?? cart, it => fail(it.property('total' as never))))).to.equal(
      '(cart.lines[1] ?? cart).total',
    )
  })

  it('leaves out what only the compiler reads', () => {
    expect(nameIn(() => mustSatisfy(cart as unknown as Record<string, number>, fail))).to.equal('cart')
    expect(nameIn(() => mustSatisfy(cart.lines.at(0)!, fail))).to.equal('cart.lines.at(0)')
    expect(nameIn(() => mustSatisfy(pick(cart as object, 1), fail))).to.equal('pick(cart as object, 1)')
  })

  it('is left out rather than wrong', () => {
    const args = [cart, fail] as const
    const alias: typeof mustSatisfy = mustSatisfy
    const unnamed = [
      () => mustSatisfy(12, fail),
      () => mustSatisfy({ cart }, fail),
      () => mustSatisfy(...args),
      () => mustSatisfy.call(cart.lines, cart, fail),
      () => Reflect.apply(mustSatisfy, cart.lines, args),
      () => alias.bind(null, cart)(fail),
      () => eval('alias(cart, fail)'),
      () => new Function('mustSatisfy', 'cart', 'fail', 'mustSatisfy(cart, fail)')(mustSatisfy, cart, fail),
    ]
    for (const code of unnamed) expect(thrownBy(code).failures[0].message, String(code)).to.equal('!')
    expect(nameIn(() => mustSatisfy(pick<number, string>(1, ''), fail))).to.be.oneOf([
      undefined,
      "pick<number, string>(1, '')",
    ])
  })
})
