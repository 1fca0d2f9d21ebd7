import { expect } from 'chai'
import { fixture, project } from './support/project'
import { run, succeed } from './support/run'
import { RUNNERS, runSpecs, withFiles } from './support/runners'
import { checkout, nodes } from './support/tools'

const vocabulary = fixture('types/vocabulary.ts')
const usage = fixture('types/usage.ts')
const MESSAGE = 'total should be a multiple of 5, but was 12'

/** No types of Node or the DOM, and no skipping of ours: the declarations have to stand alone. */
function compile(compiler: string, type: string, options: object, files: Record<string, string>): string {
  const compilerOptions = { strict: true, target: 'es2022', lib: ['es2022'], types: [], ...options }
  const folder = project({ 'package.json': { type }, 'tsconfig.json': { compilerOptions }, ...files })
  const tsc = `${checkout}/node_modules/${compiler}/bin/tsc`
  expect(run(folder, process.execPath, [tsc])).to.deep.equal({ status: 0, output: '' })
  return folder
}

const messageFrom = (folder: string) =>
  succeed(folder, process.execPath, ['--eval', "import('./usage.js').then(usage => console.log(usage.message))"])

describe("declaration merging in a consumer's project", () => {
  const files = { 'vocabulary.ts': vocabulary, 'usage.ts': usage }

  it('works with commonjs and node10 resolution under typescript-5.4', () => {
    const folder = compile('typescript-5.4', 'commonjs', { module: 'commonjs', moduleResolution: 'node10' }, files)
    expect(messageFrom(folder)).to.include(MESSAGE)
  })

  for (const compiler of ['typescript-5.4', 'typescript', 'typescript-7']) {
    for (const type of ['commonjs', 'module']) {
      it(`works with nodenext in a package of type ${type} under ${compiler}`, () => {
        expect(messageFrom(compile(compiler, type, { module: 'nodenext', declaration: true }, files))).to.include(
          MESSAGE,
        )
      })
    }

    it(`works with bundler resolution under ${compiler}`, () => {
      const options = { module: 'esnext', moduleResolution: 'bundler', verbatimModuleSyntax: true }
      expect(messageFrom(compile(compiler, 'module', options, files))).to.include(MESSAGE)
    })

    it(`reaches an ES module from a CommonJS one under ${compiler}`, () => {
      const mixed = { 'vocabulary.cts': vocabulary, 'usage.ts': usage.replace('vocabulary.js', 'vocabulary.cjs') }
      expect(messageFrom(compile(compiler, 'module', { module: 'nodenext' }, mixed))).to.include(MESSAGE)
    })
  }

  for (const runner of [RUNNERS.tsNode, RUNNERS.tsNodeNext]) {
    const withUsage = withFiles(runner, { ...files, 'usage.ts': usage.replace('vocabulary.js', 'vocabulary') })
    const spec = (check: string) => `import { mustSatisfy } from 'must-satisfy'
      import './usage'
      it('merges', () => mustSatisfy(6, it => it.${check}))`

    for (const node of nodes) {
      it(`works under ${runner.name} on Node ${node.major}, which rejects a senseless check`, () => {
        const { status, passed, output } = runSpecs(withUsage, { merged: spec('isMultipleOf(2)') }, node)
        expect({ status, passed }, output).to.deep.equal({ status: 0, passed: 1 })
        const senseless = runSpecs(withUsage, { merged: spec("isPaidBy('Ann')") }, node)
        expect(senseless.output).to.include("TS2339: Property 'isPaidBy' does not exist")
        expect(senseless.status).to.equal(1)
      })
    }
  }
})

describe('compiled output', () => {
  it('has names and locations from the source with --enable-source-maps, and no wrong name without', () => {
    const source = `import { mustSatisfy } from 'must-satisfy'
      interface Order { total: number }
      export const order: Order = { total: 1 }
      mustSatisfy(order.total, it => it.isEqualTo(2))`
    const folder = compile('typescript', 'commonjs', { module: 'nodenext', sourceMap: true }, { 'check.ts': source })
    const mapped = run(folder, process.execPath, ['--enable-source-maps', 'check.js']).output
    expect(mapped)
      .to.include('AssertionError: order.total should')
      .and.match(/but was 1\n +at .*check\.ts:4:41\b/)
    const unmapped = run(folder, process.execPath, ['check.js']).output
    expect(unmapped)
      .to.include('AssertionError: the value should')
      .and.match(/but was 1\n +at .*check\.js:/)
  })
})

describe('the types of the tools', () => {
  const source = `import { defineConfig } from 'eslint/config'
    import lint from 'must-satisfy/eslint'
    import 'must-satisfy/register'
    import diagrams from 'must-satisfy/vite'
    import type { UserConfig } from 'vite' with { 'resolution-mode': 'import' }

    export const rules = defineConfig(lint.configs.recommended, { plugins: { lint } })
    export const config: UserConfig = { plugins: [diagrams()] }
    // @ts-expect-error: a plugin is typed
    export const count: number = lint.configs.recommended`

  it('fit the configs of ESLint and Vite, by import and by require', () => {
    const options = { module: 'nodenext', skipLibCheck: true, noEmit: true }
    compile('typescript', 'module', options, { 'config.mts': source, 'config.cts': source })
  })
})
