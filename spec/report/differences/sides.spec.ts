import { expect } from 'chai'
import { IgnoringCase, IgnoringOrder, mustSatisfy, Positive } from '../../../lib'
import { rejectionOf, reportOn } from '../../support/verdicts'
import { account, accounts, configured } from '../support'

function sidesOf(subject: unknown, block: (it: any) => unknown) {
  const error = reportOn(subject, block)
  return [error.actual, error.expected].map(text => text!.trimEnd().split('\n'))
}

const diffOf = (actual: unknown, expected: unknown, ...tags: unknown[]) =>
  sidesOf(actual, it => it.isEqualTo(expected, ...tags))

/** The lines that only one side has. */
const changes = ([actual, expected]: string[][]) => [
  actual.filter(line => !expected.includes(line)).map(line => line.trim()),
  expected.filter(line => !actual.includes(line)).map(line => line.trim()),
]

describe('actual and expected', () => {
  it('are whole while an IDE can show them', () => {
    const sides = diffOf(accounts(300).with(200, { ...account(200), plan: 'free' }), accounts(300))
    for (const side of sides) expect(side.filter(line => line.includes('@example.com'))).to.have.length(300)
    expect(changes(sides)[0]).to.eql(['plan: "free",'])
  })

  it('are two texts as they are, which the runner need not compare again', () => {
    const text = (word: string) => `${'a "line"\n'.repeat(2000)}${word}\n`
    expect(reportOn(text('a'), it => it.isEqualTo(text('b')))).to.include({
      actual: text('a'),
      expected: text('b'),
      showDiff: false,
    })
    expect(reportOn({ text: text('a') }, it => it.isEqualTo({ text: text('b') })).showDiff).to.equal(false)
    expect(reportOn('a', it => it.isEqualTo('b'))).to.include({ actual: '"a"', expected: '"b"', showDiff: true })
    expect(diffOf('a\n\t', 'a\n\\t')).to.eql([
      ['"a"', '"\\t"'],
      ['"a"', '"\\\\t"'],
    ])
  })

  it('are not offered to a runner at a length that mocha would cut', () => {
    const showDiff = (length: number) => reportOn(accounts(length), it => it.isEqualTo(accounts(length + 1))).showDiff
    expect([showDiff(5), showDiff(300)]).to.eql([true, false])
  })

  it('are the differences among their neighbours, where the whole would be too large', () => {
    const rows = (wrong: number) => Array.from({ length: 15_000 }, (_, id) => ({ id, ok: id !== wrong }))
    const side = (ok: boolean) => [
      '[',
      '  … +1399',
      '  { id: 1399, ok: true },',
      '  {',
      '    id: 1400,',
      `    ok: ${ok},`,
      '  },',
      '  { id: 1401, ok: true },',
      '  … +13598',
      ']',
    ]
    expect(diffOf(rows(1400), rows(-1))).to.eql([side(false), side(true)])
    const text = (word: string) => `${'line\n'.repeat(30_000)}${word}\nend`
    expect(diffOf(text('a'), text('b'))[0]).to.eql(['"line"', '"line"', '"line"', '"line"', '"a"', '"end"'])
    expect(changes(diffOf({ text: text('a') }, { text: text('b') }))).to.eql([['"a"'], ['"b"']])
    const wide = (last: number) => ({ ...Array(5000).fill(0), last })
    expect(configured({ maxReportLength: 1000 }, () => diffOf(wide(1), wide(2))[0].slice(-3))).to.eql([
      '  last: 1,',
      '  … +4992',
      '}',
    ])
  })

  it('are whole with more differences than are counted', () => {
    const [actual, expected] = diffOf(Array(2000).fill(1), Array(2000).fill(2))
    expect([actual.length, expected.length, expected[2000]]).to.eql([2002, 2002, '  2,'])
  })

  it('differ only where the check found a difference', () => {
    expect(changes(diffOf([1, 2, 3], [Positive, 9, 2, 3]))).to.eql([[], ['9,']])
    expect(changes(diffOf({ a: 'x', b: 1 }, { b: 2, a: 'X' }, IgnoringCase))).to.eql([['b: 1,'], ['b: 2,']])
    expect(changes(diffOf([1, 2, 3], [3, 4, 1], IgnoringOrder))).to.eql([['2,'], ['4,']])
    expect(changes(sidesOf(account(1), it => it.hasFields({ id: 2 })))).to.eql([['id: 1,'], ['id: 2,']])
  })

  it('show keys, members and entries that only one side has, and a class', () => {
    expect(
      diffOf(
        {
          a: 1,
          set: new Set([0, 1]),
          map: new Map([
            ['j', 0],
            ['k', 1],
          ]),
        },
        {
          b: 1,
          set: new Set([0, 2]),
          map: new Map([
            ['j', 0],
            ['k', 2],
          ]),
        },
      ).map(side => side.map(line => line.trim()).join(' ')),
    ).to.eql([
      '{ a: 1, set: Set { 0, 1, }, map: Map { "j" => 0, "k" => 1, }, }',
      '{ set: Set { 0, 2, }, map: Map { "j" => 0, "k" => 2, }, b: 1, }',
    ])
    class Point {
      x = 1
      y = 1
    }
    expect(changes(diffOf(new Point(), { x: 1, y: 2 }))).to.eql([
      ['Point {', 'y: 1,'],
      ['{', 'y: 2,'],
    ])
  })

  it('shorten a deep path', () => {
    const nest = (leaf: number) => Array.from({ length: 100 }).reduce(next => ({ next }), leaf)
    expect(diffOf(nest(1), nest(2))[0].join('')).to.match(/next\.next.* …\(80\)… .*next: 1,/)
  })

  it('mark a getter that threw', () => {
    const actual = {
      get fine() {
        return 1
      },
      get broken(): never {
        throw new Error('boom')
      },
    }
    expect(diffOf(actual, { fine: 1, broken: 1 })[0]).to.eql(['{', '  fine: 1,', '  broken: <threw …>,', '}'])
  })

  it('are set for the members of a collection, in the order of the elements', () => {
    const subject = [account(1), { ...account(2), plan: 'free' }, account(3)]
    const sides = sidesOf(subject, it => it.containsExactly([account(3), account(2), account(1)]))
    expect(sides[1].filter(line => line.includes('id:'))).to.eql(['    id: 1,', '    id: 2,', '    id: 3,'])
    expect(changes(sides)[0]).to.eql(['plan: "free",'])
    expect(changes(sidesOf([1, 2], it => it.containsOnly([3, 1])))).to.eql([['2,'], ['3,']])
    const many = Array.from({ length: 50_000 }, (_, n) => n)
    expect(sidesOf(many, it => it.containsExactly(many.with(9, -1)))).to.eql([
      ['[', '  9,', ']'],
      ['[', '  -1,', ']'],
    ])
  })

  it('are both abridged where too much is at fault', () => {
    const range = (start: number) => Array.from({ length: 50_000 }, (_, n) => start + n)
    const [actual, expected] = sidesOf(range(0), it => it.containsExactly(range(50_000)))
    expect([actual[1], actual.at(-2), expected[1], expected.at(-2)]).to.eql([
      '  0,',
      '  49999,',
      '  50000,',
      '  99999,',
    ])
    expect(actual).to.have.length.below(1000)
  })

  it('are set for the ends of a list or a text', () => {
    expect(changes(sidesOf([1, 2, 3], it => it.endsWith([2, 4])))).to.eql([['3,'], ['4,']])
    expect(sidesOf('http://h', it => it.startsWith('https'))).to.eql([['"http:"'], ['"https"']])
  })

  it('are set by the last attempt of eventually', async () => {
    const polling = mustSatisfy(
      () => ({ state: 'failed' }),
      it => it.eventually(job => job.property('state').isEqualTo('done'), { timeout: 5 }),
    )
    expect(await rejectionOf(polling)).to.include({ actual: '"failed"', expected: '"done"' })
  })
})
