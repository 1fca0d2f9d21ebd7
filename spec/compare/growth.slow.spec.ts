import { expect } from 'chai'
import { Anything, Distinct, Positive, satisfying } from '../../lib'
import { Comparer } from '../../lib/compare/comparer'
import { messagesOf, reportOn } from '../support/verdicts'
import { nest, range } from './pairs'

const shuffled = (n: number) => range(n).map(index => (index * 7919) % n)
const record = (id: number) => ({ kind: 'row', a: { b: { c: { d: { e: { f: { id } } } } } } })

function family(ids: number[]) {
  const parent = { children: [] as unknown[] }
  return (parent.children = ids.map(id => ({ id, parent })))
}

type Case = (n: number) => [subject: unknown, check: string, expected: unknown]
const deep =
  (wrap: (inner: unknown) => unknown): Case =>
  n => [nest(n, 1, wrap), 'isEqualTo', nest(n, 2, wrap)]

const HOLDING: Record<string, Case> = {
  'records that differ in one deep field': n => [range(n).map(record), 'containsExactly', shuffled(n).map(record)],
  'equal elements': n => [range(n).map(() => [1]), 'containsExactly', range(n).map(() => [1])],
  'records that link to their parent': n => [family(range(n)), 'containsOnly', family(range(n)).toReversed()],
  fractions: n => [range(n).map(id => 1 / (id + 2)), 'is', Distinct],
  'one adjective many times': n => [
    range(n).map(id => id % 2),
    'containsExactly',
    range(n).map(id => (id < n / 2 ? Positive : Anything)),
  ],
}
const FAILING: Record<string, Case> = {
  'records that all miss': n => [range(n).map(record), 'containsExactly', range(n).map(id => record(-id - 1))],
  'too few equal elements': n => [range(n).map(id => [id % 2]), 'containsExactly', range(n).map(() => [1])],
  'too few elements for one adjective': n => [
    range(n).map(id => id % 2),
    'containsExactly',
    range(n).map(() => Positive),
  ],
  'a run among equal elements': n => [range(n).fill(0), 'containsSubList', [...range(n / 2).fill(0), 1]],
  'maps with objects for keys': n => [
    new Map(range(n).map(id => [{ id }, id])),
    'isEqualTo',
    new Map(shuffled(n).map(id => [{ id }, id || -1])),
  ],
  'deep lists': deep(inner => [inner, [0]]),
  'deep sets': deep(inner => new Set([inner, [0]])),
  'deep maps': deep(
    inner =>
      new Map([
        [{}, inner],
        [[], 0],
      ]),
  ),
}

/** How many pairs the engine looked at, for the verdict and the report, and how many checks failed. */
function workFor(make: Case, n: number) {
  const [subject, check, expected] = make(n)
  const prototype = Comparer.prototype as any
  const { equal, open } = prototype
  let pairs = 0
  const counting = (method: any) =>
    function (this: unknown, ...args: unknown[]) {
      pairs++
      return method.apply(this, args)
    }
  Object.assign(prototype, { equal: counting(equal), open: counting(open) })
  try {
    const failed = messagesOf(subject, it => it[check](expected)).length
    return { pairs, failed }
  } finally {
    Object.assign(prototype, { equal, open })
  }
}

describe('work grows in step with the input', function () {
  this.timeout(120_000)
  for (const [cases, failures] of [
    [HOLDING, 0],
    [FAILING, 1],
  ] as const) {
    for (const [name, make] of Object.entries(cases)) {
      it(name, () => {
        const [small, large] = [workFor(make, 500), workFor(make, 2000)]
        expect([small.failed, large.failed]).to.eql([failures, failures])
        expect(large.pairs).to.be.at.most(5 * small.pairs)
      })
    }
  }
})

describe('huge input', function () {
  this.timeout(120_000)
  const SIZE = 50_000_000

  it('100,000 levels', () => {
    const list = (leaf: number) => nest(100_000, leaf, next => ({ next }))
    expect(messagesOf(list(1), it => it.isEqualTo(list(1)))).to.eql([])
    expect(reportOn(list(1), it => it.isEqualTo(list(2))).message)
      .to.contain('.next should be 2, but was 1')
      .and.have.length.below(2000)
  })

  it('more levels than that, through getters that give the same object each time', () => {
    class Link {
      #next: unknown
      constructor(next: unknown) {
        this.#next = next
      }
      get next() {
        return this.#next
      }
    }
    const chain = () => nest(100_100, null, next => new Link(next))
    expect(messagesOf(chain(), it => it.isEqualTo(chain()))).to.eql([])
  })

  it('more outcomes of an adjective than are kept with their reasons', () => {
    const last = satisfying(n => n.isSameAs(50_100))
    expect(messagesOf(range(50_101), it => it.containsOnly([last, Anything]))).to.eql([])
  })

  it('50 MB of text', () => {
    const text = (end: string) => 'a'.repeat(SIZE) + end
    expect(messagesOf(text('b'), it => it.isEqualTo(text('b')))).to.eql([])
    expect(reportOn(text('b'), it => it.isEqualTo(text('c'))).message)
      .to.contain(String(SIZE))
      .and.have.length.below(2000)
  })

  it('50 MB of bytes', () => {
    const [a, b] = [Buffer.alloc(SIZE), Buffer.alloc(SIZE)]
    expect(messagesOf(a, it => it.isEqualTo(b))).to.eql([])
    b[40_000_000] = 1
    expect(reportOn(a, it => it.isEqualTo(b)).message)
      .to.contain('[40000000] should be 1, but was 0')
      .and.have.length.below(2000)
  })
})
