import { EventEmitter } from 'node:events'
import { setImmediate as tick } from 'node:timers/promises'
import { expect } from 'chai'
import { thrownBy } from '../../support/verdicts'
import { reload } from '../reload'

const boom = new Error('boom')
const pending = () => new Promise(() => {})

/** The guard in a make-believe runtime, whose microtasks, timers and exit happen when the test says so. */
function runtime({
  threads = { isMainThread: true, Worker: class {} } as object,
  send = undefined as unknown,
  env = {},
  versions = {},
} = {}) {
  const ticks: (() => void)[] = []
  const timers: { delay: number; fire: () => void }[] = []
  const host: any = Object.assign(new EventEmitter(), { send, env, versions })
  const hostModule = name => (name === 'worker_threads' ? threads : undefined)
  const { guard } = reload('core/async/guard', {
    host: { hostProcess: host },
    'core/async/process': reload('core/async/process', { host: { hostProcess: host, hostModule } }),
    'core/async/timers': {
      afterRealTime: (delay, fire) => timers.push({ delay, fire }),
      soon: task => ticks.push(task),
    },
  })
  function exit() {
    const { error } = console
    const printed: unknown[] = []
    console.error = line => printed.push(line)
    try {
      host.emit('exit')
    } finally {
      console.error = error
    }
    return printed
  }
  return { guard: source => guard(source, {}), host, ticks, timers, exit }
}

describe('the guard on an outermost promise', () => {
  it('fails a process that ends before the block does, and says so once', () => {
    const { guard, host, exit } = runtime()
    guard(pending()).catch(() => {})
    guard(pending())
    const printed = exit()
    expect(printed).to.have.length(1)
    expect(printed[0]).to.include('Add the missing await')
    expect(host.exitCode).to.equal(1)
  })

  it('prints a failure that the exit cuts off, and keeps an exit code that was set', async () => {
    const { guard, host, exit } = runtime()
    guard(Promise.reject(boom))
    await tick()
    host.exitCode = 3
    expect(exit()[1]).to.equal(boom)
    expect(host.exitCode).to.equal(3)
  })

  it('leaves the exit alone when every block has held or been heard', async () => {
    const { guard, host, timers, exit } = runtime()
    guard(Promise.resolve())
    guard(Promise.reject(boom)).catch(() => {})
    guard(pending()).then(undefined, () => {})
    await tick()
    expect([exit(), host.exitCode, timers]).to.eql([[], undefined, []])
  })

  it("has the last word over a runner's own exit listener", () => {
    const { guard, host, exit } = runtime()
    guard(pending())
    host.on('exit', () => (host.exitCode = 0))
    host.emit('beforeExit')
    expect(exit()).to.have.length(1)
    expect(host.exitCode).to.equal(1)
  })

  const watched = { send: () => {}, env: { WATCH_REPORT_DEPENDENCIES: '1' } }
  for (const [name, options] of Object.entries({ 'a main process': {}, 'a program under node --watch': watched }))
    it(`gives ${name} time for a late await`, async () => {
      const { guard, ticks, timers } = runtime(options)
      guard(Promise.reject(boom))
      await tick()
      expect([ticks, timers.map(timer => timer.delay)]).to.eql([[], [50]])
      expect(thrownBy(timers[0].fire)).to.equal(boom)
    })

  const guests = {
    'a child process': { send: () => {} },
    'a worker under node --watch': { ...watched, env: { ...watched.env, MOCHA_WORKER_ID: '0' } },
    'a thread': { threads: { isMainThread: false, Worker: class {} } },
    'a sandbox': { threads: { isMainThread: true, Worker: {} } },
  }
  for (const [name, options] of Object.entries(guests)) {
    it(`raises a failure in ${name} by microtask or by timer, whichever comes first`, async () => {
      const { guard, ticks, timers } = runtime(options)
      guard(Promise.reject(boom))
      guard(Promise.reject(boom))
      await tick()
      expect(timers.map(timer => timer.delay)).to.eql([0, 0])
      expect([thrownBy(ticks[0]), thrownBy(timers[1].fire)]).to.eql([boom, boom])
      expect(timers[0].fire).not.to.throw()
      expect(ticks[1]).not.to.throw()
    })
  }

  it('leaves a failure to the engine under Bun, whose runner never calls then', async () => {
    const { guard, ticks, timers, exit } = runtime({ versions: { bun: '1' } })
    const heard = new Promise(resolve => Promise.prototype.then.call(guard(Promise.reject(boom)), undefined, resolve))
    expect(await heard).to.equal(boom)
    expect([ticks, timers, exit()]).to.eql([[], [], []])
  })

  it('throws while a file unloads under Deno, which has no exit event', () => {
    const [{ error }, listeners] = [console, [] as (() => void)[]]
    Object.assign(globalThis, { addEventListener: (_, listener) => listeners.push(listener) })
    console.error = () => {}
    try {
      const guarded = runtime({ versions: { deno: '2' } }).guard(pending())
      expect(listeners[0]).to.throw('not awaited')
      guarded.catch(() => {})
      expect(listeners[0]).not.to.throw()
    } finally {
      console.error = error
      Reflect.deleteProperty(globalThis, 'addEventListener')
    }
  })

  it('needs no process, nor one with events', async () => {
    for (const hostProcess of [undefined, {}]) {
      const standIn = reload('core/async/process', { host: { hostProcess, hostModule: () => undefined } })
      const { guard } = reload('core/async/guard', { 'core/async/process': standIn })
      expect(await guard(Promise.resolve(1), {})).to.equal(1)
    }
  })
})
