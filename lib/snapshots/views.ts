import { type NewPlugin, plugins } from 'pretty-format'
import {
  Anatomy,
  anatomyOf,
  type Fields,
  HOLE,
  INSPECT,
  isDate,
  isEnumerable,
  isError,
  isObject,
  isThenable,
  isView,
  profileOf,
  type RuntimeAdjective,
  showPublicFace,
  Thrown,
  unseenFieldsOf,
} from '../internal'
import { ownAdjectiveOf } from './adjectives'
import { definitionFor } from './defined'
import { type Mask, maskKey } from './masking'

/** Thrown for a value whose state a snapshot would not show. The message follows the name of the check. */
export class Unprintable extends Error {}

type Print = (part: unknown) => string

export type PrintAdjective = (adjective: RuntimeAdjective) => string

/** A value on its way through pretty-format, with what is masked in it. */
class Masked {
  constructor(
    readonly value: unknown,
    readonly mask: Mask,
  ) {}
}

export const masked = (value: unknown, mask: Mask | undefined): unknown => (mask ? new Masked(value, mask) : value)

/** Gives a part of a value its share of the value's mask. */
type MaskPart = (part: unknown, key: unknown) => unknown

interface Mock {
  getMockName(): string
  readonly mock: { readonly calls: readonly unknown[]; readonly results: unknown }
}

const isMock = (value: unknown): value is Mock =>
  typeof value === 'function' && Reflect.get(value, '_isMockFunction') === true

const isArguments = (value: unknown): value is IArguments =>
  Object.prototype.toString.call(value) === '[object Arguments]'

/** A luxon date in the zone of the machine would print with that machine's offset. */
const isInSystemZone = (value: Fields): value is Fields & { toUTC(): Fields } =>
  profileOf(value).library?.name === 'DateTime' && (value.zone as Fields | null)?.type === 'system'

/** What `toJSON` returns, or else the object itself. Errors and dates have a text of their own. */
function jsonViewOf(value: Fields): unknown {
  if (typeof value.toJSON !== 'function' || isError(value) || isDate(value)) return value
  return isInSystemZone(value) ? jsonViewOf(value.toUTC()) : value.toJSON()
}

/** What `defineSnapshot` says to store. Nothing that all instances would print alike will do. */
function definedViewOf(value: Fields): unknown {
  const replace = definitionFor(value)
  if (replace === undefined) return value
  const view = replace(value as never)
  if (view !== undefined && typeof view !== 'function') return view
  const returned = view === undefined ? 'nothing' : 'a function'
  throw new Unprintable(`cannot show this ${profileOf(value).name}, since its defineSnapshot returned ${returned}.`)
}

/** What each object's definition returned last. That is not replaced by the same definition in turn. */
const definedViews = new WeakMap<object, unknown>()

/** What each object's `toJSON` returned last. As in JSON, that is not asked for its `toJSON` in turn. */
const jsonViews = new WeakMap<object, unknown>()

/** The copies that a view hands on, for pretty-format to lay out. */
const copies = new WeakSet<object>()

function printCopy(copy: object, print: Print): string {
  copies.add(copy)
  return print(copy)
}

function refuse(value: object, what = 'the state'): never {
  const advice = isThenable(value)
    ? 'Await it, or use resolves.'
    : 'Take a snapshot of the parts that matter, or say what to store with defineSnapshot.'
  throw new Unprintable(`cannot show ${what} of this ${profileOf(value).name}, so it would miss a change. ${advice}`)
}

function printMock(spy: Mock, print: Print): string {
  const { calls, results } = spy.mock
  const name = spy.getMockName()
  const head = ['jest.fn()', 'vi.fn()'].includes(name) ? '[MockFunction]' : `[MockFunction ${name}]`
  return calls.length === 0 ? head : `${head} ${print({ calls, results })}`
}

function listOf({ items = [], profile }: Anatomy): unknown[] {
  // Jest prints the bytes of a buffer with a sign.
  if (profile.kind === 'buffer' || profile.kind === 'view') return [...new Int8Array(items as Uint8Array)]
  const list = Array.from(items)
  for (const [index, item] of list.entries()) if (item === HOLE) delete list[index]
  return list
}

/** What an object holds besides its fields, if anything. */
function printContent(value: Fields, anatomy: Anatomy, print: Print, maskPart: MaskPart): string | undefined {
  const { profile, items, members, entries, signature } = anatomy
  const { kind, name } = profile
  if (kind === 'error') return `[${Error.prototype.toString.call(value)}]`
  if (kind === 'date') return printCopy(new Date(signature as number), print)
  if (kind === 'regexp') return printCopy(new RegExp(value.source as string, value.flags as string), print)
  if (items !== undefined) return (name === 'Array' ? '' : `${name} `) + printCopy(listOf(anatomy).map(maskPart), print)
  if (members !== undefined) return name + printCopy(new Set(members.map(maskPart)), print).slice('Set'.length)
  if (entries !== undefined) {
    const copy = new Map(Array.from(entries, ([key, entry]) => [key, maskPart(entry, key)]))
    return name + printCopy(copy, print).slice('Map'.length)
  }
  return signature === undefined ? undefined : `${name}(${print(signature)})`
}

