import { expect } from 'chai'
import fc from 'fast-check'
import {
  atLeast,
  atMost,
  ByIdentity,
  Empty,
  Even,
  exactly,
  IgnoringCase,
  IgnoringOrder,
  UsageError,
} from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn, verdictOf } from '../../support/verdicts'

describe('text', () => {
  const inapplicable = [null, undefined, 1]

  it('has a length', () => {
    expectVerdicts(it => it.hasLength(2), { holds: ['ab'], fails: ['', 'abc'], inapplicable })
    expectVerdicts(it => it.hasLength(Even), { holds: [''], fails: ['a'] })
    expect(messagesOf('abc', it => it.hasLength(2))).to.eql(['subject should have length 2, but had length 3: "abc"'])
    for (const length of [-1, 1.5, '1', undefined]) expectMisuse('a', it => it.hasLength(length), /whole number/)
  })

  it('starts and ends', () => {
    expectVerdicts(it => it.startsWith('ab'), { holds: ['ab', 'abc'], fails: ['a', 'cab', 'Ab'], inapplicable })
    expectVerdicts(it => it.endsWith('ab'), { holds: ['cab'], fails: ['abc', 'aB'], inapplicable })
    expectVerdicts(it => it.startsWith('straße', IgnoringCase).endsWith('Σ', IgnoringCase), {
      holds: ['STRASSE ς'],
      fails: ['STRASE σ'],
    })
  })

  it('contains a string, a number or a match', () => {
    expectVerdicts(it => it.contains('a.'), { holds: ['ba.'], fails: ['ab', 'A.'], inapplicable })
    expectVerdicts(it => it.contains(42), { holds: ['a421'], fails: ['4 2'] })
    expectVerdicts(it => it.contains(/a\d/, IgnoringCase), { holds: ['A1'], fails: ['a'] })
    expectVerdicts(it => it.doesntContain('a', IgnoringCase), { holds: ['b'], fails: ['A'], inapplicable })
  })

  it('contains all, any or none of several', () => {
    expectVerdicts(it => it.containsAllOf(new Set(['a', /\d/])), { holds: ['1a'], fails: ['a', '1'], inapplicable })
    expectVerdicts(it => it.containsAnyOf(['a', 1]), { holds: ['a', '1'], fails: ['b'], inapplicable })
    expectVerdicts(it => it.containsNoneOf(['a', 'b'], IgnoringCase), { holds: ['c'], fails: ['B'], inapplicable })
    expect(
      messagesOf('abc', it => {
        it.containsAllOf(['a', 'x'])
        it.containsNoneOf(['c', 'x'])
      }),
    ).to.eql([
      'subject should contain all of ["a", "x"], but was "abc"\n  missing:    "x"',
      'subject should not contain any of ["c", "x"], but was "abc"\n  found: "c" at [2]',
    ])
  })

  it('counts occurrences that overlap', () => {
    expectVerdicts(it => it.contains('aa', exactly(3)), { holds: ['aaaa'], fails: ['aaa', 'aaaaa'] })
    expectVerdicts(it => it.contains(/a+/, exactly(3)), { holds: ['aaa', 'a a a'] })
    expectVerdicts(it => it.contains(/./u, exactly(2)), { holds: ['😀😀'] })
    expectVerdicts(it => it.contains('a', atMost(1)), { holds: ['', 'a'], fails: ['aa'] })
    expect(messagesOf('aAaA', it => it.contains('a', atLeast(1), atMost(2), IgnoringCase))).to.eql([
      'subject should contain "a" 1 to 2 times (ignoring case), but it occurs 4 times in "aAaA"',
    ])
  })

  it('counts as a naive search does', () => {
    const word = (minLength: number, maxLength: number) =>
      fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength })
    const property = fc.property(word(0, 10), word(1, 3), fc.nat(3), fc.nat(3), (text, part, least, more) => {
      const count = [...text].filter((_, index) => text.startsWith(part, index)).length
      const expected = count >= least && count <= least + more ? 'holds' : 'fails'
      for (const needle of [part, new RegExp(part)]) {
        expect(verdictOf(text, it => it.contains(needle, atLeast(least), atMost(least + more)))).to.equal(expected)
      }
    })
    fc.assert(property, { seed: 4, numRuns: 100 })
  })

  it('refuses counts that cannot hold or cannot fail', () => {
    expectMisuse('a', it => it.contains('a', atLeast(3), atMost(2)), /cannot hold/)
    expectMisuse('a', it => it.contains('a', atLeast(0)), /cannot fail/)
    expectMisuse('a', it => it.doesntContain('a', exactly(2)), /only the tag IgnoringCase/)
    expect(() => exactly(-1)).to.throw(UsageError, /whole number/)
  })

  it('matches without reading or changing lastIndex', () => {
    const pattern = Object.assign(/a/g, { lastIndex: 5 })
    expectVerdicts(it => it.matches(pattern).matches(pattern), { holds: ['a', 'bab'], fails: ['b'], inapplicable })
    expect(pattern.lastIndex).to.equal(5)
    expectVerdicts(it => it.matches(/a/y), { holds: ['ab'], fails: ['ba'] })
    expectVerdicts(it => it.doesntMatch(/^a$/i, IgnoringCase), { holds: ['ab'], fails: ['A'], inapplicable })
  })

  it('shows the place in a long text', () => {
    const text = `${'-'.repeat(5000)}secret token${'-'.repeat(5000)}the end`
    expect(messagesOf(text, it => it.doesntContain('secret'))[0]).to.match(/found: …"-+secret token-+"… at \[5000\]/)
    expect(messagesOf(text, it => it.doesntMatch(/token/))[0]).to.include('at [5007]')
    expect(messagesOf(text, it => it.contains('secret taken'))[0]).to.match(/nearest miss: …"-+secret token/)
    expect(messagesOf(text, it => it.contains('elsewhere'))[0]).to.match(/actual: "-+"\s+… \+\d+ …\s+"-+the end"$/)
    expect(messagesOf(text, it => it.endsWith('the End'))[0]).to.match(
      /10016 should be "the End", but was …"-+the end"/,
    )
  })

  it('refuses what would check nothing, or is of another type', () => {
    for (const name of ['contains', 'doesntContain', 'startsWith', 'endsWith']) {
      expectMisuse('a', it => it[name](''), /in every text/)
      expectMisuse('a', it => it[name](), /needs a string/)
      expectMisuse('a', it => it[name]('a', 'b'), /Several values go in one array/)
    }
    for (const name of ['containsAllOf', 'containsAnyOf', 'containsNoneOf']) {
      expectMisuse('a', it => it[name]([]), /empty list/)
      expectMisuse('a', it => it[name]('ab'), /needs an array/)
      expectMisuse('a', it => it[name](['a', null]), /needs a string/)
    }
    expectMisuse('a', it => it.matches('a'), /needs a RegExp/)
  })
})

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

describe('ByIdentity on text', () => {
  it('changes nothing, so that one check serves a subject that may be a list or a text', () => {
    expectVerdicts(it => it.contains('a', ByIdentity), { holds: ['bab', ['a']], fails: ['b', ['ab']] })
    expectVerdicts(it => it.doesntContain('a', ByIdentity), { holds: ['b', ['ab']], fails: ['bab', ['a']] })
  })
})
