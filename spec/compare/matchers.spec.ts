import { expect } from 'chai'
import { Positive, satisfying } from '../../lib'
import { print } from '../../lib/report/print'
import { adjectiveOf, RuntimeAdjective } from '../../lib/compare/adjective'
import { messageOf, range, revoked, unreadable } from './pairs'
import { expectMisuse, expectVerdicts, thrownBy, verdictOf } from '../support/verdicts'

const { expect: jest } = require('expect')
const { jasmine } = require('jasmine-core')
const { match } = require('sinon')

/** An adjective or a matcher holds for one value and fails for another, wherever a value is expected. */
function expectHonoured(matcher: unknown, good: unknown, bad: unknown) {
  const places: [(value: unknown) => unknown, (it: any) => unknown][] = [
    [value => value, it => it.isEqualTo(matcher)],
    [value => value, it => it.is(matcher)],
    [value => value, it => it.isOneOf([matcher])],
    [value => ({ a: { value } }), it => it.isEqualTo({ a: { value: matcher } })],
    [value => ({ value, b: 0 }), it => it.hasFields({ value: matcher })],
    [value => [value], it => it.contains(matcher)],
    [value => new Map([['a', value]]), it => it.isEquivalentTo(new Map([['a', matcher]]))],
    [
      value => range(9).map(id => ({ id, value })),
      it => it.containsExactly(range(9).map(id => ({ id, value: matcher }))),
    ],
    [value => new Set(range(9).map(id => [id, value])), it => it.isEqualTo(new Set(range(9).map(id => [id, matcher])))],
    [
      value => () => {
        throw value
      },
      it => it.throws(matcher),
    ],
  ]
  for (const [wrap, check] of places) expectVerdicts(check, { holds: [wrap(good)], fails: [wrap(bad)] })
}

type Row = [matcher: unknown, good: unknown, bad: unknown, description: string]

const JEST_ROWS: Row[] = [
  [jest.any(String), 'a', 1, 'Any<String>'],
  [jest.anything(), 0, null, 'Anything'],
  [jest.closeTo(1, 1), 1.01, 2, 'NumberCloseTo 1'],
  [jest.stringMatching(/^a/), 'ab', 'ba', 'StringMatching /^a/'],
  [jest.not.stringContaining('a'), 'b', 'a', 'StringNotContaining "a"'],
  [jest.arrayContaining([1]), [2, 1], [2], 'ArrayContaining [1]'],
  [jest.objectContaining({ a: jest.any(Number) }), { a: 1, b: 2 }, { a: '' }, 'ObjectContaining { a: Any<Number> }'],
  [jest.objectContaining({ a: Positive }), { a: 1 }, { a: -1 }, 'ObjectContaining { a: <positive> }'],
]

function expectRows(rows: Row[]) {
  for (const [matcher, good, bad, description] of rows) {
    expectHonoured(matcher, good, bad)
    expect(print(matcher)).to.include(description)
    expect(messageOf({ value: bad }, it => it.isEqualTo({ value: matcher }))).to.include(description)
  }
}

