import type * as t from '@babel/types'

export type Node = t.Node
export type Member = t.MemberExpression | t.OptionalMemberExpression
export type Call = t.CallExpression | t.OptionalCallExpression
/** A member or call that an optional chain would skip. */
export type Link = t.OptionalMemberExpression | t.OptionalCallExpression

export function startOf(node: Node): number {
  return node.start as number
}

export function endOf(node: Node): number {
  return node.end as number
}

/** The expression inside any parentheses and type syntax. */
export function bare(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return bare(node.expression)
    default:
      return node
  }
}

export function isMember(node: Node): node is Member {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
}

export function isCall(node: Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression'
}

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

/** The name of a property, where the source spells it out. */
export function nameOf(key: Node, computed: boolean): string | undefined {
  if (key.type === 'StringLiteral') return key.value
  return key.type === 'Identifier' && !computed ? key.name : undefined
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

export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  const fields = node as unknown as Record<string, unknown>
  for (const key in fields) {
    const value = fields[key]
    if (typeof value !== 'object' || key === 'loc') continue
    if (Array.isArray(value)) {
      for (const element of value) if (isNode(element)) visit(element, key)
    } else if (isNode(value)) {
      visit(value, key)
    }
  }
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null)?.type === 'string'
}
