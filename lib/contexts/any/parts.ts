import {
  type AnyBlock,
  type Block,
  type Context,
  expectFunction,
  extendBuiltIn,
  type It,
  judge,
  needs,
  placeOf,
  step,
  visit,
} from '../../core'
import { segmentText } from '../../report/path'
import { printThrown } from '../../report/print'
import { isNullish } from '../../values/kinds'
import type { Segment } from '../../values/place'
import { UsageError } from '../../values/usage-error'
import { isUnawaited, refuseUnawaited } from '../support/arguments'
import { Selection } from './selection'

export interface PartChecks<T> {
  /**
   * Moves the chain to a property, own or inherited. It is no check by itself, and it fails on `null`.
   *
   * @example it.property('id').is(Positive)
   */
  property<Key extends keyof NonNullable<T>>(key: Key): Context<NonNullable<T>[Key]>
  /** Runs a block on a property. The chain stays where it is. */
  property<Key extends keyof NonNullable<T>>(key: Key, block: Block<NonNullable<T>[Key]>): this
  /** For a step that hands on a block which it may not have been given. */
  property<Key extends keyof NonNullable<T>>(
    key: Key,
    block: Block<NonNullable<T>[Key]> | undefined,
  ): this | Context<NonNullable<T>[Key]>
  /**
   * Moves the chain to what a selector returns, with the path taken from its source. If it throws, that is a failure.
   *
   * @example it.its(user => user.address.city).isEqualTo('Bern')
   */
  its<Part>(selector: (subject: NonNullable<T>) => Part): Context<Part>
  /** Runs a block on what a selector returns. The chain stays where it is. */
  its<Part>(selector: (subject: NonNullable<T>) => Part, block: NoInfer<Block<Part>>): this
}

export function expectKey(key: unknown): PropertyKey {
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol') return key
  throw needs('a key', key)
}

/** No negation turns this into a pass, so the claim is never negated. */
function cannotRead(it: It, segment: Segment, thrown?: { error: unknown }): never {
  return judge(it, undefined, ({ phrases }) => ({
    claim: phrases.offer('', segmentText(segment)),
    but: thrown && phrases.readingThrew(printThrown(thrown.error)),
    cause: thrown?.error,
  })) as never
}

function stepInto<How>(
  it: It,
  segment: Segment,
  read: (subject: never, how: How) => unknown,
  how: How,
  block?: AnyBlock,
): never {
  if (block !== undefined) expectFunction(block, 'a block as its second argument (to compare, add .isEqualTo(…))')
  const place = placeOf(it)
  if (isNullish(place.value)) return cannotRead(it, segment)
  let part: unknown
  try {
    part = read(place.value as never, how)
  } catch (error) {
    if (error instanceof UsageError) throw error
    return cannotRead(it, segment, { error })
  }
  if (part === undefined && isUnawaited(it)) refuseUnawaited(it)
  return visit(it, place.into(segment, part), block)
}

const readKey = (subject: Record<PropertyKey, unknown>, key: PropertyKey): unknown => subject[key]
const select = (subject: never, selector: (subject: never) => unknown): unknown => selector(subject)

export const stepToKey = (it: It, key: PropertyKey, block?: AnyBlock): never => stepInto(it, key, readKey, key, block)

extendBuiltIn('any', {
  property: step((it, key, block) => stepToKey(it, expectKey(key), block)),
  its: step((it, selector, block) => {
    expectFunction(selector, 'a selector, such as user => user.name')
    return stepInto(it, new Selection(selector), select, selector, block)
  }),
})
