import type * as t from '@babel/types'
import { type Call, isCall, isMember, type Member } from '../../syntax'

export type Node = t.Node
/** A member or call that an optional chain would skip. */
export type Link = t.OptionalMemberExpression | t.OptionalCallExpression

export function isChainLink(node: Node): node is Link {
  return node.type === 'OptionalMemberExpression' || node.type === 'OptionalCallExpression'
}

/** The link that a member or call with this base continues. Parentheses end a chain, and a `!` does not. */
export function linkBefore(base: Node): Link | undefined {
  if (base.type === 'TSNonNullExpression') return linkBefore(base.expression)
  return isChainLink(base) ? base : undefined
}

/** What a member is read from, or what a call calls. */
export function baseOf(node: Member | Call): Node {
  return isMember(node) ? node.object : node.callee
}

/**
 * The parts of an expression that are evaluated along with it, in order. Functions and classes have none, since
 * their code runs later, and neither has the target of an assignment.
 */
export function operandsOf(node: Node): Node[] {
  if (isMember(node)) return node.computed ? [node.object, node.property] : [node.object]
  if (isCall(node)) return [node.callee, ...node.arguments]
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements.filter(element => element !== null)
    case 'AssignmentExpression':
      return [node.right]
    case 'AwaitExpression':
    case 'SpreadElement':
      return [node.argument]
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right]
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate]
    case 'NewExpression':
      return node.arguments
    case 'ObjectExpression':
      return node.properties
    case 'ObjectProperty':
      return node.computed ? [node.key, node.value] : [node.value]
    case 'SequenceExpression':
    case 'TemplateLiteral':
      return node.expressions
    case 'TaggedTemplateExpression':
      return [node.tag, ...node.quasi.expressions]
    case 'UnaryExpression':
      return node.operator === 'delete' ? [] : [node.argument]
    case 'YieldExpression':
      return node.argument ? [node.argument] : []
    default:
      return []
  }
}
