import { expect } from 'chai'
import { ObjectId } from 'bson'
import Decimal from 'decimal.js'
import { DateTime } from 'luxon'
import { Temporal } from 'temporal-polyfill'
import { excluding, IgnoringCase, InTheSameOrder, UsingEquals } from '../../../lib'
import { messagesOf, reportOn } from '../../support/verdicts'
import { account, accounts, detailsOf, linesOf } from '../support'

describe('one difference inside a value', () => {
  it('has its path and its two values in the headline, and leaves the path of the failure alone', () => {
    const error = reportOn({ user: { address: { city: 'Bern', zip: '3012' } } }, it =>
      it.property('user').isEqualTo({ address: { city: 'bern', zip: '3011' } }, IgnoringCase),
    )
    expect(error.message.split('\n').slice(0, 2)).to.eql([
      'subject.user.address.zip should be "3011" (ignoring case), but was "3012"',
      '  in subject.user.address = { city: "Bern", zip: "3012" }',
    ])
    expect(error.failures[0].path).to.equal('user')
  })

  it('shows the record that it is in', () => {
    const orders = (zip: string) => [{ id: 1 }, { id: 2, address: { zip } }]
    expect(reportOn(orders('1'), it => it.isEqualTo(orders('2'))).message).to.match(
      /\n {2}in subject\[1\] = \{ id: 2, /,
    )
    expect(detailsOf([account(1), 1], [{ ...account(1), plan: 'free' }, 2])[1]).to.match(/^ {2}in \[0\] = .*id: 1/)
  })

  it('shows the object that lacks a field, beside other differences too', () => {
    const { message } = reportOn({ user_id: 4, qty: 1 }, it => it.hasFields({ userId: 4, qty: 2 }))
    expect(message).to.match(/\.userId is missing, and should be 4\n +in \{ user_id: 4, qty: 1 \}$/)
  })

  it('shows an inserted or a missing record whole', () => {
    const whole = /owner: "user9@example.com", id: 9 \}$/
    expect(linesOf(accounts(3).toSpliced(1, 0, account(9)), accounts(3))[0])
      .to.match(/^subject\[1\] is unexpected/)
      .and.match(whole)
    expect(linesOf(accounts(9), accounts(10))[0])
      .to.match(/^subject\[9\] is missing/)
      .and.match(whole)
    const large = { accounts: accounts(20) }
    expect(linesOf([large], []).filter(line => line.includes('@example.com'))).to.have.length(20)
  })

  it('shows two long values whole, below the sentence', () => {
    const lines = linesOf({ data: accounts(2) }, { data: new Set(accounts(3)) })
    expect(lines[0]).to.equal('subject.data should be Set with 3 elements, but was a list with 2 elements')
    expect(lines.filter(line => line.includes('@example.com'))).to.have.length(5)
  })
})

describe('a pattern among differences', () => {
  it('is the order alone', () => {
    expect(linesOf([1, 2], [2, 1])).to.eql([
      'subject should equal [2, 1], but had the right elements in another order: [1, 2]',
    ])
    const [sentence, ...moves] = linesOf(accounts(10).reverse(), accounts(10))
    expect(sentence).to.equal('subject should equal the expected list, but had the same elements in reverse order')
    expect(moves.map(line => line.slice(0, 18))).to.eql(['[0] belongs at [9]', '[9] belongs at [0]'])
    const rotated = [...accounts(10).slice(1), account(0)]
    expect(linesOf({ rows: rotated }, { rows: accounts(10) }).join('\n')).to.match(
      /^subject.rows should be .* in another order\n\[9\] belongs at \[0\]: .*id: 0 \}$/,
    )
    expect(messagesOf(rotated, it => it.containsExactly(accounts(10)).and(InTheSameOrder))[0]).to.include(
      '[9] belongs at [0]',
    )
    expect(linesOf([1, 2, 3], [2, 1, 4]).join()).not.to.include('order')
  })

  it('is an offset in time, however the time is held', () => {
    const at = (hour: number) => `2030-03-01T0${hour}:00:00.000Z`
    for (const make of [String, (iso: string) => new Date(iso), DateTime.fromISO, Temporal.Instant.from]) {
      expect(detailsOf(make(at(3)), make(at(1)))).to.eql(['that is 2 hours later than expected'])
    }
    expect(detailsOf(new Date(0), new Date(90_061_001))).to.eql([
      'that is 1 day 1 hour 1 minute 1 second 1 millisecond earlier than expected',
    ])
    expect(detailsOf('2030-03-01T02:00:00+01:00', at(1))).to.eql(['that is the same point in time, to the millisecond'])
    expect(detailsOf(new Date(NaN), new Date(0))).to.eql([])
  })

  it('is the same difference in many elements', () => {
    const actual = accounts(30).map(row => (row.id === 7 ? row : { ...row, plan: 'free' }))
    expect(detailsOf(actual, accounts(30))).to.eql(['[0–6, 8–29].plan should be "business", but was "free"'])
    const grid = (value: number) => [Array(5).fill(value), Array(5).fill(value)]
    expect(detailsOf(grid(0), grid(1))).to.eql(['[0][0–4] should be 1, but was 0', '[1][0–4] should be 1, but was 0'])
    const everyOther = Array.from({ length: 40 }, (_, index) => (index % 2 ? index : 0))
    expect(
      detailsOf(
        everyOther,
        everyOther.map(n => n || -1),
      )[0],
    ).to.match(/^\[0, 2, .*, 22, … \+8\] should be -1/)
  })

  it('hides no difference of another sort', () => {
    const actual = accounts(100).map(row => ({ ...row, owner: `${row.id}`, plan: row.id === 99 ? 'free' : row.plan }))
    const details = detailsOf(actual, accounts(100))
    expect(details).to.include('[99].plan should be "business", but was "free"')
    expect(details.at(-1)).to.equal('… and 81 more, at [19–99].owner')
  })
})

