import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { audit, listingOf, node, project } from './support'

const run = (source: string) => audit(project({ 'a.test.js': source }), node('a.test.js'))

describe('must-satisfy audit', () => {
  it('exits with 0 when there is nothing to list', async () => {
    expect(await run('assertThat(1).is(Odd)')).to.deep.equal({
      code: 0,
      stdout: '\nNothing to list. 1 check ran.\n',
      stderr: '',
    })
  })

  it('lists entries by kind, and exits with 1', async () => {
    const { code, stdout } = await run(`assertThat(1).isCloseTo(0.3, 2)
for (const n of []) assertThat(n).is(Odd)
for (const n of []) assertThat(n).is(Odd) // audit-ok: no rows yet`)
    expect(code).to.equal(1)
    expect(stdout).to.equal(`
Checks that never ran (1)

  a.test.js:2:21
    assertThat(n).is(Odd)
    It is in a loop over nothing. Check that there are elements, or use each(…), which fails on an empty list.

Bounds that hold for anything near (1)

  a.test.js:1:1
    assertThat(1).isCloseTo(0.3, 2)
    isCloseTo allows 0.3 to be off by 2, so 0 would do too. The second argument is a distance, not a number of digits. Make it smaller.

2 entries, and 1 silenced. 1 check ran. To keep a check as it is, add // audit-ok: reason
`)
  })

  it('cuts long source text, and shows its control characters as text', async () => {
    const { stdout } = await run(`must(true); if (!must) assertThat(['\x1B[2J']).isEqualTo('${'x'.repeat(500)}')`)
    expect(stdout).to.contain("assertThat(['\\x1b[2J'])").and.to.contain('xx…\n').and.not.to.contain('\x1B')
  })

  it('lists nothing after a failed command, and exits with its code', async () => {
    expect(await run('assertThat(1).is(Odd); process.exit(7); assertThat(1).is(Odd)')).to.deep.equal({
      code: 7,
      stdout: '',
      stderr: 'The command failed with exit code 7. Only a green run can be audited.\n',
    })
  })

  it('gives no clean result for a command that runs no check', async () => {
    const { code, stdout, stderr } = await run('if (!Date.now()) assertThat(1).is(Odd)')
    expect([code, stdout]).to.deep.equal([2, ''])
    expect(stderr).to.contain('ran no check of must-satisfy')
  })

  const refusals: [string[], number, string][] = [
    [[], 2, 'Name the command that runs the tests'],
    [['--json', '--'], 2, 'Name the command that runs the tests'],
    [['--jsno', '--', 'mocha'], 2, 'There is no option --jsno.'],
    [['--', 'no-such-runner'], 127, 'There is no command no-such-runner.\n'],
    [['npm test'], 127, 'Give its words without quotes.'],
    [['--', './a.test.js'], 126, './a.test.js could not be started'],
  ]
  for (const [args, code, message] of refusals) {
    it(`refuses: ${args.join(' ')}`, async () => {
      const result = await audit(project({ 'a.test.js': '' }), args)
      expect(result).to.include({ code, stdout: '' })
      expect(result.stderr).to.contain(message)
    })
  }

  it('explains itself', async () => {
    const { code, stdout } = await audit('.', ['--help'])
    expect(code).to.equal(0)
    expect(stdout).to.contain('Usage: must-satisfy audit [--json] -- <test command>')
  })

  for (const ending of ['', 'process.exit(3)', "process.kill(process.pid, 'SIGKILL')"]) {
    it(`leaves no notes behind: ${ending}`, async () => {
      const folder = project({
        'a.test.js': `must(true); require('fs').writeFileSync('notes', process.env.MUST_SATISFY_AUDIT); ${ending}`,
      })
      const { code } = await audit(folder, node('a.test.js'))
      expect(code).to.equal(ending === '' ? 0 : ending.includes('exit') ? 3 : 137)
      expect(existsSync(readFileSync(join(folder, 'notes'), 'utf8'))).to.equal(false)
    })
  }

  describe('gives no clean result for a file', () => {
    it('that was compiled with no source map', async () => {
      const { code, entries, problems } = await listingOf({
        'run.js': `require.extensions['.ts'] = (module, path) => module._compile('\\n\\nassertThat(1).is(Odd)', path)
          require('./a.ts')`,
        'a.ts': 'assertThat(1 as number).is(Odd)',
      })
      expect([code, entries]).to.deep.equal([2, []])
      expect(problems[0]).to.match(/^a\.ts could not be audited\..* Turn source maps on/)
    })

    it('whose lines have moved, though some checks are alike', async () => {
      const source = 'assertThat(1).is(Odd)\n'.repeat(4)
      const { entries, problems } = await listingOf({
        'run.js': `require.extensions['.ts'] = (module, path) => module._compile(${JSON.stringify(source)}, path)
          require('./a.ts')`,
        'a.ts': `type Id = number\n${source}`,
      })
      expect([entries.length, problems.length]).to.deep.equal([0, 1])
    })

    it('that changed during the run', async () => {
      const { code, stdout } = await run("must(true); require('fs').writeFileSync(__filename, '\\n')")
      expect(code).to.equal(2)
      expect(stdout).to.contain('It changed during the run').and.to.contain('The audit is incomplete')
    })

    it('that cannot be parsed', async () => {
      const { problems } = await listingOf({ 'a.js': "must(true); require('fs').writeFileSync(__filename, '}')" })
      expect(problems[0]).to.contain('a.js could not be audited. Unexpected token')
    })
  })
})
