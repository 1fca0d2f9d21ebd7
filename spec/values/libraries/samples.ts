const Big = require('big.js')
const { BigNumber } = require('bignumber.js')
const BN = require('bn.js')
const { Binary, Decimal128, Long, ObjectId, Timestamp, UUID } = require('bson')
const dayjs = require('dayjs')
const Decimal = require('decimal.js')
const Effect = require('effect')
const { createDraft, enableMapSet } = require('immer')
const Immutable = require('immutable')
const { DateTime, Duration, Interval } = require('luxon')
const { observable } = require('mobx')
const moment = require('moment')
const { createElement } = require('react')
const { renderToStaticMarkup } = require('react-dom/server')
const vue = require('vue')

dayjs.extend(require('dayjs/plugin/duration'))
dayjs.extend(require('dayjs/plugin/utc'))
enableMapSet()

export interface Sample {
  /** One value, made in different ways. */
  twins: unknown[]
  /** Values that differ from it, and from each other. */
  misses: unknown[]
  /** Part of how the value prints. */
  text: string
  /** Whether it is one value, into which no tag reaches. */
  isAtom?: boolean
}

/** The value, after something has filled its caches. */
function after(value: any, use: (value: any) => unknown) {
  use(value)
  return value
}

export function madeInRender(make: () => unknown) {
  let element: unknown
  renderToStaticMarkup(createElement(() => void (element = make())))
  return element
}

const { List, Map: HashMap, OrderedMap, OrderedSet, Range, Record, Seq, Set: HashSet, Stack } = Immutable
const hashed = (collection: any) => after(collection, each => each.hashCode())
const Point = Record({ x: 0, y: 0 })
const HEX = '65a1f0c2e4b0a1b2c3d4e519'
const ID = '3b241101-e2bb-4255-8caf-4136c566a919'
const NOON = '2024-03-05T12:00:00.000Z'
const zurich = (iso: string, options = {}) => DateTime.fromISO(iso, { zone: 'Europe/Zurich', ...options })

const decimals = (make: (text: string) => any, OtherSettings: any): Sample => ({
  twins: [make('19.5'), make('1.950e1'), make('39').div('2'), new OtherSettings('19.50')],
  misses: ['91.5', '1.95', '195', '-19.5', '19.500000000000000000000001', '19.5e50', '0'].map(make),
  text: '19.5',
  isAtom: true,
})

const { BigDecimal, Chunk, Exit, Option, Redacted, Result } = Effect

