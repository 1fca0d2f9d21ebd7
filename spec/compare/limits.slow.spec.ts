import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const ENDINGS = {
  'levels at the limit': /^holds/,
  'levels past the limit': /^UsageError: .*more than 1,000,000 levels/,
  'two endless getters': /^UsageError: .*getters that make a new object.*defineEquality/,
  'an endless getter among members': /^UsageError: .*getters that make a new object/,
  'elements at the limit': /^holds/,
  'an endless generator': /^UsageError: .*more than 10,000,000 elements/,
}

describe('the limits, with 256 MB of heap', function () {
  this.timeout(120_000)
  let folder: string
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'limits-'))
    buildSync({
      entryPoints: [require.resolve('../../lib')],
      outfile: join(folder, 'lib.cjs'),
      bundle: true,
      platform: 'node',
    })
  })
  after(() => rmSync(folder, { recursive: true }))

  for (const [name, ending] of Object.entries(ENDINGS)) {
    it(name, () => {
      const args = ['--max-old-space-size=256', join(__dirname, 'fixtures/limits.cjs'), join(folder, 'lib.cjs'), name]
      expect(execFileSync(process.execPath, args, { encoding: 'utf8' })).to.match(ending)
    })
  }
})
