import type { Position } from '../internal'
import { type Argument, findCalls, type RunnerCall, type Slot, type SnapshotCall } from './calls'
import { memory } from './memory'

/** The text without its snapshots. */
function skeletonOf(text: string, slots: readonly Slot[]): string {
  const ranges = slots.flatMap(slot => slot.argument ?? [])
  const pieces = ranges.map(({ start }, index) => text.slice(ranges[index - 1]?.end ?? 0, start))
  return pieces.join('') + text.slice(ranges.at(-1)?.end ?? 0)
}

/**
 * A source file that snapshots are written into. That moves its lines, while the running code still reports the
 * positions that it was loaded with. What stays is the order of the calls, so a call is known by its index.
 *
 * The file is parsed once. Our own writes only shift the offsets.
 */
export class Source {
  /** The text as it is now, and the calls in it. */
  text: string
  slots: Slot[]
  runnerCalls: RunnerCall[]
  /** The calls in each text that has been parsed, oldest first. The running code was loaded from one of them. */
  private readonly versions: (readonly SnapshotCall[])[]
  private isParsed = true

  constructor(
    readonly file: string,
    readonly firstText: string,
  ) {
    const { ours, runners } = findCalls(firstText, file)
    this.text = firstText
    this.slots = ours
    this.runnerCalls = runners
    this.versions = [ours]
  }

  /** What is known of a file with this text, since it was last edited by anything but the writing of snapshots. */
  static of(file: string, text: string): Source {
    const { sources } = memory()
    const known = sources.get(file)
    if (known?.text === text) return known
    const current = new Source(file, text)
    if (known?.leadsTo(current)) return known.continueWith(current)
    sources.set(file, current)
    return current
  }

  /** Which call is running, given its position and the argument that it was called with. -1 if none is. */
  indexOf(position: Position, given: string | undefined): number {
    const isThere = ({ line, columns }: SnapshotCall): boolean =>
      line === position.line && columns.includes(position.column)
    const isRunning = (call: SnapshotCall): boolean =>
      isThere(call) && (call.argument === undefined || call.argument.value === given)
    const loaded = this.versions.find(calls => calls.some(isRunning))
    if (loaded !== undefined) return loaded.findIndex(isRunning)
    // The file may have been loaded again since our last write.
    if (!this.isParsed) return this.continueWith(new Source(this.file, this.text)).indexOf(position, given)
    // Another process may have written this very call since it was loaded.
    return this.versions[0].findIndex(isThere)
  }

  /** Notes that the file now has this text, which differs in one argument alone. */
  noteWrite(text: string, index: number, value: string): void {
    const growth = text.length - this.text.length
    const { start, end } = this.slots[index].argument as Argument
    const written = { offset: this.slots[index].offset, argument: { start, end: end + growth, value } }
    const shifted = ({ offset, argument }: Slot): Slot => ({
      offset: offset + growth,
      argument: argument && { start: argument.start + growth, end: argument.end + growth, value: argument.value },
    })
    this.slots = [...this.slots.slice(0, index), written, ...this.slots.slice(index + 1).map(shifted)]
    this.runnerCalls = this.runnerCalls.map(call =>
      call.offset < end ? call : { ...call, offset: call.offset + growth },
    )
    this.text = text
    this.isParsed = false
  }

  /** Whether writing snapshots can lead from this text to the other. */
  private leadsTo(later: Source): boolean {
    const isEmptied = ({ argument }: Slot, index: number): boolean =>
      argument?.value !== undefined && later.slots[index].argument?.value === undefined
    return skeletonOf(this.text, this.slots) === skeletonOf(later.text, later.slots) && !this.slots.some(isEmptied)
  }

  private continueWith({ text, slots, runnerCalls, versions }: Source): this {
    this.versions.push(...versions)
    return Object.assign(this, { text, slots, runnerCalls, isParsed: true })
  }
}
