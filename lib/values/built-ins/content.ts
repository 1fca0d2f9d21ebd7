import type { Anatomy } from '../anatomy'
import { callBuiltIn, entriesOf, type Fields, HOLE, readGetters } from '../fields'
import { isObject } from '../kinds'

/** An array with more holes than this is compared by its keys, not index by index. */
const MAX_HOLES = 65_536

const isIndex = (key: PropertyKey, length: number): boolean =>
  typeof key === 'string' && String(Number(key) >>> 0) === key && Number(key) < length

function openArray(array: unknown[], anatomy: Anatomy): void {
  const { keys } = anatomy
  const { length } = array
  if (length === 0 || keys[length - 1] === String(length - 1)) {
    anatomy.items = array
    anatomy.keys = keys.slice(length)
    return
  }
  const extra = keys.filter(key => !isIndex(key, length))
  if (length - (keys.length - extra.length) > MAX_HOLES) return anatomy.show({ length })
  anatomy.items = Array.from(array, (element, index) => (index in array ? element : HOLE))
  anatomy.keys = extra
}

function openError(error: Fields, anatomy: Anatomy): void {
  const shown: Fields = { name: error.name, message: error.message }
  for (const key of ['cause', 'errors', 'error', 'suppressed']) if (Object.hasOwn(error, key)) shown[key] = error[key]
  anatomy.keys = anatomy.keys.filter(key => key !== 'stack')
  anatomy.show({ ...readGetters(error, anatomy.profile.getters), ...shown })
}

const NODE_FIELDS = ['nodeName', 'namespaceURI', 'nodeValue', 'publicId', 'systemId', 'value', 'checked', 'selected']

function openNode(node: Fields, anatomy: Anatomy): void {
  const shown: Fields = {}
  for (const key of NODE_FIELDS) if (!isObject(node[key]) && node[key] !== undefined) shown[key] = node[key]
  const attributes = Array.from((node.attributes ?? []) as ArrayLike<{ name: string; value: string }>)
  shown.attributes = Object.fromEntries(attributes.map(({ name, value }) => [name, value]))
  shown.childNodes = Array.from(node.childNodes as ArrayLike<unknown>)
  for (const key of ['content', 'shadowRoot']) if (isObject(node[key])) shown[key] = node[key]
  anatomy.show(shown)
}

function openHeaders(headers: object, anatomy: Anatomy): void {
  anatomy.entries = new Map()
  for (const [name, value] of entriesOf<[string, string]>(headers, anatomy.profile)) {
    const earlier = anatomy.entries.get(name)
    anatomy.entries.set(name, earlier === undefined ? value : [earlier, value].flat())
  }
}

function openBuffer(buffer: ArrayBuffer, anatomy: Anatomy): void {
  anatomy.items = buffer.byteLength === 0 ? [] : new Uint8Array(buffer)
  // A proxy around a buffer is taken for an empty array-like, which would hide every byte.
  if (anatomy.items.length !== buffer.byteLength) anatomy.items = new Uint8Array(buffer.slice(0))
}

/** A duration's text adds these up into its seconds, so that 1,000 milliseconds read as one second. */
const SUB_SECONDS = ['milliseconds', 'microseconds', 'nanoseconds']

/** Fills in what a built-in of the language or the platform holds. */
export function openBuiltIn(value: Fields, anatomy: Anatomy): void {
  const { profile } = anatomy
  switch (profile.kind) {
    case 'array':
      return openArray(value as unknown as unknown[], anatomy)
    case 'error':
      return openError(value, anatomy)
    case 'node':
      return openNode(value, anatomy)
    case 'domList':
      anatomy.items = Array.from(value as unknown as Iterable<unknown>)
      return
    case 'headers':
      return openHeaders(value, anatomy)
    case 'typedArray':
      anatomy.items = value as unknown as ArrayLike<unknown>
      return
    case 'buffer':
      return openBuffer(value as unknown as ArrayBuffer, anatomy)
    case 'view': {
      const { buffer, byteOffset, byteLength } = value as unknown as DataView
      anatomy.items = new Uint8Array(buffer, byteOffset, byteLength)
      return
    }
    case 'map':
      anatomy.entries = new Map(entriesOf<[unknown, unknown]>(value, profile))
      return
    case 'set':
      anatomy.members = [...callBuiltIn<Iterable<unknown>>(value, profile, 'values')]
      return
    case 'pairs':
      anatomy.items = Array.from(entriesOf<[string, unknown]>(value, profile), ([name, entry]) => ({
        [name]: entry,
      }))
      return
    case 'date':
    case 'boxed':
      anatomy.signature = callBuiltIn(value, profile, 'valueOf')
      return
    case 'regexp':
      anatomy.signature = `/${value.source}/${value.flags}`
      return
    case 'url':
      anatomy.signature = callBuiltIn(value, profile, 'toString')
      return
    case 'temporal':
      anatomy.signature = callBuiltIn(value, profile, 'toString')
      return anatomy.show(
        readGetters(
          value,
          SUB_SECONDS.filter(unit => Math.abs(Number(value[unit])) >= 1000),
        ),
      )
    case 'opaque':
      anatomy.sealed = 'opaque'
  }
}
