import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { NotUtf8, readText } from '../../syntax/disk'
import { mayAssert } from '../migrate'

const isSource = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.[cm]?ts$/.test(path)

/** Files with code in them that we cannot parse. */
const OTHER_CODE = /\.(vue|svelte|astro|marko|coffee|g[jt]s)$/

const looksLikeTest = (path: string): boolean => /(^|[^a-z])(tests?|specs?|e2e)([^a-z]|$)|testutils/i.test(path)

/** The files that the arguments name. */
export class Files {
  /** Whether each counts as a test by its path. */
  readonly sources = new Map<string, boolean>()
  /** What may hold assertions and is not read, and why. */
  readonly passedOver = new Map<string, string>()
  /** What could not be looked into, and why. */
  readonly unreadable = new Map<string, string>()
  private readonly folders: string[]

  /** Throws if a name is of no use. */
  constructor(names: readonly string[], cwd: string) {
    const paths = names.map(name => {
      const stats = statSync(resolve(cwd, name), { throwIfNoEntry: false })
      if (stats === undefined) throw new Error(`There is no file or folder ${name}.`)
      const path = realpathSync(resolve(cwd, name))
      if (!stats.isDirectory() && !isSource(path)) throw new Error(`${name} is not a JavaScript or TypeScript file.`)
      return { path, isFolder: stats.isDirectory() }
    })
    this.folders = paths.filter(({ isFolder }) => isFolder).map(({ path }) => path)
    for (const { path, isFolder } of paths) {
      if (isFolder) this.addFolder(path, dirname(path))
      else this.sources.set(path, true)
    }
  }

  /** Hidden folders and `node_modules` hold no tests of the project. */
  private addFolder(folder: string, base: string): void {
    this.trying(folder, () => {
      for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = join(folder, entry.name)
        const isSkipped = /^(\.|node_modules$)/.test(entry.name) && !entry.isFile()
        if (!isSkipped) this.trying(path, () => this.addEntry(entry, path, base))
      }
    })
  }

  private addEntry(entry: Dirent, path: string, base: string): void {
    if (entry.isDirectory()) this.addFolder(path, base)
    else if (entry.isSymbolicLink()) this.addLink(path)
    else if (entry.isFile() && isSource(path)) {
      this.sources.set(path, this.sources.get(path) || looksLikeTest(relative(base, path)))
    } else if (entry.isFile() && OTHER_CODE.test(path) && mayAssert(readFileSync(path, 'utf8'))) {
      this.passedOver.set(path, 'only JavaScript and TypeScript files are read')
    }
  }

  private addLink(path: string): void {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats?.isDirectory() && !isSource(path)) return
    if (stats === undefined) this.passedOver.set(path, 'it is a link that leads nowhere')
    else if (!this.folders.some(folder => (realpathSync(path) + sep).startsWith(folder + sep))) {
      this.passedOver.set(path, 'it is a link: name it to port what it leads to')
    }
  }

  private trying(path: string, work: () => void): void {
    try {
      work()
    } catch (error) {
      this.unreadable.set(path, `it cannot be read: ${(error as Error).message}`)
    }
  }
}

/** UTF-16 without a byte-order mark would pass for UTF-8, with a zero in every other byte. */
export function readSource(path: string): string {
  const text = readText(path)
  if (text.slice(0, 2).includes('\0')) throw new NotUtf8()
  return text
}
