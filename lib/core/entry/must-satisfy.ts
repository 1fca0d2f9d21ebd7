import type { Failure } from '../../report/assertion-error'
import { print } from '../../report/print'
import { listFailures } from '../../report/report'
import { Place } from '../../values/place'
import { UsageError } from '../../values/usage-error'
import { isCarrying } from '../async/ambient'
import { type AnyBlock, finish, isAsyncFunction, start } from '../blocks'
import { Chain } from '../chain'
import { placeMisuse } from '../misuse'
import { type Entry, enter, errorToThrow, joiningScope, noteCall, silenceSubject } from './enter'
import { Ledger } from '../ledger'
import { Scope } from '../scope'
import type { Context, Established, Root } from '../types'

type RootBlock<T> = (it: Context<T, Root>) => unknown

function missingBlock({ name, boundary }: Entry, example: string, given: unknown, subject?: unknown): UsageError {
  silenceSubject(new Place(subject))
  const message = `${name} needs a block, as in ${name}(${example}), but was given ${print(given)}.`
  return placeMisuse(new UsageError(message), boundary)
}

function oneBlockOnly({ name, boundary }: Entry, extra: unknown): UsageError {
  const advice =
    'Put all checks in one block; for a message, use because(reason, block) or a clue before the block of a group.'
  return placeMisuse(
    new UsageError(`${name} takes nothing after its block, but was given ${print(extra)}. ${advice}`),
    boundary,
  )
}

/**
 * Runs a block of checks on a value. Every statement runs, and all failures are thrown as one `AssertionError`.
 * If the block returns a promise, so does this: await it. Inside another block or a `group`, it joins that one.
 *
 * @example await mustSatisfy(load(7), it => it.resolves(user => user.property('id').isEqualTo(7)))
 */
export function mustSatisfy<T>(value: T, block: NoInfer<(it: Context<T, Root>) => PromiseLike<unknown>>): Promise<void>
/**
 * Runs a block of checks on a value. Every statement runs, and all failures are thrown as one `AssertionError`.
 * If the block returns a chain that narrowed the value, the caller's variable is narrowed too.
 *
 * @example mustSatisfy(age, it => { it.isNot(Null); it.isGreaterThan(6) })
 */
export function mustSatisfy<T, Checks extends RootBlock<T> = RootBlock<T>>(
  value: T,
  block: Checks,
): asserts value is Established<Checks> & NoInfer<T>
export function mustSatisfy(value: unknown, block: AnyBlock, extra?: unknown): unknown {
  if (typeof block !== 'function') throw missingBlock(MUST_SATISFY, 'value, it => it.isNot(Null)', block, value)
  if (extra !== undefined) throw oneBlockOnly(MUST_SATISFY, extra)
  const scope = joiningScope('block')
  const isCarried = isAsyncFunction(block) || (scope.parent !== undefined && isCarrying())
  return enter(scope, new Place(value), block, isCarried, MUST_SATISFY)
}

/**
 * Gathers the failures of every `mustSatisfy` inside into one report, under a clue if there is one. Groups nest.
 * Across an `await` it keeps gathering where the runtime has AsyncLocalStorage; elsewhere the first failure ends it.
 *
 * @example group(`row ${index}`, () => { mustSatisfy(row.id, it => it.is(Positive)) })
 */
export function group(block: () => PromiseLike<unknown>): Promise<void>
export function group(clue: string, block: () => PromiseLike<unknown>): Promise<void>
export function group(block: () => unknown): void
export function group(clue: string, block: () => unknown): void
export function group(...args: unknown[]): unknown {
  const [clue, block, extra] = typeof args[0] === 'string' ? args : [undefined, ...args]
  if (typeof block !== 'function') throw missingBlock(GROUP, "'a clue', () => { … }", block)
  if (extra !== undefined) throw oneBlockOnly(GROUP, extra)
  const scope = joiningScope('group')
  if (typeof clue === 'string') scope.clues = [...scope.clues, { text: clue, isReason: false }]
  return enter(scope, undefined, () => block(), true, GROUP)
}

/**
 * Runs a block and returns its failures, the first 100, instead of throwing them: for testing extensions.
 * It never joins a block around it. Exceptions and misuse are still thrown.
 *
 * @example const [failure] = failuresOf(7, it => it.isMultipleOf(2))
 */
export function failuresOf<T>(value: T, block: (it: NoInfer<Context<T>>) => PromiseLike<unknown>): Promise<Failure[]>
export function failuresOf<T>(value: T, block: (it: NoInfer<Context<T>>) => unknown): Failure[]
export function failuresOf(value: unknown, block: AnyBlock): Failure[] | Promise<Failure[]> {
  if (typeof block !== 'function') throw missingBlock(FAILURES_OF, 'value, it => it.isNot(Null)', block, value)
  const scope = new Scope('block', new Ledger('report'))
  const place = new Place(value)
  const fail = (error: unknown): never => {
    throw errorToThrow(scope, error)
  }
  noteCall(scope, place, FAILURES_OF)
  let promise: PromiseLike<unknown> | void
  try {
    promise = start(scope, block, new Chain(scope, place, 'live'), true)
  } catch (error) {
    return fail(error)
  }
  const list = (): Failure[] => listFailures(scope.ledger)
  return promise === undefined ? list() : finish(scope, promise).then(list, fail)
}

const MUST_SATISFY: Entry = { name: 'mustSatisfy', boundary: mustSatisfy }
const GROUP: Entry = { name: 'group', boundary: group }
const FAILURES_OF: Entry = { name: 'failuresOf', boundary: failuresOf }
