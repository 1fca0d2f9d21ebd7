import { call, type Code, ours, quoted, replacing } from '../forms/code'
import { portedFields } from '../forms/fields'
import type { Operand } from '../operands/operand'
import { PRIMITIVES } from '../operands/shape'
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
  if (name === 'stringMatching' && first.node.type === 'RegExpLiteral' && !first.node.flags.includes('y')) {
    return call('matching', first)
  }
  // `withFields` would let nested objects have further keys.
  const fields = name === 'objectContaining' ? first.fields : undefined
  const isFlat = fields?.every(({ value }) => (value.is(...PRIMITIVES) && !value.mayBe('zero')) || matcherName(value))
  return isFlat && fields!.length > 0 ? call('withFields', portedFields(first, fields!, withAdjectives)) : undefined
}

/** An expected value with adjectives for the asymmetric matchers that have one. The others work as they are. */
export function withAdjectives(expected: Operand): Code {
  const adjective = adjectiveFor(expected)
  if (adjective) return adjective
  const parts = expected.elements ?? expected.fields?.map(field => field.value) ?? []
  const changed = parts.map(part => [part, withAdjectives(part)] as const).filter(([part, ported]) => part !== ported)
  return changed.length === 0 ? expected : replacing(expected, changed)
}
