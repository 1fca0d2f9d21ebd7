import { readFileSync, realpathSync, statSync } from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { detachMap } from '../diagrams/node/source-map-comment'
import type { CallSite } from './notes'

/** The real path of a script of the user's. Nothing for another package's, or for what is not on disk. */
function usersScript(path: string): string | undefined {
  try {
    const real = realpathSync(path.startsWith('file:') ? fileURLToPath(path) : path)
    const isScript = /\.[cm]?[jt]sx?$/.test(real) && statSync(real).isFile()
    return isScript && !/[/\\]node_modules[/\\]/.test(real) ? real : undefined
  } catch {
    return undefined
  }
}

function sourceMapOf(path: string): TraceMap | undefined {
  try {
    const { map } = detachMap(readFileSync(path, 'utf8'), path)
    return map && new TraceMap(map.json, new URL(map.url ?? '', pathToFileURL(path)).href)
  } catch {
    return undefined
  }
}

interface Script {
  readonly path: string
  /** Its source map, if that leads to files on disk. */
  readonly map: TraceMap | undefined
  readonly sources: readonly string[]
}

/** Follows compiled files back to what the user wrote. A runner that compiles in memory has done so itself. */
export class Originals {
  private readonly scripts = new Map<string, Script | undefined>()

  sourcesOf(path: string): readonly string[] {
    return this.script(path)?.sources ?? []
  }

  siteOf(site: CallSite): CallSite | undefined {
    const script = this.script(site.file)
    if (script?.map === undefined) return script && { ...site, file: script.path }
    const { source, line, column } = originalPositionFor(script.map, { line: site.line, column: site.column - 1 })
    const file = source === null ? undefined : this.script(source)?.path
    return file === undefined ? undefined : { name: site.name, file, line: line!, column: column! + 1 }
  }

  private script(given: string): Script | undefined {
    if (!this.scripts.has(given)) {
      const path = usersScript(given)
      const map = path === undefined ? undefined : sourceMapOf(path)
      const sources = map?.resolvedSources.flatMap(source => usersScript(source) ?? []) ?? []
      if (path === undefined) this.scripts.set(given, undefined)
      else
        this.scripts.set(given, sources.length > 0 ? { path, map, sources } : { path, map: undefined, sources: [path] })
    }
    return this.scripts.get(given)
  }
}
