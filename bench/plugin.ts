// Measures what a runner plugin adds to a suite of trivial tests: npm run bench:plugin -- [rounds] [runner]
import { project } from '../spec/consumers/support/project'
import { succeed } from '../spec/consumers/support/run'
import { adapt, type Runner, RUNNERS } from '../spec/consumers/support/runners'
import { tool } from '../spec/consumers/support/tools'
import { duration, printTable } from './table'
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
    args: [...RUNNERS.mocha.args, '--reporter=dot'],
    plugin: ['--require', 'must-satisfy/mocha'],
  },
  {
    runner: RUNNERS.jest,
    args: [tool('jest/bin/jest.js'), '--runInBand'],
    plugin: ['--setupFilesAfterEnv=must-satisfy/jest'],
  },
  {
    runner: RUNNERS.vitest,
    args: [tool('vitest/vitest.mjs'), 'run', '--reporter=dot'],
    plugin: ['--config=plugin.config.mjs'],
  },
  { runner: RUNNERS.node, args: ['--test', '--test-reporter=dot'], plugin: ['--import', 'must-satisfy/node-test'] },
]

/** Half of the tests have a block, and half a chain of `assertThat` with a step. */
function specSource(runner: Runner): string {
  const tests = Array.from({ length: TESTS_PER_FILE }, (_, id) => {
    const check =
      id % 2
        ? `mustSatisfy(${id}, it => it.isEqualTo(${id}))`
        : `assertThat({ id: ${id} }).property('id').isEqualTo(${id})`
    return `test('test ${id}', () => { ${check} })`
  })
  const imports = ["import { test } from 'node:test'", "import { assertThat, mustSatisfy } from 'must-satisfy'"]
  return adapt([...imports, ...tests].join('\n'), runner)
}

function measure({ runner, args, plugin }: SetUp, rounds: number): string[] {
  const names = Array.from({ length: FILES }, (_, index) => `${index}.spec.${runner.extension}`)
  const folder = project({
    ...runner.files,
    ...Object.fromEntries(names.map(name => [name, specSource(runner)])),
    'plugin.config.mjs': "export default { test: { setupFiles: ['must-satisfy/vitest'] } }",
  })
  const time = (flags: readonly string[]): number => {
    const start = process.hrtime.bigint()
    succeed(folder, process.execPath, [...args, ...flags, '--', ...names], { NODE_EXTRA_CA_CERTS: '' })
    return Number(process.hrtime.bigint() - start)
  }
  // The first round fills the runner's cache, and the two runs take turns at going first.
  const pairs = Array.from({ length: rounds + 1 }, (_, round) =>
    round % 2 ? [time([]), time(plugin)] : [time(plugin), time([])].reverse(),
  ).slice(1)
  const added = 100 * (median(pairs.map(([without, withIt]) => withIt / without)) - 1)
  const times = [0, 1].map(side => duration(median(pairs.map(pair => pair[side]))))
  return [runner.name, ...times, `${added < 0 ? '' : '+'}${added.toFixed(1)}%`]
}

const [rounds = '9', only] = process.argv.slice(2)
const chosen = SET_UPS.filter(({ runner }) => only === undefined || runner.family === only)
printTable(
  [`${FILES * TESTS_PER_FILE} tests in ${FILES} files`, 'without the plugin', 'with it', 'added'],
  chosen.map(setUp => measure(setUp, Number(rounds))),
)
