import { expect } from 'chai'
import { runInNewContext } from 'node:vm'
import { elementsOf, rememberedElements } from '../../lib/values/elements'
import { isCollection, isError, isInstance, isNativePromise, isRegExp, isThenable } from '../../lib/values/kinds'
import { adjectiveOf } from '../../lib/compare/adjective'
import { revoked } from '../compare/pairs'
import { thrownBy } from '../support/verdicts'

describe('kinds of values', () => {
  it('knows nothing of a revoked proxy, and does not throw', () => {
    for (const test of [
      isCollection,
      isError,
      isRegExp,
      isThenable,
      isNativePromise,
      (value: unknown) => adjectiveOf(value) !== undefined,
    ])
      expect(test(revoked())).to.equal(false)
  })

  it('takes any iterable but text for a collection', () => {
    expect([[], new Set(), [].values(), 'a', Object('a'), {}, null].map(isCollection)).to.eql([
      true,
      true,
      true,
      false,
      false,
      false,
      false,
    ])
  })

  it('tells native promises from other thenables', () => {
    const values = [
      runInNewContext('Promise.resolve()'),
      { then() {} },
      Object.assign(() => {}, { then() {} }),
      new WeakMap(),
      1,
    ]
    expect(values.map(isThenable)).to.eql([true, true, true, false, false])
    expect(values.map(isNativePromise)).to.eql([true, false, false, false, false])
  })

  it('finds instances of built-ins among primitives and in other realms', () => {
    class Own {}
    const foreign = runInNewContext('new TypeError()')
    const arrow = Object.assign(() => {}, { prototype: undefined })
    expect([
      isInstance(foreign, Error),
      isInstance(1, Number),
      isInstance(new Own(), Own),
      isInstance(runInNewContext('() => {}'), Function),
    ]).to.not.include(false)
    expect([
      isInstance(foreign, RangeError),
      isInstance(1, Object),
      isInstance(null, Object),
      isInstance({}, Own),
      isInstance(1, arrow),
    ]).to.not.include(true)
  })
})

describe('the elements of an iterator', () => {
  it('are drawn once and remembered', () => {
    const iterator = [1, 2].values()
    expect(rememberedElements(iterator)).to.equal(undefined)
    expect([elementsOf(iterator), elementsOf(iterator), rememberedElements(iterator)]).to.eql([
      [1, 2],
      [1, 2],
      [1, 2],
    ])
  })

  it('throw again what drawing threw, so that the remains do not pass for empty', () => {
    const error = new Error('broken')
    const iterator = (function* () {
      yield 1
      throw error
    })()
    expect(thrownBy(() => elementsOf(iterator))).to.equal(error)
    expect(thrownBy(() => elementsOf(iterator))).to.equal(error)
    expect(rememberedElements(iterator)).to.equal(undefined)
  })

  it('are drawn afresh from an iterable that makes new iterators', () => {
    const source = [1]
    const iterable = { [Symbol.iterator]: () => source.values() }
    expect(elementsOf(iterable)).to.eql([1])
    source.push(2)
    expect(elementsOf(iterable)).to.eql([1, 2])
  })
})
