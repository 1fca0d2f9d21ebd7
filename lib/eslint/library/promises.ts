import { globalNameOf } from '../source/qualified-names'
import { bodyAround, calleeNameOf, callsIn, methodCallOf, resultsOf, unwrap, usageOf } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { callsBack } from '../source/tests'
import { definitionOf, functionOf } from '../source/variables'
import { isOwnCheck } from './checks'
import { chainOf, endsInPromise } from './contexts'
import { exportNameOf } from './exports'
import { asyncExports, asyncMethods, exportBlockPositions } from './methods'

/** Whether the method or export of this name waits for an async block. */
export const waitsForBlock = (name: string): boolean => asyncMethods.has(name) || asyncExports.has(name)

/** Whether a call of the library returns a promise. */
export function isAsyncCheck(lint: Lint, call: Call, seen: Node[] = []): boolean {
  const exported = exportNameOf(lint, call.callee)
  if (!exported) {
    const chain = chainOf(lint, call)
    return chain !== undefined && endsInPromise(chain)
  }
  if (!asyncExports.has(exported)) return false
  return exportBlockPositions.get(exported)!.some(index => {
    const block = call.arguments[index] && functionOf(lint, call.arguments[index])
    return block && isAsyncBlock(lint, block, seen)
  })
}

/** Whether a function is async, or returns the promise of a check. */
export function isAsyncBlock(lint: Lint, block: FunctionNode, seen: Node[] = []): boolean {
  return block.async || returnsPendingCheck(lint, block, seen)
}

/** Whether a check may still fail after a call has returned, so that only the call's promise can tell. */
export function isPendingCheck(lint: Lint, call: Call, seen: Node[] = []): boolean {
  if (isAsyncCheck(lint, call, seen)) return true
  if (/^Promise\.(all|allSettled|any|race)$/.test(globalNameOf(lint, call.callee))) {
    return call.arguments.some(list => isListOfPendingChecks(lint, definitionOf(lint, list), seen))
  }
  const [first] = call.arguments
  const helper = functionOf(lint, first && methodCallOf(call)?.method === 'then' ? first : call.callee)
  return helper !== undefined && checksLater(lint, helper, seen)
}

/** As in `[check, check]` and `list.map(async item => check)`. */
export function isListOfPendingChecks(lint: Lint, list: Node, seen: Node[] = []): boolean {
  if (seen.includes(list)) return false
  if (list.type === 'ArrayExpression') {
    const elements = list.elements.flatMap(element => (element ? [unwrap(element)] : []))
    return elements.some(element => element.type === 'CallExpression' && isPendingCheck(lint, element, [...seen, list]))
  }
  const callback = list.type === 'CallExpression' ? mappingCallbackOf(lint, list) : undefined
  return callback !== undefined && checksLater(lint, callback, seen)
}

/** The function whose results `map`, `flatMap` or `Array.from` makes a list of. */
function mappingCallbackOf(lint: Lint, call: Call): FunctionNode | undefined {
  const isFrom = calleeNameOf(call) === 'from' && globalNameOf(lint, call.callee) === 'Array.from'
  const callback = call.arguments[isFrom ? 1 : 0]
  const maps = isFrom || /^(map|flatMap)$/.test(methodCallOf(call)?.method ?? '')
  return maps && callback ? functionOf(lint, callback) : undefined
}

/** Whether a function's checks fail its promise rather than its call. One that calls `done` needs no waiting for. */
export function checksLater(lint: Lint, node: FunctionNode, seen: Node[] = []): boolean {
  if (node.generator || seen.includes(node)) return false
  if (!node.async) return returnsPendingCheck(lint, node, seen)
  const checks = (call: Call): boolean => isOwnCheck(lint, call) || isPendingCheck(lint, call, [...seen, node])
  return callsIn(lint, node.body).some(checks) && !callsBack(lint, node)
}

function returnsPendingCheck(lint: Lint, node: FunctionNode, seen: Node[]): boolean {
  const isResult = (call: Call): boolean => usageOf(call) === 'returned' && bodyAround(call) === node
  const calls = seen.includes(node) ? [] : resultsOf(lint, node).flatMap(result => callsIn(lint, result))
  return calls.some(call => isResult(call) && isPendingCheck(lint, call, [...seen, node]))
}
