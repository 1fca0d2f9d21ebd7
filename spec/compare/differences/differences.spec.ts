import { expect } from 'chai'
import { Anything, excluding, IgnoringOrder, InTheSameOrder, Positive, satisfying, exactly } from '../../../lib'
import { Comparer } from '../../../lib/compare/comparer'
import { mismatchLines } from '../../../lib/report/comparison'
import { rulesOf } from '../../../lib/vocabulary/tags'
import { reportOn } from '../../support/verdicts'
import { messageOf, nest, range } from '../pairs'

const linesFor = (actual: unknown, expected: unknown, ...tags: unknown[]) =>
  mismatchLines(new Comparer(rulesOf(tags)), actual, expected)

describe('differences', () => {
  it('are listed by path, without the adjectives that held', () => {
    expect(linesFor({ a: { b: 1 }, c: 1, ok: 1, n: 0 }, { a: { b: 2 }, d: 1, ok: Positive, n: Positive })).to.eql([
      '.a.b should be 2, but was 1',
      '.n should be positive, but was 0',
      '.d is missing, and should be 1',
      '.c is unexpected: 1',
    ])
  })

  it('count one insertion as one', () => {
    const rows = () => range(50).map(id => ({ id }))
    expect(linesFor(rows().toSpliced(3, 0, { id: -1 }), rows())).to.eql(['[3] is unexpected: { id: -1 }'])
    expect(linesFor([1, 2, 3, 4], [0, 1, 2, 3])).to.eql(['[0] is missing, and should be 0', '[3] is unexpected: 4'])
    expect(linesFor([9, 1, 2, 3], [0, 1, 2, 4, 5])).to.eql([
      '[0] should be 0, but was 9',
      '[3] should be 4, but was 3',
      '[4] is missing, and should be 5',
    ])
  })

  it('keep to positions where that is as short', () => {
    expect(linesFor([1, 2], [2, 3])).to.eql(['[0] should be 2, but was 1', '[1] should be 3, but was 2'])
  })

  it('give each missing element its own index', () => {
    expect(linesFor(['a'], ['a', 'b', 'c', 'd']).map(line => line.slice(0, 3))).to.eql(['[1]', '[2]', '[3]'])
  })

  it('tell an insertion from a change beside it', () => {
    const [ann, bob, eve] = ['Ann', 'Bob', 'Eve'].map((name, id) => ({ id, name, age: 30 + id }))
    expect(linesFor([eve, { ...ann, age: 1 }, bob], [ann, bob])).to.eql([
      '[0] is unexpected: { id: 2, name: "Eve", age: 32 }',
      '[1].age should be 30, but was 1',
    ])
    expect(linesFor([{ ...ann, age: 1 }, bob], [eve, ann, bob])).to.eql([
      '[0] is missing, and should be { id: 2, name: "Eve", age: 32 }',
      '[0].age should be 30, but was 1',
    ])
  })

  it('go on beside a wrong class, through a cycle too', () => {
    class User {
      address = { zip: '3012' }
      self: unknown = this
    }
    const literal: any = { address: { zip: '3011' } }
    literal.self = literal
    const lines = linesFor(new User(), literal)
    expect(lines.slice(0, 2)).to.eql([
      'it is of class User, not Object',
      '.address.zip should be "3011", but was "3012"',
    ])
    expect(lines).to.have.length.below(4)
    expect(linesFor(new (class Gone extends Error {})('a'), new Error('b'))).to.include(
      '.message should be "b", but was "a"',
    )
    expect(linesFor(new Date(0), { a: 1 })[0]).to.equal('it should be { a: 1 }, but was 1970-01-01T00:00:00.000Z')
  })

  it('are aligned around an element that was added and one that was removed', () =>
    expect(linesFor([1, 2, 3], [0, 1, 2])).to.have.length(2))

  it('show a set whose members are all excluded only if its size differs', () => {
    expect(linesFor({ set: new Set([1]) }, { set: new Set([1, 2]) }, excluding('set.*'))).to.have.length(1)
    expect(linesFor({ set: new Set([1]), n: 1 }, { set: new Set([2]), n: 2 }, excluding('set.*'))).to.eql([
      '.n should be 2, but was 1',
    ])
  })

  it('name row and field among 1,500 rows', () => {
    const rows = (wrong: number) => range(1500).map(id => ({ id, ok: id !== wrong }))
    expect(linesFor(rows(1400), rows(-1))).to.eql(['[1400].ok should be true, but was false'])
  })

  it('pair the members of a set with their nearest misses', () => {
    expect(linesFor(new Set([1, { a: 1, b: 1 }]), new Set([2, { a: 1, b: 2 }]))).to.eql([
      'it lacks 2',
      '[1].b should be 2, but was 1',
      'it should not have 1',
    ])
    expect(linesFor([0, { a: 1 }], [{ a: 2 }, 0], IgnoringOrder)).to.eql(['[1].a should be 2, but was 1'])
  })

  it('follow the keys of a map', () => {
    expect(
      linesFor(
        new Map<unknown, number>([
          ['a', 1],
          [{}, 2],
          ['c', 1],
        ]),
        new Map<unknown, number>([
          ['a', 2],
          [{}, 3],
          ['d', 1],
        ]),
      ),
    ).to.eql([
      '.get("a") should be 2, but was 1',
      '.get({}) should be 3, but was 2',
      '.get("d") is missing, and should be 1',
      '.get("c") is unexpected: 1',
    ])
  })

  it('leave out what is excluded', () => {
    expect(linesFor([{ id: 1, a: 1 }, 1], [{ id: 2, a: 2 }, 2], excluding('*.id', '1'))).to.eql([
      '[0].a should be 2, but was 1',
    ])
  })

  it('show a hole, and why an expected block failed', () => {
    expect(linesFor([,], [Anything])).to.eql(['[0] should be anything, but was <hole>'])
    expect(linesFor({ a: 1 }, { a: satisfying(n => n.isGreaterThan(1)) })).to.eql([
      '.a should be greater than 1, but was 1',
    ])
  })

  it('show invisible and distant differences of text', () => {
    expect(messageOf('a b', it => it.isEqualTo('a\u00a0b'))).to.contain('\\u00a0')
    const start = 'a'.repeat(20_000)
    expect(messageOf(`${start}left`, it => it.isEqualTo(`${start}right`)))
      .to.contain('20000')
      .and.contain('aleft')
      .and.contain('aright')
  })

  it('never hand on the terminal escapes of a subject', () => {
    const red = '\u001b[31m'
    expect(
      reportOn({ [red]: new Map([[red, [red]]]) }, it => it.isEqualTo({ [red]: new Map([[red, []]]) })).message,
    ).to.not.contain('\u001b')
  })

  it('stay short for buffers that differ throughout, and for shared nodes', () => {
    const { message } = reportOn(Buffer.alloc(50_000, 1), it => it.isEqualTo(Buffer.alloc(50_000, 2)))
    expect(message).to.contain('at least 1000 parts differ').and.have.length.below(2000)
    const doubled = (leaf: number) => nest(30, { leaf }, o => ({ l: o, r: o }))
    expect(messageOf(doubled(1), it => it.isEqualTo(doubled(2)))).to.match(
      /^subject\.l\.l.*\.leaf should be 2, but was 1$/,
    )
  })

  it('leave a failure standing when a getter changes its mind', () => {
    let reads = 0
    const fickle = {
      get a() {
        return Math.min(reads++, 1)
      },
    }
    expect(messageOf(fickle, it => it.isEqualTo({ a: 1 }))).to.match(/^subject should equal \{ a: 1 \}/)
  })
})

