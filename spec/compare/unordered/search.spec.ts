import { expect } from 'chai'
import fc from 'fast-check'
import { Positive } from '../../../lib'
import { Comparer } from '../../../lib/compare/comparer'
import { DEFAULT_RULES } from '../../../lib/compare/rules'
import { unmatchedIn } from '../../../lib/compare/unordered/matching'
import * as search from '../../../lib/compare/unordered/search'

const listOf = (maxLength: number, ...values: unknown[]) =>
  fc.array(fc.constantFrom(...values), { maxLength, size: 'max' })
const sample = (elements: fc.Arbitrary<any[]>, entries: fc.Arbitrary<any[]>) =>
  fc.sample(fc.tuple(elements, entries), { seed: 6, numRuns: 100 })

const CASES = [
  ...sample(listOf(7, 0, 1, 2, undefined), listOf(6, 0, 1, 2, undefined, Positive)),
  // Runs that keep starting over, which is when the search for one turns to hashes.
  ...sample(listOf(40, 0, 0, 0, 0, 0, 1), listOf(14, 0, 0, 0, 0, 1)),
  [
    [...Array(20).fill(0), 1],
    [...Array(6).fill(0), Positive],
  ],
]
const fits = (element: any, entry: unknown) => (entry === Positive ? element > 0 : element === entry)

function agrees(name: string, found: (comparer: Comparer, elements: any[], entries: any[]) => unknown, model) {
  it(name, () => {
    for (const [index, [elements, entries]] of CASES.entries()) {
      const [actual, expected] = [found(new Comparer(DEFAULT_RULES), elements, entries), model(elements, entries)]
      if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual, `case ${index}`).to.eql(expected)
    }
  })
}

describe('searching agrees with a plain loop', () => {
  agrees(
    'for entries',
    (...args) => [...search.findEntries(...args)],
    (elements, entries) => entries.map(entry => elements.findIndex(element => fits(element, entry))),
  )
  agrees(
    'for elements',
    (...args) => [...search.findElements(...args)].map((at, index) => at !== -1 && fits(args[1][index], args[2][at])),
    (elements, entries) => elements.map(element => entries.some(entry => fits(element, entry))),
  )
  agrees(
    'for the first two places of an entry',
    (comparer, elements, [entry]) => search.indexesOf(comparer, elements, entry, 2),
    (elements, [entry]) => [...elements.keys()].filter(index => fits(elements[index], entry)).slice(0, 2),
  )
  agrees(
    'for repeats',
    (comparer, elements) => [...search.firstOccurrences(comparer, elements)],
    elements => elements.map(element => elements.indexOf(element)),
  )
  agrees('for the longest run', search.longestRun, (elements, entries) => {
    const lengths = elements.map((_, start) =>
      [...entries, NaN].findIndex((entry, at) => start + at >= elements.length || !fits(elements[start + at], entry)),
    )
    const length = Math.max(0, ...lengths)
    return { start: Math.max(0, lengths.indexOf(length)), length }
  })
  agrees('for a subsequence', search.subsequence, (elements, entries) =>
    elements.reduce(
      (found, element, index) =>
        found.length < entries.length && fits(element, entries[found.length]) ? [...found, index] : found,
      [],
    ),
  )
  agrees(
    'for how many entries stay unmatched',
    (...args) => unmatchedIn(search.match(...args).elementOf).length,
    (elements, entries) => {
      const left = [...elements]
      const inOrder = [...entries].sort((a, b) => Number(a === Positive) - Number(b === Positive))
      return inOrder.filter(entry => {
        const at = left.findIndex(element => fits(element, entry))
        return at === -1 || left.splice(at, 1).length === 0
      }).length
    },
  )
})
