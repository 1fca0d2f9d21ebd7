import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'

/**
 * Keeps transformed files between runs, so that a run in which none has changed does not even load the parser.
 * There is one entry for each file. It holds the whole input, which is quicker to compare than to hash.
 */
export class Cache {
  private readonly draftEnding = `.${process.pid}.${Math.random().toString(36).slice(2)}`
  private hasFolder = false

  constructor(
    private readonly folder: string,
    private readonly version: string,
  ) {}

  remember(file: string, input: string, compute: () => string): string {
    const entry = `${this.folder}${sep}${basename(file).slice(0, 60)}.${hashOf(file)}.txt`
    const key = `${this.version}\n${file}\n${input.length}\n${input}`
    const stored = read(entry)
    if (stored.startsWith(key)) return stored.slice(key.length)
    const output = compute()
    this.write(entry, key + output)
    return output
  }

  // Parallel workers may write one entry at once, and none may read half of it.
  private write(entry: string, content: string): void {
    const draft = entry + this.draftEnding
    try {
      if (!this.hasFolder) mkdirSync(this.folder, { recursive: true })
      this.hasFolder = true
      writeFileSync(draft, content)
      renameSync(draft, entry)
    } catch {
      this.hasFolder = false
      discard(draft)
    }
  }
}

/** The cache that `MUST_SATISFY_CACHE` names, else one in the nearest `node_modules`, if there is one. */
export function openCache(setting: string | undefined, workingFolder: string): Cache | undefined {
  if (setting === 'off') return undefined
  const folder = setting ? resolve(workingFolder, setting) : defaultFolder(workingFolder)
  if (!folder) return undefined
  // Any installation or build of this file starts afresh.
  const { size, ctimeMs } = statSync(__filename)
  return new Cache(folder, `${size} ${ctimeMs}`)
}

function defaultFolder(start: string): string | undefined {
  const modules = join(start, 'node_modules')
  if (existsSync(modules)) return join(modules, '.cache', 'must-satisfy')
  return dirname(start) === start ? undefined : defaultFolder(dirname(start))
}

function read(entry: string): string {
  try {
    // Asking first is many times quicker than an exception.
    return existsSync(entry) ? readFileSync(entry, 'utf8') : ''
  } catch {
    return ''
  }
}

function discard(draft: string): void {
  try {
    rmSync(draft)
  } catch {
    // It was never written: a folder that cannot be written to only makes the next run slower.
  }
}

function hashOf(text: string): string {
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 131) + text.charCodeAt(index)) >>> 0
  return hash.toString(36)
}
