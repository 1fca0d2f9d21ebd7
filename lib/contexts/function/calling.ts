import {
  type Adjective,
  type AnyBlock,
  expectFunction,
  type It,
  judge,
  misuse,
  needs,
  noteCaught,
  noteError,
  outside,
  placeOf,
} from '../../core'
import { type Findings, findingLines } from '../../report/judgement'
import { printThrown } from '../../report/print'
import { usesThis } from '../../source/classes'
import { type AnyFunction, isObject, isError } from '../../values/kinds'
import { adjectiveOf, type Outcome, verdictOf } from '../../values/adjective'
import type { Place } from '../../values/place'
import { Selection } from '../any/selection'
import { hasType, isType, nameOfType } from '../../vocabulary/type-test'

/** How a call or a promise ended. */
export type Ending = { readonly value: unknown } | { readonly error: unknown }

/** The object that a method was read from. */
function ownerOf({ parent, segment }: Place): unknown {
  if (segment instanceof Selection) {
    return segment.holderKeys?.reduce((holder, key) => Reflect.get(Object(holder), key), parent?.value)
  }
  return typeof segment === 'object' || segment === undefined ? undefined : parent?.value
}

/** What engines say when a method is called without its object. */
const NO_THIS = /undefined|null|invocation|receiver|private|\bthis\b/i

/** Whether a selector picked a method from an object that is unknown, and the call seems to have failed for that. */
function lostThis({ segment, value }: Place, error: unknown): boolean {
  if (!(segment instanceof Selection) || typeof value !== 'function' || segment.holderKeys !== undefined) return false
  return isError(error) && error.name === 'TypeError' && NO_THIS.test(error.message) && usesThis(value)
}

function caught(error: unknown): Ending {
  noteCaught(error)
  return { error }
}

/** Calls the subject as code under test. */
export function callSubject(it: It): Ending {
  const place = placeOf(it)
  const owner = ownerOf(place)
  try {
    return { value: outside(() => Reflect.apply(place.value as AnyFunction, owner, [])) }
  } catch (error) {
    return caught(error)
  }
}

/** Waits for a thenable, whose `then` is code under test too. */
export function settle(thenable: unknown): Promise<Ending> {
  return outside(() => Promise.resolve(thenable)).then(value => ({ value }), caught)
}

/** The values that an adjective accepts. */
export type Accepted<Of> = Of extends Adjective<infer Subject> ? Subject : never

/** Compiled to ES5, an arrow function has a prototype as a class has, but no name and nothing on that prototype. */
function isCompiledArrow(fn: object): boolean {
  const { name, length, prototype } = fn as AnyFunction
  const isBare =
    isObject(prototype) &&
    Object.getPrototypeOf(prototype) === Object.prototype &&
    Reflect.ownKeys(prototype).length === 1
  return name === '' && length === 1 && isBare && Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === true
}

/** The arguments of `throws` and `rejects`. */
export class ExpectedError {
  readonly block: AnyBlock | undefined
  private readonly type: unknown

  constructor(args: readonly unknown[]) {
    const onlyBlock =
      args.length === 1 && typeof args[0] === 'function' && (!isType(args[0]) || isCompiledArrow(args[0]))
    const [type, block] = args.length === 0 || onlyBlock ? [Error, args[0]] : args
    if (!isType(type) && adjectiveOf(type) === undefined) {
      throw needs('a class or an adjective first (for a message, add .hasMessage(…) or a block)', type)
    }
    this.type = type
    this.block = block === undefined ? undefined : (expectFunction(block) as AnyBlock)
  }

  /** Whether the ending was such an error. */
  judge(it: It, ending: Ending, how: 'throw' | 'reject'): ending is { error: unknown } {
    const { type } = this
    if ('error' in ending && lostThis(placeOf(it), ending.error)) {
      throw misuse(
        `cannot tell which object the selected method belongs to, and without it the call gave ${printThrown(ending.error)}. ` +
          'Select a function that makes the call, as in its(cart => () => cart.lines[index].remove()).',
      )
    }
    if ('error' in ending) noteError(it, ending.error)
    let outcome: Outcome = false
    if ('error' in ending) outcome = isType(type) ? hasType(ending.error, type) : adjectiveOf(type)?.test(ending.error)
    judge(it, verdictOf(outcome), ({ phrases, not, print }) => {
      const name = isType(type) ? nameOfType(type) : print(type)
      const claim = how === 'throw' ? phrases.throw(not, name) : phrases.rejectWith(not, name)
      if ('value' in ending)
        return { claim, but: phrases[how === 'throw' ? 'returned' : 'resolved'](print(ending.value)) }
      const but = phrases[how === 'throw' ? 'threw' : 'rejected'](printThrown(ending.error))
      return {
        claim,
        but,
        cause: ending.error,
        details: typeof outcome === 'object' ? findingLines(outcome as Findings) : [],
      }
    })
    return outcome === true
  }
}
