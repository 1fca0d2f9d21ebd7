import { expect } from 'chai'
import fc from 'fast-check'
import {
  Anything,
  atLeast,
  atMost,
  Distinct,
  Even,
  exactly,
  IgnoringOrder,
  InTheSameOrder,
  Positive,
  satisfying,
  Sorted,
} from '../../../lib'
import { Comparer } from '../../../lib/compare/comparer'
import { DEFAULT_RULES } from '../../../lib/compare/rules'
import { longestRun, match } from '../../../lib/compare/unordered/search'
import { range } from '../../compare/pairs'
import { verdictOf } from '../../support/verdicts'

const TESTS = new Map<unknown, (n: number) => boolean>([
  [Positive, n => n > 0],
  [Even, n => n % 2 === 0],
  [Anything, () => true],
  [satisfying(it => it.isLessThan(2)), n => n < 2],
])
const fits = (element: number, entry: unknown) => TESTS.get(entry)?.(element) ?? element === entry

const element = fc.nat(3)
const entry = fc.oneof(element, fc.constantFrom(...TESTS.keys()))

/** Half of the cases have entries made to fit, and then shuffled. */
const cases = fc.array(element, { minLength: 1, maxLength: 6 }).chain(elements => {
  const fitting = fc.tuple(...elements.map(each => entry.filter(candidate => fits(each, candidate))))
  const shuffled = fitting.chain(all => fc.shuffledSubarray(all, { minLength: all.length }))
  return fc.tuple(
    fc.constant(elements),
    fc.oneof(shuffled, fc.array(entry, { minLength: 1, maxLength: 6 })),
    fc.boolean(),
  )
})

const mostPairs = (elements: number[], [first, ...rest]: unknown[]): number =>
  first === undefined
    ? 0
    : Math.max(
        mostPairs(elements, rest),
        ...elements.map((each, at) => (fits(each, first) ? 1 + mostPairs(elements.toSpliced(at, 1), rest) : 0)),
      )

type Model = (elements: number[], entries: unknown[]) => boolean
const allOf: Model = (elements, entries) => entries.every(entry => elements.some(each => fits(each, entry)))
const anyOf: Model = (elements, entries) => entries.some(entry => allOf(elements, [entry]))
const covered: Model = (elements, entries) => elements.every(each => anyOf([each], entries))
const paired: Model = (elements, entries) =>
  elements.length === entries.length && mostPairs(elements, entries) === entries.length
const starts: Model = (elements, entries) =>
  entries.every((entry, at) => at < elements.length && fits(elements[at], entry))
const inOrder: Model = (elements, entries) =>
  entries.length === 0 ||
  elements.some((each, at) => fits(each, entries[0]) && inOrder(elements.slice(at + 1), entries.slice(1)))
const count = (elements: number[], entry: unknown) => elements.filter(each => fits(each, entry)).length

const UNORDERED: Record<string, Model> = {
  containsAllOf: allOf,
  containsAnyOf: anyOf,
  containsNoneOf: (...both) => !anyOf(...both),
  containsOnly: (...both) => allOf(...both) && covered(...both),
  containsExactly: paired,
}
const ORDERED: Record<string, Model> = {
  containsInOrder: inOrder,
  startsWith: starts,
  endsWith: (elements, entries) => starts(elements.toReversed(), entries.toReversed()),
  containsSubList: (elements, entries) => elements.some((_, at) => starts(elements.slice(at), entries)),
}
const OF_SETS: Record<string, Model> = {
  isSubsetOf: covered,
  isSupersetOf: allOf,
  isDisjointFrom: UNORDERED.containsNoneOf,
}

/** Runs a check on the numbers themselves, or on records that hold them. */
function agrees(
  model: Model,
  check: (it: any, entries: unknown[]) => unknown,
  collect = (list: unknown[]): unknown => list,
) {
  const property = fc.property(cases, ([elements, entries, asRecords]) => {
    const wrap = (value: unknown) => (asRecords ? { value } : value)
    expect(verdictOf(collect(elements.map(wrap)), it => check(it, entries.map(wrap)))).to.equal(
      model(elements, entries) ? 'holds' : 'fails',
    )
  })
  fc.assert(property, { seed: 4, numRuns: 100 })
}

