/** Phrases for matchers that were written for Jest. */
export const matchers = {
  matcherThrew: 'but the matcher threw an error',
}
