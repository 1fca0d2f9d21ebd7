import { expect } from 'chai'
import fc from 'fast-check'
import { AssertionError, configure, group, mustSatisfy, Positive, UsageError } from '../../lib'
import { configureDefaults, settings } from '../../lib/report/settings'
import { reportOn, thrownBy } from '../support/verdicts'
import { configured } from './support'

const withoutLocations = (text: string) => text.replace(/\n *\(spec.*\)$/gm, '')

describe('a report', () => {
  it('is one sentence for one failure, whose position the stack has once', () => {
    const check = () => mustSatisfy(0, it => it.is(Positive))
    const error = thrownBy(check)
    const line = error.failures[0].location.replace(/\d+$/, '')
    expect(error.message).to.equal('the value should be positive, but was 0')
    expect(error.stack.split(line)).to.have.length(2)
  })

  it('has each position once as a string, where there is no stack', () => {
    const [one, two] = [1, 2].map(n => reportOn(Array(n).fill(0), it => it.each(each => each.is(Positive))))
    expect(String(one)).to.equal(`AssertionError: ${one.message}\n  (${one.failures[0].location})`)
    expect(String(two)).to.equal(`AssertionError: ${two.message}`)
    expect(String(new AssertionError('made by hand'))).to.equal('AssertionError: made by hand')
  })

  it('numbers several failures, and shows each containing value once', () => {
    const error = reportOn({ lines: [{ qty: 0 }, { qty: -1 }] }, it =>
      it.property('lines').each(line => line.property('qty').is(Positive)),
    )
    expect(withoutLocations(error.message).split('\n')).to.eql([
      '2 checks failed on subject',
      '',
      '1) subject.lines[0].qty should be positive, but was 0',
      '   in subject.lines[0] = { qty: 0 }',
      '   in subject.lines = [{ qty: 0 }, { qty: -1 }]',
      '   in subject = { lines: [{ qty: 0 }, { qty: -1 }] }',
      '',
      '2) subject.lines[1].qty should be positive, but was -1',
      '   in subject.lines[1] = { qty: -1 }',
    ])
  })

  it('names no subject in its heading if there are several', () => {
    const error = thrownBy(() =>
      group(() => {
        for (const n of [0, -1]) mustSatisfy(n, it => it.is(Positive))
      }),
    )
    expect(error.message).to.match(/^2 checks failed\n/)
  })

  it('lets paths stand alone where the subject has no name', () => {
    const error = thrownBy(() => mustSatisfy({ a: [0] }, it => it.property('a').first().is(Positive)))
    expect(withoutLocations(error.message)).to.equal(
      'a[0] should be positive, but was 0\n  in a = [0]\n  in { a: [0] }',
    )
  })

  it('shows the subject as it was when the check failed', () => {
    const list = [1]
    expect(
      reportOn(list, it => {
        it.hasSize(2)
        list.push(2)
      }).message,
    ).to.include('but had size 1: [1]')
  })

  it("starts its stack at the user's line, with no frame of the library", () => {
    const error = reportOn([0], it => it.each(n => n.is(Positive)))
    const frames = error.stack!.slice(`AssertionError: ${error.message}\n`.length).split('\n')
    expect(frames[0]).to.include(error.failures[0].location)
    expect(frames.filter(frame => /[/\\]lib[/\\](core|contexts)/.test(frame))).to.eql([])
  })

  it('is plain data, whatever the subject holds', () => {
    const subject: any = { big: 1n }
    subject.self = subject
    const error = reportOn(subject, it => it.isEqualTo({ big: 2n }))
    expect(error).to.include({ name: 'AssertionError', code: 'ERR_ASSERTION', operator: 'fail', showDiff: true })
    const revived = JSON.parse(JSON.stringify(error))
    expect(revived).to.deep.include({ message: error.message, failures: error.failures, actual: error.actual })
    expect(revived.actual).to.include('big: 1n')
    expect(Object.keys(error.failures[0])).to.eql(['path', 'message', 'clues', 'location'])
    expect(Object.assign(error, { diff: 'added by Vitest' }).toJSON()).to.include({ diff: 'added by Vitest' })
    expect(new AssertionError('made by hand').failures).to.eql([])
  })

  it('offers a diff for comparisons only, each under its number', () => {
    expect(reportOn(0, it => it.is(Positive)))
      .to.include({ showDiff: false })
      .and.not.have.property('expected')
    const error = reportOn({ a: 1, b: 2 }, it => {
      it.property('a').isEqualTo(0)
      it.fail('no diff')
      it.property('b').isEqualTo(0)
    })
    expect(error).to.include({ actual: '1) a\n1\n3) b\n2\n', expected: '1) a\n0\n3) b\n0\n' })
    const many = reportOn(Array(5000).fill(1), it => it.each(n => n.isEqualTo('x'.repeat(5000))))
    expect(many.expected!.length).to.be.within(90_000, 100_000)
  })

  it('keeps its text whole for runners that would cut it', () => {
    expect(reportOn('a: expected b', it => it.isEqualTo('c')).showDiff).to.equal(false)
    const { message } = reportOn(0, it =>
      it.describedAs('at home').all('one\n    at two (x.js:1:1)', n => n.is(Positive)),
    )
    expect(message)
      .to.match(/^› at home should/)
      .and.include('one\\n    at two')
    expect(message).not.to.match(/^\s*at /m)
  })

  it('never passes its limit, and counts what it leaves out', () => {
    const sizes = fc.record({
      limit: fc.integer({ min: 200, max: 3000 }),
      count: fc.integer({ min: 1, max: 30 }),
      text: fc.nat(3000),
      throws: fc.boolean(),
    })
    const property = fc.property(sizes, ({ limit, count, text, throws }) => {
      const rows = Array.from({ length: 30 }, (_, index) => ({ index, text: 'x'.repeat(text) }))
      const error = configured({ maxReportLength: limit }, () =>
        reportOn(rows, it => {
          for (let i = 0; i < count; i++) it.because('y'.repeat(text + 1), it => it.isEqualTo([]))
          if (throws) throw new Error('z'.repeat(text))
        }),
      )
      expect(error.message.length).to.be.at.most(limit)
      expect(error.failures).to.have.length(count)
      expect(error.actual!.length).to.be.at.most(10 * limit)
      const shown = count === 1 ? 1 : error.message.match(/^\d+\) /gm)!.length
      if (shown < count) expect(error.message).to.include(`… and ${count - shown} more failure`)
      if (throws) expect(error.message).to.include('then the block threw')
    })
    fc.assert(property, { seed: 9, numRuns: 60 })
  })
})

