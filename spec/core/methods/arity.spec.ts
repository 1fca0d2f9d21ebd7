import { expect } from 'chai'
import '../../../lib'
import '../../../lib/de'
import '../../../lib/dom'
import '../../../lib/files'
import '../../../lib/http'
import '../../../lib/json'
import '../../../lib/snapshots'
import '../../../lib/spies'
import { methods } from '../../../lib/core/methods/method'
import { closerOf, sourceOf, tokensOf } from '../../../lib/source/tokens'

/** Whether a function may read more arguments than its `length` says: by a rest parameter, a default or `arguments`. */
function hasOpenParameters(fn: unknown): boolean {
  const tokens = tokensOf(sourceOf(fn))
  const texts = tokens.map(({ text }) => text)
  const parameters = texts[1] === '=>' ? [] : texts.slice(0, closerOf(tokens, texts.indexOf('(')))
  return parameters.includes('...') || parameters.includes('=') || texts.includes('arguments')
}

describe('a built-in method with a rest or default parameter', () => {
  it('is told from one without', () => {
    const isOpen = (source: string) => hasOpenParameters(new Function(`return ${source}`)())
    const open = ['(...a) => a', '(a, b = 1) => a', 'function () { return arguments }']
    expect(open.filter(isOpen)).to.eql(open)
    expect(['a => f(...a)', '(a, b) => f(...a, (b = 1))'].filter(isOpen)).to.eql([])
  })

  it('says its arity, which its length would understate', () => {
    const silent = [...methods.values()].filter(({ implementations }) =>
      implementations.some(({ builtIn, arity, run }) => builtIn && arity === run.length - 1 && hasOpenParameters(run)),
    )
    expect(silent.map(({ name }) => name)).to.eql([])
  })
})
