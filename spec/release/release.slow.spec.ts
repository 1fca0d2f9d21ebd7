import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import { compile, root } from '../support/compilers'
import released from './fixtures/names.json'

const fixtures = join(__dirname, 'fixtures')

/** Asked of a fresh process, since other specs add methods of their own in this one. */
function namesOf(entry: string): { exports: string[]; methods: string[] } {
  const program = `
    const exports = Object.keys(require('${entry}'))
    require('must-satisfy').mustSatisfy(1, it => {
      const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(it.isEqualTo(1)))
      console.log(JSON.stringify({ exports, methods }))
    })`
  return JSON.parse(execFileSync(process.execPath, ['--eval', `{${program}}`], { cwd: root, encoding: 'utf8' }))
}

describe('what the first release offered', () => {
  it('still has its entry points', () => {
    expect(require('../../package.json').exports).to.include.keys(released.entryPoints)
  })

  for (const [entry, { exports, methods }] of Object.entries(released.names)) {
    it(`is still in ${entry}`, () => {
      const names = namesOf(entry)
      expect(names.exports).to.include.members(exports)
      expect(names.methods).to.include.members(methods)
    })
  }

  it('still has its lint rules, and recommends no others', () => {
    const plugin = require('must-satisfy/eslint')
    expect(plugin.rules).to.include.keys(released.lintRules)
    expect(plugin.configs.recommended.rules).to.eql(released.recommended)
  })
})

describe('programs written for the first release', () => {
  it('compile', async () => {
    expect(await compile('typescript-7', ['--project', fixtures])).to.equal('')
  }).timeout(120_000)

  for (const name of ['own-names.ts', 'phrases.ts']) {
    it(`run: ${name}`, () => {
      const file = join(fixtures, name)
      const options = { loader: 'ts', format: 'cjs', sourcemap: 'inline', sourcefile: file } as const
      const { code } = transformSync(readFileSync(file, 'utf8'), options)
      const program = `module._compile(${JSON.stringify(code)}, ${JSON.stringify(`${file}.js`)})`
      const run = spawnSync(process.execPath, ['--enable-source-maps'], { cwd: root, input: program, encoding: 'utf8' })
      expect(run.stderr).to.equal('')
      expect(run.status).to.equal(0)
    })
  }
})
