import { UsageError } from '../index'

interface Counts {
  readonly least: number
  readonly most: number
}

const countsOf = (tag: unknown): Counts | undefined => (tag as { counts?: Counts } | undefined)?.counts

/** The counts among some tags, combined, and the other tags. */
export function splitCounts(given: readonly unknown[]): { counts: Counts | undefined; others: unknown[] } {
  const others = given.filter(tag => countsOf(tag) === undefined)
  if (others.length === given.length) return { counts: undefined, others }
  const least = Math.max(...given.map(tag => countsOf(tag)?.least ?? 0))
  const most = Math.min(...given.map(tag => countsOf(tag)?.most ?? Infinity))
  if (least > most) throw new UsageError(`These counts cannot hold: at least ${least} and at most ${most}.`)
  if (least === 0 && most === Infinity) throw new UsageError('atLeast(0) cannot fail. Raise it, or add atMost.')
  return { counts: { least, most }, others }
}
