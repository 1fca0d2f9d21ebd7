import type { Stats } from 'node:fs'
import { fs, paths, TextDecoder, threadId } from './host'

export class NotUtf8 extends Error {
  constructor() {
    super('It is not in UTF-8, and rewriting it would change its bytes. Save it as UTF-8.')
  }
}

export class ReadOnly extends Error {
  constructor() {
    super('It is read-only.')
  }
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code

/** The text of a file, with its byte-order mark. Throws `NotUtf8`. */
export function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    throw new NotUtf8()
  }
}

export const readText = (path: string): string => decode(fs.readFileSync(path))

/** The file that a path leads to, past all symbolic links. It need not exist, and nor need its folder. */
export function targetOf(path: string): string {
  try {
    return fs.realpathSync.native(path)
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || paths.dirname(path) === path) throw error
  }
  const folder = targetOf(paths.dirname(path))
  const file = paths.join(folder, paths.basename(path))
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? targetOf(paths.resolve(folder, fs.readlinkSync(file))) : file
}

/** A rename would replace a file that is read-only, too, and so would root. */
function expectWritable(file: string, { mode }: Stats): void {
  if ((mode & 0o222) === 0) throw new ReadOnly()
  fs.closeSync(fs.openSync(file, 'r+'))
}

/** Whether the draft could be given the owner and mode of the file. Only root may give a file away. */
function passesFor(draft: string, { uid, gid, mode }: Stats): boolean {
  try {
    fs.chownSync(draft, uid, gid)
    fs.chmodSync(draft, mode)
    return true
  } catch {
    return false
  }
}

/** The name of a draft. */
export const DRAFT = /^\.must-satisfy-\d+-\d+\.tmp$/

/**
 * Writes a file, and keeps its owner, its mode and all links to it. Throws `ReadOnly`, or the file system's error.
 *
 * A draft is renamed over the file, so that the file is whole whenever the process ends. Where that would split a hard
 * link or change the owner, the file is written in place, once the draft has shown that there is room for it.
 *
 * @param draftFolder Where the draft goes, if not beside the file.
 */
export function writeText(path: string, text: string, draftFolder?: string): void {
  const file = targetOf(path)
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  if (stats) expectWritable(file, stats)
  const draft = paths.join(draftFolder ?? paths.dirname(file), `.must-satisfy-${process.pid}-${threadId}.tmp`)
  let isRenamed = false
  try {
    fs.writeFileSync(draft, text, { flush: true, mode: stats?.mode })
    if (stats === undefined || (stats.nlink === 1 && passesFor(draft, stats))) {
      fs.renameSync(draft, file)
      isRenamed = true
    }
  } finally {
    if (!isRenamed) fs.rmSync(draft, { force: true })
  }
  if (!isRenamed) fs.writeFileSync(file, text, { flush: true })
}
