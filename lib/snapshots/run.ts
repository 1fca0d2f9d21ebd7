import type { Version } from './versions'

/** `ci` writes nothing, `add` writes missing snapshots, and `update` also rewrites those that differ. */
export type Mode = 'ci' | 'add' | 'update'

const setting = (name: string): string => (process.env[name] ?? '').trim().toLowerCase()

export const isUpdateAsked = (): boolean => ['1', 'true'].includes(setting('UPDATE_SNAPSHOTS'))

export function currentMode(): Mode {
  if (!['', '0', 'false'].includes(setting('CI'))) return 'ci'
  return isUpdateAsked() ? 'update' : 'add'
}

interface Memory {
  /** The snapshots that this run has written or, while updating, confirmed. No other value may replace them. */
  readonly settled: Map<string, string>
  /** For each source file, the versions of it that this run has seen, oldest first. */
  readonly versions: Map<string, Version[]>
}

const MEMORY = Symbol.for('must-satisfy.snapshots')

/**
 * It is kept on the global object, since a test may reset its modules and load this one again. It is sealed, since Jest
 * empties the objects that it finds there.
 */
export const memory = (): Memory =>
  ((globalThis as { [MEMORY]?: Memory })[MEMORY] ??= Object.seal({ settled: new Map(), versions: new Map() }))
