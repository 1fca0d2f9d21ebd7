import { expect } from 'chai'
import { Anything, defineEquality, Positive, satisfying, UsingEquals } from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn, thrownBy } from '../support/verdicts'
import { expectByContent, expectEqual, expectUnequal, messageOf, nest, range, revoked, unreadable } from './pairs'

const equivalent = { check: 'isEquivalentTo' }

describe('equality of plain data', () => {
  it('takes NaN for NaN and 0 for -0, and coerces nothing', () => {
    for (const [a, b] of [
      [NaN, NaN],
      [0, -0],
      [1n, 1n],
      [0.5, 0.5],
      [null, null],
      [undefined, undefined],
    ])
      expectEqual(a, b)
    const distinct = [
      0,
      0n,
      '0',
      '',
      'a',
      'A',
      false,
      null,
      undefined,
      NaN,
      1e-320,
      Infinity,
      Symbol('a'),
      Symbol('a'),
      [],
      {},
      () => 0,
    ]
    distinct.forEach((a, index) =>
      distinct.slice(index + 1).forEach(b => expectVerdicts(it => it.isEqualTo([a]), { fails: [[b]] })),
    )
  })

  it('compares own enumerable keys, in any order', () => {
    const symbol = Symbol('key')
    expectEqual({ a: 1, b: 2 }, { b: 2, a: 1 })
    expectUnequal({ a: undefined }, {})
    expectUnequal({ a: undefined }, { b: undefined })
    expectUnequal({ a: 1, b: 2 }, Object.defineProperty({ a: 1, c: 2 }, 'b', { value: 2 }))
    expectByContent(n => ({ a: 0, [symbol]: n }))
    expectByContent(n => Object.assign([0], { [symbol]: n }))
    expectByContent(n => JSON.parse(`{ "__proto__": ${n} }`))
    expectUnequal({ a: 0, [symbol]: 1 }, { a: 0 })
    expectEqual(Object.defineProperties({ a: 1 }, { b: { value: 1 }, [symbol]: { value: 1 } }), { a: 1 })
    expectEqual(Object.assign(Object.create(null), { a: 1 }), { a: 1 })
    expectEqual(new Proxy({ a: new Proxy([1], {}) }, {}), { a: [1] })
  })

  it('tells holes from undefined, and counts the extra keys of arrays', () => {
    expectEqual([, 1], [, 1])
    expectUnequal([, 1], [undefined, 1])
    expectUnequal([1, ,], [1])
    expectUnequal(Object.assign([, 1], { a: 1 }), [undefined, 1])
    for (const length of [0, 2, 20]) expectUnequal(Object.assign(range(length), { a: 1 }), range(length))
    for (const key of ['a', '-1', '01', '4294967295']) expectByContent(n => Object.assign([, 1], { [key]: n }))
    expectVerdicts(it => it.isEqualTo([Anything]), { holds: [[undefined]], fails: [[,]] })
  })

  it('compares a vast sparse array by its keys', () => {
    expectByContent(n => Object.assign([], { 4_000_000_000: n }))
    expectByContent(n => new Array(4_000_000_000 + n))
    expectUnequal(new Array(70_000), Object.assign([], { length: 1 }))
  })

  it('pairs the members of sets and maps one to one', () => {
    expectUnequal(new Set([[1], [1]]), new Set([[1], [2]]))
    expectEqual(new Set([{ n: 1 }, { n: 2 }]), new Set([{ n: 2 }, { n: 1 }]))
    expectUnequal(new Set([1]), new Set([1, 2]))
    expectEqual(new Set(), new Set())
    expectEqual(
      new Map([
        [[1], 'a'],
        [[1], 'b'],
      ]),
      new Map([
        [[1], 'b'],
        [[1], 'a'],
      ]),
    )
    expectUnequal(
      new Map([
        [[1], 'a'],
        [[2], 'b'],
      ]),
      new Map([
        [[1], 'b'],
        [[2], 'a'],
      ]),
    )
    expectUnequal(new Map([['a', undefined]]), new Map([['b', undefined]]))
    expectUnequal(new Map([['a', undefined]]), new Map())
    expectByContent(n => Object.assign(new Set([1]), { a: [n] }))
  })

  it('finds a difference in any part on the thorough path', () => {
    for (const at of range(4)) {
      expectByContent(
        n => {
          const [a, b, c, d] = range(4).map(index => [index === at ? n : 0])
          return Object.assign([c, d], { a, b })
        },
        { tags: [UsingEquals] },
      )
    }
  })
})

describe('equality of graphs', () => {
  const ring = (labels: unknown[]) => {
    const nodes = labels.map(label => ({ next: {}, label }))
    nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]))
    return nodes
  }

  it('compares cycles by what can be reached', () => {
    expectEqual(ring([1])[0], ring([1, 1, 1])[0])
    expectByContent(n => ring([...range(50), n])[0])
  })

  it('looks at a shared node once', () => {
    expectByContent(n => nest(30, n, o => ({ l: o, r: o })))
    expectByContent(n => nest(60, n, o => new Set([[o], { o }])))
  })

  it('compares 12 nodes that all link to each other', () => {
    expectByContent(n => {
      const nodes = range(12).map(id => ({ links: [] as unknown[], id: id === 11 ? -n : id }))
      for (const node of nodes) node.links = nodes.filter(other => other !== node)
      return nodes[0]
    })
  })

  it('withdraws what rested on a pair that proved unequal', () => {
    for (const depth of [0, 20, 40]) {
      const [a, b] = [1, 2].map(n => ring([n, ...range(40)]))
      const wrap = (value: unknown) => nest(depth, value, inner => [inner])
      expectVerdicts(it => it.containsAnyOf([wrap(b[0]), wrap(b[30])], UsingEquals), {
        fails: [[wrap(a[0]), wrap(a[30])]],
      })
    }
  })

  it('finds an adjective that lies behind a cycle', () => {
    const rings = (label: unknown) =>
      range(5)
        .map(id => ring([[label], id, ...range(20)]))
        .flatMap(nodes => [nodes[0], nodes[20]])
    expectVerdicts(it => it.containsExactly(rings(Positive)), { holds: [rings(1)], fails: [rings(-1)] })
  })
})

