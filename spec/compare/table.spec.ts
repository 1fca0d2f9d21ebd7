import { expect } from 'chai'
import { Anything, Positive } from '../../lib'
import { Comparer } from '../../lib/compare/comparer'
import { setEquality } from '../../lib/compare/custom'
import { LOOSE } from '../../lib/compare/hash'
import { type Rules, DEFAULT_RULES } from '../../lib/compare/rules'
import { PairTable } from '../../lib/compare/pair-table'
import { isClose } from '../../lib/compare/primitives'
import { nest, range, unreadable } from './pairs'

/** Each setting takes another path through the comparer, and none may change a verdict. */
const SETTINGS: Record<string, (value: unknown) => unknown> = {
  alone: value => value,
  'before other fields': value => ({ value, next: {} }),
  'between other elements': value => [0, [], value, []],
  'as a field of a set': value => Object.assign(new Set([0]), { value, next: {} }),
  'in a list in a set': value => new Set([[[], value, []], 0]),
  'in a map': value => new Map().set('key', value).set({}, 0),
  'under an object key': value => new Map().set({}, value).set(0, 0),
}

function check(wanted: boolean, actual: unknown, expected: unknown, rules: Partial<Rules>, label: string) {
  for (const [name, wrap] of Object.entries(SETTINGS).slice(0, rules.excluded ? 1 : undefined)) {
    const comparer = new Comparer({ ...DEFAULT_RULES, ...rules })
    const equal = comparer.equal(wrap(actual), wrap(expected))
    if (comparer.unreadable) throw comparer.unreadable.error
    if (equal !== wanted) expect.fail(`${label} should give ${wanted} ${name}`)
  }
  const comparer = new Comparer({ ...DEFAULT_RULES, ...rules })
  const [[a], [b]] = [comparer.hashes([actual], 'actual'), comparer.hashes([expected], 'expected')]
  if (wanted && a !== b && a !== LOOSE && b !== LOOSE) expect.fail(`${label} should hash alike`)
}

/** Values are equal within a group and unequal across groups. */
function groups(name: string, rules: Partial<Rules>, make: () => unknown[][]) {
  it(name, () => {
    const [left, right] = [make(), make()].map(all => all.flatMap((values, id) => values.map(value => ({ id, value }))))
    left.forEach((a, i) => right.forEach((b, j) => check(a.id === b.id, a.value, b.value, rules, `${i} with ${j}`)))
  })
}

function oneWay(name: string, rules: Partial<Rules>, fit: unknown[][], misfit: unknown[][]) {
  it(name, () => {
    fit.forEach(([actual, expected], index) => check(true, actual, expected, rules, `fit ${index}`))
    misfit.forEach(([actual, expected], index) => check(false, actual, expected, rules, `misfit ${index}`))
  })
}

class Box {
  constructor(readonly a: unknown) {}
}
class Crate extends Box {}
class List extends Array {}
class Parity extends Box {
  equals(other: Box) {
    return Number(this.a) % 2 === Number(other.a) % 2
  }
}
class Sign extends Box {}
class SubSign extends Sign {}
setEquality(Sign.prototype, (a: any, b: any) => Math.sign(a.a) === Math.sign(b.a))
class Secret {
  #a: unknown
  constructor(a: unknown) {
    this.#a = a
  }
  get a() {
    return this.#a
  }
}
class Speaker extends Secret {
  equals(other: Secret) {
    return Number(this.a) % 2 === Number(other.a) % 2
  }
}
class Json extends Secret {
  toJSON() {
    return 'json'
  }
}
class OtherJson extends Secret {
  toJSON() {
    return 'other'
  }
}
class OnlyJson {
  #hidden = 'json'
  toJSON() {
    return this.#hidden
  }
}
const each = (...values: unknown[]) => values.map(value => [value])
const extra = (target: object, fields: object) => Object.assign(target, fields)
const set = (...members: unknown[]) => new Set(members)
const map = (...entries: [unknown, unknown][]) => new Map(entries)
const [symbol, weak] = [Symbol(), new WeakMap()]
const ab = (a: unknown, b: unknown) => ({ a, b })

