import { AsyncResource, createHook, executionAsyncResource } from 'node:async_hooks'
import Module from 'node:module'
import { setImmediate as tick } from 'node:timers/promises'
import { expect } from 'chai'
import Mocha from 'mocha'
import { assertThat, must, Positive } from '../../lib'
import * as internal from '../../lib/internal'
import { rejectionOf, thrownBy } from '../support/verdicts'
import { quietly } from './support'

// The consumer suite runs each plugin under its real runner. Here, all but mocha are played by their hooks.

const swallow = () => quietly(() => assertThat(-1).is(Positive))

describe('a runner plugin', () => {
  let restore: () => void
  let exitReports: (() => boolean)[]

  beforeEach(() => {
    const { plugin } = internal.installed
    const restoreSettings = internal.configureDefaults({})
    restore = () => [restoreSettings(), (internal.installed.plugin = plugin)]
    exitReports = []
  })
  afterEach(() => restore())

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

  it('for mocha changes the verdict of the test, and reports late failures in a last hook and at the exit', async () => {
    const mocha = new Mocha({ rootHooks: load('mocha').mochaHooks, reporter: class {} as any })
    let afterTheRun: () => void
    const tests = {
      swallows: swallow,
      holds: () => must(true),
      throws: () => [assertThat(Promise.resolve(1)).rejects(), must(false)],
      leaves: () => {
        void tick().then(swallow)
        afterTheRun = AsyncResource.bind(swallow)
      },
      waits: () => tick().then(() => tick()),
    }
    for (const [title, test] of Object.entries(tests)) mocha.suite.addTest(new Mocha.Test(title, test))
    const errors: Record<string, any> = {}
    await new Promise(resolve => mocha.run(resolve).on('fail', ({ title }, error) => (errors[title] = error)))
    mocha.dispose()
    expect(Object.keys(errors)).to.eql(['swallows', 'throws', '"after all" hook: must-satisfy for "waits"'])
    expect(errors.swallows.message).to.include('was swallowed')
    expect(errors.throws.cause.message).to.include('Nothing awaited')
    expect(Object.values(errors)[2].message).to.include('after the test "leaves"')

    expect(exitReports[0]()).to.equal(false)
    afterTheRun!()
    const [{ error }, printed] = [console, [] as string[]]
    console.error = text => printed.push(text)
    const hasFailed = exitReports[0]()
    console.error = error
    expect([hasFailed, printed.length]).to.eql([true, 1])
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

    it('follows a test by its events, and counts assertions', () => {
      const test = { name: 'a', errors: [] as any[] }
      const events: any[] = (globalThis[EVENTS] = [])
      const { hooks, state } = loadJest({ currentTestIdentity: () => test })
      const emit = (...names: string[]) => names.forEach(name => events[0]({ name, test }))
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

    it('goes by the latest test under an older Jest, and leaves concurrent ones alone', async () => {
      let concurrentName: string | undefined
      const circus: any = (globalThis[STATE] = { currentlyRunningTest: null })
      const { hooks } = loadJest({ currentConcurrentTestName: () => concurrentName })
      hooks.beforeEach()
      await hooks.afterEach()
      circus.currentlyRunningTest = { name: 'a', errors: [] }
      hooks.beforeEach()
      concurrentName = 'b'
      swallow()
      concurrentName = undefined
      await hooks.afterEach()
      hooks.afterAll()
      hooks.beforeEach()
      const { errors } = circus.currentlyRunningTest
      expect(errors).to.eql([])
      swallow()
      hooks.afterEach()
      expect(errors[0].message).to.include('was swallowed')
    })
  })

  describe('for Vitest', () => {
    function counter() {
      const state = { assertionCalls: 0 }
      return { getState: () => state }
    }
    const taskOf = (context: object, state = 'pass') => ({ name: 'a', context, result: { state } })

    it("runs around each test, and counts for the test's own expect once that has been read", async () => {
      const { hooks, api } = registry('aroundEach', 'afterAll')
      const [shared, own] = [counter(), counter()]
      load('vitest', { vitest: { ...api, expect: shared, __esModule: true } })
      expect((await rejectionOf(hooks.aroundEach(swallow, { task: taskOf({}) }))).message).to.include('was swallowed')
      await hooks.aroundEach(() => [swallow(), swallow()], { task: taskOf({ _local: true, expect: own }, 'fail') })
      expect([shared, own].map(each => each.getState().assertionCalls)).to.eql([1, 2])
      hooks.afterAll()
    })

    it('takes the hooks of an older Vitest', () => {
      const { hooks, api } = registry('beforeEach', 'afterAll', 'onTestFinished')
      load('vitest', { vitest: { ...api, expect: counter(), __esModule: true } })
      hooks.beforeEach({ task: taskOf({}), onTestFinished: api.onTestFinished })
      swallow()
      expect(thrownBy(hooks.onTestFinished).message).to.include('was swallowed')
    })
  })

  it('for node:test tells tests apart by their async resources', async () => {
    const { hooks, api } = registry('beforeEach', 'afterEach')
    let hook: ReturnType<typeof createHook>
    const asyncHooks = { executionAsyncResource, createHook: callbacks => (hook = createHook(callbacks)) }
    load('node-test', { 'node:test': api, 'node:async_hooks': asyncHooks })
    try {
      const [first, second, skipped] = [{ passed: true }, { error: new Error() }, { passed: true }].map(outcome => {
        const [controller, diagnostics] = [new AbortController(), [] as string[]]
        const { signal } = controller
        const context = { name: 'a', signal, diagnostic: text => diagnostics.push(text), ...outcome }
        hooks.beforeEach(context)
        return { context, controller, diagnostics, test: Object.assign(new AsyncResource('Test'), { signal }) }
      })
      await first.test.runInAsyncScope(() => tick().then(swallow))
      second.test.runInAsyncScope(() => void assertThat(Promise.resolve(1)).rejects())
      skipped.test.runInAsyncScope(swallow)
      skipped.controller.abort()
      hooks.beforeEach({ signal: new AbortController().signal })
      expect(thrownBy(() => hooks.afterEach(first.context)).message).to.include('was swallowed')
      await hooks.afterEach(second.context)
      expect(second.diagnostics[0]).to.include('Nothing awaited')
    } finally {
      hook!.disable()
      delete process.env.MUST_SATISFY_TEST_PROCESS
    }
  })
})
