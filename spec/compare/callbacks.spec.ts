import { expect } from 'chai'
import { Callbacks } from '../../lib/compare/callbacks'
import { DEFAULT_RULES } from '../../lib/compare/rules'
import { RuntimeAdjective } from '../../lib/compare/adjective'
import { range } from './pairs'

describe('the outcomes that a comparison remembers', () => {
  const EVIDENCE = { verdict: false, failed: 1 } as const
  const lookingFor = (wanted: number) => new RuntimeAdjective('wanted', 'word', n => n === wanted || EVIDENCE)

  it('keeps why an adjective found nothing, however many others searched before it', () => {
    const callbacks = new Callbacks()
    const [found, hopeless] = [range(60).map(() => lookingFor(999)), lookingFor(-1)]
    for (const adjective of [...found, hopeless])
      for (const n of range(1000)) callbacks.test(adjective, n, DEFAULT_RULES)
    expect(callbacks.test(found[0], 5, DEFAULT_RULES)).to.equal(EVIDENCE)
    expect(callbacks.test(found[59], 5, DEFAULT_RULES)).to.equal(false)
    expect(callbacks.test(hopeless, 5, DEFAULT_RULES)).to.equal(EVIDENCE)
  })
})
