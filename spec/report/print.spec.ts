import { expect } from 'chai'
import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { adjective, Positive, satisfying } from '../../lib'
import { print } from '../../lib/report/print'
import { elementsOf } from '../../lib/values/elements'

describe('printing', () => {
  it('writes each kind of value so that it cannot be taken for another', () => {
    class Point {
      x = 1
    }
    class Money {
      #cents = 5
      get cents() {
        return this.#cents
      }
      toJSON() {
        return 'CHF'
      }
    }
    class Failed extends Error {
      code = 7
    }
    const { document } = new JSDOM('<p>a</p>').window
    const cycle: any = { name: 'a' }
    cycle.self = cycle
    const table: [unknown, string][] = [
      ['a"b\\', `'a"b\\\\'`],
      [`"a's"`, `"\\"a's\\""`],
      [-0, '-0'],
      [1n, '1n'],
      [undefined, 'undefined'],
      [Symbol('s'), 'Symbol(s)'],
      [[1, , 3], '[1, <hole>, 3]'],
      [[], '[]'],
      [{}, '{}'],
      [{ 'a b': 1, 2: 2, [Symbol('s')]: 3 }, '{ 2: 2, "a b": 1, [Symbol(s)]: 3 }'],
      [new Point(), 'Point { x: 1 }'],
      [new Money(), 'Money("CHF") { cents: 5 }'],
      [Point, '<class Point>'],
      [Math.abs, '<function abs>'],
      [[() => {}], '[<function>]'],
      [new Set([1]), 'Set { 1 }'],
      [new Map([['a', [1]]]), 'Map { "a" => [1] }'],
      [Buffer.from([1]), 'Buffer [1]'],
      [new ArrayBuffer(1), 'ArrayBuffer [0]'],
      [new Date(0), '1970-01-01T00:00:00.000Z'],
      [/a/g, '/a/g'],
      [new Number(1), 'Number(1)'],
      [new URL('http://h.test'), 'URL("http://h.test/")'],
      [new URLSearchParams('a=1'), 'URLSearchParams [{ a: "1" }]'],
      [new Headers({ a: '1' }), 'Headers { a: "1" }'],
      [new TypeError('a'), 'TypeError("a")'],
      [new Failed('a'), 'Failed("a") { code: 7 }'],
      [Promise.resolve(), '<Promise>'],
      [document.body.firstChild, '<p>a</p>'],
      [document.createTextNode('a'), 'Text("a")'],
      [cycle, '{ name: "a", self: <circular> }'],
      [{ n: Positive, m: adjective('odd', () => true) }, '{ n: <positive>, m: <odd> }'],
      [satisfying(n => n.is(Positive)), 'satisfying(n => n.is(Positive))'],
    ]
    expect(table.map(([value]) => print(value))).to.eql(table.map(([, text]) => text))
  })

  it('escapes whatever is invisible or could steer a terminal', () => {
    expect(print('\u001b[2J\n\t\u0085\u00a0\u200b\u202e\u2028\u3164\ufeff\ud800\u{e0001} é😀')).to.equal(
      '"\\u001b[2J\\n\\t\\u0085\\u00a0\\u200b\\u202e\\u2028\\u3164\\ufeff\\ud800\\u{e0001} é😀"',
    )
    const evil = '\u001b'
    const named = Object.defineProperty(class {}, 'name', { value: evil })
    expect(
      print([{ [evil]: Symbol(evil) }, new Error(evil), new RegExp(evil), named, new named()], 500),
    ).not.to.include(evil)
  })

  it('calls each getter once, and reads no iterator', () => {
    let reads = 0
    const generator = (function* () {
      yield 0
    })()
    const long = Object.defineProperty({ text: 'x'.repeat(200) }, 'a', { get: () => ++reads, enumerable: true })
    expect(print([long, generator]))
      .to.include('a: 1')
      .and.include('<Generator>')
    expect(reads).to.equal(1)
    elementsOf(generator)
    expect(print(generator)).to.equal('Generator [0]')
  })

  it('never throws', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const hostile: any = new Proxy(
      {},
      {
        ownKeys() {
          throw hostile
        },
      },
    )
    const throwsItself = (): any =>
      new Proxy(
        {},
        {
          ownKeys() {
            throw throwsItself()
          },
        },
      )
    expect(print([proxy])).to.equal('[<revoked proxy>]')
    expect(print(hostile)).to.equal('<threw <circular>>')
    expect(print(throwsItself())).to.match(/^<threw .*…/)
    expect(print(Object.create(Map.prototype))).to.match(/^<threw TypeError/)
  })

  it('stays short on huge, deep and shared values', () => {
    let [shared, deep]: unknown[] = [{}, {}]
    for (let level = 0; level < 100_000; level++) [shared, deep] = [{ l: shared, r: shared }, [deep]]
    for (const value of [
      shared,
      deep,
      'x'.repeat(1e6),
      new Uint8Array(1e6),
      Array(2 ** 32 - 1),
      10n ** 1000n,
      { ['k'.repeat(1e4)]: 1 },
    ]) {
      expect(print(value).length).to.be.below(160)
    }
    expect(print(Array(1000).fill(1))).to.match(/^\[1, 1, .*, … \+9\d\d\]$/)
    expect(print('😀'.repeat(100), 41)).not.to.include('\\u')
  })

  it('is one short line of visible text for any value', () => {
    const anything = fc.anything({
      withBigInt: true,
      withMap: true,
      withSet: true,
      withDate: true,
      withTypedArray: true,
      withSparseArray: true,
      stringUnit: 'binary',
    })
    fc.assert(
      fc.property(anything, value => /^[^\p{Cc}\p{Cf}]{1,1500}$/u.test(print(value))),
      { seed: 3, numRuns: 300 },
    )
  })
})
