import { expect } from 'chai'
import { satisfying } from '../../../lib'
import { adviceFor } from '../../../lib/compare/differences/advice'
import { Comparer } from '../../../lib/compare/comparer'
import { differences } from '../../../lib/compare/differences/differences'
import { DEFAULT_RULES } from '../../../lib/compare/rules'

function advice(actual: unknown, expected: unknown) {
  const comparer = new Comparer(DEFAULT_RULES)
  expect(comparer.equal(actual, expected)).to.equal(false)
  return adviceFor(comparer, actual, expected, differences(comparer, actual, expected, 10))
}

class User {
  constructor(
    readonly id: number,
    readonly loadedAt: number,
  ) {}
  equals(other: User): unknown {
    return this.id === other.id
  }
}

describe('advice on two unequal values', () => {
  it('names UsingEquals only where that makes the whole values equal', () => {
    expect(advice([new User(1, 1)], [new User(1, 2)])).to.eql({ tag: 'UsingEquals' })
    expect(advice([new User(1, 1)], [new User(2, 2)])).to.equal(undefined)
    expect(advice([new User(1, 1), 'a'], [new User(1, 2), 'b'])).to.equal(undefined)
  })

  it('names none where equals throws or gives no boolean', () => {
    class Vague extends User {
      override equals = Object
    }
    expect(advice(new Vague(1, 1), new Vague(1, 2))).to.equal(undefined)
  })

  it('names the paths to exclude where only fields that hold functions differ', () => {
    const form = (id = 1) => ({ id, onSave() {}, rows: [{ onClick() {} }, { onClick() {} }] })
    expect(advice(form(), form())).to.eql({ tag: 'excluding', paths: ['onSave', 'rows.*.onClick'] })
    expect(advice(form(), form(2))).to.equal(undefined)
  })

  it('never advises to exclude everything', () => {
    for (const make of [() => () => {}, () => [() => {}], () => ({ 'a.b'() {} })])
      expect(advice(make(), make())).to.equal(undefined)
  })

  it('runs no block again', () => {
    let runs = 0
    advice([1, new User(1, 1)], [satisfying(it => it.isEqualTo(++runs)), new User(1, 2)])
    expect(runs).to.equal(1)
  })
})
