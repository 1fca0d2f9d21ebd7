import type { Trace } from '../source/stack'

/** An async check outside every block. */
export interface AsyncCheck {
  /** Its verdict. Subscribing to this does not count as awaiting the check. */
  readonly verdict: Promise<unknown>
  readonly trace: Trace
  readonly isAwaited: () => boolean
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
}

/** What the library needs of a runner plugin. */
export interface Plugin {
  /** The test that the running code belongs to. */
  currentTest(): TestListener | undefined
  /** A check has caught this exception, so it was not swallowed. */
  caught(error: unknown): void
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

/** Tells the plugin that a check has caught an exception, which may be a failure of ours. */
export const noteCaught = (error: unknown): void => installed.plugin?.caught(error)
