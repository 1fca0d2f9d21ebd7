import type { TSESTree } from '@typescript-eslint/utils'
import { callsIn, encloses, isAnyOf, isFunction, methodCallOf, nodesIn, startOf } from '../source/syntax'
import { unwrap, usageOf, withAwait, withoutAwait } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { callsBack, countsAssertions, recordsItsRun, testAround } from '../source/tests'
import { readsOf, variableOf } from '../source/variables'
import { assertionsIn, assertsOrFails, isForcedFailure, isOwnCheck, subjectOf } from './checks'
import { chainOf } from './contexts'

/** Code that runs only after an exception: a `catch` clause, or a rejection handler of a promise. */
export interface Catch {
  /** The `try` statement, or the call of `catch` or `then`. */
  node: TSESTree.TryStatement | Call
  handler: TSESTree.CatchClause | FunctionNode
  /** The code that would have to fail the test if nothing were thrown. */
  attempt: Node[]
}

/** A `try` of one call, whose `catch` does nothing but check the error. */
export interface ExpectedException {
  statement: TSESTree.TryStatement
  attempt: TSESTree.ExpressionStatement
  error: TSESTree.Identifier
  catchBody: TSESTree.BlockStatement
  checks: Call[]
}

export function catchOf(node: Node): Catch | undefined {
  if (node.type === 'TryStatement')
    return node.handler ? { node, handler: node.handler, attempt: [node.block] } : undefined
  const called = methodCallOf(node)
  if (node.type !== 'CallExpression' || !called || !/^(catch|then)$/.test(called.method)) return undefined
  const index = called.method === 'catch' ? 0 : 1
  const handler = node.arguments[index] && unwrap(node.arguments[index])
  if (!isFunction(handler)) return undefined
  return { node, handler, attempt: [called.receiver, ...node.arguments.slice(0, index)] }
}

/** Whether a test goes on and can pass when nothing is thrown, with no sign that the handler did not run. */
export function canBeSkipped(lint: Lint, { node, handler, attempt }: Catch): boolean {
  if (
    attempt.some(code => assertsOrFails(lint, code) || callsBack(lint, code)) ||
    countsAssertions(lint, testAround(node))
  )
    return false
  // A handler that throws only adds to a failure, and a promise that is passed on may be checked where it goes.
  const rethrows = nodesIn(lint, handler).some(inner => inner.type === 'ThrowStatement')
  const isPassedOn = node.type === 'CallExpression' && usageOf(withAwait(node)) === 'used'
  return !rethrows && !isPassedOn && !recordsItsRun(lint, handler) && !isFollowedByFailure(lint, node)
}

/** As in `try { … } catch { …; return }` and then `fail()`. */
function isFollowedByFailure(lint: Lint, node: Node): boolean {
  const siblings = isAnyOf(node.parent, ['BlockStatement', 'Program']) ? node.parent.body : []
  return siblings.some(sibling => startOf(sibling) > startOf(node) && isForcedFailure(lint, sibling))
}

/** Whether the handler checks the error, the test has no other check, and it passes when nothing is thrown. */
export function holdsOnlyChecks(lint: Lint, caught: Catch): boolean {
  const { node, handler } = caught
  // The error may have been taken apart, or cast into another variable.
  const isOfHandler = (name: Node): boolean => {
    const declared = variableOf(lint, name)?.identifiers[0]
    return declared !== undefined && encloses(handler, declared)
  }
  const checksError = (call: Call): boolean => {
    const subject = isOwnCheck(lint, call) ? subjectOf(lint, call) : undefined
    return subject !== undefined && !chainOf(lint, subject) && nodesIn(lint, subject).some(isOfHandler)
  }
  if (!callsIn(lint, handler).some(checksError)) return false
  return canBeSkipped(lint, caught) && assertionsIn(lint, testAround(node)).every(call => encloses(handler, call))
}

export function expectedExceptionOf(lint: Lint, statement: Node): ExpectedException | undefined {
  if (statement.type !== 'TryStatement') return undefined
  const { block, handler, finalizer } = statement
  if (finalizer || handler?.param?.type !== 'Identifier') return undefined
  const [attempt, second, ...more] = block.body
  if (attempt?.type !== 'ExpressionStatement' || !isOperation(lint, attempt.expression)) return undefined
  if (more.length > 0 || (second && !isForcedFailure(lint, second))) return undefined

  const error = handler.param
  const checks = handler.body.body.map(line => (line.type === 'ExpressionStatement' ? unwrap(line.expression) : line))
  const checksError = (node: Node): node is Call =>
    node.type === 'CallExpression' && isOwnCheck(lint, node) && isAbout(lint, node, error)
  if (checks.length === 0 || !checks.every(checksError)) return undefined
  if (!second && countsAssertions(lint, testAround(statement))) return undefined
  return { statement, attempt, error, catchBody: handler.body, checks }
}

function isOperation(lint: Lint, node: Node): boolean {
  const operation = withoutAwait(node)
  // A check on a context may record its failure rather than throw it.
  if (chainOf(lint, operation)) return false
  return operation !== unwrap(node) || isAnyOf(operation, ['CallExpression', 'NewExpression'])
}

function isAbout(lint: Lint, check: Call, error: TSESTree.Identifier): boolean {
  const subject = subjectOf(lint, check)
  return subject !== undefined && readsOf(variableOf(lint, error)!).some(use => encloses(subject, use))
}
