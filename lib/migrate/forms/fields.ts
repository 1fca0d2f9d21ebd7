import type { Field, Operand } from '../operands/operand'
import { PRIMITIVES, UNKNOWN } from '../operands/static-type'
import type { Claim } from './claim'
import { block, call, type Check, check, type Code, negatedIf, NeverFails, NoPort, replacing } from './code'
import { deeplyEqual, type Equality, translated } from './equality'

/** The code that stands for a value in `hasFields`. It returns the operand itself if that will do. */
export type FieldPort = (value: Operand) => Code

/** The field is `===` to the value. */
export const identicalField: FieldPort = value => (value.is(...PRIMITIVES, 'function') ? value : call('sameAs', value))

/** The field equals the value as a whole, where `hasFields` would let a nested object have further keys. */
export const equalField =
  (equality: Equality): FieldPort =>
  value =>
    value.isFieldless
      ? translated(value, equality)
      : call('satisfying', block('field', deeplyEqual({ subject: UNKNOWN, negated: false }, value, equality)))

/** One field of a literal, with its value ported. */
export function portedField({ key, value, isShorthand, whole }: Field, port: FieldPort): Code {
  const ported = port(value)
  if (ported === value) return whole
  return [isShorthand ? `${key}: ` : value.file.span({ start: whole.start, end: value.start }), ported]
}

/** An object or array literal with each value ported. Any other operand stays as it is. */
export function withPorted(literal: Operand, port: FieldPort): Code {
  const parts =
    literal.fields?.map(field => [field.whole, portedField(field, port)] as const) ??
    literal.elements?.map(element => [element, port(element)] as const)
  const changed = parts?.filter(([part, ported]) => part !== ported) ?? []
  return changed.length === 0 ? literal : replacing(literal, changed)
}

/** The subject has each field of an object literal. */
export function hasEachField({ negated }: Claim, literal: Operand, port: FieldPort): Check[] {
  const { fields } = literal
  if (fields === undefined) throw new NoPort('its expected fields are not written out as an object literal')
  if (fields.length === 0) throw negated ? new NoPort('it expects no field') : new NeverFails('it expects no field')
  return [negatedIf(negated, check('hasFields', withPorted(literal, port)))]
}

/** chai's `containSubset`, for which a list may have further elements, as an object may have further fields. */
export const subsetField: FieldPort = value => {
  const { elements, fields } = value
  if (elements?.length === 0) return call('ofType', 'Array')
  if (elements) return call('containingAllOf', withPorted(value, subsetElement))
  if (fields?.length === 0) throw new NoPort('a part of its subset has no field')
  if (fields) return withPorted(value, subsetField)
  if (value.is(...PRIMITIVES, 'date')) return value
  throw new NoPort('a part of its subset is not written out')
}

const subsetElement: FieldPort = value => (value.fields ? call('withFields', subsetField(value)) : subsetField(value))
