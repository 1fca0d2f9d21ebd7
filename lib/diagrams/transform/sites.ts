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
  /** The function body, static block or program in which the expression is evaluated. Parameters and fields have none. */
  readonly body?: Node
  /** The range of the call to `must`, or from the start of the predicate to the end of this result. */
  readonly start: number
  readonly end: number
  /** An offset that any compiler's source map places within the range of the same site in the original code. */
  readonly mappedOffset: number
}

/** What these mean, or whether an arrow function may be put around them, depends on the function they stand in. */
const NEEDS_CONTEXT = /\b(?:await|yield|eval|import)\b/

/** The sites of a file, or none if it cannot be parsed. One that contains another comes first. */
export function parseSites(code: string, file: string): Site[] {
  const program = parseProgram(code, file)
  return program ? findSites(program, code) : []
}

function findSites(program: t.Program, code: string): Site[] {
  const predicates = new Map<Node | undefined, Predicate>()
  const found: { site: Site; callee?: Node }[] = []

  walk(program, (node, scope) => {
    const { body } = scope
    const predicate = predicates.get(body)
    const expression = body && predicate && resultOf(node, body)
    if (predicate && expression) {
      const range = { start: startOf(predicate), end: endOf(node) }
      found.push({ site: { expression, predicate, scope, body, mappedOffset: startOf(expression), ...range } })
    }
    if (!isCall(node) || node.arguments.length === 0) return
    const passed = predicateOf(node)
    if (passed) predicates.set(passed.body, passed)
    if (node.arguments.length > 1 || node.arguments[0].type === 'SpreadElement') return
    const { callee } = node
    const [condition] = node.arguments
    if (!body && NEEDS_CONTEXT.test(code.slice(startOf(condition), endOf(condition)))) return
    const range = { start: startOf(node), end: endOf(node) }
    found.push({
      callee,
      site: { expression: condition, scope, body, mappedOffset: endOf(callee) - 1, ...range },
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
