import { Temporal as Reference } from '@js-temporal/polyfill'
import BigNumber from 'bignumber.js'
import { expect } from 'chai'
import Decimal from 'decimal.js'
import { between, defineContext, Exclusive, greaterThan, orderedBy, Positive, Sorted, UsageError } from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../support/verdicts'

const Big = require('big.js')
const BN = require('bn.js')

class Version {
  constructor(readonly major: number) {}

  compareTo(other: Version) {
    return this.major > other.major ? 1 : this.major < other.major ? -1 : 0
  }
}

class Weight {
  constructor(
    readonly amount: any,
    readonly unit = 'g',
  ) {}
}

defineContext(
  'weight' as never,
  value => value instanceof Weight,
  orderedBy<Weight>((a, b) => (a.amount === true ? a.amount : a.unit === b.unit ? a.amount - b.amount : NaN)) as never,
)

function expectOrder([low, middle, high]: unknown[], twin: unknown) {
  const inapplicable = [null, {}, true]
  expectVerdicts(it => it.isGreaterThan(twin), { holds: [high], fails: [low, middle], inapplicable })
  expectVerdicts(it => it.isGreaterThanOrEqualTo(twin), { holds: [middle, high], fails: [low], inapplicable })
  expectVerdicts(it => it.isLessThan(twin), { holds: [low], fails: [middle, high], inapplicable })
  expectVerdicts(it => it.isLessThanOrEqualTo(twin), { holds: [low, middle], fails: [high], inapplicable })
  expectVerdicts(it => it.isBetween(low, twin), { holds: [low, middle], fails: [high], inapplicable })
  expectVerdicts(it => it.isBetween(low, high, Exclusive), { holds: [middle], fails: [low, high] })
  expectVerdicts(it => it.is(greaterThan(twin as never)), { holds: [high], fails: [middle], inapplicable: [1] })
  expectVerdicts(it => it.is(between(low as never, twin as never)), { holds: [middle], fails: [high] })
  expectMisuse(middle, it => it.not.isBetween(high, low), /lower bound first/)
  expectMisuse(middle, it => it.not.isLessThan(twin, high), /no such argument/)
  for (const bound of [undefined, null, NaN, true, Positive, Exclusive]) {
    expectMisuse(middle, it => it.not.isGreaterThan(bound), /^isGreaterThan needs a value to compare with/)
  }
}

function expectSorting([low, middle, high]: unknown[]) {
  expectVerdicts(it => it.is(Sorted), {
    holds: [[low, middle, middle, high], [low]],
    fails: [[low, high, middle]],
    inapplicable: [
      [low, null],
      [low, {}],
      [low, new Date(0)],
    ],
  })
}

const MAKERS: Record<string, (n: number) => unknown> = {
  text: n => ['B', 'a', 'ä'][n - 9],
  compareTo: n => new Version(n),
  'decimal.js': n => new Decimal(n),
  'big.js': n => new Big(n),
  'bignumber.js': n => new BigNumber(n),
  'bn.js': n => new BN(n),
}

