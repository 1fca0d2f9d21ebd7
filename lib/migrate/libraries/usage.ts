import type * as t from '@babel/types'
import { Left, NeverFails } from '../forms/code'
import type { SourceFile } from '../syntax/source-file'
import { dottedName, isFunction } from '../syntax/tree'
import type { Assertion } from './find'
import { JEST_FORMS } from './jest-forms'
import { isAsync, type Port } from './port'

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

/** A callback's caller does not go on with a chain of chai's. The caller of a helper may. */
function isInCallback(node: t.Node, { tree }: SourceFile): boolean {
  const owner = tree.above(node, isFunction)
  const call = tree.parentOf(owner)
  return call.type === 'CallExpression' && call.callee !== owner
}

/** How a port keeps its chain from being returned. */
export type Wrapper = 'braces' | 'void' | undefined

/**
 * A port returns no more than its original did, since Jest refuses a test that returns a value. Throws if the port
 * could not stand where the assertion does.
 */
export function wrapperFor({ node, callers }: Assertion, port: Port, file: SourceFile): Wrapper {
  const usage = usageOf(node, file)
  if (usage === 'used') throw new Left('its result is used')
  if (usage === 'dropped' && isAsync(port)) throw new NeverFails('it is not awaited, so its test may end first')
  if (usage === 'dropped' || usage === 'awaited' || callers === 'continue it') return undefined
  if (port.returnsChain && !callers && !isInCallback(node, file)) throw new Left('a helper returns its chain')
  if (port.returnsChain || isAsync(port)) return undefined
  return file.tree.parentOf(node).type === 'ArrowFunctionExpression' ? 'braces' : 'void'
}

const HOOK = /^(before|beforeEach|beforeAll|setup)$/

function redefinesMatcher(node: t.Node, name: string): boolean {
  const [matchers] = name === 'expect.extend' ? (node as t.CallExpression).arguments : []
  const keys = matchers?.type === 'ObjectExpression' ? matchers.properties : []
  return keys.some(matcher => 'key' in matcher && JEST_FORMS.has(dottedName(matcher.key)))
}

/** The stretches of a file in which a port could not stand in for `expect`, each with the reason. */
export function specialScopes(file: SourceFile): (readonly [t.Node, string])[] {
  const { tree } = file
  return tree.nodes.flatMap((node): (readonly [t.Node, string])[] => {
    const name = node.type === 'CallExpression' ? dottedName(node.callee) : ''
    if (name === 'expect.addEqualityTesters' || redefinesMatcher(node, name))
      return [[tree.program, 'the file changes how expect compares']]
    if (/^(jest|vi)\.(mock|hoisted)$/.test(name)) return [[node, `${name} runs before the imports`]]
    if (!/^expect\.(assertions|hasAssertions)$/.test(name)) return []
    const owner = tree.above(node, isFunction)
    const call = tree.parentOf(owner)
    const isHook = call.type === 'CallExpression' && HOOK.test(dottedName(call.callee))
    return [[isHook ? tree.above(call, isFunction) : owner, `its test counts assertions with ${name}`]]
  })
}
