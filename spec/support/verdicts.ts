import { expect } from 'chai'
import { AssertionError, failuresOf, mustSatisfy, UsageError } from '../../lib'

type AnyBlock = (it: any) => unknown

export function thrownBy(code: () => unknown): any {
  try {
    code()
  } catch (error) {
    return error
  }
  return expect.fail('nothing was thrown')
}

export const rejectionOf = (promise: PromiseLike<unknown>): PromiseLike<any> =>
  promise.then(
    () => expect.fail('the promise resolved'),
    error => error,
  )

/** The error of a block that fails. The subject is called `subject` in it. */
export function reportOn(subject: unknown, block: AnyBlock): AssertionError {
  const error = thrownBy(() => mustSatisfy(subject, block))
  if (!(error instanceof AssertionError)) throw error
  return error
}

/** The messages of a block's failures. The subject is called `subject` in them. */
export const messagesOf = (subject: unknown, block: AnyBlock): string[] =>
  failuresOf(subject, it => void block(it)).map(failure => failure.message)

/** Whether a block fails. Its report is built, but without our stack, whose source maps would take most of a run. */
function fails(subject: unknown, block: AnyBlock): boolean {
  const { prepareStackTrace } = Error
  Error.prepareStackTrace = (holder, sites) => (holder instanceof Error ? prepareStackTrace?.(holder, sites) : '')
  try {
    return messagesOf(subject, block).length > 0
  } finally {
    Error.prepareStackTrace = prepareStackTrace
  }
}

/** Runs one check plainly and negated, which together tell the three verdicts apart. */
export function verdictOf(subject: unknown, check: AnyBlock): 'holds' | 'fails' | 'does not apply' | 'holds both ways' {
  const holds = !fails(subject, check)
  const holdsNegated = !fails(subject, it => it.not.all(check))
  if (holds) return holdsNegated ? 'holds both ways' : 'holds'
  return holdsNegated ? 'fails' : 'does not apply'
}

export function expectVerdicts(
  check: AnyBlock,
  table: { holds?: unknown[]; fails?: unknown[]; inapplicable?: unknown[] },
) {
  const rows = { holds: table.holds, fails: table.fails, 'does not apply': table.inapplicable }
  for (const [verdict, subjects = []] of Object.entries(rows)) {
    subjects.forEach((subject, index) =>
      expect(verdictOf(subject, check), `${verdict} [${index}] of ${check}`).to.equal(verdict),
    )
  }
}

export function expectMisuse(subject: unknown, block: AnyBlock, advice: RegExp) {
  const error = thrownBy(() => mustSatisfy(subject, block))
  expect(error, String(block)).to.be.instanceOf(UsageError)
  expect(error.message).to.match(advice)
}
