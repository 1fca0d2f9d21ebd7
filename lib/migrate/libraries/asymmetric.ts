import { dottedName } from '../../syntax'
import { call, type Check, check, type Code, ours, patternFor, quoted } from '../forms/code'
import { withPorted } from '../forms/fields'
import type { Operand } from '../operands/operand'

/** The name in a call such as `expect.any(…)`. */
export const matcherName = ({ node }: Operand): string | undefined =>
  node.type === 'CallExpression' ? /^expect\.(\w+)$/.exec(dottedName(node.callee))?.[1] : undefined

/** The argument of `objectContaining` or `arrayContaining`, if ours compare its values as the matcher does. */
function contentsOf(matcher: Operand): Code | undefined {
  const [literal] = matcher.arguments
  const values = literal?.fields?.map(field => field.value) ?? literal?.elements ?? []
  const isSame = values.length > 0 && values.every(value => value.isFieldless && !value.mindsSignOfZero)
  return isSame ? withAdjectives(literal) : undefined
}

/** The check and the adjective for each matcher that looks into its value. */
const CONTAINING = new Map([
  ['objectContaining', ['hasFields', 'withFields']],
  ['arrayContaining', ['containsAllOf', 'containingAllOf']],
])

function adjectiveFor(matcher: Operand): Code | undefined {
  const name = matcherName(matcher)
  if (name === undefined) return undefined
  if (name === 'anything') return call('not', ours('Nullish'))
  const [first] = matcher.arguments
  if (first === undefined) return undefined
  if (name === 'any') {
    return call('ofType', /^(Object|Function)$/.test(first.text) ? quoted(first.text.toLowerCase()) : first)
  }
  if (name === 'stringContaining' && first.string !== '') {
    const pattern = patternFor(first)
    return pattern ? call('matching', pattern) : call('containing', first)
  }
  if (name === 'stringMatching' && first.node.type === 'RegExpLiteral' && !first.node.flags.includes('y')) {
    return call('matching', first)
  }
  const contents = CONTAINING.has(name) ? contentsOf(matcher) : undefined
  return contents && call(CONTAINING.get(name)![1], contents)
}

/** An expected value with adjectives for the asymmetric matchers that have one. The others work as they are. */
export const withAdjectives = (expected: Operand): Code =>
  adjectiveFor(expected) ?? withPorted(expected, withAdjectives)

/** The check for a matcher that is the whole expected value. */
export function checkFor(matcher: Operand): Check {
  const [method] = CONTAINING.get(matcherName(matcher) ?? '') ?? []
  const contents = method && contentsOf(matcher)
  if (contents) return check(method, contents)
  const adjective = adjectiveFor(matcher)
  return adjective ? check('is', adjective) : check('isEqualTo', matcher)
}
