import { expect } from 'chai'
import { containing, exactly, IgnoringAnsi, IgnoringCase, matching } from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../support/verdicts'

const green = (text: string) => `\x1b[32m${text}\x1b[39m`
const output = `${green('3')} tests ${green('passed')}`

describe('IgnoringAnsi', () => {
  const checks: ((it: any, ...tags: unknown[]) => unknown)[] = [
    (it, ...tags) => it.isEqualTo('3 tests passed', ...tags),
    (it, ...tags) => it.startsWith('3 tests', ...tags),
    (it, ...tags) => it.endsWith('tests passed', ...tags),
    (it, ...tags) => it.contains('3 tests', exactly(1), ...tags),
    (it, ...tags) => it.contains(green('3 tests'), ...tags),
    (it, ...tags) => it.containsAllOf(['3 tests'], ...tags),
    (it, ...tags) => it.containsInOrder(['3 ', ' passed'], ...tags),
    (it, ...tags) => it.matches(/^\d tests/, ...tags),
    (it, ...tags) => it.is(containing('3 TESTS', IgnoringCase, ...(tags as []))),
    (it, ...tags) => it.is(matching(/^3/, ...(tags as []))),
    (it, ...tags) => it.lines().contains('3 tests passed', ...tags),
  ]

  it('leaves the escapes out of both sides, in equality and in each search', () => {
    for (const check of checks) {
      expectVerdicts(it => check(it, IgnoringAnsi), { holds: [output], fails: [green('none')] })
      expectVerdicts(it => check(it), { fails: [output] })
    }
    expectVerdicts(it => it.doesntContain('32', IgnoringAnsi), { holds: [output], fails: ['3\x1b[1m2'] })
  })

  it('shows the text that was searched', () => {
    expect(messagesOf(output, it => it.contains('failed', IgnoringAnsi))).to.eql([
      'subject should contain "failed" (ignoring terminal escapes), but was "3 tests passed"',
    ])
  })

  it('searches and shows the elements of a collection without them too', () => {
    expectVerdicts(it => it.contains(containing('3 tests'), IgnoringAnsi), { holds: [[output]], fails: [[1, 'a']] })
    expect(messagesOf([output], it => it.containsExactly(['none'], IgnoringAnsi))[0]).to.equal(
      'subject should contain exactly ["none"] (ignoring terminal escapes), but was ["3 tests passed"]\n' +
        '  missing:    "none"\n  unexpected: "3 tests passed" at [0]',
    )
  })

  it('refuses to look for escapes alone', () => {
    expectMisuse(output, it => it.contains('\x1b[32m', IgnoringAnsi), /only terminal escapes/)
  })
})
