import sinon from 'sinon'
import * as library from '../../../lib'
import '../../../lib/spies'

const { ByIdentity, Even, IgnoringUndefined, IgnoringWhitespace, Pedantic, Positive, Zero, mustSatisfy, not } = library
const { between, closeTo, containing, containingAllOf, greaterThan, lessThan, matching } = library
const { ofType, oneOf, sameAs, withFields } = library

const on = (x: unknown, block: (x: any) => unknown) => () => mustSatisfy(x, block)

function wirf(): never {
  throw new Error('kaputt')
}

async function* abgebrochen() {
  yield 1
  wirf()
}

const schema = (...path: unknown[]) => ({
  '~standard': { vendor: 'zod', validate: () => ({ issues: [{ message: '', path }] }) },
  _zod: {},
})

/** A spy, after some calls that may throw. */
function spion(calls: number, k: () => unknown = () => 1) {
  const spy = sinon.spy(Object.defineProperty(() => k(), 'name', { value: 'k' }))
  for (let n = 0; n < calls; n++) {
    try {
      spy()
    } catch {
      // The spy has recorded it.
    }
  }
  return spy
}

const [frueh, spaet] = [spion(1), spion(1)]
const NAMED = [
  ...[ofType(String), withFields({ k: 1 }), containing(1), containingAllOf([1]), matching(/1/), oneOf([1]), sameAs(1)],
  ...[greaterThan(1), lessThan(0), between(1, 2), closeTo(1, 0.5)],
]

// Another spec defines the context `weight`, which a report on `isBetween` then names.
export const WORDS = 'k weight'

export const CASES: (() => unknown)[] = [
  on(1, x => x.is(Positive.and(Even))),
  on(1, x => x.is(Zero.or(not(Positive)))),
  ...NAMED.map(adjective => on(0, x => x.is(Even.and(adjective as never)))),
  on([1], x => x.isEqualTo([2], IgnoringUndefined, IgnoringWhitespace, Pedantic)),
  on([1], x => x.contains(2, ByIdentity)),
  on({ k: 1 }, x => x.isVariant({ k: 2 })),
  on(new Date(1), x => [x.isOnOrBefore(new Date(0)), x.isOnOrAfter(new Date(2))]),
  on('p q', x => x.containsInOrder(['q', 'p'])),
  on(abgebrochen(), x => x.yields((x: any) => x.hasSize(1))),
  on(new Map([[1, 2]]), x => x.matchesSchema(schema(1))),
  on(new Set([1]), x => x.matchesSchema(schema('k'))),
  on(frueh, x => [x.not.wasCalledBefore(spaet), x.wasCalledBefore(spion(0))]),
  on(spaet, x => x.wasCalledBefore(frueh)),
  on(spion(1, wirf), x => x.results().hasSize(1)),
  on(Object.assign(spion(1), { returnValues: [] }), x => x.results().hasSize(1)),
  on(null, x => [x.isBetween(1, 2), x.isOnOrAfter(1), x.containsKey(1), x.lines(), x.isSubsetOf([1]), x.lastCall()]),
  on(null, x => x.yields(1)),
  on(Date.now, x => [x.throws('k'), x.throws(/k/)]),
  on(
    async () => wirf(),
    x => x.resolvesTo(1),
  ),
  on(
    () => 1,
    x => x.consistently((x: any) => x.is(Zero), { advance: () => {} }),
  ),
  on([1], x => x.isEqualTo([2], library.IgnoringAnsi, library.within(library.percent(1)))),
]
