/** Phrases for the runner plugins. */
export const runners = {}
