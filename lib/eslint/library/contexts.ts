import type * as ESTree from 'estree'
import { originOf } from '../source/origins'
import { callTaking, isFunction, keyOf, methodOf, parentOf, typeSyntaxOf, unwrap, withWrappers } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { definitionOf, variableOf, writesTo } from '../source/variables'
import { exportNameAt, exportNameOf } from './exports'
import { asyncChecks, blockPositions, entryBlockPositions, labels, plainSteps } from './methods'

/** One member of a chain. Its name is undefined if it is computed. */
export interface Link {
  name: string | undefined
  member: ESTree.MemberExpression
  call?: Call
}

/** A context and the members that follow it: `it.not.isEqualTo(1)`. */
export interface Chain {
  root: ESTree.Identifier
  links: Link[]
}

/** A function that is written where the library expects a block. */
export interface Block {
  /** The method or export that takes it. */
  taker: string
  call: Call
}

interface TypeReference {
  typeAnnotation: { typeName?: Node | { type: 'TSQualifiedName'; left: Node; right: ESTree.Identifier } }
}

export function blockOf(lint: Lint, node: Node): Block | undefined {
  if (!isFunction(node)) return undefined
  const list = parentOf(withWrappers(node))
  const isListed = list.type === 'ArrayExpression'
  const place = callTaking(isListed ? list : node)
  if (!place) return undefined

  const { call, index } = place
  const entry = exportNameOf(lint, call.callee)
  const taker = entry ?? methodOf(call)
  const positions = (entry ? entryBlockPositions : blockPositions).get(taker)
  const fits = isListed ? taker === 'any' : positions?.includes(index)
  return fits && (entry || chainOf(lint, call)) ? { taker: taker!, call } : undefined
}

/** Whether a function implements a check for `extend` or `defineContext`. */
export function isExtension(lint: Lint, node: Node): boolean {
  const property = parentOf(withWrappers(node))
  const place = property.type === 'Property' ? callTaking(parentOf(property)) : undefined
  const entry = place && exportNameOf(lint, place.call.callee)
  return entry === 'extend' || entry === 'defineContext'
}

/** The parameter that receives a context, in a block, an extension, a step or a helper that says so in its types. */
export function contextParameterOf(lint: Lint, node: FunctionNode): ESTree.Identifier | undefined {
  const [parameter] = node.params
  if (parameter?.type !== 'Identifier') return undefined
  const block = blockOf(lint, node)
  if (block) return block.taker === 'group' ? undefined : parameter
  const place = callTaking(node)
  const isStep = place && exportNameOf(lint, place.call.callee) === 'step'
  return isStep || isExtension(lint, node) || hasContextType(lint, parameter) ? parameter : undefined
}

function hasContextType(lint: Lint, parameter: Node): boolean {
  const name = (typeSyntaxOf(parameter).typeAnnotation as TypeReference | undefined)?.typeAnnotation.typeName
  if (!name) return false
  const isQualified = name.type === 'TSQualifiedName'
  const origin = originOf(lint, isQualified ? name.left : name)
  const type = origin && isQualified ? { ...origin, path: [...origin.path, name.right.name] } : origin
  return exportNameAt(lint, type)?.endsWith('Context') ?? false
}

/** Reads an expression as a chain. It is none once it has left the contexts, by `content` or for a promise. */
export function chainOf(lint: Lint, node: Node, seen: Node[] = []): Chain | undefined {
  const value = unwrap(node)
  if (value.type === 'Identifier') return isContext(lint, value, seen) ? { root: value, links: [] } : undefined

  const call = value.type === 'CallExpression' ? value : undefined
  const member = call ? unwrap(call.callee) : value
  if (member.type !== 'MemberExpression' || keyOf(member) === 'content') return undefined
  const before = chainOf(lint, member.object, seen)
  if (!before || endsInPromise(before)) return undefined
  return { root: before.root, links: [...before.links, { name: keyOf(member), member, call }] }
}

function isContext(lint: Lint, name: ESTree.Identifier, seen: Node[]): boolean {
  const value = definitionOf(lint, name)
  if (seen.includes(value)) return false
  if (value.type !== 'Identifier') {
    const stored = chainOf(lint, value, [...seen, value])
    return stored !== undefined && !endsInPromise(stored) && !stored.links.some(isUncalled)
  }
  const variable = variableOf(lint, value)
  const definition = variable?.defs[0]
  if (definition?.type !== 'Parameter' || writesTo(variable!).length > 0) return false
  return contextParameterOf(lint, definition.node as FunctionNode) === definition.name
}

export function endsInPromise({ links }: Chain): boolean {
  const last = links.at(-1)
  return last?.call !== undefined && asyncChecks.has(last.name)
}

export const isUncalled = ({ name, call }: Link): boolean => !call && name !== 'not'

/** Whether a link moves to another subject and runs no block there. */
export function isPlainStep({ name, call }: Link): boolean {
  if (!call || !plainSteps.has(name) || call.arguments.some(({ type }) => type === 'SpreadElement')) return false
  return call.arguments.length <= blockPositions.get(name)![0]
}

/** Any method that is not known to judge nothing is a check, a user's included. */
export const isCheck = (link: Link): boolean => Boolean(link.call) && !labels.has(link.name) && !isPlainStep(link)

/** The chain whose subject this expression reads: `it` for `it.content`. */
export function contentOwnerOf(lint: Lint, node: Node): Node | undefined {
  const isContent = node.type === 'MemberExpression' && keyOf(node) === 'content' && chainOf(lint, node.object)
  return isContent ? node.object : undefined
}
