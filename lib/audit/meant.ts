// The checks that are written so as not to run.
import type * as t from '@babel/types'
import { isFunction, type ParsedFile, unwrap } from '../syntax'
import { type Chain, methodOf } from './chains'

function subjectOf({ entry }: Chain): t.Node | undefined {
  return entry?.arguments[0] && unwrap(entry.arguments[0])
}

/** `fail(…)`, `must(false)` and `assertThat('reached').is(Truthy)` only mark a place in the code. */
function isMarker(chain: Chain, file: ParsedFile): boolean {
  const subject = subjectOf(chain)
  // Other checks on literal text are real, as with `assertThat('out.txt').asFile()`.
  if (subject?.type === 'StringLiteral' && file.textOf(chain.node).endsWith('.is(Truthy)')) return true
  if (subject?.type === 'NumericLiteral' && subject.value === 0) return true
  return /^(?:Boolean|Null)Literal$/.test(`${subject?.type}`) || chain.calls.some(call => methodOf(call) === 'fail')
}

/** An error handler that does nothing but check that there is no error. */
function isErrorGuard(chain: Chain, file: ParsedFile): boolean {
  const handler = file.tree.above(chain.node, node => isFunction(node) || node.type === 'CatchClause')
  if (handler.type === 'Program') return false
  const { body } = handler as t.Function | t.CatchClause
  const subject = subjectOf(chain)
  if (subject === undefined || (body.type === 'BlockStatement' && body.body.length > 1)) return false
  const [, not] = /^(!?)(?:e|err|error)$/.exec(file.textOf(subject)) ?? []
  return not === '!' || (not === '' && /\.is\((?:Falsy|Null|Nullish|Undefined)\)$/.test(file.textOf(chain.node)))
}

export const isMeantNotToRun = (chain: Chain, file: ParsedFile): boolean =>
  isMarker(chain, file) || isErrorGuard(chain, file)
