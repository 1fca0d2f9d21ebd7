import type * as t from '@babel/types'
import { isMust } from './imports'
import { walk, type Scope } from './scopes'
import { bare, endOf, isCall, isMember, locationOf, nameOf, startOf, type Call, type Node } from './syntax'

export type Predicate = t.ArrowFunctionExpression | t.FunctionExpression

/** An expression to draw: the argument of a `must`, or a result of a predicate that is passed to `has`. */
export interface Site {
  readonly expression: Node
  readonly predicate?: Predicate
  readonly scope: Scope
  /** The function body, static block or program in which the expression is evaluated. */
  readonly body: Node
  /** A place that a source map is sure to lead from into the range of the same site in the typed code. */
  readonly landmark: { readonly line: number; readonly column: number }
  readonly start: number
  readonly end: number
}

/** The sites of a program. One that contains another comes first. */
export function findSites(program: t.Program): Site[] {
  const predicates = new Map<Node | undefined, Predicate>()
  const found: { site: Site; callee?: Node }[] = []

  walk(program, (node, scope) => {
    const { body } = scope
    if (!body) return
    const predicate = predicates.get(body)
    const expression = predicate && resultOf(node, body)
    if (expression) {
      const range = { start: startOf(predicate), end: endOf(node) }
      found.push({ site: { expression, predicate, scope, body, landmark: locationOf(expression).start, ...range } })
    }
    if (!isCall(node) || node.arguments.length !== 1 || node.arguments[0].type === 'SpreadElement') return
    const passed = predicateOf(node)
    if (passed) predicates.set(passed.body, passed)
    const { callee } = node
    const [condition] = node.arguments
    const { line, column } = locationOf(callee).end
    const range = { start: startOf(node), end: endOf(node) }
    found.push({
      callee,
      site: { expression: condition, scope, body, landmark: { line, column: column - 1 }, ...range },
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
