import type { CompilerMap } from '../transform'
import { bytesOf, pathToFileURL, readText, URL } from './host'

// The name is split so that no tool takes this file's text for such a comment.
const COMMENT = '//# source' + 'MappingURL='

export interface Script {
  /** The code without its source map comment. */
  readonly code: string
  readonly map?: CompilerMap
}

/** Splits code from the source map that its last comment holds or names. */
export function detachMap(code: string, file: string): Script {
  const start = code.lastIndexOf(COMMENT)
  const target = code.slice(start + COMMENT.length).trimEnd()
  if (start < 0 || /[\s'"`]/.test(target)) return { code }
  return { code: code.slice(0, start), map: readMap(target, file) }
}

export function attachMap(code: string, map: object): string {
  return `${code}\n${COMMENT}data:application/json;base64,${bytesOf(JSON.stringify(map)).toString('base64')}`
}

/** A map that is missing or malformed counts as none, as it does for Node. */
function readMap(target: string, file: string): CompilerMap | undefined {
  try {
    const header = /^data:[^,]*,/.exec(target)?.[0]
    if (header === undefined) {
      const json = readText(new URL(target, pathToFileURL(file)))
      return json === undefined ? undefined : { json, url: target }
    }
    const data = target.slice(header.length)
    return { json: header.endsWith(';base64,') ? bytesOf(data, 'base64').toString() : decodeURIComponent(data) }
  } catch {
    return undefined
  }
}
