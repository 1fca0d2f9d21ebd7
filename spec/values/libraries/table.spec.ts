import { expect } from 'chai'
import { defineEquality, Distinct, excluding, IgnoringCase, IgnoringOrder, Positive, within } from '../../../lib'
import { Comparer } from '../../../lib/compare/comparer'
import { type Rules, DEFAULT_RULES } from '../../../lib/compare/rules'
import { print } from '../../../lib/report/print'
import { expectEqual, expectUnequal } from '../../compare/pairs'
import { expectVerdicts, verdictOf } from '../../support/verdicts'
import { madeInRender, SAMPLES } from './samples'

const Big = require('big.js')
const Decimal = require('decimal.js')
const Immutable = require('immutable')

const LOOSER: Partial<Rules>[] = [
  { ignoreCase: true },
  { ignoreOrder: true },
  { ignoreWhitespace: true },
  { ignoreUndefined: true },
  { ignoreClass: true },
  { partial: true },
  { tolerance: 1e-30 },
  { excluded: [['*', '*', '*']] },
]
const equivalent = { check: 'isEquivalentTo' }

for (const [name, make] of Object.entries(SAMPLES)) {
  describe(`well-known libraries: ${name}`, () => {
    const { twins, misses, text, isAtom } = make()
    const [value, ...others] = twins

    it('takes twins for equal', () => others.forEach(twin => expectEqual(value, twin)))

    it('tells near misses apart', () => {
      misses.forEach(miss => expectUnequal(value, miss))
      expect(verdictOf([value, ...misses], it => it.is(Distinct))).to.equal('holds')
    })

    it('finds a twin in a collection', () => {
      const padding = [1, 2, 3, 4]
      for (const twin of others) {
        const check = (it: any) => it.containsExactly([...padding, twin, ...misses])
        expectVerdicts(check, { holds: [[...misses, value, ...padding]], fails: [[...misses, misses[0], ...padding]] })
        expectVerdicts(it => it.doesntContain(twin), { holds: [misses], fails: [[value]] })
        expect(verdictOf([value, ...misses, twin], it => it.is(Distinct))).to.equal('fails')
      }
    })

    it('keeps twins equal under every looser rule', () => {
      for (const rules of LOOSER) {
        const comparer = new Comparer({ ...DEFAULT_RULES, ...rules })
        for (const twin of others) {
          const [left, right] = [value, twin].map(each => new Set([[each], 1, 2, 3, 4]))
          expect(comparer.equal(left, right), JSON.stringify(rules)).to.equal(true)
        }
      }
    })

    if (isAtom) {
      it('lets no rule reach into it', () => {
        for (const rules of [...LOOSER, { excluded: [['*']] }, { useEquals: true }]) {
          const comparer = new Comparer({ ...DEFAULT_RULES, ...rules })
          // Decimal128 keeps its trailing zeros, which a tolerance makes up for.
          const kept = misses.filter(miss => !('tolerance' in rules && String(miss) === '19.50'))
          for (const miss of kept.filter(miss => !('useEquals' in rules && miss instanceof require('bson').Long)))
            expect(comparer.equal(value, miss), `${miss} ${JSON.stringify(rules)}`).to.equal(false)
        }
      })
    }

    it('prints its value', () => expect(print(value)).to.include(text))
  })
}

