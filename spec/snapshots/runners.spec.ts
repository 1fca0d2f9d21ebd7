import { expect } from 'chai'
import sinon from 'sinon'
import { AssertionError } from '../../lib'
import { attempt, beside, CI, forgetRun, Spec, UPDATE } from './support'

const EMPTY = 'assertThat(x).matchesSnapshot()'
const ONE = 'assertThat(x).matchesSnapshot(`1`)'
const FILE = "assertThat(x).matchesSnapshotFile('a.txt')"

describe('snapshots in CI', () => {
  it('are not written on any server that Jest knows', () => {
    const servers: { env: unknown }[] = require('ci-info/vendors.json')
    const names = servers.flatMap(({ env }) => (typeof env === 'string' || Array.isArray(env) ? [[env].flat()] : []))
    expect(names.length).to.be.above(40)
    const spec = new Spec(EMPTY)
    for (const each of [...names, ['BUILD_NUMBER'], ['SYSTEM_TEAMFOUNDATIONCOLLECTIONURI']]) {
      const settings = Object.fromEntries(each.map(name => [name, 'a']))
      expect(() => spec.run(1, settings)).to.throw(AssertionError, new RegExp(`while (${each.join('|')}) is set`))
    }
    expect(spec.read()).to.equal(EMPTY)
  })

  it('are written there if CI is false', () => {
    const spec = new Spec(EMPTY)
    spec.run(1, { JENKINS_URL: 'a', CI: 'false' })
    expect(spec.read()).to.equal(ONE)
  })

  it('are not written where the runner writes none, with its plugin or without', () => {
    const spec = new Spec(EMPTY)
    expect(attempt(() => spec.run(1, UPDATE), 'ci')?.message).to.include('as with --ci')
    for (const runner of ['Jest', 'Vitest'] as const) {
      expect(() => beside(runner, 'none', () => spec.run(1))).to.throw(AssertionError, 'as with --ci')
    }
    expect(() => beside('Jest', 'none', () => spec.run(1, { CI: 'false' }))).to.throw(AssertionError)
    expect(attempt(() => spec.run(1, CI), 'add')?.message).to.include('while CI is set')
    expect(spec.read()).to.equal(EMPTY)
  })

  it('are written where Vitest takes CI=false for a server', () => {
    const spec = new Spec(EMPTY)
    beside('Vitest', 'none', () => spec.run(1, { CI: 'false', VITEST: 'true' }))
    expect(spec.read()).to.equal(ONE)
  })
})

describe("the runner's update flag", () => {
  it('rewrites both kinds of snapshot, in CI too', () => {
    for (const settings of [{}, CI]) {
      const spec = new Spec(`${ONE}; ${FILE}`, { 'a.txt': '1\n' })
      expect(attempt(() => spec.run(2, settings), 'add')).to.be.instanceOf(AssertionError)
      expect(attempt(() => spec.run(2, settings), 'update')).to.equal(undefined)
      expect([spec.read(), spec.read('a.txt')]).to.deep.equal([`${ONE.replace('1', '2')}; ${FILE}`, '2\n'])
    }
  })
})

describe('a test that is retried', () => {
  const cases = [
    [EMPTY, {}, undefined],
    [ONE, {}, 'update'],
    [FILE, {}, undefined],
    [FILE, { 'a.txt': '1\n' }, 'update'],
  ] as const

  it('stores the value of the attempt that passes, and keeps to that', () => {
    for (const [check, files, mode] of cases) {
      for (const values of [
        [-1, -2, 1],
        [-1, -1, 2],
      ]) {
        const spec = new Spec(`${check}.is(Positive)`, files)
        forgetRun()
        const test = spec.load()
        const passed = values.map(value => attempt(() => test(value), mode) === undefined)
        expect(passed).to.deep.equal([false, false, true])
        expect(attempt(() => test(3), mode)?.message).to.include('already reached the snapshot')
        spec.run(values[2], CI)
      }
    }
  })

  it('does not free a snapshot that a passing test has settled, or that was stored before', () => {
    for (const [check, files, mode] of [...cases, [FILE, { 'a.txt': '1\n' }, undefined] as const]) {
      const spec = new Spec(check, files)
      forgetRun()
      const test = spec.load()
      attempt(() => test(1), mode)
      attempt(() => [test(1), expect.fail()], mode)
      expect(attempt(() => test(2), mode)).to.be.instanceOf(AssertionError)
      spec.run(1, CI)
    }
  })
})

describe("a snapshot above one of the runner's", () => {
  const theirs = (argument: string) => `() => expect(1).toMatchInlineSnapshot(${argument})`
  let warn: sinon.SinonStub
  beforeEach(() => void (warn = sinon.stub(console, 'warn')))
  afterEach(() => warn.restore())

  it('is put off with a warning while it would move a call that the runner has yet to write', () => {
    for (const [source, value] of [
      [`${EMPTY};\n${theirs('')}`, [1]],
      [`${EMPTY};\n${theirs('{ a: 1 }')}`, [1]],
      [`${EMPTY}; ${theirs('')}`, 1],
    ] as const) {
      const spec = new Spec(source)
      warn.resetHistory()
      spec.run(value)
      expect(spec.read()).to.equal(source)
      expect(warn.args.join()).to.match(/a.spec.js:1:31 was not written.* line [12]\.\n {2}Run the tests again, once/)
    }
  })

  it('fails the test at its end under a plugin, so that the runner still gets to its own', () => {
    const spec = new Spec(`${EMPTY}; x.push(2);\n${theirs('')}`)
    const value = [1]
    const error = attempt(() => spec.run(value))
    expect(error?.message).to.include('was not written')
    expect(error?.stack).to.include(`${spec.file}:1:15`)
    expect([value, warn.called]).to.deep.equal([[1, 2], false])
  })

  it('is put off above any of them while the runner updates', () => {
    const source = `${EMPTY};\n${theirs('`1`')}`
    const spec = new Spec(source)
    for (const runner of ['Jest', 'Vitest'] as const) beside(runner, 'all', () => spec.run([1]))
    expect([spec.read(), warn.callCount]).to.deep.equal([source, 2])
    expect(warn.args[0][0]).to.include('with UPDATE_SNAPSHOTS=1')
  })

  it('is written where it moves none of those', () => {
    for (const [source, value] of [
      [`${EMPTY};\n${theirs('`1`')}`, [1]],
      [`${EMPTY};\n${theirs('')}`, 1],
      [`${theirs('')}; ${EMPTY}`, [1]],
    ] as const) {
      const spec = new Spec(source)
      beside('Vitest', 'new', () => spec.run(value))
      spec.run(value, CI)
    }
    sinon.assert.notCalled(warn)
  })

  it('keeps track of where that call is', () => {
    const spec = new Spec(`assertThat('${'a'.repeat(200)}').matchesSnapshot();\n${EMPTY};\n${theirs('')}`)
    spec.run([1])
    expect(spec.read()).to.include('aa"`)').and.include(EMPTY)
    expect(warn.args.join()).to.include('in line 3')
  })
})
