import type { WeaknessKind } from '../strict/audit'

export type Kind = 'never-ran' | WeaknessKind | 'unread-snapshot'

/** One item of the list, as `--json` gives it. */
export interface Entry {
  readonly kind: Kind
  readonly file: string
  /** From 1. A snapshot file has none, and no source. */
  readonly line?: number
  readonly column?: number
  readonly source?: string
  /** What was found, and what to do. */
  readonly message: string
}

/** What an audit has found. */
export interface Listing {
  /** How many places in the source ran a check. */
  readonly checksRun: number
  readonly entries: readonly Entry[]
  /** How many entries an `audit-ok` comment has silenced. */
  readonly silenced: number
  /** What was left out on purpose. */
  readonly notes: readonly string[]
  /** What could not be audited. A listing with a problem is not clean. */
  readonly problems: readonly string[]
}
