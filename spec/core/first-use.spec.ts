import { expect } from 'chai'
import { mustSatisfy } from '../../lib'
import { beforeFirstUse, ensurePrepared } from '../../lib/core/first-use'

describe('work that is put off', () => {
  beforeEach(ensurePrepared)

  it('is done once, before the first block runs', () => {
    const events: string[] = []
    beforeFirstUse(() => events.push('prepared'))
    for (const n of [1, 2]) mustSatisfy(n, it => (events.push('block'), it.isSameAs(n)))
    expect(events).to.eql(['prepared', 'block', 'block'])
  })

  it('is tried again if it threw, as it may on a nearly full stack', () => {
    let tries = 0
    beforeFirstUse(() => {
      if (++tries === 1) throw new RangeError('full')
    })
    expect(() => mustSatisfy(1, it => it.isSameAs(1))).to.throw(RangeError, 'full')
    mustSatisfy(1, it => it.isSameAs(1))
    expect(tries).to.equal(2)
  })
})
