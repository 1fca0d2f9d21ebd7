import { isThenable } from '../values/kinds'
import { type RuntimeAdjective, type Outcome, verdictOf } from '../values/adjective'
import { UsageError } from '../values/usage-error'

/** Past this many remembered outcomes only their verdicts are kept. */
const MAX_EVIDENCE = 50_000
const NEGATIVE_ZERO = Symbol('-0')

/** Runs the user's code on behalf of one comparison. */
export class Callbacks {
  /** Whether the user's code has thrown. Such an exception is the user's to see, unlike one from reading a value. */
  threw = false
  asked = false
  private readonly outcomes = new Map<RuntimeAdjective, Map<unknown, Outcome>>()
  private remembered = 0

  /** An adjective runs once for a value, however often the comparison and its explanation come back to it. */
  test(adjective: RuntimeAdjective, value: unknown): Outcome {
    let outcomes = this.outcomes.get(adjective)
    if (outcomes === undefined) this.outcomes.set(adjective, (outcomes = new Map()))
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value
    if (outcomes.has(key)) return outcomes.get(key)
    const outcome = this.call(() => adjective.test(value))
    outcomes.set(key, this.remembered++ < MAX_EVIDENCE ? outcome : verdictOf(outcome))
    return outcome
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
        'Mend the equals method, or the function given to defineEquality.',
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
