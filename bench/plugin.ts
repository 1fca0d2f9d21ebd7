// Measures what a runner plugin adds to a suite and to long loops: npm run bench:plugin -- [rounds] [runner]
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { project } from '../spec/consumers/support/project'
import { succeed } from '../spec/consumers/support/run'
import { adapt, type Runner, RUNNERS } from '../spec/consumers/support/runners'
import { tool } from '../spec/consumers/support/tools'
import { many } from './records'
import { duration, printTable, times } from './table'
import { median } from './turns'

interface SetUp {
  readonly runner: Runner
  readonly args: readonly string[]
  /** What turns the plugin on. */
  readonly plugin: readonly string[]
}

const FILES = 10
const TESTS_PER_FILE = 200

const SET_UPS: readonly SetUp[] = [
  {
    runner: RUNNERS.mocha,
    args: [...RUNNERS.mocha.args, '--reporter=dot', '--timeout=0'],
    plugin: ['--require', 'must-satisfy/mocha'],
  },
  {
    runner: RUNNERS.jest,
    args: [tool('jest/bin/jest.js'), '--runInBand'],
    plugin: ['--setupFilesAfterEnv=must-satisfy/jest'],
  },
  {
    runner: RUNNERS.vitest,
    args: [tool('vitest/vitest.mjs'), 'run', '--reporter=dot', '--testTimeout=0'],
    plugin: ['--config=plugin.config.mjs'],
  },
  { runner: RUNNERS.node, args: ['--test', '--test-reporter=dot'], plugin: ['--import', 'must-satisfy/node-test'] },
]

/** One table. Its specs are run with the plugin and without. */
interface Work {
  readonly title: string
  readonly files: readonly string[]
  readonly unit: (amount: number) => string
  /** The spec writes its amount to a file. Otherwise that is the time of the whole run. */
  readonly measuresItself?: boolean
}

const IMPORTS = `import { test } from 'node:test'
import { assertThat, mustSatisfy } from 'must-satisfy'`

/** Half of the tests have a block, and half a chain of `assertThat` with a step. */
const trivialTest = (id: number): string =>
  id % 2
    ? `test('test ${id}', () => { mustSatisfy(${id}, it => it.isEqualTo(${id})) })`
    : `test('test ${id}', () => { assertThat({ id: ${id} }).property('id').isEqualTo(${id}) })`

const oneTest = (body: string, amount: string): string => `import { writeFileSync } from 'node:fs'
test('loop', () => {
  const start = performance.now()
  ${body}
  writeFileSync('amount', String(${amount}))
})`

const WORKS: readonly Work[] = [
  {
    title: `${FILES * TESTS_PER_FILE} tests in ${FILES} files`,
    files: many(FILES, () => many(TESTS_PER_FILE, trivialTest).join('\n')),
    unit: duration,
  },
  {
    title: 'a million passing `assertThat` calls in one test',
    files: [oneTest('for (let n = 0; n < 1e6; n++) assertThat(n).isEqualTo(n)', '(performance.now() - start) * 1e6')],
    unit: duration,
    measuresItself: true,
  },
  {
    title: 'peak memory: 2,000 caught failures, each on a fresh list of 100,000',
    files: [
      oneTest(
        'for (let left = 2000; left >= 0; left--) try { assertThat(Array(1e5).fill(0)).hasSize(1e5 + left) } catch {}',
        'process.resourceUsage().maxRSS',
      ),
    ],
    unit: kilobytes => `${Math.round(kilobytes / 1024)} MB`,
    measuresItself: true,
  },
]

function measure({ files, unit, measuresItself }: Work, { runner, args, plugin }: SetUp, rounds: number): string[] {
  const specs = files.map((tests, index) => [
    `${index}.spec.${runner.extension}`,
    adapt(`${IMPORTS}\n${tests}`, runner),
  ])
  const folder = project({
    ...runner.files,
    ...Object.fromEntries(specs),
    'plugin.config.mjs': "export default { test: { setupFiles: ['must-satisfy/vitest'] } }",
  })
  const amount = (flags: readonly string[]): number => {
    const start = process.hrtime.bigint()
    succeed(folder, process.execPath, [...args, ...flags, '--', ...specs.map(([name]) => name)], {
      NODE_EXTRA_CA_CERTS: '',
    })
    return Number(measuresItself ? readFileSync(join(folder, 'amount'), 'utf8') : process.hrtime.bigint() - start)
  }
  // The first round fills the runner's cache, and the two runs take turns at going first.
  const pairs = many(rounds + 1, round =>
    round % 2 ? [amount([]), amount(plugin)] : [amount(plugin), amount([])].reverse(),
  ).slice(1)
  const ratio = median(pairs.map(([without, withIt]) => withIt / without))
  const added = measuresItself ? times(ratio) : `${ratio < 1 ? '' : '+'}${(100 * (ratio - 1)).toFixed(1)}%`
  return [runner.name, ...[0, 1].map(side => unit(median(pairs.map(pair => pair[side])))), added]
}

const [rounds = '9', only] = process.argv.slice(2)
const chosen = SET_UPS.filter(({ runner }) => only === undefined || runner.family === only)
for (const work of WORKS) {
  printTable(
    [work.title, 'without the plugin', 'with it', 'change'],
    chosen.map(setUp => measure(work, setUp, Number(rounds))),
  )
}
