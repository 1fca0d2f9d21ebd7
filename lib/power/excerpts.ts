import { Script } from 'node:vm'
import type * as t from '@babel/types'
import { parse, type ESTree } from 'meriyah'
import { findCalls, type CallText } from './calls'
import { mayBeUndeclared, Scope } from './scopes'
import { NEEDS_CONTEXT, type Site } from './sites'
import { bare, baseOf, endOf, isCall, isChainLink, isMember, operandsOf, startOf, type Node } from './syntax'

const FUNCTION = /=>|\bfunction\b/

const OPTIONS = { ranges: { start: true, end: true }, preserveParens: true }

/** What only a module may hold. Where this takes out too little, the file counts as invalid and is parsed whole. */
const MODULE_SYNTAX = /^#!.*|^import\s[\w$\s{},*]*['"][^'"\n]*['"]|^export\s+(?:default\b)?|\bimport\.(?=meta\b)/gm

class Unsure extends Error {}

/** A file with a syntax error must reach Node untouched. The engine finds one far sooner than a parser could. */
function isValid(code: string): boolean {
  try {
    new Script(`async function f() {${code.replace(MODULE_SYNTAX, '')}\n}`)
    return true
  } catch {
    return false
  }
}

/**
 * The sites of plain JavaScript, from a parse of the calls alone. Nothing, if that cannot tell them exactly:
 * then the whole file has to be parsed.
 */
export function skimSites(code: string): Site[] | undefined {
  const calls = isValid(code) ? findCalls(code) : undefined
  if (calls === undefined) return undefined
  const sites: Site[] = []
  let end = 0
  try {
    for (const call of calls) {
      const text = code.slice(call.open, call.close + 1)
      if (call.name === 'has' && !FUNCTION.test(text)) continue
      if (call.open < end || NEEDS_CONTEXT.test(text)) return undefined
      end = call.close
      const site = siteOf(call, text)
      if (site) sites.push(site)
    }
  } catch {
    return undefined
  }
  return sites
}

function siteOf({ name, calleeEnd, open }: CallText, text: string): Site | undefined {
  const [statement] = parse(`f${text}`, OPTIONS).body as [ESTree.ExpressionStatement]
  const call = statement.expression as unknown as t.CallExpression
  const [argument] = call.arguments
  if (call.arguments.length !== 1 || argument.type === 'SpreadElement') return undefined
  const scope = new Scope(undefined)
  const excerpt = { scope, offset: open - 1 }
  if (name === 'must') return { expression: adapt(argument, excerpt), scope, landmark: calleeEnd - 1 }

  const predicate = bare(argument)
  if (predicate.type !== 'ArrowFunctionExpression' && predicate.type !== 'FunctionExpression') return undefined
  if (predicate.async || predicate.generator) return undefined
  if (predicate.body.type === 'BlockStatement') throw new Unsure()
  for (const parameter of predicate.params) scope.declare(parameter, predicate)
  move(predicate, excerpt)
  const expression = adapt(predicate.body, excerpt)
  return { expression, predicate, scope, body: expression, landmark: startOf(expression) }
}

interface Excerpt {
  /** The names that it declares. */
  readonly scope: Scope
  /** Where it starts in the file. */
  readonly offset: number
}

function move(node: Node, { offset }: Excerpt): void {
  node.start = startOf(node) + offset
  node.end = endOf(node) + offset
}

/** Turns an expression in the form of ESTree into Babel's, with the file's offsets, as far as a diagram looks into it. */
function adapt(node: Node, excerpt: Excerpt, inChain = false): Node {
  const given = node as unknown as ESTree.Node
  if (given.type === 'ChainExpression') return adapt(Object.assign(node, given.expression), excerpt, true)
  move(node, excerpt)
  switch (given.type) {
    case 'Identifier':
    case 'Literal':
      if (given.type === 'Literal' && typeof given.value === 'string') node.type = 'StringLiteral'
      return node
    case 'ParenthesizedExpression':
      adapt(given.expression as unknown as Node, excerpt)
      return node
    case 'MemberExpression':
      if (!given.computed) move(given.property as unknown as Node, excerpt)
      break
    case 'TaggedTemplateExpression':
      move(given.quasi as unknown as Node, excerpt)
      break
    case 'AssignmentExpression':
      move(given.left as unknown as Node, excerpt)
      break
    case 'Property':
      node.type = given.kind === 'init' && !given.method ? 'ObjectProperty' : 'ObjectMethod'
      break
    case 'UnaryExpression':
      // Only `typeof` may be handed a name that is not declared, and a probe around that would throw.
      if (mayBeUndeclared(node, excerpt.scope)) throw new Unsure()
  }
  const operands = operandsOf(node)
  const isLink = inChain && (isMember(node) || isCall(node))
  for (let index = 0; index < operands.length; index++) adapt(operands[index], excerpt, isLink && index === 0)
  if (isLink && (node.optional || isChainLink(baseOf(node)))) {
    ;(node as Node).type = isMember(node) ? 'OptionalMemberExpression' : 'OptionalCallExpression'
  }
  return node
}
