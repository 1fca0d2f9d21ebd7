import { spawnSync } from 'node:child_process'
import { mustSatisfy } from 'must-satisfy'

describe('the examples', () => {
  it('compile against the published types', () => {
    const tsc = require.resolve('typescript/bin/tsc')
    const run = spawnSync(process.execPath, [tsc, '--project', __dirname], { encoding: 'utf8' })
    mustSatisfy(run, it => it.hasFields({ status: 0, stdout: '', stderr: '' }))
  }).timeout(120_000)
})
