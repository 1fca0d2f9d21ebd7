import { brandOf } from '../../compare/pairing/classes'
import { adjectiveOf, type RuntimeAdjective } from '../../compare/adjective'
import {
  Anatomy,
  anatomyOf,
  callBuiltIn,
  type Fields,
  hidesState,
  HOLE,
  isReactElement,
  keysOf,
  readOrThrown,
  showPublicFace,
} from '../../values/anatomy'
import { rememberedElements } from '../../values/elements'
import { isObject } from '../../values/kinds'
import { KEY_ORDER } from '../../values/libraries/table'
import { type Profile, profileOf } from '../../values/profile'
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

/** Prints the values inside an adjective's name. */
type Print = (value: unknown) => string

const elements = (list: ArrayLike<unknown>): PartList => ({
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
  const keys = [...new Set([...keysOf(error), ...hidden])].filter(
    key => key !== 'name' && key !== 'stack' && key !== without && (key !== 'message' || isObject(error.message)),
  )
  const text = isObject(error.message) ? '' : String(error.message)
  return { name: clip(name, 40), text, parts: keys.length === 0 ? undefined : fields(error, keys) }
}

function instanceAppearance(value: Fields, name: string, profile: Profile): Appearance {
  const anatomy = new Anatomy(profile, keysOf(value), value)
  if (hidesState(value, profile, anatomy.keys.length)) showPublicFace(value, anatomy)
  const text = ownDescription(value, anatomy)
  const keys = anatomy.keys.filter(key => typeof key !== 'symbol' || text === undefined || anatomy.fields[key] !== text)
  return { name, text, parts: text !== undefined && keys.length === 0 ? undefined : fields(anatomy.fields, keys) }
}

function opaqueAppearance(value: Fields, name: string, { builtIns }: Profile): Appearance {
  const remembered = rememberedElements(value)
  if (remembered !== undefined) return { name, parts: elements(remembered) }
  const keys = builtIns.map(builtIn => PLATFORM_FIELDS.get(builtIn)).find(each => each !== undefined)
  if (keys === undefined) return { name: `<${name}>` }
  const telling = keys.filter(key => ![undefined, ''].includes(value[key] as never))
  return { name, parts: fields(value, telling) }
}

/** A value that its anatomy sums up in a signature, in elements or in entries. */
function contentAppearance(value: Fields, name: string, { kind }: Profile): Appearance {
  const { signature, items, entries } = anatomyOf(value)
  if (items !== undefined) return { name, parts: elements(items) }
  if (entries !== undefined) {
    return { name, parts: fields(Object.fromEntries(entries), [...entries.keys()] as string[]) }
  }
  if (kind === 'regexp') return { name: String(signature) }
  if (kind === 'date') {
    return { name: Number.isNaN(signature) ? settings().phrases.invalidDate : callBuiltIn(value, 'toISOString') }
  }
  return typeof signature === 'string' ? { name, text: signature } : { name: `${name}(${primitiveText(signature)})` }
}

/** An object of a well-known library, by what it is and not by how the library keeps it. */
function libraryAppearance(value: Fields, name: string): Appearance {
  const anatomy = anatomyOf(value)
  const { signature, items, members, entries } = anatomy
  if (items !== undefined) return { name, parts: elements(items) }
  if (members !== undefined) return { name, parts: pairs('members', members.entries(), members.length) }
  if (entries !== undefined) return { name, parts: pairs('entries', entries, entries.size) }
  const keys = anatomy.keys.filter(key => key !== KEY_ORDER && key !== '$$typeof')
  const text = typeof signature === 'string' ? signature : undefined
  return { name, text, parts: text !== undefined && keys.length === 0 ? undefined : fields(anatomy.fields, keys) }
}

function objectAppearance(value: Fields): Appearance {
  const profile = profileOf(value)
  const name = clip(profile.name, 40)
  if (profile.library !== undefined) return libraryAppearance(value, name)
  if (profile.kind === 'plain' && isReactElement(value)) return libraryAppearance(value, 'ReactElement')
  const text = textOfBytes(value)
  if (text !== undefined) return { name, text }
  switch (profile.kind) {
    case 'array':
    case 'typedArray':
      return { name: name === 'Array' ? '' : name, parts: elements(value as unknown as ArrayLike<unknown>) }
    case 'set':
    case 'map': {
      const entries = callBuiltIn<Iterable<[unknown, unknown]>>(value, 'entries')
      return { name, parts: pairs(profile.kind === 'set' ? 'members' : 'entries', entries, Number(value.size)) }
    }
    case 'plain':
      return { name: brandOf(value) === '[object Arguments]' ? 'Arguments' : '', parts: fields(value, keysOf(value)) }
    case 'instance':
      return instanceAppearance(value, name, profile)
    case 'error':
      return errorAppearance(value)
    case 'node':
      if (typeof value.outerHTML === 'string') return { name: `${name} ${value.outerHTML}` }
      return { name, text: String(value.nodeValue ?? '') }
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
