import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { CI, withSettings } from './support'

const fixtures = join(__dirname, 'fixtures')

describe('the stored format', function () {
  // The samples load several large libraries.
  this.timeout(60_000)

  // A computed value of Vue shows a counter that all earlier specs have moved on.
  before(() => {
    for (const path of Object.keys(require.cache)) if (/node_modules.@?vue\b/.test(path)) delete require.cache[path]
  })

  for (const format of readdirSync(fixtures)) {
    for (const samples of readdirSync(join(fixtures, format)).filter(name => name.endsWith('.cjs'))) {
      it(`still accepts ${samples} of ${format}`, () => {
        expect(() => withSettings(CI, () => require(join(fixtures, format, samples)))).not.to.throw()
      })
    }
  }
})
