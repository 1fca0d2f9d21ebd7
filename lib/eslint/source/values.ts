import { getStaticValue, hasSideEffect } from './eslint-utils'
import { globalNameOf } from './qualified-names'
import { isAnyOf, methodCallOf, unwrap } from './syntax'
import type { Lint, Node } from './syntax'
import { Types } from './types'
import { definitionOf, isGlobal, variableOf } from './variables'

/** As much of a value's type as the rules care about. `other` is known to be none of the rest. */
export type ValueType = 'number' | 'string' | 'array' | 'date' | 'boolean' | 'other'

const arithmetic = new Set(['-', '*', '/', '%', '**'])

/** What calls of built-in functions give, by their dotted names. */
const builtInResults: [RegExp, ValueType][] = [
  [/^(Number|parseInt|parseFloat|Math\.\w+|Date\.now|performance\.now)$/, 'number'],
  [/^String$/, 'string'],
  [/^(Array\.from|Object\.(keys|values|entries))$/, 'array'],
  [/^(Boolean|isNaN|isFinite|Array\.isArray|Number\.is\w+|Object\.(is\w*|hasOwn))$/, 'boolean'],
]

/** What methods of these names give on arrays, text and other built-ins, and by convention elsewhere. */
const methodResults: [RegExp, ValueType][] = [
  [/^(join|toString|trim|toLowerCase|toUpperCase)$/, 'string'],
  [/^split$/, 'array'],
  [/^(every|some|includes|startsWith|endsWith|test|has|hasOwnProperty|equals)$/, 'boolean'],
]

/** Types, as they are written in an annotation or printed by the compiler. */
const typeTexts: [RegExp, ValueType][] = [
  [/^number$/, 'number'],
  [/^(string|"[^"]*")$/, 'string'],
  [/^((readonly )?[\w.]+\[\]|(Readonly)?Array<.*>)$/, 'array'],
  [/^Date$/, 'date'],
  [/^(boolean|true|false)$/, 'boolean'],
]

const lookUp = (table: [RegExp, ValueType][], text: string): ValueType | undefined =>
  table.find(([pattern]) => pattern.test(text))?.[1]

/** The primitive that an expression spells out with no variable, unless it is `NaN`. */
export function literalOf(lint: Lint, node: Node): { value: unknown } | undefined {
  const literal = unwrap(node)
  if (isGlobal(lint, literal, 'undefined')) return { value: undefined }
  const result = getStaticValue(literal)
  const isPrimitive = result && Object(result.value) !== result.value && !Number.isNaN(result.value)
  return isPrimitive && !hasSideEffect(literal, lint.sourceCode) ? result : undefined
}

/** Whether an expression is a finite number that the source gives, through any constants. */
export const isConstantNumber = (lint: Lint, node: Node): boolean =>
  Number.isFinite(getStaticValue(node, lint.sourceCode.getScope(node))?.value)

/** Whether an expression makes an object that nothing else can refer to yet. A user's constructor could return an old one. */
export const isNewObject = (lint: Lint, node: Node): boolean =>
  isAnyOf(node, ['ObjectExpression', 'ArrayExpression', 'ArrowFunctionExpression', 'FunctionExpression']) ||
  (node.type === 'NewExpression' && isGlobal(lint, node.callee)) ||
  (node.type === 'Literal' && 'regex' in node)

/** What an expression is certain to give at run time. Annotations and casts are no proof. */
export function certainTypeOf(lint: Lint, node: Node): ValueType | undefined {
  const value = definitionOf(lint, node)
  const literal = typeof literalOf(lint, value)?.value
  if (literal === 'number' || literal === 'string' || literal === 'boolean') return literal
  switch (value.type) {
    case 'TemplateLiteral':
      return 'string'
    case 'ArrayExpression':
      return 'array'
    case 'NewExpression':
      return isGlobal(lint, value.callee, 'Date') ? 'date' : undefined
    case 'UnaryExpression':
      return value.operator === '!' ? 'boolean' : undefined
    case 'BinaryExpression': {
      if (/^([<>]=?|[=!]==?|in|instanceof)$/.test(value.operator)) return 'boolean'
      // Without a number on one side, the result could be a bigint.
      const hasNumber = [value.left, value.right].some(side => typeof literalOf(lint, side)?.value === 'number')
      return hasNumber && arithmetic.has(value.operator) ? 'number' : undefined
    }
    case 'CallExpression':
      return lookUp(builtInResults, globalNameOf(lint, value.callee))
    default:
      return undefined
  }
}

/** What an expression gives if its annotations and the names of its methods can be believed. */
export function likelyTypeOf(lint: Lint, node: Node): ValueType | undefined {
  const value = definitionOf(lint, node)
  const known =
    certainTypeOf(lint, node) ??
    lookUp(typeTexts, typeTextOf(lint, node)) ??
    lookUp(methodResults, methodCallOf(value)?.method ?? '')
  return known ?? (isAnyOf(value, ['NewExpression', 'ObjectExpression']) ? 'other' : undefined)
}

/** The compiler's type where the project lints with type information, and else a variable's annotation. */
function typeTextOf(lint: Lint, node: Node): string {
  const types = Types.of(lint)
  if (types) return types.textOf(types.at(node))
  const annotation = variableOf(lint, unwrap(node))?.identifiers[0]?.typeAnnotation
  return annotation ? lint.sourceCode.getText(annotation.typeAnnotation) : ''
}
