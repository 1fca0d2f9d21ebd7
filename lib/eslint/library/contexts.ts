import type { TSESTree } from '@typescript-eslint/utils'
import {
  callTaking,
  consumerOf,
  encloses,
  isFunction,
  keyOf,
  methodCallOf,
  unwrap,
  withWrappers,
} from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { functionOf, readsOf, soleValueOf, variableHolding, variableOf, writesTo } from '../source/variables'
import { exportNameOf } from './exports'
import { asyncMethods, blockPositions, exportBlockPositions, labels, stepsWithoutCheck } from './methods'
import { settingOf } from './settings'

/** One member of a chain. */
export interface Link {
  /** The name to look up in the tables of methods. A computed member has none, nor has one of `ownMethods`. */
  name: string | undefined
  member: TSESTree.MemberExpression
  call?: Call
}

/** A context and the members that follow it: `it.not.isEqualTo(1)`, `assertThat(total).is(Zero)`. */
export interface Chain {
  /** A variable that holds a context, or a call of `assertThat`. */
  root: TSESTree.Identifier | Call
  links: Link[]
}

/** The call that a function is given to as a block. */
export interface BlockCall {
  /** The name of the method or export. */
  name: string
  call: Call
}

/** Functions whose uses are being followed. A helper that passes itself as a block would be followed for ever. */
const following = new Set<Node>()

/** Where a function is given to the library as a block, in place or by its name. */
export function blockCallOf(lint: Lint, node: Node): BlockCall | undefined {
  if (!isFunction(node) || following.has(node)) return undefined
  const variable = variableHolding(lint, node)
  if (!variable) return callTakingBlock(lint, node)

  // `throws(ParseError)` may name a constructor that is written as a function.
  const mayBeClass = node.type !== 'ArrowFunctionExpression' && !node.async
  following.add(node)
  try {
    return readsOf(variable)
      .filter(use => !encloses(node, use) && functionOf(lint, use) === node)
      .map(use => callTakingBlock(lint, use))
      .find(found => found && !(mayBeClass && /^(throws|rejects)$/.test(found.name)))
  } finally {
    following.delete(node)
  }
}

/** The call that takes this argument as a block, or as one of the blocks of `any`. */
export function callTakingBlock(lint: Lint, argument: Node): BlockCall | undefined {
  const list = consumerOf(argument)
  const isListed = list.type === 'ArrayExpression'
  const place = callTaking(isListed ? list : argument)
  if (!place) return undefined

  const { call, index } = place
  const exported = exportNameOf(lint, call.callee)
  const name = exported ?? methodCallOf(call)?.method ?? ''
  const fits = (exported ? exportBlockPositions : blockPositions).get(name)?.includes(index)
  if (!fits || isListed !== (name === 'any')) return undefined
  return exported || chainOf(lint, call)?.links.at(-1)?.name ? { name, call } : undefined
}

/** Whether a function implements a check for `extend` or `defineContext`. */
export function isExtension(lint: Lint, node: Node): boolean {
  const property = consumerOf(node)
  const place = property.type === 'Property' ? callTaking(property.parent) : undefined
  const exported = place && exportNameOf(lint, place.call.callee)
  return exported === 'extend' || exported === 'defineContext'
}

/** The parameter that receives a context, in a block, an extension, a step or a helper that says so in its types. */
export function contextParameterOf(lint: Lint, node: FunctionNode): TSESTree.Identifier | undefined {
  const [parameter] = node.params
  if (parameter?.type !== 'Identifier') return undefined
  const block = blockCallOf(lint, node)
  if (block) return block.name === 'group' ? undefined : parameter
  const place = callTaking(node)
  const isStep = place && exportNameOf(lint, place.call.callee) === 'step'
  const isTyped =
    libraryTypeOf(lint, parameter).endsWith('Context') ||
    libraryTypeOf(lint, variableHolding(lint, node)?.identifiers[0]) === 'Block'
  return isStep || isTyped || isExtension(lint, node) ? parameter : undefined
}

