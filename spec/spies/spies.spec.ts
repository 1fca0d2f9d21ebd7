import { expect } from 'chai'
import * as jest from 'jest-mock'
import '../../lib/spies'
import {
  Anything,
  atLeast,
  atMost,
  ByIdentity,
  Empty,
  exactly,
  IgnoringCase,
  InTheSameOrder,
  mustSatisfy,
  Positive,
  satisfying,
  within,
} from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../support/verdicts'
import { calledWith, LIBRARIES, useLibraries } from './libraries'

describe('must-satisfy/spies', () => {
  useLibraries()

  for (const [name, library] of Object.entries(LIBRARIES)) {
    const spy = (...calls: unknown[][]) => calledWith(library.create(), ...calls)

    describe(`on ${name}`, () => {
      it('counts calls', () => {
        const [never, once, twice, thrice] = [0, 1, 2, 3].map(n => spy(...Array(n).fill([])))
        expectVerdicts(it => it.wasCalled(), { holds: [once, twice], fails: [never] })
        expectVerdicts(it => it.wasCalled(exactly(0)), { holds: [never], fails: [once] })
        expectVerdicts(it => it.wasCalled(0), { holds: [never], fails: [once], inapplicable: [() => {}] })
        expectVerdicts(it => it.wasCalled(2), { holds: [twice], fails: [never, once, thrice] })
        expect(messagesOf(once, it => it.wasCalled(2))).to.eql(messagesOf(once, it => it.wasCalled(exactly(2))))
        expectVerdicts(it => it.wasCalled(atMost(1)), { holds: [never, once], fails: [twice] })
        expectVerdicts(it => it.wasCalled(atLeast(1), atMost(2)), { holds: [once, twice], fails: [never, thrice] })
      })

      it('compares whole argument lists, with adjectives', () => {
        expectVerdicts(it => it.wasCalledWith(['a', { n: Positive }]), {
          holds: [spy(['a', { n: 1 }]), spy([], ['a', { n: 2 }], ['b'])],
          fails: [spy(), spy(['a']), spy(['a', { n: 0 }]), spy(['a', { n: 1, m: 1 }]), spy(['a', { n: 1 }, undefined])],
        })
        expectVerdicts(it => it.wasCalledWith([]), { holds: [spy([])], fails: [spy(), spy([undefined])] })
        expectVerdicts(it => it.wasCalledWith([1], exactly(2)), {
          holds: [spy([1], [2], [1])],
          fails: [spy([1], [2]), spy([1], [1], [1])],
        })
      })

      it('moves to the calls', () => {
        expectVerdicts(it => it.calls().isEqualTo([[1], [2, 3]]), {
          holds: [spy([1], [2, 3])],
          fails: [spy([2, 3], [1]), spy()],
        })
      })

      it('sees a replaced method, a call with new, and a cleared history', () => {
        const owner = { send: (to: string) => to }
        library.replace(owner, 'send')
        owner.send('ann')
        expectVerdicts(it => it.property('send').wasCalledWith(['ann']), { holds: [owner] })
        library.clear(owner.send)
        expectVerdicts(it => it.wasCalled(), { fails: [owner.send] })
        const Spied = library.create()
        new Spied(1)
        expectVerdicts(it => it.wasCalledWith([1]), { holds: [Spied] })
      })

      it('lists the calls and the nearest miss, and never calls the spy', () => {
        const send = spy(['ann', { n: 1, urgent: false }], ['bob', { n: 2, urgent: true }])
        expect(messagesOf(send, it => it.wasCalledWith(['bob', { n: 3, urgent: true }]))[0].split('\n')).to.deep.equal([
          'subject should have been called with ("bob", { n: 3, urgent: true }), but none of its 2 calls matched',
          '  call [0]: ("ann", { n: 1, urgent: false })',
          '  call [1]: ("bob", { n: 2, urgent: true })',
          '  nearest miss: ["bob", { n: 2, urgent: true }] at [1]',
          '    [1].n should be 3, but was 2',
        ])
        expectVerdicts(it => it.wasCalled(exactly(2)), { holds: [send] })
      })
    })
  }

  const spy = (...calls: unknown[][]) => calledWith(jest.fn(), ...calls)
  const linesOf = (subject: unknown, block: (it: any) => unknown) => messagesOf(subject, block)[0].split('\n')

  it('fails on what is no spy, negated or not', () => {
    const lookalikes = [{ args: [[]] }, { mock: { calls: [[]] } }, { mock: null }].map(fields =>
      Object.assign(() => {}, fields),
    )
    const inapplicable = [() => {}, spy([]).bind(null), ...lookalikes, { mock: spy([]).mock }, undefined, 1]
    expectVerdicts(it => it.wasCalled(), { inapplicable })
    expectVerdicts(it => it.wasCalledWith([], atMost(1)), { inapplicable })
    expectVerdicts(it => it.calls().is(Empty), { inapplicable })
    expect(
      reportOn(
        function send() {},
        it => it.not.wasCalled(),
      ).message,
    ).to.include('should be a spy for wasCalled(), but was <function send>')
  })

  it('says how often a spy was called', () => {
    expect(linesOf(spy(), it => it.wasCalled())).to.deep.equal([
      'subject should have been called, but was never called',
    ])
    expect(linesOf(spy(), it => it.wasCalledWith([1]))).to.deep.equal([
      'subject should have been called with (1), but was never called',
    ])
    expect(linesOf(spy([1]), it => it.not.wasCalled())).to.deep.equal([
      'subject should not have been called, but was called once',
      '  call [0]: (1)',
    ])
  })

  it('marks the calls that match, and seeks the nearest miss among the others', () => {
    expect(linesOf(spy(['a', 1], ['a', 2]), it => it.wasCalledWith(['a', 1], atLeast(2)))).to.deep.equal([
      'subject should have been called with ("a", 1) at least twice, but 1 of its 2 calls matched',
      '  call [0]: ("a", 1) (matches)',
      '  call [1]: ("a", 2)',
      '  nearest miss: ["a", 2] at [1]',
      '    [1] should be 1, but was 2',
    ])
  })

  it('says how an only call differs, even if nothing in it is right', () => {
    expect(linesOf(spy(['a b']), it => it.wasCalledWith([1])).slice(1)).to.deep.equal([
      '  call [0]: ("a b")',
      '    [0] should be 1, but was "a b"',
    ])
  })

  it('keeps the call that matters in view among thousands', () => {
    const busy = spy(...Array.from({ length: 5000 }, (_, n) => [{ id: n, name: `n${n}` }]))
    const negated = linesOf(busy, it => it.not.wasCalledWith([{ id: 4000, name: Anything }]))
    expect(negated.slice(-2)).to.deep.equal([
      '  call [4000]: ({ id: 4000, name: "n4000" }) (matches)',
      '  … and 4990 more',
    ])
    expect(linesOf(busy, it => it.wasCalledWith([{ id: 4000, name: 'x' }])).at(-2)).to.match(
      /nearest miss.* at \[4000\]/,
    )
  })

  it('shortens a call with very many arguments', () => {
    const many = Array(10_000).fill(1)
    const [sentence, ...lines] = linesOf(spy(many), it => it.not.wasCalledWith(many))
    expect(sentence).to.match(/^.{20,160}… \+\d+\), but its only call matched$/)
    expect(lines.join('\n')).to.match(/^ {2}call \[0\]: \([^]{20,2000}… \+\d+, 1,\s*\) \(matches\)$/)
  })

  it('shows the arguments of a call whole', () => {
    const mail = { ...Object.fromEntries([...'abcdefghij'].map(key => [key, key.repeat(30)])), last: 'field' }
    expect(messagesOf(spy(['ann', mail]), it => it.not.wasCalled())[0]).to.include('last: "field"')
  })

  it('takes the tags of isEqualTo', () => {
    expectVerdicts(it => it.wasCalledWith(['a', 1], IgnoringCase, within(0.1), exactly(1)), {
      holds: [spy(['A', 1.05])],
      fails: [spy(['A', 1.2])],
    })
  })

  it('compares the arguments themselves under ByIdentity', () => {
    const user = { id: 1 }
    expectVerdicts(it => it.wasCalledWith([user, Positive], ByIdentity), {
      holds: [spy([user, 1])],
      fails: [spy([{ id: 1 }, 1])],
    })
  })

  it("gives a runner's diff the nearest call, or else the number of calls", () => {
    const sidesOf = (subject: unknown, block: (it: any) => unknown) => {
      const { actual, expected } = reportOn(subject, block)
      return [actual, expected].map(side => String(side).replace(/,?\s+/g, ' ').trim())
    }
    const [actual, expected] = sidesOf(spy(['bob', 1], ['ann', 2]), it => it.wasCalledWith(['bob', 3]))
    expect(actual).to.match(/"bob" 1/)
    expect(expected).to.match(/"bob" 3/)
    expect(sidesOf(spy([7], [8]), it => it.wasCalledWith([9])).join()).to.match(/8.*9/)
    expect(sidesOf(spy([]), it => it.wasCalled(exactly(2)))).to.deep.equal(['1', '2'])
    expect(sidesOf(spy(), it => it.wasCalledWith([1]))).to.deep.equal(['0', 'at least once'])
    expect(sidesOf(spy([1]), it => it.not.wasCalled())).to.deep.equal(['1', 'not at least once'])
  })

  it('asks an adjective among the arguments once for each call', () => {
    let asked = 0
    const counted = satisfying(n => n.check('be counted', () => ++asked < 0))
    reportOn(spy(['a', 1], ['a', 2]), it => it.wasCalledWith(['a', counted]))
    expect(asked).to.equal(2)
  })

  it('lets no call that cannot be read decide a verdict', () => {
    const unreadable = [
      {
        get n() {
          throw new Error('closed')
        },
      },
    ]
    const [alone, beside] = [spy(unreadable), spy(unreadable, [{ n: 1 }])]
    expectVerdicts(it => it.wasCalledWith([{ n: 1 }]), { holds: [beside], inapplicable: [alone] })
    expectVerdicts(it => it.wasCalledWith([{ n: 1 }], atMost(1)), { inapplicable: [alone, beside] })
    expect(messagesOf(alone, it => it.not.wasCalledWith([{ n: 1 }]))[0]).to.include('it threw Error("closed")')
  })

  it('passes on an exception from a block among the arguments', () => {
    const broken = satisfying(() => JSON.parse('{'))
    expect(() => mustSatisfy(spy([1]), it => it.not.wasCalledWith([broken]))).to.throw(SyntaxError)
  })

  it('hands out calls that later ones leave alone, with their paths', () => {
    const send = spy([-1])
    const { failures } = reportOn(send, it =>
      it.calls((calls: any) => {
        send(2)
        calls.single().first().is(Positive)
      }),
    )
    expect(failures.map(failure => failure.path)).to.deep.equal(['calls()[0][0]'])
  })

  it('refuses the habits of other libraries and counts that decide nothing', () => {
    for (const times of [-1, 1.5, NaN, Infinity]) {
      expectMisuse(spy(), it => it.not.wasCalled(times), /^wasCalled needs a whole number of 0 or more, but was given/)
    }
    for (const given of [['2'], [undefined], [2n], [[1]], [1, 2], [2, atMost(3)], [atLeast(1), 2]]) {
      expectMisuse(spy(), it => it.not.wasCalled(...given), /^wasCalled takes one number, or counts.*wasCalledWith/)
    }
    expectMisuse(spy(), it => it.not.wasCalledWith('ann'), /in one array/)
    expectMisuse(spy(), it => it.not.wasCalledWith(['ann'], 2), /tags/)
    expectMisuse(spy(), it => it.not.wasCalledWith(['ann'], InTheSameOrder), /tags/)
    expectMisuse(spy(), it => it.wasCalled(atLeast(0)), /cannot fail/)
    expectMisuse(spy(), it => it.not.wasCalled(atLeast(2), atMost(1)), /cannot hold/)
    expectMisuse(spy(), it => it.calls(0), /calls\(\)\.at/)
  })
})
