import { qualifiedNameOf } from '../source/qualified-names'
import { baseOf, bodyAround, childrenOf, consumerOf, encloses, isFunction, isValue } from '../source/syntax'
import { methodCallOf, prefixesOf, unwrap, usageOf } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { functionOf, isGlobal } from '../source/variables'
import { blockCallOf, chainOf, contentOwnerOf, functionProviding, isCheck } from './contexts'
import type { Chain } from './contexts'
import { exportNameOf } from './exports'
import { checkingExports, sharedBlocks } from './methods'
import { otherAssertionOf } from './other-libraries'

const builtInMethods = new Set(
  [Array, String, Number, RegExp].flatMap(type => Object.getOwnPropertyNames(type.prototype)),
)
const callbackMethods = /^(every|filter|find|flatMap|forEach|from|map|reduce|some|then)$/
const builtInGlobals = /^(console|JSON|Math|Object|Array|String|Number|Boolean|Date|Promise|parseInt|parseFloat)$/

/** False only where it is plain from the source that running the block runs no check. */
export function mayCheck(lint: Lint, block: FunctionNode): boolean {
  const followed = new Set<Node>([block])

  function reachesCheck(node: Node): boolean {
    if (node.type === 'Identifier' && node.name === 'arguments') return true
    const chain = isValue(node) ? chainOf(lint, node) : undefined
    if (chain) return (chain.links.some(isCheck) && !isForOuterBlock(chain)) || escapes(node)
    if (node.type === 'CallExpression') {
      const exported = exportNameOf(lint, node.callee)
      if (exported) return checkingExports.has(exported) || node.arguments.some(argument => chainOf(lint, argument))
      if (callsHelper(node)) return true
    }
    return childrenOf(lint, node).some(reachesCheck)
  }

  function isForOuterBlock(chain: Chain): boolean {
    const owner = functionProviding(lint, chain) ?? block
    return owner !== block && encloses(owner, block) && !sharedBlocks.has(blockCallOf(lint, block)?.name)
  }

  /** Whether a context goes to code that may check it. */
  function escapes(chain: Node): boolean {
    const usage = usageOf(chain)
    if (usage === 'used') return !contentOwnerOf(lint, consumerOf(chain))
    return usage === 'returned' && bodyAround(chain) !== block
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

/** Whether the call goes to the language, the subject or another assertion library, and hands it no hidden callback. */
function isHarmless(lint: Lint, call: Call): boolean {
  const method = methodCallOf(call)?.method ?? ''
  if (callbackMethods.test(method) && !call.arguments.some(argument => isFunction(unwrap(argument)))) return false

  const base = baseOf(call.callee)
  if (otherAssertionOf(lint, call.callee) || prefixesOf(call.callee).some(part => contentOwnerOf(lint, part)))
    return true
  if (base.type === 'CallExpression' && otherAssertionOf(lint, base.callee)) return true
  if (base.type === 'Identifier' && builtInGlobals.test(base.name)) return isGlobal(lint, base)
  return builtInMethods.has(method) && qualifiedNameOf(lint, call.callee)?.module === undefined
}
