import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import * as library from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../../support/verdicts'

const { Anything, Blank, Falsy, Null, Nullish, Positive, satisfying, Truthy, Undefined } = library

describe('adjectives', () => {
  const tables = {
    Null: { holds: [null], fails: [undefined, 0, ''] },
    Undefined: { holds: [undefined], fails: [null, 0] },
    Nullish: { holds: [null, undefined], fails: [0, '', false] },
    Truthy: { holds: [1, 'a', {}, []], fails: [0, '', null, NaN, 0n] },
    Falsy: { holds: [0, '', null, undefined], fails: [1, []] },
    Anything: { holds: [undefined, null, 0, {}] },
    Positive: { holds: [1, 0.1, Infinity, 1n], fails: [0, -0, -1, 0n], inapplicable: [NaN, '1', null] },
    Negative: { holds: [-1, -Infinity, -1n], fails: [0, -0, 1], inapplicable: [NaN, '-1'] },
    Zero: { holds: [0, -0, 0n], fails: [1, NaN, 1n], inapplicable: ['0', null] },
    Odd: { holds: [1, -3, 3n, -3n], fails: [0, 2, 2.5, 1.5, NaN, Infinity], inapplicable: ['1'] },
    Even: { holds: [0, -2, 2n, 2 ** 60], fails: [1, 2.5, NaN, -Infinity, 2n ** 60n + 1n], inapplicable: [null] },
    Integer: { holds: [1, -0, 1n], fails: [0.5, NaN, Infinity], inapplicable: ['1'] },
    Finite: { holds: [0.5, 1n], fails: [NaN, Infinity, -Infinity], inapplicable: ['1'] },
    NotANumber: { holds: [NaN], fails: [1, 1n, Infinity], inapplicable: ['a', undefined] },
    Blank: { holds: ['', ' \t\n\u00a0'], fails: [' a '], inapplicable: [null, [], 0] },
    ValidDate: {
      holds: [new Date(0), runInNewContext('new Date')],
      fails: [new Date(NaN)],
      inapplicable: [0, '2020-01-01'],
    },
  }
  for (const [name, table] of Object.entries(tables)) {
    it(`${name} holds, fails and does not apply where it should`, () => {
      expectVerdicts(it => it.is(library[name]), table)
    })
  }
})

describe('is and isNot', () => {
  it('isNot is the opposite, where the adjective applies', () => {
    expectVerdicts(it => it.isNot(Positive), { holds: [0], fails: [1], inapplicable: [NaN, null] })
    expectVerdicts(it => it.isNot(Undefined), { holds: [null, 0], fails: [undefined] })
  })

  it('isNot(Null) also rejects undefined', () => {
    expectVerdicts(it => it.isNot(Null), { holds: [0, '', false], fails: [null, undefined] })
    expect(messagesOf(undefined, it => it.isNot(Null))).to.eql([
      'subject should not be null or undefined, but was undefined',
    ])
    expect(messagesOf(undefined, it => it.is(Null))).to.eql(['subject should be null, but was undefined'])
  })

  it('take booleans, and nothing that is merely like one', () => {
    expectVerdicts(it => it.is(true), { holds: [true], fails: [false], inapplicable: [1, 'true', null] })
    expectVerdicts(it => it.isNot(false), { holds: [true], fails: [false], inapplicable: [1, undefined] })
    expect(messagesOf(true, it => it.isNot(true))).to.eql(['subject should not be true, but was true'])
  })

  it('say when an adjective does not apply', () => {
    expect(messagesOf(5, it => it.isNot(Blank))).to.eql(['subject should not be blank, but that does not apply to 5'])
  })

  it('run their block only if they hold', () => {
    expect(messagesOf(1, it => it.is(Positive, n => n.fail('ran')))).to.eql(['subject: ran'])
    expect(messagesOf(0, it => it.is(Positive, n => n.fail('ran')))).to.eql(['subject should be positive, but was 0'])
  })

  it('refuse a value, or a second adjective', () => {
    expectMisuse(1, it => it.is(1), /use isEqualTo/)
    expectMisuse(1, it => it.isNot(null), /needs an adjective/)
    expectMisuse(0, it => it.is(Positive, Truthy), /needs a block/)
  })
})

