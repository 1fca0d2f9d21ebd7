import { blockCallOf, isExtension } from '../library/contexts'
import { waitsForBlock } from '../library/promises'
import { bodyAround, consumerOf, isFunction, startOf } from '../source/syntax'
import type { Call, FunctionNode, Lint } from '../source/syntax'
import { insertion } from '../source/text'
import type { Fix, Suggestion } from '../source/text'

export const addAwait = (call: Call): Fix => insertion(startOf(call), 'await ')

/** The ways to make the code around a call wait for its promise. */
export function waysToWait(lint: Lint, call: Call): Suggestion[] {
  const body = bodyAround(call)
  const canAwait = isFunction(body) ? body.async : body.type === 'Program' && body.sourceType === 'module'
  if (canAwait) return [{ messageId: 'addAwait', fix: () => addAwait(call) }]
  if (!isFunction(body) || !canReturnPromise(lint, body)) return []

  const makeAsync = {
    messageId: 'makeAsync',
    fix: () => [insertion(asyncPosition(lint, body), 'async '), addAwait(call)],
  }
  const statement = consumerOf(call)
  const isLast = body.body.type === 'BlockStatement' && body.body.body.at(-1) === statement
  return isLast
    ? [makeAsync, { messageId: 'addReturn', fix: () => insertion(startOf(statement), 'return ') }]
    : [makeAsync]
}

function canReturnPromise(lint: Lint, body: FunctionNode): boolean {
  const { parent } = body
  const isAccessor = 'kind' in parent && ['get', 'set', 'constructor'].includes(parent.kind)
  const block = blockCallOf(lint, body)
  const mustBeSync = (block && !waitsForBlock(block.name)) || isExtension(lint, body)
  return !isAccessor && !mustBeSync && !body.generator && !body.returnType
}

function asyncPosition(lint: Lint, body: FunctionNode): number {
  const { parent } = body
  if (parent.type !== 'MethodDefinition' && !(parent.type === 'Property' && parent.method)) return startOf(body)
  const bracket = parent.computed && lint.sourceCode.getTokenBefore(parent.key, token => token.value === '[')
  return startOf(bracket || parent.key)
}
