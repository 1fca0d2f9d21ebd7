import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect } from 'chai'
import { project } from './support/project'
import { type Runner, RUNNERS, runSpecs, withArgs, withFiles } from './support/runners'
import { nodes } from './support/tools'

const PRELUDE = `import { test } from 'node:test'
import { mustSatisfy, Positive } from 'must-satisfy'
const later = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds, -1))
const check = promise => mustSatisfy(promise, it => it.resolves(value => value.is(Positive)))
const helper = async promise => { await check(promise) }
`

/** The cases of the table in docs/runners.md, without a plugin. */
const CASES = {
  'fails during a later test': "test('a', () => { check(later(5)) }); test('b', () => later(400))",
  'fails at once in the last test': "test('a', () => { check(Promise.resolve(-1)) })",
  'fails after the last test': "test('a', () => { check(later(300)) })",
  'never ends': "test('a', () => { check(new Promise(() => {})) })",
  'is in an async helper': "test('a', () => { helper(later(5)) }); test('b', () => later(400))",
}

const { mocha, parallel, jest, jestWorkers, vitest, node: nodeTest } = RUNNERS
const [during, atOnce, after, never, inHelper] = Object.keys(CASES) as (keyof typeof CASES)[]

const fakeTimers = {
  ...withFiles(jestWorkers, { 'jest.config.json': { testRegex: '\\.spec\\.', fakeTimers: { enableGlobally: true } } }),
  name: 'Jest with workers and global fake timers',
}

const CAUGHT: [Runner, (keyof typeof CASES)[]][] = [
  [mocha, [during, atOnce, after, never]],
  [withArgs(mocha, '--exit'), [during, atOnce, after, never]],
  [withArgs(mocha, '--node-option', 'unhandled-rejections=strict'), [inHelper]],
  [parallel, [during, atOnce]],
  [jest, [during, atOnce, after, inHelper]],
  [jestWorkers, [during, atOnce, inHelper]],
  [fakeTimers, [atOnce]],
  [vitest, [during, atOnce, inHelper]],
  [nodeTest, [during, atOnce, after, never, inHelper]],
]

for (const node of nodes) {
  describe(`a forgotten await on Node ${node.major}`, () => {
    it('waits for a late catch under node --watch, as it does without', async () => {
      const program = `${PRELUDE.replace(/.*node:test'/, '')}const late = check(Promise.resolve(-1))
        await later(5)
        await late.catch(() => console.log('caught'))`
      const child = spawn(node.path, ['--watch', 'late.mjs'], { cwd: project({ 'late.mjs': program }) })
      let output = ''
      for await (const chunk of child.stdout) if (/(?:Completed|Failed) running/.test((output += chunk))) break
      child.kill()
      await once(child, 'exit')
      expect(output).to.match(/caught[^]*Completed running/)
    })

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

      if (runner === fakeTimers) continue

      it(`leaves ${runner.name} alone if the check holds, or its failure is expected`, () => {
        const { status, output } = runTest(`
          test('a', () => { check(Promise.resolve(1)) })
          test('b', () => check(later(5)).then(() => { throw new Error('it passed') }, () => later(100)))`)
        expect(status, output).to.equal(0)
      })
    }
  })
}
