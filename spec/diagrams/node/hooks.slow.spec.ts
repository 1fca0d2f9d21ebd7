import crypto from 'node:crypto'
import fs from 'node:fs'
import Module from 'node:module'
import paths, { dirname, sep } from 'node:path'
import urls, { pathToFileURL } from 'node:url'
import threads from 'node:worker_threads'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { expect } from 'chai'
import sinon from 'sinon'
import { hasSoundSyncHooks } from '../../../lib/diagrams/node/import-hook'
import { attachMap, detachMap } from '../../../lib/diagrams/node/source-map-comment'
import { RECORDER } from '../../../lib/diagrams/runtime/protocol'
import { transpile } from '../harness'
import { scratchFolder } from '../scratch'

const COMMONJS = "const { must } = require('must-satisfy')\n"
const MODULE = "import { must } from 'must-satisfy'\nmust(a)"

describe('the hooks, with the parts of Node that cannot be undone replaced', () => {
  const { path, write } = scratchFolder()
  const sandbox = sinon.createSandbox()
  const node = Module as any
  const own = dirname(require.resolve('../../../lib/diagrams/node/register')) + sep
  let undo: (() => void)[]

  function replace(owner: any, key: string, value: unknown) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key)
    undo.unshift(() => (descriptor ? Object.defineProperty(owner, key, descriptor) : delete owner[key]))
    Object.defineProperty(owner, key, { value, configurable: true, writable: true, enumerable: true })
    return value as any
  }

  function load(name: string) {
    for (const file of Object.keys(require.cache)) if (file.startsWith(own)) delete require.cache[file]
    return require(own + name)
  }

  function register(version: string) {
    replace(process.versions, 'node', version)
    load('register')
  }

  beforeEach(() => {
    undo = []
    write('node_modules/must-satisfy/index.js', 'exports.must = (condition, recording) => recording')
    replace(process, 'env', { ...process.env, MUST_SATISFY_CACHE: 'off' })
    replace(node.prototype, '_compile', node.prototype._compile)
    replace(node, 'register', sandbox.spy())
    replace(node, 'registerHooks', sandbox.spy())
    replace(node, 'syncBuiltinESMExports', sandbox.spy())
    replace(Error, 'prepareStackTrace', Error.prepareStackTrace)
    replace(process, 'sourceMapsEnabled', false)
    replace(process, 'setSourceMapsEnabled', sandbox.spy())
    replace(node, 'setSourceMapsSupport', undefined)
    for (const [file, loaded] of Object.entries(require.cache)) {
      if (file.endsWith(`${sep}source-map-support.js`)) replace(loaded!.exports, 'install', sandbox.spy())
    }
  })

  afterEach(() => {
    sandbox.restore()
    undo.forEach(step => step())
  })

  describe('source maps', () => {
    it('are turned on, and no function that formats stack traces or reads files is replaced', () => {
      const before = [Error.prepareStackTrace, fs.promises.readFile, fs.readFileSync]
      register('20.19.0')
      require(write('turned-on.js', `${COMMONJS}must(1)`))
      sinon.assert.calledOnceWithExactly(process.setSourceMapsEnabled as any, true)
      expect([Error.prepareStackTrace, fs.promises.readFile, fs.readFileSync]).to.have.ordered.members(before)
    })

    it("are turned on by the switch that skips dependencies' maps, unless the user has them on", () => {
      const turnOn = replace(node, 'setSourceMapsSupport', sandbox.spy())
      register('24.11.1')
      replace(process, 'sourceMapsEnabled', true)
      register('24.11.1')
      expect(turnOn.args).to.deep.equal([[true]])
    })

    it('cover the lines that did not change too, as coverage needs', () => {
      const code = load('rewrite').rewrite(`${COMMONJS}must(1)`, path('covered.js'))
      expect(JSON.parse(detachMap(code, path('covered.js')).map!.json).mappings).to.match(/^AAAA,/)
    })
  })

  it("calls nothing on the host that a test's stub could see", () => {
    process.env.MUST_SATISFY_CACHE = path('unseen')
    const { rewrite } = load('rewrite')
    write('a.map', JSON.stringify({ version: 3, sources: ['source.js'], names: [], mappings: 'AAAA;AACA,KAAK' }))
    const code = `${COMMONJS}must(1)`
    write('source.js', code)
    const file = path('unseen.js')
    const hosts: any[] = [fs, fs.promises, urls, crypto, Math]
    const isPlainFunction = (owner: any, key: string) =>
      /^[a-z]/.test(key) && typeof Object.getOwnPropertyDescriptor(owner, key)!.value === 'function'
    const spies = [
      ...hosts.flatMap(owner =>
        Object.keys(owner).flatMap(key => (isPlainFunction(owner, key) ? sandbox.spy(owner, key) : [])),
      ),
      ...['basename', 'dirname', 'isAbsolute', 'join', 'relative'].map(key => sandbox.spy(paths as any, key)),
      sandbox.spy(Math, 'random'),
    ]
    const outputs = [1, 2].map(() => rewrite(`${code}\n//# source${'MappingURL'}=a.map`, file))
    expect(spies.filter(spy => spy.called).map(spy => spy.name)).to.deep.equal([])
    expect(outputs[0]).to.include(RECORDER).and.equal(outputs[1])
  })

  describe('source-map-support', () => {
    const FILE = 'node_modules/source-map-support/source-map-support.js'
    const STAND_IN = `const providers = []
      exports.install = options => { if (options?.retrieveSourceMap) providers.unshift(options.retrieveSourceMap) }
      exports.retrieveSourceMap = file => providers.map(provide => provide(file)).find(Boolean) ?? null`
    const ours = (...sources: string[]) => ({ payload: { x_mustSatisfy: true, sources } })
    let maps: any

    beforeEach(() => {
      maps = { ours: ours('webpack://a.js'), theirs: { payload: {} } }
      replace(node, 'findSourceMap', (file: string) => maps[file])
    })
    afterEach(() => delete require.cache[path(FILE)])

    it("gets the hook's maps and no others, if it was installed before the hook", () => {
      const support = require(write(FILE, STAND_IN))
      replace(Error, 'prepareStackTrace', () => 'wrapCallSite')
      register('20.19.0')
      const found = ['ours', 'theirs', 'none'].map(support.retrieveSourceMap)
      expect(found).to.deep.equal([{ url: 'ours', map: maps.ours.payload }, null, null])
    })

    it("is not installed by the hook, and once it is, takes the hook's map before a compiler's", () => {
      register('20.19.0')
      const support = require(write(FILE, STAND_IN))
      expect(support.retrieveSourceMap('ours')).to.equal(null)
      support.install()
      support.install({ retrieveSourceMap: () => ({ map: 'outdated' }) })
      expect(support.retrieveSourceMap('ours').map).to.deep.equal(maps.ours.payload)
    })

    it('gets sources as paths for a path, and as relative URLs for a URL', () => {
      register('20.19.0')
      const support = require(write(FILE, STAND_IN))
      support.install()
      const [file, source] = [path('my out/a.js'), path('my src/a.ts')]
      const names = [file, pathToFileURL(file).href]
      for (const name of names) maps[name] = ours(pathToFileURL(source).href)
      const sources = names.map(name => support.retrieveSourceMap(name).map.sources)
      expect(sources).to.deep.equal([[source], ['../my%20src/a.ts']])
    })

    it('is asked for the map of compiled code that carries none', () => {
      register('20.19.0')
      const source = `type T = 1\n\n${COMMONJS}must(1 as T); later()`
      const file = write('hidden.ts', source)
      const { code, map } = detachMap(transpile(source), file)
      const support = require(write(FILE, STAND_IN))
      maps[file] = ours()
      for (const provided of [map!.json, JSON.parse(map!.json)]) {
        support.install({ retrieveSourceMap: () => ({ url: null, map: provided }) })
        const output = require(`${own}rewrite`).rewrite(code, file)
        const lines = output.slice(0, output.indexOf('later()')).split('\n')
        const position = { line: lines.length, column: lines.at(-1).length }
        expect(output).to.include('1 as T')
        const composed = new TraceMap(detachMap(output, file).map!.json)
        expect(originalPositionFor(composed, position)).to.include({ line: 4, column: 14 })
      }
    })
  })

  describe('require', () => {
    beforeEach(() => register('20.19.0'))

    it('runs a file with recordings', () => {
      expect(require(write('plain.js', 'exports.n = 1'))).to.deep.equal({ n: 1 })
      expect(require(write('a.js', `\ufeff${COMMONJS}module.exports = must(1 > 2)`)).source).to.equal('1 > 2')
    })

    it('parses no file that does not import the library', () => {
      const parse = replace(require('@babel/parser'), 'parse', sandbox.spy(require('@babel/parser').parse))
      require(write('unrelated.js', 'const must = value => value; must(new Set().has(() => 1))'))
      sinon.assert.notCalled(parse)
      require(write('related.js', `${COMMONJS}must(1)`))
      sinon.assert.calledOnce(parse)
    })

    it('leaves a syntax error for Node to report, from the file as it is', () => {
      expect(() => require(write('broken.js', `${COMMONJS}must(1 >)`))).to.throw(SyntaxError, "Unexpected token ')'")
      expect(() => require(write('beside.js', `${COMMONJS}must(1 > 0); a b`)))
        .to.throw(SyntaxError)
        .with.property('stack')
        .that.includes('\nmust(1 > 0); a b\n')
    })

    it('runs a file once, although it throws a syntax error or requires a file that has one', () => {
      const { runs } = require(write('runs.js', 'exports.runs = []'))
      write('invalid.js', `${COMMONJS}must(1); a b`)
      const start = `${COMMONJS}require('./runs').runs.push(must(1).source);`
      expect(() => require(write('throws.js', `${start} JSON.parse('{')`))).to.throw(SyntaxError)
      expect(() => require(write('requires.js', `${start} require('./invalid')`))).to.throw(SyntaxError)
      expect(runs).to.deep.equal(['1', '1'])
    })

    it('runs a file with a broken source map untouched', () => {
      const code = attachMap(`${COMMONJS}module.exports = [must(1)]`, { mappings: 5 })
      expect(require(write('bad-map.js', code))).to.deep.equal([undefined])
    })
  })

  describe('the loader thread', () => {
    const LOADER = pathToFileURL(`${own}loader.mjs`).href
    const registered = (setUp: () => void) => {
      const { args } = node.register
      setUp()
      return args.map(String)
    }

    for (const version of ['20.19.0', '22.15.0']) {
      it(`is started on Node ${version}, and joined again after each loader that someone registers`, () => {
        const args = registered(() => {
          register(version)
          node.register('theirs', 'parent')
        })
        expect(args).to.deep.equal([LOADER, 'theirs,parent', LOADER])
      })
    }

    it('is started from a worker, but not from itself', () => {
      replace(threads, 'isMainThread', false)
      expect(registered(() => register('20.19.0'))).to.deep.equal([])
      replace(threads, 'parentPort', {})
      expect(registered(() => register('20.19.0'))).to.deep.equal([LOADER])
    })

    const loadAs = (url: string, format: string | undefined, source: unknown) =>
      load('loader').load(url, {}, async () => ({ format, source }))

    it('rewrites ES modules, as text or bytes, and TypeScript that Node will strip', async () => {
      expect((await loadAs('file:///a.mjs?query', 'module', Buffer.from(MODULE))).source).to.include(RECORDER)
      expect((await loadAs('file:///a.ts', 'module-typescript', MODULE)).source).to.include(RECORDER)
    })

    it('passes everything else on', async () => {
      const others = [
        ['data:text/javascript,a.js', 'module', MODULE],
        ['file:///node_modules/a.mjs', 'module', MODULE],
        ['file:///a.cjs', 'commonjs', null],
        ['file:///a.js', undefined, MODULE],
        ['file:///a.mjs', 'module', 'must(a)'],
        ['file:///yet-to-be-compiled.ts', 'module', MODULE],
      ] as const
      for (const [url, format, source] of others) {
        expect(await loadAs(url, format, source), url).to.deep.equal({ format, source })
      }
    })

    it('takes an unchanged file from the cache', async () => {
      process.env.MUST_SATISFY_CACHE = path('cache')
      const first = await loadAs('file:///a.mjs', 'module', MODULE)
      replace(require('../../../lib/diagrams/transform'), 'transform', () => ({ code: 'transformed again', map: {} }))
      expect(await loadAs('file:///a.mjs', 'module', MODULE)).to.deep.equal(first)
      expect((await loadAs('file:///a.mjs', 'module', attachMap(MODULE, {}))).source).to.include('transformed again')
    })
  })

  describe('synchronous hooks', () => {
    it('are used only on releases where they leave CommonJS intact', () => {
      const sound = ['22.22.3', '22.23.0', '24.11.1', '25.1.0', '26.0.0']
      const unsound = ['20.20.2', '22.15.9', '22.22.2', '23.11.0', '24.11.0', '25.0.0']
      expect([...sound, ...unsound].filter(hasSoundSyncHooks)).to.deep.equal(sound)
    })

    it('rewrite what is imported, and leave what is required for later', () => {
      register('24.11.1')
      const [{ load }] = node.registerHooks.firstCall.args
      const next = () => ({ format: 'module', source: MODULE })
      expect(load('file:///a.mjs', { conditions: ['require'] }, next).source).to.equal(MODULE)
      expect(load('file:///a.mjs', {}, next).source).to.include(RECORDER)
      expect(require(write('d.js', `${COMMONJS}module.exports = must(2)`)).source).to.equal('2')
      sinon.assert.notCalled(node.register)
    })
  })
})
