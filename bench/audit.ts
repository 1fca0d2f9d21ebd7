// Measures what audit adds to a green suite that has this package installed: npm run bench:audit -- <project> <command>
import { spawnSync } from 'node:child_process'
import { basename, join, resolve } from 'node:path'
import { many } from './records'
import { duration, printTable, times } from './table'
import { median, root } from './turns'

const ROUNDS = 5

const [project, ...command] = process.argv.slice(2)
if (command.length === 0) throw new Error('Name a project, and the command that runs its tests.')

/** `audit` exits with 1 where it lists something. */
function timeOf([program, ...args]: readonly string[], codes: readonly number[]): number {
  const start = process.hrtime.bigint()
  const { status } = spawnSync(program, args, { cwd: project, stdio: 'ignore' })
  if (status === null || !codes.includes(status)) throw new Error(`${program} ${args.join(' ')} ended with ${status}.`)
  return Number(process.hrtime.bigint() - start)
}

const plain = (): number => timeOf(command, [0])
const audited = (): number => timeOf([process.execPath, join(root, 'dist/cli.cjs'), 'audit', '--', ...command], [0, 1])

// The first run fills the runner's cache, and the two take turns at going first.
plain()
const pairs = many(ROUNDS, round => (round % 2 ? [plain(), audited()] : [audited(), plain()].reverse()))
const sides = [0, 1].map(side => duration(median(pairs.map(pair => pair[side]))))
const ratio = median(pairs.map(([without, withIt]) => withIt / without))
printTable(['Suite', 'Plain run', 'audit', 'Ratio'], [[basename(resolve(project)), ...sides, times(ratio)]])
