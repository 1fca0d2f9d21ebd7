import { Left } from './forms/code'
import { type Assertion, findAssertions } from './libraries/find'
import { withHelpers } from './libraries/helpers'
import type { Port } from './libraries/port'
import { Porter, type Setting } from './libraries/porter'
import { StoredSnapshots } from './libraries/stored-snapshots'
import { type Wrapper, wrapperFor } from './libraries/usage'
import type { SourceFile } from './syntax/source-file'

/** What becomes of one assertion. The compiler's verdict may change it, up to taking the port back. */
export interface Decision {
  readonly assertion: Assertion
  port?: Port
  wrapper?: Wrapper
  /** The type argument that lets the port compile, and the error that it drew without. */
  widened?: { readonly type: 'unknown' | 'any'; readonly error: string }
  /** The port is written with `must`, since later code relies on its narrowing. */
  narrows?: boolean
  /** Why it is not ported. */
  left?: Left
}

/** The decisions on all assertions of a file. */
export class Plan {
  readonly decisions: readonly Decision[]
  private readonly snapshots: StoredSnapshots

  constructor(
    readonly file: SourceFile,
    setting: Setting,
  ) {
    const assertions = withHelpers(findAssertions(file, setting), file)
    this.snapshots = new StoredSnapshots(file, assertions, setting.readSnapshots)
    const porter = new Porter(file, setting, this.snapshots)
    this.decisions = assertions.map(assertion => {
      try {
        const port = porter.port(assertion)
        return { assertion, port, wrapper: wrapperFor(assertion, port, file) }
      } catch (error) {
        if (error instanceof Left) return { assertion, left: error }
        throw error
      }
    })
    for (const decision of this.decisions) if (decision.left) this.leave(decision, decision.left)
  }

  /** The decision whose port holds the `assertThat` of this one: that of its helper, or itself. */
  startOf(decision: Decision): Decision {
    const { helper } = decision.assertion
    return helper ? this.decisions.find(({ assertion }) => assertion === helper)! : decision
  }

  /** Takes a port back, and with it those that work only together with it. */
  leave(decision: Decision, left: Left): void {
    Object.assign(decision, { port: undefined, widened: undefined, left })
    const snapshots = this.snapshots.tiedTo(decision.assertion)
    const { helper = decision.assertion } = decision.assertion
    for (const other of this.decisions) {
      const { assertion, port } = other
      if (port === undefined) continue
      if (snapshots.includes(assertion)) this.leave(other, new Left('another snapshot of its test stays'))
      else if (assertion === helper || assertion.helper === helper) {
        this.leave(other, new Left('it shares a helper with an assertion that stays'))
      }
    }
  }
}
