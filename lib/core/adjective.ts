import type { Phrases } from '../report/english'
import { print } from '../report/print'
import { functionText } from '../report/text'
import { isNullish } from '../values/kinds'
import { isMatcher, Matcher, type Outcome } from '../values/matcher'
import { Place } from '../values/place'
import { UsageError } from '../values/usage-error'
import { type AnyBlock, attempt } from './blocks'
import { expectVerdict } from './misuse'
import type { Adjective, Block, NarrowingAdjective } from './types'

/** What only a built-in adjective says of itself. */
export interface Nature {
  /** A failure of `is` or `isNot` with it ends the block. */
  readonly narrows?: boolean
  /** It applies to every value, and so would judge a promise that was meant to be awaited. */
  readonly universal?: boolean
  /** Values that `isNot` rejects besides those that the adjective holds for. */
  readonly alsoRejects?: (value: unknown) => boolean
  /** Lines that say why it does not hold. */
  readonly details?: (value: unknown) => readonly string[]
}

/** A candidate is no root subject, so its place needs a parent. */
const CANDIDATES = new Place(undefined)

export class Condition extends Matcher {
  constructor(
    private readonly label: string | AnyBlock,
    readonly naming: Matcher['naming'],
    readonly test: (value: unknown) => Outcome,
    readonly nature: Nature = {},
  ) {
    super()
  }

  get name(): string {
    return typeof this.label === 'string' ? this.label : functionText(this.label, 80)
  }
}

/** An adjective whose name is in the phrase table, and whose test may say that it does not apply. */
export function builtInAdjective<Type>(
  name: keyof Phrases['adjectives'],
  test: Condition['test'],
  nature?: Nature,
): Type {
  return new Condition(name, 'phrase', test, nature) as Type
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
  return new Condition(block, 'source', value => attempt(new Place(value, CANDIDATES), block)) as never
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
  if (isMatcher(holds)) return new Condition(name, 'word', value => holds.test(value), (holds as Condition).nature)
  if (typeof holds !== 'function') {
    throw new UsageError(`adjective needs a predicate or another adjective, but was given ${print(holds)}.`)
  }
  const label = `The predicate of the adjective ${print(name)}`
  return new Condition(name, 'word', value => (isNullish(value) ? undefined : expectVerdict(holds(value), label)))
}
