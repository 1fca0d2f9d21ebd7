import {
  Anatomy,
  anatomyOf,
  callBuiltIn,
  type Fields,
  hidesState,
  HOLE,
  keysOf,
  showPublicFace,
  Thrown,
  TO_JSON,
} from '../values/anatomy'
import { rememberedElements } from '../values/elements'
import { isError, isObject, isRevoked } from '../values/kinds'
import { RuntimeAdjective } from '../values/adjective'
import { type Profile, profileOf } from '../values/profile'
import { lazyPattern } from '../values/lazy-pattern'
import { customDisplay } from './display'
import { settings } from './settings'
import { clip, escapeText, quote, sliceWhole } from './text'

const WIDTH = 100
const MAX_DEPTH = 4

const identifier = lazyPattern(String.raw`^[\p{ID_Start}$_][\p{ID_Continue}$]*$`)

export const isIdentifier = (key: string): boolean => identifier().test(escapeText(key))

export function printKey(key: PropertyKey): string {
  if (key === TO_JSON) return 'toJSON()'
  if (typeof key === 'symbol') return `[${print(key)}]`
  const text = String(key)
  return text.length < 60 && (isIdentifier(text) || /^\d+$/.test(text)) ? text : printText(text, 60)
}

function adjectiveName({ name, naming }: RuntimeAdjective): string {
  const names: Record<string, string> = settings().phrases.adjectives
  return naming === 'phrase' ? (names[name] ?? name) : name
}

/** What a subject should do to match: "be positive". */
export function adjectiveClaim(adjective: RuntimeAdjective, not: string): string {
  const { phrases } = settings()
  if (adjective.naming !== 'source') return phrases.be(not, clip(adjectiveName(adjective), 200))
  return phrases.satisfy(not, adjective.name)
}

function printText(text: string, width: number): string {
  const room = Math.max(width - 2, 12)
  return text.length <= room + 6 ? quote(text) : `${quote(sliceWhole(text, 0, room))}…`
}

function printPrimitive(value: unknown, width: number): string {
  if (typeof value === 'string') return printText(value, width)
  if (typeof value === 'bigint') return `${clip(String(value), Math.max(width, 40))}n`
  if (value === HOLE) return settings().phrases.hole
  return Object.is(value, -0) ? '-0' : clip(String(value), Math.max(width, 40))
}

function printFunction(fn: object): string {
  const name = Object.getOwnPropertyDescriptor(fn, 'name')?.value
  const keyword = Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false ? 'class' : 'function'
  return typeof name === 'string' && name !== '' ? `<${keyword} ${clip(name, 40)}>` : `<${keyword}>`
}

type Part = (width: number) => string

function* listParts(list: ArrayLike<unknown>, show: (value: unknown) => Part): Generator<Part> {
  for (let index = 0; index < list.length; index++) {
    const descriptor = Object.getOwnPropertyDescriptor(list, index)
    yield descriptor?.get ? () => settings().phrases.getter : show(descriptor === undefined ? HOLE : descriptor.value)
  }
}

/** One printing. Its work is bounded by its width, since every part that it looks at takes up room. */
class Printer {
  private readonly open: unknown[] = []

  value(value: unknown, width: number): string {
    if (!isObject(value) && typeof value !== 'function') return printPrimitive(value, width)
    const { phrases } = settings()
    if (isRevoked(value)) return phrases.revokedProxy
    if (this.open.includes(value)) return phrases.circular
    this.open.push(value)
    try {
      return typeof value === 'function' ? printFunction(value) : this.object(value, width)
    } catch (error) {
      return phrases.unprintable(this.open.length < 2 * MAX_DEPTH ? this.value(error, 60) : '…')
    } finally {
      this.open.pop()
    }
  }

  private readonly show =
    (value: unknown): Part =>
    width =>
      this.value(value, width)

