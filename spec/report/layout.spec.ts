import { expect } from 'chai'
import { assertThat, failuresOf, group, mustSatisfy, Positive } from '../../lib'
import { messagesOf, reportOn, thrownBy } from '../support/verdicts'
import { accounts } from './support'

const lineOf = (text: string) => Number(/\.spec\.ts:(\d+)/.exec(text)![1])

describe('the same failure on many elements', () => {
  const prices = Array.from({ length: 25 }, (_, n) => ({ sku: n, currency: n === 9 ? 'CHF' : 'EUR' }))

  it('is one entry with the indexes, and still one failure each', () => {
    const error = reportOn(prices, it => it.each((price: any) => price.property('currency').isEqualTo('CHF')))
    expect(error.message.split('\n')).to.eql([
      'subject[0–8, 10–24].currency should equal "CHF", but was "EUR"',
      ...[0, 1, 2].map(n => `  in subject[${n}] = { sku: ${n}, currency: "EUR" }`),
    ])
    expect(error.failures.map(failure => failure.path).slice(8, 10)).to.eql(['[8].currency', '[10].currency'])
    expect(error).to.include({ showDiff: false })
    expect(reportOn(prices, it => it.each((price: any) => price.hasFields({ currency: 'CHF' }))).message).to.match(
      /^subject\[0–8, 10–24\]\.currency should be "CHF", but was "EUR"\n/,
    )
  })

  it('is one line inside another failure too', () => {
    const inFrancs = (list: any) => list.each((price: any) => price.property('currency').isEqualTo('CHF'))
    expect(
      messagesOf(prices, it => it.any([inFrancs]))[0]
        .split('\n')
        .slice(1, 4),
    ).to.eql(['  alternative 1:', '    [0–8, 10–24].currency should equal "CHF", but was "EUR"', '  actual: ['])
  })

  it('lists the values where those differ', () => {
    expect(reportOn([0, -1, 2, -3, -4], it => it.each((n: any) => n.is(Positive))).message.split('\n')).to.eql([
      'subject[0–1, 3–4] should be positive, but 4 elements failed',
      '  subject[0] was 0',
      '  subject[1] was -1',
      '  subject[3] was -3',
      '  subject[4] was -4',
    ])
    const [sentence, first] = reportOn(prices, it =>
      it.each((price: any) => price.hasFields({ sku: -1 })),
    ).message.split('\n')
    expect([sentence, first]).to.eql([
      'subject[0–24] should have the fields { sku: -1 }, but 25 elements failed',
      '  subject[0].sku should be -1, but was 0',
    ])
  })

  it('is numbered beside other failures, and leaves few failures and other checks apart', () => {
    const { message } = reportOn(prices, it => {
      it.each((price: any) => {
        price.property('currency').isEqualTo('CHF')
        price.property('sku').isGreaterThan(1)
      })
    })
    expect(message.match(/^(\d+ checks|\d+\) \S+)/gm)).to.eql([
      '26 checks',
      '1) subject[0–8,',
      '2) subject[0].sku',
      '3) subject[1].sku',
    ])
    expect(reportOn(Array(500).fill(0), it => it.each((n: any) => n.is(Positive))).message)
      .to.include('1) subject[0–99] should')
      .and.include('… and 400 more failures')
  })
})

describe('several failures', () => {
  it('show the callers of a helper', () => {
    const helpers = [
      (n: number) => void mustSatisfy(n, it => it.is(Positive)),
      (n: number) => void assertThat(n).is(Positive),
    ]
    for (const check of helpers) {
      const { message } = thrownBy(() =>
        group(() => {
          check(0)
          check(-1)
        }),
      )
      const [first, second, ...more] = message.match(/called from .*/g).map(lineOf)
      expect([second - first, more]).to.eql([1, []])
    }
  })

  it('show the callers of a helper that is handed the context', () => {
    const check = (it: any) => it.is(Positive)
    const { message } = reportOn(0, it => {
      check(it)
      check(it)
    })
    expect(new Set(message.match(/called from .*/g))).to.have.property('size', 2)
  })

  it('show no caller where the check is in the test, or the whole block in one helper', () => {
    expect(reportOn(0, it => [it.is(Positive), it.isEqualTo(1)]).message).not.to.include('called from')
  })

  it('show a long subject once, and a large failure whole beside small ones', () => {
    const { message } = reportOn(accounts(40), it => [it.hasLength(1), it.hasSize(2), it.fail('a'), it.fail('b')])
    expect(message.match(/user\d+@/g)).to.have.length(40)
    expect(message).to.include('4) subject: b')
  })
})

describe('a step that cannot go on', () => {
  it('says what it lacked, under a negation too', () => {
    const steps: [unknown, (it: any) => any, string][] = [
      [
        {},
        it => it.property('shipping').property('zip'),
        'subject.shipping should have a readable .zip, but was undefined',
      ],
      [[], it => it.first(), 'subject should have an element, but was []'],
      [[], it => it.single(), 'subject should have exactly one element, but had size 0: []'],
      [[], it => it.at(2), 'subject should have an element at index 2, but had length 0: []'],
      [new Map(), it => it.valueAt('a'), 'subject should contain the key "a", but its keys were []'],
      [new Error('a'), it => it.cause(), 'subject should have a cause, but Error("a") had none'],
      [new WeakMap(), it => it.entries(), 'subject should have a readable .entries(), but was <WeakMap>'],
    ]
    for (const [subject, step, sentence] of steps) {
      expect(messagesOf(subject, it => it.not.all((same: any) => step(same).isEqualTo(1)))).to.eql([sentence])
    }
  })

  it('is no difference, where a value cannot be read', () => {
    const subject = Object.defineProperty({}, 'a', { enumerable: true, get: () => expect.fail('closed') })
    const [{ message }] = failuresOf(subject, it => it.isNotEqualTo({ a: 1 }))
    expect(message).to.match(
      /^subject should not equal \{ a: 1 \}, but could not be compared\n {2}\.a could not be read/,
    )
  })
})

describe('an unexpected exception', () => {
  it('has none of our frames, nor have the errors that it holds', () => {
    const load = () => {
      throw new AggregateError([new RangeError('one')], 'outer', { cause: new TypeError('inner') })
    }
    const { cause, message } = reportOn(load, it => it.doesntThrow()) as any
    for (const { stack } of [cause, cause.cause, cause.errors[0]]) {
      expect(stack)
        .to.include('layout.spec.ts')
        .and.not.match(/[/\\]lib[/\\](core|contexts)/)
    }
    expect(message).to.include('thrown from load').and.include('caused by TypeError("inner")')
  })

  it('is reported even if it is frozen', () => {
    const load = () => {
      throw Object.freeze(new Error('frozen'))
    }
    expect(reportOn(load, it => it.doesntThrow()).message).to.include('but threw Error("frozen")')
  })
})
