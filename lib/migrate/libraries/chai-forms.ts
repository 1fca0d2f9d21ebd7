import { byName, type Claim, expectPositive, form, type Form } from '../forms/claim'
import { call, check, type Check, NoPort, when } from '../forms/code'
import { constant, deeplyEqual, state, strictlyEqual, truthy, WITHOUT_CLASSES } from '../forms/equality'
import { inMessage, isClass, isMessage, notThrowing, type Thrown, throwing, unknownExpectation } from '../forms/errors'
import { equalField, hasEachField, identicalField, subsetField } from '../forms/fields'
import {
  containsEqual,
  containsIdentical,
  containsText,
  hasMembers,
  isOneOf,
  matchesPattern,
} from '../forms/membership'
import { adjectiveFor, type Order, orderOfNumbersOrDates, withinTolerance } from '../forms/numbers'
import {
  type Extent,
  hasKeys,
  hasLength,
  hasOwn,
  hasPath,
  hasValueAt,
  isEmpty,
  isTrueOf,
  keysOfPath,
  satisfies,
  stepsTo,
} from '../forms/properties'
import { hasNamedType, instanceOf } from '../forms/types'
import { Operand } from '../operands/operand'
import { holding, UNKNOWN } from '../operands/static-type'

/** A claim with the flags that the words before it have set, such as `deep`. */
export interface ChaiClaim extends Claim {
  readonly flags: ReadonlySet<string>
  /** Whether more assertions follow in the chain. */
  readonly continues: boolean
  /** Whether the next of them fails on `undefined`. */
  readonly needsValue: boolean
}

const chaiForm = form<ChaiClaim>

function eql(claim: Claim, expected: Operand): Check[] {
  const { subject } = claim
  if (subject instanceof Operand && /\.(match|exec)\(.*\)!?$/s.test(subject.origin.text) && expected.is('array')) {
    throw new NoPort('its subject is a match, whose index and input chai leaves out')
  }
  return deeplyEqual(claim, expected, WITHOUT_CLASSES)
}

const equalBy = ({ flags }: ChaiClaim): typeof eql => (flags.has('deep') ? eql : strictlyEqual)

const ordering = (order: Order, arity = 1): Form<ChaiClaim> =>
  chaiForm(arity, (claim, ...bounds) => {
    if (!claim.flags.has('length')) return orderOfNumbersOrDates(claim, order, ...bounds)
    const [adjective, holds] = adjectiveFor(order, bounds)
    return hasLength({ ...claim, negated: holds === claim.negated }, adjective)
  })

function hasProperty(claim: ChaiClaim, key: Operand, value?: Operand): Check[] {
  const { flags, continues, needsValue } = claim
  if (continues) expectPositive(claim)
  const keys = flags.has('nested') ? keysOfPath(key) : [key]
  if (flags.has('own') && value) expectPositive(claim)
  const own = when(flags.has('own'), key).flatMap(name => hasOwn(claim, name))
  if (value) return [...own, ...hasValueAt(claim, keys, value, equalBy(claim))]
  if (needsValue) return [...own, ...stepsTo(keys)]
  return [...(flags.has('own') ? own : hasPath(claim, keys)), ...when(continues, ...stepsTo(keys.slice(-1)))]
}

function includesNested(claim: ChaiClaim, literal: Operand): Check[] {
  const [field, ...more] = literal.node.type === 'ObjectExpression' ? literal.node.properties : []
  if (field?.type !== 'ObjectProperty' || more.length > 0) throw new NoPort('it names several paths, or none')
  return hasValueAt(claim, keysOfPath(literal.part(field.key)), literal.part(field.value), equalBy(claim))
}

