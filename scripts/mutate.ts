import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buildSync } from 'esbuild'

const root = resolve(__dirname, '..')
const output = join(root, 'reports/mutation')
/** Beside the sandbox and not above it, so that the specs cannot resolve Stryker's dependencies in place of ours. */
const tools = join(output, 'tools')
const runner = join(output, 'runner.cjs')

const specsIn = (folder: string, ...names: string[]): string[] => names.map(name => `spec/${folder}/${name}.spec.ts`)
/** The folders of lib/ to mutate, and the specs that are about each, quickest first. A survivor costs a run of all that reach it. */
const SPECS: Record<string, string[]> = {
  core: [
    ...specsIn('core', 'methods', 'scopes', 'watched', 'negation', 'blocks', 'registry', 'must', '*'),
    ...specsIn('contexts', 'composition', 'parts', 'states', 'function', 'promise'),
  ],
  compare: [
    ...specsIn('compare', 'near-misses', 'table', 'search', 'hash', 'matching'),
    ...specsIn('contexts', 'equality', 'equality-tags', 'object', 'map', 'set', 'list', 'membership'),
    ...specsIn('compare', '*'),
  ],
}
/** Costly specs, and the only files whose mutants they are run for. */
const RESERVED: Record<string, string[]> = {
  'spec/contexts/promise.spec.ts': ['blocks.ts', 'timers.ts'],
  'spec/compare/comparer.spec.ts': ['callbacks.ts', 'comparer.ts', 'custom.ts'],
  'spec/compare/differences.spec.ts': ['align.ts', 'diff-library.ts', 'differences.ts', 'nearest.ts'],
  'spec/compare/properties.spec.ts': ['comparer.ts'],
}
const FOLDERS = Object.keys(SPECS)
const STRYKER = '@stryker-mutator/core@10.1.1'

/** Installs Stryker, and returns a Node that can run it. */
function install(): string {
  const isTooOld = parseInt(process.versions.node) < 22
  const nodePackage = `node-${process.platform}-${process.arch}`
  const node = isTooOld ? join(tools, 'node_modules', nodePackage, 'bin/node') : process.execPath
  if (existsSync(node) && existsSync(join(tools, 'node_modules/@stryker-mutator/core'))) return node

  mkdirSync(tools, { recursive: true })
  writeFileSync(join(tools, 'package.json'), '{ "private": true }\n')
  const packages = isTooOld ? [STRYKER, `${nodePackage}@24`] : [STRYKER]
  execFileSync('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', ...packages], {
    cwd: tools,
    stdio: 'inherit',
  })
  return node
}

const configFor = (folder: string): object => ({
  mutate: [`lib/${folder}/*.ts`],
  plugins: [runner],
  testRunner: 'fresh-mocha',
  freshMocha: { specs: SPECS[folder], reserved: RESERVED },
  maxTestRunnerReuse: 400,
  warnings: { unknownOptions: false, slow: false },
  coverageAnalysis: 'perTest',
  ignorePatterns: ['/*', '!/lib', '!/spec', '!/package.json', '/spec/consumers'],
  tempDirName: join(output, 'sandboxes'),
  symlinkNodeModules: false,
  disableTypeChecks: false,
  concurrency: 3,
  timeoutMS: 5000,
  timeoutFactor: 0.5,
  testRunnerNodeArgs: ['--max-old-space-size=1024', '--max-semi-space-size=64', '--no-warnings'],
  incremental: true,
  incrementalFile: join(output, `${folder}.json`),
  reporters: ['progress-append-only', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: join(output, `${folder}.html`) },
})

const words = process.argv.slice(2)
const named = FOLDERS.filter(folder => words.includes(folder))
const flags = words.filter(word => !FOLDERS.includes(word))
const node = install()
buildSync({
  entryPoints: [join(__dirname, 'mutation/runner.ts')],
  outfile: runner,
  bundle: true,
  platform: 'node',
  packages: 'external',
})

for (const folder of named.length > 0 ? named : FOLDERS) {
  const config = join(output, `${folder}.config.json`)
  writeFileSync(config, JSON.stringify(configFor(folder)))
  const stryker = join(tools, 'node_modules/@stryker-mutator/core/bin/stryker.js')
  const { status } = spawnSync(node, [stryker, 'run', config, ...flags], { cwd: root, stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
