import { expect } from 'chai'
import '../../lib/spies'
import { Empty, exactly, Positive } from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../support/verdicts'
import { calledWith, LIBRARIES, useLibraries } from './libraries'

function half(n: number) {
  if (n % 2 === 1) throw new RangeError('odd')
  return n / 2
}

describe("a spy's history", () => {
  useLibraries()

  for (const [name, library] of Object.entries(LIBRARIES)) {
    const spy = (...calls: unknown[][]) => calledWith(library.create(half), ...calls)

    describe(`on ${name}`, () => {
      it('has a last call, if there was one', () => {
        expectVerdicts(it => it.lastCall().isEqualTo([4, 'a']), {
          holds: [spy([2], [4, 'a'])],
          fails: [spy([4, 'a'], [2])],
          inapplicable: [spy(), half],
        })
      })

      it('has results, unless a call threw', () => {
        const broken = spy([2])
        expect(() => broken(3)).to.throw(RangeError)
        expectVerdicts(it => it.results().isEqualTo([1, 2]), {
          holds: [spy([2], [4])],
          fails: [spy(), spy([4], [2])],
          inapplicable: [broken, half],
        })
        expectVerdicts(it => it.results().isEqualTo([undefined]), { holds: [calledWith(library.create(), [])] })
        expect(messagesOf(broken, it => it.results().contains(1))[0]).to.include(
          `should have returned from every call, but call [1] ${name === 'Jasmine' ? 'did not return' : 'threw RangeError("odd")'}`,
        )
      })

      it('lists a recursion as the calls began, as far as its library records that', () => {
        const down: any = library.create(n => (n > 0 && down(n - 1), n))
        down(1)
        const [began, ended] = [
          [1, 0],
          [0, 1],
        ]
        const args = name === 'node:test' ? ended : began
        expectVerdicts(it => it.calls().isEqualTo(args.map(n => [n])), { holds: [down] })
        expectVerdicts(it => it.results().isEqualTo(/^sinon|^node/.test(name) ? ended : began), { holds: [down] })
      })

      if (name === 'node:test') {
        it('has no order', () => {
          expectMisuse(spy([2]), it => it.not.wasCalledBefore(spy([2])), /node:test does not record/)
        })
        return
      }

      it('has no result for a call that is still running', () => {
        const running: any = library.create(() => messagesOf(running, it => it.results().contains(undefined)))
        expect(running()[0]).to.include('call [0] did not return')
      })

      it("orders its first call against another's", () => {
        const [early, other, late, never] = [spy([2]), spy([2]), spy([2]), spy()]
        early(2)
        other(2)
        expectVerdicts(it => it.wasCalledBefore(other), { holds: [early], fails: [late], inapplicable: [never, half] })
        expectVerdicts(it => it.wasCalledBefore(never), { inapplicable: [early] })
      })
    })
  }

  const spy = (...calls: unknown[][]) => calledWith(LIBRARIES.Jest.create(half), ...calls)

  it('says who was called first, or never', () => {
    const [first, second] = [spy([2]), spy([2])]
    const butOf = (subject: unknown, block: (it: any) => unknown) => messagesOf(subject, block)[0].split(', ')[1]
    expect(butOf(second, it => it.wasCalledBefore(first))).to.equal('but the other was called first')
    expect(butOf(first, it => it.not.wasCalledBefore(second))).to.equal('but was called first')
    expect(butOf(first, it => it.wasCalledBefore(spy()))).to.equal('but the other was never called')
    expect(butOf(spy(), it => it.wasCalledBefore(first))).to.equal('but was never called')
    expect(messagesOf(spy(), it => it.lastCall().is(Empty))).to.eql([
      'subject should have been called, but was never called',
    ])
  })

  it('takes blocks, and is in the path', () => {
    const { failures } = reportOn(spy([-2]), it => {
      it.lastCall((args: any) => args.first().is(Positive))
      it.results((results: any) => results.first().is(Positive))
    })
    expect(failures.map(failure => failure.path)).to.deep.equal(['lastCall()[0]', 'results()[0]'])
  })

  it('refuses arguments that decide nothing', () => {
    const own = spy([2])
    expectMisuse(own, it => it.not.wasCalledBefore(own), /needs another spy/)
    expectMisuse(own, it => it.not.wasCalledBefore(half), /needs another spy/)
    for (const other of ['Vitest', 'sinon.spy']) {
      expectMisuse(own, it => it.not.wasCalledBefore(LIBRARIES[other].create()), /two spies of one library/)
    }
    expectMisuse(own, it => it.not.wasCalledBefore(LIBRARIES.Jest.create(), own), /^wasCalledBefore.*argument/)
    expectMisuse(own, it => it.lastCall([2]), /add .isEqualTo/)
    expectMisuse(own, it => it.results([1]), /add .isEqualTo/)
  })
})

describe("a spy in the place of another library's spy", () => {
  useLibraries()

  const names = ['sinon.stub', 'node:test', 'Jest', 'Vitest', 'Jasmine']
  for (const outer of names) {
    it(`counts its own calls: ${outer}`, () => {
      for (const inner of names.filter(name => name !== outer)) {
        // node:test cannot wrap a spy of Vitest: its own `mock` then throws.
        if (outer === 'node:test' && inner === 'Vitest') continue
        const covered = calledWith(LIBRARIES[inner].create(), ['before'], ['before'])
        const owner = { send: covered }
        LIBRARIES[outer].replace(owner, 'send')
        // Jest and Vitest take each other's spies for their own, and leave them in place.
        if (owner.send === covered) continue
        expectVerdicts(it => it.wasCalled(), { fails: [owner.send] })
        owner.send('after')
        expectVerdicts(it => it.wasCalled(exactly(1)).wasCalledWith(['after']), { holds: [owner.send] })
      }
    })
  }
})
