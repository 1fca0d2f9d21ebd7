import { mock } from 'node:test'
import { expect } from 'chai'
import sinon from 'sinon'
import { failuresOf, mustSatisfy, Zero } from '../../../lib'
import { rejectionOf } from '../../support/verdicts'

const boom = new RangeError('boom')
const messagesOf = async (subject: unknown, block: (it: any) => unknown) =>
  (await failuresOf(subject, async it => block(it))).map(failure => failure.message)

const zero = (n: any) => n.is(Zero)
const sleep = (ms: number) => new Promise(resolve => setTimeout(resolve, ms))

/** A function that gives `before` until some time has passed, and a long chain of promises has run after that. */
function changing(before: number, after: number, ms: number) {
  let value = before
  void sleep(ms).then(async () => {
    for (let turn = 0; turn < 100; turn++) await null
    value = after
  })
  return () => value
}

const FAKES: Record<string, () => { advance: (ms: number) => unknown; restore: () => void }> = {
  "sinon's tickAsync": () => {
    const clock = sinon.useFakeTimers()
    return { advance: ms => clock.tickAsync(ms), restore: () => clock.restore() }
  },
  "node:test's tick": () => {
    mock.timers.enable()
    return { advance: ms => mock.timers.tick(ms), restore: () => mock.timers.reset() }
  },
}

for (const [name, install] of Object.entries(FAKES)) {
  describe(`advance, with ${name}`, () => {
    /** The messages of a check under fake timers, and how far it has moved them. */
    async function run(subject: () => unknown, method: string, options: object) {
      const { advance, restore } = install()
      try {
        const messages = await messagesOf(subject(), it => it[method](zero, { advance, ...options }))
        return { messages, now: Date.now() }
      } finally {
        restore()
      }
    }
    const minute = { timeout: 60_000, interval: 7000 }

    it('lets eventually stop as soon as the block holds, up to the last millisecond', async () => {
      expect(await run(() => () => 0, 'eventually', minute)).to.eql({ messages: [], now: 0 })
      expect(await run(() => changing(1, 0, 10_000), 'eventually', minute)).to.eql({ messages: [], now: 14_000 })
      expect(await run(() => changing(1, 0, 60_000), 'eventually', minute)).to.eql({ messages: [], now: 60_000 })
      expect((await run(() => changing(1, 0, 60_001), 'eventually', minute)).messages).to.eql([
        'subject should satisfy the block within 60000 ms, but did not in 10 attempts: it should be zero, but was 1\n' +
          '  the fake clock had moved on by 60000 ms',
      ])
    })

    it('lets consistently see a change in the last millisecond, and none after it', async () => {
      expect(await run(() => changing(0, 1, 51), 'consistently', { duration: 50 })).to.eql({ messages: [], now: 50 })
      expect((await run(() => changing(0, 1, 50), 'consistently', { duration: 50 })).messages).to.eql([
        'subject should satisfy the block for 50 ms, but did not at attempt 4: it should be zero, but was 1\n' +
          '  the fake clock had moved on by 50 ms',
      ])
    })

    it('covers a long time in a hundred steps, unless it is given an interval', async () => {
      const day = 86_400_000
      const { messages, now } = await run(() => changing(0, 1, day / 2), 'consistently', { duration: day })
      expect(messages[0]).to.include('did not at attempt 51')
      expect(now).to.equal(day / 2)
      expect((await run(() => () => 1, 'eventually', { timeout: day })).messages[0]).to.include('in 101 attempts')
    })

    it('moves on for an attempt that waits for a timer itself', async () => {
      const slow = () => () => sleep(30).then(() => 0)
      expect((await run(slow, 'eventually', {})).messages).to.eql([])
      expect((await run(slow, 'consistently', { duration: 50 })).messages).to.eql([])
      expect((await run(slow, 'eventually', { timeout: 29 })).messages[0]).to.include('had not finished')
    })
  })
}

describe('advance', () => {
  it('hands on what a timer throws', async () => {
    const advance = () => Promise.reject(boom)
    expect(
      await rejectionOf(
        mustSatisfy(
          () => 1,
          it => it.eventually(zero, { advance }),
        ),
      ),
    ).to.equal(boom)
    expect(
      await rejectionOf(
        mustSatisfy(
          () => 0,
          it => it.consistently(zero, { advance }),
        ),
      ),
    ).to.equal(boom)
  })
})
