import { expect } from 'chai'
import { Exclusive, IgnoringCase } from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../support/verdicts'

describe('numbers and bigints', () => {
  const inapplicable = [NaN, null, '5']

  it('are ordered', () => {
    expectVerdicts(it => it.isGreaterThan(5), { holds: [6, Infinity, 6n], fails: [5, 4, 5n], inapplicable })
    expectVerdicts(it => it.isGreaterThanOrEqualTo(5), { holds: [5, 6], fails: [4], inapplicable })
    expectVerdicts(it => it.isLessThan(5), { holds: [4], fails: [5, 6], inapplicable })
    expectVerdicts(it => it.isLessThanOrEqualTo(5), { holds: [4, 5], fails: [6], inapplicable })
    expectVerdicts(it => it.isGreaterThan(2n ** 64n), { holds: [2n ** 64n + 1n], fails: [2n ** 64n] })
  })

  it('are between bounds, which count unless Exclusive', () => {
    expectVerdicts(it => it.isBetween(1, 3), { holds: [1, 2, 3, 2n], fails: [0, 4], inapplicable })
    expectVerdicts(it => it.isBetween(1, 3, Exclusive), { holds: [2], fails: [1, 3], inapplicable })
    expectVerdicts(it => it.isBetween(1, 1), { holds: [1] })
  })

  it('are close, allowing for rounding but no more', () => {
    expectVerdicts(it => it.isCloseTo(1682.7, 0.1), {
      holds: [1682.6, 1682.8],
      fails: [1682.5999999, Infinity],
      inapplicable: [NaN, 1682n],
    })
    expectVerdicts(it => it.isCloseTo(Infinity, 1), { holds: [Infinity], fails: [-Infinity, Number.MAX_VALUE] })
    expectVerdicts(it => it.isCloseTo(0.3, 0), { holds: [0.3], fails: [0.1 + 0.2] })
    expectVerdicts(it => it.isCloseTo(2 ** 53 - 1, 0.5), { fails: [2 ** 53 - 2] })
  })

  it('say what was wanted', () => {
    expect(
      messagesOf(5, it => {
        it.isGreaterThanOrEqualTo(6)
        it.isLessThanOrEqualTo(4n)
        it.isBetween(5, 6, Exclusive)
        it.not.isBetween(5, 6)
        it.isCloseTo(5.3, 0.1)
        it.isCloseTo(Infinity, 1)
      }),
    ).to.eql([
      'subject should be greater than or equal to 6, but was 5',
      'subject should be less than or equal to 4n, but was 5',
      'subject should be strictly between 5 and 6, but was 5',
      'subject should not be between 5 and 6, but was 5',
      'subject should be within 0.1 of 5.3, but was 5, which is 0.3 away',
      'subject should be within 1 of Infinity, but was 5',
    ])
  })

  it('refuse bad bounds and tolerances', () => {
    for (const bound of [undefined, NaN, '1', null])
      expectMisuse(1, it => it.not.isLessThan(bound), /isLessThan needs a number/)
    expectMisuse(1, it => it.not.isBetween(2, 1), /lower bound first/)
    expectMisuse(1, it => it.not.isBetween(1, 1, Exclusive), /lower bound first/)
    expectMisuse(1, it => it.isBetween(0, 2, IgnoringCase), /only the tag Exclusive.*IgnoringCase/)
    for (const tolerance of [undefined, -1, NaN, Infinity])
      expectMisuse(1, it => it.isCloseTo(1, tolerance), /finite tolerance/)
    expectMisuse(1, it => it.isCloseTo(1n, 1), /needs a number/)
  })
})

describe('dates', () => {
  const at = (time: number) => new Date(time)
  const inapplicable = [at(NaN), null, '1970-01-01']

  it('are ordered', () => {
    expectVerdicts(it => it.isBefore(at(5)), {
      holds: [at(4)],
      fails: [at(5), at(6)],
      inapplicable: [...inapplicable, 4],
    })
    expectVerdicts(it => it.isAfter(at(5)), { holds: [at(6)], fails: [at(5), at(4)], inapplicable })
    expectVerdicts(it => it.isBetween(at(1), at(3)), { holds: [at(1), at(3)], fails: [at(4)], inapplicable })
    expectVerdicts(it => it.isBetween(at(1), at(3), Exclusive), { holds: [at(2)], fails: [at(1)] })
    expectVerdicts(it => it.isCloseTo(at(10), 2), { holds: [at(8), at(12)], fails: [at(7), at(13)], inapplicable })
  })

  it('say how far off they are', () => {
    expect(messagesOf(at(0), it => it.isCloseTo(at(1500), 1000))).to.eql([
      'subject should be within 1000 ms of 1970-01-01T00:00:01.500Z, but was 1970-01-01T00:00:00.000Z, which is 1500 ms away',
    ])
    expect(messagesOf(at(NaN), it => it.isAfter(at(0)))).to.eql([
      'subject should be after 1970-01-01T00:00:00.000Z, but was Invalid Date',
    ])
  })

  it('refuse what is no valid date', () => {
    for (const bound of [0, at(NaN), '2020-01-01']) expectMisuse(at(0), it => it.isBefore(bound), /needs a valid date/)
    expectMisuse(at(0), it => it.isBetween(at(2), at(1)), /lower bound first/)
    expectMisuse(at(0), it => it.isCloseTo(at(0)), /tolerance/)
  })
})
