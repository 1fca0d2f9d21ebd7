import { expect } from 'chai'
import { Anything, containing, failuresOf, IgnoringCase } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../../support/verdicts'

const throwing = (error: unknown) => () => {
  throw error
}
const noSuchId = throwing(new RangeError('no such id'))
const firstLine = (message: string) => message.split('\n')[0]
const linesOf = (subject: unknown, block: (it: any) => unknown) => messagesOf(subject, block).map(firstLine)

describe('throws with a message', () => {
  it('takes a text whole, and finds a pattern', () => {
    const others = [
      throwing(new Error('no such id: 7')),
      throwing('no such id'),
      throwing({ message: 'no such id' }),
      () => {},
    ]
    expectVerdicts(it => it.throws('no such id'), { holds: [noSuchId], fails: others, inapplicable: [null] })
    expectVerdicts(it => it.throws(/such/g), { holds: [noSuchId, others[0]], fails: others.slice(1) })
    expectVerdicts(it => it.throws(''), { holds: [throwing(new Error())], fails: [noSuchId] })
  })

  it('takes a class first, and then also an adjective', () => {
    for (const message of ['no such id', /such/, containing('such')]) {
      expectVerdicts(it => it.throws(RangeError, message), {
        holds: [noSuchId],
        fails: [throwing(new Error('no such id')), throwing(new RangeError('other')), () => {}],
      })
    }
  })

  it('keeps the names of typeof for types, unless a class comes first', () => {
    const named = throwing(new Error('string'))
    expectVerdicts(it => it.throws('string'), { holds: [throwing('text')], fails: [named] })
    expectVerdicts(it => it.throws(Error, 'string'), { holds: [named], fails: [noSuchId] })
  })

  it('finds nothing in a message that is not there', () => {
    class Refusal {
      message?: string
    }
    expectVerdicts(it => it.throws(Refusal, /undefined|no/), {
      holds: [throwing(Object.assign(new Refusal(), { message: 'no' }))],
      fails: [throwing(new Refusal())],
    })
  })

  it('says in one failure what was expected, and what came', () => {
    expect(
      linesOf(
        () => 1,
        it => [it.throws('no'), it.throws(TypeError, /no/)],
      ),
    ).to.eql([
      'subject should throw Error with the message "no", but returned 1',
      'subject should throw TypeError with a message that matches /no/, but returned 1',
    ])
    expect(linesOf(noSuchId, it => [it.throws(TypeError, 'no'), it.throws('no')])).to.eql([
      'subject should throw TypeError with the message "no", but threw RangeError("no such id")',
      'the error thrown by subject should have the message "no", but had the message "no such id"',
    ])
  })

  it('goes on to the error only if the message fits', () => {
    for (const next of [
      (it: any, m: RegExp) => it.throws(m).fail('next'),
      (it: any, m: RegExp) => it.throws(m, e => e.fail('next')),
      (it: any, m: RegExp) => it.throws(RangeError, m, e => e.fail('next')),
    ]) {
      expect(linesOf(noSuchId, it => next(it, /such/))).to.eql(['the error thrown by subject: next'])
      expect(linesOf(noSuchId, it => next(it, /other/)).join()).to.match(
        /matches \/other\/, but had the message "no such id"$/,
      )
    }
  })

  it('refuses a message that it would ignore', () => {
    expectMisuse(noSuchId, it => it.throws('string', /a/), /only alone or after a class/)
    expectMisuse(noSuchId, it => it.throws(Anything, 'a'), /only alone or after a class/)
    expectMisuse(noSuchId, it => it.throws(/a/, 'note'), /needs a block after the message/)
    expectMisuse(noSuchId, it => it.throws(Error, /a/, 'note'), /needs a block after the message/)
    expectMisuse(noSuchId, it => it.throws(Error, () => {}, /a/), /takes no such argument as \/a\/.* in this order/)
    expectMisuse(noSuchId, it => it.throws('NO SUCH ID', IgnoringCase), /takes no tags. Use message\(\)/)
  })
})

describe('rejects with a message', () => {
  const linesLater = async (subject: unknown, block: (it: any) => unknown) =>
    (await failuresOf(subject, async it => block(it))).map(({ message }) => firstLine(message))
  const rejecting = async () => noSuchId()

  it('holds for the message, alone or after a class', async () => {
    for (const args of [['no such id'], [/such/], [RangeError, 'no such id'], [RangeError, containing('id')]]) {
      expect(await linesLater(rejecting, it => it.rejects(...args))).to.eql([])
    }
  })

  it('runs a block after a class and a message', async () => {
    expect(await linesLater(rejecting, it => it.rejects(RangeError, /such/, error => error.fail('next')))).to.eql([
      'the rejection of subject: next',
    ])
  })

  it('fails on another message, another class and a value', async () => {
    expect(await linesLater(rejecting, it => it.rejects('no', error => error.fail('next')))).to.eql([
      'the rejection of subject should have the message "no", but had the message "no such id"',
    ])
    expect(await linesLater(rejecting, it => it.rejects(TypeError, /such/))).to.eql([
      'subject should reject with TypeError with a message that matches /such/, but rejected with RangeError("no such id")',
    ])
    expect(await linesLater(Promise.resolve(1), it => it.rejects('no'))).to.eql([
      'subject should reject with Error with the message "no", but resolved to 1',
    ])
  })
})
