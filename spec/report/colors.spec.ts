import { expect } from 'chai'
import fc from 'fast-check'
import sinon from 'sinon'
import { Positive } from '../../lib'
import { reportOn } from '../support/verdicts'
import { accounts, configured } from './support'

/* eslint-disable no-control-regex */
const NAMES: Record<string, string> = { 0: '/', 1: 'bold', 2: 'dim', 7: 'inverse', 31: 'red', 32: 'green' }
const readable = (text: string) => text.replace(/\u001b\[([\d;]+)m/g, (_, code) => `<${NAMES[code]}>`)
const withoutCodes = (text: string) => text.replace(/\u001b\[[\d;]+m/g, '')

const inColor = (subject: unknown, block: (it: any) => unknown) =>
  configured({ colors: true }, () => reportOn(subject, block))

describe('colours', () => {
  const { env } = process
  beforeEach(() => void (process.env = {}))
  afterEach(() => {
    process.env = env
    sinon.restore()
  })

  it('set the expected side apart from the actual one', () => {
    expect(readable(inColor(0, it => it.is(Positive)).message)).to.equal(
      '</>subject should <green>be positive</>, <red>but was 0</>',
    )
    expect(readable(inColor({ a: 1 }, it => it.isEqualTo({ a: 2 })).message)).to.equal(
      '</>subject.a should be <green>2</>, but was <red>1</>\n  <dim>in subject = { a: 1 }</>',
    )
    expect(readable(inColor([1], it => it.containsExactly([2])).message))
      .to.include('missing:    <green>2</>')
      .and.include('unexpected: <red>1</>')
  })

  it('mark the part of a value or a line that differs', () => {
    expect(readable(inColor('order-1234', it => it.isEqualTo('order-1284')).message)).to.include(
      '<green>"order-12<inverse>8</><green>4"</>',
    )
    const lines = readable(inColor('a\nport = 8080\nc', it => it.isEqualTo('a\nport = 8443\nc')).message).split('\n')
    expect(lines.slice(3, 5)).to.eql([
      '  <red>- 2 </><red>"port = 8<inverse>080</><red>"</>',
      '  <green>+ 2 </><green>"port = 8<inverse>443</><green>"</>',
    ])
  })

  it('change no word, and are never in the data', () => {
    const blocks: [unknown, (it: any) => unknown][] = [
      [accounts(5), it => [it.isEqualTo(accounts(5).reverse()), it.containsExactly(accounts(7)), it.hasLength(1)]],
      [accounts(5), it => it.each((each: any) => each.hasFields({ plan: 'free' }))],
      [{ text: 'a\nb\nc'.repeat(30) }, it => it.isEqualTo({ text: 'a\nB\nc'.repeat(30), n: 1 })],
      [new Error('x'.repeat(80)), it => it.hasMessage(`${'x'.repeat(80)}!`)],
    ]
    for (const [subject, block] of blocks) {
      const [colored, plain] = [true, false].map(colors =>
        configured({ colors, maxReportLength: 50_000 }, () => reportOn(subject, block)),
      )
      expect(colored.message).to.include('\u001b[31m')
      expect(withoutCodes(colored.message)).to.equal(plain.message)
      expect([colored.failures, colored.actual, colored.expected]).to.eql([
        plain.failures,
        plain.actual,
        plain.expected,
      ])
    }
  })

  it("cannot be set by the user's text", () => {
    const text = '\ufdd0\u001b[5m'
    const { message } = inColor({ [text]: text }, it =>
      it.describedAs(text).because(text, (it: any) => [it.fail(text), it.isEqualTo({})]),
    )
    expect(message.match(/\\ufdd0\\u001b\[5m/g)).to.have.length.above(6)
    expect(message).not.to.match(/\u001b\[5m|\ufdd0|(?<!\\ufdd0)\\u001b/)
  })

  it('stay within the limit, and end with the report', () => {
    const property = fc.property(
      fc.integer({ min: 200, max: 3000 }),
      fc.integer({ min: 1, max: 8 }),
      (maxReportLength, count) => {
        const { message } = configured({ colors: true, maxReportLength }, () =>
          reportOn(accounts(9), it => Array.from({ length: count }, () => it.isEqualTo(accounts(20).slice(5)))),
        )
        expect(message.length).to.be.at.most(maxReportLength)
        expect(message.match(/\u001b\[[\d;]+m/g)?.at(-1) ?? '\u001b[0m').to.equal('\u001b[0m')
        expect(withoutCodes(message)).not.to.include('\u001b')
      },
    )
    fc.assert(property, { seed: 5, numRuns: 30 })
  })

  it('follow the setting, the terminal and NO_COLOR', () => {
    const table: [boolean | 'auto', boolean, Record<string, string>, boolean][] = [
      [false, true, { FORCE_COLOR: '1' }, false],
      [true, false, {}, true],
      [true, true, { NO_COLOR: '1' }, false],
      [true, true, { NO_COLOR: '' }, true],
      ['auto', true, {}, true],
      ['auto', false, {}, false],
      ['auto', true, { NO_COLOR: '1', FORCE_COLOR: '1' }, false],
      ['auto', true, { TERM: 'dumb' }, false],
      ['auto', true, { FORCE_COLOR: '0' }, false],
      ['auto', false, { FORCE_COLOR: '1' }, true],
      ['auto', false, { FORCE_TTY: 'true' }, true],
    ]
    for (const [colors, isTTY, variables, hasColors] of table) {
      process.env = variables
      sinon.stub(process, 'stdout').value({ isTTY })
      const { message } = configured({ colors }, () => reportOn(0, it => it.is(Positive)))
      sinon.restore()
      expect(message.includes('\u001b'), JSON.stringify([colors, isTTY, variables])).to.equal(hasColors)
    }
  })
})
