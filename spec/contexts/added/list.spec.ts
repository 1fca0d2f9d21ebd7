import { expect } from 'chai'
import { IgnoringCase, Negative } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../../support/verdicts'

describe('isSubsetOf on a list', () => {
  it('needs an entry for each element', () => {
    expectVerdicts(it => it.isSubsetOf([1, 2, Negative]), {
      holds: [[], [2, 2, -5], new Int8Array([1])],
      fails: [[1, 3], [undefined]],
      inapplicable: ['1', null],
    })
    expectVerdicts(it => it.isSubsetOf(new Set([{ a: 'x' }]), IgnoringCase), { holds: [[{ a: 'X' }]] })
  })

  it('names the elements that are outside', () => {
    expect(messagesOf([1, 3], it => it.isSubsetOf([1, 2]))[0].split('\n')).to.deep.equal([
      'subject should be a subset of [1, 2], but was [1, 3]',
      '  unexpected: 3 at [1]',
    ])
    expectMisuse(['a'], it => it.isSubsetOf('abc'), /needs an array/)
  })
})
