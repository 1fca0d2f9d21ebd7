import { expect } from 'chai'
import Decimal from 'decimal.js'
import * as library from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf, verdictOf } from '../support/verdicts'

const { Exclusive, IgnoringCase, IgnoringOrder, Positive, UsageError, atLeast, excluding, within } = library
const { between, closeTo, containing, containingAllOf, greaterThan, lessThan, matching, ofType, oneOf, sameAs } =
  library
const { withFields } = library

const ann = { id: 7 }
const [early, noon, late] = [9, 12, 15].map(hour => new Date(Date.UTC(2030, 0, 1, hour)))
const NUMBERS = [-1, 0, 0.3, 1, 5, 5n, NaN, null, undefined]
const CONTAINERS = ['', 'a b', 'A', 'aa', [], ['a'], ['b', 'a', 'a'], new Set(['a']), 1, null]
const OBJECTS = [ann, { id: 7 }, { id: 7, x: 1 }, { id: 7.05 }, { id: 8 }, {}, 7, null, undefined]

/** An adjective, its check, their arguments, and subjects. */
const TWINS: [string, string, unknown[], unknown[]][] = [
  ['withFields', 'hasFields', [{ id: 7 }], OBJECTS],
  ['withFields', 'hasFields', [{ id: 7 }, within(0.1)], OBJECTS],
  ['containing', 'contains', ['a'], CONTAINERS],
  ['containing', 'contains', ['a', IgnoringCase], CONTAINERS],
  ['containing', 'contains', ['a', atLeast(2)], CONTAINERS],
  ['containingAllOf', 'containsAllOf', [['a', 'b']], CONTAINERS],
  ['matching', 'matches', [/^a/g], CONTAINERS],
  ['matching', 'matches', [/^a/, IgnoringCase], CONTAINERS],
  ['closeTo', 'isCloseTo', [0.1 + 0.2, 0.001], NUMBERS],
  ['closeTo', 'isCloseTo', [noon, 1000], [noon, late, null]],
  ['oneOf', 'isOneOf', [[{ id: 8 }, 7, null]], OBJECTS],
  ['sameAs', 'isSameAs', [ann], OBJECTS],
  ['greaterThan', 'isGreaterThan', [0], [...NUMBERS, new Decimal(1), '1']],
  ['greaterThan', 'isGreaterThan', ['a'], ['a', 'b', 'B']],
  ['greaterThan', 'isAfter', [noon], [early, noon, late]],
  ['lessThan', 'isLessThan', [1], NUMBERS],
  ['lessThan', 'isBefore', [noon], [early, noon, late]],
  ['between', 'isBetween', [0, 1], NUMBERS],
  ['between', 'isBetween', [0, 1, Exclusive], NUMBERS],
  ['between', 'isBetween', [early, noon], [early, noon, late]],
]

