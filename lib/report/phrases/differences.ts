/** Phrases for the causes and patterns that a report names. */
export const differences = {}
