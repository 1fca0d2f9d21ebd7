import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { Linter } from 'eslint'
import ts from 'typescript'
import { parser } from 'typescript-eslint'
import * as library from '../../lib'
import plugin from '../../lib/eslint'
import * as shop from './fixtures/shop'

const root = join(__dirname, '../..')

const imports = `import { ${Object.keys(library).join(', ')} } from 'must-satisfy'
import 'must-satisfy/spies'
import sinon from 'sinon'
import { expectPaid } from './helpers'
import { type Order, ${Object.keys(shop).join(', ')} } from './shop'
`

function specOf(name: string, body: string): string {
  const head = /\bdone\b/.test(body) ? 'done' : /\bawait\b/.test(body) ? 'async ()' : '()'
  return `${imports}\nit('${name}', ${head} => {\n${body}\n})\n`
}

/** A user's project with the built package, and a spec file for each of the tests, which are given by name. */
export class Project {
  readonly folder = mkdtempSync(join(tmpdir(), 'must-satisfy-slips-'))

  constructor(readonly tests: Record<string, string>) {
    cpSync(join(__dirname, 'fixtures'), this.folder, { recursive: true })
    mkdirSync(join(this.folder, 'node_modules'))
    symlinkSync(root, join(this.folder, 'node_modules/must-satisfy'), 'junction')
    for (const name of ['sinon', '@types']) {
      symlinkSync(join(root, 'node_modules', name), join(this.folder, 'node_modules', name), 'junction')
    }
    for (const [name, body] of Object.entries(tests)) writeFileSync(this.pathOf(name), specOf(name, body))
  }

  pathOf = (name: string): string => join(this.folder, `${name}.ts`)

  /** Compiles every file, errors or not, and gives the first error of each file that has one. */
  compile(): Map<string, string> {
    const program = ts.createProgram(Object.keys(this.tests).map(this.pathOf), {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2023.d.ts'],
      types: ['node', 'mocha'],
      typeRoots: [join(root, 'node_modules/@types')],
      skipLibCheck: true,
    })
    const errors = [...ts.getPreEmitDiagnostics(program)].reverse()
    program.emit()
    return new Map(
      errors.map(({ file, messageText }) => [
        basename(file?.fileName ?? 'options', '.ts'),
        ts.flattenDiagnosticMessageText(messageText, '\n'),
      ]),
    )
  }

  /** The rules of a config that report a test. They get no type information. */
  lint(name: string, config: 'recommended' | 'strict'): string[] {
    const configs = [plugin.configs[config], { files: ['**/*.ts'], languageOptions: { parser } }]
    const messages = new Linter().verify(readFileSync(this.pathOf(name), 'utf8'), configs, `${name}.ts`)
    const fatal = messages.find(message => message.fatal)
    if (fatal) throw new Error(`${name}: ${fatal.message}`)
    return messages.map(({ ruleId }) => ruleId)
  }

  /** Runs tests in one mocha process, and gives the error of each that failed. A lone test is judged by the exit code. */
  run(names: string[], { shop, withPlugin }: { shop: 'broken' | 'right'; withPlugin: boolean }): Map<string, string> {
    const output = join(this.folder, 'results.json')
    rmSync(output, { force: true })
    const args = [
      join(root, 'node_modules/mocha/bin/mocha.js'),
      ...['--reporter', 'json', '--reporter-option', `output=${output}`, '--timeout', '20000'],
      // mocha looks for a package from its own folder, which is outside this project.
      ...(withPlugin ? ['--require', require.resolve('must-satisfy/mocha')] : []),
      ...names.map(name => `${name}.js`),
    ]
    const env = { PATH: process.env.PATH, SHOP: shop }
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: this.folder, env, encoding: 'utf8' })
    const { tests, failures } = this.readResults(output, stderr)
    const ran = new Set(tests.map(({ title }) => title))
    if (!names.every(name => ran.has(name))) throw new Error(`Not all of ${names} ran.\n${stderr}`)

    if (names.length === 1) return new Map(status === 0 ? [] : [[names[0], failures[0]?.err.message ?? stderr]])
    if (failures.some(({ title }) => !names.includes(title))) throw new Error(`No test took the blame.\n${stderr}`)
    return new Map(failures.map(({ title, err }) => [title, err.message]))
  }

  private readResults(path: string, stderr: string) {
    try {
      return JSON.parse(readFileSync(path, 'utf8'))
    } catch (cause) {
      throw new Error(`mocha wrote no results.\n${stderr}`, { cause })
    }
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true })
  }
}
