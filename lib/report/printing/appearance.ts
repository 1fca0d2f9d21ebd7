import { adjectiveOf, type RuntimeAdjective } from '../../compare/adjective'
import type { Print } from '../../compare/matchers'
import { brandOf } from '../../compare/pairing/classes'
import { Anatomy, anatomyOf, dataKeysOf } from '../../values/anatomy'
import { rememberedElements } from '../../values/elements'
import { callBuiltIn, type Fields, HOLE, readOrThrown } from '../../values/fields'
import { isObject } from '../../values/kinds'
import { KEY_ORDER } from '../../values/libraries/library'
import { type Profile, profileOf } from '../../values/profile'
import { holdsRequest, isAxiosError, isSafeToShow, responseView, withoutPassword } from '../../values/responses'
import { hidesState, showPublicFace } from '../../values/views'
import { settings } from '../settings'
import { clip } from '../text'
import { textOfBytes } from './bytes'
import { customDisplay } from './display'
import { ownDescription, PLATFORM_FIELDS } from './own-description'

/** What a value shows in a report, one level deep: `name("text") { parts }`, or only some of the three. */
export interface Appearance {
  /** The name of its class, or all there is to print. */
  readonly name: string
  readonly text?: string
  readonly parts?: PartList
}

export interface PartList {
  readonly kind: 'elements' | 'members' | 'entries' | 'fields'
  readonly count: number
  /** The key is an index, a property's key or a map's key. A value that could not be read is a `Thrown`. */
  at(index: number): { readonly key: unknown; readonly value: unknown }
  /** Of fields: their keys, which cost no reading. */
  readonly keys?: readonly PropertyKey[]
}

export const elements = (list: ArrayLike<unknown>): PartList => ({
  kind: 'elements',
  count: list.length,
  at: key => ({ key, value: readOrThrown(() => (key in list ? list[key] : HOLE)) }),
})

function fields(holder: Fields, keys: readonly PropertyKey[]): PartList {
  // A getter runs once for a printing, however often its field is tried for size.
  const values = new Map<number, unknown>()
  const at: PartList['at'] = index => {
    if (!values.has(index))
      values.set(
        index,
        readOrThrown(() => holder[keys[index]]),
      )
    return { key: keys[index], value: values.get(index) }
  }
  return { kind: 'fields', count: keys.length, keys, at }
}

/** Reads no further into a set or a map than is printed. */
function pairs(kind: 'members' | 'entries', source: Iterable<[unknown, unknown]>, count: number): PartList {
  const iterator = source[Symbol.iterator]()
  const read: [unknown, unknown][] = []
  const at: PartList['at'] = index => {
    while (read.length <= index) read.push(iterator.next().value ?? [])
    return { key: read[index][0], value: read[index][1] }
  }
  return { kind, count, at }
}

export function nameOfAdjective(adjective: RuntimeAdjective, print: Print): string {
  const names: Record<string, string> = settings().phrases.adjectives
  const name = adjective.nameWith(print)
  return adjective.naming === 'phrase' ? (names[name] ?? name) : name
}

function adjectiveAppearance(adjective: RuntimeAdjective, print: Print): Appearance {
  const name = nameOfAdjective(adjective, print)
  if (adjective.naming === 'matcher') return { name }
  return { name: adjective.naming === 'source' ? `satisfying(${name})` : `<${name}>` }
}

function functionAppearance(fn: object): Appearance {
  const name = Object.getOwnPropertyDescriptor(fn, 'name')?.value
  const keyword = Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false ? 'class' : 'function'
  return { name: typeof name === 'string' && name !== '' ? `<${keyword} ${clip(name, 40)}>` : `<${keyword}>` }
}

/** `without` names a field that the report shows in another place. */
export function errorAppearance(error: Fields, without?: string): Appearance {
  const name = typeof error.name === 'string' && error.name !== 'Error' ? error.name : profileOf(error).name
  const hidden = ['errors', 'cause'].filter(key => Object.hasOwn(error, key))
  const isShown = (key: PropertyKey): boolean =>
    key === 'message' ? isObject(error.message) : key !== 'name' && key !== 'stack' && key !== without
  const all = [...new Set([...dataKeysOf(error), ...hidden])].filter(isShown)
  const keys = isAxiosError(error) ? all.filter(isSafeToShow) : all
  const text = isObject(error.message) ? '' : String(error.message)
  return { name: clip(name, 40), text, parts: keys.length === 0 ? undefined : fields(error, keys) }
}

function instanceAppearance(value: Fields, name: string, profile: Profile): Appearance {
  const anatomy = new Anatomy(profile, dataKeysOf(value), value)
  if (hidesState(value, profile, anatomy.keys.length)) showPublicFace(value, anatomy)
  const text = ownDescription(value, anatomy)
  const keys = anatomy.keys.filter(key => typeof key !== 'symbol' || text === undefined || anatomy.fields[key] !== text)
  return { name, text, parts: text !== undefined && keys.length === 0 ? undefined : fields(anatomy.fields, keys) }
}

function opaqueAppearance(value: Fields, name: string, { builtIns }: Profile): Appearance {
  const remembered = rememberedElements(value)
  if (remembered !== undefined) return { name, parts: elements(remembered) }
  const keys = builtIns.map(builtIn => PLATFORM_FIELDS.get(builtIn)).find(each => each !== undefined)
  return keys === undefined ? { name: `<${name}>` } : { name, parts: nonEmptyFields(value, keys) }
}

