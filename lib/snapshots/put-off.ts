import { AssertionError } from '../index'
import { capture, currentTest, settings, userFrames } from '../internal'
import type { Argument } from './calls'
import type { Method } from './check'
import { runnerWrites } from './mode'
import type { Source } from './source'

const lineCount = (text: string): number => text.split('\n').length

/**
 * A runner writes its inline snapshots after the file's last test, at the positions that they were loaded with.
 * If this literal would move one that the runner may yet write, the write is put off, and this returns true.
 */
export function putsOff(source: Source, { start, end }: Argument, literal: string, method: Method): boolean {
  const { file, text, runnerCalls } = source
  const isUpdating = runnerWrites() === 'all'
  const below = runnerCalls.find(({ offset, isEmpty }) => offset >= end && (isEmpty || isUpdating))
  if (below === undefined) return false
  const keepsLines = lineCount(literal) === lineCount(text.slice(start, end))
  if (keepsLines && text.slice(end, below.offset).includes('\n')) return false

  const { phrases } = settings()
  const lineOf = (offset: number): number => lineCount(text.slice(0, offset))
  const column = start - text.lastIndexOf('\n', start)
  const message = [
    phrases.snapshotPutOff(`${file}:${lineOf(start)}:${column}`, lineOf(below.offset)),
    isUpdating ? phrases.updateOursAlone('UPDATE_SNAPSHOTS=1') : phrases.runAgainAfterRunner,
  ].join('\n  ')
  // Failing at once would keep the test from reaching the runner's call, in this run and in every later one.
  const test = currentTest()
  if (test === undefined) console.warn(message)
  else {
    const error = new AssertionError(message)
    error.stack = [String(error), ...userFrames(capture(method))].join('\n')
    test.onEnd(() => {
      throw error
    })
  }
  return true
}
