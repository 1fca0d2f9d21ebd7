import { AsyncResource, createHook, executionAsyncResource } from 'node:async_hooks'
import Module from 'node:module'
import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'chai'
import Mocha from 'mocha'
import sinon from 'sinon'
import { assertThat, must, Positive } from '../../lib'
import * as internal from '../../lib/internal'
import { rejectionOf, thrownBy } from '../support/verdicts'
import { quietly } from './support'

// The consumer suite runs each plugin under its real runner. Here, all but mocha are played by their hooks.

const swallow = () => quietly(() => assertThat(-1).is(Positive))

describe('a runner plugin', () => {
  let restore: () => void
  let exitReports: (() => boolean)[]
  let stderr: sinon.SinonStub

  beforeEach(() => {
    stderr = sinon.stub(process.stderr, 'write')
    const { plugin } = internal.installed
    const restoreSettings = internal.configureDefaults({})
    restore = () => [restoreSettings(), (internal.installed.plugin = plugin)]
    exitReports = []
  })
  afterEach(() => [restore(), sinon.restore()])

  const warnings = () => stderr.args.map(([text]) => /is not watching these tests: it needs (.*?)\. W/.exec(text)?.[1])

  /** Loads a plugin afresh, with stand-ins for its runner. */
  function load(name: string, standIns: Record<string, object> = {}) {
    const all = { ...standIns, '../internal': { ...internal, atExit: report => exitReports.push(report) } }
    const files = [name, 'tracker'].map(each => require.resolve(`../../lib/runners/${each}`))
    const original = Module.prototype.require
    Module.prototype.require = function (this: Module, id: string) {
      return (files.includes(this.filename) && all[id]) || original.call(this, id)
    }
    try {
      for (const file of files) delete require.cache[file]
      return require(files[0])
    } finally {
      Module.prototype.require = original
      for (const file of files) delete require.cache[file]
    }
  }

  /** Functions that register a hook, and the hooks that they were given. */
  function registry(...names: string[]) {
    const hooks: Record<string, (...args: any[]) => any> = {}
    return { hooks, api: Object.fromEntries(names.map(name => [name, hook => (hooks[name] = hook)])) }
  }

  describe('for mocha', () => {
    /** Loads the plugin as --require does, before there are globals. */
    function loadMocha() {
      const { describe } = globalThis
      Reflect.deleteProperty(globalThis, 'describe')
      try {
        return load('mocha')
      } finally {
        globalThis.describe = describe
      }
    }

    async function errorsOf(tests: Record<string, Mocha.Func>) {
      const mocha = new Mocha({ rootHooks: loadMocha().mochaHooks, reporter: class {} as any })
      for (const [title, test] of Object.entries(tests)) mocha.suite.addTest(new Mocha.Test(title, test))
      const errors: Record<string, any> = {}
      await new Promise(resolve => mocha.run(resolve).on('fail', ({ title }, error) => (errors[title] = error)))
      mocha.dispose()
      return errors
    }

    it('changes the verdict of the test, and reports late failures in a last hook and at the exit', async () => {
      let afterTheRun: () => void
      const errors = await errorsOf({
        swallows: swallow,
        holds: () => must(true),
        throws: () => [assertThat(Promise.resolve(1)).rejects(), must(false)],
        leaves: () => {
          void tick().then(swallow)
          afterTheRun = AsyncResource.bind(swallow)
        },
        waits: () => tick().then(() => tick()),
      })
      expect(Object.keys(errors)).to.eql(['swallows', 'throws', '"after all" hook: must-satisfy for "waits"'])
      expect(errors.swallows.message).to.include('was swallowed')
      expect(errors.throws.cause.message).to.include('Nothing awaited')
      expect(Object.values(errors)[2].message).to.include('after the test "leaves"')

      expect(exitReports.map(report => report())).to.eql([false, false])
      afterTheRun!()
      const printed = sinon.stub(console, 'error')
      expect([exitReports[0](), printed.callCount, warnings()]).to.eql([true, 1, []])
    })

    it('adds to a timeout what had failed by then', async () => {
      const { hangs } = await errorsOf({
        hangs() {
          this.timeout(1)
          swallow()
          return new Promise(() => {})
        },
      })
      expect(hangs.stack).to.match(/Timeout of 1ms[^]*but was -1[^]*ran out of time.*\n.*plugins\.spec\.ts/)
    })

    it('keeps the uncaught failure of a test that has ended from the next test', async () => {
      let onNext: () => void
      const errors = await errorsOf({
        early() {
          // The two events with which Node tells of an uncaught exception.
          void new Promise<void>(resolve => (onNext = resolve)).then(() => {
            const error = thrownBy(() => must(1 > 2))
            process.emit('uncaughtExceptionMonitor', error)
            // The last listener is that of the inner run.
            process.listeners('uncaughtException').at(-1)!(error, 'uncaughtException')
          })
        },
        next: () => (onNext(), sleep(5)),
      })
      expect(Object.keys(errors)).to.eql(['"after all" hook: must-satisfy for "next"'])
      expect(Object.values(errors)[0].message).to.match(/1 > 2[^]*after the test "early"/)
    })

    it('says at once that it is loaded too late, and at the exit that its hooks were not called', () => {
      load('mocha')
      expect(warnings()).to.have.length(1)
      loadMocha()
      must(true)
      for (const report of exitReports) report()
      expect(warnings()).to.eql(Array(2).fill('mocha 8 or later, and to be loaded with --require must-satisfy/mocha'))
    })
  })

  describe('for Jest', () => {
    const [EVENTS, STATE] = [Symbol.for('EVENT_HANDLERS'), Symbol('JEST_STATE_SYMBOL')]
    afterEach(() => [EVENTS, STATE].forEach(key => delete globalThis[key]))

    function loadJest(given: object) {
      const state = { assertionCalls: 0, ...given }
      const { hooks, api } = registry('beforeEach', 'afterEach', 'afterAll')
      const jestExpect = { getState: () => state }
      load('jest', { '@jest/globals': { ...api, expect: jestExpect } })
      return { hooks, state }
    }

    /** Loads the plugin for one test, and returns what tells it of events. */
    function follow(test: object, more: object = {}) {
      const handlers: any[] = (globalThis[EVENTS] = [])
      const emit = (...names: string[]) => names.forEach(name => handlers.forEach(handle => handle({ name, test })))
      return { emit, ...loadJest({ currentTestIdentity: () => test, ...more }) }
    }
    const testOf = (fn: (...args: any[]) => unknown = () => {}) => ({ name: 'a', fn, errors: [] as any[] })

    it('follows a test by its events, and counts assertions', () => {
      const test = testOf()
      const { emit, hooks, state } = follow(test)
      emit('test_start', 'test_fn_start')
      swallow()
      emit('test_fn_success', 'test_done')
      expect(test.errors).to.have.length(1)
      expect(test.errors.pop().message).to.include('was swallowed')
      expect(state.assertionCalls).to.equal(1)
      swallow()
      expect(thrownBy(hooks.afterAll).message).to.include('after the test "a"')
      emit('run_finish')
      expect(internal.installed.plugin).to.equal(undefined)
    })

    it('drops the context that a test returns, and nothing else', () => {
      const wrapped = (fn: (...args: any[]) => unknown) => {
        const test = testOf(fn)
        follow(test).emit('test_fn_start')
        return test.fn
      }
      const generator = function* () {}
      expect(wrapped(() => assertThat(1).is(Positive))()).to.equal(undefined)
      expect(wrapped(done => done)(5)).to.equal(5)
      expect(wrapped(done => done)).to.have.property('length', 1)
      expect(wrapped(generator)).to.equal(generator)
    })

    it("hands Jest a plain error for a report, a hook's too, and adds to a timeout what had failed", () => {
      const test = testOf()
      const { emit } = follow(test)
      test.errors.push([thrownBy(() => must(1 > 2)), new Error()])
      emit('test_done')
      expect(test.errors.pop().stack).to.match(/^Error: 1 > 2 should be true/)
      emit('test_fn_start')
      swallow()
      test.errors.push(['Exceeded timeout of 5 ms for a test.', new Error()])
      emit('test_fn_failure', 'test_done')
      expect(test.errors[1].stack).to.match(/^Error: .*but was -1[^]*ran out of time/)
    })

    it("passes on what Jest's flags mean for snapshots", () => {
      const modes = ['all', 'new', 'none'].map(_updateSnapshot => {
        follow(testOf(), { snapshotState: { _updateSnapshot } })
        return internal.installed.plugin!.snapshotMode()
      })
      expect(modes).to.eql(['update', 'add', 'ci'])
    })

    it('says that it needs jest-circus', () => {
      expect(loadJest({}).hooks).to.eql({})
      expect(warnings()[0]).to.include('jest-circus')
    })

    it('goes by the latest test under an older Jest, and leaves concurrent ones alone', async () => {
      let concurrentName: string | undefined
      const circus: any = (globalThis[STATE] = { currentlyRunningTest: null })
      const { hooks } = loadJest({ currentConcurrentTestName: () => concurrentName })
      hooks.beforeEach()
      await hooks.afterEach()
      circus.currentlyRunningTest = testOf()
      hooks.beforeEach()
      concurrentName = 'b'
      swallow()
      concurrentName = undefined
      await hooks.afterEach()
      hooks.afterAll()
      hooks.beforeEach()
      const test = circus.currentlyRunningTest
      expect(test.errors).to.eql([])
      swallow()
      hooks.afterEach()
      expect(test.errors[0].message).to.include('was swallowed')
    })
  })

  describe('for Vitest', () => {
    function counter() {
      const state = { assertionCalls: 0, testPath: 'a.spec.ts' }
      return { getState: () => state }
    }
    const taskOf = (context: object, state = 'pass') => ({ name: 'a', context, result: { state } })

    it("runs around each test, and counts for the test's own expect once that has been read", async () => {
      const { hooks, api } = registry('aroundEach', 'afterAll', 'onTestFinished')
      const [shared, own] = [counter(), counter()]
      load('vitest', { vitest: { ...api, expect: shared, __esModule: true } })
      expect((await rejectionOf(hooks.aroundEach(swallow, { task: taskOf({}) }))).message).to.include('was swallowed')
      await hooks.aroundEach(() => [swallow(), swallow()], { task: taskOf({ _local: true, expect: own }, 'fail') })
      expect([shared, own].map(each => each.getState().assertionCalls)).to.eql([1, 2])
      hooks.afterAll()
    })

    it('adds to a timeout what had failed', async () => {
      const { hooks, api } = registry('aroundEach', 'afterAll', 'onTestFinished')
      load('vitest', { vitest: { ...api, expect: counter(), __esModule: true } })
      const task = { ...taskOf({}), result: { state: 'fail', errors: [{ message: 'Test timed out in 5ms.' }] } }
      expect((await rejectionOf(hooks.aroundEach(swallow, { task }))).message).to.include('ran out of time')
    })

    it('takes the hooks of an older Vitest, which may tell of no end between two attempts', async () => {
      const { hooks, api } = registry('beforeEach', 'afterAll', 'onTestFinished')
      load('vitest', { vitest: { ...api, expect: counter(), __esModule: true } })
      const context = { task: taskOf({}, 'fail'), onTestFinished: api.onTestFinished }
      await hooks.beforeEach(context)
      quietly(() => must(1 > 2))
      await hooks.beforeEach(context)
      swallow()
      context.task.result.state = 'pass'
      expect(thrownBy(hooks.onTestFinished).message).to.match(/^the value should be positive.*\n\n.*was swallowed.*$/)
    })

    it('says that it needs a later Vitest, or that a further file is without its hooks', () => {
      load('vitest', { vitest: { __esModule: true } })
      const { hooks, api } = registry('aroundEach', 'afterAll', 'onTestFinished')
      const shared = counter()
      load('vitest', { vitest: { ...api, expect: shared, __esModule: true } })
      hooks.afterAll()
      must(true)
      expect(warnings()).to.eql(['Vitest 1.3 or later'])
      shared.getState().testPath = 'b.spec.ts'
      must(true)
      must(true)
      expect(warnings().slice(1).join()).to.match(/^isolation.*setupFiles$/)
    })
  })

  describe('for node:test', () => {
    let hook: ReturnType<typeof createHook>
    let hooks: ReturnType<typeof registry>['hooks']

    beforeEach(() => {
      const nodeTest = registry('beforeEach', 'afterEach')
      hooks = nodeTest.hooks
      sinon.stub(process, 'getBuiltinModule').returns(nodeTest.api)
      sinon.stub(process as any, 'moduleLoadList').value([])
      const asyncHooks = { executionAsyncResource, createHook: callbacks => (hook = createHook(callbacks)) }
      load('node-test', { 'node:async_hooks': asyncHooks })
      // The root test.
      Object.assign(new AsyncResource('Test'), { signal: new AbortController().signal })
    })
    afterEach(() => hook.disable())

    function begin(ofContext: object = { passed: true }, ofResource: object = {}) {
      const [controller, diagnostics] = [new AbortController(), [] as string[]]
      const { signal } = controller
      const resource = Object.assign(new AsyncResource('Test'), { signal, ...ofResource })
      let last: () => unknown
      const after = each => (last = each)
      const context = { name: 'a', signal, diagnostic: text => diagnostics.push(text), after, ...ofContext }
      hooks.beforeEach(context)
      const end = async () => (hooks.afterEach(context), last())
      return { resource, diagnostics, end, abort: () => controller.abort() }
    }

    it('stays out of a process that has no tests', () => expect(hooks).to.eql({}))

    it('tells tests apart by their async resources', async () => {
      const [first, second, skipped] = [begin(), begin({ error: new Error() }), begin(undefined, { skipped: true })]
      await first.resource.runInAsyncScope(() => tick().then(swallow))
      second.resource.runInAsyncScope(() => void assertThat(Promise.resolve(1)).rejects())
      skipped.resource.runInAsyncScope(swallow)
      skipped.abort()
      expect((await rejectionOf(first.end())).message).to.include('was swallowed')
      await second.end()
      expect(second.diagnostics[0]).to.include('Nothing awaited')
      expect(skipped.diagnostics).to.eql([])
    })

    it('adds to a timeout what had failed', () => {
      const { resource, abort, diagnostics } = begin({ error: { failureType: 'testTimeoutFailure' } })
      resource.runInAsyncScope(swallow)
      abort()
      expect(diagnostics[0]).to.match(/but was -1[^]*ran out of time/)
    })

    it('adds its count to a plan, unless that is met without it', () => {
      const countFor = (expected: number, actual: number, more: object = {}) => {
        const plan = { expected, actual, check: () => plan.actual, ...more }
        begin(undefined, { plan }).resource.runInAsyncScope(() => [must(true), must(true)])
        return plan.check()
      }
      const count = sinon.spy(function (this: { actual: number }) {
        this.actual++
      })
      expect([countFor(3, 1), countFor(1, 1), countFor(1, 0)]).to.eql([3, 1, 2])
      expect([countFor(2, 0, { wait: true, count }), countFor(3, 0, { wait: true, count })]).to.eql([2, 0])
      expect(count.callCount).to.equal(4)
    })
  })
})
