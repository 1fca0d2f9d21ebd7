import { expect } from 'chai'
import { type Case, casesFor, JEST_RETRIES, sourceOf, validCasesFor } from './fixtures/plugin/cases'
import { CHECK_LINE, FIRST_LINE, runWithPlugin } from './fixtures/plugin/runners'
import { type Runner, RUNNERS, withFiles } from './support/runners'
import { type Node, nodes, thisNode } from './support/tools'

const { mocha, parallel, jest, jestWorkers, jsdom, vitest, vitestVm, node: nodeTest } = RUNNERS

const SET_UPS: [Runner, Node][] = [
  ...nodes.flatMap(node => [mocha, nodeTest].map((runner): [Runner, Node] => [runner, node])),
  ...[parallel, jest, jestWorkers, jsdom, vitest, vitestVm].map((runner): [Runner, Node] => [runner, thisNode]),
]

/** With one file, mocha would not start a worker. */
const othersFor = (runner: Runner) =>
  runner === parallel ? { other: "test('other', () => { must(true) })" } : undefined

function judgeEach(runner: Runner, node: Node, cases: Case[]) {
  let run: ReturnType<typeof runWithPlugin>
  before(() => (run = runWithPlugin(runner, { ...othersFor(runner), cases: sourceOf(cases) }, node)))

  it('fails the run', () => expect(run.status, run.output).to.be.above(0))

  cases.forEach(([name, source, error], index) => {
    it(`${error ? 'fails' : 'passes'} the test: ${name}`, () => {
      expect([...run.verdicts.keys()]).to.include(name)
      const verdict = run.verdicts.get(name)
      if (error === undefined) return void expect(verdict).to.equal(undefined)
      expect(verdict).to.match(error)
      const line = new RegExp(`cases\\.spec\\.\\w+:(?:${FIRST_LINE + index}|${CHECK_LINE}):`)
      if (source !== '' && !source.includes('expect.assertions')) expect(verdict).to.match(line)
    })
  })
}

for (const [runner, node] of SET_UPS) {
  describe(`the plugin under ${runner.name} on Node ${node.major}`, () => {
    const runTests = (tests: string) => runWithPlugin(runner, { ...othersFor(runner), cases: tests }, node)

    describe('with slips among valid tests', () => judgeEach(runner, node, casesFor(runner)))

    it('passes a run of valid tests', () => {
      const { status, output } = runTests(sourceOf(validCasesFor(runner)))
      expect(status, output).to.equal(0)
    })

    it('fails the run, and no other test, for a failure that comes after its test', () => {
      const { status, output, verdicts } = runTests(
        `test('early', () => { later(20).then(n => quietly(() => assertThat(n).is(Positive))) })
        test('next', () => later(200))`,
      )
      expect(status, output).to.be.above(0)
      expect(output).to.match(/should be positive, but was -1[^]*This happened after the test "early" had ended/)
      expect(output).to.include(`cases.spec.${runner.extension}:${FIRST_LINE}:`)
      expect([verdicts.has('next'), verdicts.get('next')]).to.eql([true, undefined])
    })

    it('follows configure, and fails the last test for a check that never ends', () => {
      const { status, verdicts } = runTests(
        `configure({ strict: false, requireChecks: true })
        test('lax', () => { assertThat(() => undefined.id).throws() })
        test('empty', () => {})
        test('step', () => { assertThat({}).property('id') })
        test('last', () => { helper(new Promise(() => {})) })`,
      )
      expect(status).to.be.above(0)
      expect(verdicts.get('lax')).to.equal(undefined)
      expect(verdicts.get('empty')).to.include('ran no check of must-satisfy')
      expect(verdicts.get('step')).to.include('no check follows')
      expect(verdicts.get('last')).to.include('still running')
    })
  })
}

describe('the plugin under Vitest, with tests that load another copy of the library', () => {
  const config = `const copy = decodeURIComponent(new URL('../node_modules/must-satisfy/dist/browser/index.mjs', import.meta.url).pathname)
    export default { resolve: { alias: [{ find: /^must-satisfy$/, replacement: copy }] }, test: { setupFiles: ['must-satisfy/vitest'] } }`
  const isCopy: Case = [
    'it is another copy',
    "test(NAME, () => { must(process.getBuiltinModule('module').createRequire(import.meta.url)('must-satisfy').must !== must) })",
  ]
  judgeEach(withFiles(vitest, { 'vitest.config.mjs': config }), thisNode, [...casesFor(vitest), isCopy])
})

describe('the plugin under Jest with retries', () => judgeEach(jestWorkers, thisNode, JEST_RETRIES))

describe('the plugin under Jest with global fake timers', () => {
  const runner = withFiles(jestWorkers, {
    'jest.config.json': { testRegex: '\\.spec\\.', fakeTimers: { enableGlobally: true }, testEnvironment: 'jsdom' },
  })
  const cases: Case[] = [
    ['a check never ends', 'test(NAME, () => { fake(); check(new Promise(() => {})) })', /still running/],
    [
      'waitFor advances the clock',
      'test(NAME, async () => { fake(); let n = -1; setTimeout(() => (n = 1), 40); await waitFor(() => assertThat(n).is(Positive)) })',
    ],
  ]
  judgeEach(runner, thisNode, cases)
})

describe('a check that runs after Jest has cleaned up its globals', () => {
  it('causes no warning', () => {
    const late = "process.getBuiltinModule('timers').setTimeout(() => assertThat(1).is(Positive), 500)"
    const { status, output } = runWithPlugin(jest, { cases: `test('only', () => { ${late} })` })
    expect(status, output).to.equal(0)
    expect(output).not.to.include('JEST-01')
  })
})

describe('a failure after the last test', () => {
  for (const runner of [mocha, nodeTest]) {
    it(`fails ${runner.name}, whose process lives on`, () => {
      const test = "test('only', () => { later(100).then(n => quietly(() => assertThat(n).is(Positive))) })"
      const { status, output } = runWithPlugin(runner, { cases: test })
      expect(status, output).to.be.above(0)
      expect(output).to.include('after the test "only" had ended')
    })
  }
})

describe('the plugin for mocha', () => {
  it("lets the user's last hook run before a late failure", () => {
    const { status, output } = runWithPlugin(mocha, {
      cases: `test('early', () => { later(5).then(n => assertThat(n).is(Positive)) })
        test('next', () => later(100))
        after(() => console.log('cleaned up'))`,
    })
    expect(status).to.equal(1)
    expect(output).to.include('cleaned up').and.include('should be positive')
  })
})

describe('the plugin for node:test', () => {
  it('stays out of a process or a thread that a test starts', () => {
    const { status, output } = runWithPlugin(nodeTest, {
      cases: `import { fork } from 'node:child_process'
        import { writeFileSync } from 'node:fs'
        import { text } from 'node:stream/consumers'
        import { Worker } from 'node:worker_threads'
        writeFileSync('child.cjs', 'console.log("hello")')
        test('fork', async () => assertThat(await text(fork('child.cjs', { silent: true }).stdout)).isEqualTo('hello\\n'))
        test('thread', async () => assertThat(await text(new Worker('./child.cjs', { stdout: true }).stdout)).isEqualTo('hello\\n'))`,
    })
    expect(status, output).to.equal(0)
  })
})
