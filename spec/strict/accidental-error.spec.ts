import { expect } from 'chai'
import { expect as jestExpect } from 'expect'
import { assertThat, configure, must, mustSatisfy, UsageError } from '../../lib'
import { rejectionOf } from '../support/verdicts'
import { accepts, refuses } from './support'

describe('strict mode, on a bare throws or rejects', () => {
  const typo = () => (undefined as any).id
  const raise = (error: unknown) => () => {
    throw error
  }

  it('refuses what a mistake in the test throws', () => {
    refuses(typo, it => it.throws(), /^throws caught TypeError.*as in throws\(TypeError\)/)
    refuses(raise(new ReferenceError('x is not defined')), it => it.throws(), /throws\(ReferenceError\)/)
    refuses(new URLSearchParams().keys, it => it.throws(), /^throws caught TypeError/)
    for (const assertion of [() => must(false), () => expect(1).to.equal(2), () => jestExpect(1).toBe(2)]) {
      refuses(assertion, it => it.throws(), /may come from a mistake in the test/)
    }
  })

  it('accepts a class, a further check and any other error', () => {
    accepts(
      typo,
      it => it.throws(TypeError),
      it => it.throws().hasMessage(/id/),
      it => it.throws().message().contains('id'),
      it => it.throws(error => error.hasMessage(/id/)),
      it => it.throws().content,
    )
    accepts(raise(new RangeError()), it => it.throws())
    accepts(
      () => new URL('nope'),
      it => it.throws(),
    )
    accepts(raise(Object.assign(new TypeError(), { name: 'ValidationError' })), it => it.throws())
  })

  it('does the same for rejects, at the line of the call', async () => {
    const failing = async () => typo()
    await assertThat(failing).rejects()
    const restore = configure({ strict: true })
    try {
      const error = await rejectionOf(mustSatisfy(failing, it => it.rejects()))
      expect(error).to.be.instanceOf(UsageError)
      expect(error.stack).to.match(/^UsageError: rejects caught TypeError.*\n.*accidental-error\.spec/)
      await assertThat(failing).rejects(TypeError)
      await assertThat(failing).rejects(error => error.hasMessage(/id/))
      await assertThat(Promise.reject(new RangeError())).rejects()
      expect((await rejectionOf(assertThat(Promise.resolve(1)).rejects())).message).to.include('should reject')
    } finally {
      restore()
    }
  })
})
