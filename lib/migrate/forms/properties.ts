import { Operand } from '../operands/operand'
import { holding, NULLISH, PRIMITIVES, UNKNOWN } from '../operands/static-type'
import { type Claim, expectPositive } from './claim'
import { arrow, type Check, check, type Code, code, joined, NoPort, negatedIf, ours, quoted, when } from './code'
import { state } from './equality'

/** The keys of a path such as `'a.b[0]'`. */
export function keysOfPath(path: Operand): Code[] {
  const text = path.string
  if (text === undefined) throw new NoPort('its path is not written out, so its keys are not known')
  if (!/^([\w$-]+|\[\d+\])(\.[\w$-]+|\[\d+\])*$/.test(text)) throw new NoPort('its path has escapes or unusual keys')
  const keys = text.match(/[\w$-]+/g)!
  return keys.length === 1 && keys[0] === text
    ? [path]
    : keys.map(key => (/^(0|[1-9]\d*)$/.test(key) ? key : quoted(key)))
}

export const stepsTo = (keys: readonly Code[]): Check[] => keys.map(key => check('property', key))

/** There is a property at the end of these keys. The chain ends on the object that has it. */
export function hasPath(claim: Claim, keys: readonly Code[]): Check[] {
  if (keys.length > 1) expectPositive(claim)
  return [...stepsTo(keys.slice(0, -1)), negatedIf(claim.negated, check('hasProperty', keys.at(-1)!))]
}

export const hasOwn = ({ negated }: Claim, key: Operand): Check[] => [
  negatedIf(
    negated,
    check(
      'has',
      arrow('object', object => code`Object.prototype.hasOwnProperty.call(${object}, ${key})`),
    ),
  ),
]

function asKey(key: Code): Code {
  const name = key instanceof Operand ? key.string : undefined
  if (name === undefined) return code`[${key}]`
  return /^(?!__proto__)[A-Za-z_$][\w$]*$/.test(name) ? name : code`[${key}]`
}

/** The property at the end of these keys passes a comparison. An absent one is not `undefined`. */
export function hasValueAt(
  claim: Claim,
  keys: readonly Code[],
  expected: Operand,
  compare: (claim: Claim, expected: Operand) => Check[],
): Check[] {
  if (claim.negated && keys.length === 1 && expected.is(...PRIMITIVES)) {
    return [negatedIf(true, check('hasFields', code`{ ${asKey(keys[0])}: ${expected} }`))]
  }
  expectPositive(claim)
  const way = expected.mayBe('undefined') ? [...hasPath(claim, keys), ...stepsTo(keys.slice(-1))] : stepsTo(keys)
  return [...way, ...compare({ subject: UNKNOWN, negated: false }, expected)]
}

/** Functions and array-likes have a `length` too. */
export function hasLength(claim: Claim, length: Code): Check[] {
  const { subject, negated } = claim
  if (subject.is('set', 'map', 'iterable', 'iterableRecord')) return [negatedIf(negated, check('hasSize', length))]
  if (subject.mayBe('string', 'array')) return [negatedIf(negated, check('hasLength', length))]
  expectPositive(claim)
  return [check('property', quoted('length')), check('isEqualTo', length)]
}

const ownKeys = (): Check =>
  check(
    'its',
    arrow('object', object => code`Object.keys(${object})`),
  )

/** chai's `empty`, which goes by the keys of an instance. */
export const isEmpty = (claim: Claim): Check[] => [
  ...when(claim.subject.is('instance'), ownKeys()),
  ...state(claim, 'Empty'),
]

/** Whether the subject has just the given keys, these among others, or any of them. */
export type Extent = 'exactly' | 'all' | 'any'

/** chai's `keys`: the members of a set, the keys of a map, or the own keys of any other object. */
export function hasKeys(claim: Claim, keys: readonly Operand[], extent: Extent): Check[] {
  const { subject, negated } = claim
  const isList = keys.length === 1 && keys[0].is('array')
  const given = isList ? keys[0] : holding('array', keys)
  if ([...given.parts].some(kind => kind !== 'string')) throw new NoPort('its keys are not known to be strings')
  const list = isList ? keys[0] : code`[${joined(keys)}]`
  const method = { exactly: 'containsExactly', all: 'containsAllOf', any: 'containsAnyOf' }[extent]
  const comparison =
    negated && extent === 'any' ? check('containsNoneOf', list) : negatedIf(negated, check(method, list))
  if (subject.is('set')) return [comparison]
  if (subject.is('map')) return [check('keys'), comparison]
  if (subject.mayBe('map', 'set')) throw new NoPort('it is not known whether its subject is an object, a map or a set')
  return [ownKeys(), comparison]
}

export const isTrueOf = ({ negated }: Claim, predicate: Code): Check[] => [negatedIf(negated, check('has', predicate))]

/** A predicate of the test's own, which may return any truthy value, and may be written for `null` too. */
export function satisfies(claim: Claim, predicate: Operand): Check[] {
  if (claim.subject.mayBe(...NULLISH) && /\b(null|undefined)\b|\?[.?]/.test(predicate.origin.text)) {
    throw new NoPort('its predicate may accept null or undefined, which ours are never handed')
  }
  const givesBoolean = predicate.details.result?.is('boolean') || /^(Number|Array)\.is\w+$/.test(predicate.text)
  return givesBoolean
    ? isTrueOf(claim, predicate)
    : [check('its', predicate), check('is', ours(claim.negated ? 'Falsy' : 'Truthy'))]
}
