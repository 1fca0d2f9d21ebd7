import type * as t from '@babel/types'

export type Member = t.MemberExpression | t.OptionalMemberExpression
export type Call = t.CallExpression | t.OptionalCallExpression

/** A stretch of text, by offsets. */
export interface Range {
  readonly start: number
  readonly end: number
}

export const startOf = (node: t.Node): number => node.start as number

export const endOf = (node: t.Node): number => node.end as number

export const rangeOf = ({ start, end }: t.Node | t.Comment): Range => ({ start, end }) as Range

export const covers = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end

export const isFunction = (node: t.Node): node is t.Function => 'params' in node && 'body' in node

export const isMember = (node: t.Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'

export const isCall = (node: t.Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression'

const WRAPPERS = new Set<t.Node['type']>([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
])

/** The expression inside any parentheses and type syntax. */
export function unwrap(node: t.Node): t.Node {
  while (WRAPPERS.has(node.type)) node = (node as t.ParenthesizedExpression).expression
  return node
}

/** The text of a string literal, or of a template without substitutions. */
export function textOf(node: t.Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  const isFixed = node?.type === 'TemplateLiteral' && node.expressions.length === 0
  return isFixed ? (node.quasis[0].value.cooked ?? undefined) : undefined
}

/** The name in `a.name`, `a['name']` or `{ name: 1 }`, if it is fixed. */
export function keyOf(node: Member | t.ObjectProperty | t.ObjectMethod): string | undefined {
  const key = isMember(node) ? node.property : node.key
  if (key.type === 'Identifier') return node.computed ? undefined : key.name
  return key.type === 'NumericLiteral' ? String(key.value) : textOf(key)
}

/** A callee as it is written, such as `Promise.all`. What is no plain name reads as `?`. */
export function dottedName(node: t.Node): string {
  let keys = ''
  for (; node.type === 'MemberExpression'; node = node.object) keys = `.${keyOf(node) ?? '?'}${keys}`
  return (node.type === 'Identifier' ? node.name : '?') + keys
}
