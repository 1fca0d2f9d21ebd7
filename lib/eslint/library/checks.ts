import { calleeNameOf, callsIn, nodesIn, withoutAwait } from '../source/syntax'
import type { Call, Lint, Node } from '../source/syntax'
import { literalOf } from '../source/values'
import { functionOf, isGlobal } from '../source/variables'
import { chainOf, endOfChain, isAssertThat, isCheck, wholeChainOf } from './contexts'
import { exportNameOf } from './exports'
import { checkingExports } from './methods'
import { otherAssertionOf } from './other-libraries'

/** Whether a call is one of our checks: `mustSatisfy`, `must`, `group`, or the last call of a chain that checks. */
export function isOwnCheck(lint: Lint, call: Call): boolean {
  if (checkingExports.has(exportNameOf(lint, call.callee))) return true
  return Boolean(chainOf(lint, call)?.links.some(isCheck)) && endOfChain(lint, call) === call
}

export const hasOwnCheck = (lint: Lint, code: Node): boolean => callsIn(lint, code).some(call => isOwnCheck(lint, call))

/** Whether a call asserts: with us, with another library, or through a helper that does or is named as if it did. */
export function isAssertion(lint: Lint, call: Call, seen: Node[] = []): boolean {
  if (isOwnCheck(lint, call) || otherAssertionOf(lint, call.callee)) return true
  const helper = functionOf(lint, call.callee)
  if (!helper) return /^(assert|expect|verify|check)([A-Z]|$)/.test(calleeNameOf(call)) && !isAssertThat(lint, call)
  if (seen.includes(helper)) return false
  seen.push(helper)
  return callsIn(lint, helper).some(inner => isAssertion(lint, inner, seen))
}

export const assertionsIn = (lint: Lint, node: Node): Call[] =>
  callsIn(lint, node).filter(call => isAssertion(lint, call))

/** What a check is about: the argument of `mustSatisfy`, `must` or `assertThat`, or the `it` of a block. */
export function subjectOf(lint: Lint, check: Call): Node | undefined {
  const chain = chainOf(lint, check)
  if (!chain) return exportNameOf(lint, check.callee) === 'group' ? undefined : check.arguments[0]
  const { root } = wholeChainOf(lint, chain)
  return root.type === 'Identifier' ? root : root.arguments[0]
}

/** Whether a statement or expression is there to fail when it is reached: `throw`, `fail()`, `must(false)`. */
export function isForcedFailure(lint: Lint, node: Node): boolean {
  if (node.type === 'ThrowStatement') return true
  const call = withoutAwait(node.type === 'ExpressionStatement' ? node.expression : node)
  if (call.type !== 'CallExpression') return false
  if (isGlobal(lint, call.callee, 'fail') || (calleeNameOf(call) === 'fail' && chainOf(lint, call))) return true
  const name = exportNameOf(lint, call.callee) ?? otherAssertionOf(lint, call.callee)?.name ?? ''
  if (name === 'fail' || name === 'unreachable') return true
  const [argument] = call.arguments
  const value = argument && literalOf(lint, argument)?.value
  if (['must', 'assert', 'ok'].includes(name)) return value === false
  // As in `assertThat(true).is(false)`.
  const subject = chainOf(lint, call)?.links.length === 1 ? subjectOf(lint, call) : undefined
  const demandsBoolean = typeof value === 'boolean' && /^is(EqualTo|SameAs)?$/.test(calleeNameOf(call))
  return demandsBoolean && subject !== undefined && literalOf(lint, subject)?.value === !value
}

/** Whether code asserts, throws, or calls something that is named as if it ended the test. */
export function assertsOrFails(lint: Lint, code: Node): boolean {
  const fails = (call: Call): boolean => /^(fail|unreachable|skip|reject$)/.test(calleeNameOf(call))
  return nodesIn(lint, code).some(node =>
    node.type === 'CallExpression' ? fails(node) || isAssertion(lint, node) : node.type === 'ThrowStatement',
  )
}
