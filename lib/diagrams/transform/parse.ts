import { parse, type ParserPlugin } from '@babel/parser'
import type * as t from '@babel/types'
import { isTypeScript } from './candidates'

// No one dialect of decorators takes both `export @sealed class` and decorated parameters.
const DECORATORS: readonly ParserPlugin[] = ['decorators-legacy', 'decorators']
const PROPOSALS: readonly ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'sourcePhaseImports',
]

/** Parses in the language that the file's name implies. Returns nothing for code that cannot be parsed. */
export function parseProgram(code: string, file: string): t.Program | undefined {
  const language: ParserPlugin[] = isTypeScript(file) ? ['typescript'] : []
  if (!/\.[cm]?ts$/.test(file)) language.push('jsx')
  for (const decorators of DECORATORS) {
    try {
      return parse(code, {
        sourceType: 'unambiguous',
        plugins: [...language, decorators, ...PROPOSALS],
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
        createParenthesizedExpressions: true,
      }).program
    } catch {
      continue
    }
  }
  return undefined
}
