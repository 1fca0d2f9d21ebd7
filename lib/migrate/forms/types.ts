import type { Operand } from '../operands/operand'
import { holding, just, type Kind, type StaticType, UNKNOWN } from '../operands/static-type'
import { type Claim, expectPositive } from './claim'
import { arrow, type Check, check, type Code, code, NoPort, quoted, when } from './code'
import { constant } from './equality'
import { isTrueOf } from './properties'

export const ofType = ({ negated }: Claim, type: Code): Check[] => [check(negated ? 'isNotOfType' : 'isOfType', type)]

/** `isOfType` also finds these in primitives, where `instanceof` does not. */
const BOXES = /^(String|Number|Boolean|BigInt|Symbol)$/

export function instanceOf(claim: Claim, type: Operand): Check[] {
  if (!BOXES.test(type.text)) return ofType(claim, type)
  return isTrueOf(
    claim,
    arrow('value', value => code`${value} instanceof ${type}`),
  )
}

const CLASSES = new Map(
  'Array Date RegExp Map Set WeakMap WeakSet Promise Error Uint8Array ArrayBuffer'
    .split(' ')
    .map(name => [name.toLowerCase(), name]),
)

/** chai's `a`, for which an array is no `'object'`. */
export function hasNamedType(claim: Claim, name: string | undefined): Check[] {
  if (name === undefined) throw new NoPort('its type name is not written out')
  if (name === 'null' || name === 'undefined') return constant(claim, name)
  if (/^(string|number|boolean|bigint|symbol|function)$/.test(name)) return ofType(claim, quoted(name))
  if (CLASSES.has(name)) return ofType(claim, CLASSES.get(name)!)
  if (name !== 'object') throw new NoPort(`we have no check for the type name '${name}'`)
  expectPositive(claim)
  return [...ofType(claim, quoted(name)), ...when(claim.subject.mayBe('array'), check('isNotOfType', 'Array'))]
}

/** What the subject is known to be after `a(type)` or `instanceOf(type)` has held. */
export function typeNamed(type: Operand): StaticType | undefined {
  const name = (type.string ?? type.text).toLowerCase()
  if (type.string && (name === 'number' || name === 'string')) return just(name)
  if (type.string && name === 'object') return holding('record', [UNKNOWN])
  return /^(array|date|map|set|error)$/.test(name) ? holding(name as Kind, [UNKNOWN]) : undefined
}
