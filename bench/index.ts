import { cpus } from 'node:os'
import { checks } from './checks'
import { compiler } from './compiler'
import { dom } from './dom'
import { firstRuns } from './first-runs'
import { printGrowth } from './growth'
import { printMigrate } from './migrate'
import { patterns } from './patterns'
import { printSnapshots } from './snapshots'
import { startUp } from './start-up'
import { comparisonRow, LIBRARIES, printTable } from './table'

/** `npm run bench -- equal` runs only the rows whose name has that text; `growth`, `snapshots` and `migrate` name the other tables. */
async function main(filter: string): Promise<void> {
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0].model}\n`)
  const rows: string[][] = []
  const comparisons = [...checks, ...patterns, ...firstRuns, ...dom, ...startUp, ...compiler]
  for (const comparison of comparisons.filter(({ work }) => work.includes(filter))) {
    rows.push(comparisonRow(comparison, await comparison.measure()))
  }
  if (rows.length > 0) printTable(['Work', ...LIBRARIES, 'Ours'], rows)
  if ('growth'.includes(filter)) printGrowth()
  if ('snapshots'.includes(filter)) printSnapshots()
  if ('migrate'.includes(filter)) printMigrate()
}

main(process.argv[2] ?? '').catch((error: unknown) => {
  console.error(error)
  process.exitCode = 1
})
