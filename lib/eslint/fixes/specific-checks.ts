import { blockCallOf } from '../library/contexts'
import type { Comparison, Order } from '../source/comparisons'
import { qualifiedNameOf } from '../source/qualified-names'
import { ancestorsOf, stringOf, unwrap } from '../source/syntax'
import type { Lint, Node } from '../source/syntax'
import { argumentText } from '../source/text'
import type { Fix } from '../source/text'
import { certainTypeOf, isConstantNumber, likelyTypeOf, literalOf } from '../source/values'
import { definitionOf, isGlobal, variableOf } from '../source/variables'
import { importOf } from './imports'

/** A check that makes the claim of a comparison. */
export interface SpecificCheck {
  subject: Node
  method: string
  /** An expression of the user's, or the name of an adjective. */
  argument: Node | string
  /** Whether it passes for exactly the values that the comparison is true for. */
  exact: boolean
  /** What the subject has to be for the check to exist, where the source does not show that it is. */
  onlyOn?: 'a list or text' | 'a number'
}

const numberChecks: Record<Order, string> = {
  '<': 'isLessThan',
  '<=': 'isLessThanOrEqualTo',
  '>': 'isGreaterThan',
  '>=': 'isGreaterThanOrEqualTo',
}
const dateChecks: Record<Order, string> = { '<': 'isBefore', '<=': 'not.isAfter', '>': 'isAfter', '>=': 'not.isBefore' }
const typeNames = new Set(['bigint', 'boolean', 'function', 'number', 'object', 'string', 'symbol', 'undefined'])

/** The checks that could replace a comparison, best first. There are none where the library has no word for it. */
export function specificChecksFor(lint: Lint, comparison: Comparison): SpecificCheck[] {
  switch (comparison.relation) {
    case '===':
    case '==':
      return equalityChecks(lint, comparison)
    case 'typeof':
      return typeNameChecks(lint, comparison)
    case 'instanceof':
      return [typeCheck(lint, comparison, isOrdinaryClass(lint, comparison.operand))]
    case 'includes':
      return inclusionChecks(lint, comparison)
    default:
      return orderChecks(lint, comparison, comparison.relation)
  }
}

/** Whether a check may be offered as an edit. Too many classes have an `includes` to guess that a subject is a list. */
export const canBeSuggested = ({ onlyOn }: SpecificCheck): boolean => onlyOn !== 'a list or text'

/** The source of a check after its context and dot, and the edits that import what it names. */
export function checkText(
  lint: Lint,
  { method, argument }: SpecificCheck,
  sibling: Node,
  at: Node,
): { text: string; fixes: Fix[]; kept: Node[] } | undefined {
  if (typeof argument !== 'string') {
    return { text: `${method}(${argumentText(lint, argument)})`, fixes: [], kept: [argument] }
  }
  const adjective = importOf(lint, argument, sibling, at)
  return adjective && { text: `${method}(${adjective.text})`, fixes: adjective.fixes, kept: [] }
}

function equalityChecks(lint: Lint, comparison: Comparison): SpecificCheck[] {
  const { subject, relation, operand, negated } = comparison
  const literal = literalOf(lint, operand)
  const strict = relation === '==='
  const equal = negated ? 'isNotEqualTo' : 'isEqualTo'

  // `isSameAs` parts from `===` on NaN and -0, and `isEqualTo` on NaN and objects.
  if (!literal) {
    const methods = [negated ? 'isNotSameAs' : 'isSameAs', equal]
    return methods.map(method => ({ subject, method, argument: operand, exact: false }))
  }
  if (literal.value === null || literal.value === undefined) {
    const strictAdjective = literal.value === null ? 'Null' : 'Undefined'
    return [adjectiveCheck(lint, comparison, strict ? strictAdjective : 'Nullish')]
  }
  return [{ subject, method: equal, argument: operand, exact: strict && !mayBeRefused(lint, comparison) }]
}

/** A negation that a promise would satisfy is a UsageError, since the promise was probably meant to be awaited. */
function mayBeRefused(lint: Lint, { subject, negated }: Comparison): boolean {
  return negated && !certainTypeOf(lint, subject) && definitionOf(lint, subject).type !== 'AwaitExpression'
}

function adjectiveCheck(lint: Lint, comparison: Comparison, adjective: string): SpecificCheck {
  const { subject, negated } = comparison
  const alsoRejectsUndefined = negated && adjective === 'Null'
  const exact = !alsoRejectsUndefined && !mayBeRefused(lint, comparison)
  return { subject, method: negated ? 'isNot' : 'is', argument: adjective, exact }
}

function typeCheck(lint: Lint, comparison: Comparison, isSameTest: boolean): SpecificCheck {
  const { subject, operand, negated } = comparison
  const exact = isSameTest && !mayBeRefused(lint, comparison)
  return { subject, method: negated ? 'isNotOfType' : 'isOfType', argument: operand, exact }
}

function typeNameChecks(lint: Lint, comparison: Comparison): SpecificCheck[] {
  const name = stringOf(comparison.operand)!
  // Only `typeof` can read a global that may not exist.
  if (!typeNames.has(name) || isGlobal(lint, unwrap(comparison.subject))) return []
  if (name === 'undefined') return [adjectiveCheck(lint, comparison, 'Undefined')]
  return [typeCheck(lint, comparison, name !== 'object')]
}

/** For a built-in class, `isOfType` also accepts primitives and the values of other realms. */
function isOrdinaryClass(lint: Lint, node: Node): boolean {
  const value = definitionOf(lint, node)
  if (value.type === 'ClassExpression' || variableOf(lint, value)?.defs[0].type === 'ClassName') return true
  return qualifiedNameOf(lint, value)?.module?.startsWith('.') ?? false
}

function inclusionChecks(lint: Lint, { subject, operand, negated }: Comparison): SpecificCheck[] {
  const part = literalOf(lint, operand)?.value
  if (unwrap(subject).type === 'ArrayExpression' && part === undefined) {
    return [{ subject: operand, method: negated ? 'not.isOneOf' : 'isOneOf', argument: subject, exact: false }]
  }
  // A Buffer or a user's class has an `includes` of its own, which `contains` knows nothing of.
  const likely = likelyTypeOf(lint, subject)
  if (likely && likely !== 'array' && likely !== 'string') return []
  // Elements compare by content, so only a primitive is found where `includes` finds it.
  const type = certainTypeOf(lint, subject)
  const exact = type === 'array' ? part !== undefined : type === 'string' && typeof part === 'string' && part !== ''
  const onlyOn = likely ? undefined : 'a list or text'
  return [{ subject, method: negated ? 'doesntContain' : 'contains', argument: operand, exact, onlyOn }]
}

function orderChecks(lint: Lint, { subject, operand, negated }: Comparison, order: Order): SpecificCheck[] {
  const types = [likelyTypeOf(lint, subject), likelyTypeOf(lint, operand)]
  if (types.includes('string') || types.includes('other')) return []
  const plain = (types.includes('date') ? dateChecks : numberChecks)[order]
  const method = negated ? `not.${plain}`.replace('not.not.', '') : plain
  // The operators convert strings and null to numbers, and their negations are true of NaN.
  const comparesNumbers = certainTypeOf(lint, subject) === 'number' && isConstantNumber(lint, operand)
  // On NaN the check does not apply, which a `none` or `not` around it tells from a failure.
  const mayBeNegated = negated || ancestorsOf(subject).some(node => blockCallOf(lint, node))
  const onlyOn = types.some(Boolean) ? undefined : 'a number'
  return [{ subject, method, argument: operand, exact: comparesNumbers && !mayBeNegated, onlyOn }]
}
