import type { Operand } from '../operands/operand'
import { PRIMITIVES, StaticType } from '../operands/static-type'
import { type Claim, expectPositive } from './claim'
import { block, type Check, check, type Code, negatedIf, NeverFails, NoPort, ours, patternFor, when } from './code'
import { deeplyEqual, type Equality, tagsFor, translated, WITHOUT_CLASSES } from './equality'

const containing = ({ negated }: Claim, ...args: Code[]): Check[] => [
  check(negated ? 'doesntContain' : 'contains', ...args),
]

export function expectNotSticky({ node }: Operand): void {
  if (node.type === 'RegExpLiteral' && node.flags.includes('y')) throw new NoPort('its pattern is sticky')
}

export function matchesPattern({ negated }: Claim, pattern: Operand): Check[] {
  expectNotSticky(pattern)
  return [check(negated ? 'doesntMatch' : 'matches', pattern)]
}

/** `indexOf`: a part of a text, or an element by `===`. */
export function containsIdentical(claim: Claim, item: Operand): Check[] {
  const { subject, negated } = claim
  if (item.string === '' && subject.mayBe('string')) {
    throw negated ? new NoPort("every text contains ''") : new NeverFails("every text contains ''")
  }
  const isByValue = item.is(...PRIMITIVES) || subject.is('string') || holdsOnlyPrimitives(subject)
  return containing(claim, item, ...when(!isByValue, ours('ByIdentity')))
}

/** A part of a text. A pattern keeps a list that has this element from passing. */
export function containsText(claim: Claim, part: Operand): Check[] {
  const pattern = claim.subject.is('string') ? undefined : patternFor(part)
  if (pattern) return [check(claim.negated ? 'doesntMatch' : 'matches', pattern)]
  return part.string === '' ? containsIdentical(claim, part) : containing(claim, part)
}

/** An element by deep equality. `contains` counts classes, so it serves only where none can be involved. */
export function containsEqual(claim: Claim, item: Operand, equality: Equality): Check[] {
  const { subject, negated } = claim
  if (item.isFieldless || (!subject.mayHold('instance') && !item.mayBe('instance') && !item.mayHold('instance'))) {
    return containing(claim, translated(item, equality), ...tagsFor(subject, item, [item], equality))
  }
  const element = new StaticType(['unknown'], subject.parts)
  return [
    check(
      negated ? 'none' : 'some',
      block('element', deeplyEqual({ subject: element, negated: false }, item, equality)),
    ),
  ]
}

const holdsOnlyPrimitives = (list: StaticType): boolean =>
  list.is('array', 'set') && new StaticType(['null', ...list.parts]).is(...PRIMITIVES)

export interface Members {
  readonly deep: boolean
  readonly ordered: boolean
  readonly subset: boolean
}

/** chai's `members`. */
export function hasMembers(claim: Claim, list: Operand, { deep, ordered, subset }: Members): Check[] {
  const { subject, negated } = claim
  if (subset && list.elements?.length === 0) throw new NeverFails('every list includes no members')
  const isByValue = deep || holdsOnlyPrimitives(list)
  if (isByValue && ordered && !subset) return deeplyEqual(claim, list, WITHOUT_CLASSES)
  if (deep && subject.holds('instance') && list.holds('record'))
    throw new NoPort('it takes instances for plain objects')
  const tags = isByValue ? tagsFor(subject, list, [list], WITHOUT_CLASSES) : [ours('ByIdentity')]
  const method = subset ? (ordered ? 'startsWith' : 'containsAllOf') : 'containsExactly'
  if (subset || !ordered) return [negatedIf(negated, check(method, list, ...tags))]
  expectPositive(claim)
  return [check(method, list, ...tags), check('and', ours('InTheSameOrder'))]
}

/** chai's `oneOf`, which goes by `===`. */
export function isOneOf({ subject, negated }: Claim, list: Operand): Check[] {
  const isByValue = holdsOnlyPrimitives(list) || subject.is(...PRIMITIVES)
  return [negatedIf(negated, check('isOneOf', list, ...when(!isByValue, ours('ByIdentity'))))]
}
