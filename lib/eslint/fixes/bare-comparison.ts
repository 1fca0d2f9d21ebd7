import { blockCallOf, chainOf, contentOwnerOf, contextParameterOf, isUncalled } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { comparisonOf, reverse } from '../source/comparisons'
import { ancestorsOf, baseOf, consumerOf, endOf, keyOf, nodesIn, prefixesOf, startOf, unwrap } from '../source/syntax'
import type { FunctionNode, Lint, Node } from '../source/syntax'
import { excerpt, haveSameTokens, insertion, rewrite } from '../source/text'
import type { Suggestion } from '../source/text'
import { variableNamed, variableOf } from '../source/variables'
import { importOf } from './imports'
import { canBeSuggested, checkText, specificChecksFor } from './specific-checks'

/** Whether an expression does nothing but work out a boolean. */
export function isBareComparison(lint: Lint, node: Node): boolean {
  const test = unwrap(node)
  if (test.type === 'LogicalExpression') return isBareComparison(lint, test.left) && isBareComparison(lint, test.right)
  if (test.type === 'UnaryExpression') return test.operator === '!' && isBareComparison(lint, test.argument)
  if (test.type === 'BinaryExpression' && test.operator === 'in') return true
  const comparison = comparisonOf(lint, test)
  if (comparison?.relation !== 'includes') return comparison !== undefined
  // On anything but the subject, `includes` could be a user's check or helper.
  return prefixesOf(comparison.subject).some(part => contentOwnerOf(lint, part))
}

/** The checks that a bare comparison in this block was probably meant to be. */
export function checkSuggestions(lint: Lint, test: Node, block: FunctionNode): Suggestion[] {
  const sibling = exportAround(lint, block)
  if (!sibling) return []
  const specific = specificSuggestions(lint, test, block, sibling)
  if (specific.length > 0 || takesContextForValue(lint, test)) return specific

  const must = importOf(lint, 'must', sibling, test)
  if (!must) return []
  const fixes = [...must.fixes, insertion(startOf(test), `${must.text}(`), insertion(endOf(test), ')')]
  return [{ messageId: 'useCheck', data: { check: `${must.text}(…)` }, fix: () => fixes }]
}

function specificSuggestions(lint: Lint, test: Node, block: FunctionNode, sibling: Node): Suggestion[] {
  const written = comparisonOf(lint, test)
  const comparison = written && (contextFor(lint, written.subject, block) ? written : reverse(written))
  if (!comparison || takesContextForValue(lint, comparison.operand)) return []

  return specificChecksFor(lint, comparison)
    .filter(canBeSuggested)
    .flatMap(check => {
      const context = contextFor(lint, check.subject, block)
      const call = checkText(lint, check, sibling, test)
      if (!context || !call) return []
      const text = `${context.text}.${call.text}`
      const fixes = [...call.fixes, rewrite(lint, test, text, [...context.kept, ...call.kept])]
      return [{ messageId: 'useCheck', data: { check: excerpt(text) }, fix: () => fixes }]
    })
}

/** The source of a chain whose subject is the value of `node`. */
function contextFor(lint: Lint, node: Node, block: FunctionNode): { text: string; kept: Node[] } | undefined {
  const value = unwrap(node)
  const chain = chainOf(lint, value)
  const owner = chain && !chain.links.some(isUncalled) ? value : contentOwnerOf(lint, value)
  if (owner) return { text: lint.sourceCode.getText(unwrap(owner)), kept: [unwrap(owner)] }

  const name = contextNameFor(lint, value, block)
  if (name) return { text: name, kept: [] }
  if (value.type !== 'MemberExpression' || keyOf(value) === undefined) return undefined
  const whole = contextFor(lint, value.object, block)
  const key = value.computed ? lint.sourceCode.getText(value.property) : `'${keyOf(value)}'`
  return whole && { text: `${whole.text}.property(${key})`, kept: whole.kept }
}

/** The block's `it`, if `value` repeats the variable that was handed to `mustSatisfy`. */
function contextNameFor(lint: Lint, value: Node, block: FunctionNode): string | undefined {
  const given = blockCallOf(lint, block)
  const parameter = contextParameterOf(lint, block)
  if (given?.name !== 'mustSatisfy' || !parameter) return undefined
  const subject = unwrap(given.call.arguments[0])
  const [here, there] = [value, subject].map(baseOf)
  const isSame =
    here.type === 'Identifier' &&
    haveSameTokens(lint, value, subject) &&
    variableOf(lint, here) === variableOf(lint, there)
  const isInReach = variableNamed(lint, parameter.name, value) === variableOf(lint, parameter)
  return isSame && isInReach ? parameter.name : undefined
}

/** As in `it % 2`, which no wrapping can fix. */
function takesContextForValue(lint: Lint, test: Node): boolean {
  return nodesIn(lint, test).some(node => {
    if (!chainOf(lint, node)) return false
    const parent = consumerOf(node)
    return !chainOf(lint, parent) && !contentOwnerOf(lint, parent)
  })
}

/** The export whose call holds this node, as the file writes it. */
function exportAround(lint: Lint, node: Node): Node | undefined {
  const calleeOf = (call: Node): Node => {
    const start = chainOf(lint, call)?.root ?? call
    return start.type === 'CallExpression' ? start.callee : start
  }
  return ancestorsOf(node)
    .filter(ancestor => ancestor.type === 'CallExpression')
    .map(calleeOf)
    .find(callee => exportNameOf(lint, callee))
}
