import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { transpile } from './harness'
import { installInto } from './install'
import { scratchFolder } from './scratch'

const MOCHA = 'node_modules/mocha/bin/mocha.js'
const HOOK = ['--require', 'must-satisfy/register']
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

  function run(...parameters: string[]) {
    const env = { PATH: process.env.PATH, NO_COLOR: '1' }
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
        expectReport(await run('--import', 'must-satisfy/register', file), file)
      })
    }

    it('are drawn for an imported helper, whose text the test can still read', async () => {
      write('helper.mjs', `${IMPORT}\n${checks('')}\nexport { check }`)
      const main = `import { readFile } from 'node:fs/promises'; import { check } from './helper.mjs'
        console.log('as typed:', String(await readFile(new URL('helper.mjs', import.meta.url))).endsWith('{ check }'))
        check()`
      const output = await run('--import', 'must-satisfy/register', write('reading.mjs', main))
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
        const [hooked, plain] = await Promise.all([run('--import', 'must-satisfy/register', file), run(file)])
        expect(hooked).to.include(`${file}:2\nconst fail = () => null.a\n`)
        for (const output of [hooked, plain]) expect(output).to.include(`${file}:2:25`).and.include(`${file}:3:20`)
      })

      it(`leave a syntax error in ${file} as it is`, async () => {
        write(`broken-${file}`, `${header}\nmust(1 < 2); a b`)
        expect(await run('--import', 'must-satisfy/register', `broken-${file}`)).to.match(
          /:2\nmust\(1 < 2\); a b\n {15}\^\n/,
        )
      })
    }

    it('load no parser for files that do not import the library', async () => {
      const probe = 'console.log(Object.keys(require.cache).some(file => /@babel|meriyah/.test(file)))'
      write('unrelated.cjs', `const must = value => value; must(new Set().has(() => 1)); ${probe}`)
      expect(await run('--import', 'must-satisfy/register', 'unrelated.cjs')).to.equal('false\n')
    })
  })

  it('are drawn under Vitest', async () => {
    write('vitest.config.mjs', "import diagrams from 'must-satisfy/vite'\nexport default { plugins: [diagrams()] }")
    spec('vite.test.ts', `${IMPORT}; import { it } from 'vitest'`, ' as number')
    expectReport(await run('node_modules/vitest/vitest.mjs', 'run'), 'vite.test.ts', ' as number')
  })
})
