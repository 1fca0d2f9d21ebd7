import { codeOf, DRAFT, NotUtf8, ReadOnly, targetOf, writeText } from '../syntax/disk'
import { fs, paths } from '../syntax/host'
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

/** It keeps the name of a lock within the file system's limit. */
const MAX_NAME = 50

function read(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined
    throw error
  }
}

/** Deletes drafts, and then the lock if that leaves it empty. Anything else there is not ours. */
function release(lock: string): void {
  try {
    for (const name of fs.readdirSync(lock)) if (DRAFT.test(name)) fs.unlinkSync(paths.join(lock, name))
    fs.rmdirSync(lock)
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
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
    if (pauses >= MAX_PAUSES) release(lock)
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS)
  }
}

/** Runs `work` while no other process of ours writes the file. The lock is a folder, and takes the draft. */
function underLock<Result>(file: string, work: (lock: string) => Result): Result {
  const lock = paths.join(paths.dirname(file), `.${paths.basename(file).slice(0, MAX_NAME)}.must-satisfy-lock`)
  fs.mkdirSync(paths.dirname(file), { recursive: true })
  acquire(lock)
  try {
    return work(lock)
  } finally {
    release(lock)
  }
}

/**
 * Reads a file and changes it as `plan` says, which is handed nothing for a missing one. If another process writes the
 * file first, the plan is made again.
 */
export function changeFile<Result>(
  file: string,
  plan: (bytes: Uint8Array | undefined) => Change<Result>,
): Result | undefined {
  try {
    const bytes = read(file)
    const planned = plan(bytes)
    if (planned.text === undefined) return planned.result
    return underLock(targetOf(file), lock => {
      const current = read(file)
      const { text, onWritten, result } = bytes && current?.equals(bytes) ? planned : plan(current)
      if (text !== undefined) writeText(file, text, lock)
      onWritten?.()
      return result
    })
  } catch (error) {
    if (error instanceof NotUtf8) throw new Obstacle(({ phrases }) => phrases.fileNotUtf8)
    if (error instanceof ReadOnly) throw new Obstacle(({ phrases }) => phrases.fileReadOnly)
    if (codeOf(error) === undefined) throw error
    throw new Obstacle(({ phrases }) => phrases.fileSystemSaid(JSON.stringify((error as Error).message)))
  }
}
