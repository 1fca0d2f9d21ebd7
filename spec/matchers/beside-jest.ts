import { expect } from 'chai'
import { expect as jestExpect } from 'expect'
import sinon from 'sinon'
import { assertThat, AssertionError, extend } from '../../lib'
import { fromMatchers } from '../../lib/matchers'

/** For each matcher, a fresh subject and arguments for which it holds, and for which it fails. */
export type Cases = Record<string, () => { holds?: unknown[]; fails?: unknown[] }>

const errorOf = async (run: () => unknown): Promise<any> => {
  try {
    await run()
  } catch (error) {
    return error
  }
}

/** Runs each matcher of a package through Jest's `expect` and through the bridge. */
export function itAgreesWithJest(prefix: string, matchers: Record<string, any>, cases: Cases) {
  // With a prefix, no other spec meets these methods, and none of them hides one of ours.
  const prefixed = Object.fromEntries(Object.entries(matchers).map(([name, matcher]) => [prefix + name, matcher]))

  before(() => {
    jestExpect.extend(prefixed)
    extend('any', fromMatchers(prefixed) as object)
    // The deprecated matchers say so.
    sinon.stub(console, 'warn')
  })
  after(() => sinon.restore())

  async function both(name: string, isNot: boolean, make: () => unknown[]) {
    const run = (start: (subject: unknown) => any) => {
      const [subject, ...args] = make()
      return errorOf(() => (isNot ? start(subject).not : start(subject))[prefix + name](...args))
    }
    return { theirs: await run(jestExpect), ours: await run(assertThat) }
  }

  it('has cases for all its matchers', () => {
    expect(Object.keys(cases)).to.have.members(Object.keys(matchers))
  })

  for (const name of Object.keys(cases)) {
    it(`${name} holds, fails and negates as in Jest`, async () => {
      for (const kind of Object.keys(cases[name]()) as ('holds' | 'fails')[]) {
        for (const isNot of [false, true]) {
          const { theirs, ours } = await both(name, isNot, () => cases[name]()[kind]!)
          const passes = (kind === 'holds') !== isNot
          expect([theirs === undefined, ours === undefined], `${kind}, not: ${isNot}`).to.deep.equal([passes, passes])
          if (passes) continue
          expect(ours).to.be.instanceOf(AssertionError)
          expect(ours.message).not.to.match(/matcher threw|looking for the reason|\\u001b/)
          expect(ours.message, "the matcher's message").to.match(/^.*\n {2}\S/)
        }
      }
    })
  }

  it('agrees on subjects that are of no use to most matchers', async () => {
    for (const name of Object.keys(cases)) {
      for (const subject of [null, 7]) {
        for (const isNot of [false, true]) {
          const make = () => [subject, ...Object.values(cases[name]())[0].slice(1)]
          const { theirs, ours } = await both(name, isNot, make)
          expect(ours === undefined, `${name} on ${subject}, not: ${isNot}`).to.equal(theirs === undefined)
        }
      }
    }
  })
}
