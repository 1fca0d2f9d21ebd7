import { call, type Code, ours, quoted, replacing } from '../forms/code'
import type { Operand } from '../operands/operand'
import { dottedName } from '../syntax/tree'

/** The name in a call such as `expect.any(…)`. */
export const matcherName = ({ node }: Operand): string | undefined =>
  node.type === 'CallExpression' ? /^expect\.(\w+)$/.exec(dottedName(node.callee))?.[1] : undefined

function adjectiveFor(matcher: Operand): Code | undefined {
  const [first] = matcher.arguments
  const name = matcherName(matcher)
  if (name === 'anything') return call('not', ours('Nullish'))
  if (first === undefined) return undefined
  if (name === 'any')
    return call('ofType', /^(Object|Function)$/.test(first.text) ? quoted(first.text.toLowerCase()) : first)
  const isPattern = first.node.type === 'RegExpLiteral' && !first.node.flags.includes('y')
  return name === 'stringMatching' && isPattern ? call('matching', first) : undefined
}

/** An expected value with adjectives for the asymmetric matchers that have one. The others work as they are. */
export function withAdjectives(expected: Operand): Code {
  const adjective = adjectiveFor(expected)
  if (adjective) return adjective
  const parts = expected.elements ?? expected.fields?.map(field => field.value) ?? []
  const changed = parts.map(part => [part, withAdjectives(part)] as const).filter(([part, ported]) => part !== ported)
  return changed.length === 0 ? expected : replacing(expected, changed)
}
