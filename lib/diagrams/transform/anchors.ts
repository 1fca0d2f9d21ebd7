import { endOf, isMember, startOf, unwrap } from '../../syntax'
import type { Node } from './expressions'

const WHITE_SPACE_AND_COMMENTS = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y

/** Names whose value tells the reader nothing that the name does not. */
const WELL_KNOWN = new Set(
  'undefined NaN Infinity globalThis Array BigInt Boolean Date JSON Math Number Object Promise Reflect String Symbol'.split(
    ' ',
  ),
)

/** The offset in the code under which the value of an expression is shown, or nothing if its text says it all. */
export function anchorOf(node: Node, code: string): number | undefined {
  switch (node.type) {
    case 'Identifier':
      return WELL_KNOWN.has(node.name) ? undefined : startOf(node)
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return node.computed ? bracketAfter(node.object, code) : startOf(node.property)
    case 'AssignmentExpression':
    case 'BinaryExpression':
    case 'LogicalExpression':
      return tokenFrom(endOf(node.left), code)
    case 'CallExpression':
    case 'OptionalCallExpression': {
      const callee = unwrap(node.callee)
      if (isMember(callee) && !callee.computed) return startOf(callee.property)
      return callee.type === 'Identifier' ? startOf(callee) : bracketAfter(node.callee, code)
    }
    case 'ConditionalExpression':
      return tokenFrom(endOf(node.test), code)
    case 'TaggedTemplateExpression':
      return startOf(node.quasi)
    default:
      return isSelfEvident(node) ? undefined : startOf(node)
  }
}

function isSelfEvident(node: Node): boolean {
  switch (node.type) {
    case 'Identifier':
      return WELL_KNOWN.has(node.name)
    case 'TemplateLiteral':
      return node.expressions.length === 0
    case 'UnaryExpression':
      return node.operator === '-' && isSelfEvident(node.argument)
    case 'ArrayExpression':
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
    case 'FunctionExpression':
    case 'MetaProperty':
    case 'ObjectExpression':
    case 'SequenceExpression':
      return true
    default:
      return node.type.endsWith('Literal')
  }
}

function bracketAfter(base: Node, code: string): number {
  const next = tokenFrom(endOf(base), code)
  return code.startsWith('?.', next) ? tokenFrom(next + 2, code) : next
}

function tokenFrom(offset: number, code: string): number {
  WHITE_SPACE_AND_COMMENTS.lastIndex = offset
  WHITE_SPACE_AND_COMMENTS.test(code)
  return WHITE_SPACE_AND_COMMENTS.lastIndex
}
