import { fail } from 'node:assert'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import sinon from 'sinon'
import * as library from '../../../lib'
import '../../../lib/json'
import '../../../lib/spies'
import { transformed } from '../../diagrams/harness'

const { atLeast, exactly, excluding, group, judge, must, mustSatisfy, satisfying, within } = library
const { Anything, Distinct, Exclusive, IgnoringCase, IgnoringOrder, InTheSameOrder, Null, Positive, Sorted } = library

// Names and texts here are German or no words at all, so that any English in a report is the library's.

const on = (x: unknown, block: (x: any) => unknown) => () => mustSatisfy(x, block)

function wirf(): never {
  throw new Error('kaputt', { cause: new RangeError('tiefer') })
}

const lang = 'lorem ipsum '.repeat(20)
const positiv = (x: any) => x.is(Positive)
const unlesbar = Object.defineProperty({}, 'k', { enumerable: true, get: wirf })
const neueKlasse = () => class Punkt {}

class Geheim {
  #k = 1
}

class Geld {
  constructor(readonly k: number) {}
}
library.defineEquality(Geld, (p, q) => p.k === q.k)

function spion(...aufrufe: unknown[][]) {
  const spy = sinon.spy()
  for (const argumente of aufrufe) spy(...argumente)
  return spy
}

function sonderbares() {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const kreis: unknown[] = []
  kreis.push(kreis)
  return [proxy, kreis, [, 1], unlesbar, new Date(NaN), wirf, Geld, Symbol('k'), new Map([[1, 2]]), 1n]
}

const adjectives = Object.values<any>(library).filter(value => typeof value?.test === 'function')

