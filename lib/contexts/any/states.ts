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
import { isNullish } from '../../values/kinds'
import { type Outcome, RuntimeAdjective, type Verdict, verdictOf } from '../../values/adjective'
import { isUnawaited, refuseUnawaited } from '../support/arguments'
import { expectType, hasType, type InstanceOf, nameOfType, type Type } from '../support/type-test'

type State<T> =
  Adjective<NonNullable<T>> | (unknown extends T ? boolean : [Extract<T, boolean>] extends [never] ? never : boolean)

declare module '../../index' {
  interface AnyContext<T> {
    /**
     * The adjective holds, and narrows the subject. If `Null`, `Undefined` or `Nullish` fails, the block ends.
     *
     * @example it.is(Barking, dog => dog.property('breed').isEqualTo('collie'))
     */
    is<Yes>(
      adjective: NarrowingAdjective<NonNullable<T>, Yes, unknown>,
      block?: NoInfer<Block<Only<T, Yes>>>,
    ): Narrowed<this, Only<T, Yes>>
    /**
     * The adjective holds, or the subject is that boolean.
     *
     * @example it.is(Positive)
     */
    is(adjective: State<T>, block?: Block<T>): this
    /**
     * The adjective fails, and narrows the subject. `isNot(Null)` also rejects `undefined`; a failure ends the block.
     *
     * @example it.isNot(Null, user => user.property('name').isNot(Blank))
     */
    isNot<No>(
      adjective: NarrowingAdjective<NonNullable<T>, unknown, No>,
      block?: NoInfer<Block<Except<T, No>>>,
    ): Narrowed<this, Except<T, No>>
    /**
     * The adjective applies and fails, or the subject is the other boolean. `null` is not "not `Empty`".
     *
     * @example it.isNot(Empty)
     */
    isNot(adjective: State<T>, block?: Block<T>): this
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
