import type { TSESLint } from '@typescript-eslint/utils'
import { findVariable } from './eslint-utils'
import { consumerOf, isFunction, unwrap } from './syntax'
import type { FunctionNode, Lint, Node } from './syntax'

export type Variable = TSESLint.Scope.Variable

/** The variable that a name means at this place, if the file declares it. `declare const x` only describes a global. */
export function variableNamed(lint: Lint, name: string, at: Node): Variable | undefined {
  const variable = findVariable(lint.sourceCode.getScope(at), name)
  return variable?.defs.some(({ node, parent }) => !Reflect.get(parent ?? node, 'declare')) ? variable : undefined
}

export const variableOf = (lint: Lint, node: Node): Variable | undefined =>
  node.type === 'Identifier' ? variableNamed(lint, node.name, node) : undefined

export function isGlobal(lint: Lint, node: Node, name?: string): boolean {
  return node.type === 'Identifier' && (name ?? node.name) === node.name && !variableOf(lint, node)
}

export function writesTo(variable: Variable): Node[] {
  // A default in a pattern is a second write through the same identifier.
  return [...new Set(variable.references.filter(use => use.isWrite()).map(use => use.identifier))]
}

export const readsOf = (variable: Variable): Node[] =>
  variable.references.filter(use => use.isRead()).map(use => use.identifier)

/** The expression that `target` is assigned, where it is the whole left side. */
export function assignedTo({ parent }: Node): Node | undefined {
  if (parent?.type === 'VariableDeclarator') return parent.init ?? undefined
  return parent?.type === 'AssignmentExpression' && parent.operator === '=' ? parent.right : undefined
}

/** The one expression that a variable is ever assigned, at its declaration or later. */
export function soleValueOf(variable: Variable): Node | undefined {
  const [write, ...more] = writesTo(variable)
  return write && more.length === 0 && variable.defs[0].type === 'Variable' ? assignedTo(write) : undefined
}

/** The variable that an expression is stored in by a declaration, or that a function declaration makes. */
export function variableHolding(lint: Lint, node: Node): Variable | undefined {
  if (node.type === 'FunctionDeclaration') return node.id ? lint.sourceCode.getDeclaredVariables(node)[0] : undefined
  const consumer = consumerOf(node)
  const isStored = consumer.type === 'VariableDeclarator' && consumer.id.type === 'Identifier'
  return isStored ? lint.sourceCode.getDeclaredVariables(consumer)[0] : undefined
}

/** Whether an expression is stored in a variable that nothing reads or exports. */
export function isStoredUnread(lint: Lint, node: Node): boolean {
  const variable = variableHolding(lint, node)
  if (!variable || consumerOf(node).parent?.parent?.type === 'ExportNamedDeclaration') return false
  return readsOf(variable).length === 0
}

/** The expression behind casts and `const` names. */
export function definitionOf(lint: Lint, node: Node): Node {
  const seen = new Set<Node>()
  let value = unwrap(node)
  while (!seen.has(value)) {
    seen.add(value)
    const definition = variableOf(lint, value)?.defs[0]
    if (definition?.type === 'Variable' && definition.parent.kind === 'const') {
      value = unwrap(assignedTo(definition.name) ?? value)
    }
  }
  return value
}

/** The function that an expression is, or that it names and always will. */
export function functionOf(lint: Lint, node: Node): FunctionNode | undefined {
  const value = definitionOf(lint, node)
  if (isFunction(value)) return value
  const variable = variableOf(lint, value)
  const assigned = variable && soleValueOf(variable)
  if (isFunction(assigned)) return assigned
  if (!variable || writesTo(variable).length > 0) return undefined
  return variable.defs.flatMap(({ type, node }): Node[] => (type === 'FunctionName' ? [node] : [])).find(isFunction)
}

/** The first of `names`, or else a numbered last one, that is not taken. */
export function freeName(names: string[], isTaken: (name: string) => boolean): string {
  let name = names.find(candidate => !isTaken(candidate))
  for (let number = 2; name === undefined || isTaken(name); number++) name = `${names.at(-1)}${number}`
  return name
}
