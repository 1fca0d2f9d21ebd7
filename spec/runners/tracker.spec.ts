import { setImmediate as tick } from 'node:timers/promises'
import { expect } from 'chai'
import {
  AssertionError,
  assertThat,
  configure,
  group,
  must,
  mustSatisfy,
  Null,
  Positive,
  satisfying,
  UsageError,
} from '../../lib'
import { settings } from '../../lib/report/settings'
import { thrownBy } from '../support/verdicts'
import { FakeRunner, quietly } from './support'

const positive = (n: number) => assertThat(n).is(Positive)
const check = (promise: Promise<number>) => mustSatisfy(promise, it => it.resolves(n => n.is(Positive)))
const failed = () => 'decided' as const
const timedOut = () => 'timed out' as const
const never = () => new Promise<number>(() => {})

describe('what the runner plugins share', () => {
  let runner: FakeRunner
  beforeEach(() => (runner = new FakeRunner()))
  afterEach(() => runner.uninstall())

  const passes = async (test: () => unknown) => expect(await runner.run(test), String(test)).to.equal(undefined)

  it('turns strict mode on, unless the user turns it off', () => {
    expect(settings().strict).to.equal(true)
    const restore = configure({ strict: false })
    expect(settings().strict).to.equal(false)
    restore()
  })

  describe('an async check that is not awaited', () => {
    it('fails its test with its own report and line', async () => {
      const error = await runner.run(() => void check(Promise.resolve(-1)))
      expect(error).to.be.instanceOf(AssertionError)
      expect(error.message).to.match(/should be positive, but was -1[^]*Nothing awaited this async check/)
      expect(error.failures).to.have.length(1)
      expect(error.stack).to.match(/await\.\n.*tracker\.spec\.ts/)
    })

    it('fails it while it is running, once, even if a helper awaits it', async () => {
      let fail: (n: number) => void
      const error = await runner.run(() => {
        assertThat(new Promise<number>(resolve => (fail = resolve)))
          .resolves(n => n.is(Positive))
          .catch(() => {})
      })
      expect(error.message).to.match(/^An async check was still running/)
      fail!(-1)
      await tick()
      expect(runner.tracker.takeLateError()).to.equal(undefined)
    })

    it('passes on an exception of its block', async () => {
      const error = await runner.run(() => void group(() => Promise.reject('boom')))
      expect(error.message).to.match(/^"boom"\n\nNothing awaited/)
    })

    it('is all that a test which has failed anyway is told of', async () => {
      const slips = () => [quietly(() => positive(-1)), check(never()), assertThat(1)]
      expect(await runner.run(slips, failed)).to.equal(undefined)
      expect((await runner.run(() => void check(Promise.resolve(-1)), failed)).message).to.include('Nothing awaited')
    })

    it('is no problem if it has held, or is awaited after it has failed', async () => {
      await passes(() => void check(Promise.resolve(1)))
      await passes(async () => {
        const late = check(Promise.resolve(-1))
        await tick()
        await assertThat(late).rejects(AssertionError)
      })
    })
  })

  describe('a failure that is thrown and swallowed', () => {
    it('fails its test', async () => {
      const tests = [
        () => quietly(() => positive(-1)),
        () => quietly(() => must(false)),
        () => quietly(() => group(() => [positive(-1), positive(-2)])),
        () => check(Promise.resolve(-1)).catch(() => {}),
        () => [quietly(() => positive(-1)), assertThat(1).is(Positive)],
        () => assertThat(() => [quietly(() => positive(-1)), JSON.parse('')]).throws(SyntaxError),
      ]
      for (const test of tests) expect((await runner.run(test))?.message, String(test)).to.include('was swallowed')
    })

    it('keeps the cause of its report', async () => {
      const error = await runner.run(() => quietly(() => assertThat(() => JSON.parse('')).doesntThrow()))
      expect(error.cause).to.be.instanceOf(SyntaxError)
    })

    it('is not one that a check has caught, wrapped or not', async () => {
      const wrapping = () => {
        throw new Error('wrapped', { cause: new AggregateError([thrownBy(() => positive(-1))]) })
      }
      let n = -2
      await passes(() => assertThat(() => positive(-1)).throws(AssertionError))
      await passes(() => assertThat(wrapping).throws().hasMessage('wrapped'))
      await passes(() => assertThat(check(Promise.resolve(-1))).rejects(AssertionError))
      await passes(() => assertThat(() => positive(n++).content).eventually(it => it.is(Positive), { interval: 0 }))
      await passes(() =>
        mustSatisfy(
          thrownBy(() => positive(-1)),
          it => it.isOfType(AssertionError),
        ),
      )
      await passes(() => assertThat([-1, 1]).contains(satisfying(it => positive(it.content))))
    })

    it('is not one that a block around it has taken over', async () => {
      const gathering = () => mustSatisfy(1, it => tick().then(() => void [it.is(Positive), positive(-1)]))
      await passes(() => assertThat(gathering).rejects(AssertionError))
    })

    it('is not one whose check later holds, unless it was an unhandled rejection', async () => {
      await passes(() => [-1, -2, 1].forEach(n => quietly(() => positive(n))))
      await passes(() => check(Promise.resolve(-1)).catch(() => check(Promise.resolve(1))))
      const error = await runner.run(() => {
        const lost = thrownBy(() => positive(-1))
        process.listeners('unhandledRejection')[0](lost, never())
        positive(1)
      })
      expect(error.message).to.include('was swallowed')
    })

    it('is reported once for its line, with the last value', async () => {
      const error = await runner.run(() => [-1, -2, -3].forEach(n => quietly(() => positive(n))))
      expect(error.message).to.match(/^n should be positive, but was -3\n\n.*was swallowed.*$/)
    })

    it('leaves no listener on the process', async () => {
      const before = process.listenerCount('unhandledRejection')
      await runner.run(() => [-1, -2].forEach(n => quietly(() => positive(n))))
      expect(process.listenerCount('unhandledRejection')).to.equal(before)
    })
  })

  describe('a test that times out', () => {
    it('is told of the failures that were thrown, or that a group had gathered', async () => {
      const hang = () => group(async () => [positive(-2), await never()])
      const { message } = await runner.run(() => [quietly(() => positive(-1)), hang()], timedOut)
      expect(message).to.match(/^1\) .*\n.*was -1\n\n.*ran out of time.*\n\n2\) .*\n.*was -2\n\n.*ran out of time.*$/)
    })

    it('is not told of those that a check has caught, nor of a check that is merely running', async () => {
      const test = () => [assertThat(() => positive(-1)).throws(AssertionError), check(never())]
      expect(await runner.run(test, timedOut)).to.equal(undefined)
    })
  })

  describe('a chain of assertThat', () => {
    it('fails its test if it has no check, with or without strict mode', async () => {
      for (const strict of [true, false]) {
        const restore = configure({ strict })
        const errors = [
          await runner.run(() => void assertThat(1 > 2)),
          await runner.run(() => void assertThat(1).not),
          await runner.run(() => void assertThat(1).describedAs('one')),
          await runner.run(() => void assertThat({ a: 1 }).property('a')),
        ]
        restore()
        for (const error of errors) {
          expect(error).to.be.instanceOf(UsageError)
          expect(error.stack).to.match(/no check.*\n.*tracker\.spec\.ts/)
        }
      }
    })

    it('may be left for other tests, but not declared and forgotten', async () => {
      const fixture = { context: {} }
      await passes(() => {
        fixture.context = assertThat(1)
      })
      const error = await runner.run(() => {
        const forgotten = assertThat(1)
        void forgotten
      })
      expect(error).to.be.instanceOf(UsageError)
    })

    it('may be stored, read, or cut short by an exception', async () => {
      await passes(async () => {
        const [id, negated] = [assertThat({ id: 1 }).property('id'), assertThat(1).not]
        await tick()
        id.is(Positive)
        negated.isEqualTo(2)
      })
      await passes(() => assertThat({ id: 1 }).property('id').content)
      await passes(() => quietly(() => assertThat(1).not.isEqualTo(JSON.parse(''))))
    })
  })

  it('lists several problems, each with its line', async () => {
    const error = await runner.run(() => {
      quietly(() => positive(-1))
      for (let count = 0; count < 11; count++) assertThat(count)
    })
    expect(error.message).to.match(
      /^1\) spec.*tracker\.spec\.ts:\d+:\d+\n[^]*\n10\) spec.*\nassertThat was given no check.*\n\n… and 2 more$/,
    )
  })

  it('counts one assertion for each subject', async () => {
    const stored = assertThat(1)
    await passes(() => {
      group(() => [must(true), mustSatisfy(1, it => it.isNot(Null).is(Positive))])
      assertThat({ a: 1 }).isNot(Null).property('a').is(Positive)
    })
    expect(runner.assertions).to.equal(3)
    await passes(() => stored.is(Positive))
    expect(runner.assertions).to.equal(4)
  })

  it('fails a test that ran no check, if asked to', async () => {
    await passes(() => {})
    const restore = configure({ requireChecks: true })
    try {
      expect((await runner.run(() => {})).message).to.include('ran no check of must-satisfy')
      expect(await runner.run(() => {}, failed)).to.equal(undefined)
      await passes(() => must(true))
    } finally {
      restore()
    }
  })

  describe('the end of an attempt', () => {
    const onEnd = (callback: (hasPassed: boolean) => void) => runner.tracker.currentTest()!.onEnd(callback)

    it('is told once, with a verdict that includes what the plugin has found', async () => {
      const verdicts: boolean[] = []
      const listen = () => onEnd(hasPassed => verdicts.push(hasPassed))
      await runner.run(listen, failed)
      await runner.run(() => [listen(), quietly(() => positive(-1))])
      await runner.run(() => [listen(), expect(verdicts).to.have.length(2)])
      expect(verdicts).to.eql([false, false, true])
      listen()
      expect(verdicts).to.eql([false, false, true, true])
    })

    it('fails the test with what a callback throws, and still tells the others', async () => {
      let isTold = false
      const error = await runner.run(() => [onEnd(() => JSON.parse('')), onEnd(() => (isTold = true))])
      expect([error.name, isTold]).to.eql(['SyntaxError', true])
    })
  })

  describe('blame', () => {
    it('goes to the test of the async context, or else to the only one that is running', async () => {
      const [first, second] = [runner.begin(), runner.begin()]
      quietly(() => positive(-1))
      runner.caller = undefined
      quietly(() => positive(-2))
      expect((await runner.end(second)).message)
        .to.include('-1')
        .and.not.include('-2')
      quietly(() => positive(-3))
      expect((await runner.end(first)).message).to.include('-3')
      expect(await runner.end(first)).to.equal(undefined)
    })

    it('goes to a running subtest rather than to its parent', async () => {
      const parent = runner.begin()
      const child = runner.begin('child', undefined, parent)
      runner.caller = undefined
      quietly(() => positive(-1))
      expect((await runner.end(child)).message).to.include('was swallowed')
      expect(await runner.end(parent)).to.equal(undefined)
    })

    it('stays with a test that has ended, and is reported once at the end', async () => {
      const early = runner.begin('early')
      await runner.end(early)
      const next = runner.begin('next')
      runner.caller = early
      quietly(() => positive(-1))
      void check(never())
      expect(await runner.end(next)).to.equal(undefined)
      const { message } = thrownBy(() => runner.tracker.throwLateError())
      expect(message).to.match(/was -1[^]*after the test "early" had ended[^]*still running.*\n.*"early"/)
      runner.tracker.throwLateError()
    })

    it('is not given for a failed attempt once a retry has passed', async () => {
      let hasFailed = true
      await runner.run(
        () => {},
        () => (hasFailed ? 'decided' : 'passed'),
      )
      hasFailed = false
      quietly(() => positive(-1))
      expect(runner.tracker.takeLateError()).to.equal(undefined)
    })

    it('is not given twice to a test that has failed', async () => {
      await runner.run(() => {}, failed)
      quietly(() => positive(-1))
      expect(runner.tracker.takeLateError()).to.equal(undefined)
    })
  })
})
