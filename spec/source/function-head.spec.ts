import { expect } from 'chai'
import { formOf, hasOpenParameters } from '../../lib/source/function-head'

const evaluate = (source: string) => new Function(`return ${source}`)()

describe('the head of a function', () => {
  it('tells how it was written', () => {
    const forms = {
      class: ['class A {}', 'class {}'],
      function: ['function () {}', 'async function f() {}', 'Math.max'],
      arrow: ['() => 1', 'x => x', 'async x => x', 'async () => 1', 'async => 1'],
      method: ['{ a() {} }.a', '{ async a() {} }.a', '{ class() {} }.class', '{ *a() {} }.a'],
    }
    for (const [form, sources] of Object.entries(forms)) {
      for (const source of sources) expect(formOf(evaluate(source)), source).to.equal(form)
    }
  })

  it('tells whether it reads more arguments than its length', () => {
    for (const source of ['(...a) => a', '(a, b = 1) => a', 'function () { return arguments }']) {
      expect(hasOpenParameters(evaluate(source)), source).to.equal(true)
    }
    for (const source of ['a => f(...a)', '(a /* = 1 */) => (a = "arguments")']) {
      expect(hasOpenParameters(evaluate(source)), source).to.equal(false)
    }
  })
})
