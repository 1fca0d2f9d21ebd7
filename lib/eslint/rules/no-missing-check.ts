import type { Rule } from 'eslint'
import { docsUrl } from '../docs-url'
import { blockOf, chainOf, isExtension, isPlainStep, isUncalled } from '../library/contexts'
import type { Chain } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { mayCheck } from '../library/may-check'
import { labels } from '../library/methods'
import { bodyAround, fateOf, isFunction, parentOf, withWrappers } from '../source/syntax'
import type { Call, FunctionNode, Node } from '../source/syntax'
import { headOf } from '../source/text'
import { checkSuggestions, isBareTest } from './bare-comparison'

const functionMethods = new Set<string | undefined>(['apply', 'bind', 'call'])

export const noMissingCheck: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow blocks and statements that check nothing',
      recommended: true,
      url: docsUrl('no-missing-check'),
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      noBlock: 'mustSatisfy needs a block of checks as its second argument.',
      noCheck: 'This block runs no check.',
      notCalled: '{{name}} is named but not called, so it checks nothing.',
      unfinished: '{{name}} checks nothing by itself. Follow it with a check.',
      bareComparison: 'The result of this comparison is ignored, so it checks nothing.',
      unusedAdjective: 'satisfying(…) only makes an adjective. Pass it to a check, such as it.is(…).',
      useCheck: 'Check it with {{check}}.',
    },
  },

  create(lint) {
    // One mistake gets one report: a block that holds a more telling one is not also called empty.
    const explained = new Set<Node>()

    function report(problem: Rule.ReportDescriptor & { node: Node }): void {
      for (let body = bodyAround(problem.node); body.type !== 'Program'; body = bodyAround(body)) explained.add(body)
      lint.report(problem)
    }

    const runsChecks = (body: Node): body is FunctionNode =>
      isFunction(body) && (blockOf(lint, body) !== undefined || isExtension(lint, body))

    function isIgnored(node: Node): boolean {
      const parent = parentOf(withWrappers(node))
      if (parent.type === 'AwaitExpression') return isIgnored(parent)
      const fate = fateOf(node)
      return fate === 'dropped' || (fate === 'returned' && runsChecks(bodyAround(node)))
    }

    function inspectChain({ links }: Chain): void {
      const uncalled = links.find((link, index) => isUncalled(link) && !functionMethods.has(links[index + 1]?.name))
      const last = links.findLast(link => !labels.has(link.name))
      const culprit = uncalled ?? (last && (last.name === 'not' || isPlainStep(last)) ? last : undefined)
      if (!culprit) return
      const name = culprit.name ?? 'This check'
      report({ node: culprit.member.property, messageId: uncalled ? 'notCalled' : 'unfinished', data: { name } })
    }

    function inspectCall(call: Call): void {
      const entry = exportNameOf(lint, call.callee)
      if (entry === 'satisfying' && isIgnored(call)) report({ node: call, messageId: 'unusedAdjective' })
      if (entry === 'mustSatisfy' && call.arguments.length < 2 && call.arguments[0]?.type !== 'SpreadElement') {
        report({ node: call, messageId: 'noBlock' })
      }
    }

    function inspectExpression(node: Node): void {
      if (!isIgnored(node)) return
      const chain = chainOf(lint, node)
      if (chain) return inspectChain(chain)
      const body = bodyAround(node)
      if (!runsChecks(body) || !isBareTest(lint, node)) return
      const parent = parentOf(withWrappers(node))
      if (parent.type === 'LogicalExpression' && isBareTest(lint, parent)) return
      report({ node, messageId: 'bareComparison', suggest: checkSuggestions(lint, node, body) })
    }

    return {
      CallExpression: inspectCall,
      'CallExpression, MemberExpression, BinaryExpression, LogicalExpression, UnaryExpression': inspectExpression,
      ':function:exit'(node: FunctionNode) {
        if (explained.has(node) || !blockOf(lint, node) || mayCheck(lint, node)) return
        lint.report({ node, loc: headOf(lint, node), messageId: 'noCheck' })
      },
    }
  },
}
