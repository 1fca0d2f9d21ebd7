import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import { Anything, Blank, satisfying } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../../support/verdicts'

const throwing = (error: unknown) => () => {
  throw error
}
const boom = new RangeError('boom')

describe('throws', () => {
  it('wants an Error unless told otherwise', () => {
    expectVerdicts(it => it.throws(), {
      holds: [throwing(boom), throwing(runInNewContext('new Error'))],
      fails: [() => {}, () => boom, throwing('text'), throwing(undefined)],
      inapplicable: [null],
    })
    expectVerdicts(it => it.throws(RangeError), { holds: [throwing(boom)], fails: [throwing(new Error())] })
    expectVerdicts(it => it.throws('string'), { holds: [throwing('text')], fails: [throwing(boom)] })
    expectVerdicts(it => it.throws(Anything), { holds: [throwing(undefined)], fails: [() => {}] })
  })

  it('moves to the error, or runs a block on it', () => {
    const expected =
      /^the error thrown by subject should have the message "bang", but had the message "boom"\n {2}thrown from .*$/
    for (const block of [
      (it: any) => it.throws().hasMessage('bang'),
      (it: any) => it.throws(Error, e => e.hasMessage('bang')),
      (it: any) => it.throws(e => e.hasMessage('bang')),
    ]) {
      expect(messagesOf(throwing(boom), block).join()).to.match(expected)
    }
    expect(reportOn(throwing(boom), it => it.throws().property('name').isEqualTo('')).failures[0]).to.include({
      path: 'name',
      message: 'name of the error thrown by subject should equal "", but was "RangeError"',
    })
  })

  it('takes a block that was compiled to ES5 for a block, and a class without a name for a class', () => {
    const throwing = (error: unknown) => () => {
      throw error
    }
    const table = { holds: [throwing(new Error('a'))], fails: [throwing(new Error('b'))] }
    expectVerdicts(
      it =>
        it.throws(function (error) {
          error.hasMessage('a')
        }),
      table,
    )
    const [Nameless] = [
      class {
        constructor(readonly code: number) {}
      },
    ]
    expectVerdicts(it => it.throws(Nameless), { holds: [throwing(new Nameless(1))], fails: table.holds })
  })

  it('says what happened instead, and keeps an unexpected exception as the cause', () => {
    expect(
      messagesOf(
        () => 7,
        it => it.throws(),
      ),
    ).to.eql(['subject should throw Error, but returned 7'])
    expect(messagesOf(throwing('text'), it => it.throws())).to.eql(['subject should throw Error, but threw "text"'])
    expect(messagesOf(throwing('text'), it => it.throws(satisfying(s => s.is(Blank))))[0]).to.include(
      '\n  it should be blank',
    )
    const error = reportOn(
      function explode() {
        throw new Error('outer', { cause: boom })
      },
      it => it.throws(TypeError),
    )
    expect(error.cause).to.have.property('message', 'outer')
    expect(error.message).to.match(
      /thrown from explode \(spec.contexts.function.function\.spec\.ts:\d+:\d+\)\n {2}caused by RangeError\("boom"\)/,
    )
  })

  it('calls a method on its owner', () => {
    const account = {
      bank: {
        open: false,
        pay() {
          if (!this.open) throw boom
        },
      },
    }
    expect(
      messagesOf(account, it => {
        it.property('bank').property('pay').throws(RangeError)
        it.its(a => a.bank.pay).throws(RangeError)
      }),
    ).to.eql([])
    expect(
      messagesOf(
        [
          function (this: unknown) {
            return this
          },
        ],
        it =>
          it
            .map(f => f)
            .first()
            .returns()
            .isOfType(Array),
      ),
    ).to.eql([])
  })

  it('refuses what would pass or fail for the wrong reason', () => {
    expectMisuse(throwing(boom), it => it.throws(undefined), /needs a class/)
    expectMisuse(throwing(boom), it => it.throws(42), /needs a class, a message or an adjective first/)
    expectMisuse(throwing(boom), it => it.throws(Error, 42), /needs a message or a block/)
    expectMisuse(class {}, it => it.throws(), /without new/)
    expectMisuse(42, it => it.throws(), /throws needs a function, but the subject is 42/)
    expectMisuse(Promise.reject(boom), it => it.doesntThrow(), /Use rejects or resolves/)
    for (const name of ['throws', 'doesntThrow']) {
      for (const generator of [function* () {}, async function* () {}])
        expectMisuse(generator, it => it[name](), /generator function/)
    }
    for (const name of ['throws', 'doesntThrow', 'returns']) {
      for (const fn of [
        async () => {
          throw boom
        },
        () => Promise.reject(boom),
        () => ({ then() {} }),
      ]) {
        expectMisuse(fn, it => it[name](), /rejects or resolves/)
      }
    }
  })
})

