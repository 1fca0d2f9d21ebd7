import { expect } from 'chai'
import * as library from '../../lib'
import { assertThat, assertThat as verify, group, InTheSameOrder, mustSatisfy, Null, Positive } from '../../lib'
import { rejectionOf, thrownBy } from '../support/verdicts'

const { AssertionError, extend, judge, satisfying, step, UsageError } = library
const sentencesOf = (error: any): string[] => error.failures.map(({ message }) => message.split('\n')[0])
const failing = (code: () => unknown) => sentencesOf(thrownBy(code))

extend('any', {
  isPositiveAndEven: it => [it.is(Positive), it.is(library.Even)],
  givesLater: step(async it => (await it.is(Positive), 'the answer')),
})

describe('assertThat', () => {
  const total = 5
  const user = { name: 'Bob', tags: ['a', 'b'] }

  it('holds, and hands on the subject of its chain', () => {
    expect(assertThat(user).isNot(Null).property('name').startsWith('B').content).to.equal('Bob')
    expect(assertThat(total).not.isLessThan(1).isLessThan(6).content).to.equal(5)
  })

  it('throws at the first check that fails', () => {
    let reached = false
    const error = thrownBy(() =>
      assertThat(total)
        .isLessThan(1)
        .has(() => (reached = true)),
    )
    expect(error).to.be.instanceOf(AssertionError)
    expect(sentencesOf(error)).to.eql(['total should be less than 1, but was 5'])
    expect(error.failures[0].location).to.match(/assert-that\.spec\.ts:\d+:\d+$/)
    expect(reached).to.equal(false)
  })

  it('negates, and fails both ways where a check does not apply', () => {
    expect(failing(() => assertThat(total).not.isLessThan(9))).to.eql(['total should not be less than 9, but was 5'])
    expect(failing(() => assertThat(null).not.isLessThan(9))).to.have.length(1)
    expect(() => assertThat(user).not.property('name')).to.throw(UsageError, /is a step/)
  })

  it('keeps a block of one of its steps soft, and an extension too', () => {
    expect(
      failing(() => assertThat(user).property('name', name => [name.hasLength(1), name.endsWith('x')])),
    ).to.have.length(2)
    expect(failing(() => assertThat(-1).isPositiveAndEven())).to.have.length(2)
  })

  it('offers what follows containsExactly, there only', () => {
    assertThat(user.tags).containsExactly(['a', 'b']).and(InTheSameOrder)
    expect(failing(() => assertThat(user.tags).containsExactly(['b', 'a']).and(InTheSameOrder))[0]).to.include('order')
    expect(() => assertThat(user.tags).hasSize(2).and(InTheSameOrder)).to.throw(UsageError)
  })

  it('shows its clue, after steps too', () => {
    const error = thrownBy(() => assertThat(user, 'after sign-up').property('name').startsWith('A'))
    expect(error.failures[0]).to.deep.include({ path: 'name', clues: ['after sign-up'] })
    expect(thrownBy(() => assertThat(1, '').is(Null)).failures[0].clues).to.eql([])
  })

  it('can be stored and used again, also after a failure', () => {
    const that = assertThat(total)
    expect(failing(() => that.isLessThan(1))).to.eql(['total should be less than 1, but was 5'])
    that.is(Positive)
    expect(failing(() => that.isLessThan(2))).to.eql(['total should be less than 2, but was 5'])
  })

  it('refuses a block, an expected value or nothing in the place of its arguments', () => {
    expect(() => assertThat()).to.throw(UsageError, /needs a value/)
    expect(() => assertThat(1, it => it.is(Null))).to.throw(UsageError, /takes no block/)
    expect(() => assertThat(Promise.reject(new Error()), 2)).to.throw(UsageError, /given 2\. To compare/)
    expect(() => assertThat(1, 'clue', 3)).to.throw(UsageError, /given 3/)
    assertThat(undefined).is(library.Undefined)
  })

  it('refuses a verdict that nobody would hear', () => {
    expect(() => judge(assertThat(1), false, () => ({ claim: 'hold' }))).to.throw(UsageError, /\.all\(block\)/)
  })

  describe('inside a block or a group', () => {
    it('joins it, and skips the rest of its chain only', () => {
      const missing = null
      const error = thrownBy(() =>
        group('row 1', () => {
          assertThat(missing, 'first').isNot(Null).isGreaterThan(1)
          assertThat(total).isLessThan(1).isOfType('string').isLessThan(2)
          assertThat(user).property('name').isEqualTo('Ann')
        }),
      )
      expect(sentencesOf(error).map(sentence => sentence.split(' ')[0])).to.eql(['missing', 'total', 'user.name'])
      expect(error.failures[0].clues).to.eql(['row 1', 'first'])
    })

    it('ends it when the content of a failed chain is read', () => {
      const read = () => [assertThat(total).isLessThan(1).content, assertThat(total).isLessThan(2)]
      expect(failing(() => mustSatisfy(1, read))).to.have.length(1)
    })

    it('counts as a check only if it has one', () => {
      group(() => assertThat(total).is(Positive))
      expect(() => group(() => assertThat(user).property('name'))).to.throw(UsageError, /ran no check/)
    })

    it('decides a candidate', () => {
      const isLarge = satisfying(it => assertThat(it.content).isGreaterThan(5))
      assertThat([1, 9]).contains(isLarge)
      assertThat([1, 2]).doesntContain(isLarge)
    })

    it('joins it after an await', async () => {
      const error = await rejectionOf(
        group(async () => {
          await assertThat(Promise.resolve(1)).rejects()
          await assertThat(Promise.resolve(1)).isEqualTo(null).resolves()
          assertThat(total).isLessThan(1)
        }),
      )
      expect(error.failures).to.have.length(3)
    })

    it('is refused if its async step outlives the block', () => {
      expect(() => group(() => void assertThat(Promise.resolve(1)).rejects())).to.throw(UsageError, /still running/)
    })
  })

  describe('with an async step', () => {
    it('resolves or rejects', async () => {
      const loading = Promise.resolve(total)
      await assertThat(loading).resolves(value => value.is(Positive))
      const error = await rejectionOf(assertThat(loading).resolves(value => value.isLessThan(1)))
      expect(sentencesOf(error)).to.eql(['the result of loading should be less than 1, but was 5'])
    })

    it("resolves to what a user's step gives", async () => {
      expect(await assertThat(total).givesLater()).to.equal('the answer')
    })
  })

  describe('names its subject', () => {
    const subjectOf = (code: () => unknown) => failing(code)[0].split(' should')[0]

    it('across lines, blocks, comments and type arguments', () => {
      const code = () =>
        assertThat<typeof user>(user as typeof user) // assertThat(other)
          .property('tags', tags => {
            assertThat(tags.content).hasSize(2)
          })
          .property('name')
          .not.endsWith('b')
      expect(subjectOf(code)).to.equal('user.name')
    })

    it('under another name, in a namespace and in the arguments of another', () => {
      expect(subjectOf(() => verify(total).is(Null))).to.equal('total')
      expect(subjectOf(() => library.assertThat(total).is(Null))).to.equal('total')
      expect(subjectOf(() => assertThat(user).isEqualTo(assertThat(total).is(Null).content))).to.equal('total')
      expect(subjectOf(() => assertThat(user).isEqualTo(assertThat(total).is(Positive).content))).to.equal('user')
    })

    it('never after another call', () => {
      const that = assertThat(user)
      that.isNot(Null)
      const helper = that => that.is(Null)
      expect(subjectOf(() => helper(assertThat(total)))).to.equal('the value')
      const other = assertThat(total)
      {
        const other = assertThat(user)
        other.isNot(Null)
      }
      expect(subjectOf(() => other.is(Null))).to.equal('the value')
    })
  })
})
