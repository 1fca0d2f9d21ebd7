import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'chai'
import fc from 'fast-check'
import { AssertionError, group, must, mustSatisfy, Null, satisfying, UsageError } from '../../lib'
import { expectMisuse, rejectionOf, thrownBy } from '../support/verdicts'

const fails = (message: string) => mustSatisfy(0, it => it.fail(message))
const holds = () => mustSatisfy(0, it => it.isEqualTo(0))
const messages = (error: AssertionError) =>
  error.failures.map(failure => [...failure.clues, failure.message].join(' > '))
const boom = new Error('boom')

describe('an async block', () => {
  it('gives a promise of nothing', async () => {
    const promise = mustSatisfy(1, async it => it.isEqualTo(1))
    expect(promise).to.be.instanceOf(Promise)
    expect(await promise).to.equal(undefined)
  })

  it('gathers failures from before and after an await, with name and lines', async () => {
    const count = 1
    const error = await rejectionOf(
      mustSatisfy(count, async it => {
        it.isEqualTo(2)
        await tick()
        it.not.isEqualTo(1)
        fails('nested')
      }),
    )
    expect(messages(error)).to.eql(['count should equal 2, but was 1', 'count should not equal 1, but was 1', 'nested'])
    const [first, second] = error.failures.map(failure => Number(/async\.spec\.ts:(\d+)/.exec(failure.location)![1]))
    expect(second - first).to.equal(2)
  })

  it('takes in a mustSatisfy that runs later, also if it is no async function', async () => {
    await mustSatisfy(1, () => tick().then(holds))
    const error = await rejectionOf(mustSatisfy(1, it => it.fail('one') && tick().then(() => fails('two'))))
    expect([messages(error), 'cause' in error]).to.eql([['one', 'two'], false])
  })

  it('may return any thenable', async () => {
    const error = await rejectionOf(mustSatisfy(1, it => ({ then: resolve => resolve(void it.isEqualTo(2)) }) as any))
    expect(error.failures).to.have.length(1)
  })

  it('ends at a narrowing, and treats exceptions as a sync one does', async () => {
    const narrowed = await rejectionOf(
      mustSatisfy(null, async it => {
        await tick()
        it.isNot(Null)
        it.fail('not reached')
      }),
    )
    expect([narrowed.failures.length, 'cause' in narrowed]).to.eql([1, false])
    expect(
      await rejectionOf(
        mustSatisfy(1, async () => {
          throw boom
        }),
      ),
    ).to.equal(boom)
    expect(
      (
        await rejectionOf(
          mustSatisfy(1, async it => {
            it.isEqualTo(2)
            throw boom
          }),
        )
      ).cause,
    ).to.equal(boom)
    expect(await rejectionOf(mustSatisfy(1, async () => {}))).to.be.instanceOf(UsageError)
  })

  it('is refused where nothing can await it, with no second error', async () => {
    const late = async (it: any) => {
      await tick()
      it.isEqualTo(1)
      throw boom
    }
    for (const block of [
      (it: any) => it.each(late),
      (it: any) => it.property(0, late),
      (it: any) => it.some(late),
      (it: any) => it.contains(satisfying(late)),
      (it: any) => it.not.all(late),
    ]) {
      expectMisuse([1], block, /This block is async/)
    }
    await sleep(5)
  })

  it('refuses to end while a step is pending, with no second error', async () => {
    expectMisuse(Promise.reject(boom), it => void it.resolves(), /still running/)
    expectMisuse(
      Promise.resolve(1),
      it =>
        void it.resolves(() => {
          throw boom
        }),
      /still running/,
    )
    expectMisuse(
      [Promise.resolve()],
      it =>
        it.none(p => {
          p.resolves()
          p.isOfType('string')
        }),
      /still running/,
    )
    expect(await rejectionOf(mustSatisfy(sleep(5), async it => void it.resolves()))).to.be.instanceOf(UsageError)
    expect(() =>
      group(
        () =>
          void mustSatisfy(1, async () => {
            await tick()
            throw boom
          }),
      ),
    ).to.throw(UsageError, /still running/)
    await sleep(10)
  })

  it('hears of a step that was not awaited but has finished', async () => {
    const forgetting = (block: (value: any) => unknown) =>
      rejectionOf(
        mustSatisfy(Promise.resolve(1), async it => {
          it.resolves(block)
          await sleep(2)
        }),
      )
    expect((await forgetting(n => n.isEqualTo(2))).failures).to.have.length(1)
    expect(
      await forgetting(() => {
        throw boom
      }),
    ).to.equal(boom)
  })

  it('lets the user catch the exception of a step', async () => {
    let caught
    await mustSatisfy(Promise.resolve(1), it =>
      it
        .resolves(() => {
          throw boom
        })
        .catch(error => void (caught = error)),
    )
    expect(caught).to.equal(boom)
  })

  it('gives one plain rejection to code that awaits it later, or through Promise.all, then, or finally', async () => {
    const failing = () => mustSatisfy(1, async it => it.isEqualTo(2))
    const later = failing()
    await sleep(1)
    let ended = false
    for (const make of [
      () => later,
      () => Promise.all([failing(), failing()]),
      () => failing().then(() => {}),
      () => failing().finally(() => (ended = true)),
    ]) {
      expect(await rejectionOf(make())).to.be.instanceOf(AssertionError)
    }
    expect(ended).to.equal(true)
    await sleep(70)
  })
})

