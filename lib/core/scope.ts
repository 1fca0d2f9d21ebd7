import type { Comparer } from '../compare/comparer'
import type { Clue, Findings, Judgement } from '../report/judgement'
import { buildReport, type Call } from '../report/report'
import type { Trace } from '../source/stack'
import type { Place } from '../values/place'
import type { UnfinishedChains } from './plugin'

/** Failures past this many are only counted. */
const MAX_KEPT = 100
const NO_CLUES: readonly Clue[] = []
const NONE: readonly Judgement[] = []

/** The failures of an outermost block and those inside it. A block that only decides a candidate has its own. */
export class Ledger {
  failed = 0
  judgements: readonly Judgement[] = NONE
  /** Whether some check did not apply, which no negation can turn into a pass. */
  inapplicable = false
  /** Under a negation, the checks that held: they are what the report will be about. */
  held: Judgement[] | undefined = undefined
  calls: Map<Place, Call> | undefined = undefined
  /** Whether it is that of one attempt of `eventually`. */
  isAttempt = false

  /** A ledger that is `reported` puts its failures into words at once, and notes where they happened. */
  constructor(readonly reported: boolean) {}

  addFailure(judgement: Judgement): void {
    if (this.failed++ >= MAX_KEPT) return
    this.judgements = [...this.judgements, judgement]
    if (this.reported) judgement.wording()
  }

  addHeld(judgement: Judgement): void {
    if (this.held !== undefined && this.held.length < MAX_KEPT) this.held.push(judgement)
  }

  addCall(root: Place, call: Call): void {
    this.calls ??= new Map()
    this.calls.set(root, call)
  }

  /** `true` if nothing failed. */
  outcome(base: Place): true | Findings {
    const { failed, judgements } = this
    return failed === 0 || { verdict: this.inapplicable ? undefined : false, failed, judgements, base }
  }
}

/** An async step or block that threw. */
export interface Rejection {
  readonly error: unknown
  readonly isAwaited: () => boolean
}

/** One run of one block. */
export class Scope {
  checks = 0
  ended = false
  /** How many methods are running: 0 while the block's own statements are. */
  depth = 0
  /** Async steps and blocks that it started and that have not finished. */
  pending = 0
  rejections: Rejection[] | undefined = undefined
  /** In strict mode: its chains that still lack a check. */
  unfinished: UnfinishedChains | undefined = undefined
  /** What the latest check compared with, for the inspections. */
  comparer: Comparer | undefined = undefined
  /** What the latest check caught, for the inspections. */
  caught: unknown = undefined
  clues: readonly Clue[]
  /** Whether a failed narrowing ended it. */
  cutShort = false
  /** Whether a narrowing may have failed without ending it, as one by a user's type guard does. */
  narrowingMayHaveFailed = false
  /** Whether checks on the enclosing block's context count as its own, as they do in `all` and `group`. */
  transparent = false
  /** Whether it belongs to a chain of `assertThat`. Each call on such a chain runs in a new scope. */
  standalone = false
  /** Whether it is the scope of one such call, which may be a step that checks nothing. */
  isOneCall = false
  /** Whether AsyncLocalStorage carries it across awaits. */
  carried = false
  /** Where its failures happened, if they cannot tell: an async step fails long after its call. */
  trace: Trace | undefined = undefined

  constructor(
    readonly ledger: Ledger,
    readonly parent: Scope | undefined,
  ) {
    this.clues = parent !== undefined && parent.ledger === ledger ? parent.clues : NO_CLUES
  }

  child(clue?: Clue): Scope {
    const child = new Scope(this.ledger, this)
    if (clue !== undefined) child.clues = [...this.clues, clue]
    return child
  }

  /** Whether it or a block around it has ended, so that nobody waits for its verdict. */
  get abandoned(): boolean {
    return this.ended || (this.parent?.abandoned ?? false)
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
