import type { runners as english } from '../../report/phrases/runners'

export const runners: typeof english = {}