describe('collection checks beside a brute-force model', () => {
  for (const [name, model] of Object.entries({ ...UNORDERED, ...ORDERED }))
    it(name, () => agrees(model, (it, entries) => it[name](entries)))

  for (const [name, model] of Object.entries(OF_SETS)) {
    it(name, () =>
      agrees(
        model,
        (it, entries) => it[name](entries),
        list => new Set(list),
      ),
    )
  }

  it('InTheSameOrder', () =>
    agrees(
      (...both) => paired(...both) && starts(...both),
      (it, entries) => it.containsExactly(entries).and(InTheSameOrder),
    ))
  it('IgnoringOrder', () => agrees(paired, (it, entries) => it.isEqualTo(entries, IgnoringOrder)))
  it('Distinct', () =>
    agrees(
      elements => new Set(elements).size === elements.length,
      it => it.is(Distinct),
    ))
  it('Sorted', () =>
    agrees(
      elements => elements.join() === elements.toSorted().join(),
      it => it.map(each => each.value ?? each).is(Sorted),
    ))

  it('contains, with counts', () => {
    agrees(
      (elements, [first]) => count(elements, first) > 0,
      (it, [first]) => it.contains(first),
    )
    agrees(
      (elements, [first]) => count(elements, first) === 0,
      (it, [first]) => it.doesntContain(first),
    )
    agrees(
      (elements, [first]) => count(elements, first) === 2,
      (it, [first]) => it.contains(first, exactly(2)),
    )
    agrees(
      (elements, [first]) => [2, 3].includes(count(elements, first)),
      (it, [first]) => it.contains(first, atLeast(2), atMost(3)),
    )
  })

  it('each, some and none', () => {
    const block = (entry: unknown) => (it: any) => it.isEqualTo(entry)
    agrees(
      (elements, [first]) => covered(elements, [first]),
      (it, [first]) => it.each(block(first)),
    )
    agrees(
      (elements, [first]) => anyOf(elements, [first]),
      (it, [first]) => it.some(block(first)),
    )
    agrees(
      (elements, [first]) => !anyOf(elements, [first]),
      (it, [first]) => it.none(block(first)),
    )
  })

  it('shuffling never changes an unordered verdict', () => {
    const shuffle = <T>(list: T[]) => fc.shuffledSubarray(list, { minLength: list.length })
    const shuffles = cases.chain(([elements, entries]) =>
      fc.tuple(fc.constant(elements), fc.constant(entries), shuffle(elements), shuffle(entries)),
    )
    const property = fc.property(shuffles, ([elements, entries, otherElements, otherEntries]) => {
      for (const name of Object.keys(UNORDERED)) {
        expect(verdictOf(otherElements, it => it[name](otherEntries))).to.equal(
          verdictOf(elements, it => it[name](entries)),
        )
      }
    })
    fc.assert(property, { seed: 4, numRuns: 50 })
  })

  it('a matching is as large as can be, and pairs only what fits', () => {
    const property = fc.property(cases, ([elements, entries]) => {
      const { elementOf, entryOf } = match(new Comparer(DEFAULT_RULES), elements, entries)
      const pairs = [...elementOf.entries()].filter(([, at]) => at !== -1)
      expect(pairs.length).to.equal(mostPairs(elements, entries))
      expect(pairs.every(([entry, at]) => entryOf[at] === entry && fits(elements[at], entries[entry]))).to.equal(true)
    })
    fc.assert(property, { seed: 4, numRuns: 1000 })
  })

  it('the longest run is found among repetitive elements', () => {
    const bit = fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 1)
    const entries = fc.array(fc.oneof({ arbitrary: bit, weight: 40 }, { arbitrary: fc.constant(Even), weight: 1 }), {
      minLength: 12,
    })
    const property = fc.property(fc.array(bit, { minLength: 60 }), entries, (elements, wanted) => {
      const lengths = elements.map(
        (_, at) => range(wanted.length + 1).findLast(n => starts(elements.slice(at), wanted.slice(0, n))) as number,
      )
      const length = Math.max(...lengths)
      expect(longestRun(new Comparer(DEFAULT_RULES), elements, wanted)).to.eql({
        start: lengths.indexOf(length),
        length,
      })
    })
    fc.assert(property, { seed: 4, numRuns: 200 })
  })
})
