import type { TSESLint } from '@typescript-eslint/utils'
import { asExportName } from '../library/exports'
import { qualifiedNameOfVariable } from '../source/qualified-names'
import { endOf, isAnyOf, startOf, unwrap, usesKeyword } from '../source/syntax'
import type { Lint, Node } from '../source/syntax'
import { insertion, newLineAt } from '../source/text'
import type { Fix } from '../source/text'
import { assignedTo, freeName, variableNamed, variableOf } from '../source/variables'

/** How to write one of the library's exports at some place, and the edits that make it mean that. */
export interface Imported {
  text: string
  fixes: Fix[]
}

/**
 * Reaches the export `name` from `at`, in the way that the file reached `sibling`, another export.
 * Gives undefined where that way cannot be extended.
 */
export function importOf(lint: Lint, name: string, sibling: Node, at: Node): Imported | undefined {
  const present = localNameOf(lint, name, at)
  if (present) return { text: present, fixes: [] }
  const reference = unwrap(sibling)
  if (reference.type === 'MemberExpression') {
    if (usesKeyword(lint, reference, 'AwaitExpression')) return undefined
    return { text: memberText(lint, reference.object, name), fixes: [] }
  }

  const local = freeName([name, `${name}_`], candidate => isInUse(lint, candidate))
  const fix = declarationBeside(lint, reference, name, local)
  return fix && { text: local, fixes: [fix] }
}

function localNameOf(lint: Lint, name: string, at: Node): string | undefined {
  return scopesOf(lint)
    .flatMap(scope => scope.variables)
    .find(variable => {
      if (asExportName(lint, qualifiedNameOfVariable(lint, variable)) !== name) return false
      const [{ node, parent, type }] = variable.defs
      const isTypeOnly = [node, parent].some(part => part && 'importKind' in part && part.importKind === 'type')
      const isReady = type === 'ImportBinding' || endOf(node) <= startOf(at)
      return isReady && !isTypeOnly && variableNamed(lint, variable.name, at) === variable
    })?.name
}

const scopesOf = (lint: Lint): TSESLint.Scope.Scope[] => lint.sourceCode.scopeManager?.scopes ?? []

function isInUse(lint: Lint, name: string): boolean {
  return scopesOf(lint).some(scope => scope.set.has(name) || scope.references.some(use => use.identifier.name === name))
}

function memberText(lint: Lint, namespace: Node, name: string): string {
  const text = lint.sourceCode.getText(namespace)
  return isAnyOf(namespace, ['Identifier', 'MemberExpression', 'CallExpression'])
    ? `${text}.${name}`
    : `(${text}).${name}`
}

function declarationBeside(lint: Lint, reference: Node, name: string, local: string): Fix | undefined {
  const [definition] = variableOf(lint, reference)!.defs
  const declared = definition.name.parent
  const entry = (separator: string): string => (local === name ? name : `${name}${separator}${local}`)
  if (declared.type === 'ImportSpecifier') return entryAfter(lint, declared, entry(' as '))
  if (declared.type === 'Property') {
    const isTyped = declared.parent.type === 'ObjectPattern' && declared.parent.typeAnnotation
    return isTyped ? undefined : entryAfter(lint, declared, entry(': '))
  }

  const value = assignedTo(definition.name)
  if (!value) return undefined
  const source = unwrap(value)
  return source.type === 'MemberExpression'
    ? entryAfter(lint, declared, `${local} = ${memberText(lint, source.object, name)}`)
    : declarationBeside(lint, source, name, local)
}

function entryAfter(lint: Lint, neighbour: Node, entry: string): Fix {
  const startsLine = lint.sourceCode.getTokenBefore(neighbour)!.loc.end.line < neighbour.loc.start.line
  // On a line of its own the entry goes first, so that a comment after the neighbour stays with it.
  return startsLine
    ? insertion(startOf(neighbour), `${entry},${newLineAt(lint, neighbour)}`)
    : insertion(endOf(neighbour), `, ${entry}`)
}
