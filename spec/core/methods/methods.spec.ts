import { setImmediate as tick } from 'node:timers/promises'
import { runInThisContext } from 'node:vm'
import { expect } from 'chai'
import * as library from '../../../lib'
import { stepWith } from '../../../lib/core'
import {
  expectMisuse,
  expectVerdicts,
  messagesOf,
  rejectionOf,
  reportOn,
  thrownBy,
  verdictOf,
} from '../../support/verdicts'
import { reload, unusedName } from '../reload'

const { defineContext, extend, InTheSameOrder, must, mustSatisfy, step, UsageError }: any = library
const passes = it => it.check('pass', () => true)

extend('list', {
  returnsItsContext: it => it,
  holdsOneAndTwo: it => it.containsExactly([1, 2]),
  firstHoldsOneAndTwo: it => it.first().containsExactly([1, 2]),
  rejectsLate: async () => {
    throw new Error('unheard')
  },
  mayStep: passes,
  mayNarrow: passes,
  mayWait: passes,
})
extend('date', {
  mayStep: step(passes),
  mayNarrow: stepWith({ narrows: () => true }, passes),
  mayWait: stepWith({ async: true }, async it => void passes(it)),
})

describe('a method', () => {
  it('has to run a check even if it returns its context', () => {
    const block = it => {
      it.hasLength(0)
      it.returnsItsContext()
    }
    expectMisuse([], block, /returnsItsContext ran no check/)
  })

  it('can be followed by and, if its last check on the subject itself can', () => {
    expect(messagesOf([1, 2], it => it.holdsOneAndTwo().and(InTheSameOrder))).to.eql([])
    expect(messagesOf([2, 1], it => it.holdsOneAndTwo().and(InTheSameOrder))).to.have.length(1)
    expectMisuse([[1, 2]], it => it.firstHoldsOneAndTwo().and(InTheSameOrder), /can only follow/)
  })

  it('can be followed by and inside an all', () => {
    const block = it => {
      const same = it.containsExactly([1, 2])
      it.all(() => same.and(InTheSameOrder))
    }
    expectVerdicts(block, { holds: [[1, 2]], fails: [[2, 1]] })
  })

  describe('that is a check in one context and a step in another', () => {
    it('does not apply, negated, to a subject of neither', () => {
      expect(verdictOf(1, it => it.not.mayStep())).to.equal('does not apply')
    })

    it('ends the block when skipped, if it may narrow', () => {
      const block = it => {
        it.fail('one').mayNarrow()
        it.fail('not reached')
      }
      expect(messagesOf(1, block)).to.eql(['subject: one'])
    })

    it('hides a TypeError when skipped, as the step may be a type guard', () => {
      const error = reportOn(1, () => {
        mustSatisfy(1, it => it.fail('one').mayStep())
        throw new TypeError('follows')
      })
      expect(error).not.to.have.property('cause')
    })

    it('gives a promise when skipped or refused, if it may be async', () => {
      const results: unknown[] = []
      messagesOf(1, it => results.push(it.mayWait(), it.fail('one').mayWait()))
      expect(results.map(result => result instanceof Promise)).to.eql([true, true])
    })
  })
})

async function unhandledIn(code: () => unknown) {
  const listeners = process.listeners('unhandledRejection')
  const unhandled: unknown[] = []
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', error => unhandled.push(error))
  try {
    await code()
    await tick()
  } finally {
    process.removeAllListeners('unhandledRejection')
    for (const listener of listeners) process.on('unhandledRejection', listener)
  }
  return unhandled
}

describe('a misuse that leaves a rejected promise behind', () => {
  const rejected = () => Promise.reject(new Error('unheard'))
  const misuses: Record<string, () => unknown> = {
    'no block': () => mustSatisfy(rejected()),
    'no check': () => mustSatisfy(rejected(), () => {}),
    'a part of the wrong kind': () => mustSatisfy([rejected()], it => it.first().throws()),
    'an async block': () => mustSatisfy([1], it => it.each(rejected)),
    'an async check': () => mustSatisfy([1], it => it.rejectsLate()),
    'an async predicate': () => mustSatisfy(1, it => it.check('be late', rejected)),
    'a promise for must': () => must(rejected()),
    'a step that is not awaited': () =>
      mustSatisfy(Promise.resolve(), it => void it.resolves(() => Promise.reject(new Error('unheard')))),
  }
  for (const [name, misuse] of Object.entries(misuses)) {
    it(`is the only error: ${name}`, async () => {
      expect(await unhandledIn(() => expect(thrownBy(misuse)).to.be.instanceOf(UsageError))).to.eql([])
    })
  }

  it('is the only error: a step that throws before its block ends', async () => {
    const forgetting = async it => {
      it.resolves(rejected)
      await tick()
    }
    expect(await unhandledIn(() => rejectionOf(mustSatisfy(Promise.resolve(), forgetting)))).to.eql([])
  })
})

describe('the table of methods', () => {
  it("offers a subject to a user's context, then to a user's method, then to a built-in", () => {
    const registry = reload('core/methods/registry')
    const name = unusedName('saysWhoseItIs')
    const saying = (word: string) => ({ [name]: it => it.check(word, () => false) })
    const chosen = () => messagesOf(1, it => it[name]())[0]
    registry.defineBuiltIn('early', () => true, {})
    registry.defineBuiltIn('late', () => true, saying('built-in'))
    registry.extend('early', saying('method'))
    expect(chosen()).to.include('method')
    registry.defineContext('own', () => true, saying('context'))
    expect(chosen()).to.include('context')
  })

  it('takes a definition for a reload only at the same line and column', () => {
    const define = (lineOffset: number, columnOffset: number, code = 'call()') =>
      runInThisContext(`(extend, methods) => ${code.replace('call()', 'extend("date", methods)')}`, {
        filename: '/no/such/folder/checks.js',
        lineOffset,
        columnOffset,
      })(extend, { isDefinedInOnePlace: passes })
    define(0, 0)
    define(0, 0)
    for (const elsewhere of [() => define(1, 0), () => define(0, 1), () => define(0, 0, 'eval(`call()`)')]) {
      expect(thrownBy(elsewhere)).to.be.instanceOf(UsageError)
    }
  })

  it('takes a name that merely starts or ends like a reserved one', () => {
    extend('date', { notifiesNobody: passes, tiesAknot: passes })
    expect(messagesOf(new Date(0), it => it.notifiesNobody().tiesAknot())).to.eql([])
  })

  it('refuses a context whose name is no string', () => {
    expect(thrownBy(() => defineContext(1, () => false, {}))).to.be.instanceOf(UsageError)
  })
})
