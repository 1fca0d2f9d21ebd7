import { expect } from 'chai'
import { JSDOM } from 'jsdom'
import sinon from 'sinon'
import {
  Anything,
  assertThat,
  ByIdentity,
  defineEquality,
  Distinct,
  Positive,
  Sorted,
  Truthy,
  withFields,
} from '../../../lib'
import '../../../lib/dom'
import '../../../lib/http'
import '../../../lib/spies'
import { observeCalls } from '../../../lib/core'
import { findWeakness } from '../../../lib/strict/audit'

const that = assertThat as (value: unknown) => any

async function weaknessesOf(checks: () => unknown) {
  const found: any[] = []
  observeCalls({ running() {}, held: (_, check) => void found.push(findWeakness(check)) })
  try {
    await checks()
  } finally {
    observeCalls(undefined)
  }
  expect(found, 'checks that held').not.to.be.empty
  return found.filter(Boolean)
}

function lists(kind: string, name: string, checks: () => unknown, ...words: string[]) {
  it(`lists ${name}`, async () => {
    const found = await weaknessesOf(checks)
    expect(found.map(each => each.kind)).to.deep.equal([kind])
    for (const word of words) expect(found[0].complaint).to.contain(word)
  })
}

const spares = (name: string, checks: () => unknown) =>
  it(`spares ${name}`, async () => expect(await weaknessesOf(checks)).to.deep.equal([]))

const calledWith = (...args: unknown[]) => {
  const spy = sinon.spy()
  spy(...args)
  return spy
}

const throwing = (error: unknown) => () => {
  throw error
}

