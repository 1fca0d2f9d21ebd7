import type { ParserPlugin } from '@babel/parser'
import type * as t from '@babel/types'

export interface ParseOptions {
  /** Passes over errors that leave the tree whole, such as a name declared twice. For code that is known to run. */
  readonly isTolerant?: boolean
}

const JAVASCRIPT: readonly ParserPlugin[] = ['jsx']
const FLOW: readonly ParserPlugin[] = ['flow', 'jsx']
const TYPESCRIPT: readonly ParserPlugin[] = ['typescript']
const TSX: readonly ParserPlugin[] = ['typescript', 'jsx']
// No one dialect of decorators takes both `export @sealed class` and decorated parameters.
const DECORATORS: readonly ParserPlugin[] = ['decorators-legacy', 'decorators']
const PROPOSALS: readonly ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'sourcePhaseImports',
]

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path)

/** The language that a file's name implies, then those that a compiler can be set to read from such a file. */
function languagesOf(path: string): (readonly ParserPlugin[])[] {
  if (!isTypeScript(path)) return [JAVASCRIPT, FLOW, TYPESCRIPT, TSX]
  return path.endsWith('x') ? [TSX] : [TYPESCRIPT, TSX]
}

/** The parser is large, so it is loaded on first use. Call this to load it sooner. */
export function loadParser(): typeof import('@babel/parser') {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('@babel/parser') as typeof import('@babel/parser')
}

/** Parentheses are nodes of the tree. Throws the `SyntaxError` of the likeliest dialect. */
export function parseFile(text: string, path: string, { isTolerant = false }: ParseOptions = {}): t.File {
  const { parse } = loadParser()
  let firstError: unknown
  for (const language of languagesOf(path)) {
    for (const decorators of DECORATORS) {
      try {
        return parse(text, {
          sourceType: 'unambiguous',
          plugins: [...language, decorators, ...PROPOSALS],
          errorRecovery: isTolerant,
          allowReturnOutsideFunction: true,
          allowUndeclaredExports: true,
          attachComment: false,
          createParenthesizedExpressions: true,
        })
      } catch (error) {
        if ((error as Error).name === 'RangeError') {
          throw new SyntaxError('The code is nested too deeply to parse. Move a part of it into a variable.', {
            cause: error,
          })
        }
        firstError ??= error
      }
    }
  }
  throw firstError
}
