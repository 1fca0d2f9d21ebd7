import {
  type Adjective,
  type AnyBlock,
  expectFunction,
  expectNoMore,
  type It,
  judge,
  misuse,
  needs,
  noteError,
  placeOf,
  visit,
} from '../../core'
import { type Findings, findingLines, type Writer } from '../../report/judgement'
import { printThrown } from '../../report/print'
import { adjectiveOf, type Outcome, verdictOf } from '../../compare/adjective'
import { type AnyFunction, isObject, isRegExp } from '../../values/kinds'
import type { Place } from '../../values/place'
import { isTag } from '../../vocabulary/tags'
import { hasType, isType, nameOfType } from '../../vocabulary/type-test'
import { judgeMessage } from '../error'
import { isExpectedText } from '../string/expected-text'
import { type Ending, lostThis } from './calling'

/** The values that an adjective accepts. */
export type Accepted<Of> = Of extends Adjective<infer Subject> ? Subject : never

/** A class whose instances have a message. */
export type ErrorClass = (CallableFunction | NewableFunction) & { readonly prototype: { readonly message: string } }

/** Compiled to ES5, an arrow function has a prototype as a class has, but no name and nothing on that prototype. */
function isCompiledArrow(fn: object): boolean {
  const { name, length, prototype } = fn as AnyFunction
  const isBare =
    isObject(prototype) &&
    Object.getPrototypeOf(prototype) === Object.prototype &&
    Reflect.ownKeys(prototype).length === 1
  return name === '' && length === 1 && isBare && Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === true
}

const isBlock = (value: unknown): boolean => typeof value === 'function' && (!isType(value) || isCompiledArrow(value))

/** Whether the first argument is a message. A `typeof` name is a type, and an adjective is for the thrown value. */
const isMessage = (first: unknown): boolean => isRegExp(first) || (typeof first === 'string' && !isType(first))

/** The arguments of `throws` and `rejects`. */
export class ExpectedError {
  readonly block: AnyBlock | undefined
  private readonly type: unknown
  private readonly message: unknown

  constructor(args: readonly unknown[]) {
    const lacksType = args.length === 0 || isMessage(args[0]) || (args.length === 1 && isBlock(args[0]))
    const [type, ...rest] = lacksType ? [Error, ...args] : args
    if (!isType(type) && adjectiveOf(type) === undefined) throw needs('a class, a message or an adjective first', type)
    this.type = type
    this.message = isExpectedText(rest[0]) ? rest.shift() : undefined
    if (this.message !== undefined && typeof type !== 'function') {
      throw misuse('takes a message only alone or after a class. Check anything else in a block.')
    }
    if (rest.some(isTag)) throw misuse('takes no tags. Use message() and a check on text, which takes them.')
    if (rest[1] !== undefined) expectNoMore(rest.slice(1), 'A class, a message and one block come in this order.')
    const what = this.message === undefined ? 'a message or a block after the type' : 'a block after the message'
    this.block = rest[0] === undefined ? undefined : (expectFunction(rest[0], what) as AnyBlock)
  }

  /** Gives the verdict on how a call or a promise ended. Returns the place of the error, if it is as expected. */
  judge(it: It, ending: Ending, how: 'throw' | 'reject'): Place | undefined {
    if ('value' in ending) {
      judge(it, false, writer => ({
        claim: this.claim(writer, how),
        but: writer.phrases[how === 'throw' ? 'returned' : 'resolved'](writer.print(ending.value)),
      }))
      return undefined
    }
    const { error } = ending
    if (lostThis(placeOf(it), error)) {
      throw misuse(
        `cannot tell which object the selected method belongs to, and without it the call gave ${printThrown(error)}. ` +
          'Select a function that makes the call, as in its(cart => () => cart.lines[index].remove()).',
      )
    }
    noteError(it, error)
    const outcome = this.test(error)
    judge(it, verdictOf(outcome), writer => ({
      claim: this.claim(writer, how),
      but: writer.phrases[how === 'throw' ? 'threw' : 'rejected'](printThrown(error)),
      cause: error,
      details: typeof outcome === 'object' ? findingLines(outcome as Findings) : [],
    }))
    if (outcome !== true) return undefined
    const place = placeOf(it).outcome(how === 'throw' ? 'thrown' : 'rejection', error)
    return this.message === undefined || judgeMessage(visit(it, place, undefined), this.message) ? place : undefined
  }

  /** Whether it is of the type, and has some message if one is expected. */
  private test(error: unknown): Outcome {
    const { type, message } = this
    if (!isType(type)) return adjectiveOf(type)?.test(error)
    return hasType(error, type) && (message === undefined || typeof (error as Error).message === 'string')
  }

  private claim({ phrases, not, print }: Writer, how: 'throw' | 'reject'): string {
    const { type, message } = this
    const name = isType(type) ? nameOfType(type) : print(type)
    const withMessage = isRegExp(message) ? phrases.withMessageMatching : phrases.withMessage
    const error = message === undefined ? name : withMessage(name, print(message))
    return how === 'throw' ? phrases.throw(not, error) : phrases.rejectWith(not, error)
  }
}
