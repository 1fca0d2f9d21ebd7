import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { transpile } from './harness'
import { installInto } from './install'
import { scratchFolder } from './scratch'

const MOCHA = 'node_modules/mocha/bin/mocha.js'
const HOOK = ['--require', 'must-satisfy/register']
const IMPORTED_HOOK = ['--import', 'must-satisfy/register']
const VITEST = 'node_modules/vitest/vitest.mjs'
const TS_NODE = ['--require', 'ts-node/register']
const IMPORT = "import { group, must, mustSatisfy } from 'must-satisfy'"
const REQUIRE = "const { group, must, mustSatisfy } = require('must-satisfy')"

/** Three failures in one report. The second and third stand behind transformed code on their line. */
const checks = (cast: string) => `const limit = 9, message = { id: 7 }, total = 40
const check = () => group(() => {
  mustSatisfy(message, it => it.has(m => m.id > limit)); mustSatisfy(total, it => it.isEqualTo(1)); must(total${cast} >= 42)
})`

function expectReport(output: string, file: string, cast = '', mustAt = 'must(total') {
  const line = checks(cast).split('\n')[2]
  const at = (text: string) => `${file}:4:${line.indexOf(text) + 1})`
  const gap = ' '.repeat(cast.length)
  expectDiagram(output, ['m.id > limit', '| |  | |', '| 7  | 9', '|    false', '{ id: 7 }'])
  expectDiagram(output, [`total${cast} >= 42`, `|    ${gap} |`, `40   ${gap} false`])
  expect(output).to.include('total should equal 1').and.include(at('isEqualTo')).and.include(at(mustAt))
}

function expectDiagram(output: string, lines: string[]) {
  const margin =
    output
      .split('\n')
      .find(line => line.trim() === lines[0])
      ?.search(/\S/) ?? 0
  expect(output).to.include(lines.map(line => `${' '.repeat(margin)}${line}\n`).join(''))
}

