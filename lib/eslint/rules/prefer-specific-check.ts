import type { Rule } from 'eslint'
import { docsUrl } from '../docs-url'
import { chainOf } from '../library/contexts'
import type { Chain } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { checkText, specificChecksFor } from '../library/specific-checks'
import type { SpecificCheck } from '../library/specific-checks'
import { comparisonOf, negate } from '../source/comparisons'
import { endOf, fateOf, isFunction, isTypeScript, ownersOf, parentOf, soleExpressionOf } from '../source/syntax'
import { someNode, startOf, suspends, typeSyntaxOf } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { argumentText, excerpt, mentions, rewrite } from '../source/text'
import { literalOf } from '../source/values'
import { freeName, variableOf } from '../source/variables'

/** A `mustSatisfy` whose block only asks whether the subject is true, or false. */
interface BooleanAssertion {
  call: Call
  block: FunctionNode
  /** The block's one expression, and the same as a chain. */
  check: Node
  chain: Chain
  expected: boolean
}

const affirms = new Map<string | undefined, boolean>([
  ['is', true],
  ['isEqualTo', true],
  ['isSameAs', true],
  ['isNot', false],
  ['isNotEqualTo', false],
  ['isNotSameAs', false],
])
const narrowingMethods = new Set(['is', 'isNot', 'isOfType'])

export const preferSpecificCheck: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a check on the value itself in place of a check on a comparison',
      recommended: true,
      url: docsUrl('prefer-specific-check'),
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      booleanSubject: 'A failure here can only show true or false. Check the value itself, with {{check}}.',
      useCheck: 'Use {{check}}.',
      useOtherCheck: 'Use {{check}}, whose verdict differs for some values.',
    },
  },

  create: lint => ({
    CallExpression(call) {
      const assertion = booleanAssertionOf(lint, call)
      const comparison = assertion && comparisonOf(lint, call.arguments[0])
      if (!comparison) return
      const checks = specificChecksFor(lint, assertion.expected ? comparison : negate(comparison))
      if (checks.length === 0) return

      const problem = { node: call.arguments[0], messageId: 'booleanSubject', data: describe(lint, checks[0]) }
      const offers = checks.flatMap(check => {
        const fixes = rewriting(lint, assertion, check)
        return fixes ? [{ check, fix: () => fixes }] : []
      })
      const safe = offers.find(({ check }) => check.exact && keepsCompiling(lint, assertion))
      if (safe) return lint.report({ ...problem, fix: safe.fix })
      const suggest = offers.map(({ check, fix }) => ({
        messageId: check.exact ? 'useCheck' : 'useOtherCheck',
        data: describe(lint, check),
        fix,
      }))
      lint.report({ ...problem, suggest })
    },
  }),
}

function describe(lint: Lint, { method, argument }: SpecificCheck): { check: string } {
  return { check: `${method}(${typeof argument === 'string' ? argument : excerpt(argumentText(lint, argument))})` }
}

function booleanAssertionOf(lint: Lint, call: Call): BooleanAssertion | undefined {
  const block = call.arguments[1]
  if (!isFunction(block) || exportNameOf(lint, call.callee) !== 'mustSatisfy') return undefined
  const check = soleExpressionOf(block)
  const chain = check && chainOf(lint, check)
  if (!chain || variableOf(lint, chain.root)!.defs[0].node !== block) return undefined
  const expected = expectedBy(lint, chain)
  return expected === undefined ? undefined : { call, block, check, chain, expected }
}

function expectedBy(lint: Lint, { links }: Chain): boolean | undefined {
  const negated = links[0]?.name === 'not'
  const [link, ...rest] = negated ? links.slice(1) : links
  if (link?.call?.arguments.length !== 1 || rest.length > 0 || !affirms.has(link.name)) return undefined
  const [argument] = link.call.arguments
  const adjective = exportNameOf(lint, argument)
  const value = adjective === 'Truthy' || (adjective !== 'Falsy' && literalOf(lint, argument)?.value)
  return typeof value === 'boolean' ? (value === affirms.get(link.name)) !== negated : undefined
}

