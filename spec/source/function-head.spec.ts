import { expect } from 'chai'
import { hasOpenParameters } from '../../lib/source/function-head'

const evaluate = (source: string) => new Function(`return ${source}`)()

describe('the head of a function', () => {
  it('tells whether it reads more arguments than its length', () => {
    for (const source of ['(...a) => a', '(a, b = 1) => a', 'function () { return arguments }']) {
      expect(hasOpenParameters(evaluate(source)), source).to.equal(true)
    }
    for (const source of ['a => f(...a)', '(a /* = 1 */) => (a = "arguments")']) {
      expect(hasOpenParameters(evaluate(source)), source).to.equal(false)
    }
  })
})
