import {
  type AnyBlock,
  type Block,
  expectFunction,
  expectNoMore,
  type It,
  judge,
  misuse,
  type Narrowed,
  narrowed,
  needs,
  negationFor,
  stepWith,
} from '../../core'
import { someLines } from '../../report/judgement'
import { segmentText } from '../../report/path'
import { keysOf } from '../../values/fields'
import { isObject, isPlain } from '../../values/kinds'
import { refuseUnawaited } from '../support/arguments'

type Literal = string | number | bigint | boolean | symbol | null | undefined

/** Some fields of one member of the union `T`, among those that can tell members apart. */
type Discriminant<T> = T extends unknown ? { readonly [Key in keyof T]?: Extract<T[Key], Literal> } : never

/** The keys in which a `Member` cannot have the value that `Fields` gives. */
type Conflicts<Member, Fields> = {
  [Key in keyof Fields]-?: [Fields[Key] & (Key extends keyof Member ? Member[Key] : undefined)] extends [never]
    ? Key
    : never
}[keyof Fields]

/** The members of the union `T` that can have these fields. */
export type Variant<T, Fields> = 0 extends 1 & T
  ? T
  : T extends unknown
    ? [Conflicts<T, Fields>] extends [never]
      ? T
      : never
    : never

/** Nothing more if the fields pick a member; else a demand that says so. After `not`, `Fields` is its constraint. */
type Picking<T, Fields> = [keyof Fields] extends [never]
  ? { 'name the discriminant': never }
  : Discriminant<T> extends Fields
    ? unknown
    : [Variant<T, Fields>] extends [never]
      ? { 'no such variant': never }
      : unknown

/** Checks on a union of objects. */
export interface VariantChecks<T> {
  /**
   * The subject has these values in the fields that tell a union's members apart. It narrows the chain and the
   * caller's variable, and a failure ends the block. `not.isVariant` narrows nothing.
   *
   * @example it.isVariant({ type: 'paid' }).property('amount').is(Positive)
   */
  isVariant<const Fields extends Discriminant<T>>(
    discriminant: Fields & NoInfer<Picking<T, Fields>>,
    block?: NoInfer<Block<Variant<T, Fields>>>,
  ): Narrowed<this, Variant<T, Fields>>
}

function expectDiscriminant(given: unknown): Record<PropertyKey, unknown> {
  if (!isPlain(given) || keysOf(given).length === 0) throw needs("a discriminant, such as { type: 'paid' }", given)
  if (keysOf(given).some(key => Object(given[key]) === given[key])) {
    throw misuse('compares a discriminant with primitive values. For an object or an adjective, use hasFields.')
  }
  return given
}

function judgeVariant(it: It, wanted: boolean, given: unknown): boolean {
  const discriminant = expectDiscriminant(given)
  refuseUnawaited(it)
  const subject = it.content
  const applies = isObject(subject) || typeof subject === 'function'
  const fields = applies ? keysOf(discriminant).map(key => ({ key, value: Reflect.get(subject, key) })) : []
  const differing = fields.filter(({ key, value }) => value !== discriminant[key])
  const verdict = applies ? (differing.length === 0) === wanted : undefined
  judge(it, verdict, writer => {
    const { phrases, print } = writer
    return {
      claim: phrases.beVariant(negationFor(writer, wanted), print(discriminant)),
      details: someLines(differing, ({ key, value }) => phrases.valueOfPath(segmentText(key), print(value))),
    }
  })
  return verdict === true
}

function isNotVariant(it: It, discriminant: unknown, block?: AnyBlock): It {
  if (block !== undefined) expectNoMore([block], 'After not, there is no variant to run a block on.')
  judgeVariant(it, false, discriminant)
  return it
}

export const isVariant = stepWith(
  { narrows: () => true, negated: isNotVariant, givesWay: true },
  (it: It, given: unknown, block?: AnyBlock) => {
    if (block !== undefined) expectFunction(block)
    return narrowed(it, judgeVariant(it, true, given), block)
  },
)
