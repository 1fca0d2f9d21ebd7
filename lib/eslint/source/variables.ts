import type { Scope } from 'eslint'
import { isFunction, parentOf, typeSyntaxOf, unwrap } from './syntax'
import type { FunctionNode, Lint, Node } from './syntax'

/** The scopes that a name is looked up in from this place, innermost first. */
export function scopesAt(lint: Lint, node: Node): Scope.Scope[] {
  const scopes: Scope.Scope[] = []
  for (let scope: Scope.Scope | null = lint.sourceCode.getScope(node); scope; scope = scope.upper) scopes.push(scope)
  return scopes
}

/** The variable that a name means at this place, if the file declares it. */
export function variableNamed(lint: Lint, name: string, at: Node): Scope.Variable | undefined {
  const variable = scopesAt(lint, at)
    .find(scope => scope.set.has(name))
    ?.set.get(name)
  return variable?.defs.some(isRealDefinition) ? variable : undefined
}

// `declare const x` only describes a global.
function isRealDefinition(definition: Scope.Definition): boolean {
  return !typeSyntaxOf(definition.parent ?? definition.node).declare
}

export function variableOf(lint: Lint, node: Node): Scope.Variable | undefined {
  return node.type === 'Identifier' ? variableNamed(lint, node.name, node) : undefined
}

export function isGlobal(lint: Lint, node: Node, name?: string): boolean {
  return node.type === 'Identifier' && (name ?? node.name) === node.name && !variableOf(lint, node)
}

export function writesTo(variable: Scope.Variable): Node[] {
  // A default in a pattern is a second write through the same identifier.
  return [...new Set(variable.references.filter(use => use.isWrite()).map(use => use.identifier as Node))]
}

/** The expression that `target` is assigned, where it is the whole left side. */
export function assignedTo(target: Node): Node | undefined {
  const parent = parentOf(target)
  if (parent.type === 'VariableDeclarator') return parent.init ?? undefined
  return parent.type === 'AssignmentExpression' && parent.operator === '=' ? parent.right : undefined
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

/** The function that an expression is, or names for good. */
export function functionOf(lint: Lint, node: Node): FunctionNode | undefined {
  const value = definitionOf(lint, node)
  if (isFunction(value)) return value
  const variable = variableOf(lint, value)
  if (!variable || writesTo(variable).length > 0) return undefined
  return variable.defs.flatMap(({ type, node }) => (type === 'FunctionName' ? [node as Node] : [])).find(isFunction)
}

/** The first of `names`, or else a numbered last one, that is not taken. */
export function freeName(names: string[], isTaken: (name: string) => boolean): string {
  let name = names.find(candidate => !isTaken(candidate))
  for (let number = 2; name === undefined || isTaken(name); number++) name = `${names.at(-1)}${number}`
  return name
}
