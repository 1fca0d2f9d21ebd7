import { type It, needs, noteRewrite, type Position } from '../internal'
import { callerOf, judgeSnapshot, type Method, type Mismatch } from './check'
import { type Change, decode, changeFile } from './disk'
import { fromLiteral, type Layout, toLiteral } from './literal'
import { Obstacle } from './obstacle'
import { currentMode, memory, type Mode } from './run'
import type { Printed } from './text'
import { indexOfCall, versionsOf } from './versions'

const notFound = (): Obstacle =>
  new Obstacle(({ phrases }) => ('bun' in process.versions ? phrases.snapshotCallLost : phrases.snapshotCallNotFound))

function layoutAt(source: string, offset: number): Layout {
  const line = source.slice(source.lastIndexOf('\n', offset) + 1, offset)
  const lineEnd = /\r?\n/.exec(source.slice(offset)) ?? /\r?\n/.exec(source)
  return { indentation: /^[ \t]*/.exec(line)?.[0] ?? '', lineEnd: lineEnd?.[0] ?? '\n' }
}

/** What to do about the call at `position`, going by the source as it is now: it may have been written since it was loaded. */
function planFor(source: string, position: Position, given: string | undefined, printed: Printed): Change<Mismatch> {
  const versions = versionsOf(position.file, source)
  const index = indexOfCall(versions, position, given)
  if (index === -1) throw notFound()
  const { argument, offset } = versions[versions.length - 1].calls[index]
  if (argument === undefined) throw new Obstacle(({ phrases }) => phrases.snapshotIsCode)
  const { settled } = memory()
  const key = `${position.file}#${index}`
  const stored = argument.value === undefined ? undefined : fromLiteral(argument.value)
  if (stored !== undefined && printed.matches(stored)) {
    settled.set(key, stored)
    return {}
  }
  if (stored === undefined && given !== undefined) throw notFound()
  if (stored !== undefined && (argument.value !== given || settled.get(key) === stored)) {
    return { result: { stored, isSettled: true } }
  }
  const literal = toLiteral(printed.text, layoutAt(source, offset))
  const text = source.slice(0, argument.start) + literal + source.slice(argument.end)
  const onWritten = (): void => {
    settled.set(key, printed.text)
    noteRewrite(position.file, versions[0].source, text)
  }
  return { text, onWritten }
}

function compare(printed: Printed, given: string | undefined, mode: Mode, method: Method): Mismatch | undefined {
  const stored = given === undefined ? undefined : fromLiteral(given)
  const holds = stored !== undefined && printed.matches(stored)
  if (mode === 'ci' || (mode === 'add' && stored !== undefined)) return holds ? undefined : { stored }
  try {
    const position = callerOf(method)
    if (position === undefined) throw notFound()
    return changeFile(position.file, bytes => {
      if (bytes === undefined) throw notFound()
      return planFor(decode(bytes), position, given, printed)
    })
  } catch (error) {
    // A snapshot that needs no update may be out of reach.
    if (holds && error instanceof Obstacle) return undefined
    throw error
  }
}

export function matchInline(it: It, given: unknown, method: Method): It {
  if (given !== undefined && typeof given !== 'string') throw needs('the text of a snapshot, or nothing', given)
  const mode = currentMode()
  return judgeSnapshot(it, {
    claim: ({ phrases, not }) => phrases.matchSnapshot(not),
    compare: printed => compare(printed, given, mode, method),
  })
}
