import { expect } from 'chai'
import { defineEquality } from '../../lib'
import { Comparer } from '../../lib/compare/comparer'
import { DEFAULT_RULES } from '../../lib/compare/rules'
import { unseenFieldsOf } from '../../lib/values/private-state'
import { ownTextOf } from '../../lib/values/views'
import { expectByContent, expectEqual, expectUnequal } from '../compare/pairs'

const equivalent = { check: 'isEquivalentTo' }
const define = (source: string) => new Function(`${source}; return Subject`)()
const maker = (members: string, compile = (source: string) => source) => {
  const Subject = define(compile(`class Subject { #n; constructor(n) { this.#n = n } ${members} }`))
  return (n: unknown) => new Subject(n)
}
const INSPECT = "[Symbol.for('nodejs.util.inspect.custom')]"

describe('views of private state', () => {
  const VIEWS = {
    toString: 'toString() { return `CHF ${this.#n}` }',
    'an inspect method': `${INSPECT}(depth, options, inspect) { return options.stylize(inspect(this.#n, options)) }`,
    'an inspect method that gives an object': `${INSPECT}() { return { n: this.#n } }`,
    'the elements of a collection': 'get size() { return 1 } *[Symbol.iterator]() { yield this.#n }',
  }
  for (const [name, members] of Object.entries(VIEWS)) {
    it(`compares by ${name}, beside a public field too`, () => {
      expectByContent(maker(members))
      expectByContent(maker(`currency = 'CHF'; ${members}`))
      expectByContent(maker(`currency = 'CHF'; ${members}`), equivalent)
    })
  }

  it('takes a text that is the same for all for showing nothing', () => {
    for (const method of ['toString', 'toJSON', INSPECT]) {
      const make = maker(`${method}() { return '[this is redacted]' }`)
      expectUnequal(make(1), make(2))
    }
  })

  it('counts the order of the elements unless the collection has `has`', () => {
    const list = 'length = 2; [Symbol.iterator]() { return this.#n.values() }'
    const [ordered, unordered] = [maker(list), maker(`${list} has() {}`)]
    expectUnequal(ordered([1, 2]), ordered([2, 1]))
    expectEqual(unordered([1, 2]), unordered([2, 1]))
  })

  it('reads no further than the size, and never an iterator or a collection without one', () => {
    expectByContent(maker('size = 1; *[Symbol.iterator]() { for (;;) yield this.#n }'))
    for (const members of ['size = 1; next() {}', 'label = 1;']) {
      const make = maker(`${members} [Symbol.iterator]() { throw new Error(this.#n) }`)
      expectEqual(make(1), make(2))
    }
  })

  it('leaves text out across classes, unless it is all there is', () => {
    const getter = 'get n() { return this.#n }'
    expectEqual(
      maker(getter + VIEWS.toString)(1),
      maker(`${getter} toString() { return 'EUR ' + this.#n }`)(1),
      equivalent,
    )
    expectEqual(maker(getter + VIEWS.toString)(1), { n: 1 }, equivalent)
    expectByContent(n => maker(VIEWS.toString)(n), equivalent)
    expectUnequal(maker(VIEWS.toString)(1), {}, equivalent)
  })

  it('gives the text for a report, and never throws', () => {
    expect(ownTextOf(maker(VIEWS.toString)(1))).to.equal('CHF 1')
    expect(ownTextOf(maker(`toString() { throw 1 } ${VIEWS['an inspect method']}`)(1))).to.equal('1')
    expect(ownTextOf(maker('get toString() { throw 1 }')(1))).to.equal(undefined)
    expect(ownTextOf(new (class extends Date {})())).to.equal(undefined)
  })
})

describe('a map that is keyed by the instance', () => {
  const changing = 'get age() { return Symbol() }'
  for (const call of [
    'bus.set(this, 1)',
    'this.bus.get(this)',
    'bus.get(this.n)',
    '"bus.get(this)"',
    '/bus.get(this)/',
  ]) {
    it(`is no private field when a method has ${call}`, () => {
      const Subject = define(`class Subject { constructor(n) { this.n = n } ${changing} run() { ${call} } }`)
      expectByContent(n => new Subject(n))
    })
  }

  it('is one when the constructor fills it or the class reads it', () => {
    const SOURCES = [
      'const read = it => map.get(it); class Subject { a = 0; constructor(n) { map.set(this, n) } get n() { return read(this) } }',
      'class Subject { a = 0; constructor(n) { this.keep(n) } keep(n) { map.set(this, n) } get n() { return map.get(this) } }',
    ]
    for (const source of SOURCES) {
      const Subject = define(`const map = new WeakMap(); ${source}`)
      expectByContent(n => new Subject(n))
    }
  })

  it('leaves an instance without fields under suspicion', () => {
    const Subject = define('const map = new WeakMap(); class Subject { with(n) { map.set(this, n); return this } }')
    expectUnequal(new Subject().with(1), new Subject().with(2))
  })
})

