import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const root = resolve(__dirname, '..')
const output = join(root, 'reports/mutation')
/** Beside the copy of the project and not above it, so that the specs cannot resolve Stryker's dependencies in place of ours. */
const tools = join(output, 'tools')
const project = join(output, 'project')
const STRYKER = ['@stryker-mutator/core@10.1.1', '@stryker-mutator/mocha-runner@10.1.1', 'mocha@11']

/** Installs Stryker, and returns a Node that can run it. */
function install(): string {
  const isTooOld = parseInt(process.versions.node) < 22
  const nodePackage = `node-${process.platform}-${process.arch}`
  const node = isTooOld ? join(tools, 'node_modules', nodePackage, 'bin/node') : process.execPath
  if (existsSync(node) && existsSync(join(tools, 'node_modules/mocha'))) return node

  mkdirSync(tools, { recursive: true })
  writeFileSync(join(tools, 'package.json'), '{ "private": true }\n')
  const options = ['--no-audit', '--no-fund', '--loglevel=error']
  const packages = isTooOld ? [...STRYKER, `${nodePackage}@24`] : STRYKER
  execFileSync('npm', ['install', ...options, ...packages], { cwd: tools, stdio: 'inherit' })
  return node
}

/** Stryker takes the mocha of its working folder, and cannot load mocha 12. So it works on a copy that has mocha 11. */
function copyProject(): void {
  rmSync(project, { recursive: true, force: true })
  mkdirSync(join(project, 'node_modules'), { recursive: true })
  symlinkSync(join(tools, 'node_modules/mocha'), join(project, 'node_modules/mocha'), 'junction')
  for (const name of ['lib', 'spec', 'package.json', 'tsconfig.json']) {
    cpSync(join(root, name), join(project, name), {
      recursive: true,
      filter: path => path !== join(root, 'spec/consumers'),
    })
  }
}

const config = {
  mutate: ['lib/{core,compare}/**/*.ts'],
  testRunner: 'mocha',
  plugins: [join(tools, 'node_modules/@stryker-mutator/mocha-runner/dist/src/index.js')],
  mochaOptions: {
    spec: ['spec/{core,compare,contexts}/**/*.spec.ts'],
    ignore: ['**/*.slow.spec.ts'],
    require: ['ts-node/register', './spec/support/as-main-process.ts'],
    'no-package': true,
  },
  // Node's own type stripping cannot load our sources.
  testRunnerNodeArgs: ['--no-experimental-strip-types', '--no-warnings'],
  coverageAnalysis: 'perTest',
  ignoreStatic: true,
  inPlace: true,
  disableTypeChecks: false,
  incremental: true,
  incrementalFile: join(output, 'results.json'),
  reporters: ['progress-append-only', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: join(output, 'index.html') },
}

const node = install()
copyProject()
const configFile = join(output, 'config.json')
writeFileSync(configFile, JSON.stringify(config))
const stryker = join(tools, 'node_modules/@stryker-mutator/core/bin/stryker.js')
const { status } = spawnSync(node, [stryker, 'run', configFile, ...process.argv.slice(2)], {
  cwd: project,
  stdio: 'inherit',
})
process.exitCode = status ?? 1
