import { expect } from 'chai'
import { assertThat, group, mustSatisfy, Positive } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, thrownBy } from '../../support/verdicts'

const [paid, placed] = [
  { type: 'paid', amount: 5 },
  { type: 'placed', lines: [] },
]

describe('isVariant', () => {
  class Refund {
    get type() {
      return 'paid'
    }
  }

  it('compares the discriminant, on any object', () => {
    const inapplicable = [null, undefined, 'paid']
    expectVerdicts(it => it.isVariant({ type: 'paid' }), {
      holds: [paid, new Refund()],
      fails: [placed, {}],
      inapplicable,
    })
    expectVerdicts(it => it.not.isVariant({ type: 'paid' }), { holds: [placed, {}], fails: [paid], inapplicable })
    expectVerdicts(it => it.isVariant({ ok: true, code: 1 }), {
      holds: [{ ok: true, code: 1 }],
      fails: [{ ok: 1, code: 1 }, { ok: true }],
    })
    expectVerdicts(it => it.isVariant({ error: undefined }), { holds: [{}], fails: [{ error: null }] })
  })

  it('runs its block only on that variant', () => {
    const check = (it: any) => it.isVariant({ type: 'paid' }, (event: any) => event.property('amount').is(Positive))
    expectVerdicts(check, { holds: [paid], fails: [{ ...paid, amount: 0 }] })
    expect(messagesOf(placed, check)).to.have.length(1)
  })

  it('shows the discriminant', () => {
    expect(messagesOf(placed, it => it.isVariant({ type: 'paid' }))[0].split('\n')).to.deep.equal([
      'subject should be the variant { type: "paid" }, but was { type: "placed", lines: [] }',
      '  .type was "placed"',
    ])
    expect(thrownBy(() => assertThat(paid as any).not.isVariant({ type: 'paid' })).message).to.include(
      'should not be the variant { type: "paid" }',
    )
  })

  it('ends the block when it fails or is skipped, but not when negated', () => {
    for (const subject of [placed, null]) {
      expect(messagesOf(subject, it => [it.isVariant({ type: 'paid' }), it.fail('went on')])).to.have.length(1)
    }
    expect(messagesOf(paid, it => [it.hasSize(0).isVariant({ type: 'paid' }), it.fail('went on')])).to.have.length(1)
    expect(messagesOf(paid, it => [it.not.isVariant({ type: 'paid' }), it.fail('went on')])).to.have.length(2)
  })

  it('keeps a group from using a variable that was not narrowed', () => {
    const event: any = paid
    const error = thrownBy(() =>
      group(() => {
        mustSatisfy(event, it => it.isVariant({ type: 'placed' }))
        event.lines.pop()
      }),
    )
    expect(error.message).to.include('should be the variant').and.not.include('TypeError')
  })

  it('refuses what is no discriminant, and a promise', () => {
    for (const given of [undefined, 'paid', {}, ['paid']]) {
      expectMisuse(paid, it => it.isVariant(given), /^isVariant needs a discriminant/)
    }
    expectMisuse(paid, it => it.not.isVariant({ amount: Positive }), /use hasFields/)
    expectMisuse(paid, it => it.isVariant({ type: 'placed' }, 'why'), /needs a block/)
    expectMisuse(paid, it => it.not.isVariant({ type: 'placed' }, () => {}), /no variant to run a block on/)
    expectMisuse(Promise.resolve(paid), it => it.not.isVariant({ type: 'paid' }), /await/)
  })
})

describe('has with a block', () => {
  const isPaid = (event: any) => event.type === 'paid'
  const check = (it: any) => it.has(isPaid, (event: any) => event.property('amount').is(Positive))

  it('runs the block only if the guard holds', () => {
    expectVerdicts(check, { holds: [paid], fails: [placed, { ...paid, amount: 0 }], inapplicable: [null] })
    expect(messagesOf(placed, check)).to.have.length(1)
    expect(messagesOf({ ...paid, amount: 0 }, check)).to.deep.equal(['subject.amount should be positive, but was 0'])
  })

  it('takes nothing else', () => {
    expectMisuse(paid, it => it.has(isPaid, 'why'), /no such argument as "why"/)
    expectMisuse(paid, it => it.has(isPaid, check, 1), /no such argument as 1/)
  })
})
