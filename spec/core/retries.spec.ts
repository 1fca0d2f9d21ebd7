import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from 'chai'
import fc from 'fast-check'
import { AssertionError, assertThat, group, must, mustSatisfy, Null, Positive } from '../../lib'
import { rejectionOf, thrownBy } from '../support/verdicts'

const PACKAGE = `
  exports.swallow = code => { try { code() } catch {} }
  exports.swallowLater = async code => { try { await code() } catch {} }
  exports.call = code => { code() }
  exports.wrap = code => { try { code() } catch (cause) { throw new Error('gave up', { cause }) } }
  exports.retry = (code, times) => {
    for (let attempt = 1; ; attempt++) {
      try { code(attempt); return attempt } catch (error) { if (attempt === times) throw error }
    }
  }
  exports.retryLater = async (code, times) => {
    for (let attempt = 1; ; attempt++) {
      await new Promise(resolve => setImmediate(resolve))
      try { await code(attempt); return attempt } catch (error) { if (attempt === times) throw error }
    }
  }`

const linesOf = (error: AssertionError) => error.failures.map(({ message }) => message.split('\n')[0])

describe('a check that another package has called, inside a group or a block', () => {
  let folder: string
  let other: any

  function installed(name: string) {
    const directory = join(folder, 'node_modules', name)
    mkdirSync(directory, { recursive: true })
    writeFileSync(join(directory, 'index.js'), PACKAGE)
    return require(directory)
  }

  before(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'must-satisfy-')))
    other = installed('@some/retrier')
  })
  after(() => rmSync(folder, { recursive: true }))

  const forms: Record<string, (n: number) => unknown> = {
    assertThat: n => assertThat(n).isEqualTo(3),
    'a negated assertThat': n => assertThat(n).not.isLessThan(3),
    'a chain of assertThat': n => assertThat({ n }).hasProperty('n').property('n').isEqualTo(3),
    mustSatisfy: n => mustSatisfy(n, it => it.isEqualTo(3)),
    'a narrowing': n => mustSatisfy(n === 3 ? n : null, it => it.isNot(Null)),
    must: n => must(n === 3),
    group: n => group(() => assertThat(n).isEqualTo(3)),
  }
  for (const [name, check] of Object.entries(forms)) {
    describe(`written as ${name}`, () => {
      it('is tried again until it holds', () => {
        group(() => void expect(other.retry(check, 5)).to.equal(3))
      })

      it('is tried again after an await', async () => {
        await group(async () => void expect(await other.retryLater(check, 5)).to.equal(3))
      })

      it('fails the group if the package swallows it, beside what else fails', () => {
        const error = thrownBy(() =>
          group(() => {
            other.swallow(() => check(1))
            assertThat(-1).is(Positive)
          }),
        )
        expect(error.failures).to.have.length(2)
      })

      it('is reported once if the package gives up', () => {
        const error = thrownBy(() => group(() => other.retry(check, 2)))
        expect(error).to.be.instanceOf(AssertionError)
        expect(error.failures).to.have.length(1)
        expect(error.cause).to.equal(undefined)
      })
    })
  }

  const asyncForms: Record<string, (n: number) => PromiseLike<unknown>> = {
    'an async step': n => assertThat(Promise.resolve(n)).resolves(it => it.isEqualTo(3)),
    'an async block': n => mustSatisfy(n, async it => void (await null, it.isEqualTo(3))),
  }
  for (const [name, check] of Object.entries(asyncForms)) {
    describe(`written as ${name}`, () => {
      it('is tried again until it holds', async () => {
        await group(async () => void expect(await other.retryLater(check, 5)).to.equal(3))
      })

      it('fails the group if the package swallows it', async () => {
        const error = await rejectionOf(group(() => other.swallowLater(() => check(1))))
        expect(linesOf(error)).to.have.length(1)
        expect(linesOf(error)[0]).to.match(/should equal 3, but was 1$/)
      })
    })
  }

  it("is tried again if it is on the block's own context", async () => {
    const list: number[] = []
    mustSatisfy(list, it => void other.retry(n => list.push(n) && it.hasLength(3), 5))
    expect(list).to.eql([1, 2, 3])
    await mustSatisfy(Promise.resolve(3), async it => {
      expect(await other.retryLater(n => it.resolves(value => value.isEqualTo(n)), 5)).to.equal(3)
    })
  })

  it("fails the block if it is on the block's own context and is swallowed", () => {
    const error = thrownBy(() => mustSatisfy(-1, it => other.swallow(() => it.is(Positive))))
    expect(linesOf(error)).to.eql(['the value should be positive, but was -1'])
  })

  it('is not settled by another check that holds, or by the same one in another group', async () => {
    const positive = (n: number) => other.swallow(() => assertThat(n).is(Positive))
    const beside = thrownBy(() => group(() => void [positive(-1), other.call(() => assertThat(1).is(Positive))]))
    expect(beside.failures).to.have.length(1)
    const failing = group(async () => void [positive(-1), await new Promise(resolve => setImmediate(resolve))])
    group(() => positive(1))
    expect((await rejectionOf(failing)).failures).to.have.length(1)
  })

  it('keeps the last failure of a check that never held', () => {
    const error = thrownBy(() => group(() => other.swallow(() => other.retry(n => assertThat(n).isEqualTo(0), 4))))
    expect(linesOf(error)).to.eql(['n should equal 0, but was 4'])
  })

  it("keeps the group's clue, and the failures before it", () => {
    const error = thrownBy(() =>
      group('at checkout', () => {
        assertThat(-1).is(Positive)
        other.retry(n => assertThat(n).isEqualTo(2), 5)
        other.swallow(() => assertThat(-2).is(Positive))
      }),
    )
    expect(linesOf(error).map(line => line.slice(-2))).to.eql(['-1', '-2'])
    expect(error.failures.map(({ clues }) => clues)).to.eql([['at checkout'], ['at checkout']])
  })

  it('has come back if it is the cause of what the package throws', () => {
    const error = thrownBy(() => group(() => other.wrap(() => assertThat(-1).is(Positive))))
    expect(error.message).to.equal('gave up')
    expect(error.cause).to.be.instanceOf(AssertionError)
  })

  it("is not forgotten if the user's code catches it", () => {
    const error = thrownBy(() => group(() => void thrownBy(() => other.call(() => assertThat(-1).is(Positive)))))
    expect(error.failures).to.have.length(1)
  })

  it('lets fast-check shrink to the smallest counterexample', () => {
    const small = fc.property(fc.nat(), n => void assertThat(n).isLessThan(10))
    const error = thrownBy(() => group(() => fc.assert(small, { seed: 1 })))
    expect(error.message).to.include('Counterexample: [10]')
    expect(error.cause.message).to.include('n should be less than 10, but was 10')
  })

  it("joins if only the user's code, or a stand-in for the runtime, has called it", () => {
    const positive = (n: number) => assertThat(n).is(Positive)
    const error = thrownBy(() =>
      group(() => {
        ;[-1, -2].forEach(positive)
        installed('tslib').call(() => positive(-3))
        positive(-4)
      }),
    )
    expect(error.failures).to.have.length(4)
  })

  it('joins if the package has called the whole group', () => {
    const both = () => group(() => [-1, -2].forEach(n => assertThat(n).is(Positive)))
    expect(thrownBy(() => other.call(both)).failures).to.have.length(2)
  })
})
