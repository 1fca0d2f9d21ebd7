import {
  type Adjective,
  type AnyBlock,
  type Block,
  checkWith,
  type Except,
  expectFunction,
  extendBuiltIn,
  isUnderNegation,
  type It,
  judge,
  type Narrowed,
  narrowed,
  type NarrowingAdjective,
  needs,
  negationFor,
  type Only,
  ruleOn,
  type Ruling,
  stepWith,
} from '../../core'
import { typeName } from '../../report/difference-lines'
import type { Held, Value } from '../../core/types/wider'
import { isNullish } from '../../values/kinds'
import { adjectiveOf } from '../../compare/adjective'
import { isUnawaited, refuseUnawaited } from '../support/arguments'
import { expectType, hasType, type InstanceOf, nameOfType, type Type } from '../../vocabulary/type-test'

export type BooleanFor<T> = unknown extends T ? boolean : [Extract<T, boolean>] extends [never] ? never : boolean
/** The parameter of `is`. Its two branches let the compiler infer `Given`, and leave that out of its errors. */
export type State<T, Given> =
  ([Given] extends [never] ? Given : never) | Adjective<NonNullable<T>> | BooleanFor<Held<T>>
/** What an adjective narrows to and what it rules out; or an empty list. */
export type Narrowing<Given> = 0 extends 1 & Given
  ? []
  : [Given] extends [never]
    ? []
    : [Given] extends [NarrowingAdjective<never, infer Yes, infer No>]
      ? [yes: Yes, no: No]
      : []
export type IfHolds<T, Found> = Found extends [infer Yes, unknown] ? Only<T, Yes> : T
export type IfFails<T, Found> = Found extends [unknown, infer No] ? Except<T, No> : T

export interface StateChecks<T> {
  /**
   * The adjective holds, or the subject is that boolean. An adjective may narrow the subject; if `Null`, `Undefined`
   * or `Nullish` fails, the block ends.
   *
   * @example it.is(Barking, dog => dog.property('breed').isEqualTo('collie'))
   */
  is<Yes = never, Given extends Value = [Yes] extends [never] ? never : NarrowingAdjective<never, Yes, unknown>>(
    adjective: State<T, Given>,
    block?: NoInfer<Block<IfHolds<T, Narrowing<Given>>>>,
  ): Narrowing<Given> extends [] ? this : Narrowed<this, IfHolds<T, Narrowing<Given>>>
  /**
   * The adjective applies and fails, or the subject is the other boolean: `null` is not "not `Empty`". `isNot(Null)`
   * also rejects `undefined` and narrows the subject; if it fails, the block ends.
   *
   * @example it.isNot(Null, user => user.property('name').isNot(Blank))
   */
  isNot<No = never, Given extends Value = [No] extends [never] ? never : NarrowingAdjective<never, unknown, No>>(
    adjective: State<T, Given>,
    block?: NoInfer<Block<IfFails<T, Narrowing<Given>>>>,
  ): Narrowing<Given> extends [] ? this : Narrowed<this, IfFails<T, Narrowing<Given>>>
  /**
   * The subject is an instance of a class or a subclass, or has that `typeof`; a failure ends the block.
   * `String`, `Number` and the like accept primitives, built-ins of another realm count, and `null` is no `'object'`.
   *
   * @example it.isOfType(HttpError).property('status').isEqualTo(404)
   */
  isOfType<Of extends Type>(
    type: Of,
    block?: NoInfer<Block<Only<T, InstanceOf<Of>>>>,
  ): Narrowed<this, Only<T, InstanceOf<Of>>>
  /**
   * The subject is not of that type. It does not narrow.
   *
   * @example it.isNotOfType('string')
   */
  isNotOfType(type: Type): this
}

const STATES = 'an adjective such as Null, or a boolean (for a value, use isEqualTo; for a predicate, has)'

const ruleOnBoolean = (expected: boolean, subject: unknown, wanted: boolean): Ruling => ({
  verdict: typeof subject === 'boolean' ? (subject === expected) === wanted : undefined,
  explain: writer => ({ claim: writer.phrases.be(negationFor(writer, wanted), String(expected)) }),
})

function judgeState(it: It, wanted: boolean, given: unknown, block: AnyBlock | undefined): never {
  const subject = it.content
  if (block !== undefined) expectFunction(block)
  const adjective = adjectiveOf(given)
  if (adjective === undefined && typeof given !== 'boolean') throw needs(STATES, given)
  if (typeof subject === 'object' && adjective?.traits.universal) refuseUnawaited(it)
  const { verdict, explain } =
    adjective === undefined ? ruleOnBoolean(given as boolean, subject, wanted) : ruleOn(adjective, subject, wanted)
  judge(it, verdict, explain)
  return verdict === true || endsBlock([adjective]) ? narrowed(it, verdict === true, block) : (it as never)
}

const endsBlock = ([adjective]: readonly unknown[]): boolean => adjectiveOf(adjective)?.traits.narrows === true

function judgeType(it: It, wanted: boolean, given: unknown): boolean {
  const type = expectType(given)
  const subject = it.content
  const found = hasType(subject, type)
  const asksForPromise = typeof type === 'function' && type.name !== 'Object' && (found || type.name === 'Promise')
  if (!asksForPromise && (found === wanted || isUnderNegation(it)) && isUnawaited(it)) refuseUnawaited(it)
  judge(it, found === wanted, writer => {
    const { phrases, actual } = writer
    const [name, wantedName] = [typeName(subject), nameOfType(type)]
    return {
      claim: phrases.beOfType(negationFor(writer, wanted), wantedName),
      but: isNullish(subject) ? undefined : phrases.wasOfType(name, actual),
      details: !found && name === wantedName ? [phrases.classesOfOneName(name)] : [],
    }
  })
  return found
}

extendBuiltIn('any', {
  is: stepWith({ asks: 'adjective', narrows: endsBlock }, (it, adjective, block) =>
    judgeState(it, true, adjective, block),
  ),
  isNot: stepWith({ opposite: 'is', narrows: endsBlock }, (it, adjective, block) =>
    judgeState(it, false, adjective, block),
  ),
  isOfType: stepWith({ asks: 'type', narrows: () => true }, (it, type, block) => {
    if (block !== undefined) expectFunction(block)
    return narrowed(it, judgeType(it, true, type), block)
  }),
  isNotOfType: checkWith({ opposite: 'isOfType' }, (it, type) => void judgeType(it, false, type)),
})
