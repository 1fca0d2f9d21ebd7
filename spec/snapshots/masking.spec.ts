import { expect } from 'chai'
import { expect as jestExpect } from 'expect'
import { AssertionError, configure, UsageError } from '../../lib'
import { german } from '../../lib/de'
import { thrownBy } from '../support/verdicts'
import { attempt, CI, Spec } from './support'

const specFor = (masks: string) => new Spec(`assertThat(x).masking(${masks}).matchesSnapshotFile('a.txt')`)
const storedBy = (spec: Spec) => spec.read('a.txt').trim().replace(/\n */g, ' ')

function textOf(subject: unknown, masks: string): string {
  const spec = specFor(masks)
  expect(attempt(() => spec.run(subject))).to.equal(undefined)
  return storedBy(spec)
}

function failureOf(subject: unknown, masks: string): string {
  const spec = specFor(masks)
  const error = thrownBy(() => spec.run(subject))
  expect(error, error.stack).to.be.instanceOf(AssertionError)
  expect(() => spec.read('a.txt')).to.throw('ENOENT')
  return error.message
}

describe('masking', () => {
  const order = (id: unknown, at: unknown, qty = 1) => ({ id, lines: [{ at, qty }] })
  const MASKS = "{ id: Positive, 'lines.*.at': ofType(Date) }"

  it('stores the names of the adjectives, and then holds for whatever they hold for', () => {
    const spec = specFor(MASKS)
    const first = order(7, new Date(0))
    spec.run(first)
    expect(storedBy(spec)).to.equal('{ "id": <positive>, "lines": [ { "at": <of type Date>, "qty": 1, }, ], }')
    expect(first).to.deep.equal(order(7, new Date(0)))
    spec.run(order(8, new Date(1)), CI)
    expect(() => spec.run(order(8, new Date(1), 2))).to.throw(AssertionError, 'but differs at line 6')
    expect(() => spec.run(order(-8, new Date(1)))).to.throw(AssertionError, 'x.id should be positive')
  })

  it('fails with the path of each value that does not fit, and writes nothing', () => {
    expect(failureOf(order(-1, 'noon'), MASKS))
      .to.include('id should be positive')
      .and.include('lines[0].at should be')
    expect(failureOf(order(null, new Date()), MASKS)).to.include('id should be positive')
    expect(failureOf(new Map([['a', -1]]), '{ a: Positive }')).to.include('x.get("a") should be positive')
    expect(failureOf(new Set([-1]), "{ '*': Positive }")).to.include('x[0] should be positive')
    expect(failureOf(new RangeError('a'), '{ message: Blank }')).to.include('x.message should be blank')
  })

  it('goes on to the other paths after an adjective that narrows', () => {
    const message = failureOf({ a: 1, b: 1 }, '{ a: ofType(String), b: Negative }')
    expect(message).to.include('a should be of type').and.include('b should be negative')
  })

  it('fails where a path leads nowhere, even for an adjective that takes undefined', () => {
    expect(failureOf({ id: 1 }, '{ di: Anything }')).to.match(/^x should have "di" to mask, but was \{ id: 1 \}/)
    expect(failureOf({ a: 1 }, "{ 'a.*.b': Anything }")).to.include('x.a should have "*.b" to mask')
    expect(failureOf(null, '{ a: Anything }')).to.include('should have "a" to mask')
    expect(failureOf([new Date(0)], "{ '0.*': Anything }")).to.include('x[0] should have "*" to mask')
  })

  it('reaches into every kind of holder', () => {
    class Account {
      #id = 5
      get id() {
        return this.#id
      }
    }
    const model = { id: 1, toJSON: () => ({ id: 1, name: 'a' }) }
    const texts: [unknown, string, string][] = [
      [[1, 2], '1', '[ 1, <positive>, ]'],
      [[], '*.id', '[]'],
      [{ a: 1, b: 2 }, '*', '{ "a": <positive>, "b": <positive>, }'],
      [
        new Map([
          [1, 2],
          [3, 4],
        ]),
        '3',
        'Map { 1 => 2, 3 => <positive>, }',
      ],
      [new Map([[{}, 2]]), '*', 'Map { {} => <positive>, }'],
      [new Set([1, 2]), '*', 'Set { <positive>, <positive>, }'],
      [new Account(), 'id', 'Account { "id": <positive>, }'],
      [Object.assign(new Error('no'), { id: 1 }), 'id', '[Error: no] { "id": <positive>, }'],
      [[model], '0.id', '[ { "id": <positive>, "name": "a", }, ]'],
    ]
    for (const [value, path, text] of texts) expect(textOf(value, `{ '${path}': Positive }`)).to.equal(text)
    expect(textOf(new Headers({ Date: 'a' }), '{ date: Truthy }')).to.equal('Headers { "date" => <truthy>, }')
  })

  it('masks a shared object only on the path that was given', () => {
    const shared = { id: 1 }
    const text = '{ "a": { "id": <positive>, }, "b": { "id": 1, }, }'
    expect(textOf({ a: shared, b: shared }, "{ 'a.id': Positive }")).to.equal(text)
  })

  it('takes ** for any depth, also around a cycle', () => {
    const tree: any = { id: 1, name: 'a', below: [{ id: 2 }, {}] }
    tree.below[1].up = tree
    const text = '{ "below": [ { "id": <positive>, }, { "up": [Circular], }, ], "id": <positive>, "name": "a", }'
    expect(textOf(tree, "{ '**.id': Positive }")).to.equal(text)
    expect(failureOf({ a: { id: 0 } }, "{ '**.id': Positive }")).to.include('x.a.id should be positive')
  })

  it('hides a value that a snapshot could not show', () => {
    expect(textOf({ cache: new WeakMap() }, '{ cache: ofType(WeakMap) }')).to.equal('{ "cache": <of type WeakMap>, }')
  })

  it("takes another library's matcher", () => {
    const spec = new Spec("assertThat({ id: 1 }).masking({ id: x }).matchesSnapshotFile('a.txt')")
    spec.run(jestExpect.any(Number))
    expect(storedBy(spec)).to.equal('{ "id": Any<Number>, }')
  })

  it('adds up along a chain, keeps the subject, and leaves other chains alone', () => {
    const spec = new Spec(`mustSatisfy(x, it => {
      const masked = it.masking({ a: Odd })
      masked.masking({ b: Even }).isEqualTo({ a: 1, b: 2 }).matchesSnapshot()
      masked.matchesSnapshot()
      it.matchesSnapshot()
    })`)
    spec.run({ a: 1, b: 2 })
    expect(spec.read().match(/(?<=": ).*(?=,)/g)).to.deep.equal(['<odd>', '<even>', '<odd>', '2', '1', '2'])
  })

  it('stores the same text in every language', () => {
    const restore = configure({ phrases: german })
    try {
      expect(textOf({ a: 1 }, '{ a: Odd.and(between(0, 2)) }')).to.equal('{ "a": <odd and between 0 and 2>, }')
      expect(failureOf({ a: 2 }, '{ a: Odd }')).to.include('ungerade')
    } finally {
      restore()
    }
  })

  it('stores no source text, which depends on the compiler', () => {
    const block = 'satisfying(it => it.is(Odd))'
    for (const mask of [block, `Odd.and(${block})`, `not(not(${block}))`]) {
      expect(textOf({ a: 1 }, `{ a: ${mask} }`)).to.equal('{ "a": <satisfying a block>, }')
    }
    expect(textOf([{ b: 1 }], `{ 0: withFields({ b: ${block} }) }`)).to.equal('[ <satisfying a block>, ]')
    expect(textOf({ a: 1 }, `{ a: adjective('mine', ${block}) }`)).to.equal('{ "a": <mine>, }')
    expect(failureOf({ a: 2 }, `{ a: ${block} }`)).to.include('should be odd')
  })

  it("is named where Jest's property matchers are given", () => {
    expect(() => new Spec('assertThat(x).matchesSnapshot({ id: Odd })').run({})).to.throw(UsageError, 'use masking')
  })

  it('refuses what is no record of adjectives, and a negation', () => {
    for (const masks of ['', '{}', "'id'", '[Odd]', 'Odd', '{ id: 1 }', "{ 'a..b': Odd }", "{ 'a.**': Odd }"]) {
      expect(() => specFor(masks).run({ id: 1 }), masks).to.throw(UsageError, /^masking needs an adjective for each/)
    }
    expect(() => new Spec('assertThat(x).not.masking({ id: Odd })').run({})).to.throw(UsageError, 'is a step')
  })
})
