import { expect } from 'chai'
import { AllowingEmpty, containing, containingAllOf, exactly, oneOf, withFields } from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../support/verdicts'

type Check = (it: any, ...tags: any[]) => unknown

const method =
  (name: string, expected: unknown): Check =>
  (it, ...tags) =>
    it[name](expected, ...tags)
const adjective =
  (make: (...args: any[]) => unknown, expected: unknown): Check =>
  (it, ...tags) =>
    it.is(make(expected, ...tags))

const ROWS: [subjects: unknown[], holding: Check[], failing: Check[]][] = [
  [
    ['', 'ab'],
    [
      ...['startsWith', 'endsWith', 'contains'].map(name => method(name, '')),
      ...['containsAllOf', 'containsAnyOf', 'containsInOrder'].map(name => method(name, [''])),
      method('containsInOrder', []),
      adjective(containing, ''),
    ],
    [method('doesntContain', ''), method('containsNoneOf', [''])],
  ],
  [
    ['', 'ab', [], [1]],
    [method('containsAllOf', []), method('containsNoneOf', []), adjective(containingAllOf, [])],
    [method('containsAnyOf', []), method('isOneOf', []), adjective(oneOf, [])],
  ],
  [[{}, { a: 1 }], [method('hasFields', {}), adjective(withFields, {})], []],
]

describe('AllowingEmpty', () => {
  it('gives an empty expected value its verdict in logic', () => {
    for (const [subjects, holding, failing] of ROWS) {
      for (const check of holding)
        expectVerdicts(it => check(it, AllowingEmpty), { holds: subjects, inapplicable: [null] })
      for (const check of failing) expectVerdicts(it => check(it, AllowingEmpty), { fails: subjects })
    }
  })

  it('is named by each refusal that it lifts', () => {
    for (const [[subject], holding, failing] of ROWS) {
      for (const check of [...holding, ...failing]) expectMisuse(subject, check, /add AllowingEmpty\.$/)
    }
  })

  it('changes nothing for a value that is not empty', () => {
    expect(messagesOf('ab', it => it.startsWith('b', AllowingEmpty))).to.eql(messagesOf('ab', it => it.startsWith('b')))
    expectVerdicts(it => it.hasFields({ a: 1 }, AllowingEmpty), { holds: [{ a: 1 }], fails: [{ a: 2 }] })
    expectVerdicts(it => it.is(containing('', AllowingEmpty)), { holds: [['']], fails: [['a']] })
  })

  it("finds '' at each position, the end included", () => {
    expectVerdicts(it => it.contains('', exactly(3), AllowingEmpty), { holds: ['ab'], fails: ['a', 'abc'] })
  })

  it('is refused by a check that has nothing to lift', () => {
    expectMisuse([], it => it.isEqualTo([], AllowingEmpty), /was given AllowingEmpty/)
  })
})
