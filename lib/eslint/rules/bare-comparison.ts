import type { Rule } from 'eslint'
import { blockOf, chainOf, contentOwnerOf, contextParameterOf, isUncalled } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { importOf } from '../library/imports'
import { checkText, specificChecksFor } from '../library/specific-checks'
import { comparisonOf, reverse } from '../source/comparisons'
import { endOf, keyOf, ownersOf, parentOf, someNode, startOf, unwrap, withWrappers } from '../source/syntax'
import type { FunctionNode, Lint, Node } from '../source/syntax'
import { excerpt, haveSameTokens, insertion, rewrite } from '../source/text'
import { variableNamed, variableOf } from '../source/variables'

type Suggestion = Rule.SuggestionReportDescriptor

/** Whether an expression does nothing but work out a boolean. */
export function isBareTest(lint: Lint, node: Node): boolean {
  const test = unwrap(node)
  if (test.type === 'LogicalExpression') return isBareTest(lint, test.left) && isBareTest(lint, test.right)
  if (test.type === 'UnaryExpression') return test.operator === '!' && isBareTest(lint, test.argument)
  if (test.type === 'BinaryExpression' && test.operator === 'in') return true
  const comparison = comparisonOf(lint, test)
  if (comparison?.relation !== 'includes') return comparison !== undefined
  // On anything but the subject, `includes` could be a user's check or helper.
  return ownersOf(comparison.subject).some(owner => contentOwnerOf(lint, owner))
}

/** The checks that a bare comparison in this block was probably meant to be. */
export function checkSuggestions(lint: Lint, test: Node, block: FunctionNode): Suggestion[] {
  const entry = entryAround(lint, block)
  if (!entry) return []
  const specific = specificSuggestions(lint, test, block, entry)
  if (specific.length > 0 || takesContextForValue(lint, test)) return specific

  const must = importOf(lint, 'must', entry, test)
  if (!must) return []
  const fixes = [...must.fixes, insertion(startOf(test), `${must.text}(`), insertion(endOf(test), ')')]
  return [{ messageId: 'useCheck', data: { check: `${must.text}(…)` }, fix: () => fixes }]
}

function specificSuggestions(lint: Lint, test: Node, block: FunctionNode, entry: Node): Suggestion[] {
  const written = comparisonOf(lint, test)
  const comparison = written && (contextFor(lint, written.subject, block) ? written : reverse(written))
  if (!comparison || takesContextForValue(lint, comparison.operand)) return []

  return specificChecksFor(lint, comparison).flatMap(check => {
    const context = contextFor(lint, check.subject, block)
    const call = checkText(lint, check, entry, test)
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
  const taken = blockOf(lint, block)
  const parameter = contextParameterOf(lint, block)
  if (taken?.taker !== 'mustSatisfy' || !parameter) return undefined
  const subject = unwrap(taken.call.arguments[0])
  const [here, there] = [value, subject].map(node => ownersOf(node).at(-1)!)
  const isSame =
    here.type === 'Identifier' &&
    haveSameTokens(lint, value, subject) &&
    variableOf(lint, here) === variableOf(lint, there)
  const isInReach = variableNamed(lint, parameter.name, value) === variableOf(lint, parameter)
  return isSame && isInReach ? parameter.name : undefined
}

/** As in `it % 2`, which no wrapping can mend. */
function takesContextForValue(lint: Lint, test: Node): boolean {
  return someNode(lint, test, node => {
    if (!chainOf(lint, node)) return false
    const parent = parentOf(withWrappers(node))
    return !chainOf(lint, parent) && !contentOwnerOf(lint, parent)
  })
}

/** The export whose call holds this node, as the file writes it. */
function entryAround(lint: Lint, node: Node): Node | undefined {
  return lint.sourceCode
    .getAncestors(node)
    .flatMap(ancestor => (ancestor.type === 'CallExpression' ? [ancestor.callee as Node] : []))
    .findLast(callee => exportNameOf(lint, callee))
}
