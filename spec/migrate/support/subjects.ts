import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { holding, just, type Kind, type StaticType, UNKNOWN } from '../../../lib/migrate/operands/static-type'

export class Point {
  constructor(readonly a: unknown) {}
}

export class Secret {
  #secret: number
  constructor(secret: number) {
    this.#secret = secret
  }
}

class OwnError extends Error {}

const shared = { b: 1 }
const withCode = <E extends Error>(error: E) => Object.assign(error, { code: 7 })

/** Values as tests hold them: none of the exotic ones that the manual lists. Each call makes twins of the last call's. */
const chosen = (): unknown[] => [
  ...[0, 1, 2, 1.004, 1.02, 1.08, 1.4, 1.6, Infinity, 1n, 2n],
  ...['', 'a', 'ab', 'ba', 'b', '1', '10', true, false, null, undefined],
  ...[[], [0], [1], [1, 2], [2, 1], [1, 2, 2], ['a'], ['ab'], [1, undefined], [undefined]],
  ...[[{ a: 1 }], [new Point(1)], [{ a: 1, b: undefined }], [shared], [1, shared], [{ b: 1 }], [1, { b: 1 }]],
  ...[new Uint8Array([1, 2]), (a: 1, b: 1) => a + b],
  ...[{}, { a: 1 }, { a: '1' }, { a: 0 }, { a: undefined }, { a: null }, { a: [1] }, { a: [1, 2] }, { b: 1 }],
  ...[{ a: 1, b: 2 }, { a: 1, b: undefined }, Object.freeze({ a: 1 }), shared],
  ...[{ a: shared }, { a: { b: 1 } }, { a: { b: 1, c: 2 } }, { 'a.b': 1 }, new Point(1)],
  ...[
    new Set(),
    new Set(['a', 'b']),
    new Set([1, 2]),
    new Map(),
    new Map([['a', 1]]),
    new Map([
      ['a', 1],
      ['b', 'a'],
    ]),
  ],
  ...[new Date(0), new Date(9), /a/, /a/g],
  ...[new Error('a'), new OwnError('a'), new TypeError('a'), new Error('b')],
]

const leaf = fc.constantFrom(0, 1, 'a', null, undefined)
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
  ...[new Error('not too far'), new Error(''), new Error('too far', { cause: 1 }), new TypeError('too far')],
]

function throwing(error: unknown) {
  const subject = () => {
    throw error
  }
  return Object.assign(subject, { error })
}

export const functions = (): unknown[] => [
  ...thrown().map(throwing),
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
  ...[1, 2, undefined, { a: 1 }, new Point(1), new RangeError('too far')].map(value =>
    Object.assign(Promise.resolve(value), { value }),
  ),
  ...thrown().map(error => handled(Promise.reject(error))),
  1,
]

/** Spies that return their first argument, or throw if that is an error. */
export function spies(spyOn: (implementation: (first?: unknown) => unknown) => (...args: any[]) => unknown): unknown[] {
  const histories: unknown[][][] = [
    ...[[], [[]], [[1]], [[0]], [[1, 2]], [[1, undefined]], [['1']], [[2], [1]], [[1], [0]], [[1], [1], [1]]],
    ...[[[{ a: 1 }]], [[new Point(1)]], [[{ a: 1, b: undefined }]], [[{ a: 1, b: 2 }]], [[{ a: 1 }, 2]]],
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

const PAGE = `
  <button class="big red" title="Sends it">Pay  now</button><button disabled>Pay</button>
  <fieldset disabled><input value="a"></fieldset><input required aria-label="Pay"><input type="number" value="1">
  <input type="checkbox" checked><input type="checkbox"><select><option>a</option></select>
  <a href="/a" class="big" style="display: block">Pay now, or later</a><p hidden>Pay now</p><p></p>`

export function elements(): unknown[] {
  const { document } = new JSDOM(PAGE).window
  document.querySelector('button')!.focus()
  return [...document.body.querySelectorAll('*'), document.createElement('button'), null]
}

const CLASSES = { array: Array, date: Date, regexp: RegExp, set: Set, map: Map, error: Error, promise: Promise }

/** What a precise type would tell of a value. */
export function typeOf(value: unknown): StaticType {
  if (value === null) return just('null')
  if (typeof value !== 'object') return just(typeof value as Kind)
  const [builtIn] = Object.entries(CLASSES).find(([, type]) => value instanceof type) ?? []
  const isPlain = Object.getPrototypeOf(value) === Object.prototype
  const kind = (builtIn as Kind) ?? (isPlain ? 'record' : Symbol.iterator in value ? 'iterable' : 'instance')
  if (kind === 'error' || kind === 'promise' || 'nodeType' in value) return holding(kind, [UNKNOWN])
  const parts = Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.values(value)
  return holding(kind, parts.map(typeOf)).with({ keys: new Set(Object.keys(value)) })
}

/** What a precise type would tell of a spy. */
export function typeOfSpy(spy: any): StaticType {
  const calls: unknown[] = spy.mock?.calls ?? spy.args ?? []
  return just('function').with({ args: typeOf(calls.flat()) })
}

const NUMBER = just('number')
const isOfKind = (value: unknown, ...kinds: Kind[]) =>
  value !== null && value !== undefined && typeOf(value).is(...kinds)
const isData = (value: unknown) => !typeOf(value).mayHold('instance')

/** The kinds that a row can name: how the reference calls each, the type that it shows the port for, and its values. */
export const KINDS: Record<string, [name: string, type: StaticType, has: (value: unknown) => boolean]> = {
  number: ['a number', NUMBER, value => isOfKind(value, 'number')],
  bigint: ['a bigint', just('bigint'), value => isOfKind(value, 'bigint')],
  string: ['a string', just('string'), value => isOfKind(value, 'string')],
  array: ['an array', holding('array', [UNKNOWN]), Array.isArray],
  sized: ['text or a collection', UNKNOWN, value => isOfKind(value, 'string', 'array', 'set', 'map')],
  json: ['a value of JSON', UNKNOWN, value => isOfKind(value, 'number', 'string', 'boolean', 'array', 'record')],
  object: ['an object', holding('record', [UNKNOWN]), value => isOfKind(value, 'record', 'instance')],
  data: ['plain data', typeOf({ a: 1 }), value => isOfKind(value, 'record') && isData(value)],
  list: ['an array of plain data', typeOf([{ a: 1 }]), value => Array.isArray(value) && isData(value)],
}
