import { type NewPlugin, plugins } from 'pretty-format'
import {
  type Anatomy,
  anatomyOf,
  type Fields,
  HOLE,
  isDate,
  isEnumerable,
  isError,
  isObject,
  isThenable,
  isView,
  profileOf,
  showPublicFace,
  Thrown,
  unseenFieldsOf,
} from '../internal'

/** Thrown for a value whose state a snapshot would not show. The message follows the name of the check. */
export class Unprintable extends Error {}

type Print = (part: unknown) => string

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
    : 'Take a snapshot of the parts that matter, or give its class a toJSON method.'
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
function printContent(value: Fields, anatomy: Anatomy, print: Print): string | undefined {
  const { profile, items, members, entries, signature } = anatomy
  const { kind, name } = profile
  if (kind === 'error') return `[${Error.prototype.toString.call(value)}]`
  if (kind === 'date') return printCopy(new Date(signature as number), print)
  if (kind === 'regexp') return printCopy(new RegExp(value.source as string, value.flags as string), print)
  if (items !== undefined) return (name === 'Array' ? '' : `${name} `) + printCopy(listOf(anatomy), print)
  if (members !== undefined) return name + printCopy(new Set(members), print).slice('Set'.length)
  if (entries !== undefined) return name + printCopy(new Map(entries), print).slice('Map'.length)
  return signature === undefined ? undefined : `${name}(${print(signature)})`
}

/** All that the object shows to equality. It is refused if that leaves out some of its state. */
function openWhole(value: Fields): Anatomy {
  const anatomy = anatomyOf(value)
  if (anatomy.speaksForItself) showPublicFace(value, anatomy)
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

function printObject(value: Fields, print: Print): string {
  if (value instanceof Thrown) return `[Threw ${print(value.error)}]`
  if (isArguments(value)) return `Arguments ${print(Array.from(value))}`
  const anatomy = openWhole(value)
  const { kind, name } = anatomy.profile
  const content = printContent(value, anatomy, print)
  const keys = kind === 'error' ? fieldsOfError(value, anatomy) : anatomy.keys
  if (content !== undefined && keys.length === 0) return content
  const entries = keys.map(key => [isView(key) ? key.description : key, anatomy.fields[key]])
  const fields = printCopy(Object.fromEntries(entries), print)
  const head = content ?? name
  return head === 'Object' ? fields : `${head} ${fields}`
}

const serialize: NewPlugin['serialize'] = (value, config, indentation, depth, refs, printer) => {
  if (refs.includes(value)) return '[Circular]'
  const print: Print = part => printer(part, config, indentation, depth, [...refs, value], true)
  if (isMock(value)) return printMock(value, print)
  if (plugins.Immutable.test(value)) {
    const text = plugins.Immutable.serialize(value, config, indentation, depth, refs, printer)
    // A lazy sequence, which may be endless, prints as an ellipsis.
    return /^[\w.]+ [[{]…[\]}]$/.test(text) ? refuse(value) : text
  }
  const isJsonView = refs.length > 0 && jsonViews.get(refs.at(-1) as object) === value
  const view = isJsonView ? value : jsonViewOf(value)
  if (view === value) return printObject(value, print)
  jsonViews.set(value, view)
  return print(view)
}

const test = (value: unknown): boolean => isMock(value) || (isObject(value) && !copies.has(value))

/** Prints with a plugin that shows what pretty-format would leave out of an object. */
export function withViews(print: (views: NewPlugin) => string): string {
  // pretty-format replaces a plugin's exception with one of its own.
  const thrown: unknown[] = []
  const views: NewPlugin = {
    test,
    serialize(...args) {
      try {
        return serialize(...args)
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