describe('a failure that nobody awaits', () => {
  async function uncaughtAfter(forget: () => unknown) {
    const listeners = process.listeners('uncaughtException')
    const errors: unknown[] = []
    process.removeAllListeners('uncaughtException').on('uncaughtException', error => errors.push(error))
    try {
      forget()
      await sleep(5)
      await sleep(70)
    } finally {
      process.removeAllListeners('uncaughtException')
      for (const listener of listeners) process.on('uncaughtException', listener)
    }
    return errors
  }

  it('is raised once as an uncaught exception, also through then and finally', async () => {
    const failing = (message: string) => mustSatisfy(1, async it => it.fail(message))
    const errors = await uncaughtAfter(() => {
      failing('bare')
      failing('then').then(() => {})
      failing('finally').finally(() => {})
      group(async () => fails('group'))
      failing('caught').catch(() => {})
      mustSatisfy(1, async it => it.isEqualTo(1))
    })
    expect(errors.flatMap(error => messages(error as AssertionError))).to.have.members([
      'bare',
      'then',
      'finally',
      'group',
    ])
  })
})

describe('group', () => {
  it('gathers every failure, with clues from outermost to innermost', () => {
    const error = thrownBy(() =>
      group('outer', () => {
        fails('one')
        group(() =>
          group('inner', () => {
            holds()
            fails('two')
          }),
        )
        fails('three')
      }),
    )
    expect(messages(error)).to.eql(['outer > one', 'outer > inner > two', 'outer > three'])
  })

  it('returns nothing when all holds', async () => {
    expect(group(holds)).to.equal(undefined)
    expect(
      await group('clue', async () => {
        await tick()
        must(true)
      }),
    ).to.equal(undefined)
  })

  it('keeps gathering across awaits and timers, in async blocks too', async () => {
    const error = await rejectionOf(
      group('a', async () => {
        await tick()
        fails('one')
        await group('b', () => sleep(1).then(() => fails('two')))
        await mustSatisfy(0, it => it.because('c', () => fails('three')) && tick().then(() => fails('four')))
        await new Promise(resolve => setTimeout(() => resolve(fails('five'))))
      }),
    )
    expect(messages(error)).to.eql(['a > one', 'a > b > two', 'a > c > three', 'a > four', 'a > five'])
  })

  it('ends at a failed narrowing, but leaves the group around it going', async () => {
    const error = await rejectionOf(
      group(async () => {
        group(() => {
          mustSatisfy(null, it => it.isNot(Null))
          fails('not reached')
        })
        await group(async () => {
          await mustSatisfy(null, async it => it.isNot(Null))
          fails('not reached')
        })
        fails('last')
      }),
    )
    expect(messages(error)).to.have.length(3).and.include('last')
  })

  it('leaves a mustSatisfy that runs after its end to throw on its own', async () => {
    let late: Promise<unknown>
    await group(async () => {
      group(() => {
        holds()
        late = tick().then(() => thrownBy(() => fails('late')))
      })
      await sleep(2)
    })
    expect(messages((await late!) as AssertionError)).to.eql(['late'])
  })

  it('leaves an assertion in code under test to that code', async () => {
    const checking = async () => {
      await tick()
      fails('theirs')
    }
    const theirs = (error: any) => error.hasMessage(/^theirs/)
    let attempts = 0
    await group(async () => {
      mustSatisfy(
        () => fails('theirs'),
        it => it.throws(AssertionError, theirs),
      )
      await mustSatisfy(checking, it => it.rejects(AssertionError, theirs))
      await mustSatisfy({ then: (_, reject) => checking().catch(reject) } as any, it =>
        it.rejects(AssertionError, theirs),
      )
      await mustSatisfy(
        async () => (attempts++ === 0 ? checking() : 1),
        it => it.eventually(n => n.isEqualTo(1), { interval: 0 }),
      )
    })
    expect(attempts).to.equal(2)
    expect(
      messages(
        thrownBy(() =>
          mustSatisfy(
            () => fails('theirs'),
            it => {
              it.throws(AssertionError)
              fails('ours')
            },
          ),
        ),
      ),
    ).to.eql(['ours'])
  })

  it('keeps a hundred interleaved blocks and groups apart', async () => {
    const pauses = [
      () => Promise.resolve(),
      () => tick(),
      () => sleep(1),
      () => new Promise(resolve => process.nextTick(resolve)),
    ]
    const plans = fc.sample(
      fc.record({
        isGroup: fc.boolean(),
        steps: fc.array(fc.record({ pause: fc.nat(3), how: fc.nat(3), fail: fc.boolean() }), {
          minLength: 1,
          maxLength: 6,
        }),
      }),
      { seed: 5, numRuns: 100 },
    )
    const results = await Promise.all(
      plans.map(({ isGroup, steps }, id) => {
        const body = async () => {
          for (const [index, { pause, how, fail }] of steps.entries()) {
            await pauses[pause]()
            const check = fail ? () => fails(`${id}.${index}`) : holds
            if (how === 0) check()
            else if (how === 1)
              await group(async () => {
                await pauses[pause]()
                check()
              })
            else if (how === 2) await mustSatisfy(pauses[pause](), it => it.resolves(check))
            else
              await mustSatisfy(0, async () => {
                await pauses[3 - pause]()
                check()
              })
          }
        }
        return (isGroup ? group(body) : mustSatisfy(id, body)).then(() => [], messages)
      }),
    )
    expect(results).to.eql(
      plans.map(({ steps }, id) => steps.flatMap(({ fail }, index) => (fail ? `${id}.${index}` : []))),
    )
  })

  describe('without AsyncLocalStorage', () => {
    const { getBuiltinModule } = process
    beforeEach(
      () => void (process.getBuiltinModule = id => (id === 'async_hooks' ? undefined : getBuiltinModule(id)) as any),
    )
    afterEach(() => void (process.getBuiltinModule = getBuiltinModule))

    it('ends at the first failure after an await, and keeps its clue and name', async () => {
      const counts = Array(150).fill(1)
      const error = await rejectionOf(
        group('outer', async () => {
          await group('inner', async () => {
            fails('one')
            await tick()
            mustSatisfy(counts, it => it.each(n => n.isEqualTo(2)))
            fails('not reached')
          })
        }),
      )
      expect(messages(error).slice(0, 2)).to.eql([
        'outer > inner > one',
        'outer > inner > counts[0] should equal 2, but was 1',
      ])
      expect(error.message).to.match(/^151 checks failed/)
    })

    it('counts a check after an await, and still refuses no check at all', async () => {
      await group(async () => {
        await tick()
        holds()
      })
      expect(await rejectionOf(group(() => tick()))).to.be.instanceOf(UsageError)
      expect(
        await rejectionOf(
          group(async () => {
            await tick()
            throw boom
          }),
        ),
      ).to.equal(boom)
    })
  })
})
