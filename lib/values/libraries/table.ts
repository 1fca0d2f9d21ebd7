/* eslint-disable @typescript-eslint/no-explicit-any -- the libraries are never imported, nor are their types */
import { effectTypes, HASH_MAP, HASH_SET } from './effect'
import type { Content, Library, MarkedLibrary } from './library'
import { messageLibraryOf } from './protobuf'

/** `toString` depends on settings, and `toFixed` would spell out 1e+9000000. */
const decimal = (value: any): Content => ({
  text: Math.abs(value.e) < 40 ? value.toFixed() : value.toExponential(),
  isDecimal: true,
})

const instant = (value: any): Content => {
  const time = value.valueOf()
  return { text: Number.isNaN(time) ? 'Invalid Date' : new Date(time).toISOString(), time }
}

const inUnits = (units: Record<string, number>): string =>
  Object.entries(units)
    .filter(([, amount]) => amount !== 0)
    .sort(([a], [b]) => Number(a > b) - Number(a < b))
    .map(([unit, amount]) => `${amount} ${unit}`)
    .join(', ') || '0'

/** Luxon's own `equals` counts the locale, and takes no invalid value for equal to another. */
const luxon =
  (read: (value: any) => Content & { text: string }) =>
  (value: any): Content => {
    if (!value.isValid) return { text: `invalid: ${value.invalidReason}` }
    const content = read(value)
    const { locale, numberingSystem, outputCalendar } = value.loc
    return { ...content, text: [content.text, locale, numberingSystem, outputCalendar].filter(Boolean).join(' ') }
  }

const zoneText = ({ type, name }: any): string => (type === 'fixed' ? '' : `[${type === 'system' ? type : name}]`)

const immutable = (name: string, marks: string[], read: (value: any) => Content): MarkedLibrary => ({
  name: `Immutable.${name}`,
  marks: marks.map(mark => `@@__IMMUTABLE_${mark}__@@`),
  read: value => (value.size === Infinity ? undefined : read(value)),
})

const bson = (type: string, read: (value: any) => string, internals: RegExp): MarkedLibrary => ({
  name: type,
  marks: [['_bsontype', type]],
  read: value => ({ text: read(value) }),
  internals,
})

const items = (value: any): Content => ({ items: value })
const members = (value: any): Content => ({ members: value.values() })
const entries = (value: any): Content => ({ entries: value.entries() })
const orderedEntries = (value: any): Content => ({ ...entries(value), keepsOrder: true })

const OBJECT_ID = /^(?:buffer|id|__id|i\d)$/
const BINARY = /^(?:buffer|sub_type|position|__id)$/
const LONG = /^(?:low|high|unsigned)$/

/** No setting of a schema may hide or add a field. */
const MONGOOSE_DATA = {
  transform: false,
  getters: false,
  virtuals: false,
  depopulate: false,
  flattenMaps: false,
  flattenObjectIds: false,
  flattenUUIDs: false,
  useProjection: false,
  versionKey: true,
}

