import type { Operand } from '../operands/operand'
import { holding, NUMBERS, Shape, UNKNOWN } from '../operands/shape'
import { type Claim, expectPositive } from './claim'
import { arrow, type Check, check, type Code, code, joined, Left, negatedIf, quoted, when } from './code'
import { state } from './equality'

/** The keys of a path such as `'a.b[0]'`. */
export function keysOfPath(path: Operand): Code[] {
  const text = path.string
  if (text === undefined) throw new Left('its path is not written out, so its keys are not known')
  if (!/^([\w$-]+|\[\d+\])(\.[\w$-]+|\[\d+\])*$/.test(text)) throw new Left('its path has escapes or unusual keys')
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

/** The property at the end of these keys passes a comparison. An absent one is not `undefined`. */
export function hasValueAt(
  claim: Claim,
  keys: readonly Code[],
  expected: Operand,
  compare: (claim: Claim, expected: Operand) => Check[],
): Check[] {
  expectPositive(claim)
  const way = expected.mayBe('undefined') ? [...hasPath(claim, keys), ...stepsTo(keys.slice(-1))] : stepsTo(keys)
  return [...way, ...compare({ subject: UNKNOWN, negated: false }, expected)]
}

export const COUNT = new Shape(['nonzero', 'zero'])

/** The `length` property, which functions and array-likes have too. */
export const stepToLength = (): Check => check('property', quoted('length'))

export function hasLength({ subject, negated }: Claim, length: Operand): Check[] {
  if (subject.is('string') || subject.is('array')) return [negatedIf(negated, check('hasLength', length))]
  if (!negated) return [stepToLength(), ...when(!length.is(...NUMBERS), isNumber()), check('isEqualTo', length)]
  return [stepToLength(), isNumber(), check('isNotEqualTo', length)]
}

export const isNumber = (): Check => check('isOfType', quoted('number'))

const ownKeys = (): Check =>
  check(
    'its',
    arrow('object', object => code`Object.keys(${object})`),
  )

/** chai's `empty`, which goes by the keys of any object but an array, a set or a map. */
export function isEmpty(claim: Claim): Check[] {
  if (!claim.subject.mayBe('exotic')) return state(claim, 'Empty')
  return [...state(claim, 'Empty'), ownKeys(), ...state(claim, 'Empty')]
}

/** Whether the subject has just the given keys, these among others, or any of them. */
export type Extent = 'exactly' | 'all' | 'any'

/** chai's `keys`. */
export function hasKeys(claim: Claim, keys: readonly Operand[], extent: Extent): Check[] {
  const { subject, negated } = claim
  const isList = keys.length === 1 && keys[0].is('array')
  const given = isList ? keys[0] : holding('array', keys)
  if ([...given.contents].some(kind => kind !== 'array' && kind !== 'string')) {
    throw new Left('its keys are not known to be strings')
  }
  if (extent !== 'any') expectPositive(claim)
  const list = isList ? keys[0] : code`[${joined(keys)}]`
  const method = negated
    ? 'containsNoneOf'
    : { exactly: 'containsExactly', all: 'containsAllOf', any: 'containsAnyOf' }[extent]
  if (subject.is('set')) return [check(method, list)]
  if (subject.is('map')) return [check('keys'), check(method, list)]
  const notKeyed = when(subject.mayBe('map', 'set'), check('isNotOfType', 'Map'), check('isNotOfType', 'Set'))
  // chai counts enumerable symbols too, which a copy keeps.
  const step = check(
    'its',
    arrow('object', object => code`Reflect.ownKeys({ ...${object} })`),
  )
  return [...when(negated, ...notKeyed), extent === 'exactly' ? step : ownKeys(), check(method, list)]
}

export const isTrueOf = ({ negated }: Claim, predicate: Code): Check[] => [negatedIf(negated, check('has', predicate))]
