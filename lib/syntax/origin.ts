import type * as t from '@babel/types'
import { dottedName, isMember, keyOf, textOf, unwrap } from './nodes'
import type { Variable, Variables } from './variables'

/** Where a value comes from: `chai.expect` is `['expect']` of `'chai'`. A global has no module. */
export interface Origin {
  readonly module: string | undefined
  readonly path: readonly string[]
}

interface File {
  readonly variables: Variables
}

/** The helpers that TypeScript, esbuild, Babel and SWC put around a `require`. */
const INTEROP = /(?:^|\.)_*(?:import(?:Star|Default)|toESM|interop_?require_?(?:wildcard|default))$/i

const known = new WeakMap<Variable, Origin | undefined>()

/** A default export stands for its module, as it does for chai and `node:assert`. */
const below = (origin: Origin | undefined, keys: readonly string[]): Origin | undefined =>
  origin && { module: origin.module, path: [...origin.path, ...keys.filter(key => key !== 'default')] }

function moduleNamed(specifier: t.Node | undefined): Origin | undefined {
  const module = textOf(specifier)
  return module === undefined ? undefined : { module, path: [] }
}

function moduleLoadedBy({ callee, arguments: [first] }: t.CallExpression): Origin | undefined {
  if (first?.type === 'CallExpression') return INTEROP.test(dottedName(callee)) ? moduleLoadedBy(first) : undefined
  const name = isMember(callee) ? keyOf(callee) : dottedName(callee)
  return callee.type === 'Import' || name === 'require' ? moduleNamed(first) : undefined
}

function declaredOrigin(variable: Variable, file: File): Origin | undefined {
  const { declaration, statement, keys } = variable
  if (declaration.type === 'TSImportEqualsDeclaration') {
    return moduleNamed((declaration.moduleReference as t.TSExternalModuleReference).expression)
  }
  if (statement.type === 'ImportDeclaration') {
    const imported = declaration.type === 'ImportSpecifier' ? [declaration.imported] : []
    const names = imported.map(name => textOf(name) ?? dottedName(name))
    return below(moduleNamed(statement.source), names)
  }
  const value = file.variables.valueOf(variable)
  return value && below(originOf(value, file), keys as readonly string[])
}

/** Nothing for a variable that is assigned to, since it may hold anything. */
export function originOfVariable(variable: Variable, file: File): Origin | undefined {
  if (!known.has(variable)) {
    // This is the answer for an alias that leads back to itself.
    known.set(variable, undefined)
    known.set(variable, declaredOrigin(variable, file))
  }
  return known.get(variable)
}

function originOfRoot(node: t.Node, file: File): Origin | undefined {
  if (node.type === 'CallExpression') return moduleLoadedBy(node)
  if (node.type !== 'Identifier') return undefined
  const variable = file.variables.of(node)
  if (variable) return originOfVariable(variable, file)
  return { module: undefined, path: node.name === 'globalThis' ? [] : [node.name] }
}

/** Follows imports, `require` calls, aliases and members, as a person writes them and as a compiler does. */
export function originOf(expression: t.Node, file: File): Origin | undefined {
  const keys: string[] = []
  for (let node = unwrap(expression); ; node = unwrap(node)) {
    if (isMember(node)) {
      const key = keyOf(node)
      if (key === undefined) return undefined
      keys.push(key)
      node = node.object
    } else if (node.type === 'AwaitExpression') node = node.argument
    else if (node.type === 'SequenceExpression') node = node.expressions[node.expressions.length - 1]
    else return below(originOfRoot(node, file), keys.reverse())
  }
}
