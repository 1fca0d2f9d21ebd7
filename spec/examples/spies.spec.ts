import { mock } from 'node:test'
import * as jest from 'jest-mock'
import { failuresOf, mustSatisfy, Positive } from 'must-satisfy'
import 'must-satisfy/spies'
import sinon from 'sinon'

const send = (to: string, times: number) => to.repeat(times)

describe('the arguments of a spy are typed', () => {
  it('with sinon', () => {
    const spy = sinon.spy(send)
    spy('Ann', 1)
    mustSatisfy(spy, it => it.wasCalledWith(['Ann', Positive]))
    // @ts-expect-error: the wrong way round
    mustSatisfy(spy, it => it.not.wasCalledWith([1, 'Ann']))
  })

  it('with node:test', () => {
    const spy = mock.fn(send)
    spy('Ann', 1)
    mustSatisfy(spy, it => it.wasCalledWith(['Ann', Positive]))
    // @ts-expect-error: one is missing
    mustSatisfy(spy, it => it.not.wasCalledWith(['Ann']))
  })

  it('with Jest', () => {
    const mailer = { send }
    const spy = jest.spyOn(mailer, 'send')
    mailer.send('Ann', 1)
    mustSatisfy(spy, it => it.wasCalledWith(['Ann', Positive]))
    // @ts-expect-error: text is not positive
    mustSatisfy(spy, it => it.not.wasCalledWith([Positive, 1]))
  })

  it('with Vitest', async () => {
    const vi = await import('@vitest/spy')
    const spy = vi.fn(send)
    spy('Ann', 1)
    mustSatisfy(spy, it => it.wasCalledWith(['Ann', Positive]))
    // @ts-expect-error: one too many
    mustSatisfy(spy, it => it.not.wasCalledWith(['Ann', 1, 1]))
  })
})

describe('a function that nobody spied on', () => {
  it('does not pass for one that was never called', () => {
    const failures = failuresOf(send, it => it.not.wasCalled())
    mustSatisfy(failures, it => it.single().property('message').startsWith('send should be a spy'))
  })
})
