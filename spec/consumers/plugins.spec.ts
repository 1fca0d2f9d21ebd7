import { expect } from 'chai'
import { fencesOf, read } from '../docs/pages'
import { BEYOND_THE_OLDEST, type Case, casesFor, JEST_RETRIES, sourceOf, validCasesFor } from './fixtures/plugin/cases'
import { CHECK_LINE, FIRST_LINE, runWithPlugin } from './fixtures/plugin/runners'
import { project } from './support/project'
import { run as runCommand } from './support/run'
import { OTHER_VERSIONS, type Runner, RUNNERS, runSpecs, withArgs, withFiles } from './support/runners'
import { type Node, nodes, thisNode } from './support/tools'

const { mocha, parallel, jest, jestWorkers, jsdom, vitest, vitestVm, node: nodeTest } = RUNNERS
const { mocha8, jest28, vitest1, vitest5 } = OTHER_VERSIONS

/** The runner's own errors, which need not point at the test. */
const WITHOUT_LINE = /expect\.assertions|t\.plan|returns something else|a timeout follows/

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
      if (source !== '' && !WITHOUT_LINE.test(name)) expect(verdict).to.match(line)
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

for (const runner of [mocha8, jest28, vitest1]) {
  describe(`the plugin under ${runner.name}, the oldest that it works with`, () => {
    judgeEach(
      runner,
      thisNode,
      casesFor(runner).filter(([name]) => !BEYOND_THE_OLDEST[runner.family]?.test(name)),
    )
  })
}

for (const node of nodes.filter(({ major }) => major === vitest5.since)) {
  describe('the plugin under Vitest 5', () => judgeEach(vitest5, node, casesFor(vitest5)))
}

describe('a plugin that cannot do its work', () => {
  const spec = "import { test } from 'node:test'\nimport { must } from 'must-satisfy'\ntest('a', () => { must(true) })"
  const withoutIsolation = (runner: Runner, setUp: string) =>
    withFiles(runner, {
      'set-up.mjs': "import 'must-satisfy/vitest'",
      'vitest.config.mjs': `export default { test: { isolate: false, fileParallelism: false, setupFiles: ['${setUp}'] } }`,
    })
  const warnings: [string, Runner, RegExp][] = [
    [
      'under jest-jasmine2',
      withArgs(jest28, '--testRunner=jest-jasmine2', '--setupFilesAfterEnv=must-satisfy/jest', '--'),
      /jest-circus/,
    ],
    ["in Jest's setupFiles", withArgs(jest, '--setupFiles=must-satisfy/jest', '--'), /setupFilesAfterEnv/],
    [
      'under Vitest 1 without isolation',
      withoutIsolation(vitest1, 'must-satisfy/vitest'),
      /isolation, or else Vitest 2.1/,
    ],
    ['in a set-up file of Vitest without isolation', withoutIsolation(vitest, './set-up.mjs'), /an entry of its own/],
    ["in mocha's --file", withArgs(mocha, '--file=../node_modules/must-satisfy/dist/mocha.cjs'), /--require/],
    ["in Node's --require", { ...mocha, args: ['--require=must-satisfy/mocha', ...mocha.args] }, /--require/],
  ]
  for (const [name, runner, need] of warnings) {
    it(`says so ${name}`, () => {
      const { output, passed } = runSpecs(runner, { a: spec, b: spec })
      expect(/is not watching these tests: it needs.*/.exec(output)?.[0], output).to.match(need)
      expect(passed, output).to.equal(2)
    })
  }

  it('says so under Jest 27, which looks for a file and ignores the exports', () => {
    const { output } = runCommand(project({}), process.execPath, ['../node_modules/must-satisfy/jest'])
    expect(output).to.include('must-satisfy/jest needs Jest 28 or later')
  })

  it('is not what Vitest has without isolation, if the plugin is listed itself', () => {
    const swallowing = spec.replace('must(true)', 'try { must(false) } catch {}')
    const { output, failed } = runSpecs(withoutIsolation(vitest, 'must-satisfy/vitest'), {
      a: swallowing,
      b: swallowing,
    })
    expect([failed, output.includes('is not watching')], output).to.eql([2, false])
  })
})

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
  // ts-node loads node:domain, which changes how Node treats an uncaught exception.
  const withDomain = { ...withArgs(mocha, '--require=node:domain'), name: 'mocha with node:domain' }
  const setUps = [
    ...nodes.map(node => [mocha, node] as const),
    ...[withDomain, mocha8].map(runner => [runner, thisNode] as const),
  ]
  for (const [runner, node] of setUps) {
    it(`names the test whose timer fails after its end, under ${runner.name} on Node ${node.major}`, () => {
      const cases = `test('early', () => { setTimeout(() => assertThat(-1).is(Positive), 20) })
        test('next', done => { setTimeout(done, 200) })
        test('own', done => { setTimeout(() => assertThat(-2).is(Positive), 1) })
        test('last', () => {})`
      const { status, output, verdicts } = runWithPlugin(runner, { cases }, node)
      expect(status, output).to.equal(2)
      expect(output).to.match(/but was -1\n\nThis happened after the test "early" had ended/)
      expect(verdicts.get('own')).to.include('but was -2')
      expect(['next', 'last'].filter(name => verdicts.has(name) && !verdicts.get(name))).to.have.length(2)
    })
  }

  it('names the test whose timer fails during a hook, where mocha ends the run', () => {
    const cases = `test('early', () => { setTimeout(() => assertThat(-1).is(Positive), 20) })
      after(() => later(200))`
    const { status, output } = runWithPlugin(mocha, { cases })
    expect(status, output).to.be.above(0)
    expect(output).to.match(/but was -1\n\nThis happened after the test "early" had ended/)
  })

  // Mocha 12 keeps the process alive for such a test.
  it('reports the failures of a test that hangs with no time limit', () => {
    const spec = `import { must } from 'must-satisfy'
      it('hangs', done => { Promise.resolve().then(() => { must(1 > 2); done() }) }).timeout(0)`
    const { status, output } = runSpecs(withArgs(mocha8, '--require=must-satisfy/mocha'), { hung: spec })
    expect(status, output).to.be.above(0)
    expect(output).to.include('1 > 2 should be true')
  })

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

