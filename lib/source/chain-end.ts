import { startOfChain } from './call-chain'
import { sourceAt } from './call-site'
import type { Trace } from './stack'
import { codeOnly, outermost } from './tokens'

/**
 * What the source says of a chain of `assertThat` after one of its links. It is `unknown` if the source cannot be
 * read, and if the chain is declared as a variable or returned, so that it may go on elsewhere.
 */
export type ChainEnd = 'goes on' | 'ends' | 'unknown'

const MAX_LINK = 4000

/** With brackets blanked out: a dot, a name, its type arguments and its arguments. A position may be that of any of them. */
const LINK = /^(?:\s*\.\s*)?([\w$]*)(?:\s*(?:<[^;(]*>)?\(_*\))?!?/
const FURTHER_CALL = /^(?:\s*\??\.\s*[\w$]+)+\s*[(<]/
const END_OF_STATEMENT = /^\s*(?:[;}]|$)|^[^\S\n]*\n\s*[\w$]/
/** After a line end, the line before must have ended in an operand, and not in `=` or `=>`. */
const START_OF_STATEMENT = /(?:^|[;{}]|[\w$")\]][^\S\n]*\n)\s*(?:await\s+)?$/
const ASSIGNMENT = /(?:^|[;{}\n(]|=>)\s*[\w$.]+\s*=\s*$/
const START_OF_CALLBACK = /=>\s*$/
const END_OF_ARGUMENTS = /^\s*,?\s*\)/

/** A trace of the caller of `boundary` alone, which costs a fraction of a whole stack. */
export function captureCaller(boundary: (...args: never[]) => unknown): Trace {
  const trace: Trace = {}
  const limit = Error.stackTraceLimit
  const isLowered = Reflect.set(Error, 'stackTraceLimit', 1)
  Error.captureStackTrace?.(trace, boundary)
  if (isLowered) Error.stackTraceLimit = limit
  return trace
}

/** Whether a chain goes on after the call of `name`, or the getter of that name, that a trace starts at. */
export function chainEndAt(trace: Trace, name: string): ChainEnd {
  const { source, offset } = sourceAt(trace) ?? {}
  if (source === undefined || offset === undefined) return 'unknown'
  const code = codeOnly(source.slice(offset, offset + MAX_LINK))
  const [link, word] = LINK.exec(outermost(code)) as RegExpExecArray
  // `assertThat` may have been imported under another name.
  if (link === '' || (word !== '' && word !== name && name !== 'assertThat')) return 'unknown'
  const after = code.slice(link.length)
  if (FURTHER_CALL.test(after)) return 'goes on'
  const start = startOfChain(source, offset, ['assertThat'])
  if (start === -1) return 'unknown'
  const before = codeOnly(source.slice(0, start)).slice(-200)
  // A variable from further out is assigned for other functions, as a hook does for the tests that need it.
  if (ASSIGNMENT.test(before)) return 'goes on'
  const isStatement = START_OF_STATEMENT.test(before) && END_OF_STATEMENT.test(after)
  return isStatement || (START_OF_CALLBACK.test(before) && END_OF_ARGUMENTS.test(after)) ? 'ends' : 'unknown'
}
