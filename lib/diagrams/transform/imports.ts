import type * as t from '@babel/types'
import type { Binding, Scope } from './scopes'
import { bare, isMember, nameOf, type Node } from './syntax'

type Meaning = 'library' | 'must' | undefined

/** The helpers that TypeScript, esbuild, Babel and SWC put around a `require`. */
const INTEROP = /^_*(?:import(?:Star|Default)|toESM|interop_?require_?(?:wildcard|default))$/i

/** Whether an expression stands for the library's `must`, under whatever name it was imported. */
export function isMust(callee: Node, scope: Scope): boolean {
  return meaningOf(callee, scope, []) === 'must'
}

function meaningOf(expression: Node, scope: Scope, followed: readonly Binding[]): Meaning {
  const node = bare(expression)
  if (isMember(node)) {
    const name = nameOf(node.property, node.computed)
    return name === 'must' || name === 'default' ? exported(meaningOf(node.object, scope, followed), name) : undefined
  }
  switch (node.type) {
    case 'Identifier': {
      const binding = scope.lookUp(node.name)
      return binding && !followed.includes(binding) ? bound(node.name, binding, [...followed, binding]) : undefined
    }
    case 'SequenceExpression':
      return meaningOf(node.expressions[node.expressions.length - 1], scope, followed)
    case 'AwaitExpression':
      return meaningOf(node.argument, scope, followed)
    case 'CallExpression':
      return loaded(node)
    default:
      return undefined
  }
}

function bound(name: string, { declaration, scope }: Binding, followed: readonly Binding[]): Meaning {
  switch (declaration.type) {
    case 'ImportDeclaration': {
      const specifier = declaration.specifiers.find(({ local }) => local.name === name)
      const module = named(declaration.source)
      return specifier?.type === 'ImportSpecifier' ? exported(module, nameOf(specifier.imported, false)) : module
    }
    case 'TSImportEqualsDeclaration': {
      const reference = declaration.moduleReference
      return reference.type === 'TSExternalModuleReference' ? named(reference.expression) : undefined
    }
    case 'VariableDeclarator': {
      const value = declaration.init ? meaningOf(declaration.init, scope, followed) : undefined
      return declaration.id.type === 'Identifier' ? value : exported(value, keyBinding(name, declaration.id))
    }
    default:
      return undefined
  }
}

function keyBinding(name: string, pattern: Node): string | undefined {
  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    if (property.type === 'ObjectProperty' && property.value.type === 'Identifier' && property.value.name === name) {
      return nameOf(property.key, property.computed)
    }
  }
  return undefined
}

function loaded({ callee, arguments: [first] }: t.CallExpression): Meaning {
  const name = isMember(callee) ? nameOf(callee.property, callee.computed) : nameOf(callee, false)
  if (callee.type === 'Import' || name === 'require') return named(first)
  return first?.type === 'CallExpression' && INTEROP.test(name ?? '') ? loaded(first) : undefined
}

function named(specifier: Node | undefined): Meaning {
  return specifier?.type === 'StringLiteral' && specifier.value === 'must-satisfy' ? 'library' : undefined
}

function exported(owner: Meaning, name: string | undefined): Meaning {
  if (owner !== 'library') return undefined
  if (name === 'default') return 'library'
  return name === 'must' ? 'must' : undefined
}
