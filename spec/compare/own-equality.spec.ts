import { expect } from 'chai'
import { inspect } from 'node:util'
import { IgnoringCase, Positive } from '../../lib'
import { print } from '../../lib/report/print'
import { expectMisuse, expectVerdicts } from '../support/verdicts'
import { expectEqual, expectUnequal, messageOf, range } from './pairs'

const KEYS = {
  'Effect 4': '~effect/Equal',
  'Effect 3': Symbol.for('effect/Equal'),
  'Fantasy Land': 'fantasy-land/equals',
}

for (const [library, key] of Object.entries(KEYS)) {
  describe(`a value with the equality of ${library}`, () => {
    class User {
      constructor(
        readonly id: unknown,
        readonly note: unknown = '',
      ) {}
      [key](other: User) {
        return this.id === other.id
      }
    }
    const literal = (id: unknown, note: unknown = '') => ({ id, note, [key]: (other: User) => other.id === id })

    it('is equal where that says yes', () => {
      expectEqual(new User(1, 'a'), new User(1, 'b'))
      expectEqual(literal(1, 'a'), literal(1, 'b'))
      expectUnequal(new User(1), new User(2))
      expectUnequal(literal(1), literal(2))
    })

    it('is found in a short list and in one that is indexed', () => {
      for (const make of [literal, (id: number, note: string) => new User(id, note)]) {
        for (const ids of [range(2), range(12)]) {
          const rows = (note: string, n: unknown) => ids.map(id => ({ user: make(id, note), n }))
          expectVerdicts(it => it.containsExactly(rows('a', 1)), { holds: [rows('b', 1).reverse()] })
          expectVerdicts(it => it.containsExactly(rows('a', Positive)), { holds: [rows('b', 1).reverse()] })
        }
      }
    })

    it('compares by what it shows where that says no', () => {
      expectEqual(new User({ a: 1 }), new User({ a: 1 }))
      expectEqual(new User('a'), new User('A'), { tags: [IgnoringCase] })
      expectVerdicts(it => it.isEqualTo(new User(Positive)), { holds: [new User(1)], fails: [new User(0)] })
      expect(messageOf(new User(1), it => it.isEqualTo(new User(2)))).to.include('subject.id should be 2, but was 1')
    })

    it('goes by a no where it shows nothing else, or not its private fields', () => {
      const secrets = new WeakMap<object, string>()
      const prototype = {
        toString: () => 'hidden',
        [key](other: object) {
          return secrets.get(this) === secrets.get(other)
        },
      }
      const filed = (text: string) => {
        const secret = Object.create(prototype)
        secrets.set(secret, text)
        return secret
      }
      const Token = new Function(
        'key',
        'return class Token { kind = 1; #text; constructor(text) { this.#text = text } [key](other) { return this.#text === other.#text } }',
      )(key)
      for (const make of [filed, (text: string) => new Token(text)]) {
        expectEqual(make('a'), make('a'))
        expectUnequal(make('a'), make('b'))
      }
      expect(messageOf(new Token('a'), it => it.isEqualTo(new Token('b')))).to.include(
        'the equality that Token defines',
      )
    })

    it('is not asked about another class', () => {
      class Admin extends User {}
      expectUnequal(new User(1), new Admin(1))
      expectUnequal(new User(1, 'a'), { id: 1, note: 'b' }, { check: 'isEquivalentTo' })
    })

    it('is refused if it answers with no boolean', () => {
      const vague = (n: number) => ({ n, [key]: () => 1 })
      expectMisuse(vague(1), it => it.isEqualTo(vague(2)), /must return true or false/)
    })
  })
}

describe('an own util.inspect.custom', () => {
  class Row {}
  const HOLDERS = [() => ({}), () => new Row(), () => [1], () => new Map(), () => new Error('a')]
  const row = (holder: object, id: number) => Object.assign(holder, { id, [inspect.custom]: () => 'a row' })

  it('is no data', () => {
    for (const make of HOLDERS) {
      expectEqual(row(make(), 1), row(make(), 1))
      expectEqual(row(make(), 1), Object.assign(make(), { id: 1 }))
      expectUnequal(row(make(), 1), row(make(), 2))
    }
  })

  it('is not printed as a field', () => expect(print(row({}, 1))).to.equal('{ id: 1 }'))
})
