import { mock } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'chai'
import sinon from 'sinon'
import { Anything, failuresOf, mustSatisfy, Null, UsageError, Zero } from '../../../lib'
import { expectMisuse, rejectionOf } from '../../support/verdicts'

const boom = new RangeError('boom')
const messagesOf = async (subject: unknown, block: (it: any) => unknown) =>
  (await failuresOf(subject, async it => block(it))).map(failure => failure.message)
const firstLines = async (subject: unknown, block: (it: any) => unknown) =>
  (await messagesOf(subject, block)).map(message => message.split('\n')[0])

describe('resolves and rejects', () => {
  it('take a promise, a thenable or a function that returns one', async () => {
    for (const subject of [
      Promise.resolve(1),
      { then: resolve => resolve(1) },
      async () => 1,
      Object.assign(() => 2, { then: resolve => resolve(1) }),
    ]) {
      expect(await messagesOf(subject, it => it.resolves(n => n.isEqualTo(1)))).to.eql([])
      expect(await messagesOf(subject, it => it.rejects())).to.eql([
        'subject should reject with Error, but resolved to 1',
      ])
    }
  })

  it('run their block, sync or async, on the value or the error', async () => {
    expect(
      await messagesOf(Promise.resolve({ id: 1 }), it =>
        it.resolves(async user => {
          await sleep(1)
          user.property('id').isEqualTo(7)
        }),
      ),
    ).to.eql(['id of the result of subject should equal 7, but was 1'])
    const [message] = await messagesOf(Promise.reject(boom), it => it.rejects(RangeError, e => e.hasMessage('bang')))
    expect(message).to.match(
      /^the rejection of subject should have the message "bang", but had the message "boom"\n {2}thrown from .*$/,
    )
  })

  it('keep an unexpected rejection as the cause, and point at their own line', async () => {
    const error = await rejectionOf(
      mustSatisfy(Promise.reject(boom), async it => {
        const first = it.resolves()
        await Promise.all([first, it.rejects(TypeError)])
      }),
    )
    expect(error.cause).to.equal(boom)
    expect(error.message)
      .to.include('should resolve, but rejected with RangeError("boom")')
      .and.include('should reject with TypeError, but rejected with')
    const [first, second] = error.failures.map(failure => Number(/promise\.spec\.ts:(\d+)/.exec(failure.location)![1]))
    expect(second - first).to.equal(1)
  })

  it('judge a rejection with no error', async () => {
    expect(
      await messagesOf(Promise.reject(undefined), async it => {
        await it.rejects(Anything)
        await it.rejects()
        await it.resolves()
      }),
    ).to.eql([
      'subject should reject with Error, but rejected with undefined',
      'subject should resolve, but rejected with undefined',
    ])
  })

  it('fail if the function throws before it returns a promise', async () => {
    expect(
      await firstLines(
        () => {
          throw boom
        },
        async it => {
          await it.rejects()
          await it.resolves()
        },
      ),
    ).to.eql([
      'subject should reject, but threw RangeError("boom") before it returned a promise',
      'subject should resolve, but threw RangeError("boom") before it returned a promise',
    ])
  })

  it('give a promise on null and on a skipped chain', async () => {
    expect(await rejectionOf(mustSatisfy(null as any, it => it.resolves())))
      .to.have.property('failures')
      .with.length(1)
    expect(await rejectionOf(mustSatisfy({} as any, it => it.fail('first').rejects())))
      .to.have.property('failures')
      .with.length(1)
  })

  it('end only their own block at a narrowing', async () => {
    expect(
      await messagesOf(Promise.resolve(null), async it => {
        await it.resolves(n => n.isNot(Null))
        it.fail('next')
      }),
    ).to.have.length(2)
  })

  it('refuse misuse', async () => {
    expectMisuse(42, it => it.resolves(), /resolves needs a promise/)
    expectMisuse(
      () => 42,
      it => it.rejects(),
      /returned 42\. Use returns or throws/,
    )
    expectMisuse(Promise.reject(boom), it => it.resolves(42), /needs a block/)
    expectMisuse(Promise.reject(boom), it => it.rejects(undefined), /needs a class/)
    expect(await rejectionOf(mustSatisfy(Promise.resolve(), it => it.resolves(() => {})))).to.be.instanceOf(UsageError)
  })
})

