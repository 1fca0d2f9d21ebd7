import { AllowingEmpty, type Failure, failuresOf, type Tag } from '../index'

type Calls = readonly (readonly unknown[])[]

const detailsOf = (failures: readonly Failure[]): string[] =>
  failures.flatMap(({ message }) => message.split('\n').slice(1)).map(line => line.slice(2))

/** The calls of a spy, compared with an expected argument list. */
export class Comparison {
  /** The indexes of the calls that match. */
  readonly matching = new Set<number>()
  /** If some call could not be compared, as with a getter that throws: the lines that say so. */
  readonly unreadable: readonly string[] | undefined

  constructor(
    private readonly calls: Calls,
    private readonly expected: readonly unknown[],
    private readonly tags: readonly Tag<'case' | 'equality'>[],
  ) {
    // The tags are checked even if there is no call to compare.
    if (tags.length > 0) failuresOf(0, it => it.isEqualTo(0, ...tags))
    let next = 0
    // A negated `each` visits every call without writing a report on any. It fails if all match, or if one cannot tell.
    const failures = failuresOf(calls, all =>
      all.not.each(call => {
        const index = next++
        // Reading `content` ends this block if the check before it has failed.
        if (call.isEqualTo(expected, ...tags).content) this.matching.add(index)
      }, AllowingEmpty),
    )
    this.unreadable = failures.length > 0 && this.matching.size < calls.length ? detailsOf(failures) : undefined
  }

  /** The call that comes closest without matching, and how it differs. */
  nearestMiss(): string[] {
    const { calls, expected, matching, tags } = this
    const misses = calls.map((call, index) => (matching.has(index) ? undefined : call))
    const nearest = detailsOf(failuresOf(misses, it => it.contains(expected, ...tags)))
    if (nearest.length > 0 || calls.length > 1) return nearest
    return detailsOf(failuresOf(calls[0], it => it.isEqualTo(expected, ...tags))).map(line => `  ${line}`)
  }
}
