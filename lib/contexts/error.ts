import {
  type AnyBlock,
  type Block,
  checkWith,
  type Context,
  defineBuiltIn,
  expectFunction,
  type It,
  judge,
  placeOf,
  runOn,
  step,
  visit,
} from '../core'
import { printThrown, thrownInFull } from '../report/print'
import { causeChain, originLines } from '../report/thrown'
import { isError, isRegExp } from '../values/kinds'
import { MAX_DEPTH, tooDeep } from '../values/limits'
import { type ExpectedText, matchText } from './string/expected-text'
import { expectType, hasType, type InstanceOf, nameOfType, type Type } from '../vocabulary/type-test'

export interface ErrorChecks {
  /**
   * The message is this text, whole; or the pattern is found in it; or the adjective holds for it.
   *
   * @example it.hasMessage(/position 1/)
   */
  hasMessage(message: ExpectedText): this
  /**
   * The error's own `cause` is of a type. The block runs on that cause.
   *
   * @example it.hasCause(TypeError, cause => cause.hasMessage('bad port'))
   */
  hasCause<Of extends Type>(type: Of, block?: NoInfer<Block<InstanceOf<Of>>>): this
  /**
   * Moves the chain to the message. It is no check by itself.
   *
   * @example it.message().startsWith('no such')
   */
  message(): Context<string>
  /** Runs a block on the message. */
  message(block: Block<string>): this
  /**
   * Moves the chain to the cause. It fails if there is none.
   *
   * @example it.cause().isOfType(RangeError)
   */
  cause(): Context<unknown>
  /** Runs a block on the cause. */
  cause(block: Block<unknown>): this
  /**
   * Moves the chain to the last cause of the causes, stopping at the first repeat. It fails if there is no cause.
   *
   * @example it.rootCause().isOfType(Error).hasMessage('disk full')
   */
  rootCause(): Context<unknown>
  /** Runs a block on the last cause. */
  rootCause(block: Block<unknown>): this
}

/**
 * Checks on an error.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface ErrorContext extends ErrorChecks {}

declare module '../index' {
  interface Contexts<T> {
    error: { subject: Error; context: ErrorContext }
  }
}

/** Gives the verdict on the message of the subject, and tells whether it holds. */
export function judgeMessage(it: It, expected: unknown): boolean {
  const { role, value } = placeOf(it)
  const match = matchText(String((value as Error).message), expected)
  judge(it, match.verdict, writer => {
    const { phrases, not } = writer
    const sides = match.describe(writer, '.message')
    // Where an exception came from tells which of several checks in the code threw it.
    const origin = role === 'thrown' || role === 'rejection' ? originLines(value as Error).slice(0, 1) : []
    const below = { details: [...sides.details, ...origin], diff: sides.diff }
    if (sides.isLong) return { claim: phrases.haveExpectedMessage(not), but: phrases.messageDiffers, ...below }
    const claim = isRegExp(expected) ? phrases.haveMessageMatching : phrases.haveMessage
    return { claim: claim(not, sides.expected), but: phrases.hadMessage(sides.actual), ...below }
  })
  return match.verdict === true
}

function stepToCause(it: It, causes: unknown[], block: AnyBlock | undefined): never {
  if (block !== undefined) expectFunction(block)
  const exists = causes[0] !== undefined
  judge(it, exists || undefined, ({ phrases, not, actual }) => ({
    claim: phrases.haveCause(exists ? not : ''),
    but: exists ? phrases.hadCause(printThrown(causes[0])) : phrases.hadNoCause(actual),
  }))
  let place = placeOf(it)
  for (const cause of causes) place = place.into('cause', cause)
  return exists ? visit(it, place, block) : (it as never)
}

defineBuiltIn('error', isError, {
  hasMessage: checkWith(
    { advice: 'For tags, use message() and a check on text.' },
    (it, expected) => void judgeMessage(it, expected),
  ),
  hasCause: (it, given, block) => {
    const type = expectType(given)
    if (block !== undefined) expectFunction(block)
    const { cause } = it.content
    const holds = cause !== undefined && hasType(cause, type)
    judge(it, holds, ({ phrases, not, actual }) => ({
      claim: phrases.haveCause(not, nameOfType(type)),
      but: cause === undefined ? phrases.hadNoCause(actual) : phrases.hadCause(printThrown(cause)),
      details: thrownInFull(cause),
    }))
    if (holds && block !== undefined) runOn(it, placeOf(it).into('cause', cause), block)
  },
  message: step((it, block) => visit(it, placeOf(it).into('message', it.content.message), block)),
  cause: step((it, block) => stepToCause(it, [it.content.cause], block)),
  rootCause: step((it, block) => {
    const causes = causeChain(it.content, MAX_DEPTH + 1).slice(1)
    if (causes.length === MAX_DEPTH) throw tooDeep()
    return stepToCause(it, causes.length > 0 ? causes : [it.content.cause], block)
  }),
})
