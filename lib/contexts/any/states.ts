import {
  type Adjective,
  type AnyBlock,
  type Block,
  type Except,
  expectFunction,
  expectNoMore,
  extend,
  isUnderNegation,
  type It,
  judge,
  type Narrowed,
  narrowed,
  type NarrowingAdjective,
  needs,
  type Only,
  stepWith,
} from '../../core'
import { typeName } from '../../report/difference-lines'
import { type Explain, type Findings, findingLines } from '../../report/judgement'
import { adjectiveClaim } from '../../report/print'
import type { Value } from '../../core/types/wider'
import { isNullish } from '../../values/kinds'
import { type Outcome, RuntimeAdjective, type Verdict, verdictOf } from '../../values/adjective'
import { isUnawaited, refuseUnawaited } from '../support/arguments'
import { expectType, hasType, type InstanceOf, nameOfType, type Type } from '../support/type-test'

export type BooleanFor<T> = unknown extends T ? boolean : [Extract<T, boolean>] extends [never] ? never : boolean
/** The parameter of `is`. Its two branches let the compiler infer `Given`, and leave that out of its errors. */
export type State<T, Given> = ([Given] extends [never] ? Given : never) | Adjective<NonNullable<T>> | BooleanFor<T>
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

declare module '../../index' {
  interface AnyContext<T> {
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
}

const explainState =
  (adjective: RuntimeAdjective | boolean, wanted: boolean, outcome: Outcome, subject: unknown): Explain =>
  ({ phrases, not, actual }) => {
    const negation = (not === '') === wanted ? '' : phrases.not
    if (typeof adjective === 'boolean') return { claim: phrases.be(negation, String(adjective)) }
    const claim = adjectiveClaim(adjective, negation)
    if (typeof outcome === 'object') return { claim, details: findingLines(outcome as Findings) }
    if (adjective.traits.alsoRejects?.(subject) && !wanted)
      return { claim: phrases.be(negation, phrases.adjectives.nullish) }
    const details = adjective.traits.details?.(subject)
    const unclear = outcome === undefined && !isNullish(subject) && !details?.length
    return { claim, but: unclear ? phrases.doesNotApply(actual) : undefined, details }
  }

function judgeState(it: It, wanted: boolean, adjective: unknown, block: AnyBlock | undefined): never {
  const subject = it.content
  if (block !== undefined) expectFunction(block)
  let outcome: Outcome
  if (adjective instanceof RuntimeAdjective) {
    if (typeof subject === 'object' && adjective.traits.universal) refuseUnawaited(it)
    outcome = (!wanted && adjective.traits.alsoRejects?.(subject)) || adjective.test(subject)
  } else if (typeof adjective === 'boolean') outcome = typeof subject === 'boolean' ? subject === adjective : undefined
  else
    throw needs('an adjective such as Null, or a boolean (for a value, use isEqualTo; for a predicate, has)', adjective)
  const found = verdictOf(outcome)
  const verdict: Verdict = found === undefined ? undefined : found === wanted
  judge(it, verdict, explainState(adjective, wanted, outcome, subject))
  return verdict === true || endsBlock([adjective]) ? narrowed(it, verdict === true, block) : (it as never)
}

const endsBlock = ([adjective]: readonly unknown[]): boolean =>
  adjective instanceof RuntimeAdjective && adjective.traits.narrows === true

function judgeType(it: It, wanted: boolean, given: unknown): boolean {
  const type = expectType(given)
  const subject = it.content
  const found = hasType(subject, type)
  const asksForPromise = typeof type === 'function' && type.name !== 'Object' && (found || type.name === 'Promise')
  if (!asksForPromise && (found === wanted || isUnderNegation(it)) && isUnawaited(it)) refuseUnawaited(it)
  judge(it, found === wanted, ({ phrases, not, actual }) => {
    const [name, wantedName] = [typeName(subject), nameOfType(type)]
    return {
      claim: phrases.beOfType((not === '') === wanted ? '' : phrases.not, wantedName),
      but: isNullish(subject) ? undefined : phrases.wasOfType(name, actual),
      details: !found && name === wantedName ? [phrases.classesOfOneName(name)] : [],
    }
  })
  return found
}

extend('any', {
  is: stepWith({ narrows: endsBlock }, (it, adjective, block) => judgeState(it, true, adjective, block)),
  isNot: stepWith({ narrows: endsBlock }, (it, adjective, block) => judgeState(it, false, adjective, block)),
  isOfType: stepWith({ narrows: () => true }, (it, type, block) => {
    if (block !== undefined) expectFunction(block)
    return narrowed(it, judgeType(it, true, type), block)
  }),
  isNotOfType: (it, type, ...rest) => {
    expectNoMore(rest)
    judgeType(it, false, type)
  },
})