/** Version 1 of the format stores a few objects by their own keys, where equality reads less or something else. */
function storedAnatomyOf(value: Fields): Anatomy {
  const profile = profileOf(value)
  const name = Object.getPrototypeOf(value)?.constructor?.name
  const isByKeys = profile.library?.name === 'Ref' || name === 'DOMStringMap' || name === 'DOMTokenList'
  if (isByKeys) return new Anatomy({ ...profile, name }, Object.keys(value), value)
  const anatomy = anatomyOf(value)
  if (isEnumerable(value, INSPECT)) anatomy.show({ [INSPECT]: value[INSPECT] })
  return anatomy
}

/** All that the object shows to equality. It is refused if that leaves out some of its state. */
function openWhole(value: Fields): Anatomy {
  const anatomy = storedAnatomyOf(value)
  if (anatomy.defersToEquals) showPublicFace(value, anatomy)
  const unseen = anatomy.profile.library === undefined ? unseenFieldsOf(value) : []
  if (unseen.length > 0) refuse(value, unseen.join(', '))
  if (anatomy.sealed !== undefined) refuse(value)
  return anatomy
}

/** As for other instances, an error's getters count only where they show `#private` fields. */
function fieldsOfError(error: Fields, { keys, profile }: Anatomy): PropertyKey[] {
  const getters: readonly PropertyKey[] = profile.hasPrivateFields ? [] : profile.getters
  return keys.filter(key => key !== 'name' && key !== 'message' && (!getters.includes(key) || isEnumerable(error, key)))
}

function printObject(value: Fields, print: Print, mask: Mask | undefined): string {
  const maskPart: MaskPart = (part, key) => masked(part, mask?.parts.get(maskKey(key)))
  if (value instanceof Thrown) return `[Threw ${print(value.error)}]`
  if (isArguments(value)) return `Arguments ${print(Array.from(value))}`
  const anatomy = openWhole(value)
  const { kind, name } = anatomy.profile
  const content = printContent(value, anatomy, print, maskPart)
  const keys = kind === 'error' ? fieldsOfError(value, anatomy) : anatomy.keys
  if (content !== undefined && keys.length === 0) return content
  const entries = keys.map(key => [isView(key) ? key.description : key, maskPart(anatomy.fields[key], key)])
  const fields = printCopy(Object.fromEntries(entries), print)
  const head = content ?? name
  return head === 'Object' ? fields : `${head} ${fields}`
}

const MARKUP = [plugins.ReactTestComponent, plugins.ReactElement, plugins.DOMElement, plugins.DOMCollection]

type Arguments = Parameters<NewPlugin['serialize']>

const markupFor = (value: unknown): NewPlugin | undefined => MARKUP.find(plugin => plugin.test(value))

function serialize(printAdjective: PrintAdjective, ...[given, ...rest]: Arguments): string {
  const [config, indentation, depth, refs, printer] = rest
  const { value, mask } =
    given instanceof Masked ? (given as Masked & { value: Fields }) : { value: given, mask: undefined }
  const adjective = mask?.adjective ?? ownAdjectiveOf(value)
  if (adjective !== undefined) return printAdjective(adjective)
  if (!test(value)) return printer(value, config, indentation, depth, refs, true)
  if (refs.includes(value)) return '[Circular]'
  const print: Print = part => printer(part, config, indentation, depth, [...refs, value], true)
  const holder = refs.at(-1) as object

  const isDefinedView = definedViews.get(holder) === value && definitionFor(holder) === definitionFor(value)
  const defined = isDefinedView ? value : definedViewOf(value)
  if (defined !== value) {
    definedViews.set(value, defined)
    return print(masked(defined, mask))
  }
  const markup = markupFor(value)
  if (markup !== undefined) return markup.serialize(value, ...rest)
  if (isMock(value)) return printMock(value, print)
  if (plugins.Immutable.test(value)) {
    const text = plugins.Immutable.serialize(value, ...rest)
    // A lazy sequence, which may be endless, prints as an ellipsis.
    return /^[\w.]+ [[{]…[\]}]$/.test(text) ? refuse(value) : text
  }
  const view = jsonViews.get(holder) === value ? value : jsonViewOf(value)
  if (view === value) return printObject(value, print, mask)
  jsonViews.set(value, view)
  return print(masked(view, mask))
}

const test = (value: unknown): boolean => isMock(value) || (isObject(value) && !copies.has(value))

/** Prints with a plugin that shows what pretty-format would leave out of an object. */
export function withViews(printAdjective: PrintAdjective, print: (views: NewPlugin) => string): string {
  // pretty-format replaces a plugin's exception with one of its own.
  const thrown: unknown[] = []
  const views: NewPlugin = {
    test,
    serialize(...args) {
      try {
        return serialize(printAdjective, ...args)
      } catch (error) {
        thrown.push(error)
        throw error
      }
    },
  }
  try {
    return print(views)
  } catch (error) {
    throw thrown.length > 0 ? thrown[0] : error
  }
}
