import {
  accessSync,
  chmodSync,
  constants,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join, relative, resolve } from 'node:path'

const isSource = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.[cm]?ts$/.test(path)

const looksLikeTest = (path: string): boolean => /(^|[^a-z])(tests?|specs?|e2e)([^a-z]|$)|testutils/i.test(path)

/** Hidden folders, `node_modules` and links are passed over. */
function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(entry => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? [] : sourcesIn(path)
      return entry.isFile() && isSource(path) ? [path] : []
    })
}

/** Each file that the arguments name, once, and whether it counts as a test by its path. */
export function filesOf(names: readonly string[], cwd: string): Map<string, boolean> {
  const files = new Map<string, boolean>()
  for (const name of names) {
    const stats = statSync(resolve(cwd, name), { throwIfNoEntry: false })
    if (stats === undefined) throw new Error(`There is no file or folder ${name}.`)
    const path = realpathSync(resolve(cwd, name))
    if (!stats.isDirectory()) {
      if (!isSource(path)) throw new Error(`${name} is not a JavaScript or TypeScript file.`)
      files.set(path, true)
      continue
    }
    for (const file of sourcesIn(path))
      files.set(file, files.get(file) || looksLikeTest(relative(join(path, '..'), file)))
  }
  return files
}

/** Refuses what is not UTF-8, since writing it back would change bytes. A byte-order mark stays in the text. */
export const readText = (path: string): string =>
  new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(readFileSync(path))

/** Replaces a file in one step, so that an interrupted run leaves none half written. */
export function writeText(path: string, text: string): void {
  accessSync(path, constants.W_OK)
  const temporary = `${path}.${process.pid}.tmp`
  try {
    writeFileSync(temporary, text)
    chmodSync(temporary, statSync(path).mode)
    renameSync(temporary, path)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}
