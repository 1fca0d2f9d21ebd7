import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { lockedInstallation, project } from './project'
import { run, type Run } from './run'
import { type Node, thisNode, tool } from './tools'

export interface Runner {
  readonly name: string
  readonly family: 'mocha' | 'jest' | 'vitest' | 'node' | 'bun' | 'deno'
  readonly extension: 'js' | 'mjs' | 'cjs' | 'ts'
  /** The program, if it is not Node. */
  readonly command?: string
  readonly args: readonly string[]
  readonly env?: Record<string, string>
  readonly files?: Record<string, string | object>
  /** The first version of Node that has what it takes. */
  readonly since?: number
  /** Where it is installed, if it is not the checkout's version. */
  readonly installed?: () => string
}

const mocha = '../node_modules/mocha/bin/mocha.js'
const jest = [tool('jest/bin/jest.js'), '--no-cache']
const vitest = [tool('vitest/vitest.mjs'), 'run', '--reporter=default', '--no-cache']
const nodeTest = ['--test', '--test-reporter=spec']

const esm = { 'package.json': { type: 'module' } }
const jestConfig = (config: object) => ({ 'jest.config.json': { testRegex: '\\.spec\\.', ...config } })

export function tsconfig(module: string, more: object = {}) {
  const compilerOptions = { module, target: 'es2022', strict: true, skipLibCheck: true, types: ['node', 'mocha'] }
  return { 'tsconfig.json': { compilerOptions: { ...compilerOptions, noImplicitAny: false, ...more } } }
}

export const RUNNERS = {
  tsNode: {
    name: 'mocha with ts-node, commonjs',
    family: 'mocha',
    extension: 'ts',
    args: [mocha, '--require', 'ts-node/register'],
    files: tsconfig('commonjs'),
  },
  tsNodeNext: {
    name: 'mocha with ts-node, nodenext',
    family: 'mocha',
    extension: 'ts',
    args: [mocha, '--require', 'ts-node/register'],
    files: { ...tsconfig('nodenext'), 'package.json': { type: 'commonjs' } },
  },
  tsNodeEsm: {
    name: "mocha with ts-node's loader, nodenext ES modules",
    family: 'mocha',
    extension: 'ts',
    args: ['--no-warnings', '--loader', 'ts-node/esm', mocha],
    files: { ...tsconfig('nodenext'), ...esm },
  },
  tsx: { name: 'mocha with tsx', family: 'mocha', extension: 'ts', args: ['--import', 'tsx', mocha], files: esm },
  mocha: { name: 'mocha on ES modules', family: 'mocha', extension: 'mjs', args: [mocha] },
  parallel: { name: 'mocha --parallel', family: 'mocha', extension: 'cjs', args: [mocha, '--parallel', '--jobs=2'] },
  jest: { name: 'Jest', family: 'jest', extension: 'js', args: [...jest, '--runInBand'], files: jestConfig({}) },
  jestWorkers: {
    name: 'Jest with workers',
    family: 'jest',
    extension: 'js',
    // The memory limit makes Jest use a worker even for one file.
    args: [...jest, '--maxWorkers=2', '--workerIdleMemoryLimit=2GB'],
    files: jestConfig({}),
  },
  jsdom: {
    name: 'Jest with jsdom',
    family: 'jest',
    extension: 'js',
    args: [...jest, '--runInBand'],
    files: jestConfig({ testEnvironment: 'jsdom' }),
  },
  tsJest: {
    name: 'Jest with ts-jest',
    family: 'jest',
    extension: 'ts',
    args: [...jest, '--runInBand'],
    files: { ...jestConfig({ preset: 'ts-jest' }), ...tsconfig('nodenext', { isolatedModules: true }) },
  },
  jestEsm: {
    name: 'Jest on ES modules',
    family: 'jest',
    extension: 'mjs',
    args: ['--no-warnings', '--experimental-vm-modules', ...jest, '--runInBand'],
    files: jestConfig({ transform: {} }),
  },
  vitest: { name: 'Vitest', family: 'vitest', extension: 'ts', args: vitest, files: esm },
  vitestVm: {
    name: 'Vitest with vmThreads',
    family: 'vitest',
    extension: 'mjs',
    args: [...vitest, '--pool=vmThreads'],
  },
  node: { name: 'node:test', family: 'node', extension: 'mjs', args: nodeTest },
  stripped: { name: 'node:test on TypeScript', family: 'node', extension: 'ts', args: nodeTest, files: esm, since: 24 },
} satisfies Record<string, Runner>

