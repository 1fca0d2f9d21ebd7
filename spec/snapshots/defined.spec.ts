import { expect } from 'chai'
import { adjective, AssertionError, assertThat, between, Negative, Positive, UsageError } from '../../lib'
import { defineSnapshot } from '../../lib/snapshots'
import { printSubject } from '../../lib/snapshots/text'
import { CI, withSettings } from './support'

const textOf = (value: unknown) => printSubject(value).text.replace(/\n */g, ' ')
const check = (value: unknown) => () => withSettings(CI, () => assertThat(value).matchesSnapshot(''))

describe('defineSnapshot', () => {
  it('says what is stored for a class and its subclasses, at any depth and ahead of toJSON', () => {
    class Money {
      cents = 450
      toJSON() {
        return this.cents
      }
    }
    class Debt extends Money {}
    class Fee extends Money {}
    defineSnapshot(Money, () => 'replaced')
    defineSnapshot(Money, money => `CHF ${money.cents / 100}`)
    defineSnapshot(Fee, fee => ({ fee: Object.assign(new Money(), fee) }))
    expect(textOf(new Money())).to.equal('"CHF 4.5"')
    expect(textOf([new Debt(), new Fee()])).to.equal('[ "CHF 4.5", { "fee": "CHF 4.5", }, ]')
  })

  it('opens a value that would be refused', () => {
    class Vault {
      #secret = 1
      open() {
        return this.#secret
      }
    }
    expect(check(new Vault())).to.throw(UsageError, 'defineSnapshot')
    defineSnapshot(Vault, vault => ({ secret: vault.open() }))
    expect(textOf(new Vault())).to.equal('{ "secret": 1, }')
  })

  it('may return the instance, another of its class, or something that holds it', () => {
    class Row {
      constructor(readonly id: number) {}
    }
    defineSnapshot(Row, row => [row, new Row(0), { row }][row.id])
    expect(textOf([0, 1, 2].map(id => new Row(id)))).to.equal(
      '[ Row { "id": 0, }, Row { "id": 0, }, { "row": [Circular], }, ]',
    )
  })

  it('is refused where all instances would print alike, and fails where it throws', () => {
    class Row {}
    for (const result of [undefined, () => 1]) {
      defineSnapshot(Row, () => result as never)
      expect(check([new Row()])).to.throw(
        UsageError,
        /this Row, since its defineSnapshot returned (nothing|a function)/,
      )
    }
    defineSnapshot(Row, () => JSON.parse(''))
    expect(check(new Row())).to.throw(AssertionError, 'SyntaxError')
  })

  it('needs a class and a function', () => {
    for (const type of [Object, Array, {}, () => 1, undefined] as any[]) {
      expect(() => defineSnapshot(type, String)).to.throw(UsageError, 'needs a class')
    }
    expect(() => defineSnapshot(class {}, 'a' as never)).to.throw(UsageError, 'needs a function')
  })
})

describe('an adjective in the subject of a snapshot', () => {
  it('is stored as its name', () => {
    expect(textOf(Positive)).to.equal('<positive>')
    expect(textOf([between(1, 2), adjective('mine', () => true)])).to.equal('[ <between 1 and 2>, <mine>, ]')
  })

  it('matches the fields that were once stored for it, and nothing else does', () => {
    const fields = 'Combinable {\n    "label": "positive",\n    "naming": "phrase",\n    "traits": {},\n  }'
    const stored = `[\n  ${fields},\n  1,\n]`
    expect(printSubject([Positive, 1]).matches(stored)).to.equal(true)
    expect(printSubject([Positive, 1]).matches(stored.replaceAll('  ', '\t'))).to.equal(true)
    for (const other of [
      [Negative, 1],
      [Positive, 2],
      [new (class Combinable {})(), 1],
    ]) {
      expect(printSubject(other).matches(stored)).to.equal(false)
    }
  })
})
