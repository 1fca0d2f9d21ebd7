import { currentTest } from '../internal'
import type { Source } from './source'

interface Memory {
  /** The snapshots that this run has written or, while updating, confirmed. No other value may replace them. */
  readonly settled: Map<string, string>
  /** Those that a test wrote before it failed. Its next attempt may replace them. */
  readonly abandoned: Map<string, string>
  readonly sources: Map<string, Source>
}

const MEMORY = Symbol.for('must-satisfy.snapshots')

/**
 * It is kept on the global object, since a test may reset its modules and load this one again. It is sealed, since Jest
 * empties the objects that it finds there.
 */
export const memory = (): Memory =>
  ((globalThis as { [MEMORY]?: Memory })[MEMORY] ??= Object.seal({
    settled: new Map(),
    abandoned: new Map(),
    sources: new Map(),
  }))

export const isSettled = (key: string, text: string): boolean => memory().settled.get(key) === text

export const isAbandoned = (key: string, text: string): boolean => memory().abandoned.get(key) === text

/** Keeps a snapshot at this text for the rest of the run, unless a plugin then tells that the test has failed. */
export function settle(key: string, text: string, how: 'written' | 'confirmed'): void {
  if (isSettled(key, text)) return
  const { settled, abandoned } = memory()
  const isNew = how === 'written' || isAbandoned(key, text)
  settled.set(key, text)
  abandoned.delete(key)
  currentTest()?.onEnd(hasPassed => {
    if (hasPassed) return
    settled.delete(key)
    if (isNew) abandoned.set(key, text)
  })
}
