import { settings } from '../report/settings'
import type { Place } from '../values/place'
import { UsageError } from '../values/usage-error'
import { BlockEnd, type Scope } from './scope'
import type { AnyContext } from './types'
import { expectCheck, markUsed } from './unfinished'

export type ChainState =
  | 'live'
  /** It follows `not`. */
  | 'negated'
  /** A check on it has failed, so the rest of it is skipped. */
  | 'skipped'
  /** Skipped, past a method that may have been a narrowing. */
  | 'skipped past narrowing'
  /** Skipped, on a chain of `assertThat`. That narrows no variable, so the block around it can always go on. */
  | 'skipped standalone'

export const isSkipped = ({ _state }: Chain): boolean => _state !== 'live' && _state !== 'negated'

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
    readonly _state: ChainState,
  ) {}

  get content(): unknown {
    if (this._scope.state === 'ended') throw usedLate()
    if (isSkipped(this)) throw new BlockEnd(this._scope)
    markUsed(this._place)
    return this._place.value
  }

  get not(): Chain {
    if (isSkipped(this)) return this
    if (this._state === 'negated') throw new UsageError('not.not negates nothing. Leave both out.')
    const view = new Chain(this._scope, this._place, 'negated')
    view._base = this
    if (settings().strict && this._scope.depth === 0) expectNegatedCheck(view)
    return view
  }
}

const readNot = Object.getOwnPropertyDescriptor(Chain.prototype, 'not')?.get as () => unknown

function expectNegatedCheck(view: Chain): void {
  markUsed(view._place)
  expectCheck(view._scope, view, 'not', 'is followed by no check. Call one, as in not.contains(…).', readNot)
}

export function isContext(value: unknown): boolean {
  try {
    return typeof value === 'object' && value instanceof Chain
  } catch {
    // A revoked proxy.
    return false
  }
}

/** A live chain on the same subject, in another scope. */
export function inScope({ _place, _followUp }: Chain, scope: Scope): Chain {
  const chain = new Chain(scope, _place, 'live')
  if (_followUp !== undefined) chain._followUp = _followUp
  return chain
}

export function chainOf(it: It): Chain {
  if (!(it instanceof Chain) || it._state === 'negated') {
    throw new UsageError('The first argument must be the context that the implementation was handed.')
  }
  if (it._scope.kind === 'standalone') {
    throw new UsageError(
      'judge and moveTo need the context of a block or an extension. Use assertThat(value).all(block).',
    )
  }
  if (it._scope.state === 'ended') throw usedLate()
  return it
}
