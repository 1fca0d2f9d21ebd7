import { isObject, type It, misuse, noteRewrite, type Position, print } from '../internal'
import { decode } from '../syntax/disk'
import { callerOf, judgeSnapshot, type Method, type Mismatch } from './check'
import { type Change, changeFile } from './disk'
import { fromLiteral, type Layout, toLiteral } from './literal'
import { isAbandoned, isSettled, settle } from './memory'
import { currentMode, type Mode } from './mode'
import { Obstacle } from './obstacle'
import { putsOff } from './put-off'
import { Source } from './source'
import type { Printed } from './text'

const notFound = (): Obstacle =>
  new Obstacle(({ phrases }) => ('bun' in process.versions ? phrases.snapshotCallLost : phrases.snapshotCallNotFound))

function layoutAt(source: string, offset: number): Layout {
  const line = source.slice(source.lastIndexOf('\n', offset) + 1, offset)
  const lineEnd = /\r?\n/.exec(source.slice(offset)) ?? /\r?\n/.exec(source)
  return { indentation: /^[ \t]*/.exec(line)?.[0] ?? '', lineEnd: lineEnd?.[0] ?? '\n' }
}

/** The call of `matchesSnapshot` that is running. */
interface RunningCall {
  readonly method: Method
  readonly position: Position
  readonly given: string | undefined
}

/** What to do about the call, going by the source as it is now: it may have been written since it was loaded. */
function planFor(source: Source, { method, position, given }: RunningCall, printed: Printed): Change<Mismatch> {
  const index = source.indexOf(position, given)
  if (index === -1) throw notFound()
  const { argument, offset } = source.slots[index]
  if (argument === undefined) throw new Obstacle(({ phrases }) => phrases.snapshotIsCode)
  const key = `${source.file}#${index}`
  const stored = argument.value === undefined ? undefined : fromLiteral(argument.value)
  if (stored === undefined) {
    if (given !== undefined) throw notFound()
  } else if (printed.matches(stored)) {
    settle(key, stored, 'confirmed')
    return {}
  } else if (isSettled(key, stored) || (argument.value !== given && !isAbandoned(key, stored))) {
    return { result: { stored, isSettled: true } }
  }
  const { code, value } = toLiteral(printed.text, layoutAt(source.text, offset))
  if (putsOff(source, argument, code, method)) return {}
  const text = source.text.slice(0, argument.start) + code + source.text.slice(argument.end)
  const onWritten = (): void => {
    settle(key, printed.text, 'written')
    source.noteWrite(text, index, value)
    noteRewrite(source.file, source.firstText, text)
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
      return planFor(Source.of(position.file, decode(bytes)), { method, position, given }, printed)
    })
  } catch (error) {
    // A snapshot that needs no update may be out of reach.
    if (holds && error instanceof Obstacle) return undefined
    throw error
  }
}

export function matchInline(it: It, given: unknown, method: Method): It {
  if (given !== undefined && typeof given !== 'string') {
    const advice = isObject(given) ? ' To leave a part open, use masking.' : ''
    throw misuse(`needs the text of a snapshot, or nothing, but was given ${print(given)}.${advice}`)
  }
  const mode = currentMode()
  return judgeSnapshot(it, {
    claim: ({ phrases, not }) => phrases.matchSnapshot(not),
    compare: printed => compare(printed, given, mode, method),
  })
}
