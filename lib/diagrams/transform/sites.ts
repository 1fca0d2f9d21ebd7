import type * as t from '@babel/types'
import { type Body, type Call, endOf, isCall, isMember, keyOf, originOf, parseFile } from '../../syntax'
import { rangeOf, startOf, unwrap, Variables } from '../../syntax'
import type { Node } from './expressions'

export type Predicate = t.ArrowFunctionExpression | t.FunctionExpression

/** An expression to draw: the argument of a `must`, or a result of a predicate that is passed to `has`. */
export interface Site {
  readonly expression: Node
  readonly predicate?: Predicate
  readonly variables: Variables
  readonly body: Body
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
  let program: t.Program
  try {
    program = parseFile(code, file).program
  } catch {
    return []
  }
  return findSites(program, code)
}

function findSites(program: t.Program, code: string): Site[] {
  const predicates = new Map<Body, Predicate>()
  const found: { site: Omit<Site, 'variables'>; callee?: Node }[] = []

  const variables = new Variables(program, (node, body) => {
    const predicate = predicates.get(body)
    const expression = body && predicate && resultOf(node, body)
    if (predicate && expression) {
      const range = { start: startOf(predicate), end: endOf(node) }
      found.push({ site: { expression, predicate, body, mappedOffset: startOf(expression), ...range } })
    }
    if (!isCall(node) || node.arguments.length === 0) return
    const passed = predicateOf(node)
    if (passed) predicates.set(passed.body, passed)
    if (!mayBeMust(node)) return
    const { callee } = node
    const [condition] = node.arguments
    if (!body && NEEDS_CONTEXT.test(code.slice(startOf(condition), endOf(condition)))) return
    found.push({ callee, site: { expression: condition, body, mappedOffset: endOf(callee) - 1, ...rangeOf(node) } })
  })

  return found.flatMap(({ site, callee }) => (!callee || isMust(callee, variables) ? { variables, ...site } : []))
}

function mayBeMust({ callee, arguments: args }: Call): boolean {
  return args.length === 1 && args[0].type !== 'SpreadElement' && (!isMember(callee) || keyOf(callee) === 'must')
}

/** Whether an expression stands for the library's `must`, under whatever name it was imported. */
function isMust(callee: Node, variables: Variables): boolean {
  const origin = originOf(callee, { variables })
  return origin?.module === 'must-satisfy' && origin.path.join() === 'must'
}

// Without types nobody can tell whose `has` this is, so the transformed predicate must be fit for anyone's.
function predicateOf(call: Call): Predicate | undefined {
  const callee = unwrap(call.callee)
  const argument = unwrap(call.arguments[0])
  if (!isMember(callee) || keyOf(callee) !== 'has') return undefined
  if (argument.type !== 'ArrowFunctionExpression' && argument.type !== 'FunctionExpression') return undefined
  return argument.async || argument.generator ? undefined : argument
}

function resultOf(node: Node, body: Node): Node | null | undefined {
  if (node.type === 'ReturnStatement') return node.argument
  return node === body && node.type !== 'BlockStatement' ? node : undefined
}
