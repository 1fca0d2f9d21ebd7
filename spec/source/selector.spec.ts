import { expect } from 'chai'
import { mustSatisfy, UsageError } from '../../lib'
import { chainOfSelector, pathsRead } from '../../lib/source/selector'
import { expectMisuse, expectVerdicts, rejectionOf } from '../support/verdicts'

const compile = (source: string) => new Function('key', `return ${source}`)('total')

describe('the source of a selector', () => {
  it('gives the paths that it reads', () => {
    const PATHS = {
      'o => o.a.b > o["c d"][0] && other.o.x': [
        ['a', 'b'],
        ['c d', 0],
      ],
      'o => `${o.a} o.b` /* o.c */ + o?.d?.[`e`].includes(1)': [['a'], ['d', 'e']],
      'function ({ a, b: c, d: { e } }) { return a.x + c + e }': [['a', 'x'], ['b']],
      'async o => o[key].a + o["\\n"]': [[], []],
      '() => 1': [],
      'class {}': [],
    }
    for (const [source, paths] of Object.entries(PATHS)) expect(pathsRead(compile(source)), source).to.eql(paths)
  })

  it('gives the holder of what it selects, where the keys to it are written out', () => {
    const HOLDERS = {
      'o => o.a': [],
      'o => o.a[0][key]': ['a', 0],
      'function (o) { return o.a.b; }': ['a'],
      'o => o[key].a': undefined,
      'o => o.a()': undefined,
      'o => o.a().b': undefined,
      'o => o.a || o.b': undefined,
      'o => { return o.a; o.b }': undefined,
    }
    for (const [source, keys] of Object.entries(HOLDERS))
      expect(chainOfSelector(compile(source))?.holderKeys, source).to.eql(keys)
  })
})

describe('a method that a selector picks', () => {
  class Cart {
    #count = 0
    lines = [1]
    parts = [this]
    total() {
      return this.lines.length
    }
    count() {
      return this.#count
    }
    async load() {
      return this.lines
    }
    parse() {
      throw new TypeError('no digits')
    }
  }
  const index = 0

  it('is called on its object when its key is computed', () => {
    for (const key of ['total', 'count']) {
      expectVerdicts(it => it.its((cart: any) => cart[key]).throws(), { fails: [new Cart()] })
      expectVerdicts(it => it.its((cart: any) => cart.parts[0][key]).doesntThrow(), { holds: [new Cart()] })
    }
  })

  it('is refused when it fails for want of an object that the source does not tell', async () => {
    const selectors = [
      (cart: Cart) => cart.parts[index].total,
      ({ count }: Cart) => count,
      (cart: Cart) => cart.lines.slice().pop,
    ]
    for (const selector of selectors) expectMisuse(new Cart(), it => it.its(selector).throws(), /which object/)
    const loading = mustSatisfy(new Cart(), async it => await it.its(({ load }) => load).rejects())
    expect(await rejectionOf(loading)).to.be.instanceOf(UsageError)
  })

  it('may throw for a reason of its own', () => {
    const selectors = [
      ({ parse }: Cart) => parse,
      (cart: any) => () => cart.absent.total(),
      (cart: Cart) => cart.total.bind({}),
    ]
    for (const selector of selectors) expectVerdicts(it => it.its(selector).throws(TypeError), { holds: [new Cart()] })
  })
})
