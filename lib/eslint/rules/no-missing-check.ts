import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { RuleDefinition } from '../create-rule'
import { checkSuggestions, isBareComparison } from '../fixes/bare-comparison'
import { assertionsIn, hasOwnCheck } from '../library/checks'
import { blockCallOf, chainOf, contentOwnerOf, isAssertThat, isCheck, isExtension } from '../library/contexts'
import { isUncalled, onlyMoves } from '../library/contexts'
import type { Chain } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { mayCheck } from '../library/may-check'
import { adjectiveFunctions, labels } from '../library/methods'
import { ancestorsOf, bodyAround, callTaking, consumerOf, isFunction, keyOf, methodCallOf } from '../source/syntax'
import { prefixesOf, resultsOf, unwrap, usageOf, withAwait } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { isTest } from '../source/tests'
import { headOf } from '../source/text'
import { likelyTypeOf } from '../source/values'
import { functionOf, isStoredUnread } from '../source/variables'

const functionMethods = new Set<string | undefined>(['apply', 'bind', 'call'])

export const noMissingCheck: RuleDefinition = {
  description: 'Disallow blocks and statements that check nothing',
  meta: {
    type: 'problem',
    hasSuggestions: true,
    messages: {
      noBlock: 'mustSatisfy needs a block of checks as its second argument.',
      noCheck: 'This block runs no check.',
      bareSubject: 'assertThat checks nothing by itself. Follow it with a check, or use must(…) for a condition.',
      blockAsClue: 'assertThat takes no block, so this one never runs. Use mustSatisfy.',
      notCalled: '{{name}} is named but not called, so it checks nothing.',
      unfinished: '{{name}} checks nothing by itself. Follow it with a check.',
      onlyRead: 'This only reads the subject, so it checks nothing. Call a check in place of content.',
      bareComparison: 'The result of this comparison is ignored, so it checks nothing.',
      returnsBoolean: 'The boolean that a block returns is ignored, so it checks nothing. Call a check, or must(…).',
      unusedAdjective: '{{name}}(…) only makes an adjective. Pass it to a check, such as it.is(…).',
      useCheck: 'Check it with {{check}}.',
    },
  },

  create(lint) {
    // One mistake gets one report: a block that holds a more telling one is not also called empty.
    const reportedIn = new Set<Node>()

    function report(problem: TSESLint.ReportDescriptor<string> & { node: Node }): void {
      for (const ancestor of ancestorsOf(problem.node)) reportedIn.add(ancestor)
      lint.report(problem)
    }

    function inspectChain(node: Node, { root, links }: Chain): void {
      const uncalled = links.find((link, index) => isUncalled(link) && !functionMethods.has(links[index + 1]?.name))
      const last = links.findLast(link => !labels.has(link.name))
      const link = uncalled ?? (last && (last.name === 'not' || onlyMoves(last)) ? last : undefined)
      if (link) {
        const data = { name: keyOf(link.member) ?? 'This check' }
        report({ node: link.member.property, messageId: uncalled ? 'notCalled' : 'unfinished', data })
      } else if (!last && root.type === 'CallExpression' && !hasBlockAsClue(lint, root)) {
        report({ node, messageId: 'bareSubject' })
      }
    }

    function inspectCall(call: Call): void {
      const name = exportNameOf(lint, call.callee)
      if (adjectiveFunctions.has(name) && isIgnored(lint, call)) {
        report({ node: call, messageId: 'unusedAdjective', data: { name } })
      } else if (name === 'mustSatisfy' && call.arguments.length < 2 && call.arguments[0]?.type !== 'SpreadElement') {
        report({ node: call, messageId: 'noBlock' })
      } else if (hasBlockAsClue(lint, call)) {
        report({ node: call, messageId: 'blockAsClue' })
      }
    }

    function inspectExpression(node: Node): void {
      const isDiscarded = isIgnored(lint, node)
      if (!isDiscarded && !isStoredUnread(lint, node)) return
      const chain = chainOf(lint, node)
      if (chain && (isDiscarded || isUnchecked(chain))) return inspectChain(node, chain)
      if (!isDiscarded) return
      if (onlyReadsSubject(lint, node)) return report({ node, messageId: 'onlyRead' })

      const body = bodyAround(node)
      if (!isFunction(body) || !isBareComparison(lint, node)) return
      if (!runsChecks(lint, body) && !isTestOfOurs(lint, body)) return
      const consumer = consumerOf(node)
      if (consumer.type === 'LogicalExpression' && isBareComparison(lint, consumer)) return
      report({ node, messageId: 'bareComparison', suggest: checkSuggestions(lint, node, body) })
    }

    function inspectName(node: TSESTree.Identifier): void {
      const helper = functionOf(lint, node)
      if (helper && hasOwnCheck(lint, helper)) report({ node, messageId: 'notCalled', data: { name: node.name } })
    }

    function inspectBlock(node: FunctionNode): void {
      if (reportedIn.has(node) || !runsChecks(lint, node)) return
      if (blockCallOf(lint, node) && !mayCheck(lint, node)) {
        return lint.report({ node, loc: headOf(lint, node), messageId: 'noCheck' })
      }
      for (const result of resultsOf(lint, node)) {
        if (!isBoolean(lint, result) || assertionsIn(lint, result).length > 0) continue
        lint.report({ node: result, messageId: 'returnsBoolean' })
      }
    }

    return {
      CallExpression: inspectCall,
      'CallExpression, MemberExpression, BinaryExpression, LogicalExpression, UnaryExpression': inspectExpression,
      'ExpressionStatement > Identifier': inspectName,
      ':function:exit': inspectBlock,
    }
  },
}

