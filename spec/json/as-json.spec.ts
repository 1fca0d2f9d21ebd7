import { expect } from 'chai'
import fc from 'fast-check'
import '../../lib/json'
import { breakingPoint } from '../../lib/json/syntax'
import { mustSatisfy, Positive } from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../support/verdicts'

const linesOn = (text: string) => messagesOf(text, it => it.asJson())[0].split('\n')

const SAVED: Record<string, (text: string) => string> = {
  'a byte-order mark': text => `\ufeff${text}`,
  CRLF: text => text.replaceAll('\n', '\r\n'),
  CR: text => text.replaceAll('\n', '\r'),
  'a trailing newline': text => `${text}\n`,
  'all that Notepad adds': text => `\ufeff${text}\n\n`.replaceAll('\n', '\r\n'),
}

describe('asJson', () => {
  it('moves to what the text parses to, falsy values included', () => {
    for (const value of [{ a: [1] }, [], 'x', '', 0, false, null]) {
      mustSatisfy(JSON.stringify(value), it => void expect(it.asJson().content).to.deep.equal(value))
    }
  })

  it('does not apply to other text or to other kinds', () => {
    expectVerdicts(it => it.asJson().isEqualTo(1), {
      holds: ['1', ' 1 '],
      fails: ['2', '"1"'],
      inapplicable: ['', '{', 'undefined', '\ufeff\ufeff1', 1, null, Buffer.from('1')],
    })
  })

  it('stays on the text when it is given a block', () => {
    const messages = messagesOf('{"n":-1}', it => {
      it.asJson((json: any) => json.property('n').is(Positive))
      it.asJson((json: any) => json.hasProperty('n')).hasLength(1)
    })
    expect(messages[0]).to.equal('subject.asJson().n should be positive, but was -1')
    expect(messages[1]).to.include('subject should have length 1')
  })

  it('runs no block on text that is not JSON', () => {
    expect(messagesOf('{', it => it.asJson(() => expect.fail('ran')))).to.have.length(1)
  })

  it('can be ruled out as part of a negated block', () => {
    expect(messagesOf('1', it => it.not.all((text: any) => text.asJson()))[0]).to.include('should not be JSON')
  })

  it('keeps a key named __proto__ as data', () => {
    const check = (it: any) => it.asJson().atPath('$.__proto__.a').isEqualTo(1)
    expectVerdicts(check, { holds: ['{"__proto__":{"a":1}}'], inapplicable: ['{}'] })
  })

  it('refuses an expected value in the place of a block', () => {
    expectMisuse('{}', it => it.asJson({}), /asJson takes a block or nothing.*isEqualTo/)
  })

  for (const [form, saved] of Object.entries(SAVED)) {
    it(`gives the same value and the same report with ${form}`, () => {
      expectVerdicts(it => it.asJson().isEqualTo({ a: [1] }), { holds: [saved('{\n  "a": [\n1]\n}')] })
      for (const broken of ['{\n  "a": 1,\n}', '{\n  "a": [1', '"a\nb"', '"open', 'x', '']) {
        expect(linesOn(saved(broken))).to.deep.equal(linesOn(broken))
      }
    })
  }
})

describe('the report on text that is not JSON', () => {
  it('has the line, the column and an excerpt', () => {
    expect(linesOn(`${'\n'.repeat(7)}{\n\t"a": 1\n\t"b": 2\n}`)).to.deep.equal([
      `subject should be JSON, but had an unexpected '"' at line 10, column 2`,
      '   9 |  "a": 1',
      '  10 |  "b": 2',
      '     |  ^',
    ])
  })

  it('tells a text that was cut off, and an empty one', () => {
    expect(linesOn('{"a": [1,')).to.deep.equal([
      'subject should be JSON, but ended too soon, at line 1, column 10',
      '  1 | {"a": [1,',
      '    |          ^',
    ])
    expect(linesOn(' \n')).to.deep.equal(['subject should be JSON, but was empty'])
  })

  it('keeps the caret under the fault behind wide, combining and invisible characters', () => {
    expect(linesOn('["日本e\u0301\u200b",\u00a01]').slice(1)).to.deep.equal([
      '  1 | ["日本e\u0301\\u200b",\\u00a01]',
      `    | ${' '.repeat(15)}^`,
    ])
  })

  it('splits no surrogate pair at the ends of the excerpt', () => {
    const [sentence, excerpt] = linesOn(`["${'😀'.repeat(40)}"😀x${'😀'.repeat(40)}]`)
    expect(sentence).to.include('unexpected "😀"')
    expect(excerpt).to.match(/^ {2}1 \| …(😀)+"😀x(😀)+…$/u)
  })

  it('names UTF-16 that was read as UTF-8', () => {
    for (const text of ['\ufeff{"a":1}', '{"a":1}']) {
      const bytes = Buffer.from(text, 'utf16le')
      expect(linesOn(bytes.toString()).at(-1)).to.include('looks like UTF-16')
      expect(linesOn(bytes.swap16().toString()).at(-1)).to.include('looks like UTF-16')
    }
  })

  it('finds the fault in deep, long and many-lined text, and stays short', () => {
    const faults = {
      'line 1, column 1000001': `${'['.repeat(1_000_000)}x`,
      'line 1, column 10000003': `"${'a'.repeat(10_000_000)}"x`,
      'line 1, column 1000003': `"${'\\n'.repeat(500_000)}"x`,
      'line 300001, column 1': `[${'1,\n'.repeat(300_000)}x`,
    }
    for (const [position, text] of Object.entries(faults)) {
      const { message } = reportOn(text, it => it.asJson())
      expect(message).to.include(`unexpected "x" at ${position}`).and.have.length.below(400)
    }
  })
})

describe('the place where JSON breaks', () => {
  const parses = (text: string) => {
    try {
      JSON.parse(text)
      return true
    } catch {
      return false
    }
  }

  it('is the first character that cannot belong', () => {
    const marked = [
      ...['[1,‸]', '{"a":1,‸}', '{‸a:1}', "{‸'a':1}", '{"a"‸1}', '{"a":‸}', '[1‸}', '{}‸{}', '1‸,', '[[]‸[]]', '‸]'],
      ...['0‸1', '-‸x', '1.‸e3', '1e+‸]', '1.5‸.2', '‸+1', '‸.5', '‸NaN', '-‸Infinity', 'tru‸x', 'nul‸ l', 'true‸x'],
      ...['"\\‸x"', '"\\u12‸g4"', '"a‸\tb"', '"a‸\n"', '‸// c\n1', '‸<html>', '{"a‸'],
    ]
    for (const text of marked) {
      const broken = text.replace('‸', '')
      expect(parses(broken), text).to.equal(false)
      expect(breakingPoint(broken), text).to.equal(text.indexOf('‸'))
    }
  })

  it('agrees with JSON.parse on documents with one random edit', () => {
    const edit = fc.constantFrom('', ...'{}[]",:\\ \n-+.0e1utx')
    const property = fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), edit, (json, place, cut, inserted) => {
      const at = place % json.length
      const text = json.slice(0, at) + inserted + json.slice(at + cut)
      const point = breakingPoint(text)
      expect(point).to.be.at.least(at)
      try {
        JSON.parse(text)
      } catch (error) {
        const position = /at position (\d+)/.exec((error as Error).message)?.[1]
        if (position !== undefined) expect(point).to.equal(Number(position))
        else expect(point === text.length).to.equal(/end of JSON/.test((error as Error).message))
        return
      }
      expect(point).to.equal(text.length)
    })
    fc.assert(property, { seed: 7, numRuns: 3000 })
  })
})
