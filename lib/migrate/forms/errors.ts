import { dottedName, isFunction } from '../../syntax'
import { Operand } from '../operands/operand'
import type { Claim } from './claim'
import {
  again,
  asyncCheck,
  block,
  call,
  type Check,
  check,
  type Code,
  code,
  type Export,
  grouped,
  NeverFails,
  NoPort,
  ours,
  patternFor,
  quoted,
  when,
} from './code'
import { expectNotSticky } from './membership'

/** What is expected of a thrown value: a class or an adjective (by default `Error`), a message, and further checks. */
export interface Thrown {
  readonly type?: Code
  /** What `hasMessage` takes. */
  readonly message?: Code
  readonly checks?: readonly Check[]
  readonly remark?: string
}

const TYPE_NAME = /^(string|number|bigint|boolean|symbol|undefined|object|function)$/

/** `throws` takes a first argument for the message only if it is a pattern, or a text that names no type. */
const canComeFirst = (message: Code): boolean =>
  message instanceof Operand
    ? message.is('regexp') || !TYPE_NAME.test(message.string ?? 'string')
    : typeof message === 'string'

function argumentsFor({ type, message }: Thrown): Code[] {
  if (message === undefined) return type === undefined ? [] : [type]
  return type === undefined && canComeFirst(message) ? [message] : [type ?? 'Error', message]
}

const messageChecks = ({ message }: Thrown): Check[] => when(message !== undefined, check('hasMessage', message!))

export const throwing = (thrown: Thrown): Check[] => [
  { ...check('throws', ...argumentsFor(thrown)), remark: thrown.remark },
  ...(thrown.checks ?? []),
]

export function rejecting(thrown: Thrown): Check[] {
  const { type, checks = [], remark } = thrown
  if (checks.length === 0) return [{ ...asyncCheck('rejects', ...argumentsFor(thrown)), remark }]
  const body = block('error', [...messageChecks(thrown), ...checks])
  return [{ ...asyncCheck('rejects', type ?? 'Error', body), remark }]
}

/** The same demands on an error that is the subject. */
export const isError = (thrown: Thrown): Check[] => [
  ...when(thrown.type !== undefined || thrown.message !== undefined, check('isOfType', thrown.type ?? 'Error')),
  ...messageChecks(thrown),
  ...(thrown.checks ?? []),
]

const LITERALS: Record<string, string | undefined> = { Undefined: 'undefined', Null: 'null' }

/** The checks as an expected value with its tags, if they are just one that can be put that way. */
function asExpected([{ method, args }, ...more]: readonly Check[]): readonly Code[] | undefined {
  if (more.length > 0) return undefined
  if (method === 'is') return [LITERALS[(args[0] as Export).export] ?? args[0]]
  if (method === 'isSameAs') return [call('sameAs', ...args)]
  return method === 'isEqualTo' ? args : undefined
}

export function resolving(checks: readonly Check[]): Check[] {
  if (checks.length === 0) return [asyncCheck('resolves')]
  const expected = asExpected(checks)
  return [expected ? asyncCheck('resolvesTo', ...expected) : asyncCheck('resolves', block('value', checks))]
}

const ADJECTIVES = new Map([
  ['isSameAs', 'sameAs'],
  ['hasFields', 'withFields'],
])

/** Checks on the reason of a rejection, which need be no `Error`. */
export function rejectingWithAny(checks: readonly Check[]): Check[] {
  const [first, second, ...more] = checks
  const adjective = second === undefined ? ADJECTIVES.get(first.method) : undefined
  if (adjective) return rejecting({ type: call(adjective, ...first.args) })
  if (first.method !== 'isOfType') return rejecting({ type: ours('Anything'), checks })
  const [type] = first.args
  return second?.method === 'hasMessage'
    ? rejecting({ type, message: second.args[0], checks: more })
    : rejecting({ type, checks: checks.slice(1) })
}

export function notThrowing({ subject }: Claim, named?: Operand): Check[] {
  if (named && !/^(null|undefined)$/.test(named.text))
    throw new NoPort('it allows other exceptions than the one it names')
  if (subject instanceof Operand && isFunction(subject.node) && subject.node.async) {
    throw new NeverFails('an async function never throws: it rejects')
  }
  if (subject.details.result?.is('promise')) throw new NoPort('its function returns a promise, which it does not await')
  return [check('doesntThrow')]
}

/** By its type, or else by a name that only a class has. `Messages.NotFound` may well be a text. */
export function isClass(operand: Operand): boolean {
  const name = dottedName(operand.node)
  if (!/(^|\.)[A-Z]\w*[a-z]\w*$/.test(name) || !operand.mayBe('function')) return false
  return (
    operand.is('function') || !name.includes('.') || /^(?!.*(message|text|code)s?\.).*(error|exception)$/i.test(name)
  )
}

/** A wrong guess from the name fails the test, since `containing` refuses a class and an object. */
export function isMessage(operand: Operand): boolean {
  if (operand.is('string', 'regexp')) return true
  return operand.mayBe('string') && /(message|msg|text|pattern|regexp?)$/i.test(dottedName(operand.node))
}

/** What `hasMessage` and `hasText` take for a text that has this part, or matches this pattern. */
export function withPart(part: Operand): Code {
  expectNotSticky(part)
  return part.is('regexp') ? part : (patternFor(part) ?? call('containing', part))
}

/** The message has a text in it, or matches a pattern. */
export const inMessage = (part: Operand): Thrown =>
  part.string === ''
    ? { remark: "every message contains '', so the message is unchecked" }
    : { message: withPart(part) }

/** The class of an error that the test makes with `new`. */
export function classOf({ origin }: Operand): Operand | undefined {
  return 'callee' in origin.node && isClass(origin.part(origin.node.callee))
    ? origin.part(origin.node.callee)
    : undefined
}

/** The text that an error of a built-in class is made from, if it gets nothing else. */
export function writtenMessage(error: Operand): Operand | undefined {
  const [message, ...more] = error.arguments
  const isBuiltIn = /^(new )?(|Type|Range|Syntax|Reference|URI|Eval)Error\(/.test(error.text)
  return isBuiltIn && message?.is('string') && more.length === 0 ? message : undefined
}

export const messageOf = (error: Operand): Code =>
  writtenMessage(error) ??
  code`${error.node.type === 'NewExpression' && error.text.endsWith(')') ? error : grouped(error)}.message`

export const mentionsCause = ({ origin }: Operand): boolean => /\bcause\b/.test(origin.text)

/** An equal error, whatever its cause unless the expected one names that. */
export const equalError = (error: Operand): Check =>
  check('isEqualTo', error, ...when(!mentionsCause(error), call('excluding', quoted('cause'))))

/** Node compares the name, the message and the fields that the expected error has. */
export function likeError(error: Operand): Thrown {
  const message = writtenMessage(error)
  const type = classOf(error)
  if (message && type?.text !== 'Error') return { type, message }
  if (message) return { checks: [check('hasFields', code`{ name: ${quoted('Error')}, message: ${message} }`)] }
  if (error.node.type === 'NewExpression') return { checks: [equalError(error)] }
  return { checks: [check('hasFields', code`{ ...${error}, name: ${again(error)}.name, message: ${error}.message }`)] }
}

export const unknownExpectation = (): NoPort =>
  new NoPort('it is not known whether it expects a class, a message or an error')
