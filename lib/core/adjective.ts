import type { Phrases } from '../report/phrases'
import { print } from '../report/print'
import { functionText } from '../report/text'
import { isNullish } from '../values/kinds'
import { isAdjective, RuntimeAdjective, type AdjectiveTraits } from '../values/adjective'
import { Place } from '../values/place'
import { UsageError } from '../values/usage-error'
import { attempt } from './blocks'
import { expectVerdict } from './misuse'
import type { Adjective, Block, NarrowingAdjective } from './types'

/** The parent of each value that `satisfying` tries. A place without a parent would count as the user's own subject. */
const CANDIDATES = new Place(undefined)

/** An adjective whose name is in the phrase table, and whose test may say that it does not apply. */
export function builtInAdjective<Type>(
  name: keyof Phrases['adjectives'],
  test: RuntimeAdjective['test'],
  traits?: AdjectiveTraits,
): Type {
  return new RuntimeAdjective(name, 'phrase', test, traits) as Type
}

/**
 * A block as an adjective. It is handed any value, `null` too, and passes "does not apply" on.
 *
 * @example it.contains(satisfying(line => line.property('qty').isGreaterThan(1)))
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- where nothing tells the type, every check is offered
export function satisfying<T = any>(block: Block<T>): Adjective<T> {
  if (typeof block !== 'function') {
    throw new UsageError(`satisfying needs a block, such as it => it.isGreaterThan(5), but was given ${print(block)}.`)
  }
  return new RuntimeAdjective(
    () => functionText(block, 80),
    'source',
    value => attempt(new Place(value, CANDIDATES), block),
  ) as never
}

/**
 * Names a condition. The name reads after "should be". A predicate is never handed `null` or `undefined`, and must
 * return a boolean. One that is a type guard narrows the chain.
 *
 * @example const Settled = adjective<Invoice>('settled', invoice => invoice.balance === 0)
 */
export function adjective<T, U extends T>(name: string, holds: (subject: T) => subject is U): NarrowingAdjective<T, U>
export function adjective<T>(name: string, holds: ((subject: T) => boolean) | Adjective<T>): Adjective<T>
export function adjective(name: string, holds: unknown): unknown {
  if (typeof name !== 'string' || name.trim() === '') {
    throw new UsageError(`adjective needs a name first, such as 'settled', but was given ${print(name)}.`)
  }
  if (isAdjective(holds)) return new RuntimeAdjective(name, 'word', value => holds.test(value), holds.traits)
  if (typeof holds !== 'function') {
    throw new UsageError(`adjective needs a predicate or another adjective, but was given ${print(holds)}.`)
  }
  const label = `The predicate of the adjective ${print(name)}`
  return new RuntimeAdjective(name, 'word', value =>
    isNullish(value) ? undefined : expectVerdict(holds(value), label),
  )
}
