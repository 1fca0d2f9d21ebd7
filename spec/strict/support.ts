import { expect } from 'chai'
import { configure, mustSatisfy, UsageError } from '../../lib'
import { thrownBy } from '../support/verdicts'

type AnyBlock = (it: any) => unknown

export function strictly<Result>(code: () => Result): Result {
  const restore = configure({ strict: true })
  try {
    return code()
  } finally {
    restore()
  }
}

/** A slip passes by default, and is a misuse in strict mode. */
export function refuses(subject: unknown, block: AnyBlock, message: RegExp) {
  const run = () => mustSatisfy(subject, it => void block(it))
  run()
  const error = strictly(() => thrownBy(run))
  expect(error, String(block)).to.be.instanceOf(UsageError)
  expect(error.message).to.match(message)
}

/** A valid test passes in strict mode too. */
export const accepts = (subject: unknown, ...blocks: AnyBlock[]) =>
  blocks.forEach(block => strictly(() => mustSatisfy(subject, it => void block(it))))
