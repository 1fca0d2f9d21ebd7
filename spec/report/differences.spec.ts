import { expect } from 'chai'
import { IgnoringCase, Positive } from '../../lib'
import { messagesOf, reportOn } from '../support/verdicts'

const detailsOf = (actual: unknown, expected: unknown, ...tags: unknown[]) =>
  messagesOf(actual, it => it.isEqualTo(expected, ...tags))[0]
    .split('\n')
    .slice(1)
    .map(line => line.slice(2))

function diffOf(actual: unknown, expected: unknown) {
  const error = reportOn(actual, it => it.isEqualTo(expected))
  return [error.actual, error.expected].map(text => text!.trimEnd().split('\n'))
}

describe('the difference of two texts', () => {
  it('needs no lines if both are short', () => {
    expect(messagesOf('a b', it => it.isEqualTo('a\u00a0b'))).to.eql([
      'subject should equal "a\\u00a0b", but was "a b"',
    ])
  })

  it('tells characters apart that look alike', () => {
    expect(detailsOf('pay', 'p\u0430y')).to.eql(['the character at index 1 is \\u0061, not \\u0430'])
    expect(detailsOf('\u00e9', 'e\u0301')[0]).to.include('Unicode form')
    expect(detailsOf('😀', '😁')).to.eql(['the character at index 0 is \\u{1f600}, not \\u{1f601}'])
  })

  it('shows a window on long text, in the diff too', () => {
    const [actual, expected] = ['cat', 'cut'].map(word => `${'x'.repeat(20_000)}${word}${'y'.repeat(20_000)}`)
    const [place, wanted, found] = detailsOf(actual, expected)
    expect(place).to.equal('the texts first differ at index 20001')
    expect(wanted).to.match(/expected: …"x+cuty+"…$/)
    expect(found).to.match(/actual: +…"x+caty+"…$/)
    expect(diffOf(actual, expected).flat().join()).to.match(/^…"x+caty+"…,…"x+cuty+"…$/)
    expect(detailsOf(actual.toUpperCase(), expected, IgnoringCase)[0]).to.equal(place)
    expect(detailsOf(new URL(`http://h.test/${actual}`), new URL(`http://h.test/${expected}`))[0]).to.include(
      'index 20015',
    )
  })

  it('aligns lines, with their numbers', () => {
    expect(detailsOf('a\nb\nc\nd\ne\nf', 'a\nnew\nb\nc\nd\ne\nf\r')).to.eql([
      'the lines differ (+ expected, - actual)',
      '  1 "a"',
      '+ 2 "new"',
      '  2 "b"',
      '  5 "e"',
      '- 6 "f"',
      '+ 7 "f\\r"',
    ])
    expect(diffOf({ text: 'a\nb\nc' }, { text: 'a\nB\nc' })[0]).to.eql([
      '{',
      '  text:',
      '    "a"',
      '    "b"',
      '    "c"',
      '}',
    ])
  })

  it('leaves the surrounding lines to the diff, and prints the actual text in no sentence', () => {
    const text = (...wrong: number[]) =>
      Array.from({ length: 20 }, (_, index) => (wrong.includes(index) ? 'odd' : `l${index}`)).join('\n')
    const [sentence, ...details] = messagesOf(text(8, 11), it => it.isEqualTo(text()))[0].split('\n')
    expect(sentence).to.match(/, but differs at \[24\]$/)
    expect(details.join().match(/\w+(?="(,|$))/g)).to.eql(['l7', 'odd', 'l8', 'l9', 'l10', 'odd', 'l11', 'l12'])
    expect(diffOf(text(8, 11), text()).map(side => side.join(' ').replaceAll('"', ''))).to.eql([
      'l4 l5 l6 l7 odd l9 l10 odd l12 l13 l14 l15',
      'l4 l5 l6 l7 l8 l9 l10 l11 l12 l13 l14 l15',
    ])
  })

  it('stays short when many lines differ', () => {
    const lines = (word: (index: number) => string) =>
      Array.from({ length: 5000 }, (_, index) => word(index)).join('\n')
    expect(
      detailsOf(
        lines(index => `a${index}`),
        lines(index => `b${index}`),
      ),
    )
      .to.have.length.below(30)
      .and.include('     …')
    expect(
      detailsOf(
        lines(String),
        lines(index => String(index % 100 ? index : -1)),
      ).at(-1),
    ).to.equal('… and 45 more')
  })
})

describe("a runner's diff", () => {
  it('shows a difference among its neighbours, far down a list', () => {
    const rows = () => Array.from({ length: 1500 }, (_, id) => ({ id, ok: true }))
    const actual = rows()
    actual[1400].ok = false
    expect(detailsOf(actual, rows())).to.eql(['[1400].ok should be true, but was false'])
    const side = (ok: boolean) => [
      '[',
      '  … +1399',
      '  { id: 1399, ok: true },',
      '  {',
      '    id: 1400,',
      `    ok: ${ok},`,
      '  },',
      '  { id: 1401, ok: true },',
      '  … +98',
      ']',
    ]
    expect(diffOf(actual, rows())).to.eql([side(false), side(true)])
  })

  it('shows an insertion as one line, and no adjective that held', () => {
    expect(diffOf([1, 2, 3], [Positive, 9, 2, 3])).to.eql([
      ['[', '  1,', '  2,', '  3,', ']'],
      ['[', '  1,', '  9,', '  2,', '  3,', ']'],
    ])
  })

  it('shows keys, members and entries that only one side has', () => {
    expect(
      diffOf(
        { a: 1, set: new Set([1]), map: new Map([['k', 1]]) },
        { b: 1, set: new Set([2]), map: new Map([['k', 2]]) },
      ),
    ).to.eql([
      ['{', '  a: 1,', '  set: Set {', '    1,', '  },', '  map: Map {', '    "k" => 1,', '  },', '}'],
      ['{', '  set: Set {', '    2,', '  },', '  map: Map {', '    "k" => 2,', '  },', '  b: 1,', '}'],
    ])
  })

  it('shortens a deep path and a wide object', () => {
    const nest = (leaf: number) => Array.from({ length: 100 }).reduce(next => ({ next }), leaf)
    expect(diffOf(nest(1), nest(2))[0].join('')).to.match(/next\.next.* …\(80\)… .*next: 1,/)
    const wide = (last: number) => ({ ...Array(50).fill(0), last })
    expect(diffOf(wide(1), wide(2))[0].slice(-3)).to.eql(['  last: 1,', '  … +42', '}'])
  })

  it('calls no getter for context, and marks one that threw', () => {
    const actual = {
      get fine() {
        return 1
      },
      get broken(): never {
        throw new Error('boom')
      },
    }
    expect(diffOf(actual, { fine: 1, broken: 1 })[0]).to.eql(['{', '  fine: <getter>,', '  broken: <threw …>,', '}'])
  })
})

describe('values that print alike', () => {
  it('get the reason why they differ', () => {
    const classes = [class Point {}, class Point {}]
    expect(detailsOf(new classes[0](), new classes[1]())).to.eql(['these are two different classes, both named Point'])
    expect(detailsOf(Symbol('s'), Symbol('s'))).to.eql(['these are two different instances'])
    expect(
      detailsOf(
        () => {},
        () => {},
      ),
    ).to.eql(['these are two different instances'])
    expect(detailsOf(Promise.resolve(), Promise.resolve())[0]).to.include('equal only to itself')
  })
})
