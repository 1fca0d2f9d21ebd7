import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect } from 'chai'

const root = join(__dirname, '../..')
const run = (command: string, ...args: string[]) => spawnSync(command, args, { cwd: root, encoding: 'utf8' })

describe('the demo', () => {
  it('passes on real input, shows a report, says that it is on purpose, and exits 0', () => {
    const { status, stdout, stderr } = run('npm', 'run', '--silent', 'demo')
    expect(stderr).to.equal('')
    expect(stdout).to.match(/5 passing[^]*fails on purpose[^]*1 failing/)
    expect(stdout).to.match(/pins each of its \d{3,} packages/)
    expect(stdout).to.include('AssertionError: 2 checks failed on body')
    expect(stdout).to.match(/1\) body\.release\.version should have the major version 5, but was "9\.\d+\.\d+"/)
    expect(stdout).to.include('.license should be "BSD-2-Clause", but was "BSD-3-Clause"')
    expect(stdout).to.include('(spec/demo/failing.spec.ts:19:37)').and.include('(spec/demo/failing.spec.ts:20:17)')
    expect(stdout).to.match(/That failure was on purpose\. The demo ran as it should\.\n$/)
    expect(status).to.equal(0)
  })

  it('compiles', () => {
    const { status, stdout } = run(process.execPath, require.resolve('typescript/bin/tsc'), '--project', 'spec/demo')
    expect(stdout).to.equal('')
    expect(status).to.equal(0)
  })
})
