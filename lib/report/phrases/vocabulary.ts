/** Phrases for combined adjectives, variants, order, keys and the other newer checks. */
export const vocabulary = {}

/** What the subject of each newer context is called, by its key in `Contexts`. */
export const kinds = {}
