import type { Place } from '../values/place'
import { type AnyBlock, runOn } from './blocks'
import { Chain, chainOf, type It } from './chain'
import { NOT_NARROWED } from './methods/method'
import type { Block, Context } from './types'
import { markUsed } from './unfinished'

export const placeOf = (it: It): Place => chainOf(it)._place

/** The end of every step: without a block the chain moves to the place; with one it stays, and the block goes there. */
export function visit(it: It, place: Place, block: AnyBlock | undefined): never {
  const { _scope, _state } = chainOf(it)
  if (_state !== 'live') return it as never
  if (block === undefined) return new Chain(_scope, place, 'live') as never
  runOn(it, place, block)
  return it as never
}

/** The end of a narrowing step, after its verdict. */
export function narrowed(it: It, holds: boolean, block: AnyBlock | undefined): never {
  if (holds && block !== undefined) runOn(it, placeOf(it), block)
  return (holds ? it : NOT_NARROWED) as never
}

/** The same chain, on which `followUpOf` finds a check that may follow. */
export function withFollowUp(it: It, followUp: (it: It) => void): It {
  const { _scope, _place } = chainOf(it)
  return Object.assign(new Chain(_scope, _place, 'live'), { _followUp: followUp })
}

export const followUpOf = (it: It): ((it: It) => void) | undefined => chainOf(it)._followUp

/** How `moveTo` gets to a value. */
export interface Move<Value> {
  /** What to add to the path, such as `.asJson()`. Without it the path stays as it is. */
  readonly label?: string | undefined
  /** For a list of values from several places in the subject: the keys that lead to each, for its path. */
  readonly origin?: ((index: number) => readonly PropertyKey[]) | undefined
  /** A block to run on the value. With one, the chain stays where it is. */
  readonly block?: Block<Value> | undefined
}

/**
 * For a step: the context of a value that was worked out from the subject. For a part of it, use `property`.
 *
 * @example extend('string', { words: step(it => moveTo(it, it.content.split(' '), { label: '.words()' })) })
 */
export function moveTo<Value>(it: It, value: Value, { label, origin, block }: Move<Value> = {}): Context<Value> {
  const from = placeOf(it)
  markUsed(from)
  const place = from.into(label === undefined ? undefined : { text: label }, value)
  if (origin !== undefined) {
    place.origin = index =>
      origin(index).reduce((holder: Place, key, at, keys) => {
        const part = at === keys.length - 1 ? (value as unknown[])[index] : Reflect.get(Object(holder.value), key)
        return typeof key === 'number' ? holder.element(key, part) : holder.into(key, part)
      }, from)
  }
  return visit(it, place, block)
}