describe('doesntThrow and returns', () => {
  it('fail on anything thrown', () => {
    for (const check of [(it: any) => it.doesntThrow(), (it: any) => it.returns()]) {
      expectVerdicts(check, {
        holds: [() => {}],
        fails: [throwing(undefined), throwing(boom)],
        inapplicable: [undefined],
      })
      expect(messagesOf(throwing(undefined), check)).to.eql(['subject should not throw, but threw undefined'])
      expect(reportOn(throwing(boom), check).cause).to.equal(boom)
    }
    expect(
      messagesOf(
        () => 1,
        it => it.not.doesntThrow(),
      ),
    ).to.eql(['subject should throw, but returned 1'])
  })

  it('returns moves to the result, a generator too', () => {
    expectVerdicts(it => it.returns().hasSize(1), {
      holds: [
        () => [1],
        function* () {
          yield 1
        },
      ],
      fails: [() => []],
    })
    expect(
      messagesOf(
        () => 1,
        it => it.returns(n => n.isEqualTo(2)),
      ),
    ).to.eql(['the result of subject should equal 2, but was 1'])
  })

  it('refuse arguments that they would ignore', () => {
    expectMisuse(
      () => 1,
      it => it.doesntThrow(TypeError),
      /fails on any exception/,
    )
    expectMisuse(
      () => 1,
      it => it.returns(1),
      /returns\(\)\.isEqualTo/,
    )
  })
})

describe('errors', () => {
  const inapplicable = [null, 'boom', { message: 'boom' }]
  const wrapped = new Error('outer', { cause: new Error('middle', { cause: boom }) })

  it('have a message: whole, by pattern or by adjective', () => {
    expectVerdicts(it => it.hasMessage('boom'), { holds: [boom], fails: [new Error('boom!')], inapplicable })
    expectVerdicts(it => it.hasMessage(/oo/g), { holds: [boom, boom], fails: [new Error()] })
    expectVerdicts(it => it.hasMessage(Blank), { holds: [new Error()], fails: [boom] })
    expectVerdicts(it => it.message().startsWith('b'), { holds: [boom], fails: [wrapped] })
    expect(messagesOf(boom, it => it.hasMessage(satisfying(text => text.hasLength(1))))[0]).to.include(
      '\n  .message should have length 1',
    )
    expect(reportOn(boom, it => it.hasMessage('bang'))).to.include({ actual: '"boom"', expected: '"bang"' })
    expectMisuse(boom, it => it.hasMessage(), /needs a string, a RegExp or an adjective/)
  })

  it('have a cause of a type', () => {
    expectVerdicts(it => it.hasCause(Error, cause => cause.hasMessage('middle')), {
      holds: [wrapped],
      fails: [boom, wrapped.cause, new Error('', { cause: 1 })],
      inapplicable,
    })
    expect(messagesOf(boom, it => it.hasCause(Error))).to.eql([
      'subject should have a cause of type Error, but RangeError("boom") had none',
    ])
    expect(messagesOf(wrapped, it => it.hasCause(TypeError))).to.eql([
      'subject should have a cause of type TypeError, but its cause was Error("middle")',
    ])
    expectMisuse(boom, it => it.hasCause(), /needs a class/)
    expectMisuse(boom, it => it.hasCause(Error, 'boom'), /needs a block/)
  })

  it('lead to their cause and their root cause', () => {
    expectVerdicts(it => it.cause().hasMessage('middle'), { holds: [wrapped], inapplicable: [boom] })
    expectVerdicts(it => it.rootCause(root => root.isSameAs(boom)), {
      holds: [wrapped],
      fails: [new Error('', { cause: 'text' })],
      inapplicable: [boom],
    })
    expect(reportOn(wrapped, it => it.rootCause().fail('here')).failures[0].path).to.equal('cause.cause')
  })

  it('stop at the first repeat in a cycle of causes', () => {
    const [first, second, alone] = [new Error('first'), new Error('second'), new Error('alone')]
    Object.assign(first, { cause: Object.assign(second, { cause: first }) })
    alone.cause = alone
    expect(messagesOf(first, it => it.rootCause().isSameAs(second))).to.eql([])
    expect(messagesOf(alone, it => it.rootCause().isSameAs(alone))).to.eql([])
    expect(messagesOf(throwing(first), it => it.doesntThrow())[0].match(/caused by/g)).to.have.length(1)
  })

  it('show the errors of an AggregateError', () => {
    expect(messagesOf(throwing(new AggregateError([boom, 'text'], 'many')), it => it.doesntThrow())[0]).to.include(
      'AggregateError("many") { errors: [RangeError("boom"), "text"] }',
    )
  })
})
