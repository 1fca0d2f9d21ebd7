import { mock } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'chai'
import sinon from 'sinon'
import { failuresOf, mustSatisfy, Null, UsageError, Zero } from '../../../lib'
import { expectMisuse, rejectionOf } from '../../support/verdicts'

const boom = new RangeError('boom')
const messagesOf = async (subject: unknown, block: (it: any) => unknown) =>
  (await failuresOf(subject, async it => block(it))).map(failure => failure.message)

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
