import type { TSESTree } from '@typescript-eslint/utils'
import type { RuleDefinition } from '../create-rule'
import { isOwnCheck } from '../library/checks'
import { chainOf } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { adjectiveFunctions } from '../library/methods'
import { isAsyncCheck } from '../library/promises'
import { calleeNameOf, callTaking, endOf, isAnyOf, methodCallOf, startOf, unwrap } from '../source/syntax'
import { withoutAwait } from '../source/syntax'
import type { Lint, Node } from '../source/syntax'
import type { Suggestion } from '../source/text'
import { literalOf } from '../source/values'
import { definitionOf } from '../source/variables'

export const noShortCircuit: RuleDefinition = {
  description: 'Disallow || and && where they drop a check, an adjective or an expected value',
  meta: {
    type: 'problem',
    hasSuggestions: true,
    messages: {
      eitherCheck: '{{operator}} does not let one of two checks fail. Use any([…]) or isOneOf([…]).',
      skippedCheck: 'The check after && never runs, since the one before it returns nothing. Write two statements.',
      lostPromise: '&& drops the promise of the check before it. Await each check in a statement of its own.',
      lostOperand: '{{operator}} gives one of its sides and drops the other. {{advice}}',
      useMethod: 'Combine them with {{method}}.',
    },
  },

  create: lint => ({
    LogicalExpression(node) {
      const { left, operator, right } = node
      const { loc } = lint.sourceCode.getTokenAfter(left, token => token.value === operator)!
      const problem = problemBetweenChecks(lint, node)
      if (problem) return lint.report({ loc, messageId: problem, data: { operator } })

      const method = operator === '&&' ? 'and' : 'or'
      if (isAdjective(lint, left) || (isGivenTo(lint, node, /^is(Not)?$/) && [left, right].every(isCapitalised))) {
        const data = { operator, advice: `Combine adjectives with ${method}(…), and give tags as separate arguments.` }
        const suggest = isGivenTo(lint, node, /^is(Not)?$/) ? combining(lint, node, method) : []
        lint.report({ loc, messageId: 'lostOperand', data, suggest })
      } else if (isGivenTo(lint, node, /./) && literalOf(lint, left) && literalOf(lint, right)) {
        const advice = 'Use a check that takes a list, such as isOneOf([…]) or containsAllOf([…]).'
        lint.report({ loc, messageId: 'lostOperand', data: { operator, advice } })
      }
    },
  }),
}

function problemBetweenChecks(lint: Lint, { left, operator, right }: TSESTree.LogicalExpression): string | undefined {
  const [first, second] = [left, right].map(withoutAwait)
  if (first.type !== 'CallExpression' || second.type !== 'CallExpression') return undefined
  if (!isOwnCheck(lint, first) || !isOwnCheck(lint, second)) return undefined
  if (operator !== '&&') return 'eitherCheck'
  if (isAsyncCheck(lint, first)) return first === unwrap(left) ? 'lostPromise' : 'skippedCheck'
  return chainOf(lint, first) ? undefined : 'skippedCheck'
}

/** Whether an expression is surely an adjective or a tag. */
function isAdjective(lint: Lint, node: Node): boolean {
  const value = definitionOf(lint, node)
  if (value.type !== 'CallExpression') return /^[A-Z](?!\w*Error$)/.test(exportNameOf(lint, value) ?? '')
  const called = methodCallOf(value)
  const isCombined = called && /^(and|or)$/.test(called.method) && exportNameOf(lint, called.receiver)
  return Boolean(isCombined) || adjectiveFunctions.has(exportNameOf(lint, value.callee))
}

const isCapitalised = (node: Node): boolean => node.type === 'Identifier' && /^[A-Z][a-z]/.test(node.name)

/** Whether an expression is an argument of a check whose name fits the pattern. */
function isGivenTo(lint: Lint, node: Node, pattern: RegExp): boolean {
  if (node.parent?.type === 'LogicalExpression') return isGivenTo(lint, node.parent, pattern)
  const call = callTaking(node)?.call
  return call !== undefined && pattern.test(calleeNameOf(call)) && Boolean(chainOf(lint, call)?.links.length)
}

function combining(lint: Lint, node: TSESTree.LogicalExpression, method: string): Suggestion[] {
  const { left, right } = node
  const isPlain = isAnyOf(left, ['Identifier', 'MemberExpression', 'CallExpression']) && startOf(left) === startOf(node)
  if (!isPlain || endOf(right) !== endOf(node) || lint.sourceCode.getCommentsInside(node).length > 0) return []
  const text = `${lint.sourceCode.getText(left)}.${method}(${lint.sourceCode.getText(right)})`
  return [{ messageId: 'useMethod', data: { method }, fix: () => ({ range: node.range, text }) }]
}
