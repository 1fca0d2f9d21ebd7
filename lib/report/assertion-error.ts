/** One failed check, as plain data. */
export interface Failure {
  /** The way from the root subject to the value that failed, such as `lines[1].sku`, or `''`. */
  readonly path: string
  /** The sentence, and below it any lines of detail. */
  readonly message: string
  /** The clues and reasons around the check, from outermost to innermost. */
  readonly clues: readonly string[]
  /** `file:line:column`, where the runtime tells it. */
  readonly location: string | undefined
}

/**
 * Vitest compares our two sides as texts, character by character. It puts a side of one line in quotes, as if the
 * value were a text. And it may pair other rows than the report does, so that a line is both removed and added.
 */
function misleads(diff: string): boolean {
  // eslint-disable-next-line no-control-regex
  const lines = diff.replace(/\x1b\[[\d;]*m/g, '').split('\n')
  const removed = new Set(lines.filter(line => line.startsWith('- ') && /\w/.test(line)).map(line => line.slice(2)))
  return lines[0].startsWith('Expected: ') || lines.some(line => line.startsWith('+ ') && removed.has(line.slice(2)))
}

/**
 * The one error that a failed block throws. Its message is the whole report.
 *
 * @example if (error instanceof AssertionError) console.log(error.failures.map(failure => failure.path))
 */
export class AssertionError extends Error {
  declare readonly name: 'AssertionError'
  readonly code = 'ERR_ASSERTION'
  /** The first 100 failures. */
  declare readonly failures: readonly Failure[]
  /** After a comparison: the actual value as text for a diff view, whole up to 100,000 characters. Never the value itself. */
  declare readonly actual?: string
  /** After a comparison: the expected value, in the same way. */
  declare readonly expected?: string
  /** Whether a runner should offer its diff of `actual` and `expected`. */
  declare readonly showDiff: boolean

  /** The name and the report. The position of a single failure follows, for a reader who gets no stack. */
  override toString(): string {
    const location = this.failures[0]?.location
    const text = super.toString()
    return location === undefined || text.includes(location) ? text : `${text}\n  (${location})`
  }

  /** The error as plain data, its `cause` aside. It keeps what a runner has added, such as Vitest's `diff` if that is of use. */
  toJSON(): Record<string, unknown> {
    const { name, code, message, stack, failures, actual, expected, showDiff } = this
    const added: Record<string, unknown> = { ...(this as object) }
    if (typeof added.diff === 'string' && misleads(added.diff)) delete added.diff
    return { ...added, name, code, message, stack, failures, actual, expected, showDiff }
  }
}

/** Adds properties that a runner can ask for, but that do not repeat the report when Node prints the error. */
export function defineQuietly(holder: object, properties: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(properties)) {
    Object.defineProperty(holder, key, { value, writable: true, configurable: true })
  }
}

// Without this operator Jest adds "Expected value undefined", or prints both sides twice more.
defineQuietly(AssertionError.prototype, { name: 'AssertionError', operator: 'fail', failures: [], showDiff: false })
