import type { Rule } from 'eslint'
import type * as ESTree from 'estree'

/** ESLint's rule context. In this package "context" already means the `it` of a block. */
export type Lint = Rule.RuleContext
export type Node = ESTree.Node
export type Call = ESTree.SimpleCallExpression
export type FunctionNode = ESTree.Function

/** The fields that typescript-eslint's parser adds to standard nodes. */
interface TypeSyntax {
  typeAnnotation?: Node
  typeArguments?: Node
  returnType?: Node
  importKind?: string
  declare?: boolean
}

const wrappers = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
])

export const typeSyntaxOf = (node: Node): TypeSyntax => node as TypeSyntax

export const parentOf = (node: Node): Node => (node as Rule.Node).parent as Node

export const startOf = (node: Node | ESTree.Comment): number => node.range![0]

export const endOf = (node: Node | ESTree.Comment): number => node.range![1]

export const encloses = (outer: Node, inner: Node | ESTree.Comment): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer)

export const isTypeScript = (lint: Lint): boolean => /\.[cm]?tsx?$/.test(lint.filename)

/** The expression inside any casts and other syntax that leaves its value alone. */
export function unwrap(node: Node): Node {
  return wrappers.has(node.type) ? unwrap((node as ESTree.ChainExpression).expression) : node
}

/** The reverse of `unwrap`. */
export function withWrappers(node: Node): Node {
  return wrappers.has(parentOf(node).type) ? withWrappers(parentOf(node)) : node
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  return (
    node?.type === 'ArrowFunctionExpression' ||
    node?.type === 'FunctionExpression' ||
    node?.type === 'FunctionDeclaration'
  )
}

/** The text of a string literal, or of a template with nothing to fill in. */
export function stringOf(node: Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0].value.cooked!
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/** The name of a member or property, unless it is only known at run time. */
export function keyOf(node: ESTree.MemberExpression | ESTree.Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property
  return key.type === 'Identifier' && !node.computed ? key.name : stringOf(key)
}

/** The name of the method that a call invokes. */
export function methodOf(call: Call): string | undefined {
  const callee = unwrap(call.callee)
  return callee.type === 'MemberExpression' ? keyOf(callee) : undefined
}

/** `a.b.c`, then `a.b`, then `a`. */
export function ownersOf(node: Node): Node[] {
  const value = unwrap(node)
  return value.type === 'MemberExpression' ? [value, ...ownersOf(value.object)] : [value]
}

/** The call that has this expression among its arguments. */
export function callTaking(node: Node): { call: Call; index: number } | undefined {
  const argument = withWrappers(node)
  const call = parentOf(argument)
  if (call.type !== 'CallExpression') return undefined
  const index = (call.arguments as Node[]).indexOf(argument)
  return index < 0 ? undefined : { call, index }
}

/** The nearest function, class initialiser or program: what an `await` at this place would belong to. */
export function bodyAround(node: Node): Node {
  const parent = parentOf(node)
  const isBody = isFunction(parent) || ['Program', 'StaticBlock', 'PropertyDefinition'].includes(parent.type)
  return isBody ? parent : bodyAround(parent)
}

/** The one expression that makes up a function's body, with or without braces and `return`. */
export function soleExpressionOf({ body }: FunctionNode): Node | undefined {
  if (body.type !== 'BlockStatement') return body
  if (body.body.length !== 1) return undefined
  const [statement] = body.body
  if (statement.type === 'ExpressionStatement') return statement.expression
  return statement.type === 'ReturnStatement' ? (statement.argument ?? undefined) : undefined
}

export function childrenOf(lint: Lint, node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>
  const keys = lint.sourceCode.visitorKeys[node.type] ?? []
  return keys.flatMap(key => fields[key]).filter((child): child is Node => Boolean(child))
}

/** Whether the node, or any under it, passes the test. */
export function someNode(lint: Lint, node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(lint, node).some(child => someNode(lint, child, test))
}

/** Whether the node holds an `await` or `yield` of the function around it, which no other function could take over. */
export function suspends(lint: Lint, node: Node, type: 'AwaitExpression' | 'YieldExpression'): boolean {
  return someNode(lint, node, inner => inner.type === type && bodyAround(inner) === bodyAround(node))
}

/** What becomes of an expression's value: nothing, or it is a function's result, or other code goes on with it. */
export function fateOf(node: Node): 'dropped' | 'returned' | 'used' {
  const value = withWrappers(node)
  const parent = parentOf(value)
  switch (parent.type) {
    case 'ExpressionStatement':
      return 'dropped'
    case 'ReturnStatement':
      return 'returned'
    case 'ArrowFunctionExpression':
      return parent.body === value ? 'returned' : 'used'
    case 'ConditionalExpression':
      return parent.test === value ? 'used' : fateOf(parent)
    case 'LogicalExpression':
      return parent.left === value ? 'used' : fateOf(parent)
    case 'SequenceExpression':
      return parent.expressions.at(-1) === value ? fateOf(parent) : 'dropped'
    default:
      return 'used'
  }
}