export const SAMPLES: Record<string, () => Sample> = {
  "Effect's Redacted": () => ({
    twins: [Redacted.make('a', { label: 'key' }), Redacted.make('a', { label: 'key' })],
    misses: [Redacted.make('b', { label: 'key' }), Redacted.make('A', { label: 'key' }), Redacted.make('c')],
    text: 'Redacted("<redacted:key>")',
    isAtom: true,
  }),
  "Effect's Chunk": () => ({
    twins: [Chunk.make(1, { a: 2 }), Chunk.append(Chunk.of(1), { a: 2 }), Chunk.drop(Chunk.make(0, 1, { a: 2 }), 1)],
    misses: [Chunk.make({ a: 2 }, 1), Chunk.make(1, { a: 3 }), Chunk.empty(), [1, { a: 2 }]],
    text: 'Chunk [1, { a: 2 }]',
  }),
  "Effect's HashMap": () => {
    const { make, remove } = Effect.HashMap
    return {
      twins: [make(['a', { n: 1 }]), remove(make(['b', 2], ['a', { n: 1 }]), 'b')],
      misses: [make(['a', { n: 2 }]), make(['b', { n: 1 }]), make(), Effect.MutableHashMap.make(['a', { n: 1 }])],
      text: 'HashMap { "a" => { n: 1 } }',
    }
  },
  "Effect's HashSet": () => {
    const { make, remove } = Effect.HashSet
    return {
      twins: [make(1), remove(make(3, 2, 1), 2).pipe(remove(3))],
      misses: [make(2), make(1, 2), make(), new Set([1])],
      text: 'HashSet { 1 }',
    }
  },
  "Effect's Option": () => ({
    twins: [Option.some({ a: 1 }), Option.map(Option.some(1), (a: number) => ({ a }))],
    misses: [Option.none(), Option.some({ a: 2 }), ...['a', 'b'].map(text => Option.some(Redacted.make(text)))],
    text: 'Option.some { value: { a: 1 } }',
  }),
  "Effect's Result and Exit": () => ({
    twins: [Result.succeed([1]), Result.flip(Result.fail([1]))],
    misses: [
      Result.succeed([2]),
      Result.fail([1]),
      Exit.succeed([1]),
      Exit.succeed([2]),
      Exit.fail([1]),
      Exit.fail([2]),
    ],
    text: 'Result.succeed { success: [1] }',
  }),
  "Effect's Duration": () => {
    const { infinity, millis, nanos, seconds } = Effect.Duration
    return {
      twins: [seconds(1), millis(1000), nanos(10n ** 9n)],
      misses: [seconds(2), nanos(10n ** 9n + 1n), nanos(1000n), infinity],
      text: '1000 millis',
      isAtom: true,
    }
  },
  "Effect's BigDecimal": () => ({
    twins: [BigDecimal.make(195n, 1), BigDecimal.make(1950n, 2)],
    misses: [BigDecimal.make(195n, 2), BigDecimal.make(-195n, 1), BigDecimal.make(195n, 40)],
    text: '19.5',
  }),
  "Effect's DateTime": () => {
    const { makeUnsafe, makeZonedUnsafe, toPartsUtc } = Effect.DateTime
    return {
      twins: [makeUnsafe(NOON), after(makeUnsafe(Date.parse(NOON)), toPartsUtc)],
      misses: [makeUnsafe(0), ...['Europe/Zurich', 'Europe/Rome'].map(timeZone => makeZonedUnsafe(NOON, { timeZone }))],
      text: NOON,
      isAtom: true,
    }
  },
  "Vue's refs": () => ({
    twins: [
      vue.ref({ n: 2 }),
      after(vue.ref(1), ref => [vue.watchEffect(() => ref.value), (ref.value = { n: 2 })]),
      vue.shallowRef({ n: 2 }),
      vue.computed(() => ({ n: 2 })),
      vue.toRef(vue.reactive({ a: { n: 2 } }), 'a'),
      vue.readonly(vue.ref({ n: 2 })),
    ],
    misses: [vue.ref({ n: 1 }), vue.computed(() => ({ n: 3 })), vue.ref(), { value: { n: 2 } }],
    text: 'Ref { value: { n: 2 } }',
  }),
  'big.js': () => decimals(Big, Object.assign(Big(), { PE: 0, strict: true })),
  'decimal.js': () => decimals(Decimal, Decimal.clone({ toExpPos: 0 })),
  'bignumber.js': () => decimals(text => new BigNumber(text), BigNumber.clone({ EXPONENTIAL_AT: 0 })),
  'bn.js': () => ({
    twins: [new BN(19), new BN('13', 16), new BN(19).ishln(80).ishrn(80)],
    misses: [new BN(91), new BN(-19), new BN(19).shln(26), new BN(0)],
    text: '19',
    isAtom: true,
  }),
  ObjectId: () => ({
    twins: [new ObjectId(HEX), new ObjectId(HEX.toUpperCase()), new ObjectId(Buffer.from(HEX, 'hex'))],
    misses: [new ObjectId(HEX.replace('e519', '19e5')), new ObjectId(HEX.replace(/9$/, '8'))],
    text: HEX,
    isAtom: true,
  }),
  UUID: () => ({
    twins: [new UUID(ID), new UUID(ID.replaceAll('-', '')), new UUID(ID).toBinary().toUUID()],
    misses: [new UUID(ID.replace('a919', '19a9')), new UUID(ID.replace(/9$/, '8'))],
    text: ID,
    isAtom: true,
  }),
  Binary: () => ({
    twins: [new Binary(Buffer.of(1, 2)), after(new Binary(), bytes => bytes.write(Buffer.of(1, 2), 0))],
    misses: [new Binary(Buffer.of(2, 1)), new Binary(Buffer.of(1, 2), 128), new Binary(Buffer.of(1, 2, 0))],
    text: '0102',
    isAtom: true,
  }),
  Decimal128: () => ({
    twins: [Decimal128.fromString('19.5'), new Decimal128('195E-1')],
    misses: ['91.5', '195', '19.50', 'NaN'].map(text => Decimal128.fromString(text)),
    text: '19.5',
    isAtom: true,
  }),
  Long: () => ({
    twins: [Long.fromInt(19), Long.fromString('19', true), Long.fromInt(20).subtract(1)],
    misses: [Long.fromInt(20), Long.fromBits(0, 19), Long.fromInt(-1), Long.MAX_UNSIGNED_VALUE],
    text: '19',
    isAtom: true,
  }),
  Timestamp: () => ({
    twins: [new Timestamp({ t: 1, i: 2 }), new Timestamp(2n ** 32n + 2n)],
    misses: [new Timestamp({ t: 2, i: 1 }), new Timestamp({ t: 1, i: 3 }), Long.fromBits(2, 1)],
    text: 't 1, i 2',
    isAtom: true,
  }),
  "luxon's DateTime": () => ({
    twins: [
      zurich(NOON),
      after(zurich(NOON), date => date.weekday),
      zurich(NOON).plus({ days: 1 }).minus({ hours: 24 }),
    ],
    misses: [
      zurich(NOON).plus(1),
      zurich(NOON, { zone: 'Europe/Paris' }),
      zurich(NOON, { zone: 'UTC+1' }),
      zurich(NOON, { locale: 'de-CH' }),
      zurich('never'),
    ],
    text: '2024-03-05T13:00:00.000+01:00',
    isAtom: true,
  }),
  "luxon's Duration": () => ({
    twins: [Duration.fromObject({ hours: 1, minutes: 2 }), Duration.fromObject({ minutes: 2, hours: 1, days: 0 })],
    misses: [{ hours: 2, minutes: 1 }, { minutes: 62 }, {}].map(units => Duration.fromObject(units)),
    text: '1 hours, 2 minutes',
    isAtom: true,
  }),
  "luxon's Interval": () => ({
    twins: [Interval.after(zurich(NOON), 5), after(Interval.before(zurich(NOON).plus(5), 5), span => span.end.weekday)],
    misses: [Interval.after(zurich(NOON), 6), Interval.after(zurich(NOON), -6)],
    text: 'Interval',
  }),
  moment: () => ({
    twins: [moment(NOON), moment('2024-03-05T11:00:00Z').add(1, 'hour'), moment.utc(Date.parse(NOON))],
    misses: [moment(NOON).add(1, 'ms'), moment.invalid()],
    text: NOON,
    isAtom: true,
  }),
  "moment's durations": () => ({
    twins: [moment.duration(90, 'minutes'), moment.duration('PT1H').add(30, 'minutes')],
    misses: [moment.duration(90, 'days'), moment.duration(90, 'months'), moment.duration(90)],
    text: '5400000 milliseconds',
    isAtom: true,
  }),
  dayjs: () => ({
    twins: [dayjs(NOON), dayjs('2024-03-05T11:00:00Z').add(1, 'hour'), dayjs.utc(NOON), dayjs(NOON).utcOffset(120)],
    misses: [dayjs(NOON).add(1, 'ms'), dayjs('never')],
    text: NOON,
    isAtom: true,
  }),
  "dayjs's durations": () => ({
    twins: [dayjs.duration(90, 'minutes'), dayjs.duration({ hours: 1, minutes: 30 })],
    misses: [dayjs.duration(90), dayjs.duration(5_400_001)],
    text: '5400000 milliseconds',
    isAtom: true,
  }),
  'Immutable.List': () => ({
    twins: [List([19, 2]), List([19]).push(2), hashed(List([0, 19, 2]).shift())],
    misses: [List([2, 19]), List([19]), List(), Stack([19, 2]), [19, 2]],
    text: '19',
  }),
  'Immutable.Stack': () => ({
    twins: [Stack([19, 2]), hashed(Stack([2]).push(19))],
    misses: [Stack([2, 19])],
    text: '19',
  }),
  'Immutable.Map': () => ({
    twins: [HashMap({ a: 19, b: 2 }), hashed(HashMap({ b: 2, c: 3 }).set('a', 19).delete('c'))],
    misses: [HashMap({ a: 2, b: 19 }), HashMap({ A: 19, b: 2 }), HashMap(), HashSet(), OrderedMap({ a: 19, b: 2 })],
    text: '19',
  }),
  'Immutable.OrderedMap': () => ({
    twins: [OrderedMap({ a: 19, b: 2 }), hashed(OrderedMap({ c: 3, a: 19 }).set('b', 2).delete('c'))],
    misses: [OrderedMap({ b: 2, a: 19 }), OrderedMap({ a: 19, b: 3 })],
    text: '19',
  }),
  'Immutable.Set': () => ({
    twins: [
      HashSet([19, List([2])]),
      hashed(
        HashSet([List([2]), 3])
          .add(19)
          .delete(3),
      ),
    ],
    misses: [HashSet([19]), HashSet([19, List([3])]), new Set([19, List([2])])],
    text: '19',
  }),
  'Immutable.OrderedSet': () => ({
    twins: [OrderedSet([19, 2]), hashed(OrderedSet([3, 19]).add(2).delete(3))],
    misses: [OrderedSet([2, 19])],
    text: '19',
  }),
  'Immutable.Seq': () => ({
    twins: [
      Seq([19, 20]),
      Range(19, 21),
      Seq([18, 19]).map((n: number) => n + 1),
      Range(19, 30).filter((n: number) => n < 21),
    ],
    misses: [Seq([20, 19]), Range(19, Infinity), Seq({ 0: 19, 1: 20 }), Seq.Set([19, 20])],
    text: '19',
  }),
  'Immutable.Record': () => ({
    twins: [Point({ x: 19 }), hashed(Point({ x: 1, y: 0 }).set('x', 19))],
    misses: [Point({ y: 19 }), Record({ x: 0, y: 0 })({ x: 19 }), { x: 19, y: 0 }],
    text: '19',
  }),
  "MobX's maps": () => ({
    twins: [
      observable.map({ a: 19 }),
      after(observable.map({ b: 1 }), map => map.replace({ a: 19 })),
      new Map([['a', 19]]),
    ],
    misses: [observable.map({ a: 91 }), observable.map(), { a: 19 }],
    text: '19',
  }),
  "MobX's sets": () => ({
    twins: [observable.set([19, 2]), observable.set([2]).add(19), new Set([19, 2])],
    misses: [observable.set([19]), observable.set([19, 3])],
    text: '19',
  }),
  "MobX's boxes": () => ({ twins: [observable.box(19), observable.box(19)], misses: [observable.box(91)], text: '19' }),
  "MobX's objects and arrays": () => ({
    twins: [{ a: [19] }, observable({ a: [19] }), after(observable({ a: [] }), ({ a }) => a.push(19))],
    misses: [observable({ a: [91] }), observable({})],
    text: '19',
  }),
  "Immer's maps": () => ({
    twins: [createDraft(new Map([['a', [19]]])), createDraft(new Map()).set('a', [19]), new Map([['a', [19]]])],
    misses: [createDraft(new Map([['a', [91]]])), createDraft(new Map())],
    text: '19',
  }),
  "Immer's sets": () => ({
    twins: [createDraft(new Set([19])), createDraft(new Set()).add(19), new Set([19])],
    misses: [createDraft(new Set([91])), createDraft(new Set())],
    text: '19',
  }),
  'React elements': () => {
    const link = (props = {}, type = 'a') =>
      createElement(type, { key: 'k', id: 19, ...props }, createElement('b', { key: 1 }))
    return {
      twins: [link(), madeInRender(link), madeInRender(link)],
      misses: [link({ id: 91 }), link({ key: 'l' }), link({}, 'p'), link({ ref: { current: null } })],
      text: '19',
    }
  },
}
