import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { many } from './records'
import { duration, printTable, times } from './table'
import { median, root } from './turns'

const ROUNDS = 3
const CLI = join(root, 'dist/cli.cjs')

/** The time of a whole process in nanoseconds, its peak memory in megabytes, and what it printed. */
interface Run {
  readonly time: number
  readonly memory: number
  readonly printed: string
}

const AT_EXIT = `process.on('exit', () => console.error(performance.now() * 1e6, process.resourceUsage().maxRSS / 1024))`

function run(...args: string[]): Run {
  const all = ['--import', `data:text/javascript,${encodeURIComponent(AT_EXIT)}`, ...args]
  const { stdout, stderr } = spawnSync(process.execPath, all, { encoding: 'utf8', maxBuffer: 2 ** 28 })
  const [time, memory] = stderr.trim().split('\n').at(-1)!.split(' ').map(Number)
  if (!(time > 0)) throw new Error(stderr)
  return { time, memory, printed: stdout }
}

function migrating(path: string): Run {
  const result = run(CLI, 'migrate', '--dry-run', '--with-plugin', path)
  if (!/^Would port [1-9]/m.test(result.printed)) throw new Error(`Nothing was ported:\n${result.printed}`)
  return result
}

const timeOf = (runs: readonly Run[]): number => median(runs.map(({ time }) => time))

const rowOf = (work: string, runs: readonly Run[], beside = ''): string[] => [
  work,
  duration(timeOf(runs)),
  `${Math.round(median(runs.map(({ memory }) => memory)))} MB`,
  beside,
]

const test = (id: number): string => `test('user ${id}', async () => {
  const user = await load(${id}) // A comment to keep.
  expect(user.id).toBe(${id})
  expect(user).toEqual({ id: ${id}, tags: ['a', 'b'], address: { city: 'Bern' } })
  expect(() => user.pay(-1)).toThrow('amount')
  expect(user.save).toHaveBeenCalledWith(${id})
  await expect(user.close()).resolves.toBe(true)
})
`

const specWith = (assertions: number): string =>
  `import { expect, test } from 'vitest'\n${Array.from({ length: assertions / 5 }, (_, id) => test(id)).join('')}`

function growthRows(folder: string): string[][] {
  const [short, long] = [1000, 10_000].map(assertions => {
    const file = join(folder, `${assertions}.test.js`)
    writeFileSync(file, specWith(assertions))
    return many(ROUNDS, () => migrating(file))
  })
  const [few, all] = [400, 4000].map(count => {
    const suite = join(folder, String(count))
    mkdirSync(suite)
    for (let index = 0; index < count; index++) writeFileSync(join(suite, `${index}.test.js`), specWith(25))
    return many(ROUNDS, () => migrating(suite))
  })
  return [
    rowOf('1,000 assertions in a file', short),
    rowOf('10,000 assertions in a file', long, `${times(timeOf(long) / timeOf(short))} the time of 1,000`),
    rowOf('400 files of 25 assertions', few),
    rowOf('4,000 files of 25 assertions', all, `${times(timeOf(all) / timeOf(few))} the time of 400`),
  ]
}

/** The tests are compiled with the project's own TypeScript and options, as `migrate` compiles them. */
function typedRow(project: string, tests: string): string[] {
  const config = join(project, `bench-${process.pid}.json`)
  writeFileSync(config, JSON.stringify({ extends: './tsconfig.json', include: [tests], exclude: [] }))
  try {
    const tsc = createRequire(config).resolve('typescript/bin/tsc')
    const rounds = many(ROUNDS, () => [migrating(join(project, tests)), run(tsc, '--noEmit', '-p', config)])
    const ratio = median(rounds.map(([ours, compiler]) => ours.time / compiler.time))
    const ours = rounds.map(([each]) => each)
    return rowOf(`${tests}, with types`, ours, `${times(ratio)} the time of tsc`)
  } finally {
    rmSync(config)
  }
}

/** The suite with types is by default a part of our own. Name another by its project and its folder of tests. */
export function printMigrate(project = root, tests = 'spec/contexts'): void {
  const folder = mkdtempSync(join(tmpdir(), 'must-satisfy-bench-'))
  try {
    const rows = [typedRow(resolve(project), tests), ...growthRows(folder)]
    printTable(['migrate, as a dry run', 'Time', 'Peak memory', 'Compared'], rows)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

if (require.main === module) printMigrate(...(process.argv.slice(2) as [string?, string?]))
