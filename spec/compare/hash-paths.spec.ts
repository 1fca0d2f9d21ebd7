import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import fc from 'fast-check'
import { Hasher } from '../../lib/compare/hash'
import { RuleCursor, DEFAULT_RULES } from '../../lib/compare/rules'

describe('hashing small plain data', () => {
  it('gives the hash that the general way gives its twin from another realm', () => {
    const parse = runInNewContext('JSON.parse')
    const rules = fc.record({
      ignoreCase: fc.boolean(),
      ignoreOrder: fc.boolean(),
      excluded: fc.subarray([['0'], ['*', '*'], ['a']]),
    })
    const property = fc.property(fc.json({ maxDepth: 4 }), rules, (text, loosened) => {
      const [hasher, cursor] = [new Hasher(false), new RuleCursor({ ...DEFAULT_RULES, ...loosened })]
      expect(hasher.hash(JSON.parse(`[{"a":1,"b":${text}},2]`), cursor)).to.equal(
        hasher.hash(parse(`[{"a":1,"b":${text}},2]`), cursor),
      )
    })
    fc.assert(property, { seed: 11, numRuns: 200 })
  })
})
