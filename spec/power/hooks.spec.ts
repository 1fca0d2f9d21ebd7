import { promises } from 'node:fs'
import Module from 'node:module'
import { dirname, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runInThisContext } from 'node:vm'
import { expect } from 'chai'
import sinon from 'sinon'
import { hasSoundSyncHooks } from '../../lib/power/import-hook'
import { RECORDER } from '../../lib/power/protocol'
import { attachMap, detachMap } from '../../lib/power/source-map-comment'
import diagrams from '../../lib/power/vite'
import { transpile } from './harness'
import { scratchFolder } from './scratch'

const COMMONJS = "const { must } = require('must-satisfy')\n"
const MODULE = "import { must } from 'must-satisfy'\nmust(a)"

describe('the hooks, with the parts of Node that cannot be undone replaced', () => {
  const { path, write } = scratchFolder()
  const sandbox = sinon.createSandbox()
  const node = Module as any
  const own = dirname(require.resolve('../../lib/power/register')) + sep
  let undo: (() => void)[]

  function replace(owner: any, key: string, value: unknown) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key)
    undo.unshift(() => (descriptor ? Object.defineProperty(owner, key, descriptor) : delete owner[key]))
    Object.defineProperty(owner, key, { value, configurable: true, writable: true, enumerable: true })
    return value as any
  }

  function load(name: string) {
    for (const stateful of [
      'register',
      'loader',
      'rewrite',
      'commonjs-hook',
      'import-hook',
      'read-hook',
      'stack-traces',
      'columns',
    ]) {
      delete require.cache[`${own}${stateful}.ts`]
    }
    return require(own + name)
  }

  function register(version: string) {
    replace(process.versions, 'node', version)
    load('register')
  }

  beforeEach(() => {
    undo = []
    write('node_modules/must-satisfy/index.js', 'exports.must = (condition, recording) => recording')
    replace(process, 'env', { ...process.env, MUST_SATISFY_CACHE: 'off', NODE_V8_COVERAGE: '' })
    replace(node.prototype, '_compile', node.prototype._compile)
    replace(node, 'register', sandbox.spy())
    replace(node, 'registerHooks', sandbox.spy())
    replace(node, 'syncBuiltinESMExports', sandbox.spy())
    replace(Error, 'prepareStackTrace', Error.prepareStackTrace)
    replace(promises, 'readFile', promises.readFile)
    replace(process, 'moduleLoadList', [])
    replace(process, 'execArgv', [])
    replace(process, 'sourceMapsEnabled', false)
    replace(process, 'setSourceMapsEnabled', sandbox.spy())
    replace(node, 'setSourceMapsSupport', undefined)
    for (const [file, loaded] of Object.entries(require.cache)) {
      if (file.endsWith(`${sep}source-map-support.js`)) replace(loaded!.exports, 'install', sandbox.spy())
    }
  })

  afterEach(() => undo.forEach(step => step()))

  describe('require', () => {
    beforeEach(() => register('20.19.0'))

    it('runs a file with recordings, and turns source maps on only for what a compiler wrote', () => {
      expect(require(write('plain.js', 'exports.n = 1'))).to.deep.equal({ n: 1 })
      expect(require(write('a.js', `\ufeff${COMMONJS}module.exports = must(1 > 2)`)).source).to.equal('1 > 2')
      sinon.assert.notCalled(process.setSourceMapsEnabled as any)
      require(write('compiled.js', transpile(`${COMMONJS}must(1)`)))
      sinon.assert.calledWith(process.setSourceMapsEnabled as any, true)
    })

    it("prefers the switch that skips dependencies' maps, and leaves the user's setting as it is", () => {
      const turnOn = replace(node, 'setSourceMapsSupport', sandbox.spy())
      require(write('b.js', transpile(`${COMMONJS}must(1)`)))
      replace(process, 'sourceMapsEnabled', true)
      require(write('c.js', transpile(`${COMMONJS}must(1)`)))
      expect(turnOn.args).to.deep.equal([[true]])
    })

    it('falls back on a source map where there is no formatter of stack traces', () => {
      replace(Error, 'prepareStackTrace', undefined)
      require(write('unformatted.js', `${COMMONJS}must(1)`))
      sinon.assert.calledWith(process.setSourceMapsEnabled as any, true)
    })

    it('keeps the columns of a file that is loaded again, with or without recordings', () => {
      const stackAfter = (start: string) => {
        const file = write('again.js', `${COMMONJS}${start}; module.exports = new Error().stack`)
        delete require.cache[file]
        return require(file)
      }
      expect(stackAfter('must(1 > 2)')).to.include('again.js:2:31)')
      expect(stackAfter('Math.max(1, 2, 3)')).to.include('again.js:2:37)')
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

    it("hands source-map-support the hook's maps and no others", () => {
      const support = require('@cspotcode/source-map-support')
      replace(Error, 'prepareStackTrace', () => 'wrapCallSite')
      require(write('first.js', ''))
      support.install.resetHistory()
      replace(Error, 'prepareStackTrace', () => 'unknown')
      require(write('second.js', ''))
      sinon.assert.notCalled(support.install)

      replace(Error, 'prepareStackTrace', () => 'wrapCallSite')
      require(write('third.js', ''))
      const maps: any = { ours: { payload: { x_mustSatisfy: true } }, theirs: { payload: {} } }
      replace(node, 'findSourceMap', (file: string) => maps[file])
      const found = ['ours', 'theirs', 'none'].map(support.install.firstCall.args[0].retrieveSourceMap)
      expect(found).to.deep.equal([{ url: 'ours', map: maps.ours.payload }, null, null])
    })
  })

  it('give JavaScript a source map under coverage', () => {
    process.env.NODE_V8_COVERAGE = 'coverage'
    const code = load('rewrite').rewrite(`${COMMONJS}must(1)`, path('covered.js'), 'require')
    expect(JSON.parse(detachMap(code, path('covered.js')).map!.json).mappings).to.match(/^AAAA,/)
    sinon.assert.calledWith(process.setSourceMapsEnabled as any, true)
  })

  describe('reading on Node 20', () => {
    const readAsLoader = runInThisContext('(promises, url) => promises.readFile(url)', 'node:internal/modules/esm/load')

    it('rejects for a module that is missing', async () => {
      register('20.19.0')
      const reading = readAsLoader(promises, pathToFileURL(path('missing.mjs')))
      expect(await reading.catch((error: any) => error.code)).to.equal('ENOENT')
    })

    it("rewrites a module for Node's loader, and for nobody else", async () => {
      register('20.19.0')
      const [url, plain] = [write('read.mjs', MODULE), write('plain.mjs', 'must(a)')].map(file => pathToFileURL(file))
      const { prepareStackTrace, stackTraceLimit } = Error
      expect(await readAsLoader(promises, plain)).to.deep.equal(Buffer.from('must(a)'))
      expect(await promises.readFile(url)).to.deep.equal(Buffer.from(MODULE))
      expect(await promises.readFile(path('read.mjs'), 'utf8')).to.equal(MODULE)
      expect({ ...Error, prepareStackTrace: Error.prepareStackTrace }).to.include({
        prepareStackTrace,
        stackTraceLimit,
      })
      expect(await readAsLoader(promises, url)).to.include(RECORDER)
    })
  })

  describe('the loader thread', () => {
    const LOADER = pathToFileURL(`${own}loader.mjs`).href
    const registered = (setUp: () => void) => {
      const { args } = node.register
      setUp()
      return args.map(String)
    }

    it('is not started on Node 20', () => expect(registered(() => register('20.19.0'))).to.deep.equal([]))

    it('is joined on Node 20 after each loader that someone registers', () => {
      const args = registered(() => {
        register('20.19.0')
        node.register('theirs', 'parent')
      })
      expect(args).to.deep.equal(['theirs,parent', LOADER])
    })

    const signs = {
      'has been registered': () => replace(process, 'moduleLoadList', ['NativeModule internal/modules/esm/hooks']),
      'is on the command line': () => replace(process, 'execArgv', ['--loader', 'theirs']),
      'is in NODE_OPTIONS': () => (process.env.NODE_OPTIONS = '--experimental-loader=theirs'),
    }
    for (const [sign, give] of Object.entries(signs)) {
      it(`is joined on Node 20 if another loader ${sign}`, () => {
        give()
        expect(registered(() => register('20.19.0'))).to.deep.equal([LOADER])
      })
    }

    it('is started on later releases whose synchronous hooks are unsound', () => {
      expect(registered(() => register('22.15.0'))).to.deep.equal([LOADER])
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
      replace(require.cache[`${own}compile.ts`], 'exports', { compile: () => 'compiled again' })
      expect(await loadAs('file:///a.mjs', 'module', MODULE)).to.deep.equal(first)
      expect((await loadAs('file:///a.mjs', 'module', attachMap(MODULE, {}))).source).to.equal('compiled again')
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

describe('the Vite plugin', () => {
  const plugin = diagrams() as any

  it('transforms a script, with a source map and an import that it resolves to the recorder', () => {
    const { code, map } = plugin.transform(MODULE, '/a.ts?v=1')
    expect(JSON.parse(map).mappings).not.to.be.empty
    expect(plugin.resolveId(/^import "(.*?)"/.exec(code)![1])).to.match(/\/browser\/recorder\.mjs$/)
  })

  it('imports the recorder after a hashbang and pragmas, on a line that exists', () => {
    const { code } = plugin.transform(`#!/usr/bin/env node\n/** @jsx h */\n${MODULE}`, '/a.jsx')
    expect(code.split('\n')[2]).to.match(/^import "virtual:.*";import \{ must \}/)
  })

  it('leaves other files and imports to Vite', () => {
    expect(plugin.transform(MODULE, '/a.vue')).to.equal(null)
    expect(plugin.transform(`${MODULE} syntax error`, '/a.ts')).to.equal(null)
    expect(plugin.resolveId('must-satisfy')).to.equal(null)
  })
})
