import type * as t from '@babel/types'
import type { SourceFile } from './source-file'
import { dottedName, keyOf, textOf, unwrap } from './tree'
import type { Variable } from './variables'

/** Where a value comes from: `chai.expect` is `['expect']` of `'chai'`. A global has no module. */
export interface Origin {
  readonly module: string | undefined
  readonly path: readonly string[]
}

/** A default export stands for its module, as it does for chai and `node:assert`. */
const below = (origin: Origin | undefined, keys: readonly string[]): Origin | undefined =>
  origin && { module: origin.module, path: [...origin.path, ...keys.filter(key => key !== 'default')] }

const moduleNamed = (node: t.Node | undefined): Origin | undefined => {
  const module = textOf(node)
  return module === undefined ? undefined : { module, path: [] }
}

export function originOfVariable(variable: Variable, file: SourceFile): Origin | undefined {
  const { declaration } = variable
  if (declaration.type === 'TSImportEqualsDeclaration') {
    return moduleNamed((declaration.moduleReference as t.TSExternalModuleReference).expression)
  }
  const parent = file.tree.parentOf(declaration)
  if (parent.type === 'ImportDeclaration') {
    const imported = declaration.type === 'ImportSpecifier' ? [declaration.imported] : []
    return below(
      moduleNamed(parent.source),
      imported.map(name => textOf(name) ?? dottedName(name)),
    )
  }
  const value = file.variables.valueOf(variable)
  return value && below(originOf(value, file, variable.id.start!), variable.keys!)
}

/** Follows imports, `require` calls and aliases. An alias counts only if it is declared before `limit`. */
export function originOf(expression: t.Node, file: SourceFile, limit = Infinity): Origin | undefined {
  const node = unwrap(expression)
  switch (node.type) {
    case 'Identifier': {
      const variable = file.variables.of(node)
      if (variable === undefined) return { module: undefined, path: node.name === 'globalThis' ? [] : [node.name] }
      const isCircular = variable.declaration.type === 'VariableDeclarator' && variable.id.start! >= limit
      return isCircular ? undefined : originOfVariable(variable, file)
    }
    case 'MemberExpression': {
      const key = keyOf(node)
      return key === undefined ? undefined : below(originOf(node.object, file, limit), [key])
    }
    case 'AwaitExpression':
      return originOf(node.argument, file, limit)
    case 'CallExpression':
      return node.callee.type === 'Import' || dottedName(node.callee) === 'require'
        ? moduleNamed(node.arguments[0])
        : undefined
    default:
      return undefined
  }
}
