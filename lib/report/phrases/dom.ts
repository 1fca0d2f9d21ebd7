/** Phrases for elements of a page. */
export const dom = {}
