/**
 * Thrown when the library is called in a way that cannot give a verdict. Its message says how to fix the call.
 * No negation or matching swallows it.
 *
 * @example mustSatisfy(1, () => {}) // UsageError: the block ran no check
 */
export class UsageError extends TypeError {}

Object.defineProperty(UsageError.prototype, 'name', { value: 'UsageError', writable: true, configurable: true })
