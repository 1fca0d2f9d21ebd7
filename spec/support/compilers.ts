import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect } from 'chai'

const root = join(__dirname, '../..')

export function itCompilesUnder(compiler: string) {
  const { version } = require(join(root, 'node_modules', compiler, 'package.json'))

  it(`accept and reject what they should under TypeScript ${version}`, () => {
    const tsc = join(root, 'node_modules', compiler, 'bin/tsc')
    const run = spawnSync(process.execPath, [tsc, '--project', join(root, 'spec/types')], { encoding: 'utf8' })
    expect(run.stdout + run.stderr).to.equal('')
    expect(run.status).to.equal(0)
  }).timeout(120_000)
}
