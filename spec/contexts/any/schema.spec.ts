import { expect } from 'chai'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { satisfying } from '../../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../../support/verdicts'

const schemaOf = (validate: (value: unknown) => unknown) => ({ '~standard': { version: 1, vendor: 'own', validate } })
const pathsOf = (subject: unknown, schema: unknown) =>
  reportOn(subject, it => it.matchesSchema(schema)).failures.map(failure => failure.path)

const ORDERS: Record<string, () => Promise<unknown>> = {
  zod: async () => z.object({ id: z.number(), lines: z.array(z.object({ 'unit price': z.number().min(0) })) }),
  valibot: async () =>
    v.object({ id: v.number(), lines: v.array(v.object({ 'unit price': v.pipe(v.number(), v.minValue(0)) })) }),
  arktype: async () => {
    const { type } = await import('arktype')
    return type({ id: 'number', lines: type({ 'unit price': 'number >= 0' }).array() })
  },
}

describe('matchesSchema', () => {
  for (const [vendor, create] of Object.entries(ORDERS)) {
    describe(`with ${vendor}`, () => {
      const good = { id: 7, lines: [{ 'unit price': 1 }] }
      const bad = { lines: [{ 'unit price': 1 }, { 'unit price': -1 }] }
      let schema: any

      before(async () => {
        schema = await create()
      })

      it('lets the validator judge any value', () => {
        expectVerdicts(it => it.matchesSchema(schema), {
          holds: [good],
          fails: [bad, { ...good, id: '7' }, null, undefined, 7],
        })
      })

      it("reports each issue at its path, with the value and the validator's words", () => {
        const { failures } = reportOn({ order: bad }, it => it.property('order').matchesSchema(schema))
        expect(failures.map(failure => failure.path)).to.deep.equal(['order.id', 'order.lines[1]["unit price"]'])
        expect(failures[1].message.split('\n')).to.deep.equal([
          `subject.order.lines[1]["unit price"] should match the ${vendor} schema, but was -1`,
          `  ${schema['~standard'].validate(bad).issues[1].message}`,
        ])
      })

      it('is negated in its sentence', () => {
        expect(messagesOf(good, it => it.not.matchesSchema(schema))[0]).to.include(`not match the ${vendor} schema`)
      })

      it('stands for an expected value in a block', () => {
        expectVerdicts(it => it.contains(satisfying(order => order.matchesSchema(schema))), {
          holds: [[bad, good]],
          fails: [[bad]],
        })
      })
    })
  }

  it('holds for undefined where the schema allows it', () => {
    for (const schema of [z.string().optional(), v.optional(v.string())]) {
      expectVerdicts(it => it.matchesSchema(schema), { holds: [undefined], fails: [null] })
    }
  })

  it('stays on the subject, not on what the schema makes of it', () => {
    expectVerdicts(it => it.matchesSchema(z.coerce.number()).isEqualTo('7'), { holds: ['7'] })
  })

  it('follows a path into a map, and stops at a member of a set', () => {
    const prices = new Map([['tea', 'free']])
    expect(pathsOf(prices, z.map(z.string(), z.number()))).to.deep.equal(['get("tea")'])
    expect(pathsOf(prices, v.map(v.string(), v.number()))).to.deep.equal(['get("tea")'])
    const tagged = v.object({ tags: v.set(v.object({ size: v.string() })) })
    expect(pathsOf({ tags: new Set([{ size: 5 }]) }, tagged)).to.deep.equal(['tags'])
  })

  it('shows no other value than the one that an issue inside a set or a map is about', () => {
    const linesOf = (subject: unknown, schema: unknown) =>
      messagesOf(subject, it => it.matchesSchema(schema))[0].split('\n')
    for (const zod of [z, z3] as (typeof z)[]) {
      const [head, , where] = linesOf(new Set([{ size: 5 }]), zod.set(zod.object({ size: zod.string() })))
      expect(head).to.equal('subject should match the zod schema, but was Set { { size: 5 } }')
      expect(where).to.match(/inside it, at .*\.size$/)
    }
    const byNumber = new Map<number, unknown>([
      [7, 'bad'],
      [0, { value: 'good' }],
    ])
    expect(pathsOf(byNumber, z3.map(z3.number(), z3.object({})))).to.deep.equal([''])
    const badKey = new Map([['t', 1]])
    for (const schema of [
      z.map(z.string().min(2), z.number()),
      v.map(v.pipe(v.string(), v.minLength(2)), v.number()),
    ]) {
      expect(linesOf(badKey, schema)[0]).to.match(/^subject.get\("t"\) should .*, but was the entry "t" => 1$/)
    }
    const byObject = new Map([[{ id: 'x' }, { id: 1 }]])
    expect(linesOf(byObject, v.map(v.object({ id: v.number() }), v.any()))[0]).to.include('the entry { id: "x" } =>')
    expect(pathsOf(new Map([['t', { n: 'x' }]]), z.map(z.string(), z.object({ n: z.number() })))).to.eql(['get("t").n'])
  })

  it('shows the error of a zod refinement that throws', () => {
    for (const zod of [z, z3] as (typeof z)[]) {
      const broken = zod.number().refine(() => JSON.parse('{'))
      expect(() => messagesOf(1, it => it.not.matchesSchema(broken))).to.throw(SyntaxError)
    }
  })

  it('follows a path through what is absent or cannot be read', () => {
    const schema = schemaOf(() => ({ issues: [{ message: 'no', path: ['a', { key: 'b' }, 0] }] }))
    const closed = {
      get a() {
        throw new Error('closed')
      },
    }
    expect(pathsOf(null, schema)).to.deep.equal(['a.b[0]'])
    expect(messagesOf(closed, it => it.matchesSchema(schema))).to.deep.equal([
      'subject.a should match the own schema, but was <threw Error("closed")>\n  no',
    ])
  })

  it('fails on an empty list of issues, which the standard counts as a failure', () => {
    expectVerdicts(it => it.matchesSchema(schemaOf(value => ({ value, issues: [] }))), { fails: [1] })
  })

  it('counts the issues that it has no room for', () => {
    const error = reportOn(Array(5000).fill('x'), it => it.matchesSchema(z.array(z.number())))
    expect(error.message).to.match(/^5000 checks failed/)
    expect(error.failures).to.have.length(100)
  })

  it('never takes an async validator for a verdict', () => {
    const validators = [
      z.number().refine(async () => false),
      z3.number().refine(async () => false),
      v.pipeAsync(
        v.number(),
        v.checkAsync(async () => false),
      ),
      schemaOf(() => Promise.reject(new Error('must not go unhandled'))),
    ]
    for (const schema of validators) {
      expectMisuse(1, it => it.matchesSchema(schema), /async validator/)
      expectMisuse(1, it => it.not.matchesSchema(schema), /async validator/)
    }
  })

  it('refuses what is no validator, a result that says nothing, and a subject that was not awaited', () => {
    for (const schema of [undefined, null, { type: 'number' }, z.number, { '~standard': {} }]) {
      expectMisuse(1, it => it.matchesSchema(schema), /needs a Standard Schema validator/)
    }
    for (const result of [undefined, true, {}, { success: false }]) {
      expectMisuse(1, it => it.matchesSchema(schemaOf(() => result)), /returns a result/)
    }
    expectMisuse(1, it => it.matchesSchema(z.number(), z.string()), /no such argument/)
    expectMisuse(Promise.resolve(1), it => it.matchesSchema(z.object({})), /await/)
  })
})
