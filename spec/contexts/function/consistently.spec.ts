import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'chai'
import sinon from 'sinon'
import { failuresOf, mustSatisfy, Positive, UsageError, Zero } from '../../../lib'
import { expectMisuse, rejectionOf } from '../../support/verdicts'

const boom = new RangeError('boom')
const messagesOf = async (subject: unknown, block: (it: any) => unknown) =>
  (await failuresOf(subject, async it => block(it))).map(failure => failure.message)

const zero = (n: any) => n.is(Zero)

describe('consistently', () => {
  it('holds if each attempt does, and looks once more when the time is up', async () => {
    let [calls, isUp, sawTheEnd] = [0, false, false]
    setTimeout(() => (isUp = true), 20)
    const subject = async () => {
      calls++
      sawTheEnd = isUp
      return 0
    }
    await mustSatisfy(subject, it => it.consistently(zero, { duration: 20, interval: 60_000 }))
    expect({ calls, sawTheEnd }).to.eql({ calls: 2, sawTheEnd: true })
  })

  it('ends at the first attempt that fails, though the next would hold', async () => {
    const answers = [0, 0, 5, 0]
    expect(
      await messagesOf(
        () => answers.shift(),
        it => it.consistently(zero, { duration: 60_000, interval: 0 }),
      ),
    ).to.eql(['subject should satisfy the block for 60000 ms, but did not at attempt 3: it should be zero, but was 5'])
    expect(answers).to.eql([0])
  })

  it('fails on an exception, on a block that does not apply, and on null', async () => {
    const error = await rejectionOf(
      mustSatisfy(
        () => Promise.reject(boom),
        it => it.consistently(zero),
      ),
    )
    expect(error.cause).to.equal(boom)
    expect(error.message).to.include(
      'for 200 ms, but did not at attempt 1: it should return, but threw RangeError("boom")',
    )
    expect(
      await messagesOf(
        () => NaN,
        it => it.consistently(n => n.isNot(Positive)),
      ),
    ).to.have.length(1)
    expect(await messagesOf(null, it => it.consistently(zero))).to.have.length(1)
  })

  it('waits for an attempt that outlasts the duration', async () => {
    expect(
      await messagesOf(
        () => sleep(15, 0),
        it => it.consistently(zero, { duration: 1 }),
      ),
    ).to.eql([])
    expect(
      await messagesOf(
        () => sleep(15, 1),
        it => it.consistently(zero, { duration: 1 }),
      ),
    ).to.have.length(1)
  })

  it('fails if an attempt hangs after others have held', async () => {
    let calls = 0
    const subject = () => (calls++ === 0 ? 0 : new Promise(() => {}))
    const [message] = await messagesOf(subject, it =>
      it.consistently(zero, { duration: 1000, interval: 500, advance: () => {} }),
    )
    expect(message).to.include('but did not at attempt 2\n  the last attempt had not finished')
  })

  it('refuses fake timers that nothing advances', () => {
    const clock = sinon.useFakeTimers()
    try {
      expectMisuse(
        () => 0,
        it => it.consistently(zero),
        /would hold by accident.*advance/,
      )
    } finally {
      clock.restore()
    }
  })

  it('refuses bad options, a negation and a forgotten await', async () => {
    const refuses = (block: (it: any) => unknown, advice: RegExp) => expectMisuse(() => 0, block, advice)
    for (const duration of [0, -1, NaN, Infinity, '5']) {
      refuses(it => it.consistently(zero, { duration }), /^consistently needs a duration of more than 0 ms/)
    }
    refuses(it => it.consistently(zero, { timeout: 5 }), /only the options duration, interval and advance/)
    refuses(it => it.consistently(zero, { advance: 5 }), /a function as advance/)
    refuses(it => it.consistently(zero, { advance: () => {}, interval: 0 }), /1 ms or more to move a fake clock/)
    refuses(it => it.consistently(), /needs a block/)
    refuses(it => it.not.consistently(zero), /not negates checks.* Negate the check in its block/)
    refuses(it => void it.consistently(zero), /still running/)
    expect(
      await rejectionOf(
        mustSatisfy(
          () => 0,
          it => it.consistently(() => {}),
        ),
      ),
    ).to.be.instanceOf(UsageError)
  })
})
