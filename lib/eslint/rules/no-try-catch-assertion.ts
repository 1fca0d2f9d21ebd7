import type { Rule } from 'eslint'
import type * as ESTree from 'estree'
import { docsUrl } from '../docs-url'
import { chainOf } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { otherAssertionOf } from '../library/other-libraries'
import { encloses, methodOf, ownersOf, suspends, unwrap } from '../source/syntax'
import type { Call, Lint, Node } from '../source/syntax'
import { literalOf } from '../source/values'
import { isGlobal, variableOf } from '../source/variables'
import { rewritingAsCheck } from './expected-exception'
import type { ExpectedException } from './expected-exception'

export const noTryCatchAssertion: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow try and catch as a way to check an exception',
      recommended: true,
      url: docsUrl('no-try-catch-assertion'),
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      passesSilently: 'If nothing is thrown, this passes without a check. Use {{method}}.',
      catchesOwnFailure: 'This catch also catches the forced failure above it. Use {{method}}.',
      useMethod: 'Rewrite it with {{method}}.',
    },
  },

  create: lint => ({
    TryStatement(statement) {
      const expected = expectedExceptionOf(lint, statement)
      if (!expected) return
      const data = { method: expected.method }
      const fixes = rewritingAsCheck(lint, expected)
      lint.report({
        loc: lint.sourceCode.getFirstToken(statement)!.loc,
        messageId: statement.block.body.length === 1 ? 'passesSilently' : 'catchesOwnFailure',
        data,
        suggest: fixes ? [{ messageId: 'useMethod', data, fix: () => fixes }] : [],
      })
    },
  }),
}

function expectedExceptionOf(lint: Lint, statement: ESTree.TryStatement): ExpectedException | undefined {
  const { block, handler, finalizer } = statement
  if (finalizer || handler?.param?.type !== 'Identifier') return undefined
  const [first, second, ...more] = block.body
  if (first?.type !== 'ExpressionStatement' || !isAttempt(lint, first.expression)) return undefined
  if (more.length > 0 || (second && !isForcedFailure(lint, second))) return undefined

  const error = handler.param
  const assertions = handler.body.body.map(callOf)
  const assertsOnError = (call: Call | undefined): call is Call => call !== undefined && isAbout(lint, call, error)
  if (assertions.length === 0 || !assertions.every(assertsOnError)) return undefined
  const method = suspends(lint, first, 'AwaitExpression') ? 'rejects' : 'throws'
  return { statement, attempt: first, error, catchBody: handler.body, assertions, method }
}

function callOf(statement: Node): Call | undefined {
  const call = statement.type === 'ExpressionStatement' ? unwrap(statement.expression) : undefined
  return call?.type === 'CallExpression' ? call : undefined
}

function isAttempt(lint: Lint, node: Node): boolean {
  const value = unwrap(node)
  const operation = value.type === 'AwaitExpression' ? unwrap(value.argument) : value
  // A check on a context records its failure, and has to stay in its block.
  if (chainOf(lint, operation)) return false
  return operation !== value || value.type === 'CallExpression' || value.type === 'NewExpression'
}

function isForcedFailure(lint: Lint, statement: Node): boolean {
  if (statement.type === 'ThrowStatement') return true
  const call = callOf(statement)
  if (!call) return false
  if (isGlobal(lint, call.callee, 'fail') || (methodOf(call) === 'fail' && chainOf(lint, call))) return true
  const name = exportNameOf(lint, call.callee) ?? otherAssertionOf(lint, call.callee)?.name ?? ''
  if (name === 'fail' || name === 'unreachable') return true
  const [condition] = call.arguments
  return ['must', 'assert', 'ok'].includes(name) && condition && literalOf(lint, condition)?.value === false
}

function isAbout(lint: Lint, call: Call, error: ESTree.Identifier): boolean {
  const entry = exportNameOf(lint, call.callee)
  const [subject] = call.arguments
  const variable = variableOf(lint, error)!
  if (!subject) return false
  if (entry === 'must') return variable.references.some(use => encloses(subject, use.identifier as Node))
  return entry === 'mustSatisfy' && variableOf(lint, ownersOf(subject).at(-1)!) === variable
}
