import type * as t from '@babel/types'
import { isMust } from './imports'
import { parseProgram } from './parse'
import { walk, type Scope } from './scopes'
import { bare, endOf, isCall, isMember, nameOf, startOf, type Call, type Node } from './syntax'

export type Predicate = t.ArrowFunctionExpression | t.FunctionExpression

/** An expression to draw: the argument of a `must`, or a result of a predicate that is passed to `has`. */
export interface Site {
  readonly expression: Node
  readonly predicate?: Predicate
  readonly scope: Scope
  /** What to add to a position in its nodes to get one in the file. */
  readonly offset: number
  /** The function body, static block or program in which the expression is evaluated, if that is known. */
  readonly body?: Node
  /** An offset that a source map is sure to lead from into the range of the same site in the typed code. */
  readonly landmark: number
}

/** What these mean, or whether an arrow function may be put around them, depends on the function they stand in. */
export const NEEDS_CONTEXT = /\b(?:await|yield|eval|import)\b/

export interface ParsedSite extends Site {
  readonly start: number
  readonly end: number
}

/** The sites of a file, or none if it cannot be parsed. One that contains another comes first. */
export function parseSites(code: string, file: string): ParsedSite[] {
  const program = parseProgram(code, file)
  return program ? findSites(program, code) : []
}

function findSites(program: t.Program, code: string): ParsedSite[] {
  const predicates = new Map<Node | undefined, Predicate>()
  const found: { site: ParsedSite; callee?: Node }[] = []

  walk(program, (node, scope) => {
    const { body } = scope
    const predicate = predicates.get(body)
    const expression = body && predicate && resultOf(node, body)
    if (predicate && expression) {
      const range = { start: startOf(predicate), end: endOf(node) }
      found.push({ site: { expression, predicate, scope, body, offset: 0, landmark: startOf(expression), ...range } })
    }
    if (!isCall(node) || node.arguments.length !== 1 || node.arguments[0].type === 'SpreadElement') return
    const passed = predicateOf(node)
    if (passed) predicates.set(passed.body, passed)
    const { callee } = node
    const [condition] = node.arguments
    if (!body && NEEDS_CONTEXT.test(code.slice(startOf(condition), endOf(condition)))) return
    const range = { start: startOf(node), end: endOf(node) }
    found.push({
      callee,
      site: { expression: condition, scope, body, offset: 0, landmark: endOf(callee) - 1, ...range },
    })
  })

  return found.filter(({ site, callee }) => !callee || isMust(callee, site.scope)).map(({ site }) => site)
}

// Without types nobody can tell whose `has` this is, so the transformed predicate must be fit for anyone's.
function predicateOf(call: Call): Predicate | undefined {
  const callee = bare(call.callee)
  const argument = bare(call.arguments[0])
  if (!isMember(callee) || nameOf(callee.property, callee.computed) !== 'has') return undefined
  if (argument.type !== 'ArrowFunctionExpression' && argument.type !== 'FunctionExpression') return undefined
  return argument.async || argument.generator ? undefined : argument
}

function resultOf(node: Node, body: Node): Node | null | undefined {
  if (node.type === 'ReturnStatement') return node.argument
  return node === body && node.type !== 'BlockStatement' ? node : undefined
}
