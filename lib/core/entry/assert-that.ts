import { print } from '../../report/print'
import { Place } from '../../values/place'
import { UsageError } from '../../values/usage-error'
import { currentScope } from '../async/ambient'
import { Chain } from '../chain'
import { placeMisuse } from '../misuse'
import { isInImplementation, silenceSubject } from './enter'
import { currentTest } from '../plugin'
import { Ledger } from '../ledger'
import { Scope } from '../scope'
import type { Context } from '../types'
import { chainsOf, expectCheck } from '../unfinished'

function standaloneScope(clue: string): Scope {
  const scope = new Scope('standalone', new Ledger('report'))
  if (clue !== '') scope.clues = [{ text: clue, isReason: false }]
  return scope
}

const NO_CHECK = 'was given no check. Call one on what it returns, as in assertThat(total).isEqualTo(42).'
const WITHOUT_CLUE = standaloneScope('')

function complaintAbout(args: readonly unknown[]): string | undefined {
  const [, clue, extra] = args
  if (args.length === 0) return 'needs a value, as in assertThat(total).isEqualTo(42).'
  if (typeof clue === 'function') return 'takes no block. Call a check on what it returns, or use mustSatisfy.'
  const stray = typeof clue === 'string' || clue === undefined ? extra : clue
  if (stray === undefined) return undefined
  return `takes a value and perhaps a clue, but was given ${print(stray)}. To compare, add .isEqualTo(…).`
}

/**
 * The context of a value, for one chain of checks. A failing check throws at once; inside a block or a `group` it
 * joins that one instead, and the rest of its chain is skipped. It narrows the chain, never the caller's variable.
 *
 * @example assertThat(user, 'after sign-up').isNot(Null).property('name').startsWith('A')
 */
export function assertThat<T>(value: T, clue?: string): Context<T>
export function assertThat(...args: unknown[]): unknown {
  const place = new Place(args[0])
  const complaint = args.length === 1 ? undefined : complaintAbout(args)
  if (complaint !== undefined) {
    silenceSubject(place)
    throw placeMisuse(new UsageError(`assertThat ${complaint}`), assertThat)
  }
  const scope = args[1] === undefined ? WITHOUT_CLUE : standaloneScope(args[1] as string)
  const test = currentTest()
  if (test !== undefined) {
    if (!isInImplementation(currentScope())) test.asserted(place.value)
    if (chainsOf(test) !== undefined) expectCheck(scope, place, 'assertThat', NO_CHECK, assertThat)
  }
  return new Chain(scope, place, 'live')
}
