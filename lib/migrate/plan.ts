import { type Assertion, findAssertions } from './find/assertions'
import { withHelpers } from './find/helpers'
import { type Wrapper, wrapperFor } from './find/usage'
import { NoPort } from './forms/code'
import type { Port } from './libraries/port'
import { Porter, type Setting } from './libraries/porter'
import { StoredSnapshots } from './libraries/stored-snapshots'
import { addTo } from './lists'
import type { SourceFile } from './source-file'

/** What becomes of one assertion. The compiler's verdict may change it, up to taking the port back. */
export interface Decision {
  readonly assertion: Assertion
  port?: Port
  wrapper?: Wrapper
  /** The type argument that lets the port compile, and the error that it drew without. */
  widened?: { readonly type: 'unknown' | 'any'; readonly error: string }
  /** The port is written with `must`, which narrows as its original does. */
  narrows?: boolean
  /** Why it is not ported. */
  left?: NoPort
}

/** The name in `assert.equal` or `expect.fail`. */
export const methodOf = ({ assertion: { start } }: Decision): string => ('name' in start && start.name) || ''

/** Whether the assertion is `assert(x)` with no message, which `must` can stand for. */
export const isPlainCondition = (decision: Decision): boolean =>
  /^(ok|isOk)$/.test(methodOf(decision)) && decision.port !== undefined && decision.port.clue === undefined

function decide(assertion: Assertion, porter: Porter, file: SourceFile): Decision {
  try {
    const port = porter.port(assertion)
    const decision = { assertion, port, wrapper: wrapperFor(assertion, port, file) }
    return { ...decision, narrows: isPlainCondition(decision) && port.subject!.isOnly('boolean') }
  } catch (error) {
    if (error instanceof NoPort) return { assertion, left: error }
    throw error
  }
}

/** The decisions on all assertions of a file. */
export class Plan {
  readonly decisions: readonly Decision[]
  private readonly byAssertion = new Map<Assertion, Decision>()
  /** Each helper's `expect(…)` and the chains of its callers. */
  private readonly byHelper = new Map<Assertion, Assertion[]>()
  private readonly snapshots: StoredSnapshots
  private readonly porter: Porter

  constructor(
    readonly file: SourceFile,
    setting: Setting,
  ) {
    const assertions = withHelpers(findAssertions(file, setting), file)
    this.snapshots = new StoredSnapshots(file, assertions, setting.readSnapshots)
    this.porter = new Porter(file, setting, this.snapshots)
    for (const assertion of assertions) {
      this.byAssertion.set(assertion, decide(assertion, this.porter, file))
      addTo(this.byHelper, assertion.helper ?? assertion, assertion)
    }
    this.decisions = [...this.byAssertion.values()]
    for (const decision of this.decisions) if (decision.left) this.leave(decision, decision.left)
  }

  /** The decision whose port holds the `assertThat` of this one: that of its helper, or itself. */
  startOf({ assertion }: Decision): Decision {
    return this.byAssertion.get(assertion.helper ?? assertion)!
  }

  /** Types that do not fit the test are not believed: a field that they call a string may well be `undefined`. */
  widen(decision: Decision, error: string): void {
    decision.widened = { type: decision.widened ? 'any' : 'unknown', error }
    decision.port = this.porter.portWithGaps(decision.assertion) ?? decision.port
  }

  /** Takes a port back, and with it those that work only together with it. */
  leave(decision: Decision, left: NoPort): void {
    const leaving = new Map([[decision, left]])
    for (const [each, why] of leaving) {
      Object.assign(each, { port: undefined, widened: undefined, left: why })
      const start = each.assertion.helper ?? each.assertion
      const ties = [
        [this.snapshots.untie(each.assertion), 'another snapshot of its test stays'],
        [this.byHelper.get(start) ?? [], 'it shares a helper with an assertion that stays'],
      ] as const
      this.byHelper.delete(start)
      for (const [assertions, reason] of ties) {
        for (const other of assertions.map(assertion => this.byAssertion.get(assertion)!)) {
          if (other.port && !leaving.has(other)) leaving.set(other, new NoPort(reason))
        }
      }
    }
  }
}
