import { inspect } from 'node:util'
import { expect } from 'chai'
import Big from 'big.js'
import Decimal from 'decimal.js'
import * as Immutable from 'immutable'
import { observable } from 'mobx'
import { createElement } from 'react'
import { defineDisplay, Empty, UsageError } from '../../lib'
import { print } from '../../lib/report/print'
import { messagesOf, reportOn } from '../support/verdicts'
import { linesOf } from './support'

describe('defineDisplay', () => {
  class Money {
    constructor(
      readonly cents: number,
      readonly source = 'till',
    ) {}
  }
  class Fee extends Money {}
  defineDisplay(Money, money => `CHF ${(money.cents / 100).toFixed(2)}`)

  it('says how a class and its subclasses print, wherever they are', () => {
    expect(print({ prices: new Map([[new Money(1), [new Fee(450)]]]) })).to.equal(
      '{ prices: Map { CHF 0.01 => [CHF 4.50] } }',
    )
    expect(messagesOf([new Money(450)], it => it.is(Empty))).to.eql(['subject should be empty, but was [CHF 4.50]'])
    expect(reportOn({ price: new Money(450) }, it => it.isEqualTo({ price: new Money(400) }))).to.include({
      actual: '{\n  price: CHF 4.50,\n}\n',
      expected: '{\n  price: CHF 4.00,\n}\n',
    })
  })

  it('stands for a difference inside the instance, and hides none', () => {
    expect(linesOf({ price: new Money(450) }, { price: new Money(400) })).to.eql([
      'subject.price should be CHF 4.00, but was CHF 4.50',
    ])
    expect(linesOf(new Money(450, 'web'), new Money(450))[0]).to.equal('subject.source should be "till", but was "web"')
    expect(linesOf(new Money(450, 'web'), new Money(400))).to.include('.source should be "till", but was "web"')
  })

  it('comes before what a library or an error would show, and a later one replaces it', () => {
    const Price = Big()
    class Cents extends Decimal {}
    class Refusal extends Error {}
    defineDisplay(Cents, () => 'first')
    defineDisplay(Cents, cents => `${cents} ct`)
    defineDisplay(Refusal, error => `refused: ${error.message}`)
    expect(print([Object.setPrototypeOf(new Decimal(5), Cents.prototype), Price(5)])).to.equal('[5 ct, Big("5")]')
    const refuse = () => {
      throw new Refusal('no')
    }
    expect(messagesOf(refuse, it => it.doesntThrow())[0]).to.include('but threw refused: no')
  })

  it('is escaped, and gives way to the fields if it throws or returns no text', () => {
    class Odd {
      constructor(readonly show: any) {}
    }
    defineDisplay(Odd, odd => odd.show.text)
    expect([{ text: 'a\n\u001b' }, { text: 1 }, null].map(show => print(new Odd(show)))).to.eql([
      'a\\n\\u001b',
      'Odd { show: { text: 1 } }',
      'Odd { show: null }',
    ])
  })

  it('refuses what is no class of its own, or no function', () => {
    for (const type of [Object, Array, () => {}, 'Money', null]) {
      expect(() => defineDisplay(type as any, () => '')).to.throw(UsageError, /needs a class other than/)
    }
    expect(() => defineDisplay(Money, 'CHF' as any)).to.throw(UsageError, /needs a function/)
  })
})

describe('the objects of applications', () => {
  it('print by what they hold', () => {
    const table: [unknown, string][] = [
      [observable([{ id: 1 }]), '[{ id: 1 }]'],
      [Immutable.List([1, 2]), 'Immutable.List [1, 2]'],
      [Immutable.Set([1]), 'Immutable.Set { 1 }'],
      [Immutable.OrderedMap({ a: 1 }), 'Immutable.OrderedMap { "a" => 1 }'],
      [Immutable.Record({ a: 1 })(), 'Record { a: 1 }'],
      [createElement('a', { href: '/' }), 'ReactElement { type: "a", key: null, props: { href: "/" } }'],
      [new Request('http://h.test/a', { method: 'PUT' }), 'Request { method: "PUT", url: "http://h.test/a" }'],
      [new Response('', { status: 404, statusText: 'Not Found' }), 'Response { status: 404, statusText: "Not Found" }'],
      [new File(['ab'], 'a.txt', { type: 'text/plain' }), 'File { name: "a.txt", type: "text/plain", size: 2 }'],
      [new Event('click'), 'Event { type: "click" }'],
      [Buffer.from('text'), 'Buffer("text")'],
      [Buffer.from([0xff, 0x41]), 'Buffer [255, 65]'],
    ]
    expect(table.map(([value]) => print(value))).to.eql(table.map(([, text]) => text))
  })

  it('print by their own text where that says more than their fields', () => {
    class Price {
      cents = 450
      toString() {
        return `CHF ${this.cents / 100}`
      }
    }
    class Point {
      x = 1
      toString() {
        return `Point(${this.x})`
      }
    }
    class Token {
      #value = 'abc';
      [inspect.custom]() {
        return `token ${this.#value}`
      }
    }
    class Day {
      number = 1
      toJSON() {
        return 'Monday'
      }
    }
    class Broken {
      a = 1
      toString(): string {
        throw new Error('no')
      }
    }
    expect([Price, Point, Token, Day, Broken].map(Type => print(new Type()))).to.eql([
      'Price("CHF 4.5") { cents: 450 }',
      'Point { x: 1 }',
      'Token("token abc")',
      'Day("Monday") { number: 1 }',
      'Broken { a: 1 }',
    ])
  })
})
