import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { bundledLibrary } from './bundled'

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
  const library = bundledLibrary()

  for (const [name, ending] of Object.entries(ENDINGS)) {
    it(name, () => {
      const args = ['--max-old-space-size=256', join(__dirname, 'fixtures/limits.cjs'), library(), name]
      expect(execFileSync(process.execPath, args, { encoding: 'utf8' })).to.match(ending)
    })
  }
})