function libraryTypeOf(lint: Lint, name: TSESTree.Identifier | undefined): string {
  const type = name?.typeAnnotation?.typeAnnotation
  return (type?.type === 'TSTypeReference' && exportNameOf(lint, type.typeName)) || ''
}

export const isAssertThat = (lint: Lint, call: Call): boolean => exportNameOf(lint, call.callee) === 'assertThat'

/** Reads an expression as a chain. It is none once it has left the contexts, by `content` or for a promise. */
export function chainOf(lint: Lint, node: Node, seen: Node[] = []): Chain | undefined {
  const value = unwrap(node)
  if (value.type === 'Identifier') return isContext(lint, value, seen) ? { root: value, links: [] } : undefined
  if (value.type === 'CallExpression' && isAssertThat(lint, value)) {
    return { root: value, links: [] }
  }

  const call = value.type === 'CallExpression' ? value : undefined
  const member = call ? unwrap(call.callee) : value
  if (member.type !== 'MemberExpression' || keyOf(member) === 'content') return undefined
  const before = chainOf(lint, member.object, seen)
  if (!before || endsInPromise(before)) return undefined
  const key = keyOf(member)
  const name = settingOf(lint, 'ownMethods').some(own => own === key) ? undefined : key
  return { root: before.root, links: [...before.links, { name, member, call }] }
}

function isContext(lint: Lint, name: TSESTree.Identifier, seen: Node[]): boolean {
  const variable = variableOf(lint, name)
  if (!variable) return false
  const [definition] = variable.defs
  if (definition.type === 'Parameter') {
    const { node } = definition
    return writesTo(variable).length === 0 && isFunction(node) && contextParameterOf(lint, node) === definition.name
  }
  const value = soleValueOf(variable)
  const stored = value && !seen.includes(value) ? chainOf(lint, value, [...seen, value]) : undefined
  return stored !== undefined && !endsInPromise(stored) && !stored.links.some(isUncalled)
}

/** The same chain, continued backwards through the variables that hold its earlier parts. */
export function wholeChainOf(lint: Lint, chain: Chain): Chain {
  const variable = variableOf(lint, chain.root)
  const value = variable && soleValueOf(variable)
  const before = value && chainOf(lint, value)
  return before ? wholeChainOf(lint, { root: before.root, links: [...before.links, ...chain.links] }) : chain
}

/** The whole of the chain that an expression begins. */
export function endOfChain(lint: Lint, node: Node): Node {
  const consumer = consumerOf(node)
  const before =
    consumer.type === 'MemberExpression' ? consumer.object : consumer.type === 'CallExpression' && consumer.callee
  return before === withWrappers(node) && chainOf(lint, consumer) ? endOfChain(lint, consumer) : node
}

/** The function whose parameter a chain starts from. */
export function functionProviding(lint: Lint, chain: Chain): Node | undefined {
  const definition = variableOf(lint, wholeChainOf(lint, chain).root)?.defs[0]
  return definition?.type === 'Parameter' ? definition.node : undefined
}

export function endsInPromise({ links }: Chain): boolean {
  const last = links.at(-1)
  return last?.call !== undefined && asyncMethods.has(last.name)
}

export const isUncalled = ({ name, call }: Link): boolean => !call && name !== 'not'

/** Whether a link moves to another subject, checks nothing on the way, and runs no block there. */
export function onlyMoves({ name, call }: Link): boolean {
  if (!call || !stepsWithoutCheck.has(name) || call.arguments.some(({ type }) => type === 'SpreadElement')) return false
  return call.arguments.length <= blockPositions.get(name)![0]
}

/** Any method that is not known to check nothing is a check, a user's included. */
export const isCheck = (link: Link): boolean => Boolean(link.call) && !labels.has(link.name) && !onlyMoves(link)

/** The chain whose subject this expression reads: `it` for `it.content`. */
export function contentOwnerOf(lint: Lint, node: Node): Node | undefined {
  const isContent = node.type === 'MemberExpression' && keyOf(node) === 'content' && chainOf(lint, node.object)
  return isContent ? node.object : undefined
}
