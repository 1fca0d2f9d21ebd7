import type { TSESTree } from '@typescript-eslint/utils'
import { calleeNameOf, keyOf, stringOf, unwrap } from './syntax'
import type { Call, Lint, Node } from './syntax'
import { assignedTo, definitionOf, variableOf, writesTo } from './variables'
import type { Variable } from './variables'

/** A value's name outside the file: a module, or the globals if `module` is undefined, and the members read from it. */
export interface QualifiedName {
  module: string | undefined
  path: string[]
}

type Import =
  | TSESTree.ImportSpecifier
  | TSESTree.ImportDefaultSpecifier
  | TSESTree.ImportNamespaceSpecifier
  | TSESTree.TSImportEqualsDeclaration

/** Follows imports, `require`, members, destructuring and variables that are assigned once. */
export function qualifiedNameOf(lint: Lint, node: Node, seen: Variable[] = []): QualifiedName | undefined {
  const value = unwrap(node)
  switch (value.type) {
    case 'Identifier': {
      const variable = variableOf(lint, value)
      return variable ? qualifiedNameOfVariable(lint, variable, seen) : { module: undefined, path: [value.name] }
    }
    case 'MemberExpression':
      return memberOf(qualifiedNameOf(lint, value.object, seen), keyOf(value))
    case 'TSQualifiedName':
      return memberOf(qualifiedNameOf(lint, value.left, seen), value.right.name)
    case 'CallExpression':
      return isRequire(lint, value) ? moduleNamedBy(value.arguments[0]) : undefined
    case 'AwaitExpression':
      return value.argument.type === 'ImportExpression' ? moduleNamedBy(value.argument.source) : undefined
    default:
      return undefined
  }
}

export function qualifiedNameOfVariable(
  lint: Lint,
  variable: Variable,
  seen: Variable[] = [],
): QualifiedName | undefined {
  const [definition] = variable.defs
  if (definition?.type === 'ImportBinding') return imported(definition.node)
  if (definition?.type !== 'Variable' || seen.includes(variable)) return undefined
  const writes = writesTo(variable)
  return writes.length === 1 ? assigned(lint, writes[0], [...seen, variable]) : undefined
}

/** The dotted name of a global or of one of its members, such as `Math.abs`. It is empty for anything else. */
export function globalNameOf(lint: Lint, node: Node): string {
  const name = qualifiedNameOf(lint, node)
  return name && name.module === undefined ? name.path.join('.') : ''
}

function imported(node: Import): QualifiedName | undefined {
  if (node.type === 'TSImportEqualsDeclaration') {
    const reference = node.moduleReference
    return reference.type === 'TSExternalModuleReference' ? moduleNamedBy(reference.expression) : undefined
  }
  const module = moduleNamedBy(node.parent.source ?? undefined)
  if (node.type !== 'ImportSpecifier') return module
  return memberOf(module, node.imported.type === 'Identifier' ? node.imported.name : node.imported.value)
}

function assigned(lint: Lint, target: Node, seen: Variable[]): QualifiedName | undefined {
  const { parent } = target
  if (parent?.type === 'Property') return memberOf(assigned(lint, parent.parent, seen), keyOf(parent))
  const value = assignedTo(target)
  return value && qualifiedNameOf(lint, value, seen)
}

function memberOf(owner: QualifiedName | undefined, key: string | undefined): QualifiedName | undefined {
  if (!owner || key === undefined) return undefined
  // The default export of a CommonJS module is the module.
  return key === 'default' && owner.path.length === 0 ? owner : { module: owner.module, path: [...owner.path, key] }
}

function moduleNamedBy(node: Node | undefined): QualifiedName | undefined {
  const module = stringOf(node)
  return module === undefined ? undefined : { module, path: [] }
}

function isRequire(lint: Lint, { callee }: Call): boolean {
  if (callee.type !== 'Identifier' || callee.name !== 'require') return false
  if (!variableOf(lint, callee)) return true
  const maker = definitionOf(lint, callee)
  return maker.type === 'CallExpression' && calleeNameOf(maker) === 'createRequire'
}
