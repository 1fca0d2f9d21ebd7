import type { Trace } from '../source/stack'

/** An async check outside every block. */
export interface AsyncCheck {
  /** Its verdict. Subscribing to this does not count as awaiting the check. */
  readonly verdict: Promise<unknown>
  readonly trace: Trace
  readonly isAwaited: () => boolean
  /** The report of what has failed in it while it is still running, if anything has. */
  readonly failuresSoFar?: () => Error | undefined
}

/** The chains that still lack a check, each with a function that gives the error if it ends that way. */
export type UnfinishedChains = Map<object, () => Error | undefined>

/** What a runner plugin is told of one test. A site is the `file:line:column` of a call outside every block. */
export interface TestListener {
  readonly unfinished: UnfinishedChains
  /** A subject was given to `mustSatisfy`, `must` or `assertThat`. */
  asserted(subject: unknown): void
  /** The site costs a stack trace, so ask for it only if it matters, and before this call returns. */
  held(site: () => string | undefined): void
  failed(error: Error, site: string | undefined): void
  started(check: AsyncCheck): void
  /**
   * Calls back when this attempt at the test has ended, or at once if it has. A retry has a listener of its own.
   * What the callback throws fails the test.
   */
  onEnd(callback: (hasPassed: boolean) => void): void
}

/** `ci` writes no snapshot, `add` writes those that are missing, and `update` also rewrites those that differ. */
export type SnapshotMode = 'ci' | 'add' | 'update'

/** What the library needs of a runner plugin. */
export interface Plugin {
  /** The test that the running code belongs to. */
  currentTest(): TestListener | undefined
  /** A check has caught this exception, so it was not swallowed. */
  caught(error: unknown): void
  /** What the runner does with its own snapshots in this run, if it has any. */
  snapshotMode(): SnapshotMode | undefined
}

const KEY = Symbol.for('must-satisfy.plugin')

/**
 * The plugin in use. A runner may load the library several times, so all copies in a realm share this object.
 * It is sealed because Jest deletes the properties of globals after a file, and warns when one is read.
 */
export const installed: { plugin: Plugin | undefined } =
  Reflect.get(globalThis, KEY) ?? Object.seal({ plugin: undefined })
Reflect.defineProperty(globalThis, KEY, { value: installed, configurable: true })

export const currentTest = (): TestListener | undefined => installed.plugin?.currentTest()
