import { expect } from 'chai'
import { EventEmitter } from 'node:events'
import { expectByContent, expectEqual, expectUnequal, messageOf } from '../compare/pairs'

const equivalent = { check: 'isEquivalentTo' }
const define = (source: string) => new Function(`${source}; return Subject`)()

describe('ordinary classes', () => {
  const SOURCES = {
    fields: 'class Subject { constructor(n) { this.n = n } }',
    'a function': 'function Subject(n) { this.n = n }',
    'a replaced prototype':
      'function Subject(n) { this.n = n }; Subject.prototype = { push: [].push, [Symbol.iterator]: [].values }',
    'no name': 'const Subject = (() => class { constructor(n) { this.n = n } })()',
    'a static name method': 'class Subject { static name() {} constructor(n) { this.n = n } }',
    'the name of a built-in': 'class Request { constructor(n) { this.n = n } }; const Subject = Request',
    'the name Node': 'class Node { constructor(n) { this.n = n } }; const Subject = Node',
    'a tag getter': 'class Subject { constructor(n) { this.n = n } get [Symbol.toStringTag]() { return "Map" } }',
    'an assigned tag': 'function Subject(n) { this.n = n }; Subject.prototype[Symbol.toStringTag] = "Decimal"',
    'a defined tag':
      'function Subject(n) { this.n = n }; Object.defineProperty(Subject.prototype, Symbol.toStringTag, { value: "Money" })',
    'a getter that never repeats': 'class Subject { constructor(n) { this.n = n } get id() { return Symbol() } }',
    'an iterator': 'class Subject { constructor(n) { this.n = n } next() {} [Symbol.iterator]() { return this } }',
    'a subclass of Map': 'class Subject extends Map { constructor(n) { super([[0, n]]) } }',
    'a subclass of Array': 'class Subject extends Array { constructor(n) { super(); this.push(n) } }',
    'a subclass of Error': 'class Subject extends Error { constructor(n) { super("e"); this.n = n } }',
  }
  for (const [name, source] of Object.entries(SOURCES)) {
    it(`compares by fields: ${name}`, () => {
      const Subject = define(source)
      expectByContent(n => new Subject(n))
      expectUnequal(new Subject(1), new (define(source))(1))
      expectEqual(new Subject(1), new (define(source))(1), equivalent)
    })
  }

  it('compares an emitter by fields', () => expectByContent(n => Object.assign(new EventEmitter(), { n })))

  for (const body of [
    '',
    'run(a) { return "#fff" } // #x',
    'static #count = 0',
    '#help() {} run() { this.#help() }',
    'constructor() {}',
  ]) {
    it(`takes two instances without state for equal: { ${body} }`, () => {
      const Subject = define(`class Subject { ${body}\n }`)
      expectEqual(new Subject(), new Subject())
    })
  }
})

describe('classes that hide their state', () => {
  const lowerByTypeScript = (target: string) => (source: string) =>
    require('typescript').transpileModule(source, { compilerOptions: { target } }).outputText
  const lowerByEsbuild = (options: object) => (source: string) => require('esbuild').transformSync(source, options).code
  const COMPILERS = {
    'as written': (source: string) => source,
    'lowered by TypeScript': lowerByTypeScript('es2020'),
    'lowered by esbuild': lowerByEsbuild({ target: 'es2020' }),
    'minified by esbuild': lowerByEsbuild({ minify: true }),
  }
  for (const [name, compile] of Object.entries(COMPILERS)) {
    describe(name, () => {
      const maker = (members: string, heritage = '') => {
        const Subject = define(
          compile(`class Subject ${heritage} { #n = 0; with(n) { this.#n = n; return this } ${members} }`),
        )
        return (n: number) => new Subject().with(n)
      }

      it('tells two apart that show nothing, and points to defineEquality', () => {
        const make = maker('')
        expectUnequal(make(1), make(1))
        expectUnequal(make(1), {}, equivalent)
        expect(messageOf(make(1), it => it.isEqualTo(make(2)))).to.match(
          /Subject shows none of its state.*defineEquality/,
        )
      })

      it('compares by getters', () => {
        expectByContent(maker('get n() { return this.#n }'))
        expectByContent(maker('label = "a"; get n() { return this.#n }'))
        expectByContent(maker('get n() { return this.#n }', 'extends Map'))
        expectByContent(maker('get n() { return this.#n }', 'extends Error'))
        expectEqual(maker('get n() { return this.#n }')(1), { n: 1 }, equivalent)
      })

      it('compares by toJSON', () => expectByContent(maker('toJSON() { return [this.#n] }')))
      it('compares by equals', () => expectByContent(maker('equals(other) { return this.#n === other.#n }')))

      it('takes a getter that throws, or that gives the object itself, for showing nothing', () => {
        for (const make of [maker('get n() { throw 1 }'), maker('get self() { return this }')])
          expectUnequal(make(1), make(2))
      })
    })
  }

  it('sees the private fields of a superclass', () => {
    const Subject = define('class Base { #n; set(n) { this.#n = n; return this } }; class Subject extends Base {}')
    expectUnequal(new Subject().set(1), new Subject().set(2))
  })

  const KEYLESS = {
    'a parameter': 'class Subject { constructor(n) { keep(this, n) } }',
    'a default parameter': 'class Subject { constructor(n = 0) { keep(this, n) } }',
    'a property that is not enumerable':
      'function Subject() { Object.defineProperty(this, "n", { value: arguments[0] }) }',
    'a weak map': 'const map = new WeakMap(); function Subject() { map.set(this, arguments[0]) }',
  }
  for (const [name, source] of Object.entries(KEYLESS)) {
    it(`suspects state behind ${name}`, () => {
      const Subject = define(`const keep = () => {}; ${source}`)
      expectUnequal(new Subject(1), new Subject(2))
    })
  }

  it('reads the own getters of an instance without keys', () => {
    const Subject = define('function Subject(n) { Object.defineProperty(this, "n", { get: () => n }) }')
    expectByContent(n => new Subject(n))
  })

  describe('across classes', () => {
    const make = (members: string, n: number) => new (define(`class Subject { #n = ${n}; ${members} }`))()
    const [getter, json, equals] = [
      'get n() { return this.#n }',
      'toJSON() { return this.#n }',
      'equals() { return true }',
    ]

    it('asks getters in the place of equals', () => {
      expectEqual(make(getter + equals, 1), { n: 1 }, equivalent)
      expectUnequal(make(getter + equals, 1), { n: 2 }, equivalent)
      expectUnequal(make(equals, 1), make(equals, 1), equivalent)
    })

    it('counts toJSON where both have it or it is all there is', () => {
      expectByContent(n => make(json, n), equivalent)
      expectByContent(n => make(`a = 0; ${json}`, n), equivalent)
      expectEqual(make(getter + json, 1), { n: 1 }, equivalent)
      expectUnequal(make(json, 1), {}, equivalent)
    })
  })
})
