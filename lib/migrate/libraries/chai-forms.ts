import { byName, type Claim, expectPositive, form, type Form } from '../forms/claim'
import { check, type Check, Left, ours, quoted, when } from '../forms/code'
import { constant, deeplyEqual, state, strictlyEqual, truthy, WITHOUT_CLASSES } from '../forms/equality'
import {
  hasInMessage,
  isClass,
  isMessage,
  notThrowing,
  type Thrown,
  throwing,
  unknownExpectation,
} from '../forms/errors'
import { equalField, hasEachField, identicalField } from '../forms/fields'
import {
  containsEqual,
  containsIdentical,
  containsText,
  hasMembers,
  isOneOf,
  isOneOfTypes,
  isText,
  matchesPattern,
  notInHole,
} from '../forms/membership'
import { type Order, orderOfNumbersOrDates, withinTolerance } from '../forms/numbers'
import {
  COUNT,
  type Extent,
  hasKeys,
  hasLength,
  hasOwn,
  hasPath,
  hasValueAt,
  isEmpty,
  isNumber,
  isTrueOf,
  keysOfPath,
  stepsTo,
  stepToLength,
} from '../forms/properties'
import { hasNamedType, instanceOf } from '../forms/types'
import type { Operand } from '../operands/operand'

/** A claim with the flags that the words before it have set, such as `deep`. */
export interface ChaiClaim extends Claim {
  readonly flags: ReadonlySet<string>
  /** Whether more assertions follow in the chain. */
  readonly continues: boolean
}

const chaiForm = form<ChaiClaim>

const equalBy =
  ({ flags }: ChaiClaim) =>
  (claim: Claim, expected: Operand): Check[] =>
    flags.has('deep') ? deeplyEqual(claim, expected, WITHOUT_CLASSES) : strictlyEqual(claim, expected)

const isSized = ({ subject }: Claim): boolean => subject.is('set', 'map')

const ordering = (order: Order, arity = 1): Form<ChaiClaim> =>
  chaiForm(arity, (claim, ...bounds) => {
    if (!claim.flags.has('length')) return orderOfNumbersOrDates(claim, order, ...bounds)
    const isCount = isSized(claim) || claim.subject.is('string', 'array')
    return [
      isSized(claim) ? check('property', quoted('size')) : stepToLength(),
      ...when(!isCount, isNumber()),
      ...orderOfNumbersOrDates({ subject: COUNT, negated: claim.negated }, order, ...bounds),
    ]
  })

function hasProperty(claim: ChaiClaim, key: Operand, value?: Operand): Check[] {
  const { flags, continues } = claim
  if (continues) expectPositive(claim)
  const keys = flags.has('nested') ? keysOfPath(key) : [key]
  const own = when(flags.has('own'), key).flatMap(name => hasOwn(claim, name))
  if (value) return [...own, ...hasValueAt(claim, keys, value, equalBy(claim))]
  return [...(flags.has('own') ? own : hasPath(claim, keys)), ...when(continues, ...stepsTo(keys.slice(-1)))]
}

function includesNested(claim: ChaiClaim, literal: Operand): Check[] {
  const [field, ...more] = literal.node.type === 'ObjectExpression' ? literal.node.properties : []
  if (field?.type !== 'ObjectProperty' || more.length > 0) throw new Left('it names several paths, or none')
  return hasValueAt(claim, keysOfPath(literal.part(field.key)), literal.part(field.value), equalBy(claim))
}

/** `include` looks for a part of a text, an element of a list or fields of an object, as the subject has it. */
function includes(claim: ChaiClaim, item: Operand): Check[] {
  const { subject, flags } = claim
  if (flags.has('own')) throw new Left('own.include is not ported')
  if (flags.has('nested')) return includesNested(claim, item)
  const isDeep = flags.has('deep') && !item.is('string')
  const isList = subject.is('array', 'set')
  const isObject = !subject.mayBe('array', 'set', 'map', 'string')
  // No list holds an object literal itself, so that stands for fields. So does one for a thrown value, deep or not.
  if (isObject || (!isList && (!isDeep || flags.has('thrown')) && item.fields)) {
    // A thrown value has the type `unknown`, on which `hasFields` does not compile.
    const narrowing = when(flags.has('thrown'), check('isOfType', quoted('object')))
    const guard = when(!isObject, ...narrowing, check('isNotOfType', 'Array'))
    return [...guard, ...hasEachField(claim, item, isDeep ? equalField(WITHOUT_CLASSES) : identicalField)]
  }
  if (subject.is('map')) {
    if (isDeep || !item.is('string')) throw new Left("it looks among a map's values")
    return [check('values'), ...containsText(claim, item)]
  }
  if (!isList && item.mayBe('record') && subject.mayBe('record')) {
    throw new Left('it is not known whether it looks for an element of a list or for fields of an object')
  }
  const guard = isOneOfTypes(subject, ['String', 'Array', 'Set'])
  if (isDeep) return [...guard, ...containsEqual(claim, item, WITHOUT_CLASSES)]
  return [...guard, ...containsIdentical(claim, item), ...notInHole(claim, item)]
}

