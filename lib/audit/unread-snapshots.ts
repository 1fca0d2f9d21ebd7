import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Entry } from './entry'

/** The nearest folder named `snapshots` above a file. */
function folderOf(path: string): string | undefined {
  const folder = dirname(path)
  if (folder === path) return undefined
  return basename(folder) === 'snapshots' ? folder : folderOf(folder)
}

/** Hidden files and test files are no snapshots. */
function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
    const path = join(folder, entry.name)
    if (entry.name.startsWith('.') || /\.(?:spec|test)\.[cm]?[jt]sx?$/.test(entry.name)) return []
    return entry.isDirectory() ? filesIn(path) : entry.isFile() ? [path] : []
  })
}

/** The files that lie with snapshots which were read, and were not read themselves. */
export function unreadSnapshots(read: ReadonlySet<string>): Entry[] {
  const existing = [...read].filter(path => existsSync(path))
  const used = new Set(existing.map(path => realpathSync(path)))
  const folders = new Set(existing.flatMap(path => folderOf(path) ?? []).map(folder => realpathSync(folder)))
  const files = new Set([...folders].flatMap(filesIn))
  const message = 'No test of this run read it. Delete it, unless a test that did not run needs it.'
  return [...files].filter(file => !used.has(file)).map(file => ({ kind: 'unread-snapshot', file, message }))
}
