import { expect } from 'chai'
import { Negative, Null, withFields } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf } from '../../support/verdicts'

const lines = [
  { sku: 'A', qty: 1 },
  { sku: 'B', qty: 2 },
  { sku: 'B', qty: 3 },
]
const firstLines = (subject: unknown, block: (it: any) => unknown) =>
  messagesOf(subject, block).map(message => message.split('\n')[0])

describe('find', () => {
  it('moves to the first element that fits, and fails without one, negated too', () => {
    for (const condition of [Negative, (n: number) => n < 0]) {
      expectVerdicts(it => it.find(condition).isEqualTo(-1), {
        holds: [[1, -1, -2], new Set([-1]), Int8Array.of(0, -1)],
        fails: [[-2, -1]],
        inapplicable: [[], [1], null, 'text'],
      })
    }
    expectVerdicts(it => it.find(Null), { holds: [[1, null]], inapplicable: [[undefined]] })
  })

  it("keeps the element's path, also after a filter, and stays where it is with a block", () => {
    const expected = ['subject[1].qty should equal 5, but was 2']
    expect(
      firstLines(lines, it =>
        it
          .find(line => line.sku === 'B')
          .property('qty')
          .isEqualTo(5),
      ),
    ).to.eql(expected)
    expect(
      firstLines(lines, it =>
        it
          .filter(line => line.qty > 1)
          .find(withFields({ sku: 'B' }))
          .property('qty')
          .isEqualTo(5),
      ),
    ).to.eql(expected)
    expect(
      messagesOf(lines, it => it.find(withFields({ sku: 'A' }), line => line.hasFields({ qty: 1 })).hasSize(3)),
    ).to.eql([])
  })

  it('says what it looked for, and shows the nearest miss of an adjective', () => {
    expect(messagesOf([1, 2], it => it.find(n => n > 2))[0]).to.match(
      /^subject should have an element that satisfies \(?n\)? ?=> ?n ?> ?2, but was \[1, 2\]$/,
    )
    const [message] = messagesOf(lines, it => it.find(withFields({ sku: 'A', qty: 9 })))
    expect(message)
      .to.include('should contain <an object with { sku: "A", qty: 9 }>')
      .and.match(/nearest miss: .* at \[0\]/)
    expect(messagesOf([-1], it => it.not.all(same => same.find(Negative)))[0]).to.include('found: -1 at [0]')
  })

  it('refuses what is no condition, and a negation', () => {
    expectMisuse(lines, it => it.find({ sku: 'A' }), /^find needs a predicate or an adjective, such as withFields/)
    expectMisuse(lines, it => it.find(line => line.sku), /must return true or false/)
    expectMisuse([], it => it.find(Negative, 5), /needs a block/)
    expectMisuse(lines, it => it.not.find(Negative), /not negates checks.* Use none or doesntContain/)
  })
})
