import type { Comparer } from '../compare/comparer'
import type { Clue, Findings, Judgement } from '../report/judgement'
import { buildReport } from '../report/report'
import type { Trace } from '../source/stack'
import type { Place } from '../values/place'
import { Ledger, MAX_KEPT } from './ledger'
import type { UnfinishedChains } from './plugin'

const NO_CLUES: readonly Clue[] = []

export type ScopeKind =
  /** A block with a subject of its own. */
  | 'block'
  /** The block of `group`, `all` or `because`. Checks on the enclosing block's context count as its own. */
  | 'group'
  /** What a chain of `assertThat` has between its calls. It holds the clue, and nothing runs in it. */
  | 'standalone'
  /** One call on such a chain. It may be a step that checks nothing. */
  | 'call'

/** What only a check knows of its run, and the inspections need. */
export interface Notes {
  /** What it compared values with. */
  comparer?: Comparer
  caught?: unknown
  /** What it judged, if that is not the chain's subject: a promise's value, for one. */
  place?: Place
}

/** One run of one block. */
export class Scope {
  /** While it is `carried` it is open, and AsyncLocalStorage takes it across awaits. */
  state: 'open' | 'carried' | 'ended' = 'open'
  /** A `failed` narrowing has ended the block. It is `doubtful` after a failed step that may be a user's type guard. */
  narrowing: 'sound' | 'doubtful' | 'failed' = 'sound'
  /** How many checks have run, and how many have failed, here and in the blocks inside. */
  checks = 0
  failed = 0
  /** How many methods are running: 0 while the block's own statements are. */
  depth = 0
  /** Async steps and blocks that it started and that have not finished. */
  pending = 0
  /** Those that threw. */
  rejections: { readonly error: unknown; readonly isAwaited: () => boolean }[] | undefined = undefined
  /** In strict mode: its chains that still lack a check. */
  unfinished: UnfinishedChains | undefined = undefined
  /** Those of the running check, if it will be inspected. */
  notes: Notes | undefined = undefined
  /** Where its failures happened, if it is one call. An async step fails long after that call. */
  trace: Trace | undefined = undefined
  clues: readonly Clue[]

  /** A parent always has the same ledger. */
  constructor(
    readonly kind: ScopeKind,
    readonly ledger: Ledger,
    readonly parent?: Scope,
  ) {
    this.clues = parent === undefined ? NO_CLUES : parent.clues
  }

  child(kind: ScopeKind = 'block'): Scope {
    return new Scope(kind, this.ledger, this)
  }

  /** Whether it or a block around it has ended, so that nobody waits for its verdict. */
  get isAbandoned(): boolean {
    return this.state === 'ended' || (this.parent?.isAbandoned ?? false)
  }

  addFailure(judgement: Judgement): void {
    const { ledger } = this
    if (ledger.kept.length < MAX_KEPT) {
      ledger.kept = [...ledger.kept, { judgement, scope: this }]
      if (ledger.isReported) judgement.wording()
    }
    this.count(1)
  }

  /** Makes the failures of another ledger its own. */
  addFailuresOf(other: Ledger): void {
    for (const judgement of other.judgements) {
      const call = other.calls?.get(judgement.place.lineage()[0])
      if (call !== undefined) this.ledger.addCall(judgement.place, call)
      this.addFailure(judgement)
    }
    this.count(other.failed - other.kept.length)
  }

  /** Moves its latest failures, `count` of them, to a ledger of their own. */
  takeFailures(count: number): Ledger {
    const { ledger } = this
    const taken = new Ledger('report')
    taken.kept = ledger.kept.filter(failure => this.encloses(failure.scope)).slice(this.failed - count)
    taken.failed = count
    taken.calls = ledger.calls
    ledger.kept = ledger.kept.filter(failure => !taken.kept.includes(failure))
    this.count(-count)
    return taken
  }

  /** For a scope with a ledger of its own: `true` if nothing failed. */
  outcome(base: Place): true | Findings {
    const { ledger } = this
    if (ledger.failed === 0) return true
    const { failed, judgements, inapplicable } = ledger
    return { verdict: inapplicable ? undefined : false, failed, judgements, base }
  }

  private encloses(inner: Scope | undefined): boolean {
    return inner !== undefined && (inner === this || this.encloses(inner.parent))
  }

  private count(failures: number): void {
    this.failed += failures
    if (this.parent === undefined) this.ledger.failed += failures
    else this.parent.count(failures)
  }
}

/** Thrown to end a block after a failed narrowing. If it escapes, from a timer for one, it reads as the report. */
export class BlockEnd {
  readonly name = 'AssertionError'

  constructor(readonly scope: Scope) {
    Object.defineProperty(this, 'scope', { enumerable: false })
  }

  get message(): string {
    return buildReport(this.scope.ledger).message
  }

  get stack(): string | undefined {
    return buildReport(this.scope.ledger).stack
  }
}

Object.setPrototypeOf(BlockEnd.prototype, Error.prototype)
