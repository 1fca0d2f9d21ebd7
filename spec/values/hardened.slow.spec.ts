import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const ONLY_EQUAL_TO_THEMSELVES = ['Promise', 'WeakRef', 'iterator', 'generator', 'Blob', 'formatter']

describe('built-ins on a hardened host', () => {
  let folder: string
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'hardened-'))
    buildSync({
      entryPoints: [require.resolve('../../lib')],
      outfile: join(folder, 'lib.cjs'),
      bundle: true,
      platform: 'node',
    })
  })
  after(() => rmSync(folder, { recursive: true }))

  for (const hardening of ['--frozen-intrinsics', 'frozen prototypes', 'replaced constructors']) {
    it(`compare as they do elsewhere: ${hardening}`, () => {
      const flags = hardening.startsWith('--') ? [hardening, '--no-warnings'] : []
      const args = [...flags, join(__dirname, 'fixtures/hardened.cjs'), join(folder, 'lib.cjs'), hardening]
      const verdicts = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
      expect(verdicts).to.include.keys('Map', ...ONLY_EQUAL_TO_THEMSELVES)
      for (const [name, onTwinsAndMisses] of Object.entries(verdicts))
        expect(onTwinsAndMisses, name).to.eql([!ONLY_EQUAL_TO_THEMSELVES.includes(name), false])
    })
  }
})