const oldest = lockedInstallation('oldest')
const ownVitest = ['../node_modules/vitest/vitest.mjs', 'run', '--reporter=default']

/** The ends of the range that the plugins work with. */
export const OTHER_VERSIONS = {
  mocha8: {
    ...RUNNERS.mocha,
    name: 'mocha 8',
    extension: 'cjs',
    args: ['../node_modules/mocha/bin/mocha'],
    installed: oldest,
  },
  jest28: {
    ...RUNNERS.jest,
    name: 'Jest 28',
    args: ['../node_modules/jest/bin/jest.js', '--no-cache', '--runInBand'],
    installed: oldest,
  },
  vitest1: { ...RUNNERS.vitest, name: 'Vitest 1.3', args: ownVitest, installed: oldest },
  vitest5: {
    ...RUNNERS.vitest,
    name: 'Vitest 5',
    args: ownVitest,
    installed: lockedInstallation('vitest-5'),
    since: 24,
  },
} satisfies Record<string, Runner>

const TEST_IMPORT = "import { test } from 'node:test'"
const TEST = {
  node: TEST_IMPORT,
  vitest: "import { test } from 'vitest'",
  mocha: 'const test = it',
  jest: '',
  bun: "import { test } from 'bun:test'",
  deno: 'const { test } = Deno',
}

/** A fixture, which is an ES module for node:test, as a runner needs it. Its lines and columns stay. */
export function adapt(source: string, { family, extension }: Runner): string {
  const adapted = source.replace(TEST_IMPORT, TEST[family])
  if (extension === 'mjs' || extension === 'ts') return adapted
  return adapted.replace(
    /^import (?:(?:\* as )?(.+) from )?('.+')$/gm,
    (_, names, from) => `${names === undefined ? '' : `const ${names.replaceAll(' as ', ': ')} = `}require(${from})`,
  )
}

export interface Outcome extends Run {
  readonly passed: number
  readonly failed: number
  readonly read: (name: string) => string
}

const COUNTS = {
  mocha: [/^ +(\d+) passing/m, /^ +(\d+) failing/m],
  jest: [/^Tests:.* (\d+) passed/m, /^Tests:.* (\d+) failed/m],
  vitest: [/^ +Tests .*?(\d+) passed/m, /^ +Tests .*?(\d+) failed/m],
  node: [/^ℹ pass (\d+)/m, /^ℹ fail (\d+)/m],
  bun: [/^ (\d+) pass$/m, /^ (\d+) fail$/m],
  deno: [/^(?:ok|FAILED) \| (\d+) passed/m, /^(?:ok|FAILED) \|.* (\d+) failed/m],
}

/** A new project with specs, given by name and source, that can be run more than once. */
export function prepareSpecs(runner: Runner, specs: Record<string, string>, node: Node = thisNode) {
  const files = Object.entries(specs).map(([name, source]) => [
    `${name}.spec.${runner.extension}`,
    adapt(source, runner),
  ])
  const folder = project({ ...runner.files, ...Object.fromEntries(files) }, runner.installed)
  const read = (name: string) => readFileSync(join(folder, name), 'utf8')
  const runWith = (env: Record<string, string> = {}): Outcome => {
    const args = [...runner.args, ...files.map(([name]) => name)]
    const { status, output } = run(folder, runner.command ?? node.path, args, { ...runner.env, ...env })
    const [passed, failed] = COUNTS[runner.family].map(count => Number(count.exec(output)?.[1] ?? 0))
    return { status, output, passed, failed, read }
  }
  return { read, runWith }
}

/** Runs specs, given by name and source, in a new project. */
export const runSpecs = (runner: Runner, specs: Record<string, string>, node?: Node): Outcome =>
  prepareSpecs(runner, specs, node).runWith()

export const withArgs = (runner: Runner, ...args: string[]): Runner => ({
  ...runner,
  name: [runner.name, ...args].join(' '),
  args: [...runner.args, ...args],
})

export const withFiles = (runner: Runner, files: Runner['files']): Runner => ({
  ...runner,
  files: { ...runner.files, ...files },
})
