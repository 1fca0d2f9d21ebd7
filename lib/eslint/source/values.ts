import { originOf } from './origins'
import { stringOf, unwrap } from './syntax'
import type { Lint, Node } from './syntax'
import { definitionOf, isGlobal } from './variables'

export type Primitive = string | number | bigint | boolean | null | undefined
export type Kind = 'number' | 'string' | 'array' | 'date'

const arithmetic = new Set(['-', '*', '/', '%', '**'])
const numberMakers = /^(Number|parseInt|parseFloat|Math\.\w+|Date\.now|performance\.now)$/

/** The primitive that an expression spells out. */
export function literalOf(lint: Lint, node: Node): { value: Primitive } | undefined {
  const literal = unwrap(node)
  if (literal.type === 'Literal') return 'regex' in literal ? undefined : { value: literal.value }
  if (isGlobal(lint, literal, 'undefined')) return { value: undefined }
  if (literal.type === 'UnaryExpression' && literal.argument.type === 'Literal') {
    const { value } = literal.argument
    if (literal.operator === 'void') return { value: undefined }
    if (literal.operator === '-' && (typeof value === 'number' || typeof value === 'bigint')) return { value: -value }
  }
  const text = stringOf(literal)
  return text === undefined ? undefined : { value: text }
}

/** What an expression is certain to give at run time. Annotations and casts are no proof. */
export function kindOf(lint: Lint, node: Node): Kind | undefined {
  const value = definitionOf(lint, node)
  const literal = typeof literalOf(lint, value)?.value
  if (literal === 'number' || literal === 'string') return literal
  switch (value.type) {
    case 'TemplateLiteral':
      return 'string'
    case 'ArrayExpression':
      return 'array'
    case 'NewExpression':
      return isGlobal(lint, value.callee, 'Date') ? 'date' : undefined
    case 'BinaryExpression': {
      // Without a number on one side, the result could be a bigint.
      const hasNumber = [value.left, value.right].some(side => typeof literalOf(lint, side)?.value === 'number')
      return hasNumber && arithmetic.has(value.operator) ? 'number' : undefined
    }
    case 'CallExpression': {
      const origin = originOf(lint, value.callee)
      const name = origin && origin.module === undefined ? origin.path.join('.') : ''
      if (name === 'String') return 'string'
      return numberMakers.test(name) ? 'number' : undefined
    }
    default:
      return undefined
  }
}