describe('the comparer, on every path', () => {
  groups('compares primitives', {}, () => [[0, -0], ...each(NaN, 0.5, '0', 'a', 'A', null, undefined, Math.abs, {})])
  groups('compares keys', {}, () => [
    [ab(1, 2), { b: 2, a: 1 }],
    [{ a: 1 }, Object.defineProperty({ a: 1 }, 'b', { value: 2 }), extra(Object.create(null), { a: 1 })],
    ...each({}, { a: undefined }, { b: undefined }, { a: 1, c: 2 }, { a: 1, [symbol]: 1 }, { a: 1, [symbol]: 2 }),
    ...each(new Box(1), new Crate(1)),
  ])
  groups('compares arrays', {}, () => [
    ...each([], [,], [undefined], [1], [1, 2], [2, 1], List.of(1), { 0: 1 }, extra([1], { a: 1 }), range(9)),
    ...each(extra([,], { a: undefined }), extra(range(9), { a: 1 })),
  ])
  groups('compares sets and maps', {}, () => [
    [set([1], [2]), set([2], [1])],
    [map([[1], 1], ['a', [2]]), map(['a', [2]], [[1], 1])],
    ...each(set(), set([1]), set([2]), set([1], [1]), map(), map(['a', undefined]), map(['b', undefined])),
    ...each(map([[1], 1]), map([[2], 1]), map([[1], 2])),
  ])
  groups('compares built-ins', {}, () => [
    ...each(new Date(1), new Date(2), Object(1), Object(2), weak, Math, JSON, {}, Uint8Array.of(1), Uint8Array.of(2)),
  ])
  groups('compares what hides state or has an equality', {}, () => [
    [new Speaker(1), new Speaker(3)],
    [new Sign(1), new Sign(2)],
    ...each(new Speaker(2), new Sign(-1), new SubSign(1), new Parity(1), new Parity(3)),
    ...each(extra(new Secret(1), { b: 1 }), extra(new Secret(2), { b: 1 })),
  ])
  groups('ignores case, but not in keys', { ignoreCase: true }, () => [
    ['ß', 'SS', 'ẞ'],
    [Object('a'), Object('A')],
    ...each('1', 1, map(['a', 1]), map(['A', 1]), map([['a'], 1]), map([['A'], 1]), /a/, /A/),
  ])
  groups('allows a tolerance, but not for dates', { tolerance: 1 }, () => [
    [1, 2],
    ...each(4, '1', null, NaN, Infinity, new Date(1), new Date(2)),
  ])
  groups('ignores order, but not that of bytes', { ignoreOrder: true }, () => [
    [range(2), [1, 0]],
    [Uint8Array.of(1, 2), Uint8Array.of(2, 1)],
    ...each([0, 0], [0], Uint8Array.of(1, 2).buffer, Uint8Array.of(2, 1).buffer),
    ...each(new DataView(Uint8Array.of(1, 2).buffer), new DataView(Uint8Array.of(2, 1).buffer)),
  ])
  groups('uses equals', { useEquals: true }, () => [
    [new Parity(1), new Parity(3)],
    [map([new Parity(1), 0]), map([new Parity(3), 0])],
    ...each(new Parity(2), new Box(1), new Box(3), { equals: 1 }),
  ])
  groups('ignores classes', { ignoreClass: true }, () => [
    [{ a: 1 }, new Box(1), new Secret(1), new Speaker(1), new Sign(1), new Json(1)],
    [[1], List.of(1)],
    [map([new Box(1), 0]), map([{ a: 1 }, 0])],
    ...each({ a: 2 }, { 0: 1 }, {}, new OnlyJson(), new Date(1)),
  ])
  oneWay(
    'asks equals, an equality and toJSON only where both sides have them',
    { ignoreClass: true, useEquals: true },
    [[new Sign(1), new SubSign(2)]],
    [
      [new Parity(1), new Box(3)],
      [new Parity(1), new Speaker(3)],
      [new Sign(1), new Box(2)],
      [new Json(1), new OtherJson(1)],
      [{ a: 1, equals: () => true }, { a: 2 }],
      [{ a: 1 }, { a: 2, equals: () => true }],
    ],
  )
  groups('leaves out fields', { excluded: [['a'], ['b', '*', 'a'], ['1']] }, () => [
    [{ a: 1 }, { a: 2 }, {}],
    [{ b: [ab(1, 1)] }, { b: [ab(2, 1)] }],
    [{ b: set(ab(1, 1), 0) }, { b: set(0, ab(2, 1)) }],
    [range(3), [0, 5, 2]],
    [map(['a', 1]), map(['a', 2]), map()],
    ...each({ b: [ab(1, 2)] }, { c: { a: 1 } }, { c: { a: 2 } }, [0, 1, 3], map([['a'], 1]), map([['a'], 2])),
  ])
  groups('counts what it leaves out', { excluded: [['*']] }, () => [[set(1), set(2)], [[1], [2]], ...each(set(), [])])
  oneWay(
    'takes plain objects in part',
    { partial: true },
    [
      [ab(1, 2), { a: 1 }],
      [new Secret(1), { a: 1 }],
      [Math.abs, { name: 'abs' }],
      ...[value => [value], set, value => map([0, value])].map(wrap => [wrap(ab(1, 2)), wrap({ a: 1 })]),
    ],
    [
      [{ a: 1 }, ab(1, undefined)],
      [new Box(ab(1, 2)), new Box({ a: 1 })],
      [ab(1, 2), new Box(1)],
      [{}, Math],
      [Math.abs, []],
      [Math.abs, null],
      ['abs', { length: 3 }],
    ],
  )
  oneWay(
    'asks adjectives on the expected side only',
    {},
    [
      [1, Positive],
      [set(1, 2), set(Positive, 1)],
      [map([1, 'a'], [2, 'b']), map([Positive, 'a'], [2, 'b'])],
      [map([1, 'a'], [2, 'b']), map([Positive, 'b'], [1, 'a'])],
    ],
    [
      [-1, Positive],
      [Positive, 1],
      [[,], [Anything]],
      [Positive, { ...Positive }],
    ],
  )

  it('compares cycles, and deep or wide values with shared parts', () => {
    const ring = (...labels: unknown[]) => {
      const nodes = labels.map(label => ({ next: {}, label }))
      nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]))
      return nodes[0]
    }
    const twice = (leaf: number) => [range(99), leaf].flat()
    const [one, two] = [twice(1), twice(2)]
    const shared = (leaf: number) => nest(40, leaf, inner => [inner, inner])
    for (const rules of [{}, { useEquals: true }]) {
      check(true, ring(1, 2), ring(1, 2, 1, 2), rules, 'rings')
      check(false, ring(1, 2), ring(1, 2, 1), rules, 'rings')
      check(true, ring(1, 2), ring(1, Positive), rules, 'rings')
      check(true, [one, one], [twice(1), twice(1)], rules, 'wide')
      check(false, [one, one], [twice(1), two], rules, 'wide')
      check(false, shared(1), shared(2), rules, 'deep')
    }
  })

  it('notes the first value that it cannot read', () => {
    for (const [name, wrap] of Object.entries(SETTINGS)) {
      const comparer = new Comparer(DEFAULT_RULES)
      expect(comparer.equal(wrap(unreadable()), wrap({ a: 1 })), name).to.equal(false)
      expect(String(comparer.unreadable?.error), name).to.equal('Error: no access')
    }
  })
})