/** The first row whose marks fit is the one that counts. */
const makeTable = (): MarkedLibrary[] => [
  immutable('List', ['LIST'], items),
  immutable('Stack', ['STACK'], items),
  immutable('OrderedMap', ['MAP', 'ORDERED'], orderedEntries),
  immutable('Map', ['MAP'], entries),
  immutable('OrderedSet', ['SET', 'ORDERED'], items),
  immutable('Set', ['SET'], members),
  immutable('Seq.Keyed', ['SEQ', 'KEYED'], orderedEntries),
  immutable('Seq.Indexed', ['SEQ', 'INDEXED'], items),
  immutable('Seq.Set', ['SEQ'], members),
  { ...immutable('Record', ['RECORD'], value => ({ fields: value.toObject() })), internals: /^_/ },

  {
    name: 'DateTime',
    marks: ['toISOWeekDate', 'reconfigure', 'setZone'],
    read: luxon(value => ({ text: value.toISO() + zoneText(value.zone), time: value.toMillis() })),
    internals: /^(?:ts|_zone|loc|invalid|weekData|localWeekData|_?wasHole|c|o|isLuxonDateTime)$/,
  },
  {
    name: 'Duration',
    marks: ['shiftTo', 'reconfigure', 'mapUnits'],
    read: luxon(value => ({ text: inUnits(value.toObject()) })),
    internals: /^(?:values|loc|conversionAccuracy|invalid|matrix|isLuxonDuration)$/,
  },
  {
    name: 'Interval',
    marks: ['abutsStart', 'engulfs', 'mapEndpoints'],
    read: ({ isValid, start, end, invalidReason }) => ({ fields: isValid ? { start, end } : { invalidReason } }),
    internals: /^(?:s|e|invalid|isLuxonInterval)$/,
  },

  { name: 'Moment', marks: ['creationData', 'isoWeekday', 'parsingFlags'], read: instant, internals: /^_/ },
  {
    name: 'moment.Duration',
    marks: ['_bubble', 'humanize', 'asMilliseconds'],
    read: value => ({ text: inUnits({ months: value._months, days: value._days, milliseconds: value._milliseconds }) }),
  },
  { name: 'Dayjs', marks: ['$utils', '$locale', '$set'], read: instant, internals: /^\$/ },
  {
    name: 'dayjs.Duration',
    marks: ['calMilliseconds', 'parseFromMilliseconds'],
    read: value => ({ text: `${value.asMilliseconds()} milliseconds` }),
  },

  {
    name: 'Decimal',
    marks: ['toSignificantDigits', 'toDecimalPlaces', 'naturalExponential'],
    read: decimal,
    internals: /^(?:[sed]|constructor)$/,
  },
  { name: 'BigNumber', marks: [['_isBigNumber', true], 'toExponential'], read: decimal, internals: /^[sec]$/ },
  {
    name: 'Big',
    marks: ['prec', 'cmp', 'times', 'toExponential'],
    read: decimal,
    internals: /^(?:[sec]|constructor)$/,
  },
  {
    name: 'BN',
    marks: ['iushln', 'toRed'],
    read: value => ({ text: value.toString(10) }),
    internals: /^(?:negative|words|length|red)$/,
  },

  { ...bson('ObjectId', value => value.toHexString(), OBJECT_ID), marks: ['_bsontype', 'toHexString', 'getTimestamp'] },
  { ...bson('UUID', value => value.toHexString(), BINARY), marks: [['_bsontype', 'Binary'], 'toHexString'] },
  bson('Binary', value => `${value.toString('hex').slice(0, 2 * value.position)}, subtype ${value.sub_type}`, BINARY),
  bson('Long', value => value.toString(), LONG),
  bson('Timestamp', value => `t ${value.high >>> 0}, i ${value.low >>> 0}`, LONG),
  { ...bson('Decimal128', String, /^bytes$/), read: value => ({ text: value.toString(), isDecimal: true }) },

  {
    name: 'Document',
    marks: ['$isMongooseDocumentPrototype'],
    read: value => ({ fields: value.toObject({ ...MONGOOSE_DATA }) ?? {} }),
    standsFor: 'Object',
  },
  { name: 'MongooseMap', marks: ['$isMongooseMap'], read: entries, standsFor: 'Map' },

  {
    name: 'Model',
    marks: ['getDataValue', 'setDataValue', 'changed', 'previous'],
    read: value => ({ fields: { ...value.dataValues } }),
    internals: /^(?:dataValues|_previousDataValues|uniqno|_changed|_options|isNewRecord)$/,
  },

  { name: 'ObservableMap', marks: ['isMobXObservableMap'], read: entries, standsFor: 'Map' },
  { name: 'ObservableSet', marks: ['isMobXObservableSet'], read: members, standsFor: 'Set' },
  { name: 'ObservableValue', marks: ['isMobXObservableValue'], read: value => ({ fields: { value: value.get() } }) },

  ...effectTypes(),
]

let table: readonly MarkedLibrary[] | undefined

function hasMark(prototype: object, mark: MarkedLibrary['marks'][number]): boolean {
  if (typeof mark !== 'object') return mark in prototype
  try {
    return mark[0] in prototype && Reflect.get(prototype, mark[0]) === mark[1]
  } catch {
    // A getter of the user's may need an instance.
    return false
  }
}

export const libraryOf = (prototype: object): Library | undefined =>
  (table ??= makeTable()).find(({ marks }) => marks.every(mark => hasMark(prototype, mark))) ??
  messageLibraryOf(prototype)

// The objects below carry their marks themselves, and not on their prototypes.

/** Mongoose copies its methods onto a buffer, as enumerable keys. */
export const isMongooseBuffer = (value: object): boolean => Object.hasOwn(value, 'isMongooseBuffer')

const IMMER_STATE = Symbol.for('immer-state')
const DRAFT_MAP: Library = { name: 'DraftMap', read: entries, standsFor: 'Map' }
const DRAFT_SET: Library = { name: 'DraftSet', read: members, standsFor: 'Set' }
const VUE_REF: Library = { name: 'Ref', read: ({ value }) => ({ fields: { value } }) }

/** The library whose mark an instance of a class has among its own keys. */
export function libraryOfInstance(value: object, kind: string): Library | undefined {
  if (kind === 'map' || kind === 'set')
    return IMMER_STATE in value ? (kind === 'map' ? DRAFT_MAP : DRAFT_SET) : undefined
  if (kind !== 'instance') return undefined
  if (Object.hasOwn(value, '__v_isRef')) return VUE_REF
  if (Object.hasOwn(value, '~effect/HashMap')) return HASH_MAP
  return Object.hasOwn(value, '~effect/HashSet') ? HASH_SET : undefined
}

const ELEMENT = Symbol.for('react.transitional.element')
/** Before version 19, when `ref` was no prop yet. */
const OLDER_ELEMENT = Symbol.for('react.element')

export const isReactElement = (value: object): boolean =>
  '$$typeof' in value && (value.$$typeof === ELEMENT || value.$$typeof === OLDER_ELEMENT)

export const REACT_ELEMENT: Library = {
  name: 'ReactElement',
  read(element) {
    const { $$typeof, type, key, props } = element
    return {
      fields: { $$typeof, type, key, props: { ...props }, ...($$typeof === OLDER_ELEMENT && { ref: element.ref }) },
    }
  },
}
