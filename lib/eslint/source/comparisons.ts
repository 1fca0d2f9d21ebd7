import type { TSESTree } from '@typescript-eslint/utils'
import { methodCallOf, stringOf, unwrap } from './syntax'
import type { Lint, Node } from './syntax'
import { literalOf } from './values'

export type Order = '<' | '<=' | '>' | '>='
type Reversible = '===' | '==' | Order

/** A boolean expression, read as a claim about one subject. */
export interface Comparison {
  subject: Node
  relation: Reversible | 'instanceof' | 'typeof' | 'includes'
  operand: Node
  negated: boolean
}

const reversed: Record<Reversible, Reversible> = {
  '===': '===',
  '==': '==',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
}

const isReversible = (relation: string): relation is Reversible => relation in reversed

export const negate = (comparison: Comparison): Comparison => ({ ...comparison, negated: !comparison.negated })

/** The same claim, made about the other side. */
export function reverse(comparison: Comparison): Comparison | undefined {
  const { subject, relation, operand, negated } = comparison
  if (!isReversible(relation)) return undefined
  return { subject: operand, relation: reversed[relation], operand: subject, negated }
}

export function comparisonOf(lint: Lint, node: Node): Comparison | undefined {
  const test = unwrap(node)
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const inner = comparisonOf(lint, test.argument)
    return inner && negate(inner)
  }
  if (test.type === 'BinaryExpression') return binaryComparison(lint, test)
  const called = methodCallOf(test)
  if (test.type !== 'CallExpression' || called?.method !== 'includes' || test.arguments.length !== 1) return undefined
  const subject = called.receiver
  const [operand] = test.arguments
  if (subject.type === 'Super' || operand.type === 'SpreadElement') return undefined
  return { subject, relation: 'includes', operand, negated: false }
}

function binaryComparison(lint: Lint, { left, operator, right }: TSESTree.BinaryExpression): Comparison | undefined {
  const negated = operator.startsWith('!')
  const relation = operator.replace('!', '=')
  if (relation === 'instanceof') return { subject: left, relation, operand: right, negated }
  if (!isReversible(relation)) return undefined

  const written: Comparison = { subject: left, relation, operand: right, negated }
  const comparison = literalOf(lint, left) && !literalOf(lint, right) ? reverse(written)! : written
  const subject = unwrap(comparison.subject)
  const isTypeTest = relation.startsWith('=') && stringOf(comparison.operand) !== undefined
  return isTypeTest && subject.type === 'UnaryExpression' && subject.operator === 'typeof'
    ? { ...comparison, subject: subject.argument, relation: 'typeof' }
    : comparison
}
