import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from 'chai'
import { defineBuiltIn } from '../../../lib/core'
import * as library from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, rejectionOf, reportOn, thrownBy } from '../../support/verdicts'
import { unusedName } from '../reload'

const {
  adjective,
  defineContext,
  extend,
  group,
  judge,
  moveTo,
  mustSatisfy,
  Null,
  Positive,
  satisfying,
  step,
  UsageError,
}: any = library
const lineOf = (location: string | undefined) => Number(location?.split(':')[1])
const here = () => lineOf(/[^/\\]+$/.exec(new Error().stack!.split('\n')[2])![0])

class Parcel {
  constructor(
    readonly grams: number | null,
    readonly sender = 'Ann',
  ) {}
}
class Letter extends Parcel {}

extend('number', {
  isDivisibleBy: (it, base) => it.check('be divisible by', n => n % base === 0, base),
  halved: step((it, block) => moveTo(it, it.content / 2, { label: '.halved()', block })),
  forgetsToCheck: it => it.content > 0,
  checksLate: async it => it.isEqualTo(1),
  goesNowhere: step(() => 1),
  goesNegated: step(it => it.not),
  arrives: step(async it => {
    await null
    it.isEqualTo(1)
  }),
  isJudged: (
    it,
    verdict,
    explain = ({ not, actual, print }) => ({
      claim: `${not}be judged`,
      but: `but ${actual} is not ${print('it')}`,
      details: ['a\u001b[2Jb'],
    }),
  ) => judge(it, verdict, explain),
})
defineContext('parcel', value => value instanceof Parcel, {
  isSentBy: (it, name) => it.property('sender').isEqualTo(name),
  isWeighed: it => {
    it.property('grams').isNot(Null)
    it.property('sender', sender => sender.hasLength(3))
  },
  isGreaterThan: (it, grams) => it.property('grams').isGreaterThan(grams),
  weighs: (it, block) => it.property('grams', block),
  grams: step(it => it.property('grams').isNot(Null)),
  sortOfPost: it => it.fail('parcel'),
})
defineContext('letter', value => value instanceof Letter, { sortOfPost: it => it.fail('letter') })
extend('object', { sortOfPost: it => it.fail('object') })

describe('an extension', () => {
  it('gets three verdicts, a message and its negation', () => {
    expectVerdicts(it => it.isDivisibleBy(3), { holds: [6], fails: [7], inapplicable: [null, '6'] })
    expect(messagesOf(7, it => it.isDivisibleBy(3))).to.eql(['subject should be divisible by 3, but was 7'])
    expect(messagesOf(6, it => it.not.isDivisibleBy(3))).to.eql(['subject should not be divisible by 3, but was 6'])
  })

  it('keeps the paths of the checks it is made of, negated too', () => {
    expect(reportOn([new Parcel(1)], it => it.first().isSentBy('Bob')).failures[0].path).to.equal('[0].sender')
    expect(messagesOf(new Parcel(1), it => it.not.isSentBy('Ann'))).to.eql([
      'subject.sender should not equal "Ann", but was "Ann"',
    ])
    expectVerdicts(it => it.isGreaterThan(1), {
      holds: [new Parcel(2), 2],
      fails: [new Parcel(1)],
      inapplicable: [new Parcel(null)],
    })
    expect(messagesOf(1, it => it.isSentBy('Ann'))).to.eql(['subject should be parcel for isSentBy("Ann"), but was 1'])
  })

  it('stays on its subject as a check, and moves as a step', () => {
    const parcel = new Parcel(8)
    mustSatisfy(parcel, it => {
      expect(it.isSentBy('Ann').content).to.equal(parcel)
      expect(it.grams().halved().content).to.equal(4)
      expect(it.grams().halved(half => half.isEqualTo(4)).content).to.equal(8)
    })
    expect(messagesOf(8, it => it.halved().isEqualTo(3))).to.eql(['subject.halved() should equal 3, but was 4'])
  })

  it('fails softly when a narrowing inside it fails', () => {
    expect(
      messagesOf(new Parcel(null, 'Beatrice'), it => {
        it.isWeighed().fail('skipped')
        it.grams().is(Positive)
        it.fail('last')
      }),
    ).to.have.length(3)
  })

  it('may be a narrowing step, after which no TypeError shows', () => {
    const error = thrownBy(() =>
      group(() => {
        mustSatisfy(new Parcel(null), it => it.grams())
        ;(null as any).toFixed()
      }),
    )
    expect(error).not.to.have.property('cause')
  })

  it("reports the user's line, not its own", () => {
    const line = here()
    const error = reportOn(new Parcel(1, 'Beatrice'), it => {
      it.isWeighed()
      it.weighs(
        // The block is the user's, and so is its line.
        grams => grams.isEqualTo(2),
      )
    })
    expect(error.failures.map(failure => lineOf(failure.location) - line)).to.eql([2, 5])
  })

  it("is chosen by the subject: a user's context first, the latest first", () => {
    expect([new Letter(1), new Parcel(1), {}].map(post => messagesOf(post, it => it.sortOfPost())[0])).to.eql([
      'subject: letter',
      'subject: parcel',
      'subject: object',
    ])
  })

  it('wins over a built-in of another context', () => {
    class Bag extends Set {}
    defineContext('bag', value => value instanceof Bag, { hasSize: it => it.fail('bag') })
    expect([new Bag(), new Set()].map(set => messagesOf(set, it => it.hasSize(0)))).to.eql([['subject: bag'], []])
  })

  it('can be an async step, which has to be awaited', async () => {
    await mustSatisfy(1, it => it.arrives())
    expect((await rejectionOf(mustSatisfy(2, it => it.arrives()))).failures).to.have.length(1)
    expectMisuse(1, it => void it.arrives(), /still running/)
  })

  it('is refused when it does not keep to its sort', () => {
    expectMisuse(
      1,
      it => {
        it.isEqualTo(1)
        it.forgetsToCheck()
      },
      /forgetsToCheck ran no check/,
    )
    expectMisuse(1, it => it.not.forgetsToCheck(), /forgetsToCheck ran no check/)
    expectMisuse(1, it => it.checksLate(), /checksLate is async/)
    expectMisuse(1, it => it.goesNowhere(), /goesNowhere must return a context/)
    expectMisuse(1, it => it.goesNegated(), /goesNegated must return a context/)
  })
})