/** Types written for a boolean, a compiler directive, or an import that would lose its use all need a person's eye. */
function keepsCompiling(lint: Lint, assertion: BooleanAssertion): boolean {
  const { call, chain } = assertion
  const { start, end } = call.loc!
  const hasDirective = lint.sourceCode
    .getAllComments()
    .some(
      ({ value, loc }) =>
        value.includes('@ts-expect-error') && loc!.end.line >= start.line - 1 && loc!.end.line < end.line,
    )
  const usesAdjective = !literalOf(lint, chain.links.at(-1)!.call!.arguments[0])
  return !hasDirective && !usesAdjective && booleanTypesOf(assertion).length === 0
}

function booleanTypesOf({ call, block }: BooleanAssertion): Node[] {
  const types = [
    typeSyntaxOf(call).typeArguments,
    typeSyntaxOf(block.params[0]).typeAnnotation,
    typeSyntaxOf(block).returnType,
  ]
  return types.filter((type): type is Node => type !== undefined)
}

function rewriting(lint: Lint, assertion: BooleanAssertion, check: SpecificCheck): Rule.Fix[] | undefined {
  const { call, block, chain } = assertion
  const moved = typeof check.argument === 'string' ? undefined : check.argument
  if (moved && !canMoveInto(lint, block, moved)) return undefined
  const written = checkText(lint, check, call.callee, assertion.check)
  if (!written) return undefined

  const isTaken = (name: string): boolean => moved !== undefined && mentions(lint, moved, name)
  const name = freeName([chain.root.name, 'subject'], isTaken)
  return [
    ...written.fixes,
    ...booleanTypesOf(assertion).map(type => rewrite(lint, type, '', [])),
    rewrite(lint, call.arguments[0], argumentText(lint, check.subject), [check.subject, ...written.kept]),
    { range: lint.sourceCode.getFirstToken(block.params[0])!.range, text: name },
    ...replacingCheck(lint, assertion, `${name}.${written.text}`, wouldNarrowLaterCode(lint, assertion, check)),
  ]
}

function canMoveInto(lint: Lint, block: FunctionNode, node: Node): boolean {
  if (suspends(lint, node, 'AwaitExpression') || suspends(lint, node, 'YieldExpression')) return false
  if (block.type === 'ArrowFunctionExpression') return true
  const needsOuterFunction = someNode(lint, node, ({ type }) => type === 'ThisExpression' || type === 'Super')
  return !needsOuterFunction && !mentions(lint, node, 'arguments')
}

/** After `is(Null)` the compiler takes `box.value` for null, also past the call that fills the box. */
function wouldNarrowLaterCode(lint: Lint, assertion: BooleanAssertion, { subject, method }: SpecificCheck): boolean {
  const { call, check } = assertion
  if (!isTypeScript(lint) || !narrowingMethods.has(method) || fateOf(check) !== 'returned') return false
  const root = ownersOf(subject).at(-1)!
  const variable = variableOf(lint, root)
  if (!variable) return root.type === 'ThisExpression' || root.type === 'Identifier'
  return variable.references.some(({ identifier }) => startOf(identifier as Node) > endOf(call))
}

function replacingCheck(lint: Lint, { block, check }: BooleanAssertion, text: string, dropResult: boolean): Rule.Fix[] {
  if (!dropResult) return [rewrite(lint, check, text, [])]
  if (block.body.type === 'BlockStatement') {
    const statement = parentOf(check)
    const semicolon = lint.sourceCode.getLastToken(statement)!.value === ';' ? ';' : ''
    return [rewrite(lint, statement, text + semicolon, [])]
  }
  const isParenthesised = endOf(check) < endOf(block)
  return [rewrite(lint, check, isParenthesised ? `void ${text}` : `{ ${text} }`, [])]
}
