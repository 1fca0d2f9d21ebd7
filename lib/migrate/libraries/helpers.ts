import type * as t from '@babel/types'
import type { SourceFile } from '../syntax/source-file'
import { isFunction } from '../syntax/tree'
import { type Assertion, chainFrom } from './find'
import { usageOf } from './usage'

/** The calls of the function whose only result is this expression, if the file shows them all. */
function callersOf(result: t.Node, { tree, variables }: SourceFile): t.CallExpression[] | undefined {
  const owner = tree.above(result, isFunction)
  const parent = tree.parentOf(result)
  if (!isFunction(owner) || (parent !== owner && parent.type !== 'ReturnStatement')) return undefined
  const declaration = owner.type === 'FunctionDeclaration' ? owner : tree.parentOf(owner)
  const variable = variables.all.find(({ id }) => 'id' in declaration && declaration.id === id)
  if (!variable || variable.isReassigned || variable.id.typeAnnotation) return undefined
  const statement = declaration === owner ? owner : tree.parentOf(declaration)
  const hasOtherResult = tree.nodes.some(
    node => node.type === 'ReturnStatement' && node !== parent && tree.above(node, isFunction) === owner,
  )
  if (owner.async || owner.returnType || hasOtherResult || tree.parentOf(statement).type.startsWith('Export')) {
    return undefined
  }
  const calls = variable.references.map(reference => tree.parentOf(reference) as t.CallExpression)
  const areCalls = calls.every((call, at) => call.type === 'CallExpression' && call.callee === variable.references[at])
  return areCalls && calls.length > 0 ? calls : undefined
}

/**
 * Adds what the callers of a file's own helpers do with a returned `expect(…)`. A chain such as
 * `expectParsed(text).to.equal(1)` is an assertion of its own, which is ported together with the helper.
 */
export function withHelpers(assertions: readonly Assertion[], file: SourceFile): Assertion[] {
  const found = new Map(assertions.map(assertion => [assertion.node, assertion]))
  for (const assertion of assertions) {
    const { node, links, start } = assertion
    const calls = start.style === 'expect' && start.name === undefined ? callersOf(node, file) : undefined
    if (calls === undefined) continue
    const chains = calls.map(head => ({ ...chainFrom(head, file), head, start }))
    if (links.length > 0 && calls.every(call => /^(dropped|awaited)$/.test(usageOf(call, file)))) {
      found.set(node, { ...assertion, callers: 'drop it' })
    } else if (links.length === 0 && chains.every(chain => chain.links.length > 0)) {
      const helper: Assertion = { ...assertion, callers: 'continue it' }
      found.set(node, helper)
      for (const chain of chains) found.set(chain.node, { ...chain, helper })
    }
  }
  return [...found.values()].sort((a, b) => a.node.start! - b.node.start!)
}
