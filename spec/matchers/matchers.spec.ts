import { expect } from 'chai'
import { assertThat, AssertionError, extend, mustSatisfy, UsageError } from '../../lib'
import { fromMatchers } from '../../lib/matchers'
import { expectMisuse, expectVerdicts, messagesOf, rejectionOf, reportOn, thrownBy } from '../support/verdicts'

const later = <T>(value: T) => new Promise<T>(resolve => setImmediate(resolve, value))

describe('fromMatchers', () => {
  before(() => {
    const matchers = {
      toBeDivisibleBy(this: any, received: number, divisor: number) {
        if (typeof received !== 'number') throw new TypeError('\u001b[31mreceived\u001b[39m must be a number')
        const message = () => `\u001b[2m${received}\u001b[22m is ${this.isNot ? '' : 'not '}divisible\n\nby ${divisor}`
        return { pass: received % divisor === 0, message }
      },
      toReturn: (received: unknown) => received,
      toThrowIt(received: unknown) {
        throw received
      },
      async toBeStored(this: any, received: string) {
        if ((await later(received)) === 'broken') throw new Error('no connection')
        return received === 'vague' ? {} : { pass: received === 'yes', message: () => `isNot: ${this.isNot}` }
      },
      toUse(this: any, _received: unknown, use: (context: any) => void) {
        use(this)
        return { pass: true }
      },
    }
    extend('any', fromMatchers({ ...matchers, default: matchers }) as object)
  })

  it('gives the three verdicts', () => {
    expectVerdicts(it => it.toBeDivisibleBy(3), { holds: [9], fails: [10], inapplicable: ['9', null] })
  })

  it("reports the call and the matcher's message, without its colours", () => {
    expect(messagesOf(10, it => it.toBeDivisibleBy(3))).to.deep.equal([
      'subject should satisfy toBeDivisibleBy(3), but was 10\n  10 is not divisible\n  by 3',
    ])
  })

  it('tells the matcher of a not', () => {
    expect(messagesOf(10, it => it.not.toBeDivisibleBy(3))).to.be.empty
    expect(messagesOf(9, it => it.not.toBeDivisibleBy(3))).to.deep.equal([
      'subject should not satisfy toBeDivisibleBy(3), but was 9\n  9 is divisible\n  by 3',
    ])
    expect(messagesOf(10, it => it.not.all((n: any) => n.not.toBeDivisibleBy(3)))[0]).to.match(/^subject should sat/)
  })

  it('fails softly, with paths and the line of the spec, and chains', () => {
    const { failures } = reportOn({ sizes: [2, 3, 5] }, it =>
      it.property('sizes').each((size: any) => size.toBeDivisibleBy(1).toBeDivisibleBy(2).isLessThan(9)),
    )
    expect(failures.map(({ message }) => message.split(' ')[0])).to.deep.equal(['subject.sizes[1]', 'subject.sizes[2]'])
    expect(failures[0].location).to.include('matchers.spec.ts')
  })

  it('takes a message that is text, or none', () => {
    const message = (result: object) =>
      messagesOf(result, it => it.toReturn())[0]
        .split('\n')
        .slice(1)
    expect(message({ pass: false, message: 'too low' })).to.deep.equal(['  too low'])
    expect(message({ pass: false })).to.be.empty
  })

  it('fails a matcher that throws, negated too', () => {
    expect(messagesOf('9', it => it.not.toBeDivisibleBy(3))).to.deep.equal([
      'subject should not satisfy toBeDivisibleBy(3), but the matcher threw an error\n  received must be a number',
    ])
    expect(messagesOf(7, it => it.not.toThrowIt())[0]).to.match(/threw an error\n {2}7$/)
  })

  it('refuses a result that is no verdict, negated too', () => {
    for (const result of [undefined, null, false, {}, { pass: 0 }, { pass: 'yes' }, { pass: null }]) {
      expectMisuse(result, it => it.toReturn(), /The matcher toReturn must return \{ pass, message \}/)
      expectMisuse(result, it => it.not.toReturn(), /The matcher toReturn must return \{ pass, message \}/)
    }
  })

  it('makes an async matcher a check to await', async () => {
    const on = (subject: string): any => assertThat(subject)
    await on('yes').toBeStored()
    await on('no').not.toBeStored()
    await mustSatisfy('yes', async (it: any) => await it.toBeStored())
    const error = await rejectionOf(on('yes').not.toBeStored())
    expect(error).to.be.instanceOf(AssertionError)
    expect(error.message).to.include('should not satisfy toBeStored(), but was "yes"\n  isNot: true')
    expect(error.failures[0].location).to.include('matchers.spec.ts')
    expect((await rejectionOf(on('no').toBeStored())).message).to.include('isNot: false')
    expect((await rejectionOf(on('broken').not.toBeStored())).message).to.include('threw an error\n  no connection')
    expect(await rejectionOf(on('vague').not.toBeStored())).to.be.instanceOf(UsageError)
  })

  it('refuses an async matcher that its block does not await', () => {
    expectMisuse('no', it => void it.toBeStored(), /await/)
  })

  it('refuses what is no object of matchers', () => {
    for (const given of [undefined, null, {}, () => true, 'toBeOdd']) {
      expect(thrownBy(() => fromMatchers(given as any)).message).to.match(/^fromMatchers needs an object of matchers/)
    }
    expect(thrownBy(() => fromMatchers({ toBeOdd: 1 })).message).to.equal(
      'fromMatchers needs a function as toBeOdd, but was given 1.',
    )
  })

  describe("the matcher's this", () => {
    let context: any
    before(() => void (assertThat(1) as any).toUse((given: any) => (context = given)))

    it("has Jest's equality, which also tells sets and maps apart", () => {
      expect(context.equals({ a: 1, b: undefined }, { a: 1 })).to.equal(true)
      expect(context.equals({ a: 1, b: undefined }, { a: 1 }, [], true)).to.equal(false)
      expect(context.equals({ a: 1, b: 2 }, { a: 1 }, [context.utils.subsetEquality])).to.equal(true)
      expect(context.equals(new Set([1]), new Set([2]))).to.equal(false)
      expect(context.equals(1, { asymmetricMatch: (value: unknown) => value === 1 })).to.equal(true)
    })

    it('prints values and differences', () => {
      const { utils } = context
      expect(utils.printReceived({ a: 'b' })).to.equal('{ a: "b" }')
      expect(utils.printDiffOrStringify(1, 2, 'Wanted', 'Got')).to.equal('Wanted: 1\nGot: 2')
      expect(utils.diff('a\nb\nc', 'a\nx\nc')).to.match(/b[^]*x|x[^]*b/)
      expect([null, [], 1].map(value => utils.printWithType('Got', value, utils.stringify))).to.deep.equal([
        'Got (null): null',
        'Got (array): []',
        'Got (number): 1',
      ])
      expect(utils.getLabelPrinter('Got', 'Wanted')('Got')).to.equal('Got:    ')
      expect([1, 2].map(count => utils.pluralize('call', count))).to.deep.equal(['1 call', '2 calls'])
      expect(utils.matcherErrorMessage(utils.matcherHint('toBeOdd'), 'a', 'b')).to.equal('a\nb')
    })

    it('has guards that throw', () => {
      const { ensureNumbers, ensureNoExpected, ensureExpectedIsNonNegativeInteger } = context.utils
      expect(() => [
        ensureNumbers(1, 2n),
        ensureNoExpected(undefined),
        ensureExpectedIsNonNegativeInteger(0),
      ]).not.to.throw()
      expect(() => ensureNumbers('1', 2)).to.throw('The received value must be a number or a bigint, but was "1".')
      expect(() => ensureNumbers(1, '2')).to.throw('The expected value must be a number')
      expect(() => ensureNoExpected(1)).to.throw('must be left out')
      expect(() => ensureExpectedIsNonNegativeInteger(-1)).to.throw('an integer of 0 or more')
    })
  })
})
