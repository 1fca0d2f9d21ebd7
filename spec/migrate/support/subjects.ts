import fc from 'fast-check'
import { type ValueType, NUMBERS, Shape, UNKNOWN } from '../../../lib/migrate/operands/shape'

export class Point {
  constructor(readonly a: unknown) {}
}

class Tagged extends Point {
  get [Symbol.toStringTag]() {
    return 'Tagged'
  }
}

export class Secret {
  #secret: number
  constructor(secret: number) {
    this.#secret = secret
  }
}

class Bag {
  constructor(readonly items: unknown[]) {}
  *[Symbol.iterator]() {
    yield* this.items
  }
}

class OtherBag extends Bag {}

class Decimal {
  constructor(readonly value: number) {}
  compareTo(other: Decimal | number) {
    return this.value - (typeof other === 'number' ? other : other.value)
  }
}

class OwnError extends Error {}

const symbol = Symbol('key')
const shared = { b: 1 }
const withCode = <E extends Error>(error: E) => Object.assign(error, { code: 7 })

/** Values on which the libraries are known to disagree. Each call makes twins of the last call's. */
const chosen = (): unknown[] => [
  ...[0, -0, 1, 2, 1.004, 1.005, 1.05, 1.1, 1.5, 0.95, NaN, Infinity, 1n, 2n],
  ...['', 'a', 'ab', 'ba', 'b', '1', '10', true, false, null, undefined, symbol, Object('a'), Object(1)],
  ...[[], [0], [-0], [1], [NaN], [1, 2], [2, 1], [1, 2, 2], ['a'], ['ab'], [1, undefined], [1, ,], [undefined]],
  ...[[{ a: 1 }], [new Point(1)], [{ a: 1, b: undefined }], [shared], [1, shared], [{ b: 1 }], [1, { b: 1 }]],
  ...[
    Object.assign([1, 2], { a: 1 }),
    new Uint8Array([1, 2]),
    { length: 2 },
    Object.assign((a: 1, b: 1) => a + b, { a: 1 }),
  ],
  ...[{}, { a: 1 }, { a: '1' }, { a: 0 }, { a: -0 }, { a: NaN }, { a: undefined }, { a: null }, { a: [1] }, { b: 1 }],
  ...[{ a: 1, b: 2 }, { a: 1, b: undefined }, { a: 1, b: 2, [symbol]: 1 }, Object.freeze({ a: 1 }), shared],
  ...[{ a: shared }, { a: { b: 1 } }, { a: { b: 1, c: 2 } }, { 'a.b': 1 }],
  ...[
    Object.create({ a: 1 }),
    Object.assign(Object.create({ c: 1 }), { a: 1 }),
    Object.assign(Object.create(null), { a: 1 }),
  ],
  ...[new Point(1), new Tagged(1), new Secret(1), new Secret(2), new Decimal(2)],
  ...[new Bag([]), new Bag(['a', 1]), new OtherBag(['a', 1]), new URLSearchParams('a=1')],
  ...[new Set(), new Set(['a', 'b']), new Set([1, 2]), new Map(), new Map([['a', 1]]), new Map([[1, 'a']])],
  ...[new Date(0), new Date(9), /a/, /a/g, new WeakMap()],
  ...[new Error('a'), new OwnError('a'), new TypeError('a'), withCode(new Error('a')), new Error('a', { cause: 1 })],
]

const leaf = fc.constantFrom(0, -0, 1, NaN, 'a', null, undefined)
const { tree } = fc.letrec(tie => ({
  tree: fc.oneof(
    { maxDepth: 2 },
    leaf,
    fc.array(tie('tree'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('tree')),
    tie('tree').map(part => new Point(part)),
  ),
}))

export const values = (): unknown[] => [...chosen(), ...fc.sample(tree, { seed: 19, numRuns: 15 })]

const thrown = (): unknown[] => [
  ...[new RangeError('too far'), withCode(new RangeError('too far')), new TypeError('too near'), new Error('too far')],
  ...[
    new Error('not too far'),
    new Error(''),
    new Error('too far', { cause: 1 }),
    'too far',
    { message: 'too far', code: 7 },
  ],
  ...[undefined, 0],
]

export const functions = (): unknown[] => [
  ...thrown().map(error => () => {
    throw error
  }),
  () => 1,
  () => new RangeError('too far'),
  () => Promise.resolve(),
  undefined,
]

function handled(promise: Promise<unknown>) {
  promise.catch(() => {})
  return promise
}

export const promises = (): unknown[] => [
  ...[1, 2, undefined, { a: 1 }, new Point(1), new Tagged(1), new RangeError('too far')].map(value =>
    Promise.resolve(value),
  ),
  ...[...thrown(), 1].map(error => handled(Promise.reject(error))),
  1,
]

/** Spies that return their first argument, or throw if that is an error. */
export function spies(spyOn: (implementation: (first?: unknown) => unknown) => (...args: any[]) => unknown): unknown[] {
  const histories: unknown[][][] = [
    ...[[], [[]], [[1]], [[0]], [[-0]], [[1, 2]], [[1, undefined]], [['1']], [[2], [1]], [[1], [0]], [[1], [1], [1]]],
    ...[
      [[{ a: 1 }]],
      [[new Point(1)]],
      [[new Tagged(1)]],
      [[{ a: 1, b: undefined }]],
      [[{ a: 1, b: 2 }]],
      [[{ a: 1 }, 2]],
    ],
    ...[[[new Error('a')]], [[new Error('a')], [1]], [[1], [new Error('a')], [2]]],
  ]
  const made = histories.map(() =>
    spyOn(first => {
      if (first instanceof Error) throw first
      return first
    }),
  )
  for (const turn of [0, 1, 2]) {
    for (const [index, calls] of histories.entries()) {
      try {
        if (turn < calls.length) made[index](...calls[turn])
      } catch {
        continue
      }
    }
  }
  return [...made, () => 1]
}

function kindsOf(value: unknown): readonly ValueType[] {
  if (value === null) return ['null']
  if (typeof value !== 'object') return typeof value === 'number' ? NUMBERS : [typeof value as ValueType]
  const classes = { array: Array, date: Date, regexp: RegExp, set: Set, map: Map, error: Error, promise: Promise }
  const [builtIn] = Object.entries(classes).find(([, type]) => value instanceof type) ?? []
  const isOrdinary = [Object.prototype, Point.prototype, null].includes(Object.getPrototypeOf(value))
  return [
    (builtIn as ValueType) ?? (isOrdinary && Object.getOwnPropertySymbols(value).length === 0 ? 'record' : 'exotic'),
  ]
}

/** What a precise type would tell of a value. */
export function shapeOf(value: unknown): Shape {
  const kinds = kindsOf(value)
  if (typeof value !== 'object' || value === null || /date|regexp/.test(kinds[0])) return new Shape(kinds)
  const isPlainArray = Array.isArray(value) && !('a' in value)
  if (kinds[0] !== 'record' && !isPlainArray) return new Shape(kinds, UNKNOWN.kinds)
  const parts = isPlainArray ? Array.from(value) : Object.values(value)
  return new Shape(
    kinds,
    parts.flatMap(part => [...shapeOf(part).contents]),
  )
}
