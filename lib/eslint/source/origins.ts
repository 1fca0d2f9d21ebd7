import type { Scope } from 'eslint'
import type * as ESTree from 'estree'
import { keyOf, methodOf, parentOf, stringOf, unwrap } from './syntax'
import type { Call, Lint, Node } from './syntax'
import { assignedTo, definitionOf, variableOf, writesTo } from './variables'

/** Where a value comes from: a module, or the globals if `module` is undefined, and the members read from there. */
export interface Origin {
  module: string | undefined
  path: string[]
}

interface ImportEquals {
  moduleReference: { expression?: Node }
}

/** Follows imports, `require`, members, destructuring and variables that are assigned once. */
export function originOf(lint: Lint, node: Node, seen: Scope.Variable[] = []): Origin | undefined {
  const value = unwrap(node)
  switch (value.type) {
    case 'Identifier': {
      const variable = variableOf(lint, value)
      return variable ? originOfVariable(lint, variable, seen) : { module: undefined, path: [value.name] }
    }
    case 'MemberExpression':
      return memberOf(originOf(lint, value.object, seen), keyOf(value))
    case 'CallExpression':
      return isRequire(lint, value) ? moduleNamedBy(value.arguments[0]) : undefined
    case 'AwaitExpression':
      return value.argument.type === 'ImportExpression' ? moduleNamedBy(value.argument.source) : undefined
    default:
      return undefined
  }
}

export function originOfVariable(
  lint: Lint,
  variable: Scope.Variable,
  seen: Scope.Variable[] = [],
): Origin | undefined {
  const [definition] = variable.defs
  if (definition?.type === 'ImportBinding') return originOfImport(definition.node)
  if (definition?.type !== 'Variable' || seen.includes(variable)) return undefined
  const writes = writesTo(variable)
  return writes.length === 1 ? originOfTarget(lint, writes[0], [...seen, variable]) : undefined
}

function originOfImport(node: Node): Origin | undefined {
  if ((node.type as string) === 'TSImportEqualsDeclaration') {
    return moduleNamedBy((node as unknown as ImportEquals).moduleReference.expression)
  }
  const module = moduleNamedBy((parentOf(node) as ESTree.ImportDeclaration).source)
  if (node.type !== 'ImportSpecifier') return module
  return memberOf(module, node.imported.type === 'Identifier' ? node.imported.name : stringOf(node.imported))
}

function originOfTarget(lint: Lint, target: Node, seen: Scope.Variable[]): Origin | undefined {
  const parent = parentOf(target)
  if (parent.type === 'Property') return memberOf(originOfTarget(lint, parentOf(parent), seen), keyOf(parent))
  const value = assignedTo(target)
  return value && originOf(lint, value, seen)
}

function memberOf(owner: Origin | undefined, key: string | undefined): Origin | undefined {
  if (!owner || key === undefined) return undefined
  // The default export of a CommonJS module is the module.
  return key === 'default' && owner.path.length === 0 ? owner : { module: owner.module, path: [...owner.path, key] }
}

function moduleNamedBy(node: Node | undefined): Origin | undefined {
  const module = stringOf(node)
  return module === undefined ? undefined : { module, path: [] }
}

function isRequire(lint: Lint, { callee }: Call): boolean {
  if (callee.type !== 'Identifier' || callee.name !== 'require') return false
  if (!variableOf(lint, callee)) return true
  const maker = definitionOf(lint, callee)
  if (maker.type !== 'CallExpression') return false
  return (maker.callee.type === 'Identifier' ? maker.callee.name : methodOf(maker)) === 'createRequire'
}