describe('eventually', () => {
  const quickly = { timeout: 40, interval: 1 }
  const timers = () => process.getActiveResourcesInfo().filter(kind => kind === 'Timeout').length

  it('polls until the block holds, through exceptions and other assertions', async () => {
    const answers = [
      () => {
        throw boom
      },
      () => Promise.reject(boom),
      () => 3,
      () => 2,
      async () => 0,
    ]
    let calls = 0
    await mustSatisfy(
      () => answers[calls++](),
      it =>
        it.eventually(
          async n => {
            expect(n.content).not.to.equal(3)
            n.is(Zero)
          },
          { interval: 0 },
        ),
    )
    expect(calls).to.equal(5)
  })

  it('reports the last attempt as it was, and how many there were', async () => {
    const seen: number[] = []
    const [message] = await messagesOf(
      () => seen.push(0),
      it => it.eventually(n => n.is(Zero), quickly),
    )
    expect(message).to.match(
      new RegExp(`^subject should satisfy the block within 40 ms, but did not in ${seen.length} attempts?: `),
    )
    expect(message).to.include(`: it should be zero, but was ${seen.length}`)
  })

  it('keeps the exception of the last attempt as the cause', async () => {
    const error = await rejectionOf(
      mustSatisfy(
        () => Promise.reject(boom),
        it => it.eventually(n => n.is(Null), quickly),
      ),
    )
    expect(error.cause).to.equal(boom)
    expect(error.message).to.include('but threw RangeError("boom")')
  })

  it('gives up when an attempt hangs, and never runs its block afterwards', async () => {
    let [calls, runs] = [0, 0]
    let release: (value: number) => void
    const poll = () => (calls++ === 0 ? 1 : new Promise(resolve => (release = resolve)))
    const [message] = await messagesOf(poll, it =>
      it.eventually(
        n => {
          runs++
          n.is(Zero)
        },
        { timeout: 200, interval: 0 },
      ),
    )
    expect(message).to.include('had not finished when time ran out').and.include('the last one that finished:')
    release!(0)
    await sleep(1)
    expect(runs).to.equal(1)
    expect(
      (
        await messagesOf(
          () => new Promise(() => {}),
          it => it.eventually(n => n.is(Zero), quickly),
        )
      )[0],
    ).to.include('in 1 attempt\n')
  })

  it('leaves no timer behind, however it ends', async () => {
    await sleep(1)
    const before = timers()
    await messagesOf(
      () => 0,
      it => it.eventually(n => n.is(Zero)),
    )
    await messagesOf(
      () => 1,
      it => it.eventually(n => n.is(Zero), { timeout: 5, interval: 60_000 }),
    )
    expect(
      await rejectionOf(
        mustSatisfy(
          () => 1,
          it =>
            it.eventually(() => {
              throw boom
            }),
        ),
      ),
    ).to.equal(boom)
    expectMisuse(
      () => 1,
      it => void it.eventually(n => n.is(Zero)),
      /still running/,
    )
    await sleep(1)
    expect(timers()).to.be.at.most(before)
  })

  const fakes = {
    sinon: () => {
      const clock = sinon.useFakeTimers()
      return () => clock.restore()
    },
    'node:test': () => {
      mock.timers.enable()
      return () => mock.timers.reset()
    },
  }
  for (const [name, install] of Object.entries(fakes)) {
    it(`runs on real time under the fake timers of ${name}, and says so`, async () => {
      const restore = install()
      try {
        let calls = 0
        await mustSatisfy(
          () => 3 - ++calls,
          it => it.eventually(n => n.is(Zero), { interval: 1 }),
        )
        expect(
          (
            await messagesOf(
              () => 1,
              it => it.eventually(n => n.is(Zero), quickly),
            )
          )[0],
        ).to.include('fake timers are installed')
      } finally {
        restore()
      }
      expect(
        (
          await messagesOf(
            () => 1,
            it => it.eventually(n => n.is(Zero), quickly),
          )
        )[0],
      ).not.to.include('fake timers')
    })
  }

  it("gives up within mocha's two seconds by default", async () => {
    expect(
      (
        await messagesOf(
          () => 1,
          it => it.eventually(n => n.is(Zero)),
        )
      )[0],
    ).to.include('within 1000 ms')
  })

  it('refuses bad options and subjects', async () => {
    const zero = (n: any) => n.is(Zero)
    for (const timeout of [0, -1, NaN, Infinity, '5'])
      expectMisuse(
        () => 0,
        it => it.eventually(zero, { timeout }),
        /timeout of more than 0/,
      )
    expectMisuse(
      () => 0,
      it => it.eventually(zero, { interval: -1 }),
      /interval of 0 ms or more/,
    )
    expectMisuse(
      () => 0,
      it => it.eventually(zero, { timeOut: 5 }),
      /only the options/,
    )
    expectMisuse(
      () => 0,
      it => it.eventually(zero, 500),
      /needs options/,
    )
    expectMisuse(
      () => 0,
      it => it.eventually(),
      /needs a block/,
    )
    expectMisuse(Promise.resolve(0), it => it.eventually(zero), /subject is a promise. Use rejects or resolves/)
    expect(
      await rejectionOf(
        mustSatisfy(
          () => 0,
          it => it.eventually(() => {}),
        ),
      ),
    ).to.be.instanceOf(UsageError)
  })
})
