import { settings } from '../report/settings'
import { captureCaller } from '../source/chain-end'
import type { Place } from '../values/place'
import { UsageError } from '../values/usage-error'
import { BlockEnd, type Scope } from './scope'
import type { AnyContext } from './types'
import { expectCheck, markUsed } from './unfinished'

export const LIVE = 0
export const NEGATED = 1
/** A check on this chain has failed, so the rest of it is skipped. */
export const SKIPPED = 2
/** Skipped, past a method that may have been a narrowing. */
export const SKIPPED_PAST_NARROWING = 3
/** Skipped, on a chain of `assertThat`. That narrows no variable, so the block around it can always go on. */
export const SKIPPED_STANDALONE = 4

/** Any context, as the functions that build checks take it. */
export type It = Pick<AnyContext<unknown>, 'content'>

export const usedLate = (): UsageError =>
  new UsageError(
    'A context was used after its block had ended. Make the block async and await what the check depends on.',
  )

/**
 * Every context at run time. All methods of all contexts are on its prototype; the types decide which to offer.
 * Its own fields start with `_` to stay clear of the names that users add.
 */
export class Chain {
  /** What `.and` does here, if anything. */
  declare _followUp?: (it: It) => void
  /** For a negated view: the chain that it is a view of. */
  declare _base?: Chain

  constructor(
    readonly _scope: Scope,
    readonly _place: Place,
    readonly _state: number,
  ) {}

  get content(): unknown {
    if (this._scope.ended) throw usedLate()
    if (this._state >= SKIPPED) throw new BlockEnd(this._scope)
    markUsed(this._place)
    return this._place.value
  }

  get not(): Chain {
    if (this._state >= SKIPPED) return this
    if (this._state === NEGATED) throw new UsageError('not.not negates nothing. Leave both out.')
    const view = new Chain(this._scope, this._place, NEGATED)
    view._base = this
    if (settings().strict && this._scope.depth === 0) expectNegatedCheck(view)
    return view
  }
}

const readNot = Object.getOwnPropertyDescriptor(Chain.prototype, 'not')?.get as () => unknown

function expectNegatedCheck(view: Chain): void {
  const { _scope: scope, _place: place } = view
  const trace = scope.ledger.reported ? captureCaller(readNot) : undefined
  markUsed(place)
  expectCheck(scope, view, {
    name: 'not',
    complaint: 'is followed by no check. Call one, as in not.contains(…).',
    trace,
  })
}

export function isContext(value: unknown): boolean {
  try {
    return value instanceof Chain
  } catch {
    // A revoked proxy.
    return false
  }
}

/** A live chain on the same subject, in another scope. */
export function inScope({ _place, _followUp }: Chain, scope: Scope): Chain {
  const chain = new Chain(scope, _place, LIVE)
  if (_followUp !== undefined) chain._followUp = _followUp
  return chain
}

export function chainOf(it: It): Chain {
  if (!(it instanceof Chain) || it._state === NEGATED) {
    throw new UsageError('The first argument must be the context that the implementation was handed.')
  }
  if (it._scope.standalone) {
    throw new UsageError(
      'judge and moveTo need the context of a block or an extension. Use assertThat(value).all(block).',
    )
  }
  if (it._scope.ended) throw usedLate()
  return it
}
