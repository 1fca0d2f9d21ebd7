import { someLines, type Writer } from '../report/judgement'
import { segmentText } from '../report/path'
import type { Phrases } from '../report/phrases'
import { print } from '../report/print'
import { settings } from '../report/settings'
import { functionText } from '../report/text'
import { pathsRead } from '../source/selector'
import { Thrown } from '../values/fields'
import { isNullish, isObject } from '../values/kinds'
import { adjectiveOf, type AdjectiveTraits, type RuntimeAdjective, type Verdict } from '../compare/adjective'
import { UsageError } from '../values/usage-error'
import { Combinable, fromOwnRulings, onlyAdjective, opposite, type OwnRuling, tryOn } from './combinable'
import { expectVerdict } from './misuse'
import type { Adjective, Block, NarrowingAdjective } from './types'
import type { Opposite, Part } from './types/adjective'

export { Combinable, negationFor, ruleOn, type Ruling, tryOn } from './combinable'

/** The value at a path, or as far along it as there are values. */
function follow(subject: unknown, keys: readonly PropertyKey[]): [path: string, value: unknown] {
  let [path, value] = ['', subject]
  for (const key of keys) {
    if (isNullish(value) || value instanceof Thrown) break
    path += segmentText(key)
    try {
      value = (value as Record<PropertyKey, unknown>)[key]
    } catch (error) {
      value = new Thrown(error)
    }
  }
  return [path, value]
}

/** The values of the paths that a predicate reads from its subject. */
export function pathLines(predicate: unknown, subject: unknown): string[] {
  const values = new Map(pathsRead(predicate).map(keys => follow(subject, keys)))
  values.delete('')
  return someLines([...values], ([path, value]) => settings().phrases.valueOfPath(path, print(value)))
}

/** An adjective whose name is in the phrase table, and whose test may say that it does not apply. */
export function builtInAdjective<Type>(
  name: keyof Phrases['adjectives'],
  test: RuntimeAdjective['test'],
  traits?: AdjectiveTraits,
): Type {
  return new Combinable(name, 'phrase', test, traits) as Type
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
  return new Combinable(
    () => functionText(block, 80),
    'source',
    value => tryOn(value, block),
  ) as never
}

/** A name, or a function that gives it when a report needs it. */
type Name = string | ((writer: Pick<Writer, 'phrases' | 'print'>) => string)

/** An adjective's own verdict and words. */
interface Judging<T> {
  readonly judge: (subject: T | null | undefined) => OwnRuling
}

function expectRuling(ruling: unknown): OwnRuling {
  const { verdict, explain } = Object(ruling)
  if (typeof explain === 'function' && (verdict === undefined || typeof verdict === 'boolean'))
    return { verdict, explain }
  throw new UsageError(
    `The judge of an adjective must return { verdict, explain }: a boolean or undefined, and a function. It returned ${print(ruling)}.`,
  )
}

/**
 * Names a condition. The name reads after "should be". A predicate is never handed `null` or `undefined`, and must
 * return a boolean. One that is a type guard narrows the chain. A report shows the fields that it reads.
 * To word the report yourself, or to say "does not apply", give `{ judge: subject => ({ verdict, explain }) }`, which
 * is handed `null` too.
 *
 * @example const Settled = adjective<Invoice>('settled', invoice => invoice.balance === 0)
 */
export function adjective<T, U extends T>(name: Name, holds: (subject: T) => subject is U): NarrowingAdjective<T, U>
export function adjective<T>(name: Name, holds: ((subject: T) => boolean) | Adjective<T> | Judging<T>): Adjective<T>
export function adjective(given: Name, holds: unknown): unknown {
  const isNamed = typeof given === 'string' ? given.trim() !== '' : typeof given === 'function' && holds !== undefined
  if (!isNamed) throw new UsageError(`adjective needs a name first, such as 'settled', but was given ${print(given)}.`)
  const name = (): string => (typeof given === 'string' ? given : given({ phrases: settings().phrases, print }))
  const other = adjectiveOf(holds)
  if (other !== undefined) return new Combinable(name, 'word', value => other.test(value), other.traits)
  if (isObject(holds) && typeof holds.judge === 'function') {
    return fromOwnRulings(name, value => expectRuling((holds as unknown as Judging<unknown>).judge(value)))
  }
  if (typeof holds !== 'function') {
    throw new UsageError(`adjective needs a predicate or another adjective, but was given ${print(holds)}.`)
  }
  const label = `The predicate of the adjective ${print(name())}`
  const test = (value: unknown): Verdict => (isNullish(value) ? undefined : expectVerdict(holds(value), label))
  return new Combinable(name, 'word', test, { details: value => pathLines(holds, value) })
}

/**
 * The adjective that holds where `isNot` does. It does not apply where the given one does not, so `null` is neither
 * `Blank` nor `not(Blank)`.
 *
 * @example it.hasFields({ name: not(Blank) })
 */
export function not<T, No = never>(adjective: Part<T, unknown, No>): Opposite<T, No>
export function not(...args: unknown[]): unknown {
  return opposite(onlyAdjective('not', args))
}
