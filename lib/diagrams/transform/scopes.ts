import type * as t from '@babel/types'
import { bare, forEachChild, type Node } from './syntax'

/** Where a name comes from: the node that declares it, and the scope in which that node stands. */
export interface Binding {
  readonly declaration: Node
  readonly scope: Scope
}

export class Scope {
  private readonly bindings = new Map<string, Binding>()

  /**
   * @param body What a `var` written here would belong to: the program, a static block or the body of a function.
   * Parameters and class fields have none.
   */
  constructor(
    readonly body: Node | undefined,
    private readonly parent?: Scope,
  ) {}

  lookUp(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.lookUp(name)
  }

  declare(pattern: Node | null | undefined, declaration: Node, scope: Scope = this): void {
    for (const name of namesIn(pattern)) this.bindings.set(name, { declaration, scope })
  }

  get ofVars(): Scope {
    return this.parent && this.parent.body === this.body ? this.parent.ofVars : this
  }
}

/** Whether an expression is `typeof` a name that no declaration in sight has. */
export function mayBeUndeclared(node: Node, scope: Scope): boolean {
  if (node.type !== 'UnaryExpression' || node.operator !== 'typeof') return false
  const operand = bare(node.argument)
  return operand.type === 'Identifier' && !scope.lookUp(operand.name)
}

type Visitor = (node: Node, scope: Scope) => void

/** Visits every node, outer ones first. Declarations are hoisted, so look names up only after the walk. */
export function walk(program: t.Program, visitor: Visitor): void {
  const visit = (node: Node, outer: Scope): void => {
    visitor(node, outer)
    if (node.type === 'Identifier') return
    declareIn(outer, node)
    if ('params' in node && 'body' in node) return visitFunction(node, outer)
    const scope = scopeOf(node, outer)
    forEachChild(node, child => visit(child, scope))
  }
  const visitFunction = (node: t.Function, outer: Scope): void => {
    const parameters = new Scope(undefined, outer)
    if (node.type === 'FunctionExpression') parameters.declare(node.id, node)
    for (const parameter of node.params) parameters.declare(parameter, node)
    const body = new Scope(node.body, parameters)
    forEachChild(node, (child, key) => visit(child, key === 'body' ? body : parameters))
  }
  visit(program, new Scope(program))
}

function scopeOf(node: Node, outer: Scope): Scope {
  switch (node.type) {
    case 'StaticBlock':
    case 'TSModuleBlock':
      return new Scope(node, outer)
    case 'ClassBody':
      return new Scope(undefined, outer)
    case 'BlockStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'SwitchStatement':
      return new Scope(outer.body, outer)
    case 'CatchClause':
    case 'ClassExpression': {
      const scope = new Scope(outer.body, outer)
      scope.declare(node.type === 'CatchClause' ? node.param : node.id, node)
      return scope
    }
    default:
      return outer
  }
}

function declareIn(scope: Scope, node: Node): void {
  if ('declare' in node && node.declare) return
  switch (node.type) {
    case 'VariableDeclaration': {
      const owner = node.kind === 'var' ? scope.ofVars : scope
      for (const declarator of node.declarations) owner.declare(declarator.id, declarator, scope)
      break
    }
    case 'ImportDeclaration':
      for (const specifier of node.specifiers) scope.declare(specifier.local, node)
      break
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
    case 'TSImportEqualsDeclaration':
      scope.declare(node.id, node)
  }
}

function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn)
    case 'ObjectProperty':
      return namesIn(pattern.value)
    case 'RestElement':
      return namesIn(pattern.argument)
    case 'TSParameterProperty':
      return namesIn(pattern.parameter)
    default:
      return []
  }
}
