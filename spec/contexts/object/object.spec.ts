import { expect } from 'chai'
import { excluding, IgnoringCase, Positive } from '../../../lib'
import { detailsOf, messageOf, range, unreadable } from '../../compare/pairs'
import { expectMisuse, expectVerdicts } from '../../support/verdicts'

describe('hasProperty', () => {
  it('finds own and inherited properties, whatever their value', () => {
    expectVerdicts(it => it.hasProperty('size'), {
      holds: [{ size: undefined }, new Set(), Object.assign(() => {}, { size: 1 })],
      fails: [{}],
      inapplicable: [null, undefined, 'a'],
    })
    expect(messageOf({}, it => it.hasProperty('a'))).to.equal(
      'subject should have the property "a", but its keys were []',
    )
  })

  it('refuses a value, a missing key and a promise', () => {
    expectMisuse({ a: 1 }, it => it.hasProperty('a', 2), /property\(key\)\.isEqualTo/)
    expectMisuse({}, it => it.hasProperty(), /key/)
    expectMisuse(Promise.resolve(), it => it.not.hasProperty('a'), /await/)
  })
})

describe('hasFields', () => {
  it('ignores keys left out, at any depth, and reads getters and inherited fields', () => {
    const a = { b: 1, c: 2 }
    expectVerdicts(it => it.hasFields({ a: { b: Positive } }), {
      holds: [
        { a, d: 1 },
        Object.create({ a }),
        Object.defineProperty({}, 'a', { get: () => a }),
        { a: Object.assign(() => {}, a) },
      ],
      fails: [{}, { a: { c: 2 } }, { a: { b: 0 } }, { a: null }],
      inapplicable: [null, 1, unreadable()],
    })
  })

  it('demands a key that is expected to be undefined, and an object for {}', () => {
    expectVerdicts(it => it.hasFields({ a: undefined }), { holds: [{ a: undefined }], fails: [{}] })
    expectVerdicts(it => it.hasFields({ a: {} }), { holds: [{ a: { b: 1 } }], fails: [{ a: 1 }, { a: null }] })
  })

  it('matches lists, sets and maps whole, with their plain objects partial', () => {
    for (const collect of [list => list, list => new Set(list), list => new Map(list.entries())]) {
      const rows = (length: number, more = {}) => collect(range(length).map(id => ({ id, ...more })))
      expectVerdicts(it => it.hasFields({ rows: rows(5) }), {
        holds: [{ rows: rows(5, { extra: 1 }) }],
        fails: [{ rows: rows(6) }],
      })
    }
  })

  it('matches instances whole, with all that is in them', () => {
    class Box {
      constructor(readonly content: object) {}
    }
    expectVerdicts(it => it.hasFields({ box: new Box({ a: 1 }) }), {
      holds: [{ box: new Box({ a: 1 }) }],
      fails: [{ box: new Box({ a: 1, b: 1 }) }, { box: { content: { a: 1 } } }],
    })
  })

  it('takes tags', () => {
    expectVerdicts(it => it.hasFields({ a: 'x', id: 1 }, IgnoringCase, excluding('id')), {
      holds: [{ a: 'X' }],
      fails: [{ a: 'y' }],
    })
  })

  it('lists only the fields that were asked for', () => {
    expect(detailsOf({ a: 1, z: 1 }, it => it.hasFields({ a: 2, b: 3 }))).to.eql([
      '.a should be 2, but was 1',
      '.b is missing, and should be 3',
      'in { a: 1, z: 1 }',
    ])
  })

  it('needs a field to check', () => {
    expectMisuse({}, it => it.hasFields({}), /no field/)
    expectMisuse({}, it => it.hasFields({ a: 1 }, excluding('a')), /no field/)
    expectMisuse({}, it => it.hasFields('a'), /an object of expected fields/)
  })
})

describe('entries', () => {
  it('moves to the pairs', () => {
    expectVerdicts(it => it.entries().isEqualTo([['a', 'a']]), {
      holds: [{ a: 'a' }, new Map([['a', 'a']]), new Set('a'), new Headers({ a: 'a' }), new URLSearchParams('a=a')],
      fails: [{}],
      inapplicable: [null, new WeakMap()],
    })
    expect(messageOf({ a: 1 }, it => it.entries(all => all.hasSize(2)))).to.match(
      /^subject\.entries\(\) should have size 2/,
    )
    expect(messageOf(new WeakMap(), it => it.entries().hasSize(0))).to.contain('should have a readable .entries()')
    expectMisuse(Promise.resolve(), it => it.entries().hasSize(0), /await/)
  })
})
