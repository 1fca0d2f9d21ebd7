import { setImmediate as tick } from 'node:timers/promises'
import { expect } from 'chai'
import * as library from '../../lib'
import { expectMisuse, messagesOf, rejectionOf, reportOn, thrownBy } from '../support/verdicts'

const { adjective, failuresOf, group, must, mustSatisfy, UsageError }: any = library
const fails = (message: string) => mustSatisfy(0, it => it.fail(message))
const holds = () => mustSatisfy(0, it => it.isEqualTo(0))
const messages = (failures: { message: string }[]) => failures.map(failure => failure.message)
const boom = new Error('boom')

async function failsTwiceLater() {
  await tick()
  fails('one')
  fails('two')
}

describe('the block that a check counts for', () => {
  it('goes on after a must that holds, whatever failed before', () => {
    const block = () => {
      fails('one')
      must(true)
      fails('two')
    }
    expect(messagesOf(0, block)).to.eql(['one', 'two'])
  })

  it('is the same after code under test has run', () => {
    const block = it => {
      it.doesntThrow()
      fails('one')
      fails('two')
    }
    expect(messages(reportOn(() => {}, block).failures)).to.eql(['one', 'two'])
  })

  it('is not one that waits elsewhere, so that it cannot swallow the failure', async () => {
    let open
    const waiting = mustSatisfy(0, async it => {
      await null
      it.isEqualTo(0)
      await new Promise(resolve => (open = resolve))
    })
    await tick()
    expect(messages(thrownBy(() => fails('outside')).failures)).to.eql(['outside'])
    open()
    await waiting
  })

  it('is known after an await in failuresOf, in a step, and in a plain function inside an async block', async () => {
    const blocks = [
      failsTwiceLater,
      it => it.resolves(failsTwiceLater),
      async () => mustSatisfy(0, () => failsTwiceLater()),
    ]
    for (const block of blocks) expect(messages(await failuresOf(Promise.resolve(), block))).to.eql(['one', 'two'])
  })

  it('is the innermost all, also for the context of another all', () => {
    expect(messagesOf(1, it => it.all(inner => inner.all(() => void inner.isEqualTo(1))))).to.eql([])
  })

  it('lets a step move the chain after an await', async () => {
    const failures = await failuresOf({ a: 1 }, async it => {
      await null
      it.property('a').isEqualTo(1).isEqualTo(2)
    })
    expect(failures.map(failure => failure.path)).to.eql(['a'])
  })

  it('is ended by its narrowing from inside a group or a step of another block', () => {
    const ways = [(_, narrow) => group(narrow), (other, narrow) => other.property(0, narrow)]
    for (const way of ways) {
      const block = it =>
        mustSatisfy([0], other => {
          way(other, () => it.isOfType('string'))
          other.fail('not reached')
        })
      expect(messagesOf(1, block), String(way)).to.have.length(1)
    }
  })

  it('is ended by reading the content of a failed chain, in a predicate too', () => {
    const block = it => {
      const failed = it.fail('one')
      it.check('be read', () => failed.content === 0)
      it.fail('not reached')
    }
    expect(messagesOf(0, block)).to.eql(['subject: one'])
  })

  it('makes one report of an exception in a block inside it', () => {
    const error = reportOn(0, () =>
      mustSatisfy(0, it => {
        it.fail('one')
        throw boom
      }),
    )
    expect(messages(error.failures)).to.eql(['one'])
    expect(error.cause).to.equal(boom)
  })

  it("keeps a TypeError after a user's adjective has failed in a step that does not narrow", () => {
    const Never = adjective('never', () => false)
    const throwing = () => {
      throw boom
    }
    const mistake = new TypeError('mine')
    const error = reportOn(0, () => {
      mustSatisfy(throwing, it => it.throws(Never))
      throw mistake
    })
    expect(error.cause).to.equal(mistake)
  })

  it('reports a value as it was when the check failed', () => {
    const list = [1]
    const block = it => {
      it.hasLength(2)
      list.push(2)
    }
    expect(messagesOf(list, block)).to.eql(['subject should have length 2, but had length 1: [1]'])
  })

  it('is closed once it was refused for being async', () => {
    let kept
    expectMisuse([1], it => it.each(async n => void (kept = n)), /This block is async/)
    expect(thrownBy(() => kept.fail('lost'))).to.be.instanceOf(UsageError)
  })

  it('runs no block of a step once it has ended', async () => {
    let ran = false
    expectMisuse(Promise.resolve(), it => void it.resolves(() => (ran = true)), /still running/)
    await tick()
    expect(ran).to.equal(false)
  })

  it('takes one block only', () => {
    expect(thrownBy(() => mustSatisfy(0, holds, holds))).to.be.instanceOf(UsageError)
    expect(thrownBy(() => group(holds, holds))).to.be.instanceOf(UsageError)
  })
})

describe('an async group', () => {
  const rethrowing = (error: unknown) => () => tick().then(() => Promise.reject(error))

  it('takes no check that runs elsewhere meanwhile for its own', async () => {
    const empty = rejectionOf(group(() => tick()))
    holds()
    expect(await empty).to.be.instanceOf(UsageError)
  })

  it('passes on a report that it did not gather', async () => {
    const report = thrownBy(() => fails('earlier'))
    expect(await rejectionOf(group(rethrowing(report)))).to.equal(report)
  })

  describe('without AsyncLocalStorage', () => {
    const { getBuiltinModule } = process
    beforeEach(() => {
      process.getBuiltinModule = id => (id === 'async_hooks' ? undefined : getBuiltinModule(id)) as any
    })
    afterEach(() => void (process.getBuiltinModule = getBuiltinModule))

    it('takes a report for its own failures, nested or not', async () => {
      const report = thrownBy(() => fails('stray'))
      const nested = () => group(rethrowing(report))
      const afterACheck = () => {
        holds()
        return nested()
      }
      for (const block of [rethrowing(report), nested, afterACheck]) {
        const error = await rejectionOf(group(block))
        expect([messages(error.failures), 'cause' in error]).to.eql([['stray'], false])
      }
    })

    it('keeps the exception that came with a failure', async () => {
      const report = reportOn(0, it => {
        it.fail('one')
        throw boom
      })
      expect((await rejectionOf(group(rethrowing(report)))).cause).to.equal(boom)
    })

    it('does not count a check that has joined another block', async () => {
      const other = mustSatisfy(0, async it => {
        await null
        it.all(holds)
      })
      expect(await rejectionOf(group(() => tick()))).to.be.instanceOf(UsageError)
      await other
    })
  })
})
