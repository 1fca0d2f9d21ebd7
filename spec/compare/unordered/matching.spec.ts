import { expect } from 'chai'
import fc from 'fast-check'
import { LOOSE } from '../../../lib/compare/hash'
import { candidatesByHash } from '../../../lib/compare/unordered/candidates'
import { maximumMatching } from '../../../lib/compare/unordered/matching'
import { answer } from '../../../lib/compare/walk'
import { range } from '../pairs'

describe('a maximum matching', () => {
  const hash = fc.constantFrom(LOOSE, 0, 0, 1)
  const sort = fc.record({ hash, accepts: fc.array(fc.nat(6), { maxLength: 3 }) })
  const graphs = fc.tuple(
    fc.array(hash, { minLength: 7, maxLength: 7 }),
    fc.array(sort, { minLength: 6, maxLength: 6 }),
    fc.array(fc.nat(5), { minLength: 5, maxLength: 8 }),
  )

  it('is found in any graph, whatever is loose and whichever entries repeat', () => {
    const property = fc.property(graphs, ([elements, sorts, picks]) => {
      const values = picks.map(pick => sorts[pick])
      const fits = (element: number, entry: number) => {
        const { hash, accepts } = values[entry]
        return (
          accepts.includes(element) && (hash === elements[element] || hash === LOOSE || elements[element] === LOOSE)
        )
      }
      const most = (entry: number, free: number[]): number =>
        entry === values.length
          ? 0
          : Math.max(
              most(entry + 1, free),
              ...free
                .filter(element => fits(element, entry))
                .map(
                  taken =>
                    1 +
                    most(
                      entry + 1,
                      free.filter(element => element !== taken),
                    ),
                ),
            )
      const hashes = Int32Array.from(values, value => value.hash)
      const { elementOf, entryOf } = answer(
        maximumMatching(candidatesByHash(Int32Array.from(elements), hashes, values)),
        fits,
      )
      const pairs = [...elementOf.entries()].filter(([, element]) => element !== -1)
      expect(pairs).to.have.length(most(0, range(7)))
      expect(entryOf.filter(entry => entry !== -1)).to.have.length(pairs.length)
      expect(pairs.every(([entry, element]) => entryOf[element] === entry && fits(element, entry))).to.equal(true)
    })
    fc.assert(property, { seed: 4, numRuns: 2000 })
  })

  it('may move one element twice', () => {
    const values = [[0, 1, 3], [1, 2], [0], [1]]
    const candidates = candidatesByHash(new Int32Array(4), new Int32Array(4), values)
    const { elementOf } = answer(maximumMatching(candidates), (element, entry) => values[entry].includes(element))
    expect([...elementOf]).to.eql([3, 2, 0, 1])
  })
})
