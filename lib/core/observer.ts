import type { Trace } from '../source/stack'
import type { HeldCheck } from '../strict'
import type { Scope } from './scope'

/** One call of a method, or of `must`. */
export interface ObservedCall {
  readonly name: string
  /** Its first frame is the call. That frame is ours where a built-in check or adjective made the call. */
  readonly trace: Trace
  /** Whether the implementation of another method made it, as `not` and an extension do. */
  readonly isInImplementation: boolean
  /** Whether it may fail without failing the test: under `not`, in `some` or `satisfying`, or in `eventually`. */
  readonly isTrial: boolean
}

export const observedCall = ({ depth, ledger }: Scope, name: string, trace: Trace): ObservedCall => ({
  name,
  trace,
  isInImplementation: depth > 0,
  isTrial: ledger.purpose !== 'report',
})

/** What `audit` is told of the calls that a run makes. It must not throw. */
export interface Observer {
  /** A call is about to run. Steps count too; a call on a chain that has failed does not. */
  running(call: ObservedCall): void
  /** A built-in check has held that was not called by an implementation. An async one is told when it has settled. */
  held(call: ObservedCall, check: HeldCheck): void
}

export let observer: Observer | undefined

/** Sets the one observer of this copy of the library. Without one, no stack is captured for it. */
export function observeCalls(given: Observer | undefined): void {
  observer = given
}