describe('two values that differ', () => {
  it('print differently, if a library holds them', () => {
    const id = (last: number) => new ObjectId(`507f1f77bcf86cd79943901${last}`)
    expect(linesOf(id(1), id(2))[0]).to.match(/"507f1f77bcf86cd799439012".*"507f1f77bcf86cd799439011"/)
    expect(linesOf(new Decimal('19.99'), new Decimal('199.9'))).to.eql([
      'subject should equal Decimal("199.9"), but was Decimal("19.99")',
    ])
  })

  it('are told apart by place only if they are too long to scan', () => {
    expect(linesOf(10n ** 70n, 10n ** 70n + 1n)[0]).to.match(/equal 10+1n, but was 10+n$/)
    expect(linesOf(10n ** 9000n, 10n ** 9000n + 1n)[0]).to.match(/01n", but was …"0+n"$/)
  })

  it('are told to be two where they print alike', () => {
    const named = () => ({ save: () => {} })
    expect(linesOf(Symbol('s'), Symbol('s'))).to.eql(['subject should equal Symbol(s), but was another Symbol(s)'])
    expect(linesOf(named(), named())[0]).to.equal(
      'subject.save should be <function save>, but was another <function save>',
    )
  })

  it('get a reason where they print alike', () => {
    const [First, Second] = [class Point {}, class Point {}]
    const args = new Function('return arguments')('a')
    const table: [unknown, unknown, string][] = [
      [new First(), new Second(), 'these are two different classes, both named Point'],
      [new WeakMap(), new WeakMap(), 'each WeakMap is equal only to itself, unless defineEquality'],
      [[1].values(), [1].values(), 'an iterator is equal only to itself'],
      [Object.create({ a: 1 }), {}, 'the prototype is { a: 1 }, not Object.prototype'],
      [Object.create({ a: 1 }), Object.create({ a: 1 }), 'the prototypes are two different objects, both { a: 1 }'],
      [args, { 0: 'a' }, 'it was made as [object Arguments], not as [object Object]'],
    ]
    for (const [actual, expected, reason] of table) expect(detailsOf(actual, expected)[0]).to.include(reason)
    expect(detailsOf([Object.create({ a: 1 }), 1], [{}, 2])[0]).to.equal(
      '[0]: the prototype is { a: 1 }, not Object.prototype',
    )
  })
})

describe('advice', () => {
  class Money {
    constructor(
      readonly cents: number,
      readonly cached?: string,
    ) {}
    equals(other: Money) {
      return this.cents === other.cents
    }
  }

  it('names isEquivalentTo only if that would hold', () => {
    expect(detailsOf(new Money(1, 'a'), { cents: 1, cached: 'a' }).at(-1)).to.include('isEquivalentTo')
    expect(linesOf(new Money(1, 'a'), { cents: 2, cached: 'a' }).join()).not.to.include('isEquivalentTo')
    expect(messagesOf([new Money(1, 'a')], it => it.contains({ cents: 1, cached: 'a' }))[0]).not.to.include(
      'isEquivalentTo',
    )
  })

  it('names UsingEquals where the own equals method agrees', () => {
    const [actual, expected] = [{ price: new Money(1, 'a') }, { price: new Money(1, 'b') }]
    expect(detailsOf(actual, expected).at(-1)).to.include('UsingEquals')
    expect(messagesOf([actual], it => it.contains(expected))[0]).to.include('UsingEquals')
    expect(messagesOf(actual, it => it.isEqualTo(expected, UsingEquals))).to.eql([])
    expect(linesOf(new Money(1), new Money(2)).join()).not.to.include('UsingEquals')
    expect(messagesOf(actual, it => it.isSameAs(expected))[0]).not.to.include('UsingEquals')
  })

  it('names excluding where only functions differ', () => {
    const menu = () => ({ items: [{ label: 'Open', onClick: () => {} }], onClose: () => {} })
    expect(detailsOf(menu(), menu()).at(-1)).to.equal(
      'they differ only in fields that hold functions; excluding("items.*.onClick", "onClose") leaves those out',
    )
    expect(messagesOf(menu(), it => it.isEqualTo(menu(), excluding('items.*.onClick', 'onClose')))).to.eql([])
  })
})