function extentOf(flags: ChaiClaim['flags'], keys: readonly Operand[]): Extent {
  const isSingle = keys.length === 1 && keys[0].is('string')
  if (flags.has('any') || (flags.has('include') && isSingle)) return 'any'
  return flags.has('include') ? 'all' : 'exactly'
}

/** The arguments of `throw` and `rejectedWith`. Some versions of chai take a falsy exception for none. */
export function expectedByChai(first?: Operand, second?: Operand): Thrown {
  if (first === undefined) return { type: ours('Truthy'), checks: [] }
  if (second === undefined && isMessage(first)) return { checks: hasInMessage(first) }
  if (isClass(first)) return { type: first, checks: second ? hasInMessage(second) : [] }
  if (first.is('error') && second === undefined) return { checks: [check('isSameAs', first)] }
  throw unknownExpectation()
}

/** Assertions that are properties, such as `to.be.true`. */
export const CHAI_PROPERTIES = byName<(claim: ChaiClaim) => Check[]>({
  ok: truthy,
  true: claim => constant(claim, 'true'),
  false: claim => constant(claim, 'false'),
  null: claim => constant(claim, 'null'),
  undefined: claim => constant(claim, 'undefined'),
  NaN: claim => constant(claim, 'NaN'),
  'exist exists': ({ subject, negated }) => state({ subject, negated: !negated }, 'Nullish'),
  empty: isEmpty,
  finite: claim => [...when(claim.subject.mayBe('bigint'), isNumber()), ...state(claim, 'Finite')],
  frozen: claim => isTrueOf(claim, 'Object.isFrozen'),
  sealed: claim => isTrueOf(claim, 'Object.isSealed'),
  extensible: claim => isTrueOf(claim, 'Object.isExtensible'),
})

/** Assertions that are called. Each also takes a message after the most arguments named here. */
export const CHAI_METHODS = byName<Form<ChaiClaim>>({
  'equal equals eq': chaiForm(1, (claim, expected) => equalBy(claim)(claim, expected)),
  'eql eqls': chaiForm(1, (claim, expected) => deeplyEqual(claim, expected, WITHOUT_CLASSES)),
  'a an': chaiForm(1, (claim, type) => hasNamedType(claim, type.string?.toLowerCase())),
  'instanceof instanceOf': chaiForm(1, instanceOf),
  'above gt greaterThan': ordering('isGreaterThan'),
  'least gte greaterThanOrEqual': ordering('isGreaterThanOrEqualTo'),
  'below lt lessThan': ordering('isLessThan'),
  'most lte lessThanOrEqual': ordering('isLessThanOrEqualTo'),
  within: ordering('isBetween', 2),
  'closeTo approximately': chaiForm(2, withinTolerance),
  'length lengthOf': chaiForm(1, (claim, length) =>
    isSized(claim) ? [check(claim.negated ? 'not.hasSize' : 'hasSize', length)] : hasLength(claim, length),
  ),
  'match matches': chaiForm(1, matchesPattern),
  string: chaiForm(1, (claim, part) => {
    if (!part.is('string')) throw new Left('what it looks for in a text is not known to be a string')
    return [...isText(claim.subject), ...containsText(claim, part)]
  }),
  'include includes contain contains': chaiForm(1, includes),
  members: chaiForm(1, ({ flags, ...claim }, list) =>
    hasMembers(claim, list, { deep: flags.has('deep'), ordered: flags.has('ordered'), subset: flags.has('include') }),
  ),
  oneOf: chaiForm(1, (claim, list) => {
    if (claim.flags.has('deep') || claim.flags.has('include')) throw new Left('oneOf is ported only without flags')
    return isOneOf(claim, list)
  }),
  property: chaiForm([1, 2], hasProperty),
  'ownProperty haveOwnProperty': chaiForm([1, 2], (claim, key, value) =>
    hasProperty({ ...claim, flags: new Set([...claim.flags, 'own']) }, key, value),
  ),
  'keys key': chaiForm([1, Infinity], ({ flags, ...claim }, ...keys) => hasKeys(claim, keys, extentOf(flags, keys))),
  'throw throws Throw': chaiForm([0, 2], (claim, first, second) => {
    if (claim.continues) expectPositive(claim)
    return claim.negated ? notThrowing(claim) : throwing(expectedByChai(first, second))
  }),
  'satisfy satisfies': chaiForm(1, isTrueOf),
})