describe("audit's inspections", () => {
  describe('near misses', () => {
    const kind = 'near-miss'
    const users = [{ name: 'Ada', role: 'admin' }]
    lists(kind, 'a part of a record', () => that(users).doesntContain({ role: 'admin' }), 'name: "Ada"', 'withFields')
    lists(kind, 'one among several entries', () => that(users).containsNoneOf([{ role: 'x' }, { role: 'admin' }]))
    lists(kind, 'a key in another case', () => that({ 'x-token': 1 }).doesntContainKey('X-Token'), '"x-token" is there')
    lists(kind, "a map's key in another case", () => that(new Map([['id', 1]])).doesntContainKey('ID'))
    lists(kind, 'a property in another case', () => that({ userId: 1 }).not.hasProperty('userID'), '"userId"')
    lists(kind, 'a call with more arguments', () => that(calledWith('a', 2)).not.wasCalledWith(['a']), '["a", 2]')
    lists(kind, 'text for a number', () => that([{ qty: 0 }]).doesntContain({ qty: '0' }), '{ qty: 0 }')
    lists(kind, 'a number for text, further in', () => that({ ids: ['7'] }).not.hasFields({ ids: [7] }))
    const total = () => JSDOM.fragment('<p>Total: 5 EUR</p>').firstChild
    lists(kind, 'a part of a text', () => that(total()).not.hasText('5 EUR'), '"Total: 5 EUR"', 'containing')
    const response = () => new Response('', { headers: { 'Content-Type': 'text/html; charset=utf-8', Vary: 'Origin' } })
    lists(kind, 'a part of a header', () => that(response()).not.hasHeader('Content-Type', 'text/html'), 'charset')
    spares('a header that is not there', () => that(response()).not.hasHeader('Origin').not.hasHeader('ETag', 'a'))
    spares('another text', () => that(total()).not.hasText('6 EUR'))
    lists(kind, 'what strict mode would refuse', () => that([7]).doesntContain('7'), 'compares text with numbers')
    spares('a record that is not there', () => that(users).doesntContain({ role: 'guest' }))
    spares('a pattern', () => that(users).doesntContain(withFields({ role: 'guest' })))
    spares('an empty record', () => that(users).doesntContain({}))
    spares('a twin that a tag tells apart', () => that(users).doesntContain({ ...users[0] }, ByIdentity))
    spares('a record that has grown', () => that({ a: 1, b: 2 }).isNotEqualTo({ a: 1 }))
    spares('a key that is absent in every case', () => that({ id: 1 }).doesntContainKey('token'))
    spares('a call with other arguments', () => that(calledWith('b', 2)).not.wasCalledWith(['a']))
    spares('a cyclic entry', () => {
      const entry: any = { id: 1 }
      entry.self = entry
      that([{ id: 2 }]).doesntContain(entry)
    })
  })

  describe('nothing on either side', () => {
    for (const check of ['isEqualTo', 'isEquivalentTo', 'isSameAs']) {
      lists('nothing-on-either-side', check, () => that(undefined)[check](undefined), 'is(Undefined)')
    }
    spares('null', () => that(null).isEqualTo(null))
    spares('one side', () => that(undefined).isNotEqualTo(1))
  })

  describe('nothing to judge', () => {
    const kind = 'nothing-to-judge'
    class Counter {
      next = undefined
    }
    class Token {}
    class Money {}
    defineEquality(Money, () => true)
    const none = (list: any) => list.none((n: any) => n.is(Positive))
    lists(kind, 'none after a filter', () => none(that([1]).filter(() => false)), 'kept none')
    lists(kind, 'Sorted', () => that([]).is(Sorted), 'sorted')
    lists(kind, 'Distinct', () => that(new Set()).is(Distinct), 'distinct')
    lists(kind, 'instances with no state', () => that(new Token()).isEqualTo(new Token()), 'Token')
    lists(kind, 'a missing property', () => that({ status: 1 }).property('stauts').isNotEqualTo(1), '"stauts"')
    spares('a property that is undefined', () => that({ id: undefined }).property('id').isNotEqualTo(1))
    spares('none on a list that is itself empty', () => none(that([])))
    spares('none after a filter that kept some', () => none(that([-1]).filter(() => true)))
    spares('a sorted list', () => that([1, 2]).is(Sorted))
    spares('instances with a field', () => that(new Counter()).isEqualTo(new Counter()))
    spares('instances with an equality', () => that(new Money()).isEqualTo(new Money()))
    spares('empty records', () => that({}).isEqualTo({}))
  })

  describe('any function or any error', () => {
    const kind = 'anything-would-do'
    const typo = new TypeError('cart.totl is not a function')
    lists(kind, 'a method as a field', () => that({ isValid: () => false }).hasFields({ isValid: Truthy }), '.isValid')
    lists(kind, 'a ReferenceError', () => that(throwing(new ReferenceError('x'))).throws(Anything), 'ReferenceError')
    lists(kind, 'a misspelt method', () => that(throwing(typo)).throws(Error), 'cart.totl')
    lists(kind, 'a rejection', () => that(Promise.reject(typo)).rejects(Anything))
    spares('a method with parameters', () => that({ find: (id: number) => id }).hasFields({ find: Truthy }))
    spares('a class', () => that({ Cart: class {} }).hasFields({ Cart: Truthy }))
    spares('an error on purpose', () => that(throwing(new TypeError('no id'))).throws(Anything))
    spares('a TypeError on purpose', () => that(throwing(new TypeError('no id'))).throws())
    lists(kind, 'a ReferenceError, with nothing asked', () => that(throwing(new ReferenceError('x'))).throws())
    spares('a missing method, with nothing asked', () => that(throwing(typo)).throws())
    spares('a message that is asked for', () => that(throwing(typo)).throws(/not a function/))
    spares('a class that is asked for', () => that(throwing(new ReferenceError('x'))).throws(ReferenceError))
  })

  describe('loose bounds', () => {
    const kind = 'loose-bound'
    lists(kind, 'a pattern that matches nothing too', () => that('abc').matches(/\d*/), '/\\d*/')
    lists(kind, 'a stray alternative', () => that('').matches(/error|/))
    lists(kind, 'a wide tolerance', () => that(1.1).isCloseTo(0.3, 2), 'not a number of digits')
    spares('a pattern for blank text', () => that(' ').matches(/^\s*$/))
    spares('a pattern that needs text', () => that('12').matches(/\d+/))
    spares('a tolerance around 0', () => that(0.001).isCloseTo(0, 0.01))
    spares('a narrow tolerance', () => that(0.31).isCloseTo(0.3, 0.05))
  })

  it('finds nothing where reading a value throws', async () => {
    const row = Object.defineProperty({ id: 1 }, 'name', { enumerable: true, get: throwing(new Error('closed')) })
    expect(await weaknessesOf(() => that([row]).doesntContain({ name: 'Ada' }))).to.deep.equal([])
  })
})