/** A value that its anatomy sums up in a signature, in elements or in entries. */
function contentAppearance(value: Fields, name: string, profile: Profile): Appearance {
  const { kind } = profile
  const { signature, items, entries } = anatomyOf(value, profile)
  if (items !== undefined) return { name, parts: elements(items) }
  if (entries !== undefined) {
    return { name, parts: fields(Object.fromEntries(entries), [...entries.keys()] as string[]) }
  }
  if (kind === 'regexp') return { name: String(signature) }
  if (kind === 'date') {
    return {
      name: Number.isNaN(signature) ? settings().phrases.invalidDate : callBuiltIn(value, profile, 'toISOString'),
    }
  }
  return typeof signature === 'string' ? { name, text: signature } : { name: `${name}(${primitiveText(signature)})` }
}

/** An object of a well-known library, by what it is and not by how the library keeps it. */
function libraryAppearance(value: Fields, name: string, profile: Profile): Appearance {
  const anatomy = anatomyOf(value, profile)
  const { signature, items, members, entries } = anatomy
  if (items !== undefined) return { name, parts: elements(items) }
  if (members !== undefined) return { name, parts: pairs('members', members.entries(), members.length) }
  if (entries !== undefined) return { name, parts: pairs('entries', entries, entries.size) }
  const keys = anatomy.keys.filter(key => key !== KEY_ORDER && key !== '$$typeof')
  const text = typeof signature === 'string' ? signature : undefined
  return { name, text, parts: text !== undefined && keys.length === 0 ? undefined : fields(anatomy.fields, keys) }
}

/** The fields of a record, less those that say nothing. */
function nonEmptyFields(holder: Fields, keys: readonly string[] = Object.keys(holder)): PartList {
  return fields(
    holder,
    keys.filter(key => holder[key] !== undefined && (holder[key] !== '' || key === 'body')),
  )
}

/** A response by what it says, and a request by where it goes. */
function httpAppearance(value: Fields, name: string): Appearance {
  const view = responseView(value)
  if (view === undefined) {
    return {
      name,
      parts: nonEmptyFields({ method: value.method, url: withoutPassword(String(value.url ?? value.path)) }),
    }
  }
  const { status, method, url, body } = view
  const head = 'status' in value ? { status } : { statusCode: status }
  const statusText = body.kind === 'unread' ? value.statusText : undefined
  // The port of a test's own server says nothing, and would crowd out the path.
  const address = url?.replace(/^https?:\/\/(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?(?=\/)/, '')
  return { name: 'Response', parts: nonEmptyFields({ ...head, statusText, method, url: address, body: body.value }) }
}

function nodeAppearance(node: Fields, name: string): Appearance {
  if (typeof node.outerHTML === 'string') return { name: node.outerHTML }
  const text = node.nodeValue ?? node.value
  if (typeof text === 'string') return { name, text }
  return { name, parts: elements(Array.from(node.childNodes as ArrayLike<unknown>)) }
}

function objectAppearance(value: Fields): Appearance {
  const profile = profileOf(value)
  const { kind, library } = profile
  const name = clip(profile.name, 40)
  if (library !== undefined) return libraryAppearance(value, kind === 'plain' ? library.name : name, profile)
  if (kind !== 'error' && holdsRequest(value)) return httpAppearance(value, name)
  const text = textOfBytes(value, profile)
  if (text !== undefined) return { name, text }
  switch (kind) {
    case 'array':
    case 'typedArray':
      return { name: name === 'Array' ? '' : name, parts: elements(value as unknown as ArrayLike<unknown>) }
    case 'set':
    case 'map': {
      const entries = callBuiltIn<Iterable<[unknown, unknown]>>(value, profile, 'entries')
      return { name, parts: pairs(kind === 'set' ? 'members' : 'entries', entries, Number(value.size)) }
    }
    case 'plain':
      return {
        name: brandOf(value) === '[object Arguments]' ? 'Arguments' : '',
        parts: fields(value, dataKeysOf(value)),
      }
    case 'instance':
      return instanceAppearance(value, name, profile)
    case 'error':
      return errorAppearance(value)
    case 'node':
      return nodeAppearance(value, name)
    case 'opaque':
      return opaqueAppearance(value, name, profile)
    default:
      return contentAppearance(value, name, profile)
  }
}

function primitiveText(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`
  if (value === HOLE) return settings().phrases.hole
  return Object.is(value, -0) ? '-0' : String(value)
}

/** What a user's `defineDisplay` makes of a value. Nothing, if there is none or it throws. */
export function displayOf(value: unknown): string | undefined {
  try {
    const text = isObject(value) ? customDisplay(value)?.(value) : undefined
    return typeof text === 'string' ? text : undefined
  } catch {
    return undefined
  }
}

/** It throws where the value cannot be looked at. */
export function appearanceOf(value: unknown, print: Print): Appearance {
  if (typeof value === 'string') return { name: '', text: value }
  if (typeof value === 'function') return functionAppearance(value)
  if (!isObject(value)) return { name: primitiveText(value) }
  const adjective = adjectiveOf(value)
  if (adjective !== undefined) return adjectiveAppearance(adjective, print)
  const display = displayOf(value)
  return display === undefined ? objectAppearance(value) : { name: display }
}
