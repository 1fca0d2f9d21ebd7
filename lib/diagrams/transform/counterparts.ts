import type * as t from '@babel/types'
import { isCall, isMember, keyOf, unwrap } from '../../syntax'
import { baseOf, isChainLink, operandsOf, type Link, type Node } from './expressions'

/**
 * For each part of a compiled expression, the part of the original one whose value it has. Where the compiler rewrote
 * something beyond recognition, the whole is still paired and only its parts are not.
 */
export function counterpartsOf(compiled: Node, source: Node): Map<Node, Node> {
  const pairs = new Map<Node, Node>()
  const taken = new Set<Node>()

  const pair = (compiledPart: Node, originalPart: Node): void => {
    const original = unwrap(originalPart)
    if (taken.has(original)) return
    taken.add(original)
    pairs.set(unwrap(compiledPart), original)
    pairParts(unwrap(compiledPart), original)
  }

  const pairParts = (node: Node, original: Node): void => {
    if (node.type === 'ConditionalExpression' && isChainLink(original)) {
      const link = lastOptionalLink(original)
      // The value of a function that is about to be called is not shown.
      if (isCall(link)) pairParts(unwrap(testedBy(node)), unwrap(link.callee))
      else pair(testedBy(node), baseOf(link))
      pairParts(unwrap(node.alternate), original)
    } else if (node.type === 'ConditionalExpression' && kindOf(original) === '??') {
      const [left, right] = operandsOf(original)
      pair(testedBy(node), left)
      pair(node.alternate, right)
    } else if (kindOf(node) === kindOf(original)) {
      const parts = operandsOf(node)
      const originals = operandsOf(original)
      if (shapeOf(parts) === shapeOf(originals)) parts.forEach((part, index) => pair(part, originals[index]))
    }
  }

  pair(compiled, source)
  return pairs
}

function kindOf(node: Node): string {
  if (isMember(node)) return `.${keyOf(node)}`
  if (isCall(node)) return '()'
  // For targets before ES2017, an async function becomes a generator.
  if (node.type === 'AwaitExpression') return 'YieldExpression'
  return 'operator' in node ? node.operator : node.type
}

function shapeOf(parts: readonly Node[]): string {
  return parts.map(part => (part.type === 'SpreadElement' ? '…' : '_')).join('')
}

/** The `x` of `(_a = x) === null || _a === void 0 ? … : …`, which is how `?.` and `??` are compiled before ES2020. */
function testedBy(conditional: t.ConditionalExpression): Node {
  let test = unwrap(conditional.test)
  if (test.type === 'LogicalExpression') test = test.left
  const tested = unwrap(test.type === 'BinaryExpression' ? test.left : test)
  return tested.type === 'AssignmentExpression' ? tested.right : tested
}

function lastOptionalLink(link: Link): Link {
  const base = unwrap(baseOf(link))
  return !link.optional && isChainLink(base) ? lastOptionalLink(base) : link
}
