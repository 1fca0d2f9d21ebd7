import type { Plugin } from '../internal'

/** What the plugins use of `expect.getState()`, which Jest and Vitest have alike. */
export interface ExpectState {
  assertionCalls: number
  readonly snapshotState?: object
}

const MODES: Record<string, ReturnType<Plugin['snapshotMode']>> = { all: 'update', new: 'add', none: 'ci' }

/** The runner has worked this out from its flags, its settings and the environment. */
export const snapshotModeOf = ({ snapshotState }: ExpectState): ReturnType<Plugin['snapshotMode']> =>
  MODES[Reflect.get(snapshotState ?? {}, '_updateSnapshot')]