const runsChecks = (lint: Lint, body: Node): body is FunctionNode =>
  isFunction(body) && (blockCallOf(lint, body) !== undefined || isExtension(lint, body))

const isTestOfOurs = (lint: Lint, body: Node): boolean => isTest(body) && hasOwnCheck(lint, body)

const isUnchecked = ({ root, links }: Chain): boolean => root.type === 'CallExpression' && !links.some(isCheck)

const hasBlockAsClue = (lint: Lint, call: Call): boolean =>
  isAssertThat(lint, call) && call.arguments.length > 1 && functionOf(lint, call.arguments[1]) !== undefined

/** Whether a value is dropped, or returned to a caller that drops it. */
function isIgnored(lint: Lint, node: Node): boolean {
  const usage = usageOf(withAwait(node))
  if (usage !== 'returned') return usage === 'dropped'
  const body = bodyAround(node)
  const loop = callTaking(body)?.call
  return runsChecks(lint, body) || isTest(body) || (loop !== undefined && methodCallOf(loop)?.method === 'forEach')
}

/** As in `it.property('paid').content` and `it.content.paid`. */
function onlyReadsSubject(lint: Lint, node: Node): boolean {
  const owner = prefixesOf(node).flatMap(part => contentOwnerOf(lint, part) ?? [])[0]
  if (!owner) return false
  if (usageOf(withAwait(node)) === 'dropped') return withAwait(node) === node
  // A block may return `it.throws().content`. One that returns `it.content` and has no check is reported as a whole.
  const { root, links } = chainOf(lint, owner)!
  return links.length > 0 ? !isCheck(links.at(-1)!) : root.type === 'CallExpression'
}

function isBoolean(lint: Lint, node: Node, seen: Node[] = []): boolean {
  const value = unwrap(node)
  if (chainOf(lint, value)) return false
  if (value.type === 'LogicalExpression') return [value.left, value.right].every(side => isBoolean(lint, side, seen))
  if (value.type === 'ConditionalExpression') return isBoolean(lint, value.consequent, seen)
  const helper = value.type === 'CallExpression' ? functionOf(lint, value.callee) : undefined
  if (!helper || seen.includes(helper)) return likelyTypeOf(lint, value) === 'boolean'
  const declared = helper.returnType?.typeAnnotation
  if (declared)
    return declared.type === 'TSBooleanKeyword' || (declared.type === 'TSTypePredicate' && !declared.asserts)
  return resultsOf(lint, helper).some(result => isBoolean(lint, result, [...seen, helper]))
}
