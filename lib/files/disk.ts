// Reading from the disk. Whatever stands in the way is thrown as a `Problem`, for the check to put into words.
import { isUtf8 } from 'node:buffer'
import { opendirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { UsageError } from '../index'

const MAX_BYTES = 100_000_000
const MAX_ENTRIES = 100_000

export type Kind = 'file' | 'folder' | 'special' | 'missing'

/** Why a path cannot serve: what is there in place of the right thing, or what went wrong in reading it. */
export class Problem {
  constructor(
    readonly reason: Kind | 'no path' | 'not UTF-8' | 'loop' | 'unreadable',
    readonly path: string,
    /** The code of the file system's error, such as `EACCES`. */
    readonly code = '',
  ) {}
}

const codeOf = (error: unknown): string => String((error as NodeJS.ErrnoException).code ?? error)

function problemOf(error: unknown, path: string): Problem {
  const code = codeOf(error)
  if (code === 'ENOENT' || code === 'ENOTDIR') return new Problem('missing', path)
  return new Problem(code === 'ELOOP' ? 'loop' : 'unreadable', path, code)
}

function reading<Result>(path: string, read: (path: string) => Result): Result {
  try {
    return read(path)
  } catch (error) {
    throw problemOf(error, path)
  }
}

/** By its tag, so that the `URL` of jsdom or of another realm counts too. */
export const isUrl = (value: unknown): value is URL => Object.prototype.toString.call(value) === '[object URL]'

/** The path that a subject names. An empty text names none, though the file system might take it for `.`. */
export function pathOf(subject: unknown): string {
  const text = isUrl(subject) ? subject.href : subject
  if (typeof text !== 'string' || text === '' || text.includes('\0')) throw new Problem('no path', '')
  if (!isUrl(subject) && !/^[a-z][a-z\d+.-]+:\/\//i.test(text)) return text
  try {
    return fileURLToPath(text)
  } catch {
    throw new Problem('no path', '')
  }
}

const kindOf = (stats: Stats): Kind => (stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'special')

/** What is at a path, after any symbolic links. */
export function kindAt(path: string): Kind {
  try {
    return kindOf(statSync(path))
  } catch (error) {
    const problem = problemOf(error, path)
    if (problem.reason === 'missing') return 'missing'
    throw problem
  }
}

export function readText(path: string): string {
  const stats = reading(path, path => statSync(path))
  if (!stats.isFile()) throw new Problem(kindOf(stats), path)
  if (stats.size > MAX_BYTES) {
    const limit = `asFile reads at most ${MAX_BYTES / 1e6} MB`
    throw new UsageError(`${limit}, but ${path} has ${stats.size} bytes. Read the part that matters, and check that.`)
  }
  const bytes = reading(path, path => readFileSync(path))
  if (!isUtf8(bytes)) throw new Problem('not UTF-8', path)
  return bytes.toString()
}

/** The names in a folder, but no more than `most`, so that a huge folder is not read to its end. */
export function namesIn(path: string, most: number): string[] {
  return reading(path, () => {
    const names: string[] = []
    const folder = opendirSync(path)
    try {
      for (let entry; names.length < most && (entry = folder.readSync()) !== null;) names.push(entry.name)
    } finally {
      folder.closeSync()
    }
    return names.sort()
  })
}

/** The sorted paths, from a folder and with `/`, of everything below it that is no folder. Links are followed. */
export function listFiles(top: string): string[] {
  const kind = kindAt(top)
  if (kind !== 'folder') throw new Problem(kind, top)
  const files: string[] = []
  let room = MAX_ENTRIES
  const visit = (path: string, prefix: string, above: readonly string[]): void => {
    const real = reading(path, path => realpathSync(path))
    if (above.some(folder => join(folder, sep).startsWith(join(real, sep)))) throw new Problem('loop', path)
    const names = namesIn(path, room + 1)
    room -= names.length
    if (room < 0) {
      throw new UsageError(
        `asFolder reads at most ${MAX_ENTRIES} files and folders, but ${top} has more. Name a folder further down.`,
      )
    }
    for (const name of names) {
      if (kindAt(join(real, name)) === 'folder') visit(join(path, name), `${prefix}${name}/`, [...above, real])
      else files.push(prefix + name)
    }
  }
  visit(top, '', [])
  return files.sort()
}