describe('judge', () => {
  it('takes three verdicts, and escapes what it is given', () => {
    for (const [verdict, row] of [
      [true, 'holds'],
      [false, 'fails'],
      [undefined, 'inapplicable'],
    ] as const) {
      expectVerdicts(it => it.isJudged(verdict), { [row]: [1] })
    }
    expect(messagesOf(1, it => it.isJudged(false))).to.eql([
      'subject should be judged, but 1 is not "it"\n  a\\u001b[2Jb',
    ])
  })

  it('keeps the failure if its explanation throws', () => {
    const boom = new Error('boom')
    const error = reportOn(1, it =>
      it.isJudged(false, () => {
        throw boom
      }),
    )
    expect(error.cause).to.equal(boom)
    expect(error.message).to.include('a check failed, and looking for the reason threw Error("boom")')
  })

  it('does nothing on a skipped chain, as moveTo does', () => {
    expect(
      messagesOf(1, it => {
        const skipped = it.fail('one')
        judge(skipped, false, () => ({ claim: 'two' }))
        moveTo(skipped, 2).fail('three')
      }),
    ).to.have.length(1)
  })

  it('refuses what is no verdict or no live context', () => {
    expectMisuse(1, it => it.isJudged(1), /must return true or false/)
    expectMisuse(1, it => it.isJudged(true, 'words'), /function that explains/)
    expectMisuse(1, it => judge(it.not, true, () => ({ claim: '' })), /must be the context/)
    expectMisuse(1, () => moveTo({}, 1), /must be the context/)
    let kept
    mustSatisfy(1, it => (kept = it.isEqualTo(1)))
    expect(() => judge(kept, false, () => ({ claim: '' }))).to.throw(UsageError, /after its block/)
  })
})

describe('moveTo', () => {
  it('gives the elements of a selection their real paths', () => {
    const subject = { rows: [{ n: 1 }, { n: -1 }] }
    const error = reportOn(subject, it =>
      moveTo(it, [1, -1], { origin: index => ['rows', index, 'n'] }).each(n => n.is(Positive)),
    )
    expect(error.failures[0].path).to.equal('rows[1].n')
    expect(error.message).to.include('in subject.rows[1] = { n: -1 }')
  })
})

