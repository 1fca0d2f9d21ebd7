import { expect } from 'chai'
import Big from 'big.js'
import { containing, excluding, IgnoringAnsi } from '../../lib'
import { Comparer } from '../../lib/compare/comparer'
import { type Rules, DEFAULT_RULES } from '../../lib/compare/rules'
import { expectVerdicts } from '../support/verdicts'
import { expectEqual, expectUnequal, messageOf } from './pairs'

/** The verdict on a pair, which has to be the same among enough members to be hashed. */
function equalUnder(rules: Partial<Rules>, actual: unknown, expected: unknown): boolean {
  const among = (value: unknown) => new Set([{ value }, ...['w', 'x', 'y', 'z'].map(value => ({ value }))])
  const alone = new Comparer({ ...DEFAULT_RULES, ...rules }).equal(actual, expected)
  expect(new Comparer({ ...DEFAULT_RULES, ...rules }).equal(among(actual), among(expected)), 'in a set').to.equal(alone)
  return alone
}

describe('a tolerance in percent', () => {
  it('is taken of the expected number, and includes its limit', () => {
    const near = (actual: number, expected: number, percent: number) => equalUnder({ percent }, actual, expected)
    expect([near(90, 100, 10), near(-110, -100, 10), near(1007, 1000, 0.7), near(0, 0, 1)]).not.to.include(false)
    expect([near(100, 90, 10), near(1e-300, 0, 1), near(1, Infinity, 1), near(NaN, 1, 1)]).not.to.include(true)
    expect([near(1.01e308, 1e308, 2), near(1.1e308, 1e308, 2)]).to.eql([true, false])
  })

  it('finds a partner for each number of a set', () => {
    const expected = new Set([1, 10, 100, 101, 1000, -1000])
    expect(equalUnder({ percent: 1 }, new Set([-1009, 991, 100, 99, 10.1, 1]), expected)).to.equal(true)
    expect(equalUnder({ percent: 1 }, new Set([-1009, 991, 99.5, 99, 10.1, 1]), expected)).to.equal(false)
  })

  it('loses no digit of a decimal', () => {
    expect(equalUnder({ percent: 1 }, new Big('-101'), new Big('-100'))).to.equal(true)
    expect(equalUnder({ percent: 1 }, new Big('101.00000000000000000001'), new Big('100'))).to.equal(false)
  })
})

describe('ignoring terminal escapes', () => {
  const result = { out: '\x1b[33mwarn\x1b[0ming: slow' }

  it('hands an adjective the text without them', () => {
    expectVerdicts(it => it.hasFields({ out: containing('warning') }, IgnoringAnsi), {
      holds: [result],
      fails: [{ out: '\x1b[33mfine' }],
    })
    expectVerdicts(it => it.hasFields({ out: containing('warning') }), { fails: [result] })
  })

  it('reports a text that differs without them', () => {
    for (const out of ['warning: fast', containing('fast')]) {
      expect(messageOf(result, it => it.hasFields({ out }, IgnoringAnsi))).to.include('"warning: slow"')
    }
  })

  it('drops colours, movements and links, and nothing else', () => {
    const texts = ['\x1b[1;31mok\x1b[0m', '\x1b[2K\x1b[?25lok', '\x1b]8;;http://a.test\x07ok\x1b]8;;\x1b\\', '\x1b(Bok']
    for (const text of texts) expect(equalUnder({ ignoreAnsi: true }, text, 'ok'), text).to.equal(true)
    for (const text of ['[31mok', '\x1b[31mOK', '\x1b[31m ok', '\x1b]ok']) {
      expect(equalUnder({ ignoreAnsi: true }, text, 'ok'), text).to.equal(false)
    }
    expect(equalUnder({ ignoreAnsi: true, ignoreWhitespace: true }, '\x1b[1m a \x1b[0m b', 'a b')).to.equal(true)
  })
})

describe('excluding at any depth', () => {
  const tags = [excluding('**.id')]
  const tree = (id: number, name = 'a') => ({ id, rows: [{ id, of: new Map([['k', new Set([{ id, name }])]]) }] })

  it('leaves the key out at the top and below, and nothing else', () => {
    expectEqual(tree(1), tree(2), { tags })
    expectUnequal(tree(1), tree(2, 'b'), { tags })
    expectEqual({ a: { id: 1 } }, { a: {} }, { tags })
  })

  it('may stand between other keys', () => {
    const holds = (actual: unknown, expected: unknown) =>
      equalUnder({ excluded: [['**', 'a', '**', 'b', 'id']] }, actual, expected)
    expect(holds({ a: { b: { id: 1 }, c: [{ b: { id: 1 } }] } }, { a: { b: { id: 2 }, c: [{ b: {} }] } })).to.equal(
      true,
    )
    expect(holds({ a: { id: 1 } }, { a: { id: 2 } })).to.equal(false)
    expect(holds({ b: { id: 1 } }, { b: { id: 2 } })).to.equal(false)
  })

  it('comes to an end in a cycle', () => {
    const loop = (id: number, name = 'a') => {
      const node: Record<string, unknown> = { id, name }
      return Object.assign(node, { next: { back: node } })
    }
    expectEqual(loop(1), loop(2), { tags })
    expect(messageOf(loop(1), it => it.isEqualTo(loop(2, 'b'), ...tags))).to.match(
      /name should be "b" \(excluding \*\*\.id\)/,
    )
  })
})
