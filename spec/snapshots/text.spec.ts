import { runInNewContext } from 'node:vm'
import Big from 'big.js'
import { expect } from 'chai'
import dayjs from 'dayjs'
import fc from 'fast-check'
import { List, Map as ImmutableMap, Range } from 'immutable'
import { fn } from 'jest-mock'
import { DateTime } from 'luxon'
import moment from 'moment'
import { format } from 'pretty-format'
import { z } from 'zod'
import { AssertionError, assertThat, UsageError } from '../../lib'
import { printSubject } from '../../lib/snapshots/text'
import { thrownBy } from '../support/verdicts'
import { CI, withSettings } from './support'

const textOf = (value: unknown) => printSubject(value).text
const onOneLine = (value: unknown) => textOf(value).replace(/,?\n */g, match => (match[0] === ',' ? ', ' : ' '))
const check = (value: unknown) => () => withSettings(CI, () => assertThat(value).matchesSnapshot(''))

const asJest = (value: unknown) =>
  format(value, {
    escapeRegex: true,
    escapeString: false,
    printBasicPrototype: false,
    printFunctionName: false,
  }).replace(/\r\n?/g, '\n')

describe('the text of a snapshot', () => {
  it("is Jest's for plain data", () => {
    const data = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      stringUnit: 'binary-ascii',
    })
    fc.assert(
      fc.property(data, value => void expect(textOf(value)).to.equal(asJest(value))),
      { seed: 3, numRuns: 300 },
    )
  })

  it("is Jest's for other values that Jest shows whole", () => {
    class Point {
      x = 1
    }
    const ring: any = { list: [] }
    ring.list.push(ring, new Map([[ring, ring]]))
    const shared = {}
    const values = [
      [runInNewContext('(function () { return arguments })(1)'), Object.create(null)],
      [z.string().safeParse(1), new DOMException('gone', 'AbortError')],
      [new Point(), ring, [shared, shared], { [Symbol('s')]: Symbol('t'), constructor: 1, run() {} }],
      [/a.\//gi, new TypeError('no'), new URL('https://example.com/a'), Buffer.from('é'), new Big('1.50')],
      [Uint8Array.of(200).buffer, new DataView(Uint8Array.of(1, 200).buffer, 1), JSON.parse('{"__proto__":1}')],
      [runInNewContext('({ a: [new Map([[1, new Date(0)]])] })'), { toJSON: () => ({ toJSON: () => 1 }) }],
    ]
    for (const value of values.flat()) expect(textOf(value)).to.equal(asJest(value))
  })

  it('is never abridged', () => {
    const deep = Array.from({ length: 200 }).reduce(inner => [inner], 'core')
    const value = { deep, long: 'a'.repeat(50_000), many: Array.from({ length: 5000 }, (_, index) => index) }
    expect(textOf(value)).to.equal(asJest(value))
  })

  it('shows state that Jest leaves out', () => {
    class Account {
      #balance = 5
      get balance() {
        return this.#balance
      }
      get broken() {
        throw new Error('no')
      }
    }
    class Money {
      #cents = 450
      toString() {
        return `CHF ${this.#cents / 100}`
      }
    }
    class Refusal extends Error {
      #status = 403
      get status() {
        return this.#status
      }
    }
    class Tally extends Map {
      total = 1
    }
    const itself = { a: 1, toJSON: (): unknown => itself }
    const texts: [unknown, string][] = [
      [new URLSearchParams('a=1'), 'URLSearchParams [ { "a": "1", }, ]'],
      [new Headers({ A: '1' }), 'Headers { "a" => "1", }'],
      [new Account(), 'Account { "balance": 5, "broken": [Threw [Error: no]], }'],
      [Object.assign(new Error('no', { cause: 1 }), { code: 'E' }), '[Error: no] { "cause": 1, "code": "E", }'],
      [Object.assign([1], { total: 9 }), '[ 1, ] { "total": 9, }'],
      [new Tally([[1, 2]]), 'Tally { 1 => 2, } { "total": 1, }'],
      [new Money(), 'Money { "toString()": "CHF 4.5", }'],
      [new Refusal('no'), '[Error: no] { "status": 403, }'],
      [Object(5), 'Number(5)'],
      [new SharedArrayBuffer(1), 'SharedArrayBuffer [ 0, ]'],
      [new Proxy(new Set([1]), { get: (set: any, key) => set[key]?.bind?.(set) }), 'Set { 1, }'],
      [itself, '{ "a": 1, "toJSON": [Function], }'],
    ]
    for (const [value, text] of texts) expect(onOneLine(value)).to.equal(text)
  })

  it("shows React elements, Immutable's collections and mocks as Jest does", () => {
    const called = fn(() => 2).mockName('load')
    called()
    expect(onOneLine(require('react').createElement('a', { href: '/' }, 'Home'))).to.equal('<a href="/" > Home </a>')
    expect(onOneLine(ImmutableMap({ a: List([1]) }))).to.equal('Immutable.Map { "a": Immutable.List [ 1, ], }')
    expect(onOneLine([fn(), called])).to.equal(
      '[ [MockFunction], [MockFunction load] { "calls": [ [], ], "results": [ { "type": "return", "value": 2, }, ], }, ]',
    )
  })

  it("does not depend on the machine's time zone", () => {
    const zone = process.env.TZ
    const texts = ['UTC', 'Asia/Tokyo'].map(name => {
      process.env.TZ = name
      return textOf([
        new Date(0),
        DateTime.fromMillis(0),
        DateTime.fromMillis(0, { zone: 'UTC+2' }),
        moment(0),
        dayjs(0),
      ])
    })
    if (zone === undefined) delete process.env.TZ
    else process.env.TZ = zone
    expect(texts[1]).to.equal(texts[0]).and.to.include('02:00:00.000+02:00')
  })

  it('keeps the white space around a text node', () => {
    class Text {
      nodeType = 3
      data = ' a'
    }
    expect(textOf(new Text())).to.equal('" a"')
  })

  it('is refused for a value whose state would not show, at any depth', () => {
    class Vault {
      #secret = 1
      #label = 'a'
      get label() {
        return this.#label
      }
    }
    class Sealed {
      #secret = 1
      equals() {}
    }
    const hidden = [
      new Vault(),
      new Sealed(),
      new WeakMap(),
      [1].values(),
      Range(0, Infinity).map(String),
      new Response('a'),
    ]
    for (const value of hidden.flatMap(each => [each, { list: [each] }])) {
      expect(check(value)).to.throw(UsageError, /^matchesSnapshot cannot show (?:the state|#secret) of this \w/)
    }
    expect(check({ user: Promise.resolve() })).to.throw(UsageError, /this Promise.*Await it/)
    expect(check(() => 1)).to.throw(UsageError, 'was given a function')
  })

  it('is a failure where reading the subject throws', () => {
    const cause = new RangeError('no')
    const error = thrownBy(
      check([
        Object.defineProperty({}, 'a', {
          enumerable: true,
          get: () => {
            throw cause
          },
        }),
      ]),
    )
    expect(error).to.be.instanceOf(AssertionError).and.to.include({ cause })
  })
})
