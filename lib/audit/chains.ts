// Finds the checks that a file holds: each call of must, and each chain of calls on assertThat or on a block's context.
import type * as t from '@babel/types'
import { blockPositions } from '../eslint/library/methods'
import { type Call, isCall, isFunction, isMember, keyOf, originOf, type ParsedFile, unwrap } from '../syntax'

export interface Chain {
  /** The whole expression, from its context to its last call. */
  readonly node: t.Node
  /** The call of `assertThat` or `must` that it starts with, if it does. */
  readonly entry: Call | undefined
  /** The calls of methods, in order. */
  readonly calls: readonly Call[]
  /** The blocks that it gives to those methods. */
  readonly blocks: readonly t.Function[]
}

export const methodOf = ({ callee }: Call): string | undefined => {
  const member = unwrap(callee)
  return isMember(member) ? keyOf(member) : undefined
}

/** The two names that are ours alone count from any module, since a project may hand them on through its own. */
function exportAt(node: t.Node, file: ParsedFile): string | undefined {
  const { module, path: [name, more] = [] } = originOf(node, file) ?? {}
  const isOurs = module === 'must-satisfy' || name === 'assertThat' || name === 'mustSatisfy'
  return isOurs && more === undefined ? name : undefined
}

/** The parent of an expression, past parentheses, type syntax and `await`. */
function around(node: t.Node, { tree }: ParsedFile): [outer: t.Node, parent: t.Node] {
  for (let parent = tree.parentOf(node); ; [node, parent] = [parent, tree.parentOf(parent)]) {
    if (parent.type !== 'AwaitExpression' && unwrap(parent) !== unwrap(node)) return [node, parent]
  }
}

/** The calls that follow a context. Reading a property other than `not` leaves the chain. */
function callsAfter(context: t.Node, file: ParsedFile): Call[] {
  const calls: Call[] = []
  for (let node = context; ;) {
    const [object, member] = around(node, file)
    if (!isMember(member) || member.object !== object) return calls
    const [callee, call] = around(member, file)
    if (keyOf(member) === 'not') node = member
    else if (isCall(call) && call.callee === callee && !OF_PROMISES.includes(keyOf(member))) calls.push((node = call))
    else return calls
  }
}

const OF_PROMISES: readonly unknown[] = ['then', 'catch', 'finally']

/** The functions that an argument is, lists or names. */
function functionsIn(argument: t.Node | null | undefined, file: ParsedFile, isNamed = false): t.Function[] {
  const node = argument ? unwrap(argument) : undefined
  if (node === undefined) return []
  if (isFunction(node)) return [node]
  if (node.type === 'ArrayExpression') return node.elements.flatMap(element => functionsIn(element, file, isNamed))
  const variable = node.type === 'Identifier' && !isNamed ? file.variables.of(node) : undefined
  if (variable?.declaration.type === 'FunctionDeclaration' && variable.declaration.id === variable.id) {
    return [variable.declaration]
  }
  return functionsIn(variable && file.variables.valueOf(variable), file, true)
}

function isTypedAsContext({ typeAnnotation }: t.Identifier, file: ParsedFile): boolean {
  const type = typeAnnotation?.type === 'TSTypeAnnotation' ? typeAnnotation.typeAnnotation : undefined
  return type?.type === 'TSTypeReference' && exportAt(type.typeName, file) === 'Context'
}

export function chainsIn(file: ParsedFile): Chain[] {
  const chains: Chain[] = []
  // The names that hold a context. Following one may add more, which the last loop then visits too.
  const contextNames = new Set<t.Node | undefined>()

  function follow(context: t.Node, entry?: Call): void {
    const calls = callsAfter(context, file)
    const blocks = calls.flatMap(call =>
      (blockPositions.get(methodOf(call)) ?? []).flatMap(index => functionsIn(call.arguments[index], file)),
    )
    for (const block of blocks) contextNames.add(block.params[0])
    const [value, parent] = around(calls.at(-1) ?? context, file)
    if (parent.type === 'VariableDeclarator' && parent.init === value) contextNames.add(parent.id)
    if (calls.length > 0) chains.push({ node: calls[calls.length - 1], entry, calls, blocks })
  }

  for (const node of file.tree.nodes) {
    if (node.type === 'Identifier' && isTypedAsContext(node, file)) contextNames.add(node)
    if (!isCall(node)) continue
    const name = exportAt(node.callee, file)
    if (name === 'assertThat') follow(node, node)
    else if (name === 'must') chains.push({ node, entry: node, calls: [], blocks: [] })
    else if (name === 'mustSatisfy') contextNames.add(functionsIn(node.arguments[1], file)[0]?.params[0])
  }
  for (const name of contextNames) {
    const variable = name?.type === 'Identifier' ? file.variables.of(name) : undefined
    for (const reference of variable?.isReassigned === false ? variable.references : []) follow(reference)
  }
  return chains
}
