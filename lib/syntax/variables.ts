import type * as t from '@babel/types'
import { isFunction, keyOf } from './nodes'
import { walk } from './walk'

export interface Variable {
  readonly id: t.Identifier
  /** The import specifier, declarator, function, class or `catch` clause that declares it. */
  readonly declaration: t.Node
  /** The node that holds the declaration, such as the `import` or the `const`. */
  readonly statement: t.Node
  /** The keys that lead to it in a destructuring pattern, or `undefined` if no fixed keys do. */
  readonly keys: readonly string[] | undefined
  readonly references: t.Identifier[]
  isReassigned: boolean
}

const ASSIGNMENTS = new Set<t.Node['type']>(['AssignmentExpression', 'ForInStatement', 'ForOfStatement'])

/** The program, static block or function body in which code is evaluated. Parameters and class fields have none. */
export type Body = t.Node | undefined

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

/** Whether a name is that of a property, an export or a label, and so of no variable. */
function isKey(id: t.Identifier, parent: t.Node): boolean {
  const { key, property, imported, exported, label, computed } = parent as unknown as Record<string, unknown>
  return !computed && (id === key || id === property || id === imported || id === exported || id === label)
}

const isBodyOf = (parent: t.Node, node: t.Node): boolean => isFunction(parent) && node === parent.body

class Scope {
  private variables: Map<string, Variable> | undefined
  /** Where a `var` that is written here belongs. */
  readonly ofVars: Scope

  constructor(
    private readonly outer: Scope | undefined,
    readonly body: Body,
  ) {
    this.ofVars = outer && outer.body === body ? outer.ofVars : this
  }

  block(): Scope {
    return new Scope(this, this.body)
  }

  add(variable: Variable): void {
    this.variables ??= new Map()
    const earlier = this.variables.get(variable.id.name)
    if (earlier) earlier.isReassigned = variable.isReassigned = true
    this.variables.set(variable.id.name, variable)
  }

  lookUp(name: string): Variable | undefined {
    return this.variables?.get(name) ?? this.outer?.lookUp(name)
  }
}

/** Which declaration each name in a file refers to. Types, and what is only `declare`d, are no variables. */
export class Variables {
  readonly all: Variable[] = []
  /** Every name that the file declares or refers to. */
  readonly names = new Set<string>()
  private readonly byIdentifier = new Map<t.Identifier, Variable>()

  /** @param observe It is shown every node on the way, which spares a second walk. Names are not yet resolved then. */
  constructor(program: t.Program, observe?: (node: t.Node, body: Body) => void) {
    const uses: [t.Identifier, Scope][] = []
    const assigned: Bound[] = []
    const visit = (node: t.Node, parent: t.Node, outer: Scope): Scope => {
      const scope = outer.body === undefined && isBodyOf(parent, node) ? new Scope(outer, node) : outer
      observe?.(node, scope.body)
      if (node.type === 'Identifier') {
        if (!isKey(node, parent)) uses.push([node, scope])
        return scope
      }
      if (node.type === 'JSXIdentifier') this.names.add(node.name)
      else if (node.type === 'UpdateExpression') assigned.push(...boundBy(node.argument, []))
      else if (ASSIGNMENTS.has(node.type)) assigned.push(...boundBy((node as t.AssignmentExpression).left, []))
      return this.enter(node, parent, scope)
    }
    walk(program, visit, new Scope(undefined, program))

    // Declarations are hoisted, so names are looked up only now.
    for (const [id, scope] of uses) {
      this.names.add(id.name)
      if (this.byIdentifier.has(id)) continue
      const variable = scope.lookUp(id.name)
      if (variable === undefined) continue
      this.byIdentifier.set(id, variable)
      variable.references.push(id)
    }
    for (const { id } of assigned) {
      const variable = this.of(id)
      if (variable) variable.isReassigned = true
    }
  }

  /** The variable that a name declares or refers to, or `undefined` for a global. */
  of(id: t.Identifier): Variable | undefined {
    return this.byIdentifier.get(id)
  }

  /** The expression that a variable is bound to for good. */
  valueOf({ declaration, keys, isReassigned }: Variable): t.Node | undefined {
    const isFixed = declaration.type === 'VariableDeclarator' && keys !== undefined && !isReassigned
    return isFixed ? (declaration.init ?? undefined) : undefined
  }

  /** Declares what a node declares, and returns the scope of its parts. */
  private enter(node: t.Node, parent: t.Node, outer: Scope): Scope {
    switch (node.type) {
      case 'VariableDeclarator': {
        const { kind, declare } = parent as t.VariableDeclaration
        if (!declare) this.declare(kind === 'var' ? outer.ofVars : outer, node.id, node, parent)
        return outer
      }
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
      case 'ImportSpecifier':
        return this.declare(outer, node.local, node, parent)
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
      case 'TSModuleDeclaration':
        return 'declare' in node && node.declare ? outer : this.declare(outer, node.id, node, parent)
      case 'CatchClause':
        return this.declare(outer.block(), node.param, node, parent)
      case 'ClassExpression':
        return this.declare(outer.block(), node.id, node, parent)
      case 'BlockStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'ForStatement':
      case 'SwitchStatement':
        return outer.block()
      case 'StaticBlock':
      case 'TSModuleBlock':
        return new Scope(outer, node)
      case 'ClassBody':
        return new Scope(outer, undefined)
      default:
        return isFunction(node) ? this.enterFunction(node, parent, outer) : outer
    }
  }

  private enterFunction(node: t.Function, parent: t.Node, outer: Scope): Scope {
    if (node.type === 'FunctionDeclaration') this.declare(outer, node.id, node, parent)
    const scope = new Scope(outer, undefined)
    if (node.type === 'FunctionExpression') this.declare(scope, node.id, node, parent)
    for (const parameter of node.params) this.declare(scope, parameter, node, parent)
    return scope
  }

  private declare(scope: Scope, pattern: t.Node | null | undefined, declaration: t.Node, statement: t.Node): Scope {
    for (const { id, keys } of boundBy(pattern, [])) {
      const variable = { id, keys, declaration, statement, references: [], isReassigned: false }
      scope.add(variable)
      this.byIdentifier.set(id, variable)
      this.all.push(variable)
    }
    return scope
  }
}
