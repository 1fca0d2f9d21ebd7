import type { Field, Operand } from '../operands/operand'
import { PRIMITIVES, UNKNOWN } from '../operands/shape'
import { type Claim, expectPositive } from './claim'
import { block, call, type Check, check, type Code, code, Left, negatedIf, NeverFails, replacing } from './code'
import { deeplyEqual, type Depth } from './equality'

/** The code that stands for a value in `hasFields`. It returns the operand itself if that will do. */
export type FieldPort = (value: Operand) => Code

/** The field is `===` to the value. */
export const identicalField: FieldPort = value => {
  const isSimple = value.is(...PRIMITIVES, 'function')
  if (!value.mayBe('nan')) return isSimple ? value : call('sameAs', value)
  return code`${call('sameAs', value)}.and(${call('not', call('sameAs', 'NaN'))})`
}

/** The field equals the value as a whole, where `hasFields` would let a nested object have further keys. */
export const equalField =
  (depth: Depth): FieldPort =>
  value => {
    if (value.is(...PRIMITIVES, 'function')) return value.mayBe('zero') ? call('sameAs', value) : value
    if (value.isClassless && !value.mayHold('zero', 'undefined')) return value
    return call('satisfying', block('field', deeplyEqual({ subject: UNKNOWN, negated: false }, value, depth)))
  }

/** An object literal with each value ported. */
export const portedFields = (literal: Operand, fields: readonly Field[], port: FieldPort): Code =>
  replacing(
    literal,
    fields.map(({ key, value, isShorthand }) => {
      const ported = port(value)
      return [value, isShorthand && ported !== value ? code`${key!}: ${ported}` : ported]
    }),
  )

/** The subject has each field of an object literal. */
export function hasEachField(claim: Claim, literal: Operand, port: FieldPort): Check[] {
  const { fields } = literal
  if (fields === undefined) throw new Left('its expected fields are not written out as an object literal')
  if (fields.length === 0 && !claim.negated) throw new NeverFails('it expects no field')
  const areSimple = fields.every(({ value }) => value.is(...PRIMITIVES) && port(value) === value)
  if (!areSimple) expectPositive(claim)
  return [negatedIf(claim.negated, check('hasFields', portedFields(literal, fields, port)))]
}
