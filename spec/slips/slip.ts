/** A test with a slip in it, and the test that its author meant. Both are the body of a mocha test. */
export interface Slip {
  title: string
  written: string
  meant: string
  /** Why no tool could tell it from a valid test, if that is so. */
  looksValid?: string
}

export const slip = (title: string, written: string, meant: string, looksValid?: string): Slip => ({
  title,
  written,
  meant,
  looksValid,
})
