import { type It, misuse, needs } from '../internal'
import { callerOf, judgeSnapshot, type Method, type Mismatch } from './check'
import { type Change, changeFile, decode } from './disk'
import { fs, paths } from './host'
import { Obstacle } from './obstacle'
import { currentMode, memory, type Mode } from './run'
import { type Printed, printSubject } from './text'
import { Unprintable } from './views'

/** Without what git and editors change unasked: a byte-order mark, and the kind of line end. */
const normalised = (text: string): string => text.replace(/^\ufeff+/, '').replaceAll('\r\n', '\n')

function printForFile(subject: unknown): Printed {
  const text = typeof subject === 'string' ? normalised(subject) : undefined
  const printed = text === undefined ? printSubject(subject) : { text, matches: (stored: string) => stored === text }
  if (!/\p{Cs}/u.test(printed.text)) return printed
  throw new Unprintable('cannot store half a surrogate pair in a file. Use matchesSnapshot, which escapes it.')
}

function resolvePath(path: string, method: Method): string {
  const caller = callerOf(method)?.file
  if (!paths.isAbsolute(path) && (caller === undefined || !fs.existsSync(caller))) {
    throw misuse('cannot tell which file it was called from. Give it an absolute path.')
  }
  const file = paths.resolve(paths.dirname(caller ?? ''), path)
  if (caller !== undefined && file === paths.resolve(caller))
    throw needs('the path of a file other than the spec', path)
  return file
}

function planFor(
  bytes: Uint8Array | undefined,
  file: string,
  subject: unknown,
  printed: Printed,
  mode: Mode,
): Change<Mismatch> {
  const { settled } = memory()
  const isText = typeof subject === 'string'
  const write = { text: isText ? subject : `${printed.text}\n`, onWritten: () => void settled.set(file, printed.text) }
  if (bytes === undefined) return mode === 'ci' ? { result: { stored: undefined } } : write
  let stored: string
  try {
    const text = normalised(decode(bytes))
    stored = isText ? text : text.replaceAll('\r', '\n').trim()
  } catch (error) {
    if (mode === 'update' && error instanceof Obstacle) return write
    throw error
  }
  if (printed.matches(stored)) {
    if (mode === 'update') settled.set(file, stored)
    return {}
  }
  const isSettled = settled.get(file) === stored
  return mode === 'update' && !isSettled ? write : { result: { stored, isSettled } }
}

export function matchFile(it: It, path: unknown, method: Method): It {
  if (typeof path !== 'string' || !/^[^\0\n]*[^\0\n/\\]$/.test(path)) throw needs('the path of a file', path)
  const file = resolvePath(path, method)
  const mode = currentMode()
  return judgeSnapshot(it, {
    claim: ({ phrases, not }) => phrases.matchSnapshotIn(not, JSON.stringify(path)),
    print: printForFile,
    compare: printed => changeFile(file, bytes => planFor(bytes, file, it.content, printed, mode)),
  })
}
