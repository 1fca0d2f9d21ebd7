import { isThenable } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import { type Outcome, type RuntimeAdjective, verdictOf } from './adjective'
import { withoutIgnoredAnsi } from './primitives'
import type { Rules } from './rules'

/** Past this many remembered failures only their verdicts are kept. */
const MAX_EVIDENCE = 50_000
/** So many failures keep their evidence in any case. */
const MIN_EVIDENCE = 1000
const NEGATIVE_ZERO = Symbol('-0')

/** Runs the user's code on behalf of one comparison. */
export class Callbacks {
  /** Whether the user's code has thrown. Such an exception is the user's to see, unlike one from reading a value. */
  threw = false
  asked = false
  private readonly outcomes = new Map<RuntimeAdjective, Map<unknown, Outcome>>()
  private remembered = 0
  private latest: RuntimeAdjective | undefined = undefined
  /** The values that the latest adjective has just rejected. If it goes on to hold, it was only searching. */
  private passedOver: unknown[] = []

  /** An adjective runs once for a value, however often the comparison and its explanation come back to it. */
  test(adjective: RuntimeAdjective, given: unknown, rules: Rules): Outcome {
    const value = withoutIgnoredAnsi(given, rules)
    let outcomes = this.outcomes.get(adjective)
    if (outcomes === undefined) this.outcomes.set(adjective, (outcomes = new Map()))
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value
    if (outcomes.has(key)) return outcomes.get(key)
    const outcome = this.call(() => adjective.test(value))
    const keepsEvidence = typeof outcome === 'object' && this.remembered < MAX_EVIDENCE
    outcomes.set(key, keepsEvidence ? outcome : verdictOf(outcome))
    if (adjective !== this.latest && this.passedOver.length > 0) this.passedOver = []
    this.latest = adjective
    if (keepsEvidence && this.remembered++ >= MIN_EVIDENCE) this.passedOver.push(key)
    if (outcome === true && this.passedOver.length > 0) this.dropEvidence(outcomes)
    return outcome
  }

  /** No report asks why an adjective rejected the values before the one that it was looking for. */
  private dropEvidence(outcomes: Map<unknown, Outcome>): void {
    this.remembered -= this.passedOver.length
    for (const key of this.passedOver.splice(0)) outcomes.set(key, verdictOf(outcomes.get(key)))
  }

  /** Asks in both directions, so that a lopsided equality cannot make the verdict depend on the order. */
  agree(equality: (a: object, b: object) => unknown, a: object, b: object): boolean {
    return this.ask(() => equality(a, b)) && this.ask(() => equality(b, a))
  }

  private ask(question: () => unknown): boolean {
    const answer = this.call(question)
    if (typeof answer === 'boolean') return answer
    if (isThenable(answer)) answer.then(undefined, () => {})
    throw new UsageError(
      `An equality must return true or false, but one returned ${typeof answer}. ` +
        'Fix the equals method, or the function given to defineEquality.',
    )
  }

  private call<Result>(callback: () => Result): Result {
    this.asked = true
    try {
      return callback()
    } catch (error) {
      this.threw = true
      throw error
    }
  }
}
