import { expect } from 'chai'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { assertThat, mustSatisfy } from '../../../lib'
import { expectMisuse, rejectionOf } from '../../support/verdicts'

const isPositive = async (n: number | undefined) => Number(n) > 0

const SCHEMAS: Record<string, any> = {
  yup: yup.object({ ids: yup.array(yup.number().test('positive', 'too small', isPositive)) }).nullable(),
  zod: z.object({ ids: z.array(z.number().refine(isPositive, 'too small')) }).nullable(),
  valibot: v.nullableAsync(
    v.objectAsync({ ids: v.arrayAsync(v.pipeAsync(v.number(), v.checkAsync(isPositive, 'too small'))) }),
  ),
}

describe('conformsTo', () => {
  for (const [vendor, schema] of Object.entries(SCHEMAS)) {
    it(`waits for a validator of ${vendor}, and reports each issue at its path`, async () => {
      await mustSatisfy({ ids: [1] }, it => it.conformsTo(schema))
      await assertThat<object | null>(null).conformsTo(schema)
      const order = { ids: [1, 0, -1] }
      const { failures } = await rejectionOf(mustSatisfy(order, it => it.conformsTo(schema)))
      expect(failures.map((failure: any) => failure.message)).to.have.members([
        `order.ids[1] should match the ${vendor} schema, but was 0\n  too small`,
        `order.ids[2] should match the ${vendor} schema, but was -1\n  too small`,
      ])
    })

    it(`is negated with ${vendor}`, async () => {
      await mustSatisfy({ ids: [0] }, it => it.not.conformsTo(schema))
      const error = await rejectionOf(assertThat({ ids: [1] }).not.conformsTo(schema))
      expect(error.message).to.include(`should not match the ${vendor} schema`)
    })
  }

  it('takes a synchronous validator too', async () => {
    await assertThat(1).conformsTo(z.number())
    expect((await rejectionOf(assertThat('1').conformsTo(z.number()))).message).to.include('expected number')
  })

  it("passes on a validator's exception, negated too", async () => {
    const broken = z.number().refine(() => JSON.parse('{'))
    expect(await rejectionOf(assertThat(1).not.conformsTo(broken))).to.be.instanceOf(SyntaxError)
  })

  it('refuses what is no validator, and a subject that was not awaited', () => {
    expectMisuse(1, it => it.conformsTo({ type: 'number' }), /^conformsTo needs a Standard Schema validator/)
    expectMisuse(1, it => it.conformsTo(z.number(), 'why'), /no such argument/)
    expectMisuse(Promise.resolve(1), it => it.not.conformsTo(z.number()), /await/)
  })
})
