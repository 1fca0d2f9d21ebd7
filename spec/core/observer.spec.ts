import { expect } from 'chai'
import { assertThat, extend, failuresOf, must, mustSatisfy, Positive } from '../../lib'
import { observeCalls, type ObservedCall } from '../../lib/core'
import { framesOf } from '../../lib/source/stack'
import type { HeldCheck } from '../../lib/strict'

describe('the observer of calls', () => {
  let calls: ObservedCall[]
  let held: HeldCheck[]
  const written = () => calls.filter(call => !call.isInImplementation)

  beforeEach(() => {
    ;[calls, held] = [[], []]
    observeCalls({ running: call => calls.push(call), held: (_, check) => held.push(check) })
  })
  afterEach(() => observeCalls(undefined))

  it('hears of checks, steps and must, with the line of each, whether they hold or not', () => {
    assertThat({ id: 1 }).property('id').not.isEqualTo(2)
    failuresOf(1, it => it.isEqualTo(2).is(Positive))
    must(calls.length > 0)
    expect(written().map(({ name }) => name)).to.eql(['property', 'isEqualTo', 'isEqualTo', 'must'])
    for (const { trace } of written()) expect(framesOf(trace)[0]).to.include('observer.spec.ts')
    expect(held.map(({ name }) => name)).to.eql(['isEqualTo'])
  })

  it("tells a user's method from what it calls, and a trial from a check that counts", () => {
    extend('number', { isObservedToBeOne: it => it.isEqualTo(1) } as any)
    mustSatisfy([1], it => it.some((each: any) => each.isObservedToBeOne()))
    expect(calls.map(({ name, isInImplementation, isTrial }) => [name, isInImplementation, isTrial])).to.eql([
      ['some', false, false],
      ['isObservedToBeOne', false, true],
      ['isEqualTo', true, true],
    ])
  })

  it('gets a negative check as the negation of its opposite', () => {
    assertThat([1, 2]).doesntContain(3)
    expect(held[0]).to.deep.include({ name: 'doesntContain', asks: 'element', negated: true, args: [3] })
    expect(held[0].elements()).to.eql([1, 2])
  })

  it("gets a promise's value as the subject of resolvesTo, negated or not", async () => {
    await assertThat(Promise.resolve(1)).resolvesTo(1)
    await assertThat(Promise.resolve(2)).not.resolvesTo(1)
    expect(written().map(({ name }) => name)).to.eql(['resolvesTo', 'resolvesTo'])
    expect(held.map(({ place, negated }) => [place.value, negated])).to.eql([
      [1, false],
      [2, true],
    ])
  })

  it('gets what an async check has caught, once it has settled', async () => {
    const error = new RangeError('too far')
    await assertThat(Promise.reject(error)).rejects()
    expect(held.map(({ caught }) => caught)).to.eql([error])
  })
})
