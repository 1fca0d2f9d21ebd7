import { expect } from 'chai'
import { type Runner, RUNNERS, runSpecs, withArgs } from './support/runners'
import { nodes } from './support/tools'

const PRELUDE = `import { test } from 'node:test'
import { mustSatisfy, Positive } from 'must-satisfy'
const later = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds, -1))
const check = promise => mustSatisfy(promise, it => it.resolves(value => value.is(Positive)))
const helper = async promise => { await check(promise) }
`

/** The cases of the table in docs/runners.md. */
const CASES = {
  'fails during a later test': "test('a', () => { check(later(5)) }); test('b', () => later(400))",
  'fails at once in the last test': "test('a', () => { check(Promise.resolve(-1)) })",
  'fails after the last test': "test('a', () => { check(later(300)) })",
  'never ends': "test('a', () => { check(new Promise(() => {})) })",
  'is in an async helper': "test('a', () => { helper(later(5)) }); test('b', () => later(400))",
}

const { mocha, parallel, jest, jestWorkers, vitest, node: nodeTest } = RUNNERS
const [during, atOnce, after, never, inHelper] = Object.keys(CASES) as (keyof typeof CASES)[]

const CAUGHT: [Runner, (keyof typeof CASES)[]][] = [
  [mocha, [during, atOnce, after, never]],
  [withArgs(mocha, '--exit'), [during, atOnce, after, never]],
  [withArgs(mocha, '--node-option', 'unhandled-rejections=strict'), [inHelper]],
  [parallel, [during, atOnce]],
  [jest, [during, atOnce, after, inHelper]],
  [jestWorkers, [during, atOnce, inHelper]],
  [vitest, [during, atOnce, inHelper]],
  [nodeTest, [during, atOnce, after, never, inHelper]],
]

for (const node of nodes) {
  describe(`a forgotten await on Node ${node.major}`, () => {
    for (const [runner, cases] of CAUGHT) {
      // With one file, mocha would not start a worker.
      const others = runner === parallel ? { other: `${PRELUDE}test('other', () => {})` } : undefined
      const runTest = (test: string) => runSpecs(runner, { ...others, forgetful: PRELUDE + test }, node)

      for (const name of cases) {
        it(`fails ${runner.name} if the check ${name}`, () => {
          const { status, output } = runTest(CASES[name])
          expect(status, output).to.be.above(0)
          expect(output).to.match(/should be positive, but was -1|Add the missing await/)
          expect(output).to.include(`forgetful.spec.${runner.extension}:4:`)
        })
      }

      it(`leaves ${runner.name} alone if the check holds, or its failure is expected`, () => {
        const { status, output } = runTest(`
          test('a', () => { check(Promise.resolve(1)) })
          test('b', () => check(later(5)).then(() => { throw new Error('it passed') }, () => later(100)))`)
        expect(status, output).to.equal(0)
      })
    }
  })
}