  private object(value: Fields, width: number): string {
    if (value instanceof RuntimeAdjective)
      return value.naming === 'source' ? `satisfying(${value.name})` : `<${clip(adjectiveName(value), 60)}>`
    if (value instanceof Thrown) return settings().phrases.unprintable(this.value(value.error, width))
    const display = customDisplay(value)
    if (display !== undefined) return clip(String(display(value)), Math.max(width, 200))
    const profile = profileOf(value)
    const name = clip(profile.name, 40)
    const list = (prefix: string, items: ArrayLike<unknown>): string =>
      this.joined(`${prefix}[`, listParts(items, this.show), items.length, ']', width)
    switch (profile.kind) {
      case 'array':
      case 'typedArray':
        return list(name === 'Array' ? '' : `${name} `, value as unknown as ArrayLike<unknown>)
      case 'set':
      case 'map':
        return this.joined(`${name} { `, this.members(value, profile), value.size as number, ' }', width)
      case 'plain':
      case 'instance':
        return this.fields(profile.kind === 'plain' ? '' : `${name} `, value, profile, width)
      case 'error':
        return this.error(value, name, width)
      case 'node':
        return `${name} ${clip(String(value.outerHTML ?? quote(String(value.nodeValue ?? ''))), Math.max(width, 40))}`
      case 'opaque': {
        const elements = rememberedElements(value)
        return elements === undefined ? `<${name}>` : list(`${name} `, elements)
      }
    }
    const { signature, items, entries } = anatomyOf(value)
    if (items !== undefined) return list(`${name} `, items)
    if (entries !== undefined) return `${name} ${this.value(Object.fromEntries(entries), width)}`
    if (profile.kind === 'regexp') return clip(String(signature), Math.max(width, 40))
    if (profile.kind !== 'date') return `${name}(${printPrimitive(signature, Math.max(width, 60))})`
    return Number.isNaN(signature) ? settings().phrases.invalidDate : callBuiltIn(value, 'toISOString')
  }

  private error(error: Fields, className: string, width: number): string {
    const name = typeof error.name === 'string' && error.name !== 'Error' ? clip(error.name, 40) : className
    const head = `${name}(${this.value(error.message, Math.max(width, 40))})`
    const keys = keysOf(error).filter(key => key !== 'name' && key !== 'message' && key !== 'stack')
    if (Object.hasOwn(error, 'errors') && !keys.includes('errors')) keys.push('errors')
    if (keys.length === 0) return head
    return this.joined(`${head} { `, this.properties(error, keys), keys.length, ' }', width)
  }

  private fields(prefix: string, value: Fields, profile: Profile, width: number): string {
    const anatomy = new Anatomy(profile, keysOf(value), value)
    const shallow = this.open.length <= MAX_DEPTH
    if (shallow && hidesState(value, profile, anatomy.keys.length)) showPublicFace(value, anatomy)
    const { keys, fields } = anatomy
    return this.joined(`${prefix}{ `, this.properties(fields, keys), keys.length, ' }', width)
  }

  /** Own getters are not called: printing changes nothing. */
  private *properties(holder: Fields, keys: readonly PropertyKey[]): Generator<Part> {
    for (const key of keys) {
      const descriptor = Object.getOwnPropertyDescriptor(holder, key)
      const label = printKey(key)
      yield width =>
        `${label}: ${descriptor?.get ? settings().phrases.getter : this.value(descriptor?.value, width - label.length)}`
    }
  }

  private *members(value: object, { kind }: Profile): Generator<Part> {
    for (const [key, member] of callBuiltIn<Iterable<[unknown, unknown]>>(value, 'entries')) {
      yield kind === 'set' ? this.show(key) : width => `${this.value(key, 30)} => ${this.value(member, width - 10)}`
    }
  }

  private joined(open: string, parts: Iterable<Part>, count: number, close: string, width: number): string {
    if (count === 0) return open.trimEnd() + close.trimStart()
    const isRoot = this.open.length === 1
    if (!isRoot && (this.open.length > MAX_DEPTH || width < open.length + 8))
      return `${open.trimEnd()}…${close.trimStart()}`
    const texts: string[] = []
    let room = width - open.length - close.length
    for (const part of parts) {
      if (texts.length > 0 && room < 4) break
      const isLast = texts.length === count - 1
      const text = part(isLast ? room : Math.min(room, Math.max(40, room / 2)))
      texts.push(text)
      room -= text.length + 2
    }
    if (texts.length < count) texts.push(`… +${count - texts.length}`)
    return open + texts.join(', ') + close
  }
}

/** A value on one line of about `width` characters. It never throws. */
export const print = (value: unknown, width = WIDTH): string => escapeText(new Printer().value(value, width))

/** A value whole if that is short, and else just its start: for a sentence whose details say what matters in it. */
export function printBriefly(value: unknown): string {
  const whole = print(value)
  return whole.includes('…') ? print(value, WIDTH / 2) : whole
}

/** Something that was thrown, with room for a long message. */
export const printThrown = (error: unknown): string => print(error, isError(error) ? 300 : WIDTH)
