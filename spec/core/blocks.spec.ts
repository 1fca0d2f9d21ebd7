import assert from 'node:assert'
import { expect } from 'chai'
import {
  adjective,
  AssertionError,
  failuresOf,
  group,
  must,
  mustSatisfy,
  Null,
  Nullish,
  Positive,
  satisfying,
  Undefined,
  UsageError,
} from '../../lib'
import { expectMisuse, messagesOf, reportOn, thrownBy, verdictOf } from '../support/verdicts'

const pathsOf = (error: AssertionError) => error.failures.map(failure => failure.path)

describe('a block', () => {
  it('returns nothing when every check holds', () => {
    expect(mustSatisfy(12, it => it.isGreaterThan(6).isLessThan(20))).to.equal(undefined)
  })

  it('runs every statement and throws the failures as one error', () => {
    expect(
      reportOn(5, it => {
        it.isGreaterThan(6)
        it.isLessThan(9)
        it.isLessThan(4)
      }).failures.map(each => each.message),
    ).to.eql(['subject should be greater than 6, but was 5', 'subject should be less than 4, but was 5'])
  })

  it('skips the rest of a chain after a failure, blocks and negations included', () => {
    let ran = false
    const block = (it: any) =>
      it
        .isGreaterThan(6)
        .isLessThan(4)
        .not.isEqualTo(5)
        .all(() => (ran = true))
        .property('a')
        .isEqualTo(1)
    expect(messagesOf(5, block)).to.have.length(1)
    expect(ran).to.equal(false)
  })

  it('skips the rest of a chain after a failure in the block of a step', () => {
    expect(
      pathsOf(
        reportOn({ a: 1, b: 1 }, it =>
          it
            .property('a', a => a.isEqualTo(2))
            .property('b')
            .isEqualTo(2),
        ),
      ),
    ).to.eql(['a'])
  })

  it('runs once, also when it fails', () => {
    let runs = 0
    reportOn([1], it =>
      it.isEqualTo([
        satisfying(n => {
          runs++
          n.isEqualTo(2)
        }),
      ]),
    )
    expect(runs).to.equal(1)
  })

  it('keeps the first 100 failures and counts the rest', () => {
    const error = reportOn(Array(250).fill(0), it => it.each(n => n.is(Positive)))
    expect(pathsOf(error)).to.eql(Array.from({ length: 100 }, (_, index) => `[${index}]`))
    expect(error.message).to.match(/^250 checks failed/)
  })

  describe('with a narrowing', () => {
    const enders: [string, unknown, (it: any) => unknown][] = [
      ['isNot(Null)', null, it => it.isNot(Null)],
      ['isNot(Undefined)', undefined, it => it.isNot(Undefined)],
      ['is(Nullish)', 1, it => it.is(Nullish)],
      ['isOfType', 1, it => it.isOfType('string')],
      ['must', 1, () => must(false)],
      ['a skipped isNot(Null)', 1, it => it.isEqualTo(2).isNot(Null)],
      ['a skipped isOfType', 1, it => it.isEqualTo(2).isOfType('number')],
      ['the content of a skipped chain', 1, it => it.isEqualTo(2).content],
      ['a nested mustSatisfy', 1, () => mustSatisfy(null, it => it.isNot(Null))],
    ]
    for (const [name, subject, narrow] of enders) {
      it(`ends at ${name}, with the failures so far`, () => {
        let went = false
        const error = reportOn(subject, it => {
          it.fail('first')
          narrow(it)
          went = true
        })
        expect([went, error.failures.length, 'cause' in error]).to.eql([false, 2, false])
      })
    }

    it('goes on after an adjective that does not narrow, failed or skipped', () => {
      expect(
        messagesOf(-1, it => {
          it.is(Positive).is(Positive)
          it.isNot(satisfying(n => n.isEqualTo(-1)))
          it.fail('last')
        }),
      ).to.have.length(3)
    })

    it('ends only the innermost block', () => {
      const error = reportOn({ a: null, b: 1 }, it => {
        it.property('a', a => {
          a.isNot(Null)
          a.fail('not reached')
        })
        it.property('b').isEqualTo(2)
      })
      expect(pathsOf(error)).to.eql(['a', 'b'])
    })

    it('goes on when the narrowing holds and its block fails', () => {
      expect(
        messagesOf(1, it => {
          it.isNot(Null, n => n.isEqualTo(2))
          it.isOfType('number', n => n.isEqualTo(2))
          it.fail('last')
        }),
      ).to.have.length(3)
    })

    it('shows no TypeError that follows from a failed type guard', () => {
      const Text = adjective('text', (value: unknown): value is string => typeof value === 'string')
      for (const narrow of [(it: any) => it.is(Text), (it: any) => it.isEqualTo(2).is(Text)]) {
        const error = thrownBy(() =>
          group(() => {
            const value: any = 1
            mustSatisfy(value, narrow)
            value.trim()
          }),
        )
        expect([error.failures.length, 'cause' in error]).to.eql([1, false])
      }
    })

    it('still shows other exceptions after a failed type guard, and a TypeError after a plain failure', () => {
      const Text = adjective('text', (value: unknown) => typeof value === 'string')
      const cases: [(it: any) => unknown, Error][] = [
        [it => it.is(Text), new RangeError()],
        [it => it.isEqualTo(2), new TypeError()],
        [it => it.isNot(Positive), new TypeError()],
        [it => it.property('a', a => a.isEqualTo(1)), new TypeError()],
      ]
      for (const [check, cause] of cases) {
        expect(
          thrownBy(() =>
            group(() => {
              mustSatisfy(1, check)
              throw cause
            }),
          ).cause,
        ).to.equal(cause)
      }
    })

    it('throws what reads as the report, should it escape the block', () => {
      let escaped: any
      reportOn(null, it => {
        escaped = thrownBy(() => it.isNot(Null))
      })
      expect(escaped).to.be.instanceOf(Error)
      expect(escaped.message).to.include('should not be null')
      expect(escaped.stack).to.include('blocks.spec.ts')
    })
  })

  describe('that throws', () => {
    const boom = new Error('boom')

    it('rethrows untouched if nothing failed', () => {
      for (const thrown of [boom, undefined, 'text']) {
        expect(
          thrownBy(() =>
            mustSatisfy(1, it => {
              it.isEqualTo(1)
              throw thrown
            }),
          ),
        ).to.equal(thrown)
      }
    })

    it('keeps the failures so far, and shows the exception as their cause', () => {
      const error = reportOn({ a: 1 }, it => {
        it.isEqualTo(2)
        it.property('a', () => {
          throw boom
        })
      })
      expect(error.cause).to.equal(boom)
      expect(error.failures).to.have.length(1)
      expect(error.message).to.include('then the block threw Error("boom")')
    })

    it('keeps the failures before a misuse', () => {
      const error = reportOn([1], it => {
        it.hasSize(2)
        it.containsAllOf([])
      })
      expect(error.cause).to.be.instanceOf(UsageError)
      expect(error.message).to.include('containsAllOf was given an empty list')
    })

    it('loses no failure to a try/catch', () => {
      const swallow = (code: () => unknown) => thrownBy(code)
      expect(messagesOf(null, it => swallow(() => it.isNot(Null)))).to.have.length(1)
      expect(
        messagesOf(1, it =>
          swallow(() =>
            it.all(n => {
              n.isEqualTo(2)
              throw boom
            }),
          ),
        ),
      ).to.have.length(1)
    })

    it('leaves nothing behind for what follows', () => {
      const error = reportOn(1, it => {
        thrownBy(() =>
          it.not.has(() => {
            throw boom
          }),
        )
        thrownBy(() =>
          it.has(() => {
            throw boom
          }),
        )
        it.isEqualTo(2)
      })
      expect(error.failures[0].location).to.include('blocks.spec.ts')
      thrownBy(() =>
        mustSatisfy(1, () => {
          throw boom
        }),
      )
      expect(reportOn(1, it => it.isEqualTo(2)).failures).to.have.length(1)
    })
  })

  describe('inside another', () => {
    it('joins it, with paths from its own subject', () => {
      const inner = { b: 1 }
      const error = reportOn({ a: 1 }, it => {
        it.property('a', () => mustSatisfy(inner, it => it.property('b').isEqualTo(2)))
        it.fail('after')
      })
      expect(pathsOf(error)).to.eql(['b', ''])
      expect(error.failures[0].message).to.equal('inner.b should equal 2, but was 1')
    })

    it('only decides the candidate inside satisfying and some', () => {
      const large = (n: any) => mustSatisfy(n.content, it => it.isGreaterThan(1))
      expect(verdictOf([1, 2], it => it.some(large))).to.equal('holds')
      expect(verdictOf([1], it => it.contains(satisfying(large)))).to.equal('fails')
      expect(verdictOf([1, 2], it => it.some(n => must(n.content > 1)))).to.equal('holds')
    })

    it("records a check on the outer context as the outer block's, which no matching swallows", () => {
      expect(
        messagesOf([1], it =>
          it.none(n => {
            it.hasSize(2)
            n.isEqualTo(2)
          }),
        ),
      ).to.have.length(1)
    })

    it('lets the outer context end the outer block', () => {
      expect(
        messagesOf([1], it => {
          it.some(n => {
            n.isEqualTo(1)
            it.isOfType('string')
          })
        }),
      ).to.have.length(1)
    })

    it('counts the outer context for all, because and group, but not for a part', () => {
      const error = reportOn(1, it => {
        it.all('one', () => it.isEqualTo(2))
        it.because('two', () => group('three', () => it.not.isEqualTo(1)))
      })
      expect(error.failures.map(failure => failure.clues)).to.eql([['one'], ['two', 'three']])
      expect(
        messagesOf([1], it => {
          let kept: any
          it.all(() => (kept = it.containsExactly([1]).hasSize(1)))
          it.all(() => (kept = it.hasSize(1)))
          kept.hasSize(1)
        }),
      ).to.eql([])
      expectMisuse([1], it => it.each(() => it.hasSize(1)), /ran no check/)
    })

    it('stays apart from failuresOf', () => {
      let found: unknown[] = []
      mustSatisfy(1, it => {
        found = failuresOf(1, n => n.isEqualTo(2))
        it.isEqualTo(1)
      })
      expect(found).to.have.length(1)
      expectMisuse(1, () => failuresOf(1, n => n.isEqualTo(1)), /ran no check/)
    })
  })

  describe("with another library's assertion", () => {
    const foreign = [
      (n: any) => expect(n.content).to.equal(2),
      (n: any) => assert.equal(n.content, 2),
      () => {
        throw Object.assign(new Error('jest'), { matcherResult: {} })
      },
    ]

    it('takes its failure for a mismatch where a candidate is decided', () => {
      for (const check of foreign) {
        expect(verdictOf([1], it => it.some(check))).to.equal('fails')
        expect(messagesOf(1, it => it.is(satisfying(check)))[0]).to.include('another assertion failed')
      }
    })

    it('passes any other exception on', () => {
      for (const thrown of [new Error('boom'), 'text']) {
        const fails = () => {
          throw thrown
        }
        for (const block of [
          (it: any) => it.none(fails),
          (it: any) => it.not.all(fails),
          (it: any) => it.doesntContain(satisfying(fails)),
        ]) {
          expect(thrownBy(() => mustSatisfy([1], block))).to.equal(thrown)
        }
      }
    })

    it('does not count it as a check', () => {
      expectMisuse(2, foreign[0], /ran no check/)
      expectMisuse([2], it => it.some(foreign[0]), /ran no check/)
    })
  })

  describe('misused', () => {
    it('needs a block', () => {
      for (const call of [
        () => (mustSatisfy as any)(1),
        () => (failuresOf as any)(1, 2),
        () => (group as any)('clue'),
        () => (group as any)(),
      ]) {
        const error = thrownBy(call)
        expect(error).to.be.instanceOf(UsageError).and.instanceOf(TypeError)
        expect(error.message).to.match(/^(mustSatisfy|failuresOf|group) needs a block/)
      }
    })

    it('needs a check', () => {
      const idle = [
        () => {},
        () => false,
        (it: any) => it,
        (it: any) => it.not,
        (it: any) => it.property('a'),
        (it: any) => it.its(String).describedAs('a'),
        (it: any) => {
          it.isEqualTo({})
          it.property('a', () => {})
        },
      ]
      for (const block of idle) expectMisuse({}, block, /ran no check/)
      expect(() => group(() => {})).to.throw(UsageError, /ran no check/)
      expect(() => failuresOf(1, () => {})).to.throw(UsageError, /ran no check/)
    })

    it('refuses a block that returns false, and one that would be ignored', () => {
      expectMisuse(1, it => it.is(Positive) && it.content > 5, /returned false/)
      const holds = () => must(true)
      expect(() => (mustSatisfy as any)(1, holds, holds)).to.throw(
        UsageError,
        /mustSatisfy takes nothing after its block/,
      )
      expect(() => (group as any)(holds, 'clue')).to.throw(UsageError, /group takes nothing after its block/)
    })

    it('refuses an argument that a built-in would ignore', () => {
      const [holds, fails] = [(n: any) => n.isNot(Null), (n: any) => n.is(Null)]
      const calls: [string, ...unknown[]][] = [
        ['all', 'clue', holds, fails],
        ['any', 'clue', [holds], fails],
        ['because', 'reason', holds, fails],
        ['property', 0, holds, fails],
        ['first', holds, fails],
        ['isNot', Null, holds, fails],
      ]
      for (const [name, ...args] of calls) {
        expectMisuse([1], it => it[name](...args), new RegExp(`^${name} takes no such argument`))
      }
      expectMisuse(1, it => it.any([holds], fails), /^any takes no such argument/)
      expectMisuse(5, it => it.not.isGreaterThan(6, 9), /^isGreaterThan takes no such argument as 9/)
      expect(messagesOf(5, it => it.isGreaterThan(1, undefined))).to.eql([])
    })

    it('refuses a context after its block', () => {
      const kept: any[] = []
      reportOn(1, it => kept.push(it, it.not, it.isEqualTo(2)))
      for (const context of kept) {
        expect(() => context.isEqualTo(1)).to.throw(UsageError, /after its block had ended/)
        expect(() => context.content).to.throw(UsageError, /after its block had ended/)
      }
    })

    it('refuses a method without its context', () => {
      expectMisuse(1, ({ isEqualTo }) => isEqualTo(1), /isEqualTo was called without its context/)
    })

    it('is not hidden by a negation or by matching', () => {
      const misused = (n: any) => n.isGreaterThan('1')
      for (const block of [
        (it: any) => it.none(misused),
        (it: any) => it.not.contains(satisfying(misused)),
        (it: any) => it.first().any([misused]),
      ]) {
        expectMisuse([1], block, /^isGreaterThan needs a number, but was given "1"/)
      }
    })

    it("names the call that the user wrote, and starts its stack at the user's line", () => {
      for (const block of [(it: any) => it.containsNoneOf([]), () => {}]) {
        expect(thrownBy(() => mustSatisfy([1], block)).stack.split('\n')[1]).to.include('blocks.spec.ts')
      }
      expectMisuse([1], it => it.containsNoneOf([]), /^containsNoneOf was given/)
    })
  })
})

describe('failuresOf', () => {
  it('returns plain failures', async () => {
    const order = { id: 0 }
    const [failure] = failuresOf(order, it => it.because('ids count from 1', it => it.property('id').is(Positive)))
    expect(failure).to.include({ path: 'id', message: 'order.id should be positive, but was 0' })
    expect(failure.clues).to.eql(['ids count from 1'])
    expect(failure.location).to.match(/^spec.core.blocks\.spec\.ts:\d+:\d+$/)
    expect(
      await failuresOf(order, async it => {
        await null
        it.isEqualTo({ id: 1 })
      }),
    ).to.have.length(1)
  })

  it('throws an exception, with the failures before it', async () => {
    const boom = new Error('boom')
    expect(
      thrownBy(() =>
        failuresOf(1, it => {
          it.isEqualTo(2)
          throw boom
        }),
      ).cause,
    ).to.equal(boom)
    expect(
      await failuresOf(1, async () => {
        throw boom
      }).catch(error => error),
    ).to.equal(boom)
  })
})
