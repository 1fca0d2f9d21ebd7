import { expect } from 'chai'
import { widthOf } from '../../../lib/diagrams/runtime/width'
import { diagramOf, recordingsOf } from '../harness'

describe('a diagram', () => {
  it('shows each value under its name or operator', () => {
    const variables = { message: { content: 'abc', id: 7 }, limit: 9 }
    expect(diagramOf('it(message).has(m => m.content.length === 3 && m.id > limit)', variables)).to.deep.equal([
      'm.content.length === 3 && m.id > limit',
      '| |       |      |     |  | |  | |',
      "| 'abc'   3      true  |  | 7  | 9",
      '|                      |  |    false',
      "|                      |  { content: 'abc', id: 7 }",
      '|                      false',
      "{ content: 'abc', id: 7 }",
    ])
  })

  it('leaves out what a short circuit skipped', () => {
    expect(diagramOf('must(ready  && count > 1)', { ready: false, count: 2 })).to.deep.equal([
      'ready  && count > 1',
      '|      |',
      'false  false',
    ])
  })

  it('shows undefined where that was the value', () => {
    expect(diagramOf('must(name)', { name: undefined })).to.deep.equal(['name', '|', 'undefined'])
  })

  it('leaves out values that the text spells out', () => {
    expect(diagramOf('must(Object.is([-1, `a`, /b/, NaN, () => 1], { n }))', { n: 1 })).to.deep.equal([
      'Object.is([-1, `a`, /b/, NaN, () => 1], { n })',
      '       |                                  |',
      '       false                              1',
    ])
    expect(diagramOf('must(false)')).to.deep.equal(['false'])
  })

  it('shows every link of an optional chain that was reached', () => {
    const code = 'must(user?.address.city?.trim().length)'
    expect(diagramOf(code, { user: { address: { city: ' ' } } })).to.deep.equal([
      'user?.address.city?.trim().length',
      '|     |       |     |      |',
      "|     |       ' '   ''     0",
      "|     { city: ' ' }",
      "{ address: { city: ' ' } }",
    ])
    expect(diagramOf(code, { user: null })).to.deep.equal([
      'user?.address.city?.trim().length',
      '|             |            |',
      'null          undefined    undefined',
    ])
  })

  it('finds brackets and operators behind comments and parentheses', () => {
    expect(
      diagramOf('must((row) /* [ */ ?. [i] /* > */ > f()(i))', { row: [4], i: 0, f: () => Math.exp }),
    ).to.deep.equal([
      '(row) /* [ */ ?. [i] /* > */ > f()(i)',
      ' |               ||          | |  ||',
      ' [ 4 ]           |0          | |  |0',
      '                 4           | |  1',
      '                             | [Function: exp]',
      '                             true',
    ])
  })

  it('shows the operand of typeof only if it is known to be declared', () => {
    expect(diagramOf('const n = 1; must(typeof n === typeof absent)')).to.deep.equal([
      'typeof n === typeof absent',
      '|      | |   |',
      "|      1 |   'undefined'",
      "'number' false",
    ])
  })

  it('shows the return statement that a predicate took', () => {
    const code = 'it(4).has(function (n) { if (n < 0) return n; const half = n / 2; return (half > 3) })'
    expect(diagramOf(code)).to.deep.equal(['half > 3', '|    |', '2    false'])
  })

  describe('of several lines', () => {
    for (const [name, lineBreak] of Object.entries({ LF: '\n', CRLF: '\r\n', 'U+2028': '\u2028' })) {
      it(`puts values under their own line, with ${name}`, () => {
        const code = ['', '  must(a > 1 &&', '', '       b > 2)'].join(lineBreak)
        expect(diagramOf(code, { a: 2, b: 0 })).to.deep.equal([
          'a > 1 &&',
          '| |   |',
          '2 |   false',
          '  true',
          '',
          'b > 2',
          '| |',
          '0 false',
        ])
      })
    }

    it('keeps a hanging indentation, of tabs too', () => {
      expect(diagramOf('\n\tmust(text\n\t\t.length)', { text: '' })).to.deep.equal([
        'text',
        '|',
        "''",
        '  .length',
        '   |',
        '   0',
      ])
    })
  })

  it('counts wide characters as two columns, in the source and in values', () => {
    expect(diagramOf('must(名前 + "😀" === other)', { 名前: '太郎', other: 1 })).to.deep.equal([
      '名前 + "😀" === other',
      '|    |      |   |',
      '|    |      |   1',
      '|    |      false',
      "|    '太郎😀'",
      "'太郎'",
    ])
  })

  it('escapes control and invisible characters in the source', () => {
    expect(diagramOf('must("\u001b[2J\t\u202e\u00a0\u{e0041}" && n)', { n: 0 })).to.deep.equal([
      '"\\u001b[2J\\t\\u202e\\u00a0\\u{e0041}" && n',
      '                                   |  |',
      '                                   0  0',
    ])
  })

  it('keeps text that looks like code as text', () => {
    const source = '"\\"\'`${x}*/$&</script>\u2029" === `\\``'
    expect(recordingsOf(`must(${source})`)[0].source).to.equal(source)
  })
})

describe('the width of text', () => {
  const widths = { abc: 3, é: 1, 'e\u0301': 1, '\u0301': 0, 한글: 4, ＡＢ: 4, ｱ: 1, '❤️': 2, '👩‍👩‍👧': 2, '🇨🇭': 2, '1…': 2 }
  for (const [text, width] of Object.entries(widths)) {
    it(`is ${width} for ${JSON.stringify(text)}`, () => expect(widthOf(text)).to.equal(width))
  }
})
