import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { CI, withSettings } from './support'

const fixtures = join(__dirname, 'fixtures')

describe('the stored format', () => {
  for (const format of readdirSync(fixtures)) {
    it(`still accepts the samples of ${format}`, () => {
      expect(() => withSettings(CI, () => require(join(fixtures, format, 'samples.cjs')))).not.to.throw()
    })
  }
})
