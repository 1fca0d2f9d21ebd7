import { expect } from 'chai'
import { IgnoringCase } from '../../../lib'
import { messageOf, unreadable } from '../../compare/pairs'
import { expectMisuse, expectVerdicts } from '../../support/verdicts'

describe('checks on sets', () => {
  const TABLE = {
    isSubsetOf: {
      holds: ['', 'A'],
      fails: ['ac'],
      message: 'be a subset of [1, 2], but was Set { 1, 3 }\n  unexpected: 3 at [1]',
    },
    isSupersetOf: {
      holds: ['ABC'],
      fails: ['', 'a'],
      message: 'be a superset of [1, 2], but was Set { 1, 3 }\n  missing:    2',
    },
    isDisjointFrom: {
      holds: ['', 'c'],
      fails: ['cA'],
      message: 'be disjoint from [1, 2], but was Set { 1, 3 }\n  found: 1 at [0]',
    },
  }
  for (const [name, { holds, fails, message }] of Object.entries(TABLE)) {
    it(name, () => {
      const sets = (texts: string[]) => texts.map(text => new Set(text))
      expectVerdicts(it => it[name](['a', 'b'], IgnoringCase), {
        holds: sets(holds),
        fails: sets(fails),
        inapplicable: [new Map([['a', 1]]), null],
      })
      expectVerdicts(it => it[name]([{ a: 1 }]), { inapplicable: [new Set([unreadable()])] })
      expect(messageOf(new Set([1, 3]), it => it[name]([1, 2]))).to.equal(`subject should ${message}`)
      expectMisuse(new Set(), it => it[name]('ab'), /an array or another collection/)
    })
  }
})