describe('defining', () => {
  const refuses = (define: () => unknown, advice: RegExp) => expect(define).to.throw(UsageError, advice)

  it('refuses a name twice for one context', () => {
    refuses(() => extend('number', { isDivisibleBy: it => it.fail('') }), /already has a method named isDivisibleBy/)
    refuses(() => defineContext('parcel', () => true, {}), /already a context named parcel/)
    refuses(() => defineContext('number', () => true, {}), /already a context named number/)
  })

  it("puts a user's method before a newer built-in of that name, whichever is defined first", () => {
    extend('number', { isNewer: it => it.fail('theirs') })
    const ours = { isNewer: it => it.fail('ours'), isNewest: it => it.fail('ours') }
    defineBuiltIn('newer' as never, () => true, ours as never)
    extend('any', { isNewest: it => it.fail('theirs') })
    expect(messagesOf(1, it => [it.isNewer(), it.isNewest()])).to.eql(['subject: theirs', 'subject: theirs'])
    expect(messagesOf('a', it => it.isNewer())).to.eql(['subject: ours'])
    refuses(() => extend('number', { isNewer: it => it.fail('again') }), /already has a method/)
  })

  it('refuses what cannot work, and then defines nothing', () => {
    for (const name of ['then', 'not', 'content', '_scope'])
      refuses(() => extend('any', { [name]: () => {} }), /cannot have a method named/)
    refuses(() => extend('numbers', {}), /knows no context "numbers".*number/)
    refuses(() => extend('number'), /needs an object of methods/)
    refuses(() => extend('number', { isHalfDefined: it => it.fail(''), broken: 1 }), /needs a function or a step/)
    refuses(() => step(), /step needs a function/)
    refuses(() => defineContext('halfDefined', () => true, { broken: 1 }), /needs a function or a step/)
    for (const args of [[], ['', () => true, {}], ['thing', true, {}]])
      refuses(() => defineContext(...args), /defineContext needs a name/)
    refuses(() => extend('halfDefined', {}), /knows no context/)
    mustSatisfy(1, it => {
      expect(it.isHalfDefined).to.equal(undefined)
      it.isEqualTo(1)
    })
  })

  it('refuses a recogniser that returns no boolean, and never hands it null', () => {
    defineContext('vague', value => value.vague, { isVague: it => it.isNot(Null) })
    expectMisuse({}, it => it.isVague(), /recognises vague must return true or false/)
    expectVerdicts(it => it.isVague(), { holds: [{ vague: true }], inapplicable: [null, undefined, { vague: false }] })
  })

  it('replaces a definition from the same place', () => {
    for (const version of ['old', 'new'])
      defineContext('reloaded', value => value === version, { isReloaded: it => it.fail(version) })
    expect(messagesOf('new', it => it.isReloaded())).to.eql(['subject: new'])
    expect(messagesOf('old', it => it.isReloaded())).to.eql([
      'subject should be reloaded for isReloaded(), but was "old"',
    ])
  })

  it('replaces a definition from an edited file, but not from another file', () => {
    const folder = mkdtempSync(join(tmpdir(), 'reload-'))
    const method = unusedName('isEdited')
    const load = (name: string, lines: number) => {
      const file = join(folder, name)
      writeFileSync(
        file,
        `${'\n'.repeat(lines)}module.exports = extend => extend('number', { ${method}: it => it.fail('${lines}') })`,
      )
      utimesSync(file, lines, lines)
      delete require.cache[require.resolve(file)]
      require(file)(extend)
    }
    try {
      load('a.js', 1)
      load('a.js', 2)
      expect(messagesOf(1, it => it[method]())).to.eql(['subject: 2'])
      refuses(() => load('b.js', 2), /already has a method/)
    } finally {
      rmSync(folder, { recursive: true })
    }
  })
})

describe('adjective and satisfying', () => {
  const Heavy = adjective('heavy', parcel => parcel.grams > 100)

  it('never hand null to a predicate', () => {
    expectVerdicts(it => it.is(Heavy), {
      holds: [new Parcel(200)],
      fails: [new Parcel(1)],
      inapplicable: [null, undefined],
    })
    expect(messagesOf(new Parcel(200), it => it.isNot(Heavy))[0]).to.match(
      /^subject should not be heavy, but was Parcel/,
    )
  })

  it('hand any value to a block, and pass the third verdict on', () => {
    expectVerdicts(it => it.is(satisfying(n => n.is(Null))), { holds: [null], fails: [1] })
    expectVerdicts(
      it =>
        it.is(
          adjective(
            'large',
            satisfying(n => n.isGreaterThan(9)),
          ),
        ),
      { holds: [10], fails: [1], inapplicable: [NaN, null] },
    )
  })

  it('show why a block failed', () => {
    const Valid = adjective(
      'valid',
      satisfying(it => it.because('post is paid by weight', it => it.property('grams').is(Positive))),
    )
    expect(messagesOf({ grams: 0 }, it => it.is(Valid))).to.eql([
      'subject should be valid, but was { grams: 0 }\n  .grams should be positive, but was 0\n    because post is paid by weight',
    ])
  })

  it('refuse what is no condition', () => {
    expect(() => adjective(' ', () => true)).to.throw(UsageError, /needs a name/)
    expect(() => adjective(() => true)).to.throw(UsageError, /needs a name/)
    expect(() => adjective('odd', 1)).to.throw(UsageError, /needs a predicate/)
    expect(() => satisfying(Positive)).to.throw(UsageError, /needs a block/)
    expectMisuse(1, it => it.isNot(adjective('vague', () => undefined)), /adjective "vague" must return true or false/)
    expectMisuse(
      1,
      it => it.is(adjective('late', async () => Promise.reject(new Error('unheard')))),
      /Await what it needs/,
    )
    expectMisuse(1, it => it.is(satisfying(n => n.content > 0)), /ran no check/)
  })
})
