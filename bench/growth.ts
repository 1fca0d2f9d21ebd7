import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { CASES, type Cost } from './growth-case'
import { many } from './records'
import { duration, printTable, times } from './table'
import { median } from './turns'

/** Each measurement has a process of its own, with no compiler in it, so that its peak memory is that of the work. */
export function printGrowth(): void {
  const script = join(__dirname, '../reports/growth-case.cjs')
  buildSync({
    entryPoints: [join(__dirname, 'growth-case.ts')],
    outfile: script,
    bundle: true,
    platform: 'node',
    packages: 'external',
  })
  const costOf = (name: string, size: number): Cost => {
    const run = (): Cost =>
      JSON.parse(execFileSync(process.execPath, [script, '--case', name, String(size)], { encoding: 'utf8' }))
    const costs = many(5, run)
    return { nanoseconds: median(costs.map(cost => cost.nanoseconds)), bytes: median(costs.map(cost => cost.bytes)) }
  }
  const megabytes = ({ bytes }: Cost): string => `${Math.round(bytes / 1e6)} MB`
  const rows = Object.keys(CASES).map(name => {
    const [small, large] = [costOf(name, 10_000), costOf(name, 100_000)]
    const [time, memory] = [large.nanoseconds / small.nanoseconds, large.bytes / small.bytes]
    const cells = [
      duration(small.nanoseconds),
      duration(large.nanoseconds),
      times(time),
      megabytes(small),
      megabytes(large),
      times(memory),
    ]
    return [name, ...cells]
  })
  printTable(['Work', '10,000', '100,000', 'Time', 'Peak, 10,000', 'Peak, 100,000', 'Memory'], rows)
}
