import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect } from 'chai'

const root = join(__dirname, '../..')

describe('the published types', function () {
  this.timeout(120_000)

  for (const compiler of ['typescript-5.4', 'typescript', 'typescript-7']) {
    const { version } = require(join(root, 'node_modules', compiler, 'package.json'))

    it(`accept and reject what they should under TypeScript ${version}`, () => {
      const tsc = join(root, 'node_modules', compiler, 'bin/tsc')
      const run = spawnSync(process.execPath, [tsc, '--project', __dirname], { encoding: 'utf8' })
      expect(run.stdout + run.stderr).to.equal('')
      expect(run.status).to.equal(0)
    })
  }
})
