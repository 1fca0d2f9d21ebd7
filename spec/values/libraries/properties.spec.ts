import { expect } from 'chai'
import fc from 'fast-check'
import { Comparer } from '../../../lib/compare/comparer'
import { LOOSE } from '../../../lib/compare/hash'
import { DEFAULT_RULES } from '../../../lib/compare/rules'
import { madeInRender } from './samples'

const Big = require('big.js')
const { BigNumber } = require('bignumber.js')
const BN = require('bn.js')
const { Decimal128, Long, ObjectId, UUID } = require('bson')
const dayjs = require('dayjs')
const Decimal = require('decimal.js')
const { createDraft, current } = require('immer')
const Immutable = require('immutable')
const { DateTime, Duration } = require('luxon')
const { observable, toJS } = require('mobx')
const moment = require('moment')
const { createElement } = require('react')
const { renderToStaticMarkup } = require('react-dom/server')
const { isDeepStrictEqual } = require('node:util')

// The ranges are small, so that two values drawn apart are often equal and made in different ways.
const small = fc.integer({ min: 0, max: 2 })
const triple = fc.tuple(small, small, small)
const HOUR = 3_600_000

const decimal = (make: (text: string) => any) =>
  fc
    .tuple(fc.constantFrom('19', '91', '190', '-19', '0'), small, small)
    .map(([digits, shift, added]) => make(`${digits}e-${shift}`).plus(added).minus(added))

/** A collection after a few additions and removals. */
const edited = (empty: () => any, add: (into: any, n: number) => any, remove: (from: any, n: number) => any) =>
  fc
    .array(fc.tuple(fc.boolean(), small), { maxLength: 5 })
    .map(steps => steps.reduce((collection, [adds, n]) => (adds ? add : remove)(collection, n), empty()))
const setKey = (map: any, n: number) => map.set(n % 2, n)
const addMember = (set: any, n: number) => set.add(n)
const without = (collection: any, n: number) => collection.delete(n)
const deleting = (collection: any, n: number) => (collection.delete(n), collection)
const bytes = (length: number, [first, last]: number[]) =>
  Object.assign(Buffer.alloc(length), { 0: first, [length - 1]: last })

const byMethod = (name: string) => (a: any, b: any) => a[name](b)
const through = (read: (value: any) => unknown) => (a: any, b: any) => isDeepStrictEqual(read(a), read(b))

const LIBRARIES: Record<string, [fc.Arbitrary<any>, (a: any, b: any) => boolean]> = {
  'big.js': [decimal(Big), byMethod('eq')],
  'decimal.js': [decimal(Decimal), byMethod('eq')],
  'bignumber.js': [decimal(BigNumber), byMethod('eq')],
  'bn.js': [
    triple.map(([n, up, down]) =>
      new BN(n)
        .ishln(26 * up)
        .subn(1)
        .div(new BN(1).shln(26 * down)),
    ),
    byMethod('eq'),
  ],
  ObjectId: [
    triple.map(ends => new ObjectId(ends[2] ? bytes(12, ends) : bytes(12, ends).toString('hex'))),
    byMethod('equals'),
  ],
  UUID: [triple.map(ends => new UUID(ends[2] ? bytes(16, ends) : bytes(16, ends).toString('hex'))), byMethod('equals')],
  Long: [triple.map(([low, high, sign]) => Long.fromBits(low, high - 1, sign === 0)), byMethod('equals')],
  Decimal128: [triple.map(([n, e]) => Decimal128.fromString(`${10 ** n}E-${e}`)), through(value => value.bytes)],
  "luxon's DateTime": [
    fc
      .tuple(small, small, fc.constantFrom('utc', 'system', 'Etc/UTC', 'Asia/Tokyo'), fc.constantFrom('en', 'de'))
      .map(([start, hours, zone, locale]) => {
        const date = DateTime.fromMillis(start * HOUR, { zone, locale }).plus({ hours })
        return hours === 1 && date.weekday > 0 ? date : date.plus(0)
      }),
    byMethod('equals'),
  ],
  "luxon's Duration": [
    triple.map(([hours, minutes, more]) => Duration.fromObject({ minutes: 60 * minutes }).plus(more ? { hours } : {})),
    byMethod('equals'),
  ],
  moment: [
    triple.map(([start, hours, offset]) =>
      moment(start * HOUR)
        .utcOffset(offset)
        .add(hours, 'h'),
    ),
    byMethod('isSame'),
  ],
  dayjs: [
    triple.map(([start, hours, utc]) => (utc ? dayjs.utc : dayjs)(start * HOUR).add(hours, 'h')),
    byMethod('isSame'),
  ],
  'Immutable.List': [
    edited(
      Immutable.List,
      (list, n) => list.push(n),
      list => list.shift(),
    ),
    Immutable.is,
  ],
  'Immutable.Map': [edited(Immutable.Map, setKey, without), Immutable.is],
  'Immutable.OrderedMap': [edited(Immutable.OrderedMap, setKey, without), Immutable.is],
  'Immutable.Set': [edited(Immutable.Set, addMember, without), Immutable.is],
  'Immutable.OrderedSet': [edited(Immutable.OrderedSet, addMember, without), Immutable.is],
  'Immutable.Record': [
    edited(
      Immutable.Record({ a: 0, b: 0 }),
      (record, n) => record.set('a', n),
      (record, n) => record.delete('abc'[n]),
    ),
    Immutable.is,
  ],
  "MobX's maps": [edited(observable.map, setKey, deleting), through(toJS)],
  "MobX's sets": [edited(observable.set, addMember, deleting), through(toJS)],
  "Immer's maps": [edited(() => createDraft(new Map([[0, 0]])), setKey, deleting), through(current)],
  "Immer's sets": [edited(() => createDraft(new Set([0])), addMember, deleting), through(current)],
  'React elements': [
    triple.map(([type, id, inRender]) => {
      const make = () => createElement('abi'[type], { id }, createElement('br'))
      return inRender ? madeInRender(make) : make()
    }),
    through(renderToStaticMarkup),
  ],
}

describe("equality beside each library's own comparison", () => {
  for (const [name, [arbitrary, ownComparison]] of Object.entries(LIBRARIES)) {
    it(`agrees on ${name}, and hashes equal values alike`, () => {
      const values = fc.sample(arbitrary, { seed: 15, numRuns: 30 })
      const comparer = new Comparer(DEFAULT_RULES)
      const hashes = comparer.hashes(values, 'actual')
      const verdicts = new Set<boolean>()
      for (const [i, a] of values.entries()) {
        for (const [j, b] of values.slice(0, i).entries()) {
          const equal = ownComparison(a, b)
          verdicts.add(equal)
          if (comparer.equal(a, b) !== equal) expect.fail(`${a} and ${b} should give ${equal}`)
          if (equal && hashes[i] !== hashes[j]) expect.fail(`${a} and ${b} should hash alike`)
        }
      }
      expect([...verdicts]).to.have.members([true, false])
      expect([...hashes]).not.to.include(LOOSE)
      expect(new Set(hashes).size).to.be.above(1)
    })
  }
})
