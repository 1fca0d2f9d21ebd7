import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import strictest from '@tsconfig/strictest/tsconfig.json'
import { expect } from 'chai'
import ts from 'typescript'
import { examplesOf, pages } from '../docs/pages'
import { Project } from '../docs/project'
import { compile, root, versionOf } from '../support/compilers'
import { install, scratchFolder } from '../support/installed'

const COMPILERS = ['typescript-5.4', 'typescript-7']
const COMMON = {
  target: 'es2022',
  lib: ['es2023', 'dom', 'dom.iterable'],
  module: 'nodenext',
  types: ['node', 'mocha'],
}

describe("under other projects' compiler options", function () {
  this.timeout(300_000)
  let folder: string
  let docs: Project
  const options: Record<string, any> = {
    'tsc --init': undefined,
    '@tsconfig/strictest': strictest.compilerOptions,
    'no strict': { strict: false, skipLibCheck: true },
  }

  before(async () => {
    folder = scratchFolder()
    docs = new Project(pages.flatMap(page => examplesOf(page)))
    await compile('typescript', ['--init'], folder)
    const written = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile).config.compilerOptions
    // The oldest compiler does not know this option.
    delete written.noUncheckedSideEffectImports
    options['tsc --init'] = written
    for (const name of ['types', 'examples']) {
      const filter = (file: string) => !/(?:types|options|mistakes|compilers)[.\w]*\.spec\.ts$|fixtures$/.test(file)
      cpSync(join(root, 'spec', name), join(folder, name), { recursive: true, filter })
      install(join(folder, name))
    }
  })

  after(() => {
    docs?.remove()
    rmSync(folder, { recursive: true, force: true })
  })

  /** Our specs import as a bundler lets them, without file extensions. */
  function complaintsAbout(name: string, compiler: string, given: object) {
    const compilerOptions = { ...given, ...COMMON, module: 'preserve', declaration: true, emitDeclarationOnly: true }
    const config = { compilerOptions: { ...compilerOptions, outDir: '../out' }, include: ['.'] }
    writeFileSync(join(folder, name, 'tsconfig.json'), JSON.stringify(config))
    return compile(compiler, [], join(folder, name))
  }

  /** Without `strict`, `null` fits every type. Lines that are about it say so. */
  function needsStrict(complaint: string) {
    const [, file, line] = /^(.*?)\((\d+),/.exec(complaint) ?? []
    return (
      file !== undefined &&
      /\bstrict only$/.test(readFileSync(join(folder, 'types', file), 'utf8').split('\n')[+line - 1])
    )
  }

  for (const compiler of COMPILERS) {
    for (const name of Object.keys(options)) {
      it(`the type tests, examples and manual compile: ${name}, TypeScript ${versionOf(compiler)}`, async () => {
        const [types, examples, manual] = await Promise.all([
          complaintsAbout('types', compiler, options[name]),
          complaintsAbout('examples', compiler, options[name]),
          docs.compile(compiler, { ...options[name], ...COMMON, jsx: 'react-jsx' }),
        ])
        const counted = types.split(/\n(?! )/).filter(each => options[name].strict || !needsStrict(each))
        expect(counted.join('\n') + examples + manual).to.equal('')
      })
    }

    it(`our declarations need no more than ES2018: TypeScript ${versionOf(compiler)}`, async () => {
      const project = join(folder, `old-${compiler}`)
      mkdirSync(project)
      install(project)
      const entries = ['', '/json', '/spies', '/de', '/snapshots', '/types']
      const imports = entries.map((entry, index) => `export * as entry${index} from 'must-satisfy${entry}'`)
      const check = "import { assertThat } from 'must-satisfy'\nassertThat([1]).isEqualTo([1]).first().isOfType(Number)"
      writeFileSync(join(project, 'main.ts'), [...imports, check].join('\n'))
      const compilerOptions = { strict: true, target: 'es2018', lib: ['es2018'], module: 'nodenext', types: [] }
      writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }))
      expect(await compile(compiler, ['--noEmit'], project)).to.equal('')
    })
  }
})
