import { expect } from 'chai'
import { expectByContent, expectEqual, expectUnequal, messageOf } from '../compare/pairs'

const TEXTS: Record<string, (n: number) => string> = {
  Instant: n => `2020-01-01T00:00:00.00000000${n}Z`,
  ZonedDateTime: n => `2020-01-01T00:00[Europe/${n === 1 ? 'Zurich' : 'Rome'}]`,
  PlainDate: n => `2020-01-0${n}`,
  PlainDateTime: n => `2020-01-01T0${n}:00`,
  PlainTime: n => `0${n}:00`,
  PlainYearMonth: n => `2020-0${n}`,
  PlainMonthDay: n => `01-0${n}`,
  Duration: n => (n === 1 ? 'PT1H' : 'PT60M'),
}

for (const polyfill of ['@js-temporal/polyfill', 'temporal-polyfill']) {
  describe(`Temporal of ${polyfill}`, () => {
    let Temporal
    before(async () => ({ Temporal } = await import(polyfill)))

    for (const [type, text] of Object.entries(TEXTS)) {
      it(`compares a ${type} by content`, () => expectByContent(n => Temporal[type].from(text(n))))
    }

    it('tells apart durations that read alike', () => {
      expectUnequal(Temporal.Duration.from({ milliseconds: 1000 }), Temporal.Duration.from({ seconds: 1 }))
      expectEqual(Temporal.Duration.from({ milliseconds: 1000 }), Temporal.Duration.from({ milliseconds: 1000 }))
    })

    it('shows both values', () => {
      const message = messageOf(Temporal.PlainDate.from('2020-01-01'), it =>
        it.isEqualTo(Temporal.PlainDate.from('2020-01-02')),
      )
      expect(message).to.match(/2020-01-02.*2020-01-01/)
    })
  })
}
