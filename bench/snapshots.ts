import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { duration, printTable } from './table'
import { median, node } from './turns'

const COUNTS = [100, 1000, 4000]
const ROUNDS = 3

const call = (id: number): string =>
  `assertThat({ id: ${id}, name: 'user ${id}', active: true, tags: ['a', 'b'], address: { city: 'Bern', zip: 3011 } }).matchesSnapshot()`

const specWith = (count: number): string => `process.env.CI = 'false'
const { assertThat } = require(${JSON.stringify(require.resolve('must-satisfy'))})
require(${JSON.stringify(require.resolve('must-satisfy/snapshots'))})
${Array.from({ length: count }, (_, id) => call(id)).join('\n')}
console.log(performance.now() * 1e6, process.resourceUsage().maxRSS / 1024)
`

/** The time of the whole process in nanoseconds, and its peak memory in megabytes. */
function firstRun(file: string, count: number): number[] {
  writeFileSync(file, specWith(count))
  const figures = node(file).trim().split(' ').map(Number)
  if (readFileSync(file, 'utf8').includes('matchesSnapshot()')) throw new Error('A snapshot was not written.')
  return figures
}

export function printSnapshots(): void {
  const folder = mkdtempSync(join(tmpdir(), 'must-satisfy-bench-'))
  try {
    const rows = COUNTS.map(count => {
      const runs = Array.from({ length: ROUNDS }, () => firstRun(join(folder, 'a.spec.js'), count))
      const [time, memory] = [0, 1].map(index => median(runs.map(figures => figures[index])))
      return [`${count.toLocaleString('en')} records`, duration(time), `${Math.round(memory)} MB`]
    })
    printTable(['First write of inline snapshots in one file', 'Time', 'Peak memory'], rows)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
