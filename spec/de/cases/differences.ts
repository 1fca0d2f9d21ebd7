import { judge, mustSatisfy, Positive } from '../../../lib'

const on = (x: unknown, block: (x: any) => unknown) => () => mustSatisfy(x, block)
const gleich = (x: unknown, wert: unknown) => on(x, x => x.isEqualTo(wert))

const lang = 'lorem ipsum '.repeat(20)
const reihe = (n: number) => Array.from({ length: n }, (_, k) => ({ k, p: 'lorem' }))
const argumente = new Function('return arguments')

class Betrag {
  constructor(readonly k: number) {}
  equals() {
    return true
  }
}

export const WORDS = 'Betrag lorem ipsum Arguments Iterator K n r gleich reihe'

export const CASES: (() => unknown)[] = [
  // Values that are too long for their sentence
  ...[lang, `${lang}\n${lang}`, reihe(20), { k: lang }].map(wert => on(wert, x => x.isSameAs(0))),
  on(reihe(20), x => x.containsExactly(reihe(21).slice(1))),
  on(reihe(1), x => judge(x, false, ({ print }) => ({ claim: `passen ${print(reihe(20))}` }))),
  on(new Error('1\n2\n3'), x => x.hasMessage('1\n4\n3')),
  on(
    () => ({ k: 0 }),
    x => x.eventually((x: any) => x.property('k').is(Positive), { timeout: 1 }),
  ),
  on(
    () => 0,
    x => x.eventually((x: any) => [x.is(Positive), x.is(Positive)], { timeout: 1 }),
  ),

  // Patterns
  gleich(reihe(20).reverse(), reihe(20)),
  gleich(
    reihe(30),
    reihe(30).map(({ k }) => ({ k, p: `${k}` })),
  ),
  on([0, -1, -2, -3], x => x.each((x: any) => x.is(Positive))),
  gleich(new Date(1), new Date(90_061_002)),
  gleich('2030-01-01T01:00+01:00', '2030-01-01T00:00Z'),

  // Text
  gleich('1 lorem ipsum '.repeat(30), '2 lorem ipsum '.repeat(30)),
  gleich(`1${lang}1`, `2${lang}2`),
  gleich('1'.repeat(200), '2'.repeat(200)),
  gleich('1\r\n2\r\n3', '1\n2\n3'),
  ...['k\np\n', 'k\n p', 'K\np', 'p\nk'].map(text => gleich(text, 'k\np')),

  // Reasons and advice
  on({ k: 1, p: 1 }, x => x.hasFields({ k: 2, p: 2 })),
  gleich(gleich, reihe),
  gleich(new Betrag(1), { k: 2 }),
  gleich(new Betrag(1), { k: 1 }),
  gleich(new Betrag(1), new Betrag(2)),
  gleich({ k: () => 1 }, { k: () => 2 }),
  gleich(Object.create({ k: 1 }), {}),
  gleich(Object.create({ k: 1 }), Object.create({ k: 1 })),
  gleich(argumente(1), { 0: 1 }),
  gleich([1].values(), [1].values()),
  on([1], x => x.isSameAs([1])),
]
