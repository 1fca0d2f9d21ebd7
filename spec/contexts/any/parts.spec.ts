import { expect } from 'chai'
import { Undefined } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../../support/verdicts'

const pathOf = (subject: unknown, move: (it: any) => any) =>
  reportOn(subject, it => move(it).fail('here')).failures[0].path

describe('property', () => {
  it('moves the chain, or runs a block and stays', () => {
    expectVerdicts(it => it.property('a').property('length').isEqualTo(1), {
      holds: [{ a: 'x' }],
      fails: [{ a: [] }],
      inapplicable: [null, {}, { a: null }],
    })
    expectVerdicts(
      it =>
        it
          .property('a', a => a.isEqualTo(1))
          .property('b')
          .is(Undefined),
      { holds: [{ a: 1 }], fails: [{ a: 2 }, { a: 1, b: 1 }] },
    )
  })

  it('writes keys as one would in code', () => {
    const symbol = Symbol('s')
    const subject = { a: [{ 'b c': { [symbol]: { 'x\u200d': 1 } } }] }
    expect(
      pathOf(subject, it => it.property('a').property(0).property('b c').property(symbol).property('x\u200d')),
    ).to.equal('a[0]["b c"][Symbol(s)]["x\\u200d"]')
  })

  it('fails on null, and on a getter that throws', () => {
    expect(messagesOf({ a: null }, it => it.property('a').property('b').isEqualTo(1))).to.eql([
      'subject.a should have a readable .b, but was null',
    ])
    const boom = new Error('boom')
    const error = reportOn(
      {
        get a() {
          throw boom
        },
      },
      it => it.property('a').isEqualTo(1),
    )
    expect(error.message).to.include('reading it threw Error("boom")')
    expect(error.cause).to.equal(boom)
  })

  it('refuses a missing key, and a value in place of a block', () => {
    expectMisuse({}, it => it.property().is(Undefined), /needs a key/)
    expectMisuse({ a: 1 }, it => it.property('a', 1), /add \.isEqualTo/)
  })
})

describe('its', () => {
  const user = { address: { city: 'Bern' }, lines: [{ 'a-b': 1 }] }

  it("takes its path from the selector's source", () => {
    const paths: [string, string][] = [
      ['u => u.address.city', 'address.city'],
      ["(u) => u.lines[0]['a-b']", 'lines[0]["a-b"]'],
      ['u => u?.address\n  ?.city /* a comment */', 'address.city'],
      ['function pick(u) { return u.address; }', 'address'],
      ['u => { return u.lines.at(-1) }', 'lines.at(-1)'],
      ['u => u.address.city.toUpperCase()', 'address.city.toUpperCase()'],
      ['u => u.lines.length + 1', 'its(u => u.lines.length + 1)'],
      ['u => user', 'its(u => user)'],
      ['({ address }) => address', 'its(({ address }) => address)'],
      ['() => 1', 'its(() => 1)'],
    ]
    for (const [source, path] of paths)
      expect(
        pathOf(user, it => it.its(eval(`(${source})`))),
        source,
      ).to.equal(path)
  })

  it('runs the selector once, and never on null', () => {
    let runs = 0
    expect(
      messagesOf(user, it =>
        it.its(
          () => ++runs,
          n => n.isEqualTo(2),
        ),
      ),
    ).to.have.length(1)
    expect(messagesOf(null, it => it.its(() => ++runs).isEqualTo(2))).to.have.length(1)
    expect(runs).to.equal(1)
  })

  it('fails softly where the selector meets null, and passes a misuse on', () => {
    expectVerdicts(it => it.its(u => u.address.city).isEqualTo('Bern'), {
      holds: [user],
      inapplicable: [{ address: null }],
    })
    expectMisuse(user, it => it.its('address'), /needs a selector/)
    expectMisuse(user, it => it.its(() => it.hasFields({})), /no field/)
  })
})
