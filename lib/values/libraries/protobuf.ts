/* eslint-disable @typescript-eslint/no-explicit-any -- the library is never imported, nor are its types */
import type { Library } from './library'

// A message of protobufjs keeps whatever it was created with, and has its defaults on its prototype. A decoded one has
// only what was on the wire, in the decoder's types. Both are read into one form.

const STATICS = ['encode', 'decode', 'fromObject', 'toObject']

/** A 64-bit integer may be a `Long`, a text, a bigint or a number. */
function wholeNumber(value: any): unknown {
  if (!/^-?\d+$/.test(typeof value !== 'object' || 'unsigned' in value ? String(value) : '')) return value
  return Number.isSafeInteger(Number(String(value))) ? Number(String(value)) : BigInt(String(value))
}

const isLiteral = (value: unknown): boolean => Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) === null

const isBytes = (value: any): boolean =>
  ArrayBuffer.isView(value) || (Array.isArray(value) && value.every(byte => byte === (byte & 0xff)))

/** One value of a field. What does not fit the field's type, such as an adjective, stays as it is. */
function single(value: any, { long, bytes, type, resolvedType }: any): unknown {
  if (value === null || value === undefined) return value
  if (long) return wholeNumber(value)
  if (bytes) return isBytes(value) ? Uint8Array.from(value) : value
  if (type === 'float') return typeof value === 'number' ? Math.fround(value) : value
  return resolvedType?.create !== undefined && isLiteral(value) ? resolvedType.create(value) : value
}

function fieldValue(value: any, field: any): unknown {
  if (field.repeated) return Array.isArray(value) ? value.map(each => single(each, field)) : value
  if (!field.map) return single(value, field)
  if (!isLiteral(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, single(each, field)]))
}

function dataOf(message: any, prototype: any): Record<string, unknown> {
  const data = { ...message }
  // Generated code has no descriptions of its fields, only their defaults.
  const fields = prototype.$type?.fieldsArray ?? Object.keys(prototype).map(name => ({ name }))
  for (const field of fields) {
    const { name } = field
    if (typeof prototype[name] === 'function') continue
    // To a field with presence, the default is a value like any other.
    const value = data[name] ?? (field.hasPresence || field.partOf ? undefined : prototype[name])
    if (value === undefined || value === null) delete data[name]
    else data[name] = fieldValue(value, field)
  }
  return data
}

/** Each type of message is a class of its own. */
export function messageLibraryOf(prototype: any): Library | undefined {
  const type = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  if (typeof type !== 'function' || !('toJSON' in prototype) || !STATICS.every(name => name in type)) return undefined
  return {
    name: prototype.$type?.name ?? type.name,
    read: message => ({ fields: dataOf(message, prototype) }),
    hasDataKeys: true,
  }
}
