import { expect } from 'chai'
import { Positive } from '../../../lib'
import { expectEqual, expectUnequal, messageOf, range } from '../../compare/pairs'
import { expectVerdicts } from '../../support/verdicts'

const { parse } = require('protobufjs')

const { root } = parse(`syntax = "proto3";
  message Line { int32 qty = 1; }
  message Other { int32 qty = 1; }
  message Order {
    int32 count = 1; string note = 2; bool paid = 3; int64 total = 4; bytes key = 5; float weight = 6;
    Line first = 7; repeated Line lines = 8; map<string, Line> bySku = 9;
    optional int32 limit = 10; oneof payer { int32 user = 11; string guest = 12; }
  }`)
const [Order, Line, Other] = ['Order', 'Line', 'Other'].map(name => root.lookupType(name))
const decoded = (fields: object) => Order.decode(Order.encode(Order.create(fields)).finish())

describe('messages of protobufjs', () => {
  const SAMPLES = [
    { count: 0, note: '', paid: false, total: 0, key: [], lines: [], first: null },
    { count: 1 },
    { total: 5 },
    { total: '9007199254740993' },
    { total: '9007199254740992' },
    { key: Uint8Array.of(1, 2) },
    { key: [2, 1] },
    { weight: 0.1 },
    { first: { qty: 0 } },
    { lines: [{ qty: 0 }, Line.create({ qty: 2 })] },
    { bySku: { a: { qty: 0 } } },
    { limit: 0 },
    { user: 0 },
    { guest: '' },
  ]

  it('are equal to what they decode to, and to nothing else', () => {
    for (const [index, fields] of SAMPLES.entries()) {
      expectEqual(decoded(fields), Order.create(fields))
      expectVerdicts(it => it.isEqualTo(Order.create(fields)), { fails: SAMPLES.toSpliced(index, 1).map(decoded) })
    }
  })

  it('keep a value that does not fit its field, and an adjective', () => {
    for (const fields of [{ count: 0.5 }, { total: 0.5 }, { key: [256] }, { lines: 'a' }, { bySku: 1 }, { extra: 1 }])
      expectUnequal(Order.create(fields), Order.create({}))
    expectVerdicts(it => it.isEqualTo(Order.create({ total: Positive, first: { qty: Positive } })), {
      holds: [decoded({ total: 1, first: { qty: 1 } })],
      fails: [decoded({ first: { qty: 1 } }), decoded({ total: 1, first: {} })],
    })
  })

  it('are of one class for each type', () => expectUnequal(Line.create({ qty: 1 }), Other.create({ qty: 1 })))

  it('compare with a literal by their own keys', () => {
    expectEqual(decoded({ count: 1 }), { count: 1, lines: [], bySku: {} }, { check: 'isEquivalentTo' })
    const literals = range(12).map(count => ({ count: count + 1, lines: [], bySku: {} }))
    expectVerdicts(it => it.isEquivalentTo(new Set(literals)), { holds: [new Set(literals.map(decoded))] })
    expectVerdicts(it => it.hasFields({ count: 0 }), { holds: [decoded({})], fails: [decoded({ count: 1 })] })
  })

  it('report a default as the value that it is', () =>
    expect(messageOf(Line.create({}), it => it.isEqualTo(Line.create({ qty: 2 })))).to.equal(
      'subject.qty should be 2, but was 0',
    ))

  it('take their defaults from the prototype in generated code', () => {
    function Generated(this: object, fields: object) {
      Object.assign(this, fields)
    }
    Object.assign(Generated, { encode() {}, decode() {}, fromObject() {}, toObject() {} })
    Object.assign(Generated.prototype, { count: 0, limit: null, toJSON() {} })
    const make = (fields: object) => Reflect.construct(Generated, [fields])
    expectEqual(make({ count: 0, limit: null }), make({}))
    expectUnequal(make({ limit: 0 }), make({}))
  })
})
