import { AssertionError } from '../index'
import { isError, locationOf, printThrown, settings, type Trace, userFrames } from '../internal'

const MAX_LISTED = 10

/** A reason to fail a test that its runner has not seen. */
export interface Problem {
  /** The report or the misuse, if there is one. */
  readonly error?: unknown
  /** Why the runner has not seen it. */
  readonly note?: string
  /** Where it happened, if there is no error to tell. */
  readonly trace?: Trace
}

/** An error's message may hold lines that look like frames. */
function traceOf({ error, trace }: Problem): Trace | undefined {
  return isError(error) ? { stack: error.stack?.replace(error.message, '') } : trace
}

/** A stack with the name and the present message of an error, and the user's frames of a problem. */
export const stackOf = ({ name, message }: Error, problem: Problem): string =>
  [`${name}: ${message}`, ...userFrames(traceOf(problem))].join('\n')

function textOf({ error, note }: Problem): string {
  const message = error === undefined ? [] : [isError(error) ? error.message : printThrown(error)]
  return [...message, ...(note === undefined ? [] : [note])].join('\n\n')
}

/** One error for all problems. Its stack is that of the first, and each further one names its line. */
export function errorFor(problems: readonly Problem[]): Error | undefined {
  const [first, ...others] = problems
  if (first === undefined) return undefined
  if (others.length === 0 && first.note === undefined) return first.error as Error
  const texts = problems.slice(0, MAX_LISTED).map((problem, index) => {
    if (others.length === 0) return textOf(problem)
    return `${index + 1}) ${locationOf(traceOf(problem)) ?? ''}\n${textOf(problem)}`
  })
  if (problems.length > MAX_LISTED) texts.push(settings().phrases.andMore(problems.length - MAX_LISTED))
  const cause = isError(first.error) ? first.error.cause : undefined
  const combined = new AssertionError(texts.join('\n\n'), cause === undefined ? undefined : { cause })
  const failures = problems.flatMap(({ error }) => (error as Partial<AssertionError> | undefined)?.failures ?? [])
  combined.stack = stackOf(combined, first)
  return Object.defineProperty(combined, 'failures', { value: failures, configurable: true })
}
