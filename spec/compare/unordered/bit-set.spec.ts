import { expect } from 'chai'
import fc from 'fast-check'
import { BitSet } from '../../../lib/compare/unordered/bit-set'

describe('a bit set', () => {
  it('finds the next member that a list of flags does, at any size', () => {
    const change = fc.tuple(fc.nat(1200), fc.nat(1200), fc.constantFrom(false, false, true))
    const sizes = fc.constantFrom(0, 1, 31, 32, 33, 64, 1023, 1024, 1025, 1100)
    const property = fc.property(sizes, fc.array(change, { maxLength: 6 }), (size, changes) => {
      const set = new BitSet(size)
      const flags = Array(size).fill(true)
      for (const [from, count, isMember] of changes) {
        for (let at = from % size; at < Math.min((from % size) + count, size); at++) {
          flags[at] = isMember
          if (isMember) set.add(at)
          else set.delete(at)
        }
      }
      const starts = Array.from({ length: size + 2 }, (_, at) => at)
      expect(starts.map(at => set.next(at)).join()).to.equal(starts.map(at => flags.indexOf(true, at)).join())
    })
    fc.assert(property, { seed: 4, numRuns: 100 })
  })
})
