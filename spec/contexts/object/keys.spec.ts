import { expect } from 'chai'
import { Empty, Even, IgnoringCase, matching, Positive } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../../support/verdicts'

class Point {
  x = 1
}

const pathsOf = (subject: unknown, block: (it: any) => unknown) =>
  reportOn(subject, block).failures.map(failure => failure.path)

describe('a plain object', () => {
  const inapplicable = [new Point(), new Date(), () => {}, null, 1]
  const bare = Object.assign(Object.create(null), { x: 1 })
  const mark = Symbol('mark')

  it('has as many keys as Empty counts', () => {
    expectVerdicts(it => it.hasSize(1), {
      holds: [{ x: undefined }, bare, { [mark]: 1 }],
      fails: [{}, { x: 1, y: 1 }, Object.defineProperty({}, 'x', { value: 1 })],
      inapplicable,
    })
    expectVerdicts(it => it.hasSize(Even), { holds: [{}], fails: [bare] })
    expect(messagesOf({ x: 1 }, it => it.hasSize(2))).to.deep.equal([
      'subject should have size 2, but had size 1: { x: 1 }',
    ])
    expectMisuse({}, it => it.not.hasSize(-1), /whole number/)
  })

  it('contains its own keys, whatever their values', () => {
    expectVerdicts(it => it.containsKey('x'), { holds: [{ x: undefined }, bare], fails: [{}, { X: 1 }], inapplicable })
    expectVerdicts(it => it.doesntContainKey('x'), { holds: [{}], fails: [{ x: undefined }], inapplicable })
    expectVerdicts(it => it.containsKey('toString'), { fails: [{}] })
    expectVerdicts(it => it.containsKey(1), { holds: [{ 1: 'a' }], fails: [{ 2: 'a' }] })
    expectVerdicts(it => it.containsKey(mark), { holds: [{ [mark]: 1 }], fails: [{ [Symbol('mark')]: 1 }] })
    expectVerdicts(it => it.containsKey('X', IgnoringCase), { holds: [bare] })
    expectVerdicts(it => it.doesntContainKey(matching(/^_/)), { holds: [bare], fails: [{ _id: 1 }] })
  })

  it('lists its keys when one is missing or should be', () => {
    expect(messagesOf({ user: { x: 1 } }, it => it.property('user').containsKey('y'))).to.deep.equal([
      'subject.user should contain the key "y", but its keys were ["x"]',
    ])
    expect(messagesOf({ x: 1 }, it => it.describedAs('the row').doesntContainKey('x'))).to.deep.equal([
      'the row should not contain the key "x", but its keys were ["x"]',
    ])
  })

  it('never lacks a key that only a map can have', () => {
    for (const key of [undefined, ['x'], /x/]) expectVerdicts(it => it.doesntContainKey(key), { inapplicable: [bare] })
  })

  it('refuses a missing key, and a value after it', () => {
    for (const args of [[], [IgnoringCase], ['x', 1]]) {
      expectMisuse({ x: 1 }, it => it.doesntContainKey(...args), /^doesntContainKey /)
    }
  })

  it('moves to its keys and values, which keep their paths', () => {
    expectVerdicts(it => it.keys().isEqualTo(['x']), { holds: [bare], fails: [{ y: 1 }], inapplicable })
    expectVerdicts(it => it.values().isEqualTo([1]), { holds: [bare], fails: [{ x: 2 }], inapplicable })
    expectVerdicts(
      it =>
        it
          .keys((keys: any) => keys.hasSize(1))
          .values((values: any) => values.contains(1))
          .hasSize(1),
      {
        holds: [bare],
      },
    )
    expect(pathsOf({ tea: 1, milk: 0 }, it => it.values().each((n: any) => n.is(Positive)))).to.deep.equal(['milk'])
    expectMisuse({}, it => it.values([1]), /needs a block/)
  })

  it('reads a getter for its value alone, and fails if that throws', () => {
    const closed = {
      get x() {
        throw new Error('closed')
      },
    }
    expectVerdicts(it => it.containsKey('x').hasSize(1), { holds: [closed] })
    expectVerdicts(it => it.values().is(Empty), { inapplicable: [closed] })
    expect(messagesOf(closed, it => it.values().is(Empty))[0]).to.include('.x, but reading it threw Error("closed")')
  })
})

describe('Headers, URLSearchParams and FormData', () => {
  const filled = (values: any) => {
    values.append('Tag', 'a')
    values.append('Tag', 'b')
    values.append('empty', '')
    return values
  }
  const [headers, query, form] = [new Headers(), new URLSearchParams(), new FormData()].map(filled)

  it('find a name by their own rules of case', () => {
    expectVerdicts(it => it.containsKey('Tag').containsKey('empty'), { holds: [headers, query, form] })
    expectVerdicts(it => it.containsKey('TAG'), { holds: [headers], fails: [query, form] })
    expectVerdicts(it => it.doesntContainKey('TAG'), { holds: [query, form], fails: [headers] })
    expectVerdicts(it => it.containsKey('TAG', IgnoringCase), { holds: [headers, query, form] })
    expectVerdicts(it => it.containsKey(matching(/^emp/)), { holds: [headers, query], fails: [new Headers()] })
  })

  it('move to what get and keys give', () => {
    expectVerdicts(it => it.valueAt('TAG').isEqualTo('a, b'), { holds: [headers], inapplicable: [query, form] })
    expectVerdicts(it => it.valueAt('Tag', (tag: any) => tag.isEqualTo('a')), { holds: [query, form] })
    expectVerdicts(it => it.keys().isEqualTo(['empty', 'tag']), { holds: [headers] })
    expectVerdicts(it => it.keys().isEqualTo(['Tag', 'Tag', 'empty']), { holds: [query, form] })
  })

  it('name the path of a value, and the names there are', () => {
    expect(pathsOf(headers, it => it.valueAt('Tag').is(Empty))).to.deep.equal(['get("Tag")'])
    expect(messagesOf(headers, it => it.valueAt('ETag').is(Empty))).to.deep.equal([
      'subject should contain the key "etag", but its keys were ["empty", "tag"]',
    ])
  })

  it('refuse what can be no name', () => {
    expectMisuse(headers, it => it.doesntContainKey('Tag: a'), /a name that a header can have/)
    expectMisuse(query, it => it.doesntContainKey(1), /needs a name/)
    expectMisuse(query, it => it.valueAt('Tag', 'a'), /needs a block/)
  })
})
