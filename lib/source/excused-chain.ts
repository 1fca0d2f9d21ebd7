import { startOfChain } from './call-chain'
import { askSource, type Spot } from './source-file'
import type { Trace } from './stack'
import { codeOnly, outermost } from './tokens'

const MAX_CALL = 4000

/** With brackets blanked out: a dot, a name, its type arguments and its arguments. A position may be that of any of them. */
const CALL = /^(?:\s*\.\s*)?([\w$]*)(?:\s*(?:<[^;(]*>)?\(_*\))?!?/
const FURTHER_CALL = /^(?:\s*\??\.\s*[\w$]+)+\s*[(<]/
const ASSIGNMENT = /(?:^|[;{}\n(]|=>)\s*[\w$.]+\s*=\s*$/

function goesOn({ source, offset }: Spot, name: string): boolean {
  const code = codeOnly(source.slice(offset, offset + MAX_CALL))
  const [call, word] = CALL.exec(outermost(code)) as RegExpExecArray
  // `assertThat` may have been imported under another name.
  if (call === '' || (word !== '' && word !== name && name !== 'assertThat')) return false
  if (FURTHER_CALL.test(code.slice(call.length))) return true
  const start = startOfChain(source, offset, ['assertThat'])
  return start !== -1 && ASSIGNMENT.test(codeOnly(source.slice(0, start)).slice(-200))
}

/**
 * Whether the source excuses a chain that got no check after the call of `name` that a trace starts at. Either a call
 * follows, whose argument must have thrown; or the chain is assigned to an outer variable, as a hook does for its tests.
 */
export const isExcused = (trace: Trace, name: string): boolean =>
  askSource(trace, `excuse for ${name}`, spots => spots.length === 1 && goesOn(spots[0], name)) === true