describe('configure', () => {
  const report = () =>
    reportOn(0, it => {
      it.is(Positive)
      it.is(Positive)
    }).message

  it('adds colour only when asked, and never to the failures', () => {
    expect(report()).not.to.include('\u001b')
    expect(configured({ colors: true }, report)).to.include('1) subject should \u001b[32mbe positive')
    expect(configured({ colors: true }, () => reportOn(0, it => it.is(Positive)).failures[0].message)).not.to.include(
      '\u001b',
    )
  })

  it('takes some phrases, keeps the other settings, and restores them in turn', () => {
    const inner = configured({ phrases: { was: actual => `got ${actual}` } }, () => [
      configured({ colors: true }, report),
      report(),
    ])
    expect(inner[0]).to.include('\u001b').and.include('got 0')
    expect(inner[1]).to.include('positive, got 0').and.not.include('\u001b')
    expect(report()).to.include('but was 0')
  })

  it('lists more differences when there is more room', () => {
    const lines = () =>
      reportOn(Array(500).fill(0), it => it.isEqualTo(Array.from({ length: 500 }, (_, n) => n + 1))).message.match(
        /should be \d/g,
      )!.length
    expect([lines(), configured({ maxReportLength: 100_000 }, lines)]).to.eql([20, 200])
  })

  it("wins over a runner plugin's defaults, whichever comes first", () => {
    const now = () => [settings().strict, settings().colors, settings().requireChecks]
    const steps = [
      () => configureDefaults({ strict: true, colors: 'auto' }),
      () => configure({ strict: false, requireChecks: true }),
    ]
    for (const order of [steps, steps.toReversed()]) {
      const undo = order.map(step => step())
      expect(now()).to.eql([false, 'auto', true])
      for (const each of undo) each()
      expect(now()).to.eql([false, false, false])
    }
    const undo = steps[0]()
    expect(configured({ colors: false, strict: undefined }, now)).to.eql([true, false, false])
    undo()
  })

  it('refuses bad options, and then changes nothing', () => {
    const bad = [
      undefined,
      { colours: true },
      { colors: 1 },
      { strict: 'yes' },
      { requireChecks: 0 },
      { maxReportLength: 10 },
      { maxReportLength: NaN },
      { phrases: 'de' },
      { phrases: { wos: '' } },
      { colors: true, phrases: { was: 'x' } },
      { phrases: { kinds: null } },
    ]
    for (const options of bad) expect(() => configure(options as any), JSON.stringify(options)).to.throw(UsageError)
    expect(report()).not.to.include('\u001b')
  })
})