/** `include` looks for a part of a text, an element of a list or fields of an object, as the subject has it. */
function includes(claim: ChaiClaim, item: Operand): Check[] {
  const { subject, flags } = claim
  if (flags.has('own')) throw new NoPort('own.include is not ported')
  if (flags.has('nested')) return includesNested(claim, item)
  const isDeep = flags.has('deep') && !item.is('string')
  const isList = subject.is('array', 'set')
  const isObject = !subject.mayBe('array', 'set', 'map', 'string')
  // No list holds an object literal itself, so that stands for fields. So does one for a thrown value, deep or not.
  if (isObject || (!isList && (!isDeep || flags.has('thrown')) && item.fields)) {
    return hasEachField(claim, item, isDeep ? equalField(WITHOUT_CLASSES) : identicalField)
  }
  if (subject.is('map')) {
    const values = { ...claim, subject: holding('array', [UNKNOWN]) }
    return [check('values'), ...includes(values, item)]
  }
  if (!isList && item.mayBe('record') && subject.mayBe('record')) {
    throw new NoPort('it is not known whether it looks for an element of a list or for fields of an object')
  }
  return isDeep ? containsEqual(claim, item, WITHOUT_CLASSES) : containsIdentical(claim, item)
}

function extentOf(flags: ChaiClaim['flags'], keys: readonly Operand[]): Extent {
  const isSingle = keys.length === 1 && keys[0].is('string')
  if (flags.has('any') || (flags.has('include') && isSingle)) return 'any'
  return flags.has('include') ? 'all' : 'exactly'
}

/** The arguments of `throw` and `rejectedWith`. chai passes over one that is `null` or `undefined`. */
export function expectedByChai(...given: (Operand | undefined)[]): Thrown {
  const [first, second] = given.filter(arg => arg && !/^(null|undefined)$/.test(arg.text))
  if (first === undefined) return {}
  if (second === undefined && isMessage(first)) return inMessage(first)
  if (isClass(first) || first.is('function')) return { type: first, ...(second && inMessage(second)) }
  if (first.is('error') && second === undefined) return { type: call('sameAs', first) }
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
  finite: claim => state(claim, 'Finite'),
  frozen: claim => isTrueOf(claim, 'Object.isFrozen'),
  sealed: claim => isTrueOf(claim, 'Object.isSealed'),
  extensible: claim => isTrueOf(claim, 'Object.isExtensible'),
})

/** Assertions that are called. Each also takes a message after the most arguments named here. */
export const CHAI_METHODS = byName<Form<ChaiClaim>>({
  'equal equals eq': chaiForm(1, (claim, expected) => equalBy(claim)(claim, expected)),
  'eql eqls': chaiForm(1, eql),
  'a an': chaiForm(1, (claim, type) => hasNamedType(claim, type.string?.toLowerCase())),
  'instanceof instanceOf': chaiForm(1, instanceOf),
  'above gt greaterThan': ordering('isGreaterThan'),
  'least gte greaterThanOrEqual': ordering('isGreaterThanOrEqualTo'),
  'below lt lessThan': ordering('isLessThan'),
  'most lte lessThanOrEqual': ordering('isLessThanOrEqualTo'),
  within: ordering('isBetween', 2),
  'closeTo approximately': chaiForm(2, withinTolerance),
  'length lengthOf': chaiForm(1, hasLength),
  'match matches': chaiForm(1, matchesPattern),
  string: chaiForm(1, containsText),
  'include includes contain contains': chaiForm(1, includes),
  'containSubset containsSubset': chaiForm(1, (claim, subset) =>
    subset.elements
      ? [check(claim.negated ? 'isNot' : 'is', subsetField(subset))]
      : hasEachField(claim, subset, subsetField),
  ),
  members: chaiForm(1, ({ flags, ...claim }, list) =>
    hasMembers(claim, list, { deep: flags.has('deep'), ordered: flags.has('ordered'), subset: flags.has('include') }),
  ),
  oneOf: chaiForm(1, (claim, list) => {
    if (claim.flags.has('deep') || claim.flags.has('include')) throw new NoPort('oneOf is ported only without flags')
    return isOneOf(claim, list)
  }),
  property: chaiForm([1, 2], hasProperty),
  'ownProperty haveOwnProperty': chaiForm([1, 2], (claim, key, value) =>
    hasProperty({ ...claim, flags: new Set([...claim.flags, 'own']) }, key, value),
  ),
  'keys key': chaiForm([1, Infinity], ({ flags, ...claim }, ...keys) => hasKeys(claim, keys, extentOf(flags, keys))),
  'throw throws Throw': chaiForm([0, 2], (claim, first, second) => {
    if (claim.continues) expectPositive(claim)
    return claim.negated ? notThrowing(claim, first) : throwing(expectedByChai(first, second))
  }),
  'satisfy satisfies': chaiForm(1, satisfies),
})
