import { expect } from 'chai'
import { Empty, IgnoringCase, IgnoringOrder } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../../support/verdicts'

describe('containsInOrder on text', () => {
  it('finds each part after the end of the one before', () => {
    expectVerdicts(it => it.containsInOrder(['ab', 'b', 3]), {
      holds: ['abb3', '-ab-b-3-', '3b ab b 3'],
      fails: ['ab3', 'b3ab', '', 'ABB3'],
      inapplicable: [null, 3],
    })
  })

  it('takes patterns, whose state it leaves alone', () => {
    const digits = /\d+/g
    digits.lastIndex = 9
    expectVerdicts(it => it.containsInOrder([digits, 'x', digits]), { holds: ['12x3'], fails: ['123x', 'x12'] })
    expect(digits.lastIndex).to.equal(9)
  })

  it('can ignore case, also where that changes the length', () => {
    expectVerdicts(it => it.containsInOrder(['strasse', /b/, 'C'], IgnoringCase), {
      holds: ['Straße B c'],
      fails: ['ßßßßßßßßßß c b Straße'],
    })
  })

  it('says which part is missing, or where it came too early', () => {
    expect(messagesOf('a b', it => it.containsInOrder(['a', 'c']))[0].split('\n')).to.deep.equal([
      'subject should contain, in this order, ["a", "c"], but was "a b"',
      '  missing:    "c"',
    ])
    expect(
      messagesOf('a b', it => it.containsInOrder(['b', 'a']))[0]
        .split('\n')
        .slice(1),
    ).to.deep.equal(['  missing:    "a" after "b" at [2]', '    found: "a" at [0]'])
    expect(messagesOf('a', it => it.not.containsInOrder(['A'], IgnoringCase))).to.deep.equal([
      'subject should not contain, in this order, ["A"] (ignoring case), but was "a"',
    ])
  })

  it('refuses parts that check nothing', () => {
    for (const args of [[[]], ['ab'], [['x', '']], [[null]], [['a'], IgnoringOrder]]) {
      expectMisuse('a', it => it.containsInOrder(...args), /^containsInOrder /)
    }
  })
})

describe('lines', () => {
  it('splits at every kind of line end, and takes the last one for an end', () => {
    expectVerdicts(it => it.lines().isEqualTo(['a', '', 'b']), {
      holds: ['a\n\nb', 'a\r\n\r\nb\r\n', 'a\r\rb'],
      fails: ['a\nb', 'a\n\nb\n\n'],
      inapplicable: [null, ['a']],
    })
    expectVerdicts(it => it.lines((lines: any) => lines.is(Empty)).hasLength(0), { holds: [''], fails: ['\n'] })
  })

  it('is in the path', () => {
    expect(reportOn('a\nb', it => it.lines().last().is(Empty)).failures[0].path).to.equal('lines()[1]')
    expectMisuse('a', it => it.lines(1), /needs a block/)
  })
})
