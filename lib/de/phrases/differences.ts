import type { differences as english } from '../../report/phrases/differences'

export const differences: typeof english = {}
