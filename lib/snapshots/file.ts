import { type It, misuse, needs } from '../internal'
import { decode, NotUtf8, targetOf } from '../syntax/disk'
import { fs, paths } from '../syntax/host'
import { callerOf, judgeSnapshot, type Method, type Mismatch } from './check'
import { type Change, changeFile } from './disk'
import type { Mask } from './masking'
import { isAbandoned, isSettled, settle } from './memory'
import { currentMode, type Mode } from './mode'
import { type Printed, printSubject } from './text'
import { Unprintable } from './views'

/** Tells `audit` the path of each file that a check asks for. */
const uses = process.getBuiltinModule('node:diagnostics_channel').channel('must-satisfy:snapshot-file')

/** Without what git and editors change unasked: a byte-order mark, and the kind of line end. */
const normalised = (text: string): string => text.replace(/^\ufeff+/, '').replaceAll('\r\n', '\n')

function printForFile(subject: unknown, mask: Mask | undefined): Printed {
  const text = typeof subject === 'string' ? normalised(subject) : undefined
  const printed =
    text === undefined ? printSubject(subject, mask) : { text, matches: (stored: string) => stored === text }
  if (!/\p{Cs}/u.test(printed.text)) return printed
  throw new Unprintable('cannot store half a surrogate pair in a file. Use matchesSnapshot, which escapes it.')
}

function isSameFile(path: string, other: string): boolean {
  try {
    return targetOf(path) === targetOf(other)
  } catch {
    // Reading it will tell what is wrong.
    return false
  }
}

function resolvePath(path: string, method: Method): string {
  const caller = callerOf(method)?.file
  if (!paths.isAbsolute(path) && (caller === undefined || !fs.existsSync(caller))) {
    throw misuse('cannot tell which file it was called from. Give it an absolute path.')
  }
  const file = paths.resolve(paths.dirname(caller ?? ''), path)
  if (caller !== undefined && isSameFile(file, caller)) throw needs('the path of a file other than the spec', path)
  return file
}

function planFor(
  bytes: Uint8Array | undefined,
  file: string,
  subject: unknown,
  printed: Printed,
  mode: Mode,
): Change<Mismatch> {
  const key = targetOf(file)
  const isText = typeof subject === 'string'
  const write = { text: isText ? subject : `${printed.text}\n`, onWritten: () => settle(key, printed.text, 'written') }
  if (bytes === undefined) return mode === 'ci' ? { result: { stored: undefined } } : write
  let stored: string
  try {
    const text = normalised(decode(bytes))
    stored = isText ? text : text.replaceAll('\r', '\n').trim()
  } catch (error) {
    if (mode === 'update' && error instanceof NotUtf8) return write
    throw error
  }
  if (printed.matches(stored)) {
    if (mode === 'update' || isAbandoned(key, stored)) settle(key, stored, 'confirmed')
    return {}
  }
  if (isSettled(key, stored)) return { result: { stored, isSettled: true } }
  return mode === 'update' || isAbandoned(key, stored) ? write : { result: { stored } }
}

export function matchFile(it: It, path: unknown, method: Method): It {
  if (typeof path !== 'string' || !/^[^\0\n]*[^\0\n/\\]$/.test(path)) throw needs('the path of a file', path)
  const file = resolvePath(path, method)
  uses.publish(file)
  const mode = currentMode()
  return judgeSnapshot(it, {
    claim: ({ phrases, not }) => phrases.matchSnapshotIn(not, JSON.stringify(path)),
    print: printForFile,
    compare: printed => changeFile(file, bytes => planFor(bytes, file, it.content, printed, mode)),
  })
}
