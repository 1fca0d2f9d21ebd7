import { fileSystem } from '../../host'
import { capture, type Position, startOf } from '../../source/stack'

/** Where a user defined something, and when that file was last modified. */
export interface DefinitionSite {
  readonly position: Position | undefined
  readonly modified: number | undefined
}

export function siteOf(boundary: (...args: never[]) => unknown): DefinitionSite {
  const position = startOf(capture(boundary))
  try {
    return { position, modified: position && fileSystem()?.statSync(position.file).mtimeMs }
  } catch {
    return { position, modified: undefined }
  }
}

/** A reload runs the same line again, or a file that has been edited, in which the line may have moved. */
export function isReload(earlier: DefinitionSite | undefined, later: DefinitionSite | undefined): boolean {
  // A built-in has no site. One of our entry points may be loaded again, by a runner that resets its modules.
  if (earlier === undefined && later === undefined) return true
  const [a, b] = [earlier?.position, later?.position]
  if (a === undefined || b === undefined || a.file !== b.file) return false
  return (a.line === b.line && a.column === b.column) || earlier?.modified !== later?.modified
}