describe('objects that are not what their prototype says', () => {
  const hiding = (descriptor: PropertyDescriptor) => Object.defineProperty({}, 'n', descriptor)
  const argumentsOf = new Function('return arguments')

  it('reads what a plain object without keys keeps out of sight', () => {
    for (const options of [{}, equivalent]) {
      expectByContent(n => hiding({ get: () => n }), options)
      expectByContent(n => hiding({ value: n }), options)
    }
    expectUnequal(hiding({ get: () => 1 }), {})
    expectUnequal(hiding({ get: () => 1 }), { n: 1 })
  })

  it('takes Object.prototype for an empty object, as a test against prototype pollution does', () => {
    expectEqual(Object.prototype, {}, equivalent)
  })

  it("overlooks a library's mark on an empty object", () => {
    expectEqual(hiding({ value: true }), {})
    expectEqual(hiding({ value: { id: 1 } }), hiding({ value: { id: 2 } }))
  })

  it('tells arguments from a plain object', () => {
    for (const options of [{}, equivalent]) {
      expectByContent(n => argumentsOf(n), options)
      expectUnequal(argumentsOf('a'), { 0: 'a' }, options)
      expectUnequal(argumentsOf(), {}, options)
    }
  })

  it('tells an error from an object that only inherits from one', () => {
    expectUnequal(Object.create(Error.prototype), new Error())
    expectUnequal(Object.create(TypeError.prototype), new TypeError(), equivalent)
    expectEqual(new Proxy(new Error('a'), {}), new Error('a'))
  })

  it('calls no built-in equal that has lost its prototype', () => {
    for (const make of [
      (n: number) => new Date(n),
      (n: number) => new RegExp(`${n}`),
      (n: number) => new Error(`${n}`),
      Object,
    ]) {
      const stripped = (n: number) => Object.setPrototypeOf(make(n), Object.prototype)
      expectUnequal(stripped(1), {})
      expectUnequal(stripped(1), stripped(2))
    }
  })
})

describe('private state that a comparison does not see', () => {
  function unseenIn(actual: unknown, expected: unknown, rules = {}) {
    const comparer = new Comparer({ ...DEFAULT_RULES, ...rules })
    comparer.equal(actual, expected)
    return comparer.unseenClass
  }
  const COMPILERS = {
    'as written': undefined,
    lowered: (source: string) => require('esbuild').transformSync(source, { target: 'es2020' }).code,
  }

  for (const [name, compile] of Object.entries(COMPILERS)) {
    it(`is a field that no getter or view reaches, ${name}`, () => {
      const unseen = (members: string) => unseenFieldsOf(maker(members, compile)(1)).length
      expect(unseen('reveal() { return this.#n }')).to.equal(1)
      expect(unseen('#other = 1; get n() { return this.#n }')).to.equal(1)
      expect(unseen('get n() { return this.#n }')).to.equal(0)
      expect(unseen('toString() { return this.reveal() } reveal() { return this.#n }')).to.equal(0)
      expect(unseen('toJSON() { return this.#reveal() } #reveal() { return this.#n }')).to.equal(0)
    })
  }

  it('is flagged when two such instances are found equal', () => {
    const make = maker('a = 0')
    expect(unseenIn([make(1)], [make(2)])).to.equal('Subject')
    expect(unseenIn(make(1), Object.assign(make(2), { a: 1 }))).to.equal(undefined)
    expect(unseenIn(make(1), { a: 0 }, { partial: true })).to.equal(undefined)
    expect(unseenFieldsOf({})).to.eql([])
  })

  it('is not flagged where the class speaks for it', () => {
    const [speaking, defined] = [maker('equals() { return true }'), maker('a = 0')]
    defineEquality(defined(1).constructor, () => true)
    for (const make of [speaking, defined]) expect(unseenIn(make(1), make(2))).to.equal(undefined)
  })
})
