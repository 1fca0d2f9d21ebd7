import Module from 'node:module'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { load } from '../../../lib/diagrams/node/loader'
import { hookRequire } from '../../../lib/diagrams/node/require-hook'
import { rewrite, rewriteModule } from '../../../lib/diagrams/node/rewrite'
import '../../../lib/diagrams/runtime/recorder'
import { scratchFolder } from '../scratch'

const CHECK = "import { must } from 'must-satisfy'\nmust(a > b)\n"

describe('what the hook hands to Node', () => {
  const { path, write } = scratchFolder()
  const urlOf = (name: string) => pathToFileURL(path(name)).href

  it('is an ES module with its checks recorded, from text or from bytes', async () => {
    for (const source of [CHECK, Buffer.from(CHECK)]) {
      const loaded = { format: 'module', source } as const
      const rewritten = rewriteModule(urlOf('a.mjs'), loaded)
      expect(rewritten.source).to.include('$ms').and.include('sourceMappingURL')
      expect(await load(urlOf('a.mjs'), {} as never, () => loaded)).to.deep.equal(rewritten)
    }
  })

  it('is what was loaded, for CommonJS, a dependency, a module that is no file and one with no check', async () => {
    for (const [url, loaded] of [
      [urlOf('a.cjs'), { format: 'commonjs', source: CHECK }],
      [urlOf('a.mjs'), { format: 'module' }],
      [urlOf('node_modules/a/a.mjs'), { format: 'module', source: CHECK }],
      ['data:text/javascript,a.mjs', { format: 'module', source: CHECK }],
      [urlOf('a.mjs'), { format: 'module', source: "import 'must-satisfy'" }],
    ] as const) {
      expect(rewriteModule(url, loaded), url).to.equal(loaded)
      expect(await load(url, {} as never, () => loaded), url).to.equal(loaded)
    }
  })

  it('is unchanged TypeScript while a compiler is still ahead of it', () => {
    expect(rewrite(CHECK, path('a.ts'), 'module')).to.equal(undefined)
    expect(rewrite(CHECK, path('a.ts'), 'module-typescript')).to.include('$ms')
  })

  it('is a required file with its checks recorded', () => {
    const file = write('b.cjs', "module.exports = () => require('must-satisfy').must(a > b)")
    const prototype = Module.prototype as any
    const { _compile } = prototype
    const { cache } = require
    // The hook would otherwise join the source-map-support of this very run.
    const loaded = Object.entries(cache).filter(([name]) => name.includes('source-map-support.js'))
    for (const [name] of loaded) delete cache[name]
    try {
      hookRequire()
      expect(String(require(file))).to.include('$ms')
    } finally {
      prototype._compile = _compile
      Object.assign(cache, Object.fromEntries(loaded))
    }
  })
})