describe('adjectives with arguments', () => {
  for (const [name, check, args, subjects] of TWINS) {
    const adjective = (library as any)[name](...args)

    it(`${adjective.name}: has the verdicts and the words of ${check}`, () => {
      const verdicts = subjects.map(subject => {
        const verdict = verdictOf(subject, it => it[check](...args))
        expect(verdictOf(subject, it => it.is(adjective))).to.equal(verdict)
        expect(messagesOf(subject, it => it.is(adjective))).to.eql(messagesOf(subject, it => it[check](...args)))
        expect(messagesOf(subject, it => it.isNot(adjective))).to.eql(messagesOf(subject, it => it.not[check](...args)))
        expect(messagesOf([subject], it => it.isEqualTo([adjective])).length === 0).to.equal(verdict === 'holds')
        return verdict
      })
      expect(verdicts).to.include.members(['holds', 'fails'])
    })
  }

  it('ofType is isOfType, and a failure ends the block', () => {
    expectVerdicts(it => it.is(ofType(Number)), { holds: [1, NaN], fails: ['1', null, undefined] })
    expectVerdicts(it => it.isNot(ofType('object')), { holds: [1, null], fails: [{}] })
    expectVerdicts(it => it.is(ofType(Promise)), { holds: [Promise.resolve()] })
    expect(messagesOf('1', it => [it.is(ofType(Number)), it.fail('went on')])).to.deep.equal(
      messagesOf('1', it => it.isOfType(Number)),
    )
  })

  it('are named in words that follow "should be"', () => {
    const names = [
      ofType(Date),
      withFields({ id: Positive }),
      containing('a', atLeast(2), IgnoringCase),
      containingAllOf([1, 2]),
      matching(/a/),
      closeTo(0.3, 0.01),
      closeTo(noon, 5),
      oneOf([1, 2]),
      sameAs(1),
      lessThan(1),
      between(1, 2, Exclusive),
    ].map(adjective => adjective.name)
    expect(names).to.deep.equal([
      'of type Date',
      'an object with { id: <positive> }',
      'containing "a" at least twice (ignoring case)',
      'containing all of [1, 2]',
      'matching /a/',
      'within 0.01 of 0.3',
      'within 5 ms of 2030-01-01T12:00:00.000Z',
      'one of [1, 2]',
      'the same as 1',
      'less than 1',
      'strictly between 1 and 2',
    ])
    expect(messagesOf(5, it => it.not.all((n: any) => n.is(greaterThan(1))))).to.deep.equal([
      'subject should not be greater than 1, but was 5',
    ])
  })

  it('do not apply, and are no misuse, where a list mixes types', () => {
    expectVerdicts(it => it.is(greaterThan('a')), { inapplicable: [1, noon, {}] })
    expectVerdicts(it => it.is(lessThan(noon)), { inapplicable: [1, 'a'] })
    expectVerdicts(it => it.is(between(1, 2)), { inapplicable: [noon, '1.5'] })
    expectVerdicts(it => it.is(closeTo(1, 1)), { inapplicable: [noon] })
    expectVerdicts(it => it.is(containing(ann)), { holds: [[ann]], inapplicable: ['ann'] })
    expectVerdicts(it => it.is(containingAllOf(['a'], IgnoringOrder)), { holds: [['a']], inapplicable: ['a'] })
    expectVerdicts(it => it.containsExactly([greaterThan('a'), greaterThan(0)]), { holds: [[1, 'b']] })
    expect(messagesOf(1, it => it.isNot(greaterThan('a')))).to.deep.equal([
      'subject should not be greater than "a", but that does not apply to 1',
    ])
  })

  it('pair partial patterns with elements, and name the field that is off', () => {
    const patterns = [withFields({ type: 'paid', amount: greaterThan(0) }), withFields({ type: 'placed' })]
    const events = (amount: number) => [
      { type: 'placed', id: 1 },
      { type: 'paid', id: 1, amount },
    ]
    expectVerdicts(it => it.containsExactly(patterns), { holds: [events(5)], fails: [events(0)] })
    expect(messagesOf(events(0), it => it.containsExactly(patterns))[0]).to.include(
      'amount should be greater than 0, but was 0',
    )
  })

  it("use a user's check of that name, and show the part on which it failed", () => {
    class Parcel {
      grams = 5
    }
    const methods = { isCloseTo: (it: any, grams: number) => it.property('grams').isEqualTo(grams) }
    library.defineContext('weighed' as never, value => value instanceof Parcel, methods as never)
    expectVerdicts(it => it.is(closeTo(5, 0)), { holds: [new Parcel()] })
    expect(messagesOf(new Parcel(), it => it.is(closeTo(6, 0)))[0]).to.match(/within 0 of 6, .*\n {2}\.grams should/)
  })

  it('keep the entries of an iterator for every value', () => {
    expectVerdicts(it => it.each((n: any) => n.is(oneOf([1, 2].values()))), { holds: [[2, 2, 1]], fails: [[1, 3]] })
  })

  it('refuse a promise that was not awaited, as their checks do', () => {
    for (const adjective of [ofType(Number), withFields({ a: 1 }), oneOf([1]), sameAs(1)]) {
      expectMisuse(Promise.resolve(1), it => it.isNot(adjective), /await/)
    }
  })

  it('refuse senseless arguments at once, under their own name', () => {
    const senseless: Record<string, unknown[][]> = {
      ofType: [[], ['int'], [() => {}]],
      withFields: [[], [{}], [5], [Positive], [{ a: 1 }, 'why'], [{ a: 1 }, excluding('a')]],
      containing: [[], [IgnoringCase], ['a', 'b'], ['a', atLeast(0)]],
      containingAllOf: [[], [[]], ['ab'], [['a'], atLeast(1)]],
      matching: [[], ['a'], [/a/, IgnoringOrder]],
      closeTo: [[], [1], [NaN, 1], [1, -1], ['1', 1], [new Date(NaN), 1], [1, 1, 1]],
      oneOf: [[], [[]], [1, 2], [[1], 2]],
      sameAs: [[], [Positive], [1, 2]],
      greaterThan: [[], [NaN], [null], [true], [Positive], [new Date(NaN)], [1, 2]],
      lessThan: [[], [() => 1]],
      between: [[1], [2, 1], [1, 1, Exclusive], [1, 'b'], ['b', 'a'], [NaN, 1], [1, 2, true], [late, early]],
    }
    for (const [name, lists] of Object.entries(senseless)) {
      for (const args of lists) {
        expect(() => (library as any)[name](...args), `${name}(${args})`).to.throw(UsageError, new RegExp(`^${name} `))
      }
    }
    expectMisuse('a', it => it.is(containing('')), /in every text/)
  })
})
