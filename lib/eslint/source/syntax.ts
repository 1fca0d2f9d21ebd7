import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { getPropertyName, getStaticValue } from './eslint-utils'

/** ESLint's rule context. In this package "context" already means the `it` of a block. */
export type Lint = Readonly<TSESLint.RuleContext<string, []>>
export type Node = TSESTree.Node
export type Call = TSESTree.CallExpression
export type FunctionNode = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration
/** What an `await` or a `return` belongs to. */
export type Body = FunctionNode | TSESTree.Program | TSESTree.StaticBlock | TSESTree.PropertyDefinition

/** A stretch of the source: a node, a token or a comment. */
export interface Span {
  range: TSESTree.Range
}

const wrapperTypes = [
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
] as const
const functionTypes = ['ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration'] as const

/** Whether the node has one of these types. */
export function isAnyOf<Type extends `${Node['type']}`>(
  node: Node | null | undefined,
  types: readonly Type[],
): node is Extract<Node, { type: Type }> {
  return types.some(type => type === node?.type)
}

export const isFunction = (node: Node | null | undefined): node is FunctionNode => isAnyOf(node, functionTypes)

export const startOf = ({ range }: Span): number => range[0]

export const endOf = ({ range }: Span): number => range[1]

export const encloses = (outer: Span, inner: Span): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer)

export const isTypeScript = (lint: Lint): boolean => /\.[cm]?tsx?$/.test(lint.filename)

/** The expression inside any casts and other syntax that leaves its value alone. */
export const unwrap = (node: Node): Node => (isAnyOf(node, wrapperTypes) ? unwrap(node.expression) : node)

/** The reverse of `unwrap`. */
export const withWrappers = (node: Node): Node =>
  isAnyOf(node.parent, wrapperTypes) ? withWrappers(node.parent) : node

/** The node that takes an expression's value: its parent, past any casts. */
export const consumerOf = (node: Node): Node => withWrappers(node).parent ?? node

/** The text that an expression spells out. */
export function stringOf(node: Node | undefined): string | undefined {
  const value = node && getStaticValue(node)?.value
  return typeof value === 'string' ? value : undefined
}

/** The name of a member or property, unless it is only known at run time. */
export const keyOf = (node: TSESTree.MemberExpression | TSESTree.Property): string | undefined =>
  getPropertyName(node) ?? undefined

/** The name of the method that a call invokes, and the object that it is called on. */
export function methodCallOf(node: Node): { method: string; receiver: Node } | undefined {
  const callee = node.type === 'CallExpression' ? unwrap(node.callee) : undefined
  if (callee?.type !== 'MemberExpression') return undefined
  return { method: keyOf(callee) ?? '', receiver: callee.object }
}

/** The last name before a call's arguments: `b` for both `b()` and `a.b()`. It is empty if there is none. */
export function calleeNameOf(call: Call): string {
  const callee = unwrap(call.callee)
  return callee.type === 'Identifier' ? callee.name : (methodCallOf(call)?.method ?? '')
}

/** `a.b.c`, then `a.b`, then `a`. */
export function prefixesOf(node: Node): Node[] {
  const value = unwrap(node)
  return value.type === 'MemberExpression' ? [value, ...prefixesOf(value.object)] : [value]
}

/** The `a` of `a.b.c`. */
export const baseOf = (node: Node): Node => prefixesOf(node).at(-1)!

/** The call that has this expression among its arguments. */
export function callTaking(node: Node): { call: Call; index: number } | undefined {
  const call = consumerOf(node)
  if (call.type !== 'CallExpression') return undefined
  const index = call.arguments.findIndex(argument => argument === withWrappers(node))
  return index < 0 ? undefined : { call, index }
}

/** The node's parent, the parent of that, and so on up to the program. */
export const ancestorsOf = ({ parent }: Node): Node[] => (parent ? [parent, ...ancestorsOf(parent)] : [])

/** The nearest function, class initialiser or program around a node. */
export function bodyAround(node: Node): Body {
  const parent = node.parent!
  const isBody = isFunction(parent) || isAnyOf(parent, ['Program', 'StaticBlock', 'PropertyDefinition'])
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
  const keys = lint.sourceCode.visitorKeys[node.type] ?? []
  return keys.flatMap((key): Node | Node[] => Reflect.get(node, key)).filter(Boolean)
}

/** The node and all under it, in the order of the source. */
export function nodesIn(lint: Lint, node: Node, found: Node[] = []): Node[] {
  found.push(node)
  for (const child of childrenOf(lint, node)) nodesIn(lint, child, found)
  return found
}

export const callsIn = (lint: Lint, node: Node): Call[] =>
  nodesIn(lint, node).filter(inner => inner.type === 'CallExpression')

/** The expressions that a function returns. */
export function resultsOf(lint: Lint, node: FunctionNode): Node[] {
  if (node.body.type !== 'BlockStatement') return [node.body]
  return nodesIn(lint, node.body).flatMap(inner =>
    inner.type === 'ReturnStatement' && inner.argument && bodyAround(inner) === node ? [inner.argument] : [],
  )
}

/** Whether the node holds an `await` or `yield` of the function around it, and so cannot move into another. */
export function usesKeyword(lint: Lint, node: Node, type: 'AwaitExpression' | 'YieldExpression'): boolean {
  return nodesIn(lint, node).some(inner => inner.type === type && bodyAround(inner) === bodyAround(node))
}

/** False for the `it` of `a.it` and `{ it: 1 }`, which only name a property. */
export function isValue(node: Node): boolean {
  const { parent } = node
  if (parent?.type === 'MemberExpression') return parent.computed || parent.property !== node
  return parent?.type !== 'Property' || parent.computed || parent.value === node
}

/** What becomes of an expression's value: nothing, or it is a function's result, or other code goes on with it. */
export function usageOf(node: Node): 'dropped' | 'returned' | 'used' {
  const value = withWrappers(node)
  const consumer = consumerOf(node)
  switch (consumer.type) {
    case 'ExpressionStatement':
      return 'dropped'
    case 'ReturnStatement':
      return 'returned'
    case 'ArrowFunctionExpression':
      return consumer.body === value ? 'returned' : 'used'
    case 'ConditionalExpression':
      return consumer.test === value ? 'used' : usageOf(consumer)
    case 'LogicalExpression':
      return consumer.left === value ? 'used' : usageOf(consumer)
    case 'SequenceExpression':
      return consumer.expressions.at(-1) === value ? usageOf(consumer) : 'dropped'
    default:
      return 'used'
  }
}

/** The `await` that is applied to an expression, or else the expression. */
export function withAwait(node: Node): Node {
  const consumer = consumerOf(node)
  return consumer.type === 'AwaitExpression' ? withAwait(consumer) : node
}

/** The reverse of `withAwait`, which also unwraps. */
export function withoutAwait(node: Node): Node {
  const value = unwrap(node)
  return value.type === 'AwaitExpression' ? withoutAwait(value.argument) : value
}
