import { expect } from 'chai'
import { closeTo, percent, UsageError, within } from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../support/verdicts'

describe('percent', () => {
  const checks = [
    (it: any, value: number) => it.isCloseTo(value, percent(10)),
    (it: any, value: number) => it.is(closeTo(value, percent(10))),
    (it: any, value: number) => it.isEqualTo(value, within(percent(10))),
  ]

  it('is taken of the expected value, and its limit counts', () => {
    for (const check of checks) {
      expectVerdicts(it => check(it, 100), { holds: [90, 110], fails: [89.99, 110.01, Infinity] })
      expectVerdicts(it => check(it, -0.3), { holds: [-0.27, -0.33], fails: [0.3, -0.331] })
      expectVerdicts(it => check(it, 0), { holds: [0], fails: [1e-300] })
      expectVerdicts(it => check(it, Infinity), { holds: [Infinity], fails: [1e308, -Infinity] })
    }
    expectVerdicts(it => checks[0](it, 1), { inapplicable: [NaN, null, '1'] })
  })

  it('gives one verdict among few and among many entries', () => {
    for (const length of [2, 40]) {
      const values = Array.from({ length }, (_, n) => 2 ** n)
      expectVerdicts(it => it.containsExactly(values.map(value => closeTo(value, percent(10)))), {
        holds: [values.map(value => value * 1.1).reverse()],
        fails: [values.map(value => value * 1.11)],
      })
    }
  })

  it('shows in the report, with the distance in the same unit', () => {
    expect(checks.flatMap(check => messagesOf(250, it => check(it, 200)))).to.eql([
      'subject should be within 10% of 200, but was 250, which is 50 (25%) away',
      'subject should be within 10% of 200, but was 250, which is 50 (25%) away',
      'subject should equal 200 (within 10%), but was 250',
    ])
    expect(messagesOf(1, it => checks[0](it, 0))).to.eql([
      'subject should be within 10% of 0, but was 1, which is 1 away',
    ])
  })

  it('refuses a bad amount, a date, a second tolerance and the place of a tag', () => {
    for (const amount of [-1, NaN, Infinity, '1']) {
      expect(() => percent(amount as number)).to.throw(UsageError, /^percent needs a finite number of 0 or more/)
    }
    expectMisuse(new Date(), it => it.isCloseTo(new Date(), percent(1)), /milliseconds, but was given percent\(1\)/)
    expectMisuse(1, it => it.isEqualTo(1, within(percent(1)), within(1)), /takes one tolerance/)
    expectMisuse(1, it => it.isEqualTo(1, percent(1)), /was given percent\(1\)/)
  })
})
