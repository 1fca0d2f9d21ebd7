import { Operand } from '../operands/operand'
import { dottedName, isFunction } from '../syntax/tree'
import type { Claim } from './claim'
import { block, type Check, check, type Code, Left, NeverFails, when } from './code'

/** What is expected of a thrown value: a class or an adjective, by default `Error`, and checks on it. */
export interface Thrown {
  readonly type?: Code
  readonly checks: readonly Check[]
}

export const throwing = ({ type, checks }: Thrown): Check[] => [
  check('throws', ...when(type !== undefined, type!)),
  ...checks,
]

/** A block never comes first: compiled to ES5 it is a `function`, which `rejects` would take for a class. */
export function rejecting({ type, checks }: Thrown): Check[] {
  if (checks.length === 0) return [check('rejects', ...when(type !== undefined, type!))]
  return [check('rejects', type ?? 'Error', block('error', checks))]
}

export const resolving = (checks: readonly Check[]): Check[] => [
  check('resolves', ...when(checks.length > 0, block('value', checks))),
]

export function notThrowing({ subject }: Claim): Check[] {
  if (subject instanceof Operand && isFunction(subject.node) && subject.node.async) {
    throw new NeverFails('an async function never throws: it rejects')
  }
  return [check('doesntThrow')]
}

/** A wrong guess is safe: `throws` refuses what is no class, and nothing is an instance of a plain function. */
export function isClass(operand: Operand): boolean {
  return operand.mayBe('function') && /(^|\.)[A-Z]\w*[a-z]\w*$/.test(dottedName(operand.node))
}

/** A wrong guess is safe here too: `contains` refuses a class and an object. */
export function isMessage(operand: Operand): boolean {
  if (operand.is('string', 'regexp')) return true
  return operand.mayBe('string') && /(message|msg|text|pattern|regexp?)$/i.test(dottedName(operand.node))
}

/** The message has a text in it, or matches a pattern. */
export function hasInMessage(expected: Operand): Check[] {
  if (expected.string === '') throw new NeverFails("every message contains ''")
  if (expected.node.type === 'RegExpLiteral' && expected.node.flags.includes('y'))
    throw new Left('its pattern is sticky')
  return expected.is('regexp') ? [check('hasMessage', expected)] : [check('message'), check('contains', expected)]
}

export const unknownExpectation = (): Left =>
  new Left('it is not known whether it expects a class, a message or an error')
