import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import { compile, COMPILERS, root, versionOf } from '../support/compilers'

// A folder for each release, named after its commit.
const fixtures = join(__dirname, 'fixtures')

interface Names {
  entryPoints: string[]
  names: Record<string, { exports: string[]; methods: string[] }>
  lintRules: string[]
  recommended: object
  strict?: object
}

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

function run(file: string) {
  const options = { loader: 'ts', format: 'cjs', sourcemap: 'inline', sourcefile: file } as const
  const { code } = transformSync(readFileSync(file, 'utf8'), options)
  const program = `module._compile(${JSON.stringify(code)}, ${JSON.stringify(`${file}.js`)})`
  return spawnSync(process.execPath, ['--enable-source-maps'], { cwd: root, input: program, encoding: 'utf8' })
}

for (const release of readdirSync(fixtures)) {
  const folder = join(fixtures, release)
  const released: Names = require(join(folder, 'names.json'))

  describe(`what ${release} offered`, () => {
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

    it('still has its lint rules, and its configs have no others', () => {
      const plugin = require('must-satisfy/eslint')
      expect(plugin.rules).to.include.keys(released.lintRules)
      expect(plugin.configs.recommended.rules).to.eql(released.recommended)
      if (released.strict) expect(plugin.configs.strict.rules).to.eql(released.strict)
    })
  })

  describe(`programs written for ${release}`, () => {
    for (const compiler of COMPILERS) {
      it(`compile under TypeScript ${versionOf(compiler)}`, async () => {
        for (const project of readdirSync(folder).filter(name => name.startsWith('tsconfig'))) {
          expect(await compile(compiler, ['--project', join(folder, project)])).to.equal('')
        }
      }).timeout(240_000)
    }

    for (const name of readdirSync(folder).filter(each => each.endsWith('.ts'))) {
      it(`run: ${name}`, () => {
        const { stderr, status } = run(join(folder, name))
        expect(stderr).to.equal('')
        expect(status).to.equal(0)
      })
    }
  })
}
