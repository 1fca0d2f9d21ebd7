/** Phrases for files and folders. */
export const files = {}
