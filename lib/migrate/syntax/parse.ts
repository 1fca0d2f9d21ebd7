import { parse, type ParserPlugin } from '@babel/parser'
import type * as t from '@babel/types'

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path)

/** Parses in the language that the file's name implies. Throws the `SyntaxError` of the likeliest dialect. */
export function parseFile(text: string, path: string): t.File {
  const jsx: ParserPlugin[] = /\.[cm]?ts$/.test(path) ? [] : ['jsx']
  const language: ParserPlugin[] = isTypeScript(path) ? ['typescript', ...jsx] : jsx
  const dialects: ParserPlugin[][] = [['decorators-legacy'], ['decorators']]
  if (!isTypeScript(path)) dialects.push(['decorators-legacy', 'flow'])
  const errors: unknown[] = []
  for (const dialect of dialects) {
    try {
      return parse(text, {
        sourceType: 'unambiguous',
        plugins: [...language, ...dialect, 'decoratorAutoAccessors', 'deprecatedImportAssert'],
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
        createParenthesizedExpressions: true,
      })
    } catch (error) {
      errors.push(error)
    }
  }
  throw errors[0]
}
