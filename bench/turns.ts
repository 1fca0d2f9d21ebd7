import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { many } from './records'
import type { Library, Timings } from './table'

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/**
 * One time for each library, from rounds in which each had a turn. A shared machine changes its pace from second to
 * second, so a turn is compared only with ours of the same round, and the median of those ratios counts.
 */
export function fromRounds(rounds: readonly Timings[]): Timings {
  const ours = (round: Timings): number => round['must-satisfy'] as number
  const scale = median(rounds.map(ours))
  const names = Object.keys(rounds[0]) as Library[]
  return Object.fromEntries(names.map(name => [name, scale * median(rounds.map(round => round[name]! / ours(round)))]))
}

/** For work that takes a process of its own. */
export function inTurns(rounds: number, names: Library[], measure: (name: Library) => number): Timings {
  return fromRounds(many(rounds, () => Object.fromEntries(names.map(name => [name, measure(name)]))))
}

export const root = join(__dirname, '..')

/** Runs Node in the checkout, and returns what it prints. */
export const node = (...args: string[]): string => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