describe('order', () => {
  for (const [name, make] of Object.entries(MAKERS)) {
    it(`of ${name}`, () => {
      expectOrder([9, 10, 11].map(make), make(10))
      expectSorting([9, 10, 11].map(make))
    })
  }

  it('of text says nothing about numbers', () => {
    expectVerdicts(it => it.isGreaterThan(5), { inapplicable: ['7'] })
    expect(messagesOf('7', it => it.isGreaterThan(5))).to.deep.equal([
      'subject should be greater than 5, but that does not apply to "7"',
    ])
    expect(messagesOf('a', it => it.isGreaterThan('b'))).to.deep.equal([
      'subject should be greater than "b", but was "a"',
    ])
  })

  it('of a decimal takes numbers and text as bounds, and does not apply to NaN', () => {
    expectVerdicts(it => it.isBetween('9', '10.5'), {
      holds: [new Decimal(10), new Big(9)],
      fails: [new BigNumber(11)],
      inapplicable: [new Decimal(NaN), new BigNumber(NaN)],
    })
    expectVerdicts(it => it.isGreaterThan(3), { holds: [new Decimal(4)], inapplicable: [new BN(1), new BN(4)] })
  })

  it('never hands a comparing method an object of another sort', () => {
    expectVerdicts(it => it.isGreaterThanOrEqualTo({ minor: 1 }), { inapplicable: [new Version(1)] })
    expectVerdicts(it => it.isGreaterThanOrEqualTo(new Decimal(1)), { inapplicable: [new Version(1)] })
    const sloppy = { compareTo: () => false }
    expectVerdicts(it => it.isGreaterThanOrEqualTo(sloppy), { inapplicable: [sloppy] })
  })

  it('hands it a primitive only if the object has such a form', () => {
    const bare = Object.assign(Object.create(null), { cmp: () => 0 })
    for (const bound of [1, '1']) {
      expectVerdicts(it => it.isBetween(bound, bound), { inapplicable: [new Version(9), bare] })
    }
    expectVerdicts(it => it.is(Sorted), { inapplicable: [[new Version(9), 1]] })
    const release = { toString: () => 'v2', compareTo: (other: unknown) => 'v2'.localeCompare(String(other)) }
    expectVerdicts(it => it.isGreaterThan('v1'), { holds: [release] })
    expectVerdicts(it => it.isGreaterThan(1), { inapplicable: [release] })
  })

  it('of dates includes the bound in isOnOrBefore and isOnOrAfter', () => {
    const [before, same, after, bound] = [4, 5, 6, 5].map(time => new Date(time))
    const inapplicable = [new Date(NaN), 5, null]
    expectVerdicts(it => it.isOnOrBefore(bound), { holds: [before, same], fails: [after], inapplicable })
    expectVerdicts(it => it.isOnOrAfter(bound), { holds: [same, after], fails: [before], inapplicable })
    expect(messagesOf(before, it => it.isOnOrAfter(bound))[0]).to.include(
      'should be on or after 1970-01-01T00:00:00.005Z, but was 1970-01-01T00:00:00.004Z',
    )
    expectMisuse(same, it => it.isOnOrBefore(5), /^isOnOrBefore needs a valid date/)
    expectMisuse(same, it => it.not.isOnOrAfter(new Date(NaN)), /needs a valid date/)
  })

  const POLYFILLS = {
    '@js-temporal/polyfill': async (): Promise<any> => Reference,
    'temporal-polyfill': async (): Promise<any> => (await import('temporal-polyfill')).Temporal,
  }
  const POINTS = {
    Instant: '2030-01-01T0#:00Z',
    ZonedDateTime: '2030-01-01T0#:00[UTC]',
    PlainDateTime: '2030-01-01T0#:00',
    PlainDate: '2030-01-0#',
    PlainTime: '0#:00',
    PlainYearMonth: '2030-0#',
  }

  for (const [name, load] of Object.entries(POLYFILLS)) {
    it(`of the values of ${name}`, async () => {
      const Temporal = await load()
      for (const [type, text] of Object.entries({ ...POINTS, Duration: 'PT#H' })) {
        const [low, middle, high, twin] = ['1', '2', '3', '2'].map(n => Temporal[type].from(text.replace('#', n)))
        expectOrder([low, middle, high], twin)
        expectSorting([low, middle, high])
        if (type === 'Duration') expectVerdicts(it => it.isBefore(twin), { inapplicable: [low] })
        else {
          expectVerdicts(it => it.isBefore(twin), { holds: [low], fails: [middle, high] })
          expectVerdicts(it => it.isAfter(twin), { holds: [high], fails: [low, middle] })
          expectVerdicts(it => it.isOnOrAfter(twin), { holds: [middle, high], fails: [low] })
        }
      }
      const day = Temporal.PlainDate.from('2030-01-01')
      for (const bound of [day.toPlainDateTime('12:00'), '2031-01-01', new Date()]) {
        expectVerdicts(it => it.isOnOrBefore(bound), { inapplicable: [day] })
      }
      const [month, days, birthday] = [
        ...['P1M', 'P30D'].map(text => Temporal.Duration.from(text)),
        day.toPlainMonthDay(),
      ]
      expectVerdicts(it => it.isLessThan(days), { inapplicable: [month] })
      expectVerdicts(it => it.isLessThanOrEqualTo(birthday), { inapplicable: [birthday] })
    })
  }
})

describe('orderedBy', () => {
  it("gives a user's type the five checks", () => {
    expectOrder(
      [1, 2, 3].map(n => new Weight(n)),
      new Weight(2),
    )
  })

  it('does not apply where the comparison gives NaN', () => {
    const pound = new Weight(1, 'lb')
    expectVerdicts(it => it.isLessThan(pound), { inapplicable: [new Weight(0)] })
    expectVerdicts(it => it.isBetween(new Weight(0), pound), { inapplicable: [new Weight(5), new Weight(-5)] })
    expect(messagesOf(new Weight(0), it => it.isLessThan(pound))[0]).to.include('but that does not apply to Weight')
  })

  it('refuses what is no comparison', () => {
    expect(() => orderedBy('amount' as never)).to.throw(UsageError, /compares two values/)
    expect(() => orderedBy<Weight>(weight => weight.amount)).to.throw(UsageError, /compares two values/)
    expectMisuse(new Weight(true), it => it.isLessThan(new Weight(1)), /to return a number, but it returned true/)
  })
})
