import { expect } from 'chai'
import { IgnoringCase, IgnoringWhitespace } from '../../../lib'
import { messagesOf } from '../../support/verdicts'
import { detailsOf, linesOf } from '../support'

const numbered = (length: number, word: (index: number) => string) =>
  Array.from({ length }, (_, index) => word(index)).join('\n')

describe('the difference of two texts', () => {
  it('needs no lines if both are short', () => {
    expect(linesOf('cat', 'dog')).to.eql(['subject should equal "dog", but was "cat"'])
  })

  it('tells characters apart that look alike', () => {
    expect(detailsOf('pay', 'p\u0430y')).to.eql(['the character at index 1 is \\u0061, not \\u0430'])
    expect(detailsOf('\u00e9', 'e\u0301')[0]).to.include('Unicode form')
    expect(detailsOf('😀', '😁')).to.eql(['the character at index 0 is \\u{1f600}, not \\u{1f601}'])
    expect(linesOf('a b', 'a\u00a0b')[0]).to.include('"a\\u00a0b"')
  })

  it('names the one way in which they differ', () => {
    const table: [string, string, string][] = [
      ['a\r\nb\r\nc', 'a\nb\nc', 'the texts differ only in line ends: "\\r\\n", not "\\n"'],
      ['total', 'total\n', 'the texts differ only in the last line end, which is missing'],
      ['a\r\n', 'a', 'the texts differ only in the last line end, which is unexpected'],
      ['a  b ', 'a\tb', 'the texts differ only in white space'],
      ['Bern', 'BERN', 'the texts differ only in case'],
      ['b\na', 'a\nb', 'the texts have the same lines in another order'],
    ]
    for (const [actual, expected, note] of table) expect(detailsOf(actual, expected)).to.eql([note])
    expect(detailsOf('a B', 'AB', IgnoringCase)).to.eql(['the texts differ only in white space'])
    expect(detailsOf('a\nb\r\n', 'a\nb\n')).to.include.members([
      'the texts differ only in line ends: "\\n", "\\r\\n", not "\\n"',
      '- 2 "b\\r"',
    ])
    expect(detailsOf('a b', 'A c')).to.eql([])
  })

  it('does not let other line ends bury another difference', () => {
    expect(linesOf('a\r\nb\r\nc\r\nd', 'a\nb\nx\nd')).to.eql([
      'subject should equal the expected text, but differs at line 3',
      'the line ends differ too: "\\r\\n", not "\\n"',
      'the lines differ (+ expected, - actual)',
      '  2 "b"',
      '- 3 "c"',
      '+ 3 "x"',
      '  4 "d"',
    ])
  })

  it('shows every place in one line, and both texts whole', () => {
    const url = (page: string, sort: string) => `https://h.test/?page=${page}&${'filter=on&'.repeat(22)}sort=${sort}`
    const [actual, expected] = [url('2', 'price'), url('13', 'votes')]
    const [sentence, first, second, ...whole] = linesOf(actual, expected)
    expect(sentence).to.equal('subject should equal the expected text, but differs in 2 places')
    expect(first).to.match(/^the text at index 21 should be .*page=13&.*, but was .*page=2&/)
    expect(second).to.match(/sort=votes", but was .*sort=price"$/)
    expect(whole).to.eql([`expected: "${expected}"`, `actual:   "${actual}"`])
  })

  it('puts a lone place into the sentence, and texts with nothing in common too', () => {
    const text = (word: string, length: number) => `${'x'.repeat(length)}${word}${'y'.repeat(length)}`
    const sentence = /^subject should equal …"x+cuty+"…, but was …"x+caty+"…$/
    expect(linesOf(text('cat', 50), text('cut', 50))[0]).to.match(sentence)
    expect(detailsOf(text('cat', 50), text('cut', 50))[1]).to.equal(`actual:   "${text('cat', 50)}"`)
    expect(detailsOf(text('cat', 20_000), text('cut', 20_000))).to.eql(['the texts first differ at index 20001'])
    const [a, b] = ['a', 'b'].map(letter => letter.repeat(60))
    expect(linesOf(a, b)).to.eql([`subject should equal "${b}", but was "${a}"`])
  })

  it('counts the places that it has no room for', () => {
    const text = (digit: string) => `${'-'.repeat(20)}${digit}`.repeat(50)
    expect(linesOf(text('1'), text('2'))[0]).to.include('differs in 50 places')
    expect(detailsOf(text('1'), text('2'))).to.include('… and 30 more')
  })

  it('shows the places of texts that are too long to show, however far apart', () => {
    for (const padding of [20_000, 300_000]) {
      const text = (word: string) => ['', word, word, ''].join('x'.repeat(padding))
      const details = detailsOf(text('cat'), text('cut'))
      expect(details).to.have.length(2)
      expect(details[1]).to.match(/should be …"x+cutx+"…, but was …"x+catx+"…$/)
      expect(detailsOf(text('CAT'), text('cut'), IgnoringCase)[1]).to.include(`index ${2 * padding + 4} `)
    }
    const huge = (word: string) => `${word}${'x'.repeat(300_000)}${word}`
    expect(linesOf(huge('a'), huge('bb'))[0]).to.include('differs in at least 1 place')
  })

  it('shows the start of long texts that have nothing in common', () => {
    expect(detailsOf('a'.repeat(20_000), 'b'.repeat(20_000))).to.eql([
      'the texts first differ at index 0',
      `expected: "${'b'.repeat(45)}"…`,
      `actual:   "${'a'.repeat(45)}"…`,
    ])
  })

  it('leaves out the white space that the check ignores', () => {
    const text = (word: string, gap: string) => ['one', 'two', word, ...Array(20).fill('more')].join(gap)
    expect(linesOf(text('cat', '\n  '), text('cut', ' '), IgnoringWhitespace)[0]).to.match(
      /"one two cut .*\(ignoring white space\), but was "one two cat /,
    )
  })

  it('splits no character', () => {
    expect(
      linesOf(`${'😀'.repeat(60)}😁!`, `${'😀'.repeat(60)}😂!`)
        .slice(2)
        .join(),
    ).not.to.include('\\ud8')
  })

  it('is the same for whatever prints as text', () => {
    const path = (word: string) => `http://h.test/${'x'.repeat(100)}${word}`
    expect(detailsOf(new URL(path('a')), new URL(path('b')))[0]).to.match(/^expected: .*xb"$/)
    expect(linesOf(Buffer.from('héllo'), Buffer.from('hallo'))[0]).to.include(
      'Buffer("hallo"), but was Buffer("héllo")',
    )
    const bytes = (text: string) => new TextEncoder().encode(text)
    expect(detailsOf(bytes('one\ntwo\nthree'), bytes('one\n2\nthree'))).to.include.members(['- 2 "two"', '+ 2 "2"'])
    expect(linesOf(Buffer.from([0x89, 0x50]), Buffer.from([0x89, 0x51]))[0]).to.equal(
      'subject[1] should be 81, but was 80',
    )
    expect(linesOf(Uint8Array.of(65), Uint8Array.of(66))[0]).to.equal('subject[0] should be 66, but was 65')
  })

  it('aligns lines, and shows each changed one whole with its number', () => {
    const sql = (join: string) => `SELECT *\nFROM orders o\n${join} JOIN customers c ON c.id = o.customer_id\nLIMIT 5`
    expect(linesOf(sql('LEFT'), sql('INNER'))).to.eql([
      'subject should equal the expected text, but differs at line 3',
      'the lines differ (+ expected, - actual)',
      '  2 "FROM orders o"',
      '- 3 "LEFT JOIN customers c ON c.id = o.customer_id"',
      '+ 3 "INNER JOIN customers c ON c.id = o.customer_id"',
      '  4 "LIMIT 5"',
    ])
    expect(detailsOf('a\nb\nc\nd\ne\nf', 'a\nnew\nb\nc\nd\ne\nf\r').slice(1)).to.eql([
      '  1 "a"',
      '+ 2 "new"',
      '  2 "b"',
      '  5 "e"',
      '- 6 "f"',
      '+ 7 "f\\r"',
    ])
  })

  it('spares JSON its escapes', () => {
    const json = (zip: number) => JSON.stringify({ zip }, null, 2)
    expect(detailsOf(json(3012), json(3011)).slice(2, 4)).to.eql([`- 2 '  "zip": 3012'`, `+ 2 '  "zip": 3011'`])
  })

  it('points at the places in a long line', () => {
    for (const length of [150, 5000]) {
      const text = (word: string) => `first\n${word}${'-'.repeat(length)}${word}\nlast`
      expect(
        detailsOf(text('cat'), text('cut')).filter(line => /should be .*cut.*but was .*cat/.test(line)),
      ).to.have.length(2)
    }
  })

  it('shows all changed lines while they fit, and else counts the rest', () => {
    const spotted = (length: number, step: number) => numbered(length, index => String(index % step ? index : -1))
    expect(detailsOf(spotted(400, 10), numbered(400, String)).filter(line => line.startsWith('+'))).to.have.length(40)
    expect(detailsOf(spotted(5000, 10), numbered(5000, String)).at(-1)).to.match(/^… and 4\d\d more$/)
    const [actual, expected] = ['a', 'b'].map(letter => numbered(5000, index => letter + index))
    expect(detailsOf(actual, expected)).to.have.length.below(30).and.include('+ … and 4990 more lines')
  })

  it("is shown for an error's message", () => {
    const message = (field: string) => `The request was refused, because the field ${field} is not a valid address`
    const sentenceFor = (actual: string, expected: string) =>
      messagesOf(new Error(actual), it => it.hasMessage(expected))[0].split('\n')[0]
    expect(sentenceFor(message('to'), message('cc'))).to.match(
      /the message ….*field cc is.*, but had the message ….*field to is/,
    )
    expect(sentenceFor('a\nb\nc', 'a\nB\nc')).to.equal('subject should have the expected message, but had another')
  })
})
