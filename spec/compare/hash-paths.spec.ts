import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import fc from 'fast-check'
import { Hasher } from '../../lib/compare/hash'
import { Lens, STRICT } from '../../lib/compare/lens'

describe('hashing small plain data', () => {
  it('gives the hash that the general way gives its twin from another realm', () => {
    const parse = runInNewContext('JSON.parse')
    const rules = fc.record({
      ignoreCase: fc.boolean(),
      ignoreOrder: fc.boolean(),
      excluded: fc.subarray([['0'], ['*', '*'], ['a']]),
    })
    const property = fc.property(fc.json({ maxDepth: 4 }), rules, (text, loosened) => {
      const [hasher, lens] = [new Hasher(false), new Lens({ ...STRICT, ...loosened })]
      expect(hasher.hash(JSON.parse(`[{"a":1,"b":${text}},2]`), lens)).to.equal(
        hasher.hash(parse(`[{"a":1,"b":${text}},2]`), lens),
      )
    })
    fc.assert(property, { seed: 11, numRuns: 200 })
  })
})