describe('values that cannot be read', () => {
  it('give no verdict, wherever they are', () => {
    const wraps = [
      v => v,
      v => [v],
      v => new Map([[1, v]]),
      v => new Set([v, 1, 2, 3, 4]),
      v => nest(40, v, o => ({ o })),
    ]
    for (const wrap of wraps) {
      for (const bad of [unreadable, revoked]) {
        expectVerdicts(it => it.isEqualTo([wrap({ a: 1 })]), { inapplicable: [[wrap(bad())]] })
        expectVerdicts(it => it.isEqualTo([wrap(bad())]), { inapplicable: [[wrap({ a: 1 })]] })
      }
    }
  })

  it('are named in the report, with the exception as its cause', () => {
    const error = reportOn({ b: unreadable() }, it => it.isEqualTo({ b: { a: 1 } }))
    expect(error.message).to.contain('.b.a could not be read: it threw Error("no access")')
    expect(error.cause).to.have.property('message', 'no access')
    expect(messageOf(revoked(), it => it.isEqualTo({}))).to.contain('revoked')
  })

  it('are blamed on the expected value if that is what threw', () => {
    const element = Object.defineProperty([1], 0, Object.getOwnPropertyDescriptor(unreadable(), 'a')!)
    const cases = [
      [{ a: 1 }, unreadable(), ' at .a'],
      [{}, unreadable(), ' at .a'],
      [{ b: [1] }, { b: element }, ' at .b'],
      [{ b: {} }, { b: revoked() }, ' at .b'],
      [{}, revoked(), ''],
    ]
    for (const [actual, expected, path] of cases) {
      const error = reportOn(actual, it => it.isEqualTo(expected))
      expect(error.message).to.contain(`the expected value${path} could not be read`)
      expect(error.expected).to.contain('<threw')
      expect(error.actual).not.to.contain('<threw')
    }
    expect(messageOf(unreadable(), it => it.isEqualTo(unreadable()))).not.to.contain('the expected value')
  })

  it("leave the other side of a runner's diff as it is", () => {
    const sidesOf = (actual: unknown, expected: unknown) => {
      const error = reportOn(actual, it => it.isEqualTo(expected))
      return [error.actual, error.expected].map(side => /a: (\S+?),?\s/.exec(String(side))?.[1])
    }
    expect(sidesOf(unreadable(), { a: 2 })).to.deep.equal(['<threw', '2'])
    expect(sidesOf({ a: 2 }, unreadable())).to.deep.equal(['2', '<threw'])
    expect(sidesOf(unreadable(), {})).to.deep.equal(['<threw', undefined])
    expect(sidesOf({}, unreadable())).to.deep.equal([undefined, '<threw'])
  })

  it('do not hide an exception of the user', () => {
    const error = new Error('mine')
    const throwing = satisfying(() => {
      throw error
    })
    expect(thrownBy(() => messagesOf({ a: [1] }, it => it.not.isEqualTo({ a: [throwing] })))).to.equal(error)
  })
})

describe('defineEquality', () => {
  class Money {
    constructor(
      readonly cents: number,
      readonly note = Symbol(),
    ) {}
  }
  class Tip extends Money {}
  defineEquality(Money, (a, b) => a.cents === b.cents)

  it('decides for a class and its subclasses, which still differ from each other', () => {
    expectByContent(n => new Money(n))
    expectByContent(n => new Tip(n))
    expectUnequal(new Money(1), new Tip(1))
    expectEqual(new Money(1), new Tip(1), equivalent)
    expect(messageOf(new Money(1), it => it.isEqualTo(new Money(2)))).to.contain('the equality that Money defines')
  })

  it('is not asked about a literal', () => {
    const money = new Money(1)
    expectEqual(money, { ...money }, equivalent)
    expectUnequal(money, { cents: 1 }, equivalent)
  })

  it('opens an opaque class', () => {
    class Upload extends Blob {}
    defineEquality(Upload, (a, b) => a.size === b.size)
    expectByContent(n => new Upload(['a'.repeat(n)]))
  })

  it('refuses an answer that is no boolean', () => {
    class Vague {}
    for (const answer of [() => 1, () => undefined, () => Promise.reject(new Error('late'))]) {
      defineEquality(Vague, answer as any)
      expectMisuse([new Vague()], it => it.not.isEqualTo([new Vague()]), /must return true or false/)
    }
  })

  it('refuses what is no class or no function', () => {
    for (const type of [Object, Array, {}, () => {}, undefined])
      expect(() => defineEquality(type as any, () => true)).to.throw(/needs a class/)
    expect(() => defineEquality(Money, undefined as any)).to.throw(/needs a function/)
  })
})
