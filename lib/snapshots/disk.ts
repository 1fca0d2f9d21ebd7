import type { Stats } from 'node:fs'
import { fs, paths, TextDecoder } from './host'
import { Obstacle } from './obstacle'

/** What to do about a file. */
export interface Change<Result> {
  /** Its new content. Nothing leaves it as it is. */
  readonly text?: string
  readonly onWritten?: () => void
  readonly result?: Result
}

const PAUSE_MS = 10
/** A lock that stays the same for this many pauses was left by a process that has been killed. */
const MAX_PAUSES = 100

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code

/** The text of a file, with its byte-order mark. Any other encoding than UTF-8 would not survive a rewrite. */
export function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    throw new Obstacle(({ phrases }) => phrases.fileNotUtf8)
  }
}

function read(file: string): Uint8Array | undefined {
  try {
    return fs.readFileSync(file)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined
    throw error
  }
}

/** Waits until the folder `lock` can be made. It counts pauses, since a test may have faked the clock. */
function acquire(lock: string): void {
  let holder: number | undefined
  for (let pauses = 0; ; pauses++) {
    try {
      return void fs.mkdirSync(lock)
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error
    }
    const since = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs
    if (since !== holder) [holder, pauses] = [since, 0]
    if (pauses >= MAX_PAUSES) fs.rmSync(lock, { recursive: true, force: true })
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS)
  }
}

/** A rename would replace a file that is read-only, too. */
function expectWritable(file: string, { mode }: Stats): void {
  if ((mode & 0o222) === 0) throw new Obstacle(({ phrases }) => phrases.fileReadOnly)
  fs.closeSync(fs.openSync(file, 'r+'))
}

/** In a container, tests often run as root on files that belong to the developer. */
function copyOwner(draft: string, { uid, gid }: Stats): void {
  try {
    fs.chownSync(draft, uid, gid)
  } catch {
    // Only root may give a file away.
  }
}

/** Writes a draft and renames it, so that the file is whole whenever the process ends. */
function replace(file: string, draft: string, text: string): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  if (stats !== undefined) expectWritable(file, stats)
  fs.writeFileSync(draft, text, { flush: true })
  if (stats !== undefined) {
    copyOwner(draft, stats)
    fs.chmodSync(draft, stats.mode)
  }
  fs.renameSync(draft, file)
}

function changeUnderLock<Result>(
  path: string,
  plan: (bytes: Uint8Array | undefined) => Change<Result>,
): Result | undefined {
  const file = fs.existsSync(path) ? fs.realpathSync(path) : path
  const lock = paths.join(paths.dirname(file), `.${paths.basename(file)}.lock`)
  fs.mkdirSync(paths.dirname(file), { recursive: true })
  acquire(lock)
  try {
    const { text, onWritten, result } = plan(read(file))
    if (text !== undefined) replace(file, paths.join(lock, `draft-${process.pid}`), text)
    onWritten?.()
    return result
  } finally {
    fs.rmSync(lock, { recursive: true, force: true })
  }
}

/**
 * Reads a file and changes it as `plan` says, which is handed nothing for a missing one. A plan to write is made again
 * under a lock, since another process may be writing the same file.
 */
export function changeFile<Result>(
  file: string,
  plan: (bytes: Uint8Array | undefined) => Change<Result>,
): Result | undefined {
  try {
    const { text, result } = plan(read(file))
    return text === undefined ? result : changeUnderLock(file, plan)
  } catch (error) {
    if (codeOf(error) === undefined) throw error
    throw new Obstacle(({ phrases }) => phrases.fileSystemSaid(JSON.stringify((error as Error).message)))
  }
}
