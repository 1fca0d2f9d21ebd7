import { expect } from 'chai'
import { Anything, IgnoringCase, Positive } from '../../../lib'
import { messageOf, unreadable } from '../../compare/pairs'
import { expectMisuse, expectVerdicts } from '../../support/verdicts'

const map = (key: unknown, value?: unknown) => new Map([[key, value]])

describe('checks on maps', () => {
  it('containsKey and doesntContainKey compare keys by content', () => {
    expectVerdicts(it => it.containsKey({ a: 1 }), {
      holds: [map({ a: 1 })],
      fails: [map({ a: 2 })],
      inapplicable: [null, {}, map(unreadable())],
    })
    expectVerdicts(it => it.doesntContainKey('a', IgnoringCase), {
      holds: [map('b')],
      fails: [map('a'), map('A')],
      inapplicable: [null],
    })
    expect(messageOf(map('a'), it => it.containsKey('A'))).to.equal(
      'subject should contain the key "A", but its keys were ["a"]\n  nearest miss: "a" at [0]\n    the texts differ only in case',
    )
    expect(messageOf(map('a'), it => it.doesntContainKey('a'))).to.equal(
      'subject should not contain the key "a", but its keys were ["a"]',
    )
    expectMisuse(map('a'), it => it.doesntContainKey(), /expected value/)
  })

  it('has pairs for elements, and no pair for an absent key', () => {
    expectVerdicts(it => it.contains(['a', undefined]), { holds: [map('a')], fails: [map('b'), new Map()] })
    expectVerdicts(it => it.containsExactly(map(Positive, Positive)), {
      holds: [map(1, 1)],
      fails: [map(0, 1), map(1, 0)],
    })
  })

  it('refuses a search for what is no pair', () => {
    for (const check of [
      it => it.doesntContain('a'),
      it => it.contains(['a']),
      it => it.containsNoneOf([['a', 1], 'a']),
    ])
      expectMisuse(map('a'), check, /containsKey/)
    expectVerdicts(it => it.contains(Anything), { holds: [map('a')] })
  })

  it('valueAt prefers the very key, and does not apply to an absent one', () => {
    const key = [1]
    expectVerdicts(it => it.valueAt(key).isEqualTo(undefined), {
      holds: [map([1]), map([1], 1).set(key, undefined)],
      fails: [map(key, 1)],
      inapplicable: [new Map()],
    })
    expect(messageOf(map('a', 0), it => it.valueAt('a', n => n.is(Positive)))).to.match(
      /^subject\.get\("a"\) should be positive/,
    )
    expectMisuse(new Map(), it => it.valueAt('a', 1), /block/)
  })

  it('keys and values move to lists', () => {
    expect(messageOf(map('a', 0), it => it.keys().contains('b'))).to.equal(
      'subject.keys() should contain "b", but was ["a"]',
    )
    expect(messageOf(map('a', 0), it => it.values(all => all.contains(1)))).to.equal(
      'subject.values() should contain 1, but was [0]',
    )
    expect(messageOf(map('a', 0), it => it.values().each(n => n.is(Positive)))).to.match(/^subject\.get\("a"\) should/)
  })
})
