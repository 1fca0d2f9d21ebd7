import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'

// The name is split so that no tool takes this file's text for such a comment.
const COMMENT = '//# source' + 'MappingURL='

/** The field that marks a source map as one of the hook's. */
export const OWN_MAP = 'x_mustSatisfy'

/** The source map that a compiler attached to its output. */
export interface AttachedMap {
  readonly json: string
  /** What the paths in the map are relative to. */
  readonly url: string
}

export interface Script {
  /** The code without its source map comment. */
  readonly code: string
  readonly map?: AttachedMap
}

export function detachMap(code: string, file: string): Script {
  const start = code.lastIndexOf(COMMENT)
  const target = code.slice(start + COMMENT.length).trimEnd()
  if (start < 0 || /[\s'"`]/.test(target)) return { code }
  return { code: code.slice(0, start), map: readMap(target, pathToFileURL(file).href) }
}

export function attachMap(code: string, map: object): string {
  return `${code}\n${COMMENT}data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`
}

function readMap(target: string, base: string): AttachedMap | undefined {
  try {
    const header = /^data:[^,]*,/.exec(target)?.[0]
    if (header === undefined) {
      const url = new URL(target, base)
      return { json: readFileSync(url, 'utf8'), url: url.href }
    }
    const data = target.slice(header.length)
    const json = header.endsWith(';base64,') ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data)
    return { json, url: base }
  } catch {
    // Node, too, treats a script whose map is missing as having none.
    return undefined
  }
}
