import type { Operand } from '../operands/operand'
import { holding, type ValueType, NUMBERS, Shape, UNKNOWN } from '../operands/shape'
import { type Claim, expectPositive } from './claim'
import { arrow, type Check, check, code, Left, quoted } from './code'
import { constant } from './equality'
import { isTrueOf } from './properties'

/** `isOfType` finds these in primitives and in objects without a prototype, where `instanceof` does not. */
const WIDER_HERE = /^(Object|String|Number|Boolean|BigInt|Symbol)$/

export function instanceOf(claim: Claim, type: Operand): Check[] {
  if (!WIDER_HERE.test(type.text)) return [check(claim.negated ? 'isNotOfType' : 'isOfType', type)]
  return isTrueOf(
    claim,
    arrow('value', value => code`${value} instanceof ${type}`),
  )
}

const CLASSES = new Map(
  ['String', 'Number', 'Boolean', 'BigInt', 'Symbol', 'Array', 'Date', 'RegExp', 'Map', 'Set', 'Promise'].map(name => [
    name.toLowerCase(),
    name,
  ]),
)

/** chai's `a`, which goes by `Object.prototype.toString`: an array is no `'object'` there. */
export function hasNamedType(claim: Claim, name: string | undefined): Check[] {
  if (name === undefined) throw new Left('its type name is not written out')
  if (name === 'null' || name === 'undefined') return constant(claim, name)
  if (name === 'function') return [check(claim.negated ? 'isNotOfType' : 'isOfType', quoted(name))]
  if (claim.negated && CLASSES.has(name)) return [check('isNotOfType', CLASSES.get(name)!)]
  if (/^(string|number|boolean|bigint|symbol)$/.test(name)) return [check('isOfType', quoted(name))]
  if (CLASSES.has(name)) return [check('isOfType', CLASSES.get(name)!)]
  expectPositive(claim)
  if (name !== 'object' && name !== 'error') throw new Left(`we have no check for the type name '${name}'`)
  const tag = quoted(name === 'object' ? '[object Object]' : '[object Error]')
  return isTrueOf(
    claim,
    arrow('value', value => code`Object.prototype.toString.call(${value}) === ${tag}`),
  )
}

/** What the subject is known to be after `a(type)` or `instanceOf(type)` has held. */
export function shapeOfType(type: Operand): Shape | undefined {
  const name = (type.string ?? type.text).toLowerCase()
  if (name === 'number' && type.string) return new Shape(NUMBERS)
  if (name === 'string' && type.string) return new Shape(['string'])
  if (name === 'object' && type.string) return holding('record', [UNKNOWN])
  return /^(array|date|map|set|error)$/.test(name) ? holding(name as ValueType, [UNKNOWN]) : undefined
}
