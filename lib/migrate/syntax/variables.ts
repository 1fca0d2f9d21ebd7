import type * as t from '@babel/types'
import { isFunction, keyOf, type Tree } from './tree'

export interface Variable {
  readonly id: t.Identifier
  /** The import specifier, declarator, function, class or `catch` clause that declares it. */
  readonly declaration: t.Node
  /** The keys that lead to it in a destructuring pattern, or `undefined` if no fixed keys do. */
  readonly keys: readonly string[] | undefined
  readonly references: t.Identifier[]
  isReassigned: boolean
}

type Bound = Pick<Variable, 'id' | 'keys'>

function boundBy(pattern: t.Node | null | undefined, keys: Bound['keys']): Bound[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [{ id: pattern, keys }]
    case 'ObjectPattern':
      return pattern.properties.flatMap(property => {
        if (property.type === 'RestElement') return boundBy(property, undefined)
        const key = keyOf(property)
        return boundBy(property.value, keys && key !== undefined ? [...keys, key] : undefined)
      })
    case 'ArrayPattern':
      return pattern.elements.flatMap(element => boundBy(element, undefined))
    case 'AssignmentPattern':
      return boundBy(pattern.left, undefined)
    case 'RestElement':
      return boundBy(pattern.argument, undefined)
    case 'TSParameterProperty':
      return boundBy(pattern.parameter, undefined)
    default:
      return []
  }
}

const isBlock = (node: t.Node): boolean => /Block|^For|^SwitchStatement$/.test(node.type)

function assignedBy(node: t.Node): Bound[] {
  if (node.type === 'UpdateExpression') return boundBy(node.argument, [])
  const assigns =
    node.type === 'AssignmentExpression' || node.type === 'ForOfStatement' || node.type === 'ForInStatement'
  return assigns ? boundBy(node.left, []) : []
}

/** Which declaration each name in a file refers to. */
export class Variables {
  readonly all: Variable[] = []
  /** Every name that the file declares or refers to. */
  readonly names = new Set<string>()
  private readonly scopes = new Map<t.Node, Map<string, Variable>>()

  constructor(private readonly tree: Tree) {
    for (const node of tree.nodes) this.declareAll(node)
    for (const node of tree.nodes) {
      for (const { id } of assignedBy(node)) Object.assign(this.of(id) ?? {}, { isReassigned: true })
      if (node.type === 'JSXIdentifier') this.names.add(node.name)
      if (node.type !== 'Identifier' || this.isKey(node)) continue
      this.names.add(node.name)
      const variable = this.of(node)
      if (variable && variable.id.start !== node.start) variable.references.push(node)
    }
  }

  /** The variable that a name refers to, or `undefined` for a global. */
  of(id: t.Identifier): Variable | undefined {
    const scope = this.tree.above(id, node => this.scopes.get(node)?.has(id.name) === true)
    return this.scopes.get(scope)?.get(id.name)
  }

  /** The expression that a variable is bound to for good. */
  valueOf({ declaration, keys, isReassigned }: Variable): t.Node | undefined {
    const isFixed = declaration.type === 'VariableDeclarator' && keys !== undefined && !isReassigned
    return isFixed ? (declaration.init ?? undefined) : undefined
  }

  private isKey(id: t.Identifier): boolean {
    const { key, property, imported, computed } = this.tree.parentOf(id) as unknown as Record<string, unknown>
    return !computed && [key, property, imported].includes(id)
  }

  private declareAll(node: t.Node): void {
    const { tree } = this
    if (isFunction(node)) for (const parameter of node.params) this.declare(node, node, parameter)
    if (node.type === 'CatchClause') this.declare(node, node, node.param)
    else if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') this.declare(node, node, node.id)
    else if (node.type === 'VariableDeclarator') {
      const isHoisted = (tree.parentOf(node) as t.VariableDeclaration).kind === 'var'
      this.declare(tree.above(node, isHoisted ? isFunction : isBlock), node, node.id)
    } else if (node.type.startsWith('Import') && 'local' in node) this.declare(tree.program, node, node.local)
    else if (node.type.endsWith('Declaration') && 'id' in node) this.declare(tree.above(node, isBlock), node, node.id)
  }

  private declare(scope: t.Node, declaration: t.Node, pattern: t.Node | null | undefined): void {
    const variables = this.scopes.get(scope) ?? new Map<string, Variable>()
    this.scopes.set(scope, variables)
    for (const { id, keys } of boundBy(pattern, [])) {
      const variable = { id, keys, declaration, references: [], isReassigned: variables.has(id.name) }
      variables.set(id.name, variable)
      this.all.push(variable)
    }
  }
}
