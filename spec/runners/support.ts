import type { Outcome } from '../../lib/runners/test-record'
import { type TestRun, Tracker } from '../../lib/runners/tracker'

/** A make-believe runner, whose tests start and end when a spec says so. */
export class FakeRunner {
  /** The test that the async context would tell. */
  caller: TestRun | undefined
  assertions = 0
  readonly tracker = new Tracker(() => this.caller)
  readonly uninstall = this.tracker.install()

  begin(name = 'x', outcome = (): Outcome => 'passed', parent?: TestRun): TestRun {
    this.caller = { name, parent, outcome, countAssertion: () => this.assertions++ }
    this.tracker.begin(this.caller)
    return this.caller
  }

  /** The error that the test is failed with, if any. */
  end(run: TestRun): Promise<any> {
    return new Promise(resolve => void this.tracker.end(run, resolve))
  }

  async run(test: () => unknown, outcome?: () => Outcome): Promise<any> {
    const run = this.begin('x', outcome)
    await test()
    return this.end(run)
  }
}

export function quietly(code: () => unknown) {
  try {
    code()
  } catch {
    // As code under test might.
  }
}
