import { expect } from 'chai'
import sinon from 'sinon'
import '../../lib/json'
import '../../lib/spies'
import { adjective, atLeast, atMost, configure, exactly, Integer, Null, Positive, ValidDate } from '../../lib'
import { german } from '../../lib/de'
import { messagesOf, reportOn } from '../support/verdicts'

const positiv = (it: any) => it.is(Positive)
const Hund = adjective('ein Hund', () => true)

function wirf() {
  throw new Error('k')
}

function spion(...calls: number[]) {
  const spy = sinon.spy()
  for (const argument of calls) spy(argument)
  return spy
}

describe('the German phrases', () => {
  let restore: () => void
  before(() => void (restore = configure({ phrases: german })))
  after(() => restore())

  function expectSentences(rows: [unknown, (it: any) => unknown, string][]) {
    for (const [subject, block, sentence] of rows) {
      expect(messagesOf(subject, block)[0].split('\n')[0]).to.equal(`subject sollte ${sentence}`)
    }
  }

  it('put the verb last, and "nicht" before a predicate but after a definite object', () => {
    expectSentences([
      [1, it => it.isGreaterThan(5), 'größer als 5 sein, war aber 1'],
      [9, it => it.not.isGreaterThan(5), 'nicht größer als 5 sein, war aber 9'],
      [9, it => it.isBetween(1, 2), 'zwischen 1 und 2 liegen, war aber 9'],
      ['ab', it => it.not.startsWith('a'), 'nicht mit "a" beginnen, war aber "ab"'],
      ['ab', it => it.doesntContain('a'), '"a" nicht enthalten, war aber "ab"'],
      [{ a: 1 }, it => it.not.hasProperty('a'), 'die Eigenschaft "a" nicht haben, war aber { a: 1 }'],
      [1, it => it.not.any([positiv]), 'die einzige Alternative nicht erfüllen, war aber 1'],
      [1, it => it.not.isCloseTo(1, 2), 'um mehr als 2 von 1 abweichen, war aber 1 und wich damit um 0 ab'],
    ])
  })

  it('negate an indefinite article with "kein", in its gender and case', () => {
    expectSentences([
      [1, it => it.isNot(Integer), 'keine ganze Zahl sein, war aber 1'],
      [new Date(0), it => it.isNot(ValidDate), 'kein gültiges Datum sein, war aber 1970-01-01T00:00:00.000Z'],
      [1, it => it.isNot(Hund), 'kein Hund sein, war aber 1'],
      [1, it => it.not.isOneOf([1]), 'keiner der Werte [1] sein, war aber 1'],
      [[1], it => it.containsNoneOf([1]), 'keinen der Einträge aus [1] enthalten, war aber [1]'],
      [1, it => it.not.any([positiv, positiv]), 'keine der 2 Alternativen erfüllen, war aber 1'],
      [wirf, it => it.doesntThrow(), 'keinen Fehler werfen, warf aber Error("k")'],
      ['1', it => it.not.all((text: any) => text.asJson()), 'kein JSON sein, war aber "1"'],
      [1, it => it.not.check('ein Teiler sein von', () => true, 4), 'kein Teiler sein von 4, war aber 1'],
      [1, it => it.not.check('einstellig sein', () => true), 'nicht einstellig sein, war aber 1'],
      [undefined, it => it.isNot(Null), 'weder null noch undefined sein, war aber undefined'],
    ])
  })

  it('count in words, with singular and plural', () => {
    expectSentences([
      ['b', it => it.contains('a', exactly(1)), '"a" genau einmal enthalten, aber es kommt in "b" nicht vor'],
      ['aaa', it => it.contains('a', atMost(2)), '"a" höchstens zweimal enthalten, aber es kommt in "aaa" 3-mal vor'],
      [spion(), it => it.wasCalled(), 'aufgerufen worden sein, wurde aber nie aufgerufen'],
      [spion(1), it => it.wasCalled(exactly(0)), 'genau 0-mal aufgerufen worden sein, wurde aber einmal aufgerufen'],
      [
        spion(1),
        it => it.wasCalled(atLeast(2), atMost(4)),
        '2- bis 4-mal aufgerufen worden sein, wurde aber einmal aufgerufen',
      ],
      [spion(1), it => it.wasCalledWith([2]), 'mit (2) aufgerufen worden sein, aber der einzige Aufruf passte nicht'],
      [
        spion(1),
        it => it.not.wasCalledWith([1]),
        'nicht mit (1) aufgerufen worden sein, aber der einzige Aufruf passte',
      ],
      [spion(1, 1), it => it.wasCalledWith([2]), 'mit (2) aufgerufen worden sein, aber keiner der 2 Aufrufe passte'],
      [
        spion(1, 1),
        it => it.not.wasCalledWith([1]),
        'nicht mit (1) aufgerufen worden sein, aber 2 der 2 Aufrufe passten',
      ],
    ])
    expect(messagesOf([1, 2, 4], it => it.containsSubList([1, 2, 3]))[0]).to.include('die ersten 2 Einträge passen')
  })

  it('put their own nouns in the dative after a preposition', () => {
    const { message } = reportOn(wirf, it => it.throws().message().hasLength(0))
    expect(message).to.match(/^message im Fehler aus subject sollte.*\n {2}im Fehler aus subject = /)
    expect(german.partOf('code', german.rejection(undefined))).to.equal('code in der Ablehnung')
    expect(german.partOf('code', german.thrown(undefined))).to.equal('code im Fehler')
    expect(german.result(german.result(undefined))).to.equal('das Ergebnis vom Ergebnis')
    expect(german.checksFailed(2, german.theCondition)).to.equal('2 Prüfungen von der Bedingung fehlgeschlagen')
    expect(german.checksFailed(2, undefined)).to.equal('2 Prüfungen fehlgeschlagen')
    expect(german.container(undefined, '[1]')).to.equal('in [1]')
  })
})