describe('a table of pairs', () => {
  it('keeps the latest entry for each of several partners', () => {
    const table = new PairTable<any>()
    for (const [note, expected] of [...'aabcb'].entries()) {
      expect(table.get(0, 'z')).to.equal(undefined)
      table.add({ actual: 0, expected, note })
    }
    expect([...'abc'].map(expected => table.get(0, expected).note)).to.eql([1, 4, 3])
  })
})

describe('closeness', () => {
  it('allows for the rounding of both numbers and of the tolerance, and for no more', () => {
    const close = [
      [Infinity, Infinity, 1],
      [1.1, 1, 0.1],
      [1000.1, 1000, 0.1],
      [1000, 1000.1, 0.1],
      [0, 1, 1 - Number.EPSILON / 2],
    ]
    const far = [
      [0.1 + 0.2, 0.3, 0],
      [Infinity, 1, 1],
      [1, Infinity, 1],
      [2 ** 53 - 1, 2 ** 53 - 2, 0.5],
      [1024.5 + 2 ** -42, 1024, 0.5],
    ]
    for (const [a, b, tolerance] of close) expect(isClose(a, b, tolerance), `${a}, ${b}`).to.equal(true)
    for (const [a, b, tolerance] of far) expect(isClose(a, b, tolerance), `${a}, ${b}`).to.equal(false)
  })
})
