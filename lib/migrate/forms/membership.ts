import type { Operand } from '../operands/operand'
import { PRIMITIVES, type Shape, UNKNOWN } from '../operands/shape'
import { type Claim, expectPositive } from './claim'
import {
  again,
  arrow,
  block,
  call,
  type Check,
  check,
  code,
  Left,
  negatedIf,
  NeverFails,
  ours,
  quoted,
  when,
} from './code'
import { comparison, deeplyEqual, type Depth, needsPedantic, WITH_CLASSES, WITHOUT_CLASSES } from './equality'

export const isText = (subject: Shape): Check[] => when(!subject.is('string'), check('isOfType', quoted('string')))

const isArray = (subject: Shape): Check[] => when(!subject.is('array'), check('isOfType', 'Array'))

const isNoText = (subject: Shape): Check[] => when(subject.mayBe('string'), check('isNotOfType', quoted('string')))

/** chai looks for members in fewer kinds of collection than we do. A map's members are its values there. */
export function isOneOfTypes(subject: Shape, types: readonly string[]): Check[] {
  if (!subject.mayBe('exotic', 'map')) return []
  const [first, ...others] = types.map(type => call('ofType', type))
  return [check('is', [first, others.map(other => code`.or(${other})`)])]
}

/** A part of a text, or an element of a list. */
export function containsText({ subject, negated }: Claim, part: Operand): Check[] {
  if (part.string === '' && subject.mayBe('string')) {
    throw negated ? new Left("every text contains ''") : new NeverFails("every text contains ''")
  }
  return [check(negated ? 'doesntContain' : 'contains', part)]
}

/** `indexOf`: a part of a text, or an element by `===`. */
export function containsIdentical(claim: Claim, item: Operand): Check[] {
  const { subject, negated } = claim
  if (item.is('string')) return containsText(claim, item)
  if (subject.is('string')) throw new Left('what it looks for in a text is not known to be a string')
  if (subject.mayBe('string') && item.mayBe('string')) {
    throw new Left('it is not known whether it looks for a part of a text or an element of a list')
  }
  const isPrimitive = item.is(...PRIMITIVES)
  if (!isPrimitive && item.mayBe('zero') && subject.mayHold('zero')) expectPositive(claim)
  return [
    ...isNoText(subject),
    check(negated ? 'doesntContain' : 'contains', item, ...when(!isPrimitive, ours('ByIdentity'))),
    ...when(!negated && item.mayBe('nan') && subject.mayHold('nan'), check('doesntContain', 'NaN')),
  ]
}

/** chai finds no `undefined` in a hole, where we and Jest do. */
export function notInHole({ subject, negated }: Claim, item: Operand): Check[] {
  if (negated || !item.mayBe('undefined') || !subject.mayBe('array') || !subject.mayHold('undefined')) return []
  return [
    check(
      'has',
      arrow('list', list => code`${list}.indexOf(${again(item)}) >= 0`),
    ),
  ]
}

/** An element by deep equality. */
export function containsEqual(claim: Claim, item: Operand, depth: Depth): Check[] {
  const { subject, negated } = claim
  if (item.is(...PRIMITIVES) && (negated || !item.mayBe('zero'))) {
    return [...isNoText(subject), check(negated ? 'doesntContain' : 'contains', item)]
  }
  if (!negated) return [check('some', block('element', deeplyEqual({ subject: UNKNOWN, negated }, item, depth)))]
  return [check('each', block('element', deeplyEqual(claim, item, depth)), ours('AllowingEmpty'))]
}

const holdsOnlyPrimitives = (list: Operand): boolean =>
  list.elements?.every(element => element.is(...PRIMITIVES)) === true

const mayListNaN = (list: Operand): boolean =>
  list.elements?.some(element => element.mayBe('nan')) ?? list.mayHold('nan')

export interface Members {
  readonly deep: boolean
  readonly ordered: boolean
  readonly subset: boolean
}

/** chai's `members`. */
export function hasMembers(claim: Claim, list: Operand, { deep, ordered, subset }: Members): Check[] {
  const { subject } = claim
  expectPositive(claim)
  if (subset && list.elements?.length === 0) throw new NeverFails('every list includes no members')
  if (deep && ordered && !subset) return [...isArray(subject), comparison(subject, list, list, WITHOUT_CLASSES)]
  const tags = deep
    ? when(needsPedantic(subject, list, WITH_CLASSES), ours('Pedantic'))
    : when(!holdsOnlyPrimitives(list), ours('ByIdentity'))
  const method = subset ? (ordered ? 'startsWith' : 'containsAllOf') : 'containsExactly'
  return [
    ...isArray(subject),
    check(method, list, ...tags),
    ...when(ordered && !subset, check('and', ours('InTheSameOrder'))),
    ...when(!deep && mayListNaN(list) && subject.mayHold('nan'), check('doesntContain', 'NaN')),
  ]
}

/** chai's `oneOf`, which goes by `===`. */
export function isOneOf(claim: Claim, list: Operand): Check[] {
  const { subject, negated } = claim
  const byValue = holdsOnlyPrimitives(list) || subject.is(...PRIMITIVES)
  if (!byValue) expectPositive(claim)
  return [
    negatedIf(negated, check('isOneOf', list, ...when(!byValue, ours('ByIdentity')))),
    ...when(!negated && subject.mayBe('nan') && mayListNaN(list), check('isNotSameAs', 'NaN')),
  ]
}

export function matchesPattern({ negated }: Claim, pattern: Operand): Check[] {
  const { node } = pattern
  if (node.type === 'RegExpLiteral' && node.flags.includes('y')) throw new Left('its pattern is sticky')
  return [check(negated ? 'doesntMatch' : 'matches', pattern)]
}
