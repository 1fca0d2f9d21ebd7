import { expect } from 'chai'
import {
  AllowingEmpty,
  ByIdentity,
  exactly,
  excluding,
  IgnoringUndefined,
  IgnoringWhitespace,
  Pedantic,
  Positive,
} from '../../lib'
import { reload } from '../core/reload'
import { expectMisuse, expectVerdicts, messagesOf } from '../support/verdicts'

describe('tags', () => {
  it('each set their own rule', () => {
    const ann = { id: 1 }
    expectVerdicts(it => it.isEqualTo({}, IgnoringUndefined), { holds: [{ a: undefined }], fails: [{ a: null }] })
    expectVerdicts(it => it.isEqualTo('a b', IgnoringWhitespace), { holds: [' a\r\n b'], fails: ['ab', 'A b'] })
    expectVerdicts(it => it.contains(ann, ByIdentity), { holds: [[ann]], fails: [[{ id: 1 }]] })
    expectVerdicts(it => it.isEqualTo([0], Pedantic), { holds: [[0]], fails: [[-0]] })
  })

  it('are told from a mock without reading it', () => {
    const strictMock = new Proxy(new (class Mock {})(), {
      get(_, key) {
        if (typeof key === 'symbol' && key.description?.includes('tag')) throw new Error('read')
      },
    })
    expect(messagesOf(strictMock, it => it.isSameAs(strictMock))).to.deep.equal([])
  })

  it('print by their names where they are out of place', () => {
    expectMisuse([1], it => it.hasLength(exactly(1)), /but was given exactly\(1\)\.$/)
    expectMisuse(1, it => it.is(Pedantic), /but was given Pedantic\.$/)
  })

  it('refuse a path that excludes everything', () => {
    for (const path of ['**', '**.*', '*.**']) expect(() => excluding('id', path)).to.throw(/leaves nothing to compare/)
  })

  describe('of a second copy of the package', () => {
    const other = reload('vocabulary/tags')

    it('set rules, counts and flags', () => {
      expect(other.AllowingEmpty).not.to.equal(AllowingEmpty)
      expectVerdicts(it => it.isEqualTo({ a: 'x', n: 1 }, other.IgnoringCase, other.within(1), other.excluding('id')), {
        holds: [{ a: 'X', n: 2, id: 7 }],
        fails: [{ a: 'X', n: 3 }],
      })
      expectVerdicts(it => it.contains('a', other.exactly(2), other.IgnoringCase), { holds: ['aA'], fails: ['a'] })
      expectVerdicts(it => it.isBetween(0, 1, other.Exclusive), { holds: [0.5], fails: [1] })
      expectVerdicts(it => it.each((n: any) => n.is(Positive), other.AllowingEmpty), { holds: [[]] })
      expectVerdicts(it => it.containsExactly([1, 2]).and(other.InTheSameOrder), { holds: [[1, 2]], fails: [[2, 1]] })
    })

    it('are refused where ours are', () => {
      expectMisuse(1, it => it.isNotEqualTo(other.IgnoringCase), /needs an expected value/)
      expectMisuse(1, it => it.isBetween(0, 1, other.IgnoringCase), /only the tag Exclusive.* given IgnoringCase/)
    })
  })
})
