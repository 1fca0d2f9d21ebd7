import { expect } from 'chai'
import { bunWithoutTailCalls, HOSTS } from './support/hosts'
import { fixture } from './support/project'
import { type Outcome, type Runner, RUNNERS, runSpecs, withArgs } from './support/runners'

const { bun, deno } = HOSTS
const withTools = withArgs(RUNNERS.mocha, '--require', 'must-satisfy/mocha', '--require', 'must-satisfy/register')
const source = fixture('hosts/reports.mjs')

interface Report {
  readonly message: string
  readonly locations: string[]
  readonly stacks: string[]
}

const reportsUnder = (runner: Runner): Record<string, Report> =>
  JSON.parse(runSpecs({ ...runner, extension: 'mjs' }, { reports: source }).read('reports.json'))

const lineOf = (code: string) => source.slice(0, source.indexOf(code)).split('\n').length
const withoutColumns = (text: string) => text.replace(/(?<=\.mjs:\d+):\d+/g, '')

describe('reports', () => {
  let onNode: Record<string, Report>
  before(() => (onNode = reportsUnder(RUNNERS.node)))

  for (const runner of [RUNNERS.node, RUNNERS.jest, RUNNERS.vitest, withTools, bun, deno]) {
    it(`hold no frame of any of our bundles under ${runner.name}`, () => {
      const reports: Record<string, Report> = JSON.parse(runSpecs(runner, { reports: source }).read('reports.json'))
      expect(reports).to.include.keys('json', 'spies', 'de', 'snapshots', 'cause')
      for (const [name, { message, stacks }] of Object.entries(reports)) {
        expect(stacks[0], name).to.include('reports.spec.')
        expect([message, ...stacks].join('\n'), name).not.to.match(/must-satisfy[/\\]dist/)
      }
    })
  }

  it('name the subject and give its line on Node', () => {
    expect(onNode.chain.message).to.match(/^order\.total should/)
    expect(onNode.chain.locations.map(withoutColumns)).to.deep.equal([
      `reports.spec.mjs:${lineOf('.is(Odd) // chain')}`,
    ])
  })

  for (const runner of [bunWithoutTailCalls, deno]) {
    it(`have the same names and lines under ${runner.name}`, () => {
      const essence = (reports: Record<string, Report>) =>
        Object.values(reports).map(({ message, locations }) =>
          [message.split('\n')[0], ...locations].map(withoutColumns),
        )
      expect(essence(reportsUnder(runner))).to.deep.equal(essence(onNode))
    })
  }

  it('have them under bun test, except for a call whose result is returned', () => {
    const reports = reportsUnder(bun)
    const headline = ({ message }: Report) => message.split('\n')[0]
    for (const name of Object.keys(onNode).filter(name => name !== 'returned')) {
      expect(headline(reports[name])).to.equal(headline(onNode[name]))
    }
    for (const name of ['chain', 'several', 'must', 'async']) {
      expect(reports[name].locations.map(withoutColumns)).to.deep.equal(onNode[name].locations.map(withoutColumns))
    }
    expect(headline(reports.returned)).to.match(/^the value should/)
  })
})

const PRELUDE = `import { test } from 'node:test'
import { assertThat, mustSatisfy, Positive } from 'must-satisfy'
const later = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds, -1))
const check = promise => mustSatisfy(promise, it => it.resolves(value => value.is(Positive)))
const helper = async promise => { await check(promise) }
const next = () => test('next', async () => { await later(300) })
`

const FORGOTTEN = {
  'fails during a later test': "test('a', () => { check(later(5)) }); next()",
  'follows assertThat': "test('a', () => { assertThat(later(5)).resolves(value => value.is(Positive)) }); next()",
  'is followed by then': "test('a', () => { check(later(5)).then(() => {}) }); next()",
  'is in an async helper': "test('a', () => { helper(later(5)) }); next()",
  'fails at once in the last test': "test('a', () => { check(Promise.resolve(-1)) })",
  'fails after the last test': "test('a', () => { check(later(300)) })",
  'never ends': "test('a', () => { check(new Promise(() => {})) })",
}

/** `bun test` ends the process without an event. */
const MISSED_BY_BUN = ['fails after the last test', 'never ends']

for (const host of Object.values<Runner>(HOSTS)) {
  describe(host.name, () => {
    const runTest = (test: string): Outcome => runSpecs(host, { forgetful: PRELUDE + test })

    it('gives the verdicts that Node gives', () => {
      const { status, passed, output } = runSpecs(host, { passing: fixture('runners/passing.mjs') })
      expect({ status, passed }, output).to.deep.equal({ status: 0, passed: 6 })
    })

    it('counts each failure, and shows its report', () => {
      const { status, failed, output, read } = runSpecs(host, { failing: fixture('runners/failing.mjs') })
      expect({ status, failed }, output).to.deep.equal({ status: 1, failed: 14 })
      for (const name of ['single', 'several', 'async', 'must']) expect(output).to.include(read(`${name}.txt`))
    })

    for (const [name, test] of Object.entries(FORGOTTEN)) {
      if (host === bun && MISSED_BY_BUN.includes(name)) continue
      it(`fails on a check that is not awaited and ${name}`, () => {
        const { status, output } = runTest(test)
        expect(status, output).to.equal(1)
        expect(output).to.match(/should be positive, but was -1|Add the missing await/)
      })
    }

    it('takes a returned promise for awaited', () => {
      const { passed, failed, output } = runTest("test('a', () => check(later(5))); next()")
      expect({ passed, failed }, output).to.deep.equal({ passed: 1, failed: 1 })
      expect(output.split('AssertionError: ')).to.have.length(2)
    })

    it('passes if the check holds, or its failure is expected', () => {
      const { status, output } = runTest(`
        test('a', () => { check(Promise.resolve(1)) })
        test('b', () => check(later(5).then(() => 1)))
        test('c', async () => { await check(later(5)).then(() => { throw new Error('it passed') }, () => {}) })
        test('d', async () => { try { await check(later(5)) } catch { return } throw new Error('it passed') })
        next()`)
      expect(status, output).to.equal(0)
    })
  })
}
