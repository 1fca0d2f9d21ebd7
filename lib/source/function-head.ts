import { closerOf, sourceOf, tokensOf } from './tokens'

/** Whether a function may read more arguments than its `length` says: by a rest parameter, a default or `arguments`. */
export function hasOpenParameters(fn: unknown): boolean {
  const tokens = tokensOf(sourceOf(fn))
  const parameters =
    tokens[1]?.text === '=>'
      ? []
      : tokens.slice(
          0,
          closerOf(
            tokens,
            tokens.findIndex(({ text }) => text === '('),
          ),
        )
  return (
    parameters.some(({ text }) => text === '...' || text === '=') || tokens.some(({ text }) => text === 'arguments')
  )
}
