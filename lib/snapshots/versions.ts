import type { Position } from '../internal'
import { type Call, findCalls } from './calls'
import { memory } from './run'

/**
 * A source file at one moment. Writing a snapshot moves the lines below it, while the running code still reports the
 * positions that it was loaded with. What stays is the order of the calls.
 */
export interface Version {
  readonly source: string
  readonly calls: readonly Call[]
}

/** The source without its snapshots. */
function skeletonOf({ source, calls }: Version): string {
  const ranges = calls.flatMap(call => call.argument ?? []).sort((a, b) => a.start - b.start)
  const pieces = ranges.map(({ start }, index) => source.slice(ranges[index - 1]?.end ?? 0, start))
  return pieces.join('') + source.slice(ranges.at(-1)?.end ?? 0)
}

/** Whether writing snapshots can lead from one version to the other. Otherwise someone has edited the file. */
function leadsTo(earlier: Version, later: Version): boolean {
  const isEmptied = ({ argument }: Call, index: number): boolean =>
    argument?.value !== undefined && later.calls[index].argument?.value === undefined
  return skeletonOf(earlier) === skeletonOf(later) && !earlier.calls.some(isEmptied)
}

/** The versions of a file since it was last edited, oldest first. The last one is `source`. */
export function versionsOf(file: string, source: string): Version[] {
  const known = memory().versions.get(file) ?? []
  const latest = known.at(-1)
  if (latest?.source === source) return known
  const current = { source, calls: findCalls(source) }
  const versions = latest !== undefined && leadsTo(latest, current) ? [...known, current] : [current]
  memory().versions.set(file, versions)
  return versions
}

/** Which call of the file is running, given its position and the argument that it was called with. -1 if none is. */
export function indexOfCall(
  versions: readonly Version[],
  { line, column }: Position,
  given: string | undefined,
): number {
  const isThere = (call: Call): boolean => call.line === line && call.columns.includes(column)
  const isRunning = (call: Call): boolean =>
    isThere(call) && (call.argument === undefined || call.argument.value === given)
  const loaded = versions.find(({ calls }) => calls.some(isRunning))
  // With no such version, another process has written this very call since it was loaded.
  return loaded === undefined ? versions[0].calls.findIndex(isThere) : loaded.calls.findIndex(isRunning)
}