describe('well-known libraries', () => {
  it('applies within to the value of a decimal, to the last digit', () => {
    const tags = [within(1)]
    for (const make of [Big, Decimal, require('bignumber.js').BigNumber, require('bson').Decimal128.fromString]) {
      expectEqual(make('99.5'), make('100.5'), { tags })
      expectEqual(make('1e-6100'), make('-0.5'), { tags })
      expectUnequal(make('100'), make('2000'), { tags })
      expectUnequal(make('99.5'), make('100.500000000000000000000001'), { tags })
      expectUnequal(make('1e30'), make(`1${'0'.repeat(29)}2`), { tags })
    }
    expectEqual(Decimal('1e-90000'), Decimal('0.5'), { tags })
    expectUnequal(Decimal('1e90000'), Decimal('0.5'), { tags })
    expectUnequal(Decimal(Infinity), Decimal(NaN), { tags })
  })

  it('keeps whole numbers and dates exact under within', () => {
    const [BN, { Long }, moment] = [require('bn.js'), require('bson'), require('moment')]
    for (const make of [(n: number) => new BN(n), Long.fromInt, moment])
      expectUnequal(make(1), make(2), { tags: [within(5)] })
  })

  it('takes -0 for 0, and NaN for NaN, as for numbers', () => {
    for (const make of [Big, Decimal, require('bignumber.js').BigNumber]) expectEqual(make('-0'), make('0'))
    expectEqual(Decimal(NaN), Decimal(0).div(0))
  })

  it('tells a price of 19 from one of 91 in any order', () =>
    expectUnequal([{ price: Big(19) }], [{ price: Big(91) }], { tags: [IgnoringOrder] }))

  it('lets tags and adjectives reach the elements of a collection', () => {
    const { List, OrderedMap } = Immutable
    expectEqual(List(['a', 'b']), List(['B', 'A']), { tags: [IgnoringCase, IgnoringOrder] })
    expectEqual(OrderedMap({ a: 1, b: 2 }), OrderedMap({ b: 2, a: 1 }), { tags: [IgnoringOrder] })
    expectUnequal(OrderedMap({ a: 'b' }), OrderedMap({ b: 'a' }), { tags: [IgnoringOrder] })
    expectVerdicts(it => it.isEqualTo(List([{ id: 2 }]), excluding('*.id')), { holds: [List([{ id: 1 }])] })
    expectVerdicts(it => it.hasFields({ rows: List([{ id: Positive }]) }), {
      holds: [{ rows: List([{ id: 1, name: 'a' }]) }],
      fails: [{ rows: List([{ id: 0 }]) }],
    })
  })

  it('matches no literal by accident when classes do not count', () => {
    for (const value of [Big(0), Immutable.List(), Immutable.Set(), Immutable.Map()])
      expectUnequal(value, {}, equivalent)
    expectUnequal(Big(1), new (require('bn.js'))(1), equivalent)
    expectEqual(Immutable.Record({ x: 1 })(), { x: 1 }, equivalent)
  })

  it('counts the class and the state that a subclass adds', () => {
    class Price extends Decimal {
      #note
      constructor(amount: number, currency: string, note = '') {
        super(amount)
        this.currency = currency
        this.#note = note
      }
      get note() {
        return this.#note
      }
    }
    expectEqual(new Price(1, 'CHF'), new Price(1, 'CHF'))
    for (const other of [new Price(2, 'CHF'), new Price(1, 'EUR'), new Price(1, 'CHF', 'net'), Decimal(1)])
      expectUnequal(new Price(1, 'CHF'), other)
  })

  it("puts a user's equality first", () => {
    const Rounded = require('bignumber.js').BigNumber.clone()
    defineEquality(Rounded, (a: any, b: any) => a.integerValue().eq(b.integerValue()))
    expectEqual(new Rounded(1.1), new Rounded(1.2))
    expectUnequal(new Rounded(1.1), new Rounded(2.1))
  })

  it('knows a class in a second copy of its library', async () => {
    const { ObjectId } = await new Function('return import("bson")')()
    const First = require('bson').ObjectId
    expect(ObjectId).not.to.equal(First)
    expectEqual(new ObjectId('a'.repeat(24)), new First('a'.repeat(24)))
  })

  it('gives no verdict on a stub that shows no value', () => {
    const stub = () => require('sinon').createStubInstance(require('bn.js'))
    expect(verdictOf(stub(), it => it.isEqualTo(stub()))).to.equal('does not apply')
  })

  it('also compares the internals of a date when pedantic', () => {
    const moment = require('moment')
    const pedantic = new Comparer({ ...DEFAULT_RULES, pedantic: true })
    expect(pedantic.equal(moment.utc(0), moment.utc(0))).to.equal(true)
    expect(pedantic.equal(moment.utc(0), moment.utc(0).utcOffset(60))).to.equal(false)
  })

  it('takes process.env for a plain object', () => {
    expectEqual(process.env, { ...process.env })
    expectUnequal(process.env, { ...process.env, ONE_MORE: '1' })
  })

  it('matches a React element whole, inside hasFields too', () => {
    const { createElement } = require('react')
    expectVerdicts(it => it.hasFields({ icon: madeInRender(() => createElement('i', { id: 1 })) }), {
      holds: [{ icon: createElement('i', { id: 1 }) }],
      fails: [{ icon: createElement('i', { id: 1, hidden: true }) }],
    })
  })

  it('overlooks the warning that React hides in the props of an element with a key', () =>
    expectEqual(require('react').createElement('br', { key: 1 }).props, {}))

  it('counts the ref of an element of React 18', () => {
    const element = (ref: unknown, _owner: unknown) => ({
      $$typeof: Symbol.for('react.element'),
      type: 'a',
      key: null,
      ref,
      props: {},
      _owner,
    })
    expectEqual(element('a', 1), element('a', 2))
    expectUnequal(element('a', 1), element('b', 1))
  })

  it("leaves a MobX map no instance of Map, and a user's class with a library's key alone", () => {
    expectVerdicts(it => it.isOfType(require('mobx').ObservableMap), { fails: [new Map()] })
    class Tagged {
      #type = 'mine'
      get _bsontype() {
        return this.#type
      }
    }
    expectEqual(new Tagged(), new Tagged())
  })
})