/** Checks that fail, and that between them use every phrase of the table. */
export const CASES: (() => unknown)[] = [
  // The frame of a report
  () => mustSatisfy(0, positiv),
  () => new Function('must', 'must(false)')(must),
  () =>
    group(
      'Zeile',
      on({ k: [0] }, x => x.because('darum', (x: any) => x.property('k').each(positiv))),
    ),
  on(Array(500).fill(0), x => x.each(positiv)),
  on(1, x => [x.isEqualTo(2), wirf()]),
  on(1, x => x.not.all((x: any) => x.is(Positive).isLessThan(2))),
  on(1, x => judge(x, false, wirf)),
  on({ k: 1 }, x => x.isEqualTo(unlesbar)),
  on(1, x => x.displayedAs(wirf).isEqualTo(2)),
  on(1, x => x.check('gerade sein', () => false)),
  on(1, x => judge(x, false, () => ({ claim: 'passen', details: Array(2000).fill('Zeile') }))),
  on([1], x => x.some(() => fail('kaputt'))),
  ...sonderbares().map(wert => on(wert, x => x.isSameAs(0))),
  ...adjectives.map(adjective => on(0, x => x.isEqualTo([adjective]))),
  ...['isLessThan', 'contains', 'isBefore', 'at', 'isSubsetOf', 'containsKey', 'hasProperty', 'hasMessage']
    .concat('throws', 'resolves', 'and', 'wasCalled')
    .map(name => on(null, x => x[name](1))),

  // Any value
  on(null, x => x.isNot(Null)),
  on('k', x => x.is(Positive)),
  on(1, x => [x.isOneOf([2]), x.isEquivalentTo(2), x.isOfType(String)]),
  on(1, x => x.any([(x: any) => x.isEqualTo(2), (x: any) => x.isEqualTo(3)])),
  on(1, x => x.not.any([positiv])),
  on({ k: 1 }, x => x.has((x: any) => x.k > 1)),
  on(unlesbar, x => [x.property('k'), x.isEqualTo({ k: 1 }), x.hasProperty('q'), x.hasFields({ q: 1 })]),
  on(1, x => x.not.matchesSchema({ '~standard': { vendor: 'zod', validate: (value: unknown) => ({ value }) } })),
  on(Promise.resolve(), x => x.isEqualTo(1)),
  () => {
    const program = transformed("const { must } = require('must-satisfy'); must(p === q)")
    new Function('require', 'p', 'q', program)(() => library, [1], [2])
  },

  // Differences
  on({ k: 1, p: 1 }, x =>
    x.isEqualTo({ q: 1 }, IgnoringCase, IgnoringOrder, library.UsingEquals, within(1), excluding('p')),
  ),
  on(new Set([1]), x => x.isEqualTo(new Set([2]))),
  on(Array(40).fill(0), x => x.isEqualTo(Array(40).fill(1))),
  on(new Geld(1), x => [x.isEqualTo(new Geld(2)), x.isSameAs(new Geld(1))]),
  on(new (neueKlasse())(), x => [x.isEqualTo({}), x.isEqualTo(new (neueKlasse())())]),
  on([new Geheim(), new WeakMap()], x => x.isEqualTo([new Geheim(), new WeakMap()])),
  on('\u00e9', x => x.isEqualTo('e\u0301')),
  on(`${lang}1`, x => x.isEqualTo(`${lang}2`)),
  on('1\n2\n3', x => x.isEqualTo('1\n4\n3')),

  // Numbers, dates and text
  on(1, x => [x.isGreaterThan(1), x.isGreaterThanOrEqualTo(2), x.isLessThan(1), x.isLessThanOrEqualTo(0)]),
  on(1, x => [x.isBetween(1, 2, Exclusive), x.isCloseTo(5, 1)]),
  on(new Date(0), x => [x.isBefore(new Date(0)), x.isAfter(new Date(0)), x.isCloseTo(new Date(9), 1)]),
  on('k', x => [x.hasLength(2), x.startsWith('q'), x.endsWith('q'), x.matches(/q/), x.contains('k', atLeast(2))]),

  // Collections
  on([1, 2], x => [x.contains(3), x.containsAllOf([3]), x.containsNoneOf([1]), x.containsOnly([1]), x.hasSize(1)]),
  on([1, 1, 2], x => [x.containsExactly([1, 2, 2]), x.containsInOrder([2, 1]), x.containsSubList([1, 3])]),
  on([2, 1], x => x.containsExactly([1, 2]).and(InTheSameOrder)),
  on([2, 1, 1], x => [x.isSortedBy((p: number, q: number) => p - q), x.is(Distinct), x.single(), x.at(5)]),
  on([1, NaN], x => x.is(Sorted)),
  on([], x => [x.each(positiv), x.first()]),
  on([0], x => [x.some(positiv), x.contains(satisfying(positiv))]),
  on([unlesbar], x => x.doesntContain({ k: 1 })),
  on(new Set([1]), x => [x.isSubsetOf([2]), x.isSupersetOf([2]), x.isDisjointFrom([1])]),
  on(new Map([[1, 2]]), x => x.containsKey(2)),

  // Errors, functions and promises
  on(new Error('k'), x => [x.hasMessage('q'), x.hasMessage(/q/), x.cause()]),
  on(
    () => wirf(),
    x => [x.doesntThrow(), x.throws().hasCause(TypeError), x.throws().property('k').isEqualTo(1)],
  ),
  on(
    () => 0,
    x => [x.throws(Anything), x.returns(positiv)],
  ),
  on(wirf, x => x.rejects()),
  on(
    async () => 1,
    x => x.rejects(),
  ),
  on(
    async () => wirf(),
    x => Promise.all([x.resolves(positiv), x.rejects(Error, (x: any) => x.hasMessage('q'))]),
  ),
  () => {
    const uhr = sinon.useFakeTimers({ toFake: ['setTimeout'] })
    return Promise.resolve(on(wirf, x => x.eventually(positiv, { timeout: 5, interval: 1000 }))()).finally(uhr.restore)
  },
  () => {
    const antworten = [0, new Promise(() => {})]
    return on(
      () => antworten.shift(),
      x => x.eventually(positiv, { timeout: 300, interval: 0 }),
    )()
  },
  () => mustSatisfy(1, x => x.not.all(() => must(true))),

  // JSON and spies
  ...['{,', '[', '{\0'].map(text => on(text, x => x.asJson())),
  on([[1], [2]], x => [x.atPath('$[*]'), x.allAtPath('$[*].k')]),
  on({ ...Array(100).fill(1) }, x => x.atPath('$.j')),
  on(spion([1, 2], [1, 3]), x => [x.wasCalled(exactly(1)), x.wasCalledWith([1, 2], atLeast(2))]),
]

/** What a process says when it ends before an async check does. `table` is the source of its phrase table. */
export function lastWords(table: string): string {
  const program = `
    const { configure, mustSatisfy } = require('must-satisfy')
    configure({ phrases: ${table} })
    mustSatisfy(new Promise(() => {}), x => x.resolves(x => x.isEqualTo(1)))`
  return spawnSync(process.execPath, ['-e', program], { cwd: join(__dirname, '../../..'), encoding: 'utf8' }).stderr
}
