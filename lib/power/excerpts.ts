import type * as t from '@babel/types'
import { parse } from 'meriyah'
import { findCalls, type CallText } from './calls'
import { mayBeUndeclared, Scope } from './scopes'
import { NEEDS_CONTEXT, type Site } from './sites'
import { bare, operandsOf, startOf, type Node } from './syntax'

const FUNCTION = /=>|\bfunction\b/

const OPTIONS = { ranges: { start: true, end: true }, preserveParens: true }

/**
 * The sites of plain JavaScript, from a parse of the calls alone. Nothing, if that cannot tell them exactly:
 * then the whole file has to be parsed. A syntax error outside the calls may go unnoticed.
 */
export function skimSites(code: string): Site[] | undefined {
  const calls = findCalls(code)
  if (calls === undefined) return undefined
  const kept: CallText[] = []
  // One statement for each call, since setting up the parser takes as long as a short parse.
  let excerpts = ''
  let end = 0
  for (let index = 0; index < calls.length; index++) {
    const call = calls[index]
    const text = code.slice(call.open, call.close + 1)
    if (call.name === 'has' && !FUNCTION.test(text)) continue
    if (call.open < end) return undefined
    end = call.close
    kept.push(call)
    excerpts += `f${text};`
  }
  if (NEEDS_CONTEXT.test(excerpts)) return undefined
  try {
    return sitesOf(kept, excerpts)
  } catch {
    return undefined
  }
}

function sitesOf(calls: readonly CallText[], excerpts: string): Site[] | undefined {
  const statements = parse(excerpts, OPTIONS).body as unknown as t.ExpressionStatement[]
  if (statements.length !== calls.length) return undefined
  const sites: Site[] = []
  for (let index = 0; index < calls.length; index++) {
    const site = siteOf(calls[index], statements[index].expression as t.CallExpression)
    if (site) sites.push(site)
  }
  const isUnsure =
    sites.some(({ expression }) => expression.type === 'BlockStatement') ||
    (excerpts.includes('typeof') && sites.some(({ expression, scope }) => namesUnknown(expression, scope)))
  return isUnsure ? undefined : sites
}

function siteOf({ name, calleeEnd, open }: CallText, call: t.CallExpression): Site | undefined {
  if (call.arguments.length !== 1 || call.arguments[0].type === 'SpreadElement') return undefined
  const argument = call.arguments[0]
  const offset = open - 1 - startOf(call)
  const scope = new Scope(undefined)
  if (name === 'must') {
    return { expression: argument, predicate: undefined, scope, body: undefined, offset, landmark: calleeEnd - 1 }
  }

  const predicate = bare(argument)
  if (predicate.type !== 'ArrowFunctionExpression' && predicate.type !== 'FunctionExpression') return undefined
  if (predicate.async || predicate.generator) return undefined
  for (const parameter of predicate.params) scope.declare(parameter, predicate)
  const { body } = predicate
  return { expression: body, predicate, scope, body, offset, landmark: startOf(body) + offset }
}

/** Only `typeof` may be handed a name that is not declared, and a probe around that would throw. */
function namesUnknown(expression: Node, scope: Scope): boolean {
  const node = bare(expression)
  return mayBeUndeclared(node, scope) || operandsOf(node).some(operand => namesUnknown(operand, scope))
}
