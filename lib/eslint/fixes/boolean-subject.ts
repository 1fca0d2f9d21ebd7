import type { Chain } from '../library/contexts'
import { baseOf, endOf, isAnyOf, isTypeScript, nodesIn, startOf, usageOf, usesKeyword } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node, Span } from '../source/syntax'
import { argumentText, endsInSemicolon, mentions, rewrite } from '../source/text'
import type { Fix } from '../source/text'
import { literalOf } from '../source/values'
import { freeName, variableOf } from '../source/variables'
import { checkText } from './specific-checks'
import type { SpecificCheck } from './specific-checks'

/** A `mustSatisfy` or `assertThat` that only asks whether its subject is true, or false. */
export interface BooleanAssertion {
  call: Call
  /** The block of a `mustSatisfy`. */
  block?: FunctionNode
  /** The one check, as an expression and as a chain. */
  check: Node
  chain: Chain
}

const narrowingMethods = new Set(['is', 'isNot', 'isOfType'])

/** False where there are types written for a boolean, a compiler directive, or an import that would lose its use. */
export function keepsCompiling(lint: Lint, assertion: BooleanAssertion): boolean {
  const { call, check, chain } = assertion
  const lastLine = Math.max(call.loc.end.line, check.loc.end.line)
  const hasDirective = lint.sourceCode
    .getAllComments()
    .some(
      ({ value, loc }) =>
        value.includes('@ts-expect-error') && loc.end.line >= call.loc.start.line - 1 && loc.end.line < lastLine,
    )
  const usesAdjective = !literalOf(lint, chain.links.at(-1)!.call!.arguments[0])
  return !hasDirective && !usesAdjective && booleanTypesOf(assertion).length === 0
}

function booleanTypesOf({ call, block }: BooleanAssertion): Node[] {
  const [parameter] = block?.params ?? []
  const annotation = parameter?.type === 'Identifier' ? parameter.typeAnnotation : undefined
  return [call.typeArguments, annotation, block?.returnType].filter(type => type !== undefined)
}

/** The edits that make the assertion run `specific` on the compared value, if its parts can move. */
export function rewriteAsSpecific(lint: Lint, assertion: BooleanAssertion, specific: SpecificCheck): Fix[] | undefined {
  const { call, block, check } = assertion
  const written = checkText(lint, specific, call.callee, check)
  const moved = typeof specific.argument === 'string' ? undefined : specific.argument
  const replacing =
    written &&
    (block ? inBlock(lint, assertion, block, specific, written.text) : inChain(lint, assertion, written.text))
  if (!replacing || (block && moved && !canMoveInto(lint, block, moved))) return undefined
  return [
    ...written.fixes,
    ...booleanTypesOf(assertion).map(type => rewrite(lint, type, '', [])),
    rewrite(lint, call.arguments[0], argumentText(lint, specific.subject), [specific.subject, ...written.kept]),
    ...replacing,
  ]
}

function inChain(lint: Lint, { call, check, chain }: BooleanAssertion, text: string): Fix[] | undefined {
  // A stored context may be checked much later, when the other side of the comparison has changed.
  if (chain.root !== call) return undefined
  const [{ member }] = chain.links
  const links: Span = { range: [startOf(member.property), endOf(check)] }
  const hasComment = lint.sourceCode.getCommentsInside(check).some(comment => startOf(comment) > startOf(links))
  const isPlain =
    !member.computed &&
    check === chain.links.at(-1)?.call &&
    lint.sourceCode.getTokenAfter(member.object)?.value === '.'
  return isPlain && !hasComment ? [{ ...links, text }] : undefined
}

function inBlock(
  lint: Lint,
  assertion: BooleanAssertion,
  block: FunctionNode,
  specific: SpecificCheck,
  written: string,
): Fix[] {
  const { check } = assertion
  const { argument } = specific
  const parameter = lint.sourceCode.getFirstToken(block.params[0])!
  const name = freeName(
    [parameter.value, 'subject'],
    word => typeof argument !== 'string' && mentions(lint, argument, word),
  )
  const text = `${name}.${written}`
  const replacing = wouldNarrowLaterCode(lint, assertion, specific)
    ? withoutResult(lint, block, check, text)
    : rewrite(lint, check, text, [])
  return [{ range: parameter.range, text: name }, replacing]
}

function canMoveInto(lint: Lint, block: FunctionNode, node: Node): boolean {
  if (usesKeyword(lint, node, 'AwaitExpression') || usesKeyword(lint, node, 'YieldExpression')) return false
  if (block.type === 'ArrowFunctionExpression') return true
  const needsOuterFunction = nodesIn(lint, node).some(inner => isAnyOf(inner, ['ThisExpression', 'Super']))
  return !needsOuterFunction && !mentions(lint, node, 'arguments')
}

/** After `is(Null)` the compiler takes `box.value` for null, also past the call that fills the box. */
function wouldNarrowLaterCode(lint: Lint, assertion: BooleanAssertion, { subject, method }: SpecificCheck): boolean {
  const { call, check } = assertion
  if (!isTypeScript(lint) || !narrowingMethods.has(method) || usageOf(check) !== 'returned') return false
  const base = baseOf(subject)
  const variable = variableOf(lint, base)
  if (!variable) return isAnyOf(base, ['ThisExpression', 'Identifier'])
  return variable.references.some(({ identifier }) => startOf(identifier) > endOf(call))
}

/** Replaces a block's check so that the block no longer returns it. */
function withoutResult(lint: Lint, block: FunctionNode, check: Node, text: string): Fix {
  if (block.body.type === 'BlockStatement') {
    const [statement] = block.body.body
    return rewrite(lint, statement, text + (endsInSemicolon(lint, statement) ? ';' : ''), [])
  }
  const isParenthesised = endOf(check) < endOf(block)
  return rewrite(lint, check, isParenthesised ? `void ${text}` : `{ ${text} }`, [])
}
