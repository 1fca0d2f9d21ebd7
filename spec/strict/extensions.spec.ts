import { expect } from 'chai'
import * as library from '../../lib'
import { messagesOf } from '../support/verdicts'
import { accepts, refuses, strictly } from './support'

const { AllowingEmpty, assertThat, defineContext, Empty, extend, Null, Positive, withFields } = library as any

describe('strict mode, on a pattern or a subject that says nothing', () => {
  it('refuses {} inside hasFields and withFields', () => {
    const user = { name: 'Ann', errors: { name: 'short' }, roles: [{ id: 1 }] }
    refuses(user, it => it.hasFields({ name: 'Ann', errors: {} }), /^hasFields was given \{\} at \.errors.*Empty/)
    refuses(user, it => it.hasFields({ roles: [{}] }), /at \.roles\[0\]/)
    refuses([user], it => it.contains(withFields({ errors: {} })), /at \.errors/)
    accepts(
      { errors: {}, roles: [] },
      it => it.hasFields({ errors: Empty, roles: [] }),
      it => it.isEqualTo({ errors: {}, roles: [] }),
      it => it.hasFields({ errors: {} }, AllowingEmpty),
    )
  })

  it('refuses a context as the subject or as the expected value', () => {
    const message = /was given a context in place of a value/
    refuses({ id: null }, it => assertThat(it.property('id')).isNot(Null), message)
    refuses({ a: 1, b: 1 }, it => it.property('a').isNotEqualTo(it.property('b')), message)
    accepts({ a: 1, b: 2 }, it => it.property('a').isNotEqualTo(it.property('b').content))
  })

  it('takes a revoked proxy as it does otherwise', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    accepts(proxy, it => it.isSameAs(proxy))
  })
})

describe('strict mode, on extensions', () => {
  const holds = it => it.check('be fine', () => true)

  before(() => {
    extend('number', { isLargeAmount: it => it.is(Positive) && it.content > 100 })
    extend('any', { isPresentHandler: it => it.isNot(Null), isStrictlyNoted: it => it.property('x') && holds(it) })
  })

  it('refuses one that returns false, and lets its failure stand', () => {
    refuses(5, it => it.isLargeAmount(), /isLargeAmount returned false, which fails nothing.*it\.check/)
    accepts(500, it => it.isLargeAmount())
    expect(strictly(() => messagesOf(-1, it => it.isLargeAmount()))).to.have.length(1)
  })

  it('leaves alone what an implementation calls', () => {
    accepts(
      new Date().getTime,
      it => it.isPresentHandler(),
      it => it.isStrictlyNoted(),
    )
  })

  it('takes the later of two contexts that both recognise the subject', () => {
    defineContext('strictEmail', value => typeof value === 'string', { isWellFormedBrand: it => it.fail('email') })
    defineContext('strictIban', value => typeof value === 'string', { isWellFormedBrand: holds })
    accepts('CH93', it => it.isWellFormedBrand())
  })
})
