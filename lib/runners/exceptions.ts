import type { AssertionError } from '../index'
import { isError, isObject } from '../internal'

/** Whether it is one of our reports. `instanceof` would miss that of another copy of the library. */
export const isReport = (error: unknown): error is AssertionError =>
  Reflect.get(Object(error), 'name') === 'AssertionError' && 'failures' in Object(error)

/** What has become of the failures that were thrown. */
export class Exceptions {
  private readonly caught = new WeakSet<object>()
  /** For each failure, what to call if it becomes an unhandled rejection. */
  private readonly watched = new WeakMap<object, () => void>()
  private isWatching = false
  private readonly onRejection = (reason: unknown): void => {
    if (isObject(reason)) this.watched.get(reason)?.()
  }

  /** A check or the runner has got hold of this exception, and so of those that it wraps. */
  markCaught(error: unknown): void {
    if (!isError(error) || this.caught.has(error)) return
    this.caught.add(error)
    // Only own data is read, since a getter is code under test.
    const [cause, errors] = ['cause', 'errors'].map(key => Object.getOwnPropertyDescriptor(error, key)?.value)
    for (const inner of [cause, ...(Array.isArray(errors) ? errors : [])]) this.markCaught(inner)
  }

  wasCaught(error: object): boolean {
    return this.caught.has(error)
  }

  /**
   * Calls back if the error becomes an unhandled rejection. Vitest ignores one if the process has a further listener,
   * so ours is the first and is gone by the time that the runner's is called.
   */
  onUnhandled(error: Error, callback: () => void): void {
    this.watched.set(error, callback)
    this.stopWatching()
    this.isWatching = true
    process.prependOnceListener('unhandledRejection', this.onRejection)
  }

  stopWatching(): void {
    if (this.isWatching) process.off('unhandledRejection', this.onRejection)
    this.isWatching = false
  }
}
