import type { RuleDefinition } from '../create-rule'
import { keepsCompiling, rewriteAsSpecific } from '../fixes/boolean-subject'
import type { BooleanAssertion } from '../fixes/boolean-subject'
import { canBeSuggested, specificChecksFor } from '../fixes/specific-checks'
import type { SpecificCheck } from '../fixes/specific-checks'
import { chainOf, endOfChain, functionProviding } from '../library/contexts'
import type { Chain } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { comparisonOf, negate } from '../source/comparisons'
import { isFunction, soleExpressionOf, usageOf } from '../source/syntax'
import type { Call, Lint } from '../source/syntax'
import { argumentText, excerpt } from '../source/text'
import { literalOf } from '../source/values'
import { readsOf, variableHolding } from '../source/variables'

/** The checks that can ask for a boolean, and whether each asks for its argument or for the opposite. */
const booleanChecks = new Map<string | undefined, boolean>([
  ['is', true],
  ['isEqualTo', true],
  ['isSameAs', true],
  ['isNot', false],
  ['isNotEqualTo', false],
  ['isNotSameAs', false],
])

export const preferSpecificCheck: RuleDefinition = {
  description: 'Require a check on the value itself in place of a check on a comparison',
  meta: {
    type: 'suggestion',
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      booleanSubject: 'A failure here can only show true or false. {{advice}}',
      useCheck: 'Use {{check}}.',
      useOtherCheck: 'Use {{check}}, whose verdict differs for some values.',
    },
  },

  create: lint => ({
    CallExpression(call) {
      const assertion = soleCheckOf(lint, call)
      const expected = assertion && expectedBy(lint, assertion.chain)
      const comparison = expected === undefined ? undefined : comparisonOf(lint, call.arguments[0])
      if (!assertion || !comparison) return
      const checks = specificChecksFor(lint, expected ? comparison : negate(comparison))
      if (checks.length === 0) return

      const problem = {
        node: call.arguments[0],
        messageId: 'booleanSubject',
        data: { advice: adviceFor(lint, checks[0]) },
      }
      const offers = checks.filter(canBeSuggested).flatMap(check => {
        const fixes = rewriteAsSpecific(lint, assertion, check)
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

function adviceFor(lint: Lint, specific: SpecificCheck): string {
  const { check } = describe(lint, specific)
  return specific.onlyOn
    ? `If the value is ${specific.onlyOn}, check it with ${check}; otherwise give the whole condition to must(…).`
    : `Check the value itself, with ${check}.`
}

/** The one chain that a call of `mustSatisfy` or `assertThat` runs on its subject. */
function soleCheckOf(lint: Lint, call: Call): BooleanAssertion | undefined {
  const exported = call.arguments.length > 0 && exportNameOf(lint, call.callee)
  if (exported === 'assertThat') {
    const variable = variableHolding(lint, call)
    const uses = variable ? readsOf(variable) : [call]
    const check = uses.length === 1 ? endOfChain(lint, uses[0]) : undefined
    const chain = check && usageOf(check) !== 'used' ? chainOf(lint, check) : undefined
    return check && chain && { call, check, chain }
  }
  const block = call.arguments[1]
  if (exported !== 'mustSatisfy' || !isFunction(block)) return undefined
  const check = soleExpressionOf(block)
  const chain = check && chainOf(lint, check)
  const isOnSubject = chain?.root.type === 'Identifier' && functionProviding(lint, chain) === block
  return check && isOnSubject ? { call, block, check, chain } : undefined
}

/** The boolean that a chain asks for, if it does nothing else. */
function expectedBy(lint: Lint, { links }: Chain): boolean | undefined {
  const negated = links[0]?.name === 'not'
  const [link, ...rest] = negated ? links.slice(1) : links
  if (link?.call?.arguments.length !== 1 || rest.length > 0 || !booleanChecks.has(link.name)) return undefined
  const [argument] = link.call.arguments
  const adjective = exportNameOf(lint, argument)
  const value = adjective === 'Truthy' || (adjective !== 'Falsy' && literalOf(lint, argument)?.value)
  return typeof value === 'boolean' ? (value === booleanChecks.get(link.name)) !== negated : undefined
}
