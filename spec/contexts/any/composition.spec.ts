import { expect } from 'chai'
import { Even, Null, Positive } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../../support/verdicts'

describe('all, any and because', () => {
  it('all and because keep their failures apart, under their clues', () => {
    const error = reportOn(-1, it =>
      it.because('why', it =>
        it.all('what', n => {
          n.is(Positive)
          n.is(Even)
        }),
      ),
    )
    expect(error.failures.map(failure => failure.clues)).to.eql([
      ['why', 'what'],
      ['why', 'what'],
    ])
    expect(error.message).to.include('   because why\n   in: what\n')
  })

  it('any holds if one alternative does', () => {
    expectVerdicts(it => it.any([n => n.is(Null), n => n.is(Positive)]), {
      holds: [null, 1],
      fails: [0],
      inapplicable: [NaN],
    })
    expect(messagesOf(1, it => it.not.any([n => n.is(Null), n => n.is(Positive)]))[0]).to.include('alternative 2 held')
  })

  it('any shows why each alternative failed', () => {
    const [failure] = reportOn({ n: -1 }, it =>
      it.any('a clue', [
        o => o.is(Null),
        o => {
          o.property('n').is(Positive)
          o.property('n').is(Even)
        },
      ]),
    ).failures
    expect(failure.clues).to.eql(['a clue'])
    expect(failure.message.split('\n')).to.eql([
      'subject should satisfy any of 2 alternatives, but was { n: -1 }',
      '  alternative 1:',
      '    it should be null, but was { n: -1 }',
      '  alternative 2:',
      '    .n should be positive, but was -1',
      '    .n should be even, but was -1',
    ])
  })

  it('refuse missing blocks and reasons', () => {
    const holds = (n: any) => n.isEqualTo(1)
    expectMisuse(1, it => it.all('clue'), /needs a block/)
    expectMisuse(1, it => it.all(holds, holds), /takes no such argument/)
    expectMisuse(1, it => it.any([]), /one or more blocks/)
    expectMisuse(1, it => it.any(holds, holds), /array of one or more/)
    expectMisuse(1, it => it.any([holds, Positive]), /blocks in its array/)
    expectMisuse(1, it => it.because(holds), /needs a reason/)
  })
})

describe('describedAs and displayedAs', () => {
  it('name a subject or a part, and leave paths alone', () => {
    const error = reportOn({ a: { b: 1 } }, it => {
      it.describedAs('the tree').property('a').fail('one')
      it.property('a').describedAs('the branch').property('b').fail('two')
    })
    expect(error.failures.map(({ path, message }) => [path, message])).to.eql([
      ['a', 'the tree.a: one'],
      ['a.b', 'the branch.b: two'],
    ])
    expect(error.message).to.match(/^2 checks failed on the tree/)
  })

  it('print a subject as told, as a container too', () => {
    expect(messagesOf(5, it => it.displayedAs(n => n.toString(2)).is(Even))).to.eql([
      'subject should be even, but was 101',
    ])
    expect(
      reportOn({ a: 1 }, it =>
        it
          .displayedAs(() => '<secret>')
          .property('a')
          .is(Even),
      ).message,
    ).to.include('in subject = <secret>')
    expect(reportOn('key', it => it.displayedAs(() => '<secret>').isEqualTo('other'))).not.to.have.property('actual')
  })

  it('survive a format that throws', () => {
    expect(
      messagesOf(5, it =>
        it
          .displayedAs(() => {
            throw new Error('boom')
          })
          .is(Even),
      ),
    ).to.eql(['subject should be even, but was <threw Error("boom")>'])
  })

  it('refuse other arguments', () => {
    expectMisuse(1, it => it.describedAs(''), /needs a name/)
    expectMisuse(1, it => it.displayedAs('hex'), /needs a function/)
  })
})

describe('check and fail', () => {
  it('check gives three verdicts and a sentence', () => {
    expectVerdicts(it => it.check('be small', n => n < 2), {
      holds: [1, 0],
      fails: [2],
      inapplicable: [null, undefined],
    })
    expect(
      messagesOf(2, it => {
        it.check('be small', () => false)
        it.check('be', () => false, undefined)
      }),
    ).to.eql(['subject should be small, but was 2', 'subject should be undefined, but was 2'])
  })

  it('refuse what is no phrase, predicate or boolean', () => {
    expectMisuse(1, it => it.check(() => true), /needs a phrase/)
    expectMisuse(1, it => it.check('be', true), /needs a predicate/)
    expectMisuse(1, it => it.not.check('be', () => 0), /must return true or false, but returned 0/)
    expectMisuse(1, it => it.fail(), /needs a message/)
  })
})

describe('has, with no set-up', () => {
  const message = {
    id: 3,
    content: ['a'],
    author: null,
    get broken(): never {
      throw new Error('boom')
    },
  }
  const linesOf = (source: string) =>
    messagesOf(message, it => it.has(eval(`(${source})`)))[0]
      .split('\n')
      .slice(1)
      .map(line => line.trim())

  it('gives three verdicts, and runs its predicate once', () => {
    let runs = 0
    expectVerdicts(it => it.has(n => n > 1), { holds: [2], fails: [1], inapplicable: [null] })
    expect(messagesOf(1, it => it.has(() => ++runs < 0))[0]).to.match(
      /^subject should satisfy \(\) => \+\+runs < 0, but was 1$/,
    )
    expect(runs).to.equal(1)
  })

  it('shows each path that the predicate reads, and calls no method', () => {
    expect(linesOf('m => m.content.length === 2 && m.id > 5 && m.id < 9')).to.eql([
      '.content.length was 1',
      '.id was 3',
    ])
    expect(linesOf('m => false && m.content.pop() && m.content[0] === "m.id" && other.m.id')).to.eql([
      '.content was ["a"]',
      '.content[0] was "a"',
    ])
    expect(linesOf('({ id, content: parts }) => id > parts.length + 5')).to.eql(['.id was 3', '.content.length was 1'])
    expect(linesOf('function (m) { return `${m["id"]}` === "" /* m.author */ && /m.content/.test(m) }')).to.eql([
      '.id was 3',
    ])
    expect(linesOf('m => false && m.author.name && m.broken.deep')).to.eql([
      '.author was null',
      '.broken was <threw Error("boom")>',
    ])
  })

  it('refuses what is no predicate', () => {
    expectMisuse({}, it => it.has('id'), /use hasProperty/)
    expectMisuse({ id: 1 }, it => it.has(o => o.id), /must return true or false/)
    expectMisuse(1, it => it.has(() => true, 'x'), /takes no such argument/)
  })
})