describe('diagrams in a real process', function () {
  this.timeout(60_000)
  const { path, write } = scratchFolder()

  const run = (...parameters: string[]) => runWith({}, ...parameters)

  function runWith(variables: object, ...parameters: string[]) {
    const env = { PATH: process.env.PATH, NO_COLOR: '1', ...variables }
    return new Promise<string>(resolve =>
      execFile(process.execPath, parameters, { cwd: path(), env }, (_, out, errors) => resolve(out + errors)),
    )
  }

  const spec = (name: string, header: string, cast = '') =>
    write(name, `${header}\n${checks(cast)}\nit('fails', check)`)
  const script = (name: string, header: string, cast = '') => write(name, `${header}\n${checks(cast)}\ncheck()`)

  before(() => {
    installInto(path())
    write('package.json', '{}')
    write('esm/package.json', '{ "type": "module" }')
    const compilerOptions = { target: 'es2019', lib: ['es2022'], module: 'nodenext', strict: true, skipLibCheck: true }
    write('tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, rootDir: '.', types: ['mocha'] } }))
  })

  describe('under mocha', () => {
    it('are drawn for CommonJS, the same from the cache, and leak no global', async () => {
      spec('common.js', REQUIRE)
      expectReport(await run(MOCHA, ...HOOK, '--check-leaks', 'common.js'), 'common.js')
      expectReport(await run(MOCHA, ...HOOK, 'common.js'), 'common.js')
    })

    for (const file of ['esm/module.js', 'module.mjs']) {
      it(`are drawn for ${file}`, async () => {
        spec(file, IMPORT)
        expectReport(await run(MOCHA, ...HOOK, file), file)
      })
    }

    it('are drawn in parallel workers', async () => {
      spec('parallel.mjs', IMPORT)
      expectReport(await run(MOCHA, ...HOOK, '--parallel', '--jobs', '2', 'parallel.mjs'), 'parallel.mjs')
    })

    it('are drawn for TypeScript whose types ts-node checks, in either order of the flags', async () => {
      const narrowing = `\nexport const length = (text?: string): number => { must(text !== undefined); return text.length }`
      write('typed.ts', `${IMPORT}\n${checks(' as number')}\nit('fails', check)${narrowing}`)
      const outputs = await Promise.all([
        run(MOCHA, ...HOOK, ...TS_NODE, 'typed.ts'),
        run(MOCHA, ...TS_NODE, ...HOOK, 'typed.ts'),
      ])
      // Hook or no hook, TypeScript's map puts the call of an imported function at its parenthesis.
      for (const output of outputs) expectReport(output, 'typed.ts', ' as number', '(total as')
    })

    it('keep the columns of JavaScript while ts-node formats the stack traces', async () => {
      spec('beside.js', REQUIRE)
      spec('beside.mjs', IMPORT)
      const files = ['beside.js', 'beside.mjs']
      const outputs = await Promise.all(files.map(file => run(MOCHA, ...HOOK, ...TS_NODE, file)))
      outputs.forEach((output, index) => expectReport(output, files[index]))
    })

    it('keep the columns of JavaScript while Node follows the source map of another file', async () => {
      write('compiled.js', transpile(`${IMPORT}\nmust(1 < 2)`))
      spec('mixed.js', `${REQUIRE}; require('./compiled')`)
      expectReport(await run(MOCHA, ...HOOK, 'mixed.js'), 'mixed.js')
    })

    it('come with the differences of a failed ===', async () => {
      const test = `const a = { zip: '3011' }, b = { zip: '3012' }, text = 'x'.repeat(500)
        it('objects', () => must(a === b))
        it('text', () => mustSatisfy(text + 'near', it => it.has(t => t === text + 'miss')))`
      write('differences.js', `${REQUIRE}\n${test}`)
      expect(await run(MOCHA, ...HOOK, 'differences.js'))
        .to.match(/\.zip .*"3012".*"3011"/)
        .and.match(/xnear/)
        .and.match(/xmiss/)
    })

    it('are those that the manual shows', async () => {
      const page = readFileSync(join(__dirname, '../../docs/diagrams.md'), 'utf8')
      const examples = [...page.matchAll(/```js\n([^`]*)```\n\n```text\n([^`]*)\n```/g)]
      expect(examples).to.have.length(page.split('```text').length - 1).and.not.be.empty
      write('manual.js', [REQUIRE, ...examples.map(([, code]) => `it('fails', () => {\n${code}})`)].join('\n'))
      const output = await run(MOCHA, ...HOOK, 'manual.js')
      for (const [, , shown] of examples) expectDiagram(output, shown.split('\n'))
    })
  })

  describe('under node --import', () => {
    for (const [file, header] of Object.entries({ 'script.cjs': REQUIRE, 'esm/script.js': IMPORT })) {
      it(`are drawn for ${file}`, async () => {
        script(file, header)
        expectReport(await run(...IMPORTED_HOOK, file), file)
      })
    }

    it('are drawn for an imported helper, whose text the test can still read', async () => {
      write('helper.mjs', `${IMPORT}\n${checks('')}\nexport { check }`)
      const main = `import { readFile } from 'node:fs/promises'; import { check } from './helper.mjs'
        console.log('as typed:', String(await readFile(new URL('helper.mjs', import.meta.url))).endsWith('{ check }'))
        check()`
      const output = await run(...IMPORTED_HOOK, write('reading.mjs', main))
      expectReport(output, 'helper.mjs')
      expect(output).to.include('as typed: true')
    })

    it('are drawn beside another loader, registered before or after', async () => {
      script('loaded.mjs', IMPORT)
      write('idle.mjs', 'export const load = (url, context, next) => next(url, context)')
      write('other.mjs', "import { register } from 'node:module'; register('./idle.mjs', import.meta.url)")
      const [ours, other] = [
        ['--import', 'must-satisfy/register'],
        ['--import', './other.mjs'],
      ]
      const orders = [
        [...ours, ...other],
        [...other, ...ours],
        ['--loader', './idle.mjs', ...ours],
        ['--loader', './idle.mjs', ...HOOK],
      ]
      for (const output of await Promise.all(orders.map(flags => run(...flags, 'loaded.mjs')))) {
        expectReport(output, 'loaded.mjs')
      }
    })

    it('leave the columns of other lines as they are', async () => {
      write('columns.cjs', `${REQUIRE}\nmust(1 < 2)\n  ;[0].map(() => { throw new Error('later') })\nmust(2 < 3)`)
      for (const flags of [[], ['--enable-source-maps']]) {
        expect(await run(...flags, '--import', 'must-satisfy/register', 'columns.cjs')).to.include('columns.cjs:3:26')
      }
    })

    for (const [file, header] of Object.entries({ 'thrown.cjs': REQUIRE, 'thrown.mjs': IMPORT })) {
      it(`leave the place of an uncaught error in ${file} as it is`, async () => {
        write(file, `${header}\nconst fail = () => null.a\nmust(1 < 2); must([fail()].length > 0)`)
        const [hooked, plain] = await Promise.all([run(...IMPORTED_HOOK, file), run(file)])
        expect(hooked).to.include(`${file}:2\nconst fail = () => null.a\n`)
        for (const output of [hooked, plain]) expect(output).to.include(`${file}:2:25`).and.include(`${file}:3:20`)
      })

      it(`leave a syntax error in ${file} as it is`, async () => {
        write(`broken-${file}`, `${header}\nmust(1 < 2); a b`)
        expect(await run(...IMPORTED_HOOK, `broken-${file}`)).to.match(/:2\nmust\(1 < 2\); a b\n {15}\^\n/)
      })
    }

    it('make no difference to a test that stubs or spies on fs', async () => {
      write('stubbed.mjs', `${IMPORT}\nmust(1 < 2); export default 'the file'`)
      write('spied.cjs', `${REQUIRE}\nmust(1 < 2)`)
      const main = `import fs from 'node:fs'; import { createRequire } from 'node:module'; import 'must-satisfy'
        const real = { ...fs }, seen = []
        fs.readFileSync = () => 'export default "the stub"'
        console.log((await import('./stubbed.mjs')).default)
        for (const [name, original] of Object.entries(real)) {
          if (name.endsWith('Sync')) fs[name] = (...args) => (seen.push(name + ' ' + args[0]), original(...args))
        }
        createRequire(import.meta.url)('./spied.cjs')
        console.log(seen.join())`
      write('stubbing.mjs', main)
      const [hooked, plain] = await Promise.all([run(...IMPORTED_HOOK, 'stubbing.mjs'), run('stubbing.mjs')])
      // From Node 24 on, Node itself reads an ES module through the stub.
      expect(hooked)
        .to.equal(plain)
        .and.match(/^the (file|stub)\n/)
        .and.include('spied.cjs')
    })

    it('come from a cache that was filled before the package was installed again', async () => {
      script('reinstalled.cjs', REQUIRE)
      const entries = async () => {
        expectReport(
          await runWith({ MUST_SATISFY_CACHE: 'kept' }, ...IMPORTED_HOOK, 'reinstalled.cjs'),
          'reinstalled.cjs',
        )
        return readdirSync(path('kept')).map(name => statSync(path('kept', name)).mtimeMs)
      }
      const first = await entries()
      const hook = 'node_modules/must-satisfy/dist/register.cjs'
      write(hook, readFileSync(path(hook), 'utf8'))
      expect(await entries())
        .to.deep.equal(first)
        .and.have.length(1)
      write(hook, `${readFileSync(path(hook), 'utf8')}\n// another release`)
      expect(await entries()).not.to.deep.equal(first)
    })

    it("are drawn behind ts-node's loader, which comes before or after", async () => {
      script('esm/loaded.ts', IMPORT, ' as number')
      write('ts-node.mjs', "import { register } from 'node:module'; register('ts-node/esm', import.meta.url)")
      for (const flags of [
        ['--loader', 'ts-node/esm', ...IMPORTED_HOOK],
        [...IMPORTED_HOOK, '--import', './ts-node.mjs'],
      ]) {
        const output = await runWith({ TS_NODE_TRANSPILE_ONLY: 'true' }, ...flags, 'esm/loaded.ts')
        expectReport(output, 'loaded.ts', ' as number')
      }
    })
  })

  describe('beside source-map-support', () => {
    const framesOf = (output: string) => output.split('\n').filter(line => line.includes('my tests/'))
    const TRACE = `
      must(1 < 2); console.log((function named() { return new Error().stack })())`

    const setUps: Record<string, [flags: string[], file: string, header: string, cast?: string]> = {
      'on its own': [['-r', 'source-map-support/register'], 'a.cjs', REQUIRE],
      'on its own, for an ES module': [['-r', 'source-map-support/register'], 'b.mjs', IMPORT],
      'installed by the file': [[], 'c.cjs', `${REQUIRE}; require('source-map-support').install()`],
      'under @babel/register': [['-r', '@babel/register'], 'd.js', REQUIRE],
      'under @swc/register': [['-r', '@swc/register'], 'e.ts', IMPORT, ' as number'],
    }
    before(() => {
      write('.swcrc', JSON.stringify({ jsc: { parser: { syntax: 'typescript' } }, module: { type: 'commonjs' } }))
    })

    for (const [name, [flags, file, header, cast = '']] of Object.entries(setUps)) {
      it(`are drawn ${name}, with the paths, lines and names that there are without the hook`, async () => {
        const main = `${TRACE}\ntry { check() } catch (error) { console.log(error.message) }`
        const script = write(`my tests/${file}`, `${header}\n${checks(cast)}${main}`)
        const [plain, ...hooked] = await Promise.all([
          run(...flags, script),
          run(...flags, ...HOOK, script),
          run(...HOOK, ...flags, script),
        ])
        const frames = (output: string) => framesOf(output.replaceAll('%20', ' '))
        expect(frames(plain).join()).to.match(/at named .*:6:\d+/)
        for (const output of hooked) {
          expect(frames(output)).to.deep.equal(frames(plain))
          expect(output).to.include('total should equal 1')
          expectDiagram(output, ['m.id > limit', '| |  | |', '| 7  | 9'])
          expect(output).to.include(`total${cast} >= 42\n`)
        }
      })
    }
  })

  describe('under Vitest', () => {
    before(() => {
      write('vitest.config.mjs', "import diagrams from 'must-satisfy/vite'\nexport default { plugins: [diagrams()] }")
    })

    it('are drawn', async () => {
      spec('vite.test.ts', `${IMPORT}; import { it } from 'vitest'`, ' as number')
      expectReport(await run(VITEST, 'run', 'vite.test.ts'), 'vite.test.ts', ' as number')
    })

    it('are drawn in code that is hoisted above the imports', async () => {
      const test = `import { it, vi } from 'vitest'
        const message = await vi.hoisted(async () => {
          const { must } = await import('must-satisfy'), total = 40
          must(total > 1)
          try { must(total >= 42) } catch (error) { return error.message }
        })
        it('passes', () => console.log(message))`
      write('hoisted.test.ts', test)
      const output = await run(VITEST, 'run', 'hoisted.test.ts')
      expectDiagram(output, ['total >= 42', '|     |', '40    false'])
      expect(output).to.match(/Tests +1 passed/)
    })
  })
})
