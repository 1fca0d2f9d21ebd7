import { byName, expectArity, type Form } from '../forms/claim'
import { check, type Code, code, NoPort, quoted } from '../forms/code'
import type { Operand } from '../operands/operand'
import type { Port } from './port'

/** A method of `assert`: a form, and whether the method is its negation. */
export type Method = readonly [form: Form, negated?: boolean]

export const methods = byName<Method>

/** A message as the text that a clue must be. */
export const asText = (message: Operand): Code => (message.isOnly('string') ? message : code`String(${message})`)

export function portFail(args: readonly Operand[]): Port {
  if (args.length > 1) throw new NoPort('fail is ported only with a message')
  const message =
    args.length === 0 || args[0].string === '' ? quoted('this line should not be reached') : asText(args[0])
  return { subject: undefined, clue: undefined, checks: [check('fail', message)] }
}

/** Ports `assert.name(subject, …arguments, message)`. */
export function portMethod(name: string, [form, negated = false]: Method, all: readonly Operand[]): Port {
  const [least, most] = form.arity
  expectArity(name, [least + 1, most + 2], all)
  const [subject, ...args] = all
  return { subject, clue: args[most], checks: form.port({ subject, negated }, ...args.slice(0, most)) }
}
