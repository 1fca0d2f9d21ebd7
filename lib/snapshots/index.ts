import { defineContext } from '../index'
import { anyValue, expectNoMore } from '../internal'
import { matchFile } from './file'
import { matchInline } from './inline'

/** A context that does not follow `not`. */
export interface NotNegated {
  readonly not: unknown
}

/**
 * Checks against a stored text. A missing snapshot is written and the check holds, unless `CI` is set.
 * `UPDATE_SNAPSHOTS=1` rewrites those that differ. Under `not`, and in a block that only tries a value, such as that of
 * `some` or `eventually`, they are a `UsageError`.
 */
export interface SnapshotContext {
  /**
   * The subject prints as the snapshot in this call. Leave the argument out, and the first run writes it.
   *
   * @example it.matchesSnapshot(`"paid"`)
   */
  matchesSnapshot(this: NotNegated, snapshot?: string): this
  /**
   * The subject prints as the snapshot in a file, whose path starts at the folder of the file with this call.
   * A string is stored as it is.
   *
   * @example it.matchesSnapshotFile('snapshots/invoice.html')
   */
  matchesSnapshotFile(this: NotNegated, path: string): this
}

declare module '../index' {
  interface Contexts<T> {
    'must-satisfy:snapshot': { subject: unknown; context: SnapshotContext }
  }
}

defineContext('must-satisfy:snapshot', anyValue, {
  matchesSnapshot: (it, snapshot, ...rest: unknown[]) => {
    expectNoMore(rest, 'A snapshot has no name and no matchers.')
    return matchInline(it, snapshot, it.matchesSnapshot)
  },
  matchesSnapshotFile: (it, path, ...rest: unknown[]) => {
    expectNoMore(rest, 'A snapshot has no name and no matchers.')
    return matchFile(it, path, it.matchesSnapshotFile)
  },
})
