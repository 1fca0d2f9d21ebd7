import type * as t from '@babel/types'
import { dottedName, isFunction } from '../../syntax'
import { NeverFails, NoPort } from '../forms/code'
import { isAsync, type Port } from '../libraries/port'
import type { SourceFile } from '../source-file'
import type { Assertion } from './assertions'
import { receiverOf } from './tests'

/** What becomes of the value of an expression. `body` is that of an arrow function without braces. */
export type Usage = 'dropped' | 'awaited' | 'returned' | 'body' | 'used'

export function usageOf(node: t.Node, file: SourceFile): Usage {
  const parent = file.tree.parentOf(node)
  switch (parent.type) {
    case 'ExpressionStatement':
      return 'dropped'
    case 'ReturnStatement':
      return 'returned'
    case 'ArrowFunctionExpression':
      return 'body'
    case 'UnaryExpression':
      return parent.operator === 'void' ? 'dropped' : 'used'
    case 'AwaitExpression':
      return usageOf(parent, file) === 'dropped' ? 'awaited' : usageOf(parent, file)
    case 'ArrayExpression': {
      const call = file.tree.parentOf(parent)
      return call.type === 'CallExpression' && dottedName(call.callee) === 'Promise.all' ? usageOf(call, file) : 'used'
    }
    case 'LogicalExpression':
      return parent.right === node ? usageOf(parent, file) : 'used'
    case 'ConditionalExpression':
      return parent.test === node ? 'used' : usageOf(parent, file)
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? usageOf(parent, file) : 'dropped'
    case 'ParenthesizedExpression':
      return usageOf(parent, file)
    default:
      return 'used'
  }
}

/** These make nothing of what their callback returns, unless it is a promise. */
const IGNORING = /(^|\.)(waitFor|forEach|setTimeout|setImmediate|nextTick)$/

/** How a port keeps its chain from being returned. */
export type Wrapper = 'braces' | 'void' | undefined

/**
 * A port returns no more than its original did, since its caller may mind: Jest without the plugin refuses a test that
 * returns a value, and React such an effect. Throws if the port could not stand where the assertion does.
 */
export function wrapperFor({ node, callers }: Assertion, port: Port, file: SourceFile): Wrapper {
  const usage = usageOf(node, file)
  if (usage === 'used') throw new NoPort('its result is used')
  if (usage === 'dropped' && isAsync(port)) throw new NeverFails('it is not awaited, so its test may end first')
  if (usage === 'dropped' || usage === 'awaited' || callers === 'continue it') return undefined
  const receiver = receiverOf(file.tree.above(node, isFunction), file)
  // A callback's caller does not go on with a chain of chai's. The caller of a helper may.
  if (port.returnsChain && !callers && receiver === '') throw new NoPort('a helper returns its chain')
  if (port.returnsChain || isAsync(port) || IGNORING.test(receiver)) return undefined
  if (port.checks.some(check => check.isCustom)) throw new NoPort('it returns a custom matcher, which may be async')
  return file.tree.parentOf(node).type === 'ArrowFunctionExpression' ? 'braces' : 'void'
}
