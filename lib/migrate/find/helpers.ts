import type * as t from '@babel/types'
import { isFunction, walk } from '../../syntax'
import type { SourceFile } from '../source-file'
import { type Assertion, chainFrom } from './assertions'
import { usageOf } from './usage'

/** The calls of the function whose only result is this expression, if the file shows them all. */
function callersOf(result: t.Node, file: SourceFile): t.CallExpression[] | undefined {
  const { tree, variables } = file
  const owner = tree.above(result, isFunction)
  const parent = tree.parentOf(result)
  if (!isFunction(owner) || (parent !== owner && parent.type !== 'ReturnStatement')) return undefined
  const declaration = owner.type === 'FunctionDeclaration' ? owner : tree.parentOf(owner)
  const variable = 'id' in declaration && declaration.id?.type === 'Identifier' && variables.of(declaration.id)
  if (!variable || variable.isReassigned || variable.id.typeAnnotation) return undefined
  if (owner.async || owner.returnType || file.isExported(variable)) return undefined
  let hasOtherResult = false
  walk(owner, node => {
    hasOtherResult ||= node.type === 'ReturnStatement' && node !== parent && tree.above(node, isFunction) === owner
  })
  if (hasOtherResult) return undefined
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
