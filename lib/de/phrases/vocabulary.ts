import type { kinds as englishKinds, vocabulary as english } from '../../report/phrases/vocabulary'

export const vocabulary: typeof english = {}

export const kinds: typeof englishKinds = {}
