/** Phrases for snapshots. */
export const snapshots = {}
