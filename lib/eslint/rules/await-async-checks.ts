import type { Rule } from 'eslint'
import { docsUrl } from '../docs-url'
import { blockOf, chainOf, endsInPromise, isExtension } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { asyncBlockTakers, entryBlockPositions } from '../library/methods'
import { bodyAround, callTaking, fateOf, isFunction, methodOf, parentOf } from '../source/syntax'
import { someNode, startOf, typeSyntaxOf, withWrappers } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { headOf, insertion } from '../source/text'
import { functionOf } from '../source/variables'

export const awaitAsyncChecks: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Require the promise of an async check to be awaited or returned',
      recommended: true,
      url: docsUrl('await-async-checks'),
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      floating: 'This {{name}} is async, so the test can end before it does. Await or return its promise.',
      inForEach: 'This {{name}} is async, and forEach does not wait for it. Await it in a for…of loop.',
      cannotWait: '{{name}} cannot wait for an async block. Await the async check outside it.',
      addAwait: 'Await it.',
      addReturn: 'Return it.',
      makeAsync: 'Await it, and make the function async.',
    },
  },

  create: lint => ({
    CallExpression(call) {
      const fate = fateOf(call)
      if (fate === 'used' && !isStoredUnread(lint, call)) return
      if (!isAsyncCheck(lint, call, [])) return

      const body = bodyAround(call)
      const problem = { node: call, data: { name: exportNameOf(lint, call.callee) ?? methodOf(call)! } }
      if (isForEachCallback(body)) return lint.report({ ...problem, messageId: 'inForEach' })
      if (fate === 'returned') return
      const canAwait = isFunction(body) && body.async && fate === 'dropped'
      const mend = canAwait ? { fix: () => awaiting(call) } : { suggest: suggestions(lint, call, body) }
      lint.report({ ...problem, messageId: 'floating', ...mend })
    },
    ':function'(node: FunctionNode) {
      const taker = syncTakerOf(lint, node)
      if (!taker || !returnsPromise(lint, node, [node])) return
      lint.report({ node, loc: headOf(lint, node), messageId: 'cannotWait', data: { name: taker } })
    },
  }),
}

/** The method or export that takes this function as a block, if it cannot wait for one. */
function syncTakerOf(lint: Lint, node: FunctionNode): string | undefined {
  const taker = blockOf(lint, node)?.taker
  return asyncBlockTakers.has(taker) ? undefined : taker
}

function isAsyncCheck(lint: Lint, call: Call, seen: Node[]): boolean {
  const entry = exportNameOf(lint, call.callee)
  if (!entry) {
    const chain = chainOf(lint, call)
    return chain !== undefined && endsInPromise(chain)
  }
  if (!asyncBlockTakers.has(entry)) return false
  return entryBlockPositions.get(entry)!.some(index => {
    const block = call.arguments[index] && functionOf(lint, call.arguments[index])
    return block && !seen.includes(block) && returnsPromise(lint, block, [...seen, block])
  })
}

function returnsPromise(lint: Lint, block: FunctionNode, seen: Node[]): boolean {
  const isResult = (node: Node): boolean => fateOf(node) === 'returned' && bodyAround(node) === block
  return (
    block.async ||
    someNode(
      lint,
      block.body,
      node => node.type === 'CallExpression' && isResult(node) && isAsyncCheck(lint, node, seen),
    )
  )
}

function isStoredUnread(lint: Lint, call: Call): boolean {
  const declarator = parentOf(withWrappers(call))
  if (declarator.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return false
  if (parentOf(parentOf(declarator)).type === 'ExportNamedDeclaration') return false
  return !lint.sourceCode.getDeclaredVariables(declarator)[0].references.some(use => use.isRead())
}

function isForEachCallback(body: Node): boolean {
  const place = isFunction(body) ? callTaking(body) : undefined
  // A forEach whose own result is used may be a library's, which does wait.
  return place !== undefined && methodOf(place.call) === 'forEach' && fateOf(place.call) !== 'used'
}

const awaiting = (call: Call): Rule.Fix => insertion(startOf(call), 'await ')

function suggestions(lint: Lint, call: Call, body: Node): Rule.SuggestionReportDescriptor[] {
  const canAwait = isFunction(body) ? body.async : body.type === 'Program' && body.sourceType === 'module'
  if (canAwait) return [{ messageId: 'addAwait', fix: () => awaiting(call) }]
  if (!isFunction(body) || !canReturnPromise(lint, body)) return []

  const makeAsync = {
    messageId: 'makeAsync',
    fix: () => [insertion(asyncPosition(lint, body), 'async '), awaiting(call)],
  }
  const statement = parentOf(withWrappers(call))
  const isLast = body.body.type === 'BlockStatement' && body.body.body.at(-1) === statement
  return isLast
    ? [makeAsync, { messageId: 'addReturn', fix: () => insertion(startOf(statement), 'return ') }]
    : [makeAsync]
}

function canReturnPromise(lint: Lint, body: FunctionNode): boolean {
  const owner = parentOf(body)
  const isAccessor = 'kind' in owner && ['get', 'set', 'constructor'].includes(owner.kind)
  const isSyncBlock = syncTakerOf(lint, body) !== undefined || isExtension(lint, body)
  return !isAccessor && !isSyncBlock && !body.generator && !typeSyntaxOf(body).returnType
}

function asyncPosition(lint: Lint, body: FunctionNode): number {
  const owner = parentOf(body)
  if (owner.type !== 'MethodDefinition' && !(owner.type === 'Property' && owner.method)) return startOf(body)
  const bracket = owner.computed && lint.sourceCode.getTokenBefore(owner.key, token => token.value === '[')
  return bracket ? bracket.range[0] : startOf(owner.key)
}
