import { print } from '../report/print'
import { capture, type Trace, userFrames } from '../source/stack'
import { isThenable } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import { ignore } from './async/guard'

const complaints = new WeakMap<UsageError, string>()
const placed = new WeakSet<UsageError>()

/** A misuse of a method, in words that follow its name. The name is that of the call the user wrote. */
export function misuse(complaint: string): UsageError {
  const error = new UsageError(`This check ${complaint}`)
  complaints.set(error, complaint)
  return error
}

export const needs = (what: string, given: unknown): UsageError =>
  misuse(`needs ${what}, but was given ${print(given)}.`)

/**
 * Puts the method's name before a complaint. Where one method calls another, a built-in replaces the inner name, since
 * it passes its arguments on unchanged. A user's method may have changed them, so there the inner name stays.
 */
export function nameMisuse(error: UsageError, name: string, builtIn: boolean): void {
  const complaint = complaints.get(error)
  if (complaint === undefined || placed.has(error)) return
  if (builtIn || error.message === `This check ${complaint}`) error.message = `${name} ${complaint}`
}

/** Starts the error's stack at the caller of `boundary`, once. */
export function placeMisuse(error: UsageError, boundary: (...args: never[]) => unknown): UsageError {
  return placed.has(error) ? error : startStackAt(error, capture(boundary))
}

function startStackAt(error: UsageError, trace: Trace): UsageError {
  const frames = userFrames(trace)
  if (frames.length > 0) error.stack = [String(error), ...frames].join('\n')
  placed.add(error)
  return error
}

/** A misuse that has come to light after its call, which the trace is of. */
export function misuseAt(message: string, trace: Trace | undefined): UsageError {
  const error = new UsageError(message)
  return trace === undefined ? error : startStackAt(error, trace)
}

/** Keeps a promise that a misuse leaves behind from becoming a second error. */
export function silence(value: unknown): void {
  if (isThenable(value)) value.then(ignore, ignore)
}

export function expectFunction<Fn>(value: Fn, what = 'a block, such as it => it.isNot(Null)'): Fn {
  if (typeof value !== 'function') throw needs(what, value)
  return value
}

/** For a check that another library gives more arguments, which this one would otherwise ignore. */
export function expectNoMore(rest: readonly unknown[], advice = ''): void {
  if (rest.length > 0) throw misuse(`takes no such argument as ${print(rest[0])}. ${advice}`.trim())
}

/** What a user's predicate returned, if it is a boolean. */
export function expectVerdict(result: unknown, predicate = 'A predicate'): boolean {
  if (typeof result === 'boolean') return result
  silence(result)
  const advice = isThenable(result) ? 'Await what it needs before the check.' : 'Return a comparison.'
  throw new UsageError(`${predicate} must return true or false, but returned ${print(result)}. ${advice}`)
}