describe('isOfType', () => {
  class Animal {}
  class Dog extends Animal {}

  it('takes classes and subclasses', () => {
    expectVerdicts(it => it.isOfType(Animal), { holds: [new Animal(), new Dog()], fails: [{}, null, Animal, 1] })
    expectVerdicts(it => it.isNotOfType(Dog), { holds: [new Animal(), null], fails: [new Dog()] })
  })

  it('takes typeof names, with null no object', () => {
    expectVerdicts(it => it.isOfType('object'), { holds: [{}, []], fails: [null, () => {}] })
    expectVerdicts(it => it.isOfType('undefined'), { holds: [undefined], fails: [null] })
  })

  it('takes primitives for their classes, and built-ins of another realm', () => {
    expectVerdicts(it => it.isOfType(String), { holds: ['a', new String('a')], fails: [1] })
    expectVerdicts(it => it.isOfType(Object), { holds: [{}, runInNewContext('[]')], fails: [1, 'a'] })
    expectVerdicts(it => it.isOfType(Error), {
      holds: [runInNewContext('new TypeError')],
      fails: [{ name: 'Error', message: '' }],
    })
    expectVerdicts(it => it.isOfType(TypeError), {
      holds: [runInNewContext('new TypeError')],
      fails: [runInNewContext('new RangeError')],
    })
    expectVerdicts(it => it.isOfType(Function), { holds: [() => {}, runInNewContext('() => {}')], fails: [{}] })
  })

  it('names both types, and tells classes of one name apart', () => {
    expect(messagesOf(new Animal(), it => it.isOfType(Dog))).to.eql([
      'subject should be of type Dog, but was of type Animal: Animal {}',
    ])
    expect(messagesOf(null, it => it.isOfType('string'))).to.eql(['subject should be of type string, but was null'])
    expect(messagesOf('a', it => it.isNotOfType('string'))).to.eql([
      'subject should not be of type string, but was of type string: "a"',
    ])
    expect(messagesOf(new Dog(), it => it.isOfType(class Dog {}))[0]).to.include(
      'two different classes, both named Dog',
    )
  })

  it('refuses what is no type', () => {
    for (const type of [undefined, 'text', 'array', () => {}, {}])
      expectMisuse(1, it => it.isNotOfType(type), /needs a class/)
    expectMisuse(1, it => it.isOfType('string', 'number'), /needs a block/)
    expectMisuse(1, it => it.isNotOfType('string', 'number'), /takes no such argument/)
  })
})

describe('a promise that was not awaited', () => {
  const checks: ((it: any) => unknown)[] = [
    it => it.is(Truthy),
    it => it.is(Anything),
    it => it.isNot(Null),
    it => it.isNot(Nullish),
    it => it.isNot(Falsy),
    it => it.isNotEqualTo(1),
    it => it.not.isEqualTo(null),
    it => it.isEqualTo(Truthy),
    it => it.isNotSameAs(1),
    it => it.not.isOneOf([1]),
    it => it.isOfType(Object),
    it => it.isOfType('object'),
    it => it.isNotOfType(Error),
    it => it.not.hasProperty('error'),
    it => it.not.hasFields({ ok: false }),
    it => it.property('error').is(Undefined),
    it => it.its(user => user.error).is(Undefined),
    it => it.all(same => same.isNot(Null)),
  ]

  it('is refused by checks that any promise would pass, and is silenced', () => {
    for (const check of checks) expectMisuse(Promise.reject(new Error('unheard')), check, /forget to await/)
    expectMisuse(runInNewContext('Promise.resolve()'), it => it.isNot(Null), /forget to await/)
  })

  it('can still be checked as a promise, and as a part', () => {
    const promise = Promise.resolve(1)
    expect(
      messagesOf(promise, it =>
        it.isOfType(Promise).isSameAs(promise).isNotSameAs(Promise.resolve()).isNotEqualTo(Promise.resolve()),
      ),
    ).to.eql([])
    expect(
      messagesOf({ promise }, it =>
        it
          .hasFields({ promise: satisfying(p => p.isNot(Null)) })
          .property('promise')
          .isNot(Null),
      ),
    ).to.eql([])
  })

  it('gets a hint where the check fails anyway', () => {
    expect(messagesOf(Promise.resolve(1), it => it.isEqualTo(1))[0]).to.include('is an await missing?')
  })
})
