import { isError, isObject } from '../internal'

/** What has become of the failures that were thrown. */
export class Exceptions {
  private readonly caught = new WeakSet<object>()
  private readonly unhandled = new WeakSet<object>()
  private isWatching = false
  private readonly onRejection = (reason: unknown): void => {
    if (isObject(reason)) this.unhandled.add(reason)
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

  wasUnhandled(error: object): boolean {
    return this.unhandled.has(error)
  }

  /**
   * Listens for the next unhandled rejection. Vitest ignores one if the process has a further listener, so ours is
   * the first and is gone by the time that the runner's is called.
   */
  watchRejections(): void {
    this.stopWatching()
    this.isWatching = true
    process.prependOnceListener('unhandledRejection', this.onRejection)
  }

  stopWatching(): void {
    if (this.isWatching) process.off('unhandledRejection', this.onRejection)
    this.isWatching = false
  }
}
