import { expect } from 'chai'
import {
  Anything,
  configure,
  Falsy,
  mustSatisfy,
  not,
  Null,
  Nullish,
  ofType,
  sameAs,
  Truthy,
  Undefined,
  withFields,
} from '../../lib'
import { rejectionOf } from '../support/verdicts'
import { accepts, refuses } from './support'

describe('strict mode, on a check that every promise passes', () => {
  const user = Promise.resolve(null)
  const query = { then: (resolve: (value: unknown) => void) => resolve(null) }
  const AWAIT = /was called on a promise, and holds for every promise\. Await it/

  it('refuses it at any depth, and on any thenable', () => {
    const checks = [
      it => it.isNot(Null),
      it => it.isNot(Nullish),
      it => it.is(Truthy),
      it => it.isNot(Falsy),
      it => it.isEqualTo(Truthy),
      it => it.isNotEqualTo(null),
      it => it.not.isEquivalentTo({ id: 1 }),
      it => it.isNotSameAs(0),
      it => it.not.isOneOf([1, 2]),
      it => it.isNotOfType(Error),
      it => it.isOfType('object'),
    ]
    for (const check of checks) {
      refuses({ user }, it => check(it.property('user')), AWAIT)
      refuses([user], it => it.each(check), AWAIT)
      refuses(query, check, AWAIT)
    }
    refuses({ user }, it => it.property('user').not.hasProperty('error'), AWAIT)
    refuses({ user }, it => it.property('user').property('error').is(Undefined), /missing property of a promise/)
  })

  it('refuses it inside an expected value, and on a list of promises', () => {
    refuses({ a: [user] }, it => it.hasFields({ a: [Truthy] }), /^hasFields holds for every promise at \.a\[0\]/)
    refuses([user], it => it.doesntContain(null), /list of promises.*Promise\.all/)
    refuses([user], it => it.containsNoneOf([null]), /list of promises/)
    accepts({ a: [1], b: user }, it => it.hasFields({ a: [Truthy], b: Anything }))
    accepts(
      [user],
      it => it.doesntContain(Promise.resolve(1)),
      it => it.hasLength(1),
    )
  })

  it('accepts a check that is about the promise', () => {
    accepts(
      { user },
      it => it.property('user').isOfType(Promise),
      it => it.property('user').isSameAs(user),
      it => it.property('user').isNotSameAs(Promise.resolve()),
      it => it.property('user').is(Anything),
      it => it.property('user').isNot(Null).isOfType(Promise),
    )
    accepts(
      query,
      it => it.isNotOfType(Promise),
      it => it.not.hasProperty('limit'),
      it => it.property('limit').is(Undefined),
    )
  })

  it('accepts the narrowing that the types ask for before resolves', async () => {
    const restore = configure({ strict: true })
    try {
      const holder = { user } as { user: Promise<null> | null }
      await mustSatisfy(holder, it =>
        it
          .property('user')
          .isNot(Null)
          .resolves(value => value.is(Null)),
      )
      const error = await rejectionOf(mustSatisfy(holder, async it => it.property('user').isNot(Null)))
      expect(error.message).to.match(AWAIT)
    } finally {
      restore()
    }
  })

  it('takes a subject that throws when asked for then', () => {
    const mock = new Proxy({}, { get: (_, key) => (key === 'then' ? expect.fail('unexpected') : undefined) })
    accepts({ mock }, it => it.property('mock').isNot(Null))
  })
})

describe('strict mode, on a check that every function passes', () => {
  class Cart {
    onChange = (event: unknown) => event
    isEmpty() {
      return false
    }
    add(item: string) {
      return item
    }
  }
  const cart = new Cart()
  const CALL = /was called on a function, and holds for every function\. Call it/

  it('refuses a method that was not called', () => {
    for (const check of [it => it.is(Truthy), it => it.isNotEqualTo(false), it => it.isNotOfType(Error)]) {
      refuses(cart.isEmpty, check, CALL)
      refuses(cart, it => check(it.property('isEmpty')), CALL)
    }
    refuses(cart, it => it.property('isEmpty').isNot(Null), CALL)
    refuses({ find: () => null }, it => it.property('find').isNot(Null), CALL)
    refuses(
      () => false,
      it => it.is(Truthy),
      CALL,
    )
    refuses(cart, it => it.property('isEmpty').is(not(Null)), CALL)
    refuses(cart.onChange, it => it.isNotEqualTo(0), CALL)
  })

  it('accepts a check that is about the function', () => {
    accepts(
      cart.isEmpty,
      it => it.isOfType('function'),
      it => it.isNotSameAs(cart.onChange),
      it => it.not.hasProperty('mock'),
    )
    accepts(cart, it => it.property('isEmpty').isNot(Undefined).returns().is(false))
    accepts(cart, it => [it.property('isEmpty').isNot(Null), it.property('isEmpty').doesntThrow()])
  })

  it('accepts an adjective that looks at the function', () => {
    const check = cart.isEmpty
    accepts(
      check,
      it => it.is(sameAs(check)),
      it => it.is(ofType(Function)),
      it => it.is(withFields({ name: 'isEmpty' })),
    )
    accepts({ query: { then: check, limit: 1 } }, it => it.hasFields({ query: withFields({ limit: 1 }) }))
  })

  it('accepts that a class or a callback is there', () => {
    accepts(cart.onChange, it => it.is(Truthy))
    accepts(cart.add, it => it.is(Truthy))
    accepts(cart, it => it.property('add').is(Truthy))
    accepts(cart.isEmpty, it => it.isNot(Null))
    accepts(Cart, it => it.is(Truthy))
    accepts(
      cart,
      it => it.property('onChange').isNot(Undefined),
      it => it.property('onChange').isNotEqualTo(undefined),
    )
    accepts(
      () => {},
      it => it.isNot(Undefined),
    )
  })
})
