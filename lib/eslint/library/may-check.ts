import { originOf } from '../source/origins'
import { bodyAround, childrenOf, encloses, fateOf, isFunction, methodOf } from '../source/syntax'
import { ownersOf, parentOf, unwrap, withWrappers } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { functionOf, isGlobal, variableOf } from '../source/variables'
import { blockOf, chainOf, contentOwnerOf, isCheck } from './contexts'
import type { Chain } from './contexts'
import { exportNameOf } from './exports'
import { assertions, sharedBlocks } from './methods'
import { otherAssertionOf } from './other-libraries'

const builtInMethods = new Set(
  [Array, String, Number, RegExp].flatMap(type => Object.getOwnPropertyNames(type.prototype)),
)
const callbackMethods = new Set([
  'every',
  'filter',
  'find',
  'flatMap',
  'forEach',
  'from',
  'map',
  'reduce',
  'some',
  'then',
])
const builtInGlobals = /^(console|JSON|Math|Object|Array|String|Number|Boolean|Date|Promise|parseInt|parseFloat)$/

/** False only where it is plain from the source that running the block runs no check. */
export function mayCheck(lint: Lint, block: FunctionNode): boolean {
  const followed = new Set<Node>([block])

  function reachesCheck(node: Node): boolean {
    if (node.type === 'Identifier' && node.name === 'arguments') return true
    const chain = isValue(node) ? chainOf(lint, node) : undefined
    if (chain) return (chain.links.some(isCheck) && !isForOuterBlock(chain)) || isHandedOn(node)
    if (node.type === 'CallExpression') {
      const entry = exportNameOf(lint, node.callee)
      if (entry) return assertions.has(entry) || node.arguments.some(argument => chainOf(lint, argument))
      if (callsHelper(node)) return true
    }
    return childrenOf(lint, node).some(reachesCheck)
  }

  function isForOuterBlock({ root }: Chain): boolean {
    const owner: Node = variableOf(lint, root)!.defs[0].node
    return owner !== block && encloses(owner, block) && !sharedBlocks.has(blockOf(lint, block)!.taker)
  }

  function isHandedOn(chain: Node): boolean {
    const fate = fateOf(chain)
    if (fate === 'used') return !contentOwnerOf(lint, parentOf(withWrappers(chain)))
    return fate === 'returned' && bodyAround(chain) !== block
  }

  // A helper needs no context: a `mustSatisfy` inside it joins the block.
  function callsHelper(call: Call): boolean {
    const local = functionOf(lint, call.callee)
    if (!local) return !isHarmless(lint, call)
    if (followed.has(local)) return false
    followed.add(local)
    return reachesCheck(local.body)
  }

  const [parameter] = block.params
  const hidesContext = parameter !== undefined && (parameter.type !== 'Identifier' || !chainOf(lint, parameter))
  const alwaysThrows = block.body.type === 'BlockStatement' && block.body.body.at(-1)?.type === 'ThrowStatement'
  return hidesContext || alwaysThrows || reachesCheck(block.body)
}

/** False for the `it` of `a.it` and `{ it: 1 }`. */
function isValue(node: Node): boolean {
  const parent = parentOf(node)
  if (parent.type === 'MemberExpression') return parent.computed || parent.property !== node
  return parent.type !== 'Property' || parent.computed || parent.value === node
}

/** Whether the call goes to the language, the subject or another assertion library, and hands it no hidden callback. */
function isHarmless(lint: Lint, call: Call): boolean {
  const method = methodOf(call) ?? ''
  if (callbackMethods.has(method) && !call.arguments.some(argument => isFunction(unwrap(argument)))) return false

  const owners = ownersOf(call.callee)
  const root = owners.at(-1)!
  if (otherAssertionOf(lint, call.callee) || owners.some(owner => contentOwnerOf(lint, owner))) return true
  if (root.type === 'CallExpression' && otherAssertionOf(lint, root.callee)) return true
  if (root.type === 'Identifier' && builtInGlobals.test(root.name)) return isGlobal(lint, root)
  return builtInMethods.has(method) && originOf(lint, call.callee)?.module === undefined
}