describe("other libraries' matchers", () => {
  it("honours Jest's", () => {
    jest.extend({ toBeOdd: (n: number) => ({ pass: n % 2 === 1, message: () => '' }) })
    expectRows([...JEST_ROWS, [jest.toBeOdd(), 1, 2, 'toBeOdd']])
  })

  it("honours Jasmine's", () =>
    expectRows([
      [jasmine.any(String), 'a', 1, '<jasmine.any(String)>'],
      [jasmine.truthy(), 1, 0, '<jasmine.truthy>'],
      [jasmine.objectContaining({ a: jasmine.any(Number) }), { a: 1, b: 2 }, { a: '' }, '{ a: <jasmine.any(Number)> }'],
      [jasmine.arrayContaining([{ a: Positive }]), [0, { a: 1 }], [{ a: 0 }], 'arrayContaining([{ a: <positive> }])'],
      [jasmine.arrayWithExactContents([1, 2]), [2, 1], [2, 2], 'arrayWithExactContents([1, 2])'],
      [jasmine.setContaining(new Set([[1]])), new Set([[1], 2]), new Set([[2]]), 'setContaining'],
      [jasmine.mapContaining(new Map([['a', Positive]])), new Map([['a', 1]]), new Map([['a', 0]]), 'mapContaining'],
    ]))

  it("honours sinon's", () =>
    expectRows([
      [match.string, 'a', 1, 'typeOf("string")'],
      [match({ a: 1 }), { a: 1, b: 2 }, { a: 2 }, 'match(a: 1)'],
      [match.number.or(match.bool), true, '', 'or('],
      [match((n: number) => n % 2, 'odd'), 1, 2, 'odd'],
    ]))

  it('honours a plain object with asymmetricMatch', () =>
    expectRows([
      [{ asymmetricMatch: (value: any) => value.a === 1 }, { a: 1 }, { a: 2 }, 'asymmetricMatch(…)'],
      [{ asymmetricMatch: (n: number) => n > 0, toString: () => 'above zero' }, 1, 0, 'above zero'],
    ]))

  it('fails a negated check that a matcher satisfies', () => {
    expect(verdictOf('a', it => it.isNotEqualTo(jest.any(String)))).to.equal('fails')
    expect(verdictOf(['a'], it => it.doesntContain(match.string))).to.equal('fails')
  })

  it('compares two matchers as data, and never asks one in the subject', () => {
    expectVerdicts(it => it.isEqualTo([jest.any(String)]), { holds: [[jest.any(String)]], fails: [[jest.any(Number)]] })
    expectVerdicts(it => it.isEqualTo(['a']), { fails: [[jest.any(String)], [match.string]] })
  })

  it('takes nothing else for a matcher', () => {
    const lookalikes = [
      /a/,
      { test: () => true, message: '' },
      { asymmetricMatch: true },
      new Proxy({}, { get: () => () => true }),
    ]
    for (const value of [...lookalikes, revoked(), null, 'a']) expect(adjectiveOf(value)).to.equal(undefined)
  })

  it("passes a matcher's exception on, unless it is only about null", () => {
    expect(thrownBy(() => verdictOf([], it => it.isEqualTo(jest.arrayContaining(1)))).message).to.include('an array')
    expectVerdicts(it => it.is(jasmine.arrayWithExactContents([1])), { inapplicable: [null] })
    const onUnreadable = () => verdictOf([unreadable()], it => it.isEqualTo(jasmine.arrayContaining([{ a: 1 }])))
    expect(thrownBy(onUnreadable).message).to.equal('no access')
  })

  it('refuses a matcher that returns a promise', () =>
    expectMisuse(1, it => it.isEqualTo(match(async () => false)), /returned a promise/))
})

describe('adjectives from a second copy of the package', () => {
  function secondCopy() {
    const file = require.resolve('../../lib/compare/adjective')
    const first = require.cache[file]
    delete require.cache[file]
    try {
      return require(file).RuntimeAdjective as typeof RuntimeAdjective
    } finally {
      require.cache[file] = first
    }
  }

  it('honours them, with their names and their third verdict', () => {
    const negative = new (secondCopy())('negative', 'phrase', n => (typeof n === 'number' ? n < 0 : undefined))
    expect(negative).not.to.be.instanceOf(RuntimeAdjective)
    expectHonoured(negative, -1, 1)
    expectVerdicts(it => it.is(negative), { inapplicable: ['a'] })
    expect(messageOf([1], it => it.isEqualTo([negative]))).to.include('should be negative')
  })

  it('shows the failures of their blocks', () => {
    const { test } = adjectiveOf(satisfying(it => it.property('qty').is(Positive))) as RuntimeAdjective
    const block = new (secondCopy())('a block', 'source', test)
    expect(messageOf([{ qty: 0 }], it => it.isEqualTo([block]))).to.include('qty should be positive')
  })

  it('honours those of version 0.1.0', () => {
    class Condition {
      label = 'odd'
      naming = 'word'
      test = (n: number) => n % 2 === 1 || { verdict: false, failed: 1 }
      nature = { alsoRejects: (n: number) => n === 4 }
      get name() {
        return this.label
      }
    }
    expectHonoured(new Condition(), 1, 2)
    expectVerdicts(it => it.isNot(new Condition()), { holds: [2], fails: [4] })
    expect(messageOf(2, it => it.is(new Condition()))).to.include('should be odd')
  })
})
