import type { RuleDefinition } from '../create-rule'
import { callTakingBlock, chainOf, functionProviding, wholeChainOf } from '../library/contexts'
import type { Chain } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { keyOf, unwrap } from '../source/syntax'
import type { Lint, Node } from '../source/syntax'
import { haveSameTokens } from '../source/text'
import { isNewObject, literalOf } from '../source/values'
import { soleValueOf, variableOf, writesTo } from '../source/variables'
import type { Variable } from '../source/variables'

export const noConstantCheck: RuleDefinition = {
  description: 'Disallow checks that hold whatever the code under test does',
  meta: {
    type: 'problem',
    messages: {
      newObject: 'Nothing is the same as an object that is made here, so this always holds. {{advice}}',
      sameValue: 'This compares the subject with itself, so it always holds.',
      anySize: 'Every length and size is 0 or more, so this always holds. Was "greater than" meant?',
      assignment: 'This assigns where a comparison was probably meant. Write ===.',
    },
  },

  create: lint => ({
    CallExpression(call) {
      const [argument] = call.arguments
      if (!argument) return
      const value = unwrap(argument)
      if (exportNameOf(lint, call.callee) === 'must') return inspectCondition(lint, value)
      const chain = chainOf(lint, call)
      const name = chain?.links.at(-1)?.name
      if (!chain || !name) return

      const negated = (chain.links.at(-2)?.name === 'not') !== /^(isNot|doesnt)/.test(name)
      const isByIdentity = call.arguments.some(tag => exportNameOf(lint, tag) === 'ByIdentity')
      if (negated && /^is(Not)?SameAs$/.test(name) && isNewObject(lint, value)) {
        lint.report({ node: argument, messageId: 'newObject', data: { advice: 'Use isNotEqualTo.' } })
      } else if (negated && isByIdentity && /^(contains|doesntContain)$/.test(name) && isNewObject(lint, value)) {
        lint.report({ node: argument, messageId: 'newObject', data: { advice: 'Leave out ByIdentity.' } })
      } else if (!negated && /^is(EqualTo|EquivalentTo|SameAs)?$/.test(name)) {
        const subject = unmovedSubjectOf(lint, chain)
        if (subject && isSameValue(lint, subject, value)) lint.report({ node: argument, messageId: 'sameValue' })
      } else if (
        !negated &&
        name === 'isGreaterThanOrEqualTo' &&
        isSizeAndZero(lint, unmovedSubjectOf(lint, chain), value)
      ) {
        lint.report({ node: argument, messageId: 'anySize' })
      }
    },
  }),
}

function inspectCondition(lint: Lint, condition: Node): void {
  if (condition.type === 'AssignmentExpression') return lint.report({ node: condition, messageId: 'assignment' })
  if (condition.type !== 'BinaryExpression') return
  const [left, right] = [condition.left, condition.right].map(unwrap)
  if (condition.operator === '!==' && (isNewObject(lint, left) || isNewObject(lint, right))) {
    lint.report({ node: condition, messageId: 'newObject', data: { advice: 'Use isNotEqualTo.' } })
  } else if (/^(===?|[<>]=)$/.test(condition.operator) && isSameValue(lint, left, right)) {
    lint.report({ node: condition, messageId: 'sameValue' })
  } else if (condition.operator === '>=' && isSizeAndZero(lint, left, right)) {
    lint.report({ node: condition, messageId: 'anySize' })
  }
}

function isSizeAndZero(lint: Lint, subject: Node | undefined, bound: Node): boolean {
  const isSize = subject?.type === 'MemberExpression' && /^(length|size)$/.test(keyOf(subject) ?? '')
  return isSize && literalOf(lint, bound)?.value === 0
}

/** The expression that was given as the subject, if the chain's check is its first link. */
function unmovedSubjectOf(lint: Lint, chain: Chain): Node | undefined {
  const { root, links } = wholeChainOf(lint, chain)
  if (links.length > 1) return undefined
  if (root.type === 'CallExpression') return root.arguments[0]
  const block = functionProviding(lint, chain)
  const given = block && callTakingBlock(lint, block)
  return given?.name === 'mustSatisfy' ? given.call.arguments[0] : undefined
}

/** Two reads of one variable that never changes, or the same literal twice. A getter or a call may give new values. */
function isSameValue(lint: Lint, first: Node, second: Node): boolean {
  const [a, b] = [first, second].map(unwrap)
  if (literalOf(lint, a)) return a.type === 'Literal' && haveSameTokens(lint, a, b)
  const variable = originalOf(lint, a)
  return variable !== undefined && variable === originalOf(lint, b)
}

/** The variable that a name stands for, past copies such as `const before = lines`. None of them may change. */
function originalOf(lint: Lint, node: Node, seen: Variable[] = []): Variable | undefined {
  const variable = variableOf(lint, node)
  if (!variable || seen.includes(variable)) return undefined
  const value = soleValueOf(variable)
  const isConstant = writesTo(variable).every(write => write === variable.identifiers[0])
  if (!isConstant) return undefined
  return (value && originalOf(lint, unwrap(value), [...seen, variable])) ?? variable
}