describe('a satisfying block', () => {
  const CHECKS = {
    isEqualTo: (it, entry) => it.isEqualTo([entry, entry, entry]),
    IgnoringOrder: (it, entry) => it.isEqualTo([entry, entry, entry], IgnoringOrder),
    hasFields: (it, entry) => it.hasFields({ 1: entry }),
    contains: (it, entry) => it.contains(entry, exactly(2)),
    doesntContain: (it, entry) => it.doesntContain(entry),
    containsOnly: (it, entry) => it.containsOnly([entry]),
    containsExactly: (it, entry) => it.containsExactly([entry, entry, 7]),
    InTheSameOrder: (it, entry) => it.containsExactly([Anything, entry, Anything]).and(InTheSameOrder),
    containsInOrder: (it, entry) => it.containsInOrder([entry, entry]),
    containsSubList: (it, entry) => it.containsSubList([entry, entry]),
    endsWith: (it, entry) => it.endsWith([entry]),
  }
  for (const [name, check] of Object.entries(CHECKS)) {
    it(`runs once for a value, and is handed only the subject's values: ${name}`, () => {
      for (const wrap of [value => value, value => ({ value })]) {
        const seen: unknown[] = []
        const one = satisfying(n => {
          seen.push(n.content)
          n.isEqualTo(1)
        })
        reportOn([1, 2, 3].map(wrap), it => check(it, wrap(one)))
        expect(seen).to.eql([...new Set(seen)]).and.not.be.empty
        expect([1, 2, 3]).to.include.members(seen)
      }
    })
  }

  it('is not handed the adjectives of other entries', () => {
    const seen = new Set()
    const never = satisfying(n => {
      seen.add(n.content)
      n.isEqualTo(0)
    })
    reportOn([{ a: 1 }], it => it.containsExactly([{ a: never }, { a: Positive }, { a: 5 }]))
    expect([...seen]).to.eql([1])
  })
})
