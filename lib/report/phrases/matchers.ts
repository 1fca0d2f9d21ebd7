/** Phrases for matchers written for Jest. */
export const matchers = {}
