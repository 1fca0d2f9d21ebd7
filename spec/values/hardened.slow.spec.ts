import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { bundledLibrary } from '../compare/bundled'

const ONLY_EQUAL_TO_THEMSELVES = ['Promise', 'WeakRef', 'iterator', 'generator', 'Blob', 'formatter']

describe('built-ins on a hardened host', () => {
  const library = bundledLibrary()

  for (const hardening of ['--frozen-intrinsics', 'frozen prototypes', 'replaced constructors']) {
    it(`compare as they do elsewhere: ${hardening}`, () => {
      const flags = hardening.startsWith('--') ? [hardening, '--no-warnings'] : []
      const args = [...flags, join(__dirname, 'fixtures/hardened.cjs'), library(), hardening]
      const verdicts = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
      expect(verdicts).to.include.keys('Map', ...ONLY_EQUAL_TO_THEMSELVES)
      for (const [name, onTwinsAndMisses] of Object.entries(verdicts))
        expect(onTwinsAndMisses, name).to.eql([!ONLY_EQUAL_TO_THEMSELVES.includes(name), false])
    })
  }
})
