import { cpus } from 'node:os'
import { checks } from './checks'
import { compiler } from './compiler'
import { printGrowth } from './growth'
import { patterns } from './patterns'
import { startUp } from './start-up'
import { comparisonRow, LIBRARIES, printTable } from './table'

/** `npm run bench -- equal` runs only the rows whose name has that text; `growth` names the second table. */
async function main(filter: string): Promise<void> {
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0].model}\n`)
  const rows: string[][] = []
  for (const comparison of [...checks, ...patterns, ...startUp, ...compiler].filter(({ work }) =>
    work.includes(filter),
  )) {
    rows.push(comparisonRow(comparison, await comparison.measure()))
  }
  if (rows.length > 0) printTable(['Work', ...LIBRARIES, 'Ours'], rows)
  if ('growth'.includes(filter)) printGrowth()
}

main(process.argv[2] ?? '').catch((error: unknown) => {
  console.error(error)
  process.exitCode = 1
})
