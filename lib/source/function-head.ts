import { closerOf, sourceOf, tokensOf } from './tokens'

/** Enough for the words before a function's parameters. */
const MAX_HEAD = 200

/** How a function was written. A built-in or bound one counts as a `function`. */
export function formOf(fn: unknown): 'class' | 'function' | 'arrow' | 'method' {
  const texts = tokensOf(sourceOf(fn).slice(0, MAX_HEAD)).map(token => token.text)
  const [first, second] = texts[0] === 'async' && texts[1] !== '=>' ? texts.slice(1) : texts
  if (first === 'function' || (first === 'class' && second !== '(')) return first
  return first === '(' || second === '=>' ? 'arrow' : 'method'
}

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
