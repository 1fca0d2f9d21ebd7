import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'chai'
import { Anything, assertThat, failuresOf, IgnoringCase, mustSatisfy, Null, Positive, UsageError } from '../../../lib'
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

describe('resolvesTo', () => {
  const user = async () => ({ id: 7, name: 'Ann' })

  it('compares the value as isEqualTo does, with its tags', async () => {
    expect(await messagesOf(user(), it => it.resolvesTo({ id: Positive, name: 'ANN' }, IgnoringCase))).to.eql([])
    expect(
      await messagesOf(
        async () => {},
        it => it.resolvesTo(undefined),
      ),
    ).to.eql([])
    expect(await firstLines(user, it => it.resolvesTo({ id: 8, name: 'Ann' }))).to.eql([
      'id of the result of subject should be 8, but was 7',
    ])
  })

  it('can be negated', async () => {
    expect(
      await messagesOf(
        async () => 1,
        it => it.not.resolvesTo(2),
      ),
    ).to.eql([])
    expect(
      await messagesOf(
        async () => 'a',
        it => it.not.resolvesTo('A', IgnoringCase),
      ),
    ).to.eql(['the result of subject should not equal "A" (ignoring case), but was "a"'])
  })

  it('fails on a rejection, negated too, and on null', async () => {
    const rejecting = () => Promise.reject(boom)
    const both = async (it: any) => [await it.resolvesTo(1), await it.not.resolvesTo(1)]
    expect(await firstLines(rejecting, both)).to.eql([
      'subject should resolve to 1, but rejected with RangeError("boom")',
      'subject should resolve, but rejected with RangeError("boom")',
    ])
    expect(await messagesOf(null, it => it.resolvesTo(1))).to.have.length(1)
  })

  it('points at its own line', async () => {
    const { failures } = await rejectionOf(assertThat(user()).resolvesTo({ id: 1, name: '' }))
    expect(failures[0].location).to.include('promise.spec.ts')
  })

  it('refuses misuse at once, and a forgotten await', () => {
    expectMisuse(user, it => it.resolvesTo(), /^resolvesTo needs an expected value/)
    expectMisuse(user, it => it.resolvesTo(1, 'note'), /^resolvesTo takes only tags/)
    expectMisuse(user, it => it.not.resolvesTo(user()), /^resolvesTo was given a promise/)
    expectMisuse(7, it => it.resolvesTo(7), /^resolvesTo needs a promise/)
    expectMisuse(user, it => void it.resolvesTo(1), /still running/)
    expectMisuse(user, it => void it.not.resolvesTo(1), /still running/)
  })
})
