import { expect } from 'chai'
import { atLeast, atMost, exactly, IgnoringCase, InTheSameOrder, Positive } from '../../lib'
import { genau, hoechstens, InGleicherReihenfolge, zumindest } from '../../lib/de'
import { expectMisuse, expectVerdicts, messagesOf, reportOn, verdictOf } from '../support/verdicts'

const TEXTS = ['', 'a', 'aa', 'aaa', 'Ab', 'ab']
const COLLECTIONS = [[], ['a'], ['a', 'a'], ['b', 'a'], ['A', 'b'], new Set(['a', 'b'])]

describe('the German names', () => {
  const pairs: [string, unknown[], string, unknown[]][] = [
    ['enthaelt', ['a'], 'contains', ['a']],
    ['enthaelt', ['a', genau(2)], 'contains', ['a', exactly(2)]],
    ['enthaelt', ['a', zumindest(1), hoechstens(2)], 'contains', ['a', atLeast(1), atMost(2)]],
    ['enthaeltNicht', ['a', IgnoringCase], 'doesntContain', ['a', IgnoringCase]],
    ['enthaeltAlle', [['a', 'b'], IgnoringCase], 'containsAllOf', [['a', 'b'], IgnoringCase]],
    ['enthaeltGenau', [['a', 'b']], 'containsExactly', [['a', 'b']]],
  ]

  for (const [index, [name, args, original, originalArgs]] of pairs.entries()) {
    it(`give the verdicts and reports of ${original} (${index + 1})`, () => {
      const verdicts = new Set<string>()
      for (const subject of [...TEXTS, ...COLLECTIONS, null, 7]) {
        const verdict = verdictOf(subject, it => it[original](...originalArgs))
        verdicts.add(verdict)
        expect(verdictOf(subject, it => it[name](...args))).to.equal(verdict)
        if (verdict === 'does not apply') continue
        expect(messagesOf(subject, it => [it[name](...args), it.not[name](...args)])).to.deep.equal(
          messagesOf(subject, it => [it[original](...originalArgs), it.not[original](...originalArgs)]),
        )
      }
      expect([...verdicts]).to.have.members(['holds', 'fails', 'does not apply'])
    })
  }

  it('add the order with und, or with and', () => {
    const table = { holds: [[1, 2]], fails: [[2, 1], [1]] }
    expectVerdicts(it => it.enthaeltGenau([1, Positive]).und(InGleicherReihenfolge), table)
    expectVerdicts(it => it.enthaeltGenau([1, Positive]).and(InTheSameOrder), table)
  })

  it('point to the line of the spec', () => {
    expect(reportOn([1], it => it.enthaelt(2)).failures[0].location).to.include('names.spec.ts')
  })

  it('refuse what the English names refuse', () => {
    expectMisuse([1], it => it.enthaelt(), /needs an expected value/)
    expectMisuse('a', it => it.enthaeltAlle([]), /empty list/)
    expectMisuse([1], it => it.enthaelt(1).und(InGleicherReihenfolge), /can only follow/)
    expectMisuse([1], it => it.not.enthaeltGenau([2]).und(InGleicherReihenfolge), /can only follow/)
    expectMisuse([1], it => it.enthaeltGenau([1]).und(), /InTheSameOrder/)
  })
})
