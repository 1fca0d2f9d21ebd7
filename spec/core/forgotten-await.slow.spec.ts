import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from 'chai'

const root = join(__dirname, '../..')

/** Runs real mocha on a spec whose last test has this body. */
function mocha(body: string, ...flags: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'forgotten-'))
  const prelude = `const { mustSatisfy, group } = require(${JSON.stringify(root)})\nconst after = (ms, value) => new Promise(resolve => setTimeout(resolve, ms, value))`
  writeFileSync(join(folder, 'last.spec.js'), `${prelude}\nit('first', () => {})\nit('last', ${body})`)
  try {
    const args = [join(root, 'node_modules/mocha/bin/mocha.js'), ...flags, 'last.spec.js']
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
    return { status, output: stdout + stderr }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

describe("a forgotten await in a mocha run's last test", () => {
  const failing = (ms: number) => `mustSatisfy(after(${ms}, 1), it => it.resolves(n => n.isEqualTo(2)))`
  const cases: [string, string, RegExp, ...string[]][] = [
    ['a block that fails at once', `() => { mustSatisfy(1, async it => it.isEqualTo(2)) }`, /should equal 2/],
    ['a block that fails after the run', `() => { ${failing(100)} }`, /should equal 2/],
    ['a group', `() => { group(async () => { await ${failing(1)} }) }`, /should equal 2/],
    [
      'a block that never ends',
      `() => { mustSatisfy(new Promise(() => {}), it => it.resolves()) }`,
      /last\.spec\.js:4:\d+\) was awaited/,
    ],
    ['a block cut off by --exit', `() => { ${failing(5000)} }`, /Add the missing await/, '--exit'],
    [
      'a failure cut off by --exit',
      `() => { mustSatisfy(1, async it => it.isEqualTo(2)) }`,
      /should equal 2/,
      '--exit',
    ],
    ['a step in a sync block', `() => mustSatisfy(after(1), it => { it.rejects() })`, /UsageError.*still running/],
    [
      'a step in an async block',
      `() => mustSatisfy(after(20), async it => { it.rejects() })`,
      /UsageError.*still running/,
    ],
  ]
  for (const [name, body, output, ...flags] of cases) {
    it(`fails the run for ${name}`, () => {
      const run = mocha(body, ...flags)
      expect(run.output).to.match(output)
      expect(run.status).to.be.above(0)
    })
  }

  it('leaves a run alone in which the block holds, or is awaited later', () => {
    const later = `const late = ${failing(30)}; await after(1); await late.then(() => { throw new Error() }, () => {})`
    const run = mocha(`async () => { ${later}; mustSatisfy(after(20, 1), it => it.resolves(n => n.isEqualTo(1))) }`)
    expect(run.output)
      .to.match(/2 passing/)
      .and.not.match(/must-satisfy|Error/)
    expect(run.status).to.equal(0)
  })
})
