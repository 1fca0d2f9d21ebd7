import type { snapshots as english } from '../../report/phrases/snapshots'

export const snapshots: typeof english = {}