for (const node of nodes) {
  describe(`the plugin for node:test on Node ${node.major}`, () => {
    /** Node 24 waits for ever for a test with no time limit. */
    const endsHungRun = node.major === 20
    let run: ReturnType<typeof runWithPlugin>
    before(() => {
      const cases = `import { execFileSync, fork } from 'node:child_process'
        import { writeFileSync } from 'node:fs'
        import { text } from 'node:stream/consumers'
        import { Worker } from 'node:worker_threads'
        configure({ requireChecks: true })
        writeFileSync('child.cjs', 'console.log("hello")')
        writeFileSync('tests.cjs', 'require("node:test")("inner", () => { try { require("must-satisfy").must(false) } catch {} })')
        const spawn = file => execFileSync(process.execPath, ['--import', 'must-satisfy/node-test', file], { encoding: 'utf8' })
        test('fork', async () => assertThat(await text(fork('child.cjs', { silent: true }).stdout)).isEqualTo('hello\\n'))
        test('thread', async () => assertThat(await text(new Worker('./child.cjs', { stdout: true }).stdout)).isEqualTo('hello\\n'))
        test('spawn', () => assertThat(spawn('child.cjs')).isEqualTo('hello\\n'))
        test('spawn with tests', () => assertThat(() => spawn('tests.cjs')).throws(Error).property('stdout').contains('was swallowed'))
        const cleaned = []
        afterEach(t => { cleaned.push(t.name) })
        test('swallows', t => { t.after(() => cleaned.push('after')); quietly(() => must(false)) })
        test('cleaned', () => assertThat(cleaned.slice(-2)).isEqualTo(['swallows', 'after']))
        test('parent', t => t.test('child', () => { must(true) }))
        test('skips', t => { t.skip() })
        test('other parent', t => t.test('idle child', () => {}))
        test('hangs', { skip: ${!endsHungRun} }, () => { quietly(() => must(1 > 2)); return new Promise(() => {}) })`
      run = runWithPlugin(nodeTest, { cases }, node)
    })
    const expectToPass = (...names: string[]) =>
      expect(names.map(name => run.verdicts.has(name) && run.verdicts.get(name))).to.eql(names.map(() => undefined))

    it('stays out of a process or a thread that a test starts', () => expectToPass('fork', 'thread', 'spawn'))

    it('works in such a process if that has tests', () => expectToPass('spawn with tests'))

    it("lets the user's hooks run for a test that it fails", () => {
      expect(run.verdicts.get('swallows')).to.include('was swallowed')
      expectToPass('cleaned')
    })

    it('requires a check of each subtest, and none of its parent or of a skipped test', () => {
      expectToPass('parent', 'child', 'skips')
      expect(run.verdicts.get('idle child')).to.include('ran no check')
    })

    if (endsHungRun) {
      it('reports the failures of a test that hangs with no time limit', () => {
        expect(run.output).to.match(/1 > 2 should be true[^]*ran out of time or hung/)
      })
    }
  })
}

describe('the examples of docs/runners.md', () => {
  const [swallowed, report, retried, timedOut, counted] = fencesOf(read('docs/runners.md')).map(({ body }) => body)
  const application = `const listeners = [], bus = { on: (_, listener) => listeners.push(listener), emit: (_, value) => listeners.forEach(each => quietly(() => each(value))) }
    const cart = { items: [1, 2], get status() { return (this.reads = (this.reads ?? 0) + 1) > 2 ? 'saved' : 'new' } }
    const load = () => later(1), pay = () => Promise.reject(new RangeError('empty'))`

  it('do what the page says under mocha', () => {
    const { verdicts } = runWithPlugin(mocha, { page: [application, swallowed, retried, timedOut].join('\n') })
    expect(verdicts.get('announces a positive total')).to.include(report)
    expect([verdicts.has('saves the cart'), verdicts.get('saves the cart')]).to.eql([true, undefined])
    expect(verdicts.get('loads a total')).to.match(/Timeout[^]*total should be positive/)
  })

  it('count for Jest', () => {
    const { verdicts } = runWithPlugin(jest, { page: [application, counted].join('\n') })
    expect([...verdicts]).to.eql([['refuses an empty cart', undefined]])
  })
})
