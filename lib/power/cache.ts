import { existsSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { CacheLog } from './cache-log'

/**
 * Keeps transformed files between runs, so that a run in which none has changed does not even load the parser.
 * There is one log for each folder of sources. An entry holds the whole input, which is quicker to compare than to hash.
 */
export class Cache {
  private readonly logs = new Map<string, CacheLog>()

  constructor(
    private readonly folder: string,
    private readonly version: string,
  ) {}

  remember(file: string, input: string, compute: () => string): string {
    const log = this.logOf(dirname(file))
    const key = `${input.length}\n${input}`
    const stored = log.get(file)
    if (stored?.slice(0, key.length) === key) return stored.slice(key.length)
    const output = compute()
    log.add(file, key + output)
    return output
  }

  private logOf(sources: string): CacheLog {
    let log = this.logs.get(sources)
    if (!log) {
      log = new CacheLog(join(this.folder, `${basename(sources).slice(0, 60)}.${hashOf(sources)}.log`), this.version)
      this.logs.set(sources, log)
    }
    return log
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

function hashOf(text: string): string {
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 131) + text.charCodeAt(index)) >>> 0
  return hash.toString(36)
}
