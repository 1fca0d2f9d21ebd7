import { createHash, dirname, existsSync, join, mkdirSync, randomUUID, readText, relative } from './host'
import { renameSync, resolve, unlinkSync, writeFileSync } from './host'

/**
 * Keeps transformed code between runs, in one file for each source. Whatever goes wrong with such a file only makes
 * the next run slower.
 */
export class Cache {
  /** @param project Sources are known by their path from here, so that a project and its cache can move together. */
  constructor(
    private readonly folder: string,
    private readonly project: string,
    private readonly version: string,
  ) {}

  /** The output that was stored for this file, input and version, or else a new one. */
  remember(file: string, input: string, compute: () => string): string {
    const entry = join(this.folder, hashOf(relative(this.project, file)))
    // The key comes last, so an entry that was cut short has none.
    const key = `\n${hashOf(`${this.version}\n${input}`)}`
    const stored = readText(entry)
    if (stored?.endsWith(key)) return stored.slice(0, -key.length)
    const output = compute()
    this.store(entry, output + key)
    return output
  }

  /** Renaming replaces a file at once, so parallel workers never read half of one. */
  private store(entry: string, text: string): void {
    const draft = `${entry}.${randomUUID()}`
    try {
      mkdirSync(this.folder, { recursive: true })
      writeFileSync(draft, text)
      renameSync(draft, entry)
    } catch {
      discard(draft)
    }
  }
}

/** The cache that `MUST_SATISFY_CACHE` names, else one in the nearest `node_modules`, if there is one. */
export function openCache(setting: string | undefined, workingFolder: string): Cache | undefined {
  if (setting === 'off') return undefined
  const folder = setting ? resolve(workingFolder, setting) : defaultFolder(workingFolder)
  // The built file holds the whole transform. Its text changes with each release, and not with each installation.
  return folder ? new Cache(folder, workingFolder, hashOf(readText(__filename) ?? '')) : undefined
}

function defaultFolder(start: string): string | undefined {
  const modules = join(start, 'node_modules')
  if (existsSync(modules)) return join(modules, '.cache', 'must-satisfy')
  return dirname(start) === start ? undefined : defaultFolder(dirname(start))
}

function discard(draft: string): void {
  try {
    unlinkSync(draft)
  } catch {
    // It was never made.
  }
}

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32)
